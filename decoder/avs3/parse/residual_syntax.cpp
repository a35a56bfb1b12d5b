#include "decoder/avs3/parse/level_syntax.h"
#include "decoder/avs3/parse/parse_state.h"
#include "decoder/avs3/picture/chroma_qp.h"

namespace codeclens::avs3 {

namespace {

constexpr Rule kMustHaveLevels{"must-have-levels", "the block has a residual, and chroma has none"};
constexpr Rule kPmcNeedsCb{"pmc-needs-cb", "predicting Cr from Cb needs a Cb residual"};

constexpr int kMaxTransformSize = 64;

/// The end of a block that a sub-block transform covers, before it is known which end.
struct SubblockShape {
    bool horizontal = false;
    int log2Share = 1;
};

class ResidualParser {
public:
    ResidualParser(ParseState& state, CodingUnit& cu)
        : state_(state), in_(state.in), tools_(state.sequence.tools), cu_(cu), longest_(std::max(cu.area.w, cu.area.h)),
          skipsTransforms_(state.header.tools.transformSkip),
          motion_(cu.mode == PredictionMode::Inter && cu.has(Luma) ? &state.blocks.motionSyntax[cu.detail] : nullptr) {}

    void parse() {
        if (!cu_.has(Luma))
            parseChromaFlags();
        else if (cu_.isIntra())
            parseIntraFlags();
        else
            parseInterFlags();
        const bool chromaCoded = chromaCoded_[0] || chromaCoded_[1];
        cu_.hasLevels = chromaCoded || lumaCoded_ != std::array<bool, 4>{};
        require(!cu_.hasLevels || longest_ <= kMaxTransformSize, "a block larger than 64x64 has a residual");
        if (cu_.hasLevels && cu_.has(Luma) && state_.hasBlockQps())
            parseQpDelta();
        const IntraModes& intra = cu_.intra;
        const bool chromaSecondary = chromaCoded && state_.sequence.high && tools_.secondaryTransform &&
                                     cu_.isIntra() && !intra.boundaryFilter && !intra.longFilters && !intra.sawpMask &&
                                     in_.flag(el::st_chroma_flag);
        if (cu_.isPcm(Luma))
            parseRawSamples();
        for (int i = 0; cu_.has(Luma) && !cu_.isPcm(Luma) && i < partCount(cu_.partition); ++i)
            parseLuma(i);
        for (const Component c : {Cb, Cr})
            if (cu_.has(c) && !cu_.isPcm(c))
                parseChroma(c, chromaSecondary);
    }

private:
    [[nodiscard]] bool adjustsSamples() const {
        return motion_ && (motion_->filter != InterFilter::None || motion_->correction != InterCorrection::None);
    }
    [[nodiscard]] bool mayChooseTransform() const {
        return tools_.ist && cu_.partition == Partition::Whole && longest_ <= 32;
    }

    void parseLumaFlags() {
        for (int i = 0; i < partCount(cu_.partition); ++i)
            lumaCoded_[i] = in_.flag(el::ctp_y[i]);
    }

    void parseChromaFlags() {
        if (!cu_.has(Cb) || cu_.isPcm(Cb))
            return;
        chromaCoded_[0] =
            cu_.intra.chroma > ChromaMode::Linear ? in_.infer(el::ctp_u, true, kPmcNeedsCb) : in_.flag(el::ctp_u);
        chromaCoded_[1] = in_.flag(el::ctp_v);
    }

    void parseIntraFlags() {
        if (!cu_.isPcm(Luma))
            parseLumaFlags();
        skipFlag_ = lumaCoded_[0] && skipsTransforms_ && mayChooseTransform() && in_.flag(el::ets_flag);
        parseChromaFlags();
    }

    void parseInterFlags() {
        const auto [w, h] = cu_.area.size();
        const bool direct = motion_ && !motion_->isExplicit();
        if (!direct && cu_.has(Cb) && in_.flag(el::ctp_zero_flag, longest_ > kMaxTransformSize ? 1 : 0))
            return;
        const int shortest = std::min(w, h);
        if (tools_.pbt && !adjustsSamples() && shortest >= 8 && longest_ <= std::min(32, 2 * shortest) &&
            in_.flag(el::pbt_cu_flag))
            cu_.partition = Partition::Quarters;
        parseChromaFlags();
        if (cu_.has(Cb) && cu_.partition == Partition::Whole && !chromaCoded_[0] && !chromaCoded_[1])
            lumaCoded_[0] = in_.infer(el::ctp_y[0].element, true, kMustHaveLevels);
        else
            parseLumaFlags();
        if (tools_.sbt && motion_ && !adjustsSamples() && longest_ <= kMaxTransformSize &&
            cu_.partition == Partition::Whole && lumaCoded_[0])
            parseSubblockShape();
    }

    void parseSubblockShape() {
        const auto [w, h] = cu_.area.size();
        // The part keeps a side of 4 and a ratio of 8 at the most.
        const auto fits = [](int cut, int other, int log2Share) {
            return cut >> log2Share >= 4 && other <= 8 * (cut >> log2Share);
        };
        if (!(fits(w, h, 1) || fits(h, w, 1)) || !in_.flag(el::sbt_cu_flag, w * h >= 256 ? 0 : 1))
            return;
        subblock_.log2Share = (fits(w, h, 2) || fits(h, w, 2)) && in_.flag(el::sbt_quad_flag) ? 2 : 1;
        subblock_.horizontal = fits(h, w, subblock_.log2Share);
        if (subblock_.horizontal && fits(w, h, subblock_.log2Share))
            subblock_.horizontal = in_.flag(el::sbt_dir_flag, w == h ? 0 : (w < h ? 1 : 2));
        cu_.partialResidual = true;
    }

    void parseQpDelta() {
        const int increment = std::min(state_.qpChangesInGroup++, 2);
        const int size =
            in_.read(el::cu_qp_delta_abs, [=](Bins bins) { return bins(increment) ? 0 : 1 + bins.zeros(127, 3, 3); });
        state_.changeQp(in_.withSign(size, el::cu_qp_delta_sign));
    }

    /// Raw samples come in tiles of 32x32.
    void parseRawSamples() {
        const std::array components{Luma, Cb, Cr};
        const auto isRaw = [&](Component c) { return cu_.has(c) && cu_.isPcm(c); };
        if (std::none_of(components.begin(), components.end(), isRaw))
            return;
        require(in_.stuffingBit(el::aec_ipcm_stuffing_bit), "aec_ipcm_stuffing_bit is 0");
        require(state_.sequence.pcmBitDepth <= state_.sequence.format.bitDepth,
                "raw samples are deeper than decoded ones");
        std::size_t next = in_.nextByte();
        std::vector<Coefficient>& stored = state_.blocks.coefficients;
        for (const Component c : components) {
            if (!isRaw(c))
                continue;
            const Size size = state_.sequence.format.scaled(cu_.area, c).size();
            const Size tile{std::min(size.w, 32), std::min(size.h, 32)};
            std::vector<std::int16_t> samples(size.area());
            next = in_.rawSamples(el::pcm_coeff[c], next, state_.sequence.pcmBitDepth, samples);
            const auto first = RecordIndex(stored.size());
            for (int i = 0; i < size.area(); ++i) {
                const int tileIndex = i / tile.area();
                const int columns = size.w / tile.w;
                stored.push_back({std::uint8_t(tileIndex % columns * tile.w + i % tile.w),
                                  std::uint8_t(tileIndex / columns * tile.h + i % tile.area() / tile.w), samples[i]});
            }
            state_.blocks.transformBlocks.push_back(
                {cu_.area, c, true, 0, {Transform::Kind::Pcm}, {first, RecordIndex(stored.size())}});
        }
        in_.start(next);
    }

    void parseLevels(TransformBlock& block) {
        std::vector<Coefficient>& levels = state_.blocks.coefficients;
        const LevelRequest request{state_.sequence.format.scaled(block.area, block.component).size(),
                                   block.component != Luma, cu_.isIntra(), skipsTransforms_};
        block.coefficients.begin = RecordIndex(levels.size());
        (state_.sequence.high ? parseScanRegion : parseRunLevels)(in_, request, levels);
        block.coefficients.end = RecordIndex(levels.size());
    }

    /// The encoder hides a bit in whether the levels add up to an even number.
    [[nodiscard]] bool hiddenBit(const TransformBlock& block) const {
        int sum = 0;
        for (const Coefficient& coefficient : block.coefficients.of(state_.blocks.coefficients))
            sum += coefficient.level;
        return sum % 2 == 0;
    }

    static void addSecondary(TransformBlock& block, Size size, bool rows, bool columns) {
        if (size == Size{4, 4})
            block.transform.kind = Transform::Kind::SmallSecondary;
        else
            block.transform = {.secondaryOnRows = rows, .secondaryOnColumns = columns};
    }

    /// Along the directions in which the prediction had samples to go on.
    void addSecondaryByMode(TransformBlock& block, int mode) const {
        const int place = intra_mode::sweep(mode);
        const bool fromLeft = place > 2 * intra_mode::kVertical || mode <= intra_mode::kBilinear;
        const bool fromAbove = place < 2 * intra_mode::kHorizontal;
        addSecondary(block, block.area.size(), fromLeft && block.area.x > state_.patchArea.x,
                     fromAbove && block.area.y > state_.patchArea.y);
    }

    [[nodiscard]] bool selectsDst(const TransformBlock& block) const {
        const std::span levels = block.coefficients.of(state_.blocks.coefficients);
        return mayChooseTransform() && !skipsTransforms_ && (cu_.isIntra() || (motion_ && longest_ <= 16)) &&
               hiddenBit(block) && std::all_of(levels.begin(), levels.end(), [](const Coefficient& level) {
                   return level.x < 16 && level.y < 16;
               });
    }

    void chooseIntraTransform(TransformBlock& block, int index) {
        if (skipFlag_)
            block.transform.kind = hiddenBit(block) ? Transform::Kind::SkipRotated : Transform::Kind::Skip;
        else if (selectsDst(block))
            block.transform = {.horizontal = Basis::Dst7, .vertical = Basis::Dst7};
        else if (tools_.secondaryTransform && (!state_.sequence.high || cu_.partition != Partition::Whole))
            addSecondaryByMode(block, cu_.intra.luma[index]);
        else if (tools_.secondaryTransform && in_.flag(el::est_tu_flag))
            addSecondary(block, block.area.size(), true, true);
    }

    void chooseInterTransform(TransformBlock& block, int index) const {
        const auto byEnd = [](bool last) { return last ? Basis::Dst7 : Basis::Dct8; };
        if (cu_.partition == Partition::Quarters)
            block.transform = {.horizontal = byEnd(index % 2 != 0), .vertical = byEnd(index / 2 != 0)};
        else if (skipFlag_ ||
                 (skipsTransforms_ && mayChooseTransform() && motion_ && motion_->isExplicit() && hiddenBit(block)))
            block.transform.kind = Transform::Kind::Skip;
        else if (selectsDst(block))
            block.transform = {.horizontal = Basis::Dst7, .vertical = Basis::Dst7};
    }

    void placeSubblock(TransformBlock& block) {
        Rect& area = block.area;
        const bool last = in_.derive(el::SbtPosition, hiddenBit(block));
        if (last)
            area = {cu_.area.right() - area.w, cu_.area.bottom() - area.h, area.w, area.h};
        if (std::max(area.w, area.h) > 32)
            return;
        const auto basis = [&](int side, bool cut) {
            return side > 16 ? Basis::Dct2 : (cut && !last ? Basis::Dct8 : Basis::Dst7);
        };
        if (skipsTransforms_)
            block.transform.kind = Transform::Kind::Skip;
        else
            block.transform = {.horizontal = basis(area.w, !subblock_.horizontal),
                               .vertical = basis(area.h, subblock_.horizontal)};
    }

    void parseLuma(int index) {
        TransformBlock block{partOf(cu_.area, cu_.partition, index), Luma, lumaCoded_[index]};
        if (block.coded) {
            const auto scope = in_.enter(el::block[Luma]);
            block.qp = std::uint8_t(state_.qp);
            if (cu_.partialResidual)
                (subblock_.horizontal ? block.area.h : block.area.w) >>= subblock_.log2Share;
            if (cu_.mode == PredictionMode::Ibc)
                skipFlag_ = skipsTransforms_ && mayChooseTransform() && in_.flag(el::ts_flag);
            parseLevels(block);
            if (cu_.partialResidual)
                placeSubblock(block);
            else if (cu_.isIntra())
                chooseIntraTransform(block, index);
            else
                chooseInterTransform(block, index);
        }
        state_.blocks.transformBlocks.push_back(block);
    }

    void parseChroma(Component c, bool secondary) {
        TransformBlock block{cu_.area, c, chromaCoded_[c - 1]};
        if (block.coded) {
            const auto scope = in_.enter(el::block[c]);
            const int coarser = c == Cr && cu_.intra.chroma > ChromaMode::Linear ? 1 : 0;
            block.qp = std::uint8_t(chromaQp(state_.qp + state_.header.qpOffsets[c] + coarser, state_.sequence));
            parseLevels(block);
            if (secondary)
                addSecondary(block, {cu_.area.w / 2, cu_.area.h / 2}, true, true);
        }
        state_.blocks.transformBlocks.push_back(block);
    }

    ParseState& state_;
    ElementReader& in_;
    const SequenceTools& tools_;
    CodingUnit& cu_;
    int longest_;
    bool skipsTransforms_;
    const MotionSyntax* motion_;
    std::array<bool, 4> lumaCoded_{};
    std::array<bool, 2> chromaCoded_{};
    bool skipFlag_ = false;
    SubblockShape subblock_;
};

} // namespace

void parseResidual(ParseState& state, CodingUnit& cu) {
    ResidualParser(state, cu).parse();
}

} // namespace codeclens::avs3
