#include "decoder/core/split_verdict.h"
#include "decoder/hevc/parse/parse_state.h"

namespace codeclens::hevc {

namespace {

constexpr Rule kSmallestBlock{"qt-min-size", "size {0} is not above the minimum {1}"};
constexpr Rule kOnlyChoice{"only-choice", "the rules leave no other split mode"};
constexpr Rule kIntraSlice{"intra-slice", "an I slice has intra blocks only"};
constexpr Rule kIntraNotSmallest{"intra-not-smallest", "only an intra block of the smallest size may have four modes"};
constexpr Rule kWouldBeSkip{"would-be-skip", "a whole merged block without a residual would have been skipped"};

/// Whether something holds for the block on the left, and for the one above.
template <typename Predicate>
std::array<bool, 2> adjacent(const ParseState& state, Point origin, Predicate holds) {
    return {state.neighbours.hasLeft(origin) && holds(state.blocks.cells.at({origin.x - 1, origin.y})),
            state.neighbours.hasAbove(origin) && holds(state.blocks.cells.at({origin.x, origin.y - 1}))};
}

PartMode parseInterPartMode(ParseState& state, int log2Size) {
    return PartMode(state.in.binarised(el::inter_part_mode, [&](auto bin) {
        if (bin(0))
            return int(PartMode::Whole);
        const bool rows = bin(1);
        const int halves = int(rows ? PartMode::Rows : PartMode::Columns);
        if (log2Size == state.sps.minCbLog2Size)
            return rows || log2Size == 3 || bin(2) ? halves : int(PartMode::Quarters);
        if (!state.sps.ampEnabled || bin(3))
            return halves;
        return int(rows ? PartMode::ThinTop : PartMode::ThinLeft) + int(bin(kBypass));
    }));
}

void parseIntraUnit(ParseState& state, CodingUnit& cu, int log2Size) {
    ElementReader& in = state.in;
    const bool quarters = log2Size == state.sps.minCbLog2Size
                              ? in.binarised(el::intra_part_mode, [](auto bin) { return int(!bin(0)); }) != 0
                              : in.infer(el::intra_part_mode, false, kIntraNotSmallest);
    cu.partMode = quarters ? PartMode::Quarters : PartMode::Whole;
    const PcmParameters& pcm = state.sps.pcm;
    if (!quarters && pcm.enabled && log2Size >= pcm.log2MinSize && log2Size <= pcm.log2MaxSize &&
        in.terminate(el::pcm_flag)) {
        parsePcmSamples(state, cu);
        return;
    }
    parseIntraModes(state, cu);
    parseTransformTree(state, cu);
}

void parseInterUnit(ParseState& state, CodingUnit& cu, int log2Size) {
    if (!cu.skip)
        cu.partMode = parseInterPartMode(state, log2Size);
    parsePredictionUnits(state, cu, state.sps.ctbLog2Size - log2Size);
    if (cu.skip)
        return;
    const bool wholeMerge = cu.partMode == PartMode::Whole && state.blocks.predictionUnits.back().merged;
    if (wholeMerge ? state.in.infer(el::rqt_root_cbf, true, kWouldBeSkip) : state.in.flag(el::rqt_root_cbf))
        parseTransformTree(state, cu);
}

void parseCodingUnit(ParseState& state, const Rect& area, int log2Size) {
    ElementReader& in = state.in;
    state.substreams.currentArea = area;
    state.recorder.beginBlock();
    const auto scope = in.enter(el::coding_unit);
    CodingUnit cu{.area = area};
    cu.lossless = state.pps.transquantBypassEnabled && in.flag(el::cu_transquant_bypass_flag);
    if (state.header.type == SliceType::I) {
        cu.intra = in.infer(el::pred_mode_flag, true, kIntraSlice);
    } else {
        const auto [left, above] = adjacent(state, area.origin(), [](UnitCell cell) { return cell.skip; });
        cu.skip = in.flag(el::cu_skip_flag, int(left) + int(above));
        cu.intra = !cu.skip && in.flag(el::pred_mode_flag);
    }
    if (cu.intra)
        parseIntraUnit(state, cu, log2Size);
    else
        parseInterUnit(state, cu, log2Size);
    if (state.entropy.decoder.pastEnd())
        throw StreamError("the slice data ends inside this block");

    state.quantisation.previous = in.derive(el::QpY, state.quantisation.qp);
    cu.qp = std::int8_t(state.quantisation.qp);
    cu.unfiltered = cu.lossless || (cu.pcm() && state.sps.pcm.loopFilterDisabled);
    UnitCell cell{.qp = cu.qp, .skip = cu.skip, .intra = cu.intra, .unfiltered = cu.unfiltered};
    cell.depth = (state.sps.ctbLog2Size - log2Size) & 3;
    state.blocks.cells.fill(area, cell);
    state.recorder.endBlock(cu, scope.record());
    state.blocks.codingUnits.push_back(cu);
}

template <bool kRecorded>
SplitSet allowedSplits(const Sps& sps, const Rect& area, std::vector<PrunedSplit>* pruned) {
    Verdict<kRecorded> verdict(kUnsplit | kQt, pruned);
    verdict.forbid(kUnsplit, !sps.format.bounds().contains(area), kCrossesEdge);
    verdict.forbid(kQt, area.w <= 1 << sps.minCbLog2Size, kSmallestBlock, area.w, 1 << sps.minCbLog2Size);
    return verdict.allowed();
}

bool parseSplit(ParseState& state, Point origin, int depth, SplitSet allowed) {
    ElementReader& in = state.in;
    if (!allowed.has(SplitMode::None) || !allowed.has(SplitMode::Quad))
        return in.infer(el::split_cu_flag, allowed.has(SplitMode::Quad), kOnlyChoice);
    const auto [left, above] = adjacent(state, origin, [=](UnitCell cell) { return cell.depth > depth; });
    in.derive(el::condL, left);
    in.derive(el::condA, above);
    return in.flag(el::split_cu_flag, int(left) + int(above));
}

// NOLINTNEXTLINE(misc-no-recursion): at most four levels
void parseQuadtree(ParseState& state, Point origin, int log2Size, RecordIndex parent) {
    const Rect area{origin.x, origin.y, 1 << log2Size, 1 << log2Size};
    const int depth = state.sps.ctbLog2Size - log2Size;
    const auto scope = state.in.enter(el::coding_quadtree);
    std::vector<PrunedSplit>* pruned = state.recorder.prunedSplits();
    const SplitSet allowed =
        pruned ? allowedSplits<true>(state.sps, area, pruned) : allowedSplits<false>(state.sps, area, nullptr);
    const bool split = parseSplit(state, origin, depth, allowed);
    const RecordIndex node = state.recorder.split({.area = area,
                                                   .parent = parent,
                                                   .syntax = scope.record(),
                                                   .allowed = allowed,
                                                   .chosen = split ? SplitMode::Quad : SplitMode::None});

    if (depth <= state.pps.diffCuQpDeltaDepth)
        state.quantisation.begin(state.blocks, origin, state.neighbours.area().origin());
    if (depth <= state.pps.range.diffCuChromaQpOffsetDepth)
        state.quantisation.chromaOffsetsCoded = false;
    if (!split) {
        parseCodingUnit(state, area, log2Size);
        return;
    }
    for (int i = 0; i < 4; ++i) {
        const Point child = origin + Point{i % 2 * area.w / 2, i / 2 * area.h / 2};
        if (state.sps.format.bounds().contains(child))
            parseQuadtree(state, child, log2Size - 1, node);
    }
}

} // namespace

void parseCodingTree(ParseState& state) {
    parseQuadtree(state, state.neighbours.area().origin(), state.sps.ctbLog2Size, kNoRecord);
}

} // namespace codeclens::hevc
