#pragma once

#include "decoder/core/candidate_list.h"
#include "decoder/vvc/parse/parse_recorder.h"
#include "decoder/vvc/parse/quantisation_group.h"
#include "decoder/vvc/parse/split_rules.h"
#include "decoder/vvc/tables/slice_element_table.h"

namespace codeclens::vvc {

/// The colours of earlier palettes, most recent first.
struct PalettePredictor {
    static constexpr int kMaxEntries = 63;

    std::array<PaletteEntry, kMaxEntries> entries{};
    int size = 0;
};

/// By Channel. A single tree uses the first alone.
using PalettePredictors = std::array<PalettePredictor, 2>;

/// The two coding units that most contexts depend on. Null where unavailable.
struct AdjacentUnits {
    const CodingUnit* left;
    const CodingUnit* above;

    template <typename Predicate>
    [[nodiscard]] int count(Predicate holds) const {
        return int(left && holds(*left)) + int(above && holds(*above));
    }
};

/// What the syntax structures of one CTU share.
struct ParseState {
    const SliceContext& slice;
    CodedBlocks& blocks;
    EntropyState& entropy;
    PalettePredictors& palettePredictors;
    QuantisationGroup& quantisation;
    ParseRecorder& recorder;
    Neighbourhood neighbours;
    Rect& currentArea; ///< For a diagnostic, should parsing fail.
    ElementReader in{entropy};
    SplitMode lumaRootSplit = SplitMode::None; ///< In the current part of a dual tree.

    [[nodiscard]] AdjacentUnits adjacentTo(const TreeNode& node) const {
        return {neighbours.codingUnit(node.channel(), {node.area.x - 1, node.area.y}),
                neighbours.codingUnit(node.channel(), {node.area.x, node.area.y - 1})};
    }
};

// The syntax structures of 7.3.11. Each throws StreamError for an illegal value.

void parseLoopFilterSyntax(ParseState& state, Ctu& ctu);
void parseCodingTrees(ParseState& state, Point origin);
void parseCodingUnit(ParseState& state, const TreeNode& node, const AdjacentUnits& adjacent);
void parseIntraModes(ParseState& state, const TreeNode& node, const AdjacentUnits& adjacent, CodingUnit& cu);
void parsePalette(ParseState& state, CodingUnit& cu);
void parseMotionSyntax(ParseState& state, const AdjacentUnits& adjacent, CodingUnit& cu);
/// The transform tree, and the transform indices that follow it.
void parseResidualSyntax(ParseState& state, CodingUnit& cu);
/// Lists the transform units of a coding unit that has no residual.
void addEmptyTransformUnits(ParseState& state, const CodingUnit& cu);

} // namespace codeclens::vvc
