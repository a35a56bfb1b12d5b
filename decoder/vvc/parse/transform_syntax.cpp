#include "decoder/core/split_geometry.h"
#include "decoder/vvc/parse/parse_state.h"
#include "decoder/vvc/parse/residual_syntax.h"

namespace codeclens::vvc {

namespace {

constexpr Rule kOnlyLumaLeft{"residual-in-luma", "the block has a residual, and chroma has none"};
constexpr Rule kLastStrip{"last-subpartition", "no earlier sub-partition had a residual"};
constexpr Rule kOtherSbtPart{"sbt-other-part", "the residual is in the other part of the block"};
constexpr Rule kBdpcmSkips{"bdpcm-skips-transform", "BDPCM codes samples, not transform coefficients"};

/// Visits the largest transform blocks that tile an area, in decode order.
template <typename Visit>
void forEachTile(const Rect& area, int maxSize, const Visit& visit) {
    if (area.w <= maxSize && area.h <= maxSize) {
        visit(area);
        return;
    }
    const bool cutVertically = area.w > maxSize && area.w > area.h;
    for (const Rect& half : splitParts(area, cutVertically ? SplitMode::BinaryVertical : SplitMode::BinaryHorizontal))
        forEachTile(half, maxSize, visit);
}

/// The strip from `begin` to `end` quarters of an area.
Rect strip(const Rect& area, Cut cut, int begin, int end) {
    if (cut == Cut::Vertical)
        return {area.x + area.w * begin / 4, area.y, area.w * (end - begin) / 4, area.h};
    return {area.x, area.y + area.h * begin / 4, area.w, area.h * (end - begin) / 4};
}

class TransformTreeParser {
public:
    TransformTreeParser(ParseState& state, CodingUnit& cu)
        : state_(state), in_(state.in), sps_(state.slice.sps), cu_(cu), maxSize_(1 << sps_.derived.maxTbLog2Size) {}

    void parse() {
        if (cu_.intra.subpartitions != Cut::None) {
            const int step = cu_.area.area() == 32 ? 2 : 1;
            for (int begin = 0; begin < 4; begin += step)
                parseUnit(strip(cu_.area, cu_.intra.subpartitions, begin, begin + step),
                          begin + step == 4 ? Part::LastStrip : Part::EarlierStrip);
        } else if (cu_.sbt.cut != Cut::None) {
            const int boundary = !cu_.sbt.quarter ? 2 : (cu_.sbt.second ? 3 : 1);
            parseUnit(strip(cu_.area, cu_.sbt.cut, 0, boundary), cu_.sbt.second ? Part::Empty : Part::Whole);
            parseUnit(strip(cu_.area, cu_.sbt.cut, boundary, 4), cu_.sbt.second ? Part::Whole : Part::Empty);
        } else {
            const Part part = fitsOneTransform() ? Part::Whole : Part::Tile;
            forEachTile(cu_.area, maxSize_, [&](const Rect& tile) { parseUnit(tile, part); });
        }
        parseLfnstIndex();
        parseMtsIndex();
    }

private:
    /// What a transform unit is of its coding unit's residual.
    enum class Part : std::uint8_t { Whole, Tile, Empty, EarlierStrip, LastStrip };

    [[nodiscard]] bool fitsOneTransform() const { return std::max(cu_.area.w, cu_.area.h) <= maxSize_; }

    bool parseLumaFlag(Part part, bool chromaCoded) {
        if (part == Part::EarlierStrip || part == Part::LastStrip) {
            if (part == Part::LastStrip && !anyLumaCoded_)
                return in_.infer(el::tu_y_coded_flag, true, kLastStrip);
            return in_.flag(el::tu_y_coded_flag, 2 + int(previousLumaCoded_));
        }
        if (part == Part::Whole && !chromaCoded && (!cu_.isIntra() || cu_.colourTransform))
            return in_.infer(el::tu_y_coded_flag, true, kOnlyLumaLeft);
        return in_.flag(el::tu_y_coded_flag, int(cu_.intra.bdpcm[LumaChannel]));
    }

    void parseCodedFlags(TransformUnit& tu, Part part) {
        if (part == Part::Empty) {
            in_.infer(el::tu_y_coded_flag, false, kOtherSbtPart);
            return;
        }
        if (tu.hasChroma) {
            const bool bdpcm = cu_.intra.bdpcm[ChromaChannel];
            tu.blocks[Cb].coded = in_.flag(el::tu_cb_coded_flag, int(bdpcm));
            tu.blocks[Cr].coded = in_.flag(el::tu_cr_coded_flag, bdpcm ? 2 : int(tu.blocks[Cb].coded));
        }
        if (cu_.hasLuma) {
            previousLumaCoded_ = tu.blocks[Luma].coded =
                parseLumaFlag(part, tu.blocks[Cb].coded || tu.blocks[Cr].coded);
            anyLumaCoded_ = anyLumaCoded_ || previousLumaCoded_;
        }
    }

    void parseUnit(const Rect& area, Part part) {
        const auto scope = in_.enter(el::transform_unit);
        TransformUnit tu{.area = area,
                         .codingUnit = RecordIndex(state_.blocks.codingUnits.size()),
                         .hasChroma = cu_.hasChroma && part != Part::EarlierStrip};
        parseCodedFlags(tu, part);

        const int chromaMask = 2 * int(tu.blocks[Cb].coded) + int(tu.blocks[Cr].coded);
        // A block of several pipeline units needs its QP in the first, with or without a residual there.
        const bool huge = std::max(cu_.area.w, cu_.area.h) > 64;
        if (cu_.hasLuma && (huge || tu.blocks[Luma].coded || chromaMask != 0))
            state_.quantisation.parseDelta(in_);
        if (cu_.hasChroma && (huge || chromaMask != 0))
            state_.quantisation.parseChromaOffset(in_);
        tu.jointCbCr = sps_.jointCbcrEnabled && (cu_.isIntra() ? chromaMask != 0 : chromaMask == 3) &&
                       in_.flag(el::tu_joint_cbcr_residual_flag, chromaMask - 1);

        for (const Component c : {Luma, Cb, Cr})
            if (tu.blocks[c].coded && !(c == Cr && tu.jointCbCr && chromaMask == 3))
                parseBlock(tu, c);
        state_.blocks.transformUnits.push_back(tu);
    }

    bool parseTransformSkip(Component c, Size size) {
        if (cu_.intra.bdpcm[channelOf(c)])
            return in_.infer(el::transform_skip_flag[c].element, true, kBdpcmSkips);
        return sps_.transformSkipEnabled && std::max(size.w, size.h) <= 1 << sps_.derived.maxTsLog2Size &&
               cu_.sbt.cut == Cut::None && (c != Luma || cu_.intra.subpartitions == Cut::None) &&
               in_.flag(el::transform_skip_flag[c], int(c != Luma));
    }

    void parseBlock(TransformUnit& tu, Component c) {
        const SliceHeader& header = state_.slice.header;
        const Size size = state_.slice.format.scaled(tu.areaOf(channelOf(c), cu_), c).size();
        TransformBlock& block = tu.blocks[c];
        block.transformSkip = parseTransformSkip(c, size);
        anyTransformSkip_ = anyTransformSkip_ || block.transformSkip;
        lumaTransformSkip_ = lumaTransformSkip_ || (c == Luma && block.transformSkip);

        // High frequencies are never coded: beyond 32, or beyond 16 with the sine transforms of SBT.
        const bool sineTransform =
            c == Luma && sps_.mtsEnabled && cu_.sbt.cut != Cut::None && std::max(size.w, size.h) <= 32;
        const int limit = sineTransform ? 16 : 32;
        const ResidualShape shape{c,
                                  size,
                                  {std::min(size.w, limit), std::min(size.h, limit)},
                                  header.depQuantUsed,
                                  header.signDataHidingUsed,
                                  cu_.intra.bdpcm[channelOf(c)]};
        std::vector<Coefficient>& coefficients = state_.blocks.coefficients;
        block.coefficients.begin = RecordIndex(coefficients.size());
        if (block.transformSkip && !header.tsResidualCodingDisabled)
            parseTransformSkipResidual(state_.entropy, shape, coefficients);
        else
            noteReach(shape, parseResidual(state_.entropy, shape, coefficients));
        block.coefficients.end = RecordIndex(coefficients.size());
    }

    void noteReach(const ResidualShape& shape, const ResidualReach& reach) {
        const Size size = shape.size;
        if (std::min(size.w, size.h) >= 4) {
            const int lfnstInputs = size.w == size.h && size.w <= 8 ? 8 : 16;
            lfnstHasAc_ = lfnstHasAc_ || reach.lastScanIndex > 0;
            beyondLfnst_ = beyondLfnst_ || reach.lastScanIndex >= lfnstInputs;
        }
        if (shape.component == Luma) {
            lumaHasAc_ = lumaHasAc_ || reach.lastScanIndex > 0;
            beyondMts_ = beyondMts_ || reach.beyond16x16;
        }
    }

    void parseLfnstIndex() {
        if (!sps_.lfnstEnabled || !cu_.isIntra() || anyTransformSkip_ || beyondLfnst_ || !fitsOneTransform())
            return;
        const Rect& lastUnit = state_.blocks.transformUnits.back().area;
        const Size size = state_.slice.format.scaled(lastUnit, cu_.hasLuma ? Luma : Cb).size();
        const int leastSide = cu_.intra.matrix[LumaChannel] ? 16 : 4;
        if (std::min(size.w, size.h) >= leastSide && (lfnstHasAc_ || cu_.intra.subpartitions != Cut::None))
            cu_.lfnstIndex =
                in_.truncatedUnary(el::lfnst_idx, 2, [&](int bin) { return bin == 0 ? int(cu_.separateTree) : 2; });
    }

    void parseMtsIndex() {
        const bool enabled = cu_.isIntra() ? sps_.explicitMtsIntraEnabled
                                           : cu_.mode == PredictionMode::Inter && sps_.explicitMtsInterEnabled;
        if (enabled && lumaHasAc_ && !beyondMts_ && !lumaTransformSkip_ && cu_.lfnstIndex == 0 &&
            std::max(cu_.area.w, cu_.area.h) <= 32 && cu_.intra.subpartitions == Cut::None && cu_.sbt.cut == Cut::None)
            cu_.mtsIndex = in_.truncatedUnary(el::mts_idx, 4, [](int bin) { return bin; });
    }

    ParseState& state_;
    ElementReader& in_;
    const Sps& sps_;
    CodingUnit& cu_;
    int maxSize_;
    bool anyLumaCoded_ = false;
    bool previousLumaCoded_ = false;
    bool anyTransformSkip_ = false;
    bool lumaTransformSkip_ = false;
    bool lfnstHasAc_ = false;
    bool beyondLfnst_ = false;
    bool lumaHasAc_ = false;
    bool beyondMts_ = false;
};

} // namespace

void parseResidualSyntax(ParseState& state, CodingUnit& cu) {
    TransformTreeParser(state, cu).parse();
}

void addEmptyTransformUnits(ParseState& state, const CodingUnit& cu) {
    CodedBlocks& blocks = state.blocks;
    forEachTile(cu.area, 1 << state.slice.sps.derived.maxTbLog2Size, [&](const Rect& tile) {
        blocks.transformUnits.push_back(
            {.area = tile, .codingUnit = RecordIndex(blocks.codingUnits.size()), .hasChroma = cu.hasChroma});
    });
}

} // namespace codeclens::vvc
