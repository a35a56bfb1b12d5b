#include "decoder/avs3/parse/parse_state.h"
#include "decoder/core/split_geometry.h"

namespace codeclens::avs3 {

namespace {

constexpr Rule kOnlyChoice{"only-allowed", "the split rules leave no other value"};

// What selects the context of the split flag that follows.
constexpr Element kLeftIsLower{"condL", "The block on the left is less high than this node.", kNoYesNames};
constexpr Element kAboveIsNarrower{"condA", "The block above is less wide than this node.", kNoYesNames};
constexpr auto kSizeClassNames = std::to_array<std::string_view>({"over 1024", "over 256", "up to 256"});
constexpr auto kShapeNames = std::to_array<std::string_view>({"square", "wide", "tall"});
constexpr Element kSizeClass{"sizeClass", "How many samples the node has.", kSizeClassNames};
constexpr Element kShape{"shape", "The node's shape.", kShapeNames};

bool intersects(SplitSet a, SplitSet b) {
    return (a.mask & b.mask) != 0;
}

/// A flag that tells two sets of modes apart. It is absent where the rules leave only one of them.
template <typename Increment>
bool choose(ElementReader& in, CodedRef flag, SplitSet allowed, SplitSet ifZero, SplitSet ifOne, Increment increment) {
    if (intersects(allowed, ifZero) && intersects(allowed, ifOne))
        return in.flag(flag, increment());
    return in.infer(flag.element, intersects(allowed, ifOne), kOnlyChoice);
}

SplitMode parseSplitMode(ParseState& state, const Rect& area, SplitSet allowed) {
    if (allowed.mask == kUnsplit.mask)
        return SplitMode::None;
    ElementReader& in = state.in;
    const CodingUnit* left = state.leftOf(area);
    const CodingUnit* above = state.above(area);
    const auto finer = [&] {
        const int lower = in.derive(kLeftIsLower, int(left && left->area.h < area.h));
        return lower + in.derive(kAboveIsNarrower, int(above && above->area.w < area.w));
    };
    const auto bySize = [&] {
        const int sizeClass = in.derive(kSizeClass, int(area.area() <= 1024) + int(area.area() <= 256));
        return 3 * sizeClass + finer();
    };
    const auto shape = [&] { return in.derive(kShape, area.w == area.h ? 0 : (area.w > area.h ? 1 : 2)); };

    const bool intraCtu = state.header.type == PictureType::I && area.area() == 128 * 128;
    if (choose(in, el::qt_split_flag, allowed, kUnsplit | kBt | kEqt, kQt, [&] { return intraCtu ? 3 : finer(); }))
        return SplitMode::Quad;
    if (!choose(in, el::bet_split_flag, allowed, kUnsplit, kBt | kEqt, bySize))
        return SplitMode::None;
    if (choose(in, el::bet_split_type_flag, allowed, kBt, kEqt, finer)) {
        return choose(in, el::bet_split_dir_flag, allowed, kEqtH, kEqtV, shape) ? SplitMode::ExtendedQuadVertical
                                                                                : SplitMode::ExtendedQuadHorizontal;
    }
    const auto binaryShape = [&] { return area.area() == 128 * 64 ? 5 - shape() : shape(); };
    return choose(in, el::bet_split_dir_flag, allowed, kBtH, kBtV, binaryShape) ? SplitMode::BinaryVertical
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

/// Chroma is never narrower than 4, so it stays whole where a part would make it so.
bool leavesChromaWhole(const SplitParts& parts) {
    return std::any_of(parts.begin(), parts.end(), [](const Rect& part) { return std::min(part.w, part.h) < 8; });
}

void enterNode(ParseState& state, const Rect& area) {
    if (state.hasBlockQps() && area.area() >= state.header.qpGroupSize * state.header.qpGroupSize)
        startQpGroup(state, area);
    if (const int unit = CopyRing(state.sequence.ctuSize()).unit; area.size() == Size{unit, unit})
        state.colours.enterUnit(area.origin(), state.neighbours(), state.sequence.ctuSize());
}

} // namespace

void parseCodingTree(ParseState& state, const TreeNode& node, RecordIndex parent) {
    const auto scope = state.in.enter(el::coding_unit_tree);
    const Rect& area = node.area;
    const Rect bounds = state.sequence.format.bounds();
    state.currentArea = area.intersected(bounds);
    if (node.channels != Channels::ChromaOnly)
        enterNode(state, area);

    const SplitSet allowed = allowedSplits(node, state.sequence, state.header.type, state.recorder.prunedSplits());
    const SplitMode mode = parseSplitMode(state, area, allowed);
    const RecordIndex record = state.recorder.split({.area = area,
                                                     .parent = parent,
                                                     .syntax = scope.record(),
                                                     .allowed = allowed,
                                                     .chosen = mode,
                                                     .chroma = node.channels == Channels::ChromaOnly});
    if (mode == SplitMode::None) {
        require(bounds.contains(area), "a coding unit reaches beyond the picture");
        parseCodingUnit(state, area, node.channels, node.constraint);
        return;
    }

    const SplitParts parts = splitParts(area, mode);
    TreeNode child = node;
    ++(mode == SplitMode::Quad ? child.qtDepth : child.betDepth);
    if (leavesChromaWhole(parts))
        child.channels = Channels::LumaOnly;
    if (node.constraint == ModeConstraint::None && state.header.type != PictureType::I && constrainsModes(area, mode))
        child.constraint = state.in.flag(el::root_cu_mode) ? ModeConstraint::Intra : ModeConstraint::Inter;
    for (const Rect& part : parts) {
        child.area = part;
        if (bounds.contains(part.origin()))
            parseCodingTree(state, child, record);
    }
    if (child.channels != node.channels)
        parseCodingTree(state, {.area = area, .channels = Channels::ChromaOnly}, record);
}

} // namespace codeclens::avs3
