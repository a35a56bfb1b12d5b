#include "decoder/vvc/parse/parse_state.h"

#include <functional>

namespace codeclens::vvc {

namespace {

constexpr Rule kIntraSlice{"intra-slice", "an intra slice has no inter prediction"};
constexpr Rule kNoSmallInter{"no-4x4-inter", "a 4x4 block cannot be inter predicted"};
constexpr Rule kConstrained{"mode-constraint", "non_inter_flag of a node above decided it"};
constexpr Rule kSkipIsInter{"skip-not-intra", "a skipped block is not intra predicted"};
constexpr Rule kSkipWithoutInter{"skip-is-ibc", "the block is skipped but cannot be inter predicted"};
constexpr Rule kSkipHasNoResidual{"skip-no-residual", "a skipped block has no residual"};
constexpr Rule kMergeHasResidual{"merge-has-residual", "a merged block without a residual would have been skipped"};

/// The limit of IBC and palette blocks.
constexpr int kMaxScreenContentSize = 64;

/// Why the block cannot be inter predicted, if so.
const Rule* interObstacle(const SliceContext& slice, const TreeNode& node) {
    if (slice.isIntra())
        return &kIntraSlice;
    if (node.constraint == ModeConstraint::Intra)
        return &kConstrained;
    return node.area.area() == 16 ? &kNoSmallInter : nullptr;
}

bool paletteAllowed(const SliceContext& slice, const TreeNode& node) {
    const bool chroma = node.tree == TreeType::ChromaOnly;
    return slice.sps.paletteEnabled && std::max(node.area.w, node.area.h) <= kMaxScreenContentSize &&
           slice.format.scaled(node.area, chroma ? Cb : Luma).area() > 16 &&
           !(chroma && node.constraint == ModeConstraint::Intra);
}

PredictionMode parsePredictionMode(ParseState& state, const TreeNode& node, const AdjacentUnits& adjacent, bool& skip) {
    ElementReader& in = state.in;
    const Rule* noInter = interObstacle(state.slice, node);
    const bool mayCopy = state.slice.sps.ibcEnabled && node.tree != TreeType::ChromaOnly &&
                         node.constraint != ModeConstraint::Inter &&
                         std::max(node.area.w, node.area.h) <= kMaxScreenContentSize;

    skip = (!noInter || mayCopy) && in.flag(el::cu_skip_flag, adjacent.count(std::mem_fn(&CodingUnit::skip)));

    bool intra = false;
    if (noInter)
        intra = in.infer(el::pred_mode_flag, true, *noInter);
    else if (skip || node.constraint == ModeConstraint::Inter)
        in.infer(el::pred_mode_flag, false, skip ? kSkipIsInter : kConstrained);
    else
        intra = in.flag(el::pred_mode_flag, int(adjacent.count(std::mem_fn(&CodingUnit::isIntra)) > 0));

    if (mayCopy && noInter && skip) {
        in.infer(el::pred_mode_ibc_flag, true, kSkipWithoutInter);
        return PredictionMode::Ibc;
    }
    const auto copies = [](const CodingUnit& cu) { return cu.mode == PredictionMode::Ibc; };
    if (mayCopy && (noInter || !intra) && in.flag(el::pred_mode_ibc_flag, adjacent.count(copies)))
        return PredictionMode::Ibc;
    if (!intra)
        return PredictionMode::Inter;
    return paletteAllowed(state.slice, node) && in.flag(el::pred_mode_plt_flag) ? PredictionMode::Palette
                                                                                : PredictionMode::Intra;
}

SubblockTransform parseSubblockTransform(ParseState& state, const CodingUnit& cu) {
    ElementReader& in = state.in;
    const int w = cu.area.w;
    const int h = cu.area.h;
    const bool allowed = state.slice.sps.sbtEnabled && cu.mode == PredictionMode::Inter &&
                         cu.motionCoding != MotionCoding::Ciip &&
                         std::max(w, h) <= 1 << state.slice.sps.derived.maxTbLog2Size;
    if (!allowed || !in.flag(el::cu_sbt_flag, int(w * h <= 256)))
        return {};
    const bool quarter = std::max(w, h) >= 16 && in.flag(el::cu_sbt_quad_flag);
    const int leastSide = quarter ? 16 : 8;
    const bool horizontal = std::min(w, h) >= leastSide
                                ? in.flag(el::cu_sbt_horizontal_flag, w == h ? 0 : (w < h ? 1 : 2))
                                : h >= leastSide;
    return {horizontal ? Cut::Horizontal : Cut::Vertical, quarter, in.flag(el::cu_sbt_pos_flag)};
}

bool parseColourTransform(ParseState& state, const CodingUnit& cu) {
    return state.slice.sps.actEnabled && !cu.separateTree && state.in.flag(el::cu_act_enabled_flag);
}

bool parseCodedFlag(ElementReader& in, const CodingUnit& cu) {
    if (cu.motionCoding == MotionCoding::Amvp || cu.motionCoding == MotionCoding::AffineAmvp)
        return in.flag(el::cu_coded_flag);
    return in.infer(el::cu_coded_flag, !cu.skip, cu.skip ? kSkipHasNoResidual : kMergeHasResidual);
}

void parseBody(ParseState& state, const TreeNode& node, const AdjacentUnits& adjacent, CodingUnit& cu) {
    cu.mode = parsePredictionMode(state, node, adjacent, cu.skip);
    if (cu.mode == PredictionMode::Palette) {
        parsePalette(state, cu);
    } else if (cu.isIntra()) {
        cu.colourTransform = parseColourTransform(state, cu);
        parseIntraModes(state, node, adjacent, cu);
        parseResidualSyntax(state, cu);
    } else {
        parseMotionSyntax(state, adjacent, cu);
        if (!parseCodedFlag(state.in, cu)) {
            addEmptyTransformUnits(state, cu);
            return;
        }
        cu.sbt = parseSubblockTransform(state, cu);
        cu.colourTransform = parseColourTransform(state, cu);
        parseResidualSyntax(state, cu);
    }
}

} // namespace

void parseCodingUnit(ParseState& state, const TreeNode& node, const AdjacentUnits& adjacent) {
    const auto scope = state.in.enter(el::coding_unit);
    state.currentArea = node.area;
    state.recorder.beginBlock();

    CodingUnit cu{.area = node.area,
                  .hasLuma = node.tree != TreeType::ChromaOnly,
                  .hasChroma = node.tree != TreeType::LumaOnly && state.slice.sps.hasChroma(),
                  .separateTree = node.tree != TreeType::Single,
                  .qtDepth = std::uint8_t(node.qtDepth)};
    cu.transformUnits.begin = RecordIndex(state.blocks.transformUnits.size());
    parseBody(state, node, adjacent, cu);
    cu.transformUnits.end = RecordIndex(state.blocks.transformUnits.size());
    if (state.entropy.decoder.pastEnd())
        throw StreamError("the slice data ends inside a coding unit");

    state.quantisation.assign(cu);
    state.blocks.add(cu);
    state.recorder.endBlock(cu, scope.record());
}

} // namespace codeclens::vvc
