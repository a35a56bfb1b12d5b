#include "decoder/avs3/parse/parse_state.h"
#include "decoder/core/split_geometry.h"

namespace codeclens::avs3 {

namespace {

constexpr Rule kOnlyChoice{"only-allowed", "the split rules leave no other value"};

bool intersects(SplitSet a, SplitSet b) {
    return (a.mask & b.mask) != 0;
}

/// A flag that tells two sets of modes apart. It is absent where the rules leave only one of them.
bool choose(ElementReader& in, CodedRef flag, int increment, SplitSet allowed, SplitSet ifZero, SplitSet ifOne) {
    if (intersects(allowed, ifZero) && intersects(allowed, ifOne))
        return in.flag(flag, increment);
    return in.infer(flag.element, intersects(allowed, ifOne), kOnlyChoice);
}

SplitMode parseSplitMode(ParseState& state, const Rect& area, SplitSet allowed) {
    if (allowed.mask == kUnsplit.mask)
        return SplitMode::None;
    ElementReader& in = state.in;
    const CodingUnit* left = state.leftOf(area);
    const CodingUnit* above = state.above(area);
    const int finer = int(left && left->area.h < area.h) + int(above && above->area.w < area.w);
    const bool intraCtu = state.header.type == PictureType::I && area.area() == 128 * 128;
    if (choose(in, el::qt_split_flag, intraCtu ? 3 : finer, allowed, kUnsplit | kBt | kEqt, kQt))
        return SplitMode::Quad;
    const int sizeClass = int(area.area() <= 1024) + int(area.area() <= 256);
    if (!choose(in, el::bet_split_flag, 3 * sizeClass + finer, allowed, kUnsplit, kBt | kEqt))
        return SplitMode::None;

    const int shape = area.w == area.h ? 0 : (area.w > area.h ? 1 : 2);
    if (choose(in, el::bet_split_type_flag, finer, allowed, kBt, kEqt)) {
        return choose(in, el::bet_split_dir_flag, shape, allowed, kEqtH, kEqtV) ? SplitMode::ExtendedQuadVertical
                                                                                : SplitMode::ExtendedQuadHorizontal;
    }
    const int increment = area.area() == 128 * 64 ? 5 - shape : shape;
    return choose(in, el::bet_split_dir_flag, increment, allowed, kBtH, kBtV) ? SplitMode::BinaryVertical
                                                                              : SplitMode::BinaryHorizontal;
}

void startQpGroup(ParseState& state, const Rect& area) {
    const CodingUnit* left = state.leftOf(area);
    state.qp = left ? left->qp : state.patch.qp;
    state.qpChangesInGroup = 0;
}

/// Blocks of fewer than 64 samples must be all intra or all inter.
bool constrainsModes(const Rect& area, SplitMode mode) {
    return area.area() == (kEqt.has(mode) ? 128 : 64);
}

} // namespace

void parseCodingTree(ParseState& state, const TreeNode& node, RecordIndex parent) {
    const auto scope = state.in.enter(el::coding_unit_tree);
    const Rect& area = node.area;
    const Rect bounds = state.sequence.format.bounds();
    state.currentArea = area.intersected(bounds);
    if (state.hasBlockQps() && area.area() >= state.header.qpGroupSize * state.header.qpGroupSize)
        startQpGroup(state, area);
    if (const int unit = CopyRing(state.sequence.ctuSize()).unit; area.size() == Size{unit, unit})
        state.colours.enterUnit(area.origin(), state.neighbours(), state.sequence.ctuSize());

    const SplitSet allowed = allowedSplits(node, state.sequence, state.header.type, state.recorder.prunedSplits());
    const SplitMode mode = parseSplitMode(state, area, allowed);
    const RecordIndex record = state.recorder.split(
        {.area = area, .parent = parent, .syntax = scope.record(), .allowed = allowed, .chosen = mode});
    if (mode == SplitMode::None) {
        require(bounds.contains(area), "a coding unit reaches beyond the picture");
        parseCodingUnit(state, area, node.lumaOnly ? Channels::LumaOnly : Channels::All, node.constraint);
        return;
    }

    const SplitParts parts = splitParts(area, mode);
    TreeNode child = node;
    ++(mode == SplitMode::Quad ? child.qtDepth : child.betDepth);
    // Chroma is never narrower than 4, so it stays whole where a part would make it so.
    child.lumaOnly = node.lumaOnly || std::any_of(parts.begin(), parts.end(),
                                                  [](const Rect& part) { return std::min(part.w, part.h) < 8; });
    if (node.constraint == ModeConstraint::None && state.header.type != PictureType::I && constrainsModes(area, mode))
        child.constraint = state.in.flag(el::root_cu_mode) ? ModeConstraint::Intra : ModeConstraint::Inter;
    for (const Rect& part : parts) {
        child.area = part;
        if (bounds.contains(part.origin()))
            parseCodingTree(state, child, record);
    }
    if (child.lumaOnly && !node.lumaOnly) {
        require(bounds.contains(area), "a coding unit reaches beyond the picture");
        parseCodingUnit(state, area, Channels::ChromaOnly, ModeConstraint::None);
    }
}

} // namespace codeclens::avs3
