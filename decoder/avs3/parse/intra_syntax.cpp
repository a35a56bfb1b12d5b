#include "decoder/avs3/parse/parse_state.h"
#include "decoder/avs3/prediction/angular_mask.h"

namespace codeclens::avs3 {

namespace {

/// Strips of a derived tree that share a mode.
struct StripGroups {
    std::array<int, 5> firstStrip{0, 1};
    int count = 1;
};

StripGroups parseDerivedTree(ParseState& state, CodingUnit& cu) {
    ElementReader& in = state.in;
    const auto [w, h] = cu.area.size();
    const bool fits = std::max(w, h) <= state.sequence.tools.maxStripSplitSize;
    const bool rows = fits && h >= 16 && w < 4 * h;
    const bool columns = fits && w >= 16 && h < 4 * w;
    if (!(rows || columns) || !in.flag(el::dt_split_flag))
        return {};
    const bool horizontal = rows && columns ? in.flag(el::dt_split_dir) : rows;
    cu.partition = horizontal ? Partition::Rows : Partition::Columns;
    if (in.flag(el::dt_split_qt_flag, horizontal ? 0 : 1))
        return {{0, 1, 2, 3, 4}, 4};
    return {{0, in.flag(el::dt_split_adt_flag, horizontal ? 0 : 1) ? 3 : 1, 4}, 2};
}

int parseLumaMode(ParseState& state, Point corner, int part) {
    const int index = state.in.read(el::intra_luma_pred_mode_index[part], [&](Bins bins) {
        if (bins(0))
            return int(bins(6));
        int rest = 0;
        for (int increment = 1; increment <= 5; ++increment)
            rest = rest << 1 | int(bins(increment));
        return 2 + rest + (state.sequence.high && bins(7) ? 32 : 0);
    });
    const IntraModeMemory& memory = state.intraModes;
    const ProbableModes probable = state.header.tools.fimc ? memory.fromCounts() : memory.fromNeighbours(corner);
    return state.in.derive(el::IntraLumaPredMode[part], probable.modeOf(index, 0, state.recorder.candidateLog()));
}

void parseLumaModes(ParseState& state, CodingUnit& cu) {
    const StripGroups groups = parseDerivedTree(state, cu);
    for (int group = 0; group < groups.count; ++group) {
        const int mode = parseLumaMode(state, partOf(cu.area, cu.partition, groups.firstStrip[group]).origin(), group);
        require(mode != intra_mode::kPcm || cu.partition == Partition::Whole,
                "a strip of a derived tree has raw samples");
        state.intraModes.count(mode);
        for (int strip = groups.firstStrip[group]; strip < groups.firstStrip[group + 1]; ++strip) {
            cu.intra.luma[strip] = std::uint8_t(mode);
            state.intraModes.store(partOf(cu.area, cu.partition, strip), mode);
        }
    }
    cu.intra.lumaForChroma = cu.intra.luma[0];
}

/// Tells the recorder why not.
bool mayUseSawp(ParseState& state, Size size) {
    static constexpr Rule kOff{"sawp-off", "the sequence has SAWP switched off"};
    static constexpr Rule kSize{"sawp-size", "{0}x{1} has a side outside 8 to 32"};
    const bool fits = std::min(size.w, size.h) >= 8 && std::max(size.w, size.h) <= 32;
    const Rule* obstacle = !state.sequence.tools.sawp ? &kOff : (fits ? nullptr : &kSize);
    state.recorder.excludeBlend({obstacle, {std::int16_t(size.w), std::int16_t(size.h)}});
    return obstacle == nullptr;
}

void parseSawp(ParseState& state, CodingUnit& cu) {
    constexpr int kLowestMode = 5;
    ElementReader& in = state.in;
    const Rect& area = cu.area;
    const int maskIndex =
        in.readBypass(el::sawp_index, [](Bins bins) { return bins.truncatedBinary(AngularMask::kCount); });
    cu.intra.sawpMask = std::uint8_t(maskIndex);
    const ProbableModes probable = state.intraModes.forSawp(area.origin(), maskIndex);
    int taken = -1;
    for (int part = 0; part < 2; ++part) {
        const int index = in.read(el::sawp_pred_mode_index[part], [=](Bins bins) {
            if (bins(0))
                return taken >= 0 ? 1 - taken : bins.bits(1);
            const bool third = bins.bits(1) != 0;
            const int triple = bins.bits(3);
            return 2 + 3 * triple + (third ? 2 : bins.bits(1));
        });
        taken = index < 2 ? index : -1;
        const int mode = probable.modeOf(index, kLowestMode, state.recorder.candidateLog());
        cu.intra.luma[part] = std::uint8_t(in.derive(el::IntraLumaPredMode[part], mode));
    }

    const AngularMask mask(maskIndex, area.size(), AngularMask::Ramp::Gentle);
    for (int y = 0; y < area.h; y += 4)
        for (int x = 0; x < area.w; x += 4)
            state.intraModes.store({area.x + x, area.y + y, 4, 4}, cu.intra.luma[mask.storedPart({x, y})]);
    cu.intra.lumaForChroma = cu.intra.luma[mask.storedPart({area.w - 4, area.h - 4})];
}

int crossComponentMode(Bins bins, const ParseState& state) {
    const SequenceTools& tools = state.sequence.tools;
    const int neighbours = !state.sequence.high || bins(3) ? 0 : 1 + bins.bypassZeros(2);
    ChromaMode model = ChromaMode::Linear;
    if (tools.pmc && (!tools.tscpm || bins(4))) {
        const ChromaMode extended = state.header.tools.doubledPmc ? ChromaMode::WithDoubleCb : ChromaMode::WithHalfCb;
        model = bins(5) ? extended : ChromaMode::WithCb;
    }
    return int(model) + neighbours;
}

void parseChromaMode(ParseState& state, IntraModes& intra) {
    // A mode that the luma has already needs no code of its own.
    const int redundant =
        intra.sawpMask ? 5
                       : 1 + int(std::find(kChromaModesAsLuma.begin(), kChromaModesAsLuma.end(), intra.lumaForChroma) -
                                 kChromaModesAsLuma.begin());
    bool beyond = false;
    const int mode = state.in.read(el::intra_chroma_pred_mode, [&](Bins bins) {
        if (bins(0))
            return 0;
        if ((state.sequence.tools.tscpm || state.sequence.tools.pmc) && bins(2))
            return crossComponentMode(bins, state);
        const int index = 1 + bins.zeros(3, 1, 1);
        beyond = index == 4 && redundant <= 4;
        return index + int(index >= redundant);
    });
    require(!beyond, "intra_chroma_pred_mode is out of range");
    const int neighbours = mode < int(ChromaMode::Linear) ? 0 : (mode - int(ChromaMode::Linear)) % 4;
    intra.chroma = ChromaMode(mode - neighbours);
    intra.neighbours = ModelNeighbours(neighbours);
}

} // namespace

void parseIntraModes(ParseState& state, CodingUnit& cu) {
    const SequenceTools& tools = state.sequence.tools;
    const auto [w, h] = cu.area.size();
    if (mayUseSawp(state, {w, h}) && state.in.flag(el::sawp_flag))
        parseSawp(state, cu);
    else
        parseLumaModes(state, cu);
    if (cu.has(Cb))
        parseChromaMode(state, cu.intra);
    if (cu.isPcm(Luma) || cu.intra.sawpMask || cu.partition != Partition::Whole)
        return;
    cu.intra.boundaryFilter = tools.intraFilter && state.in.flag(el::intra_pf_flag);
    cu.intra.longFilters = tools.iip && !cu.intra.boundaryFilter && w * h >= 64 && state.in.flag(el::iip_flag);
}

void parseSeparateChromaMode(ParseState& state, CodingUnit& cu) {
    cu.intra.lumaForChroma = std::uint8_t(state.intraModes.at({cu.area.right() - 1, cu.area.bottom() - 1}));
    parseChromaMode(state, cu.intra);
}

} // namespace codeclens::avs3
