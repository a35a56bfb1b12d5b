#pragma once

#include "decoder/avs3/entropy/element_reader.h"
#include "decoder/avs3/parse/block_vectors.h"
#include "decoder/avs3/parse/colour_history.h"
#include "decoder/avs3/parse/intra_candidates.h"
#include "decoder/avs3/parse/parse_recorder.h"
#include "decoder/avs3/parse/split_rules.h"
#include "decoder/avs3/tables/patch_elements.h"
#include "decoder/core/syntax_reader.h"

namespace codeclens::avs3 {

/// What the parsers of one patch share.
struct ParseState {
    CodedBlocks& blocks;
    const SequenceHeader& sequence;
    const PictureHeader& header;
    const PatchHeader& patch;
    Rect patchArea;
    ElementReader& in;
    ParseRecorder& recorder;
    IntraModeMemory intraModes{patchArea};
    BlockVectors blockVectors{blocks, patchArea};
    ColourHistory colours;
    int qp = patch.qp; ///< That of the last block, or the prediction of a group that has just begun.
    int qpChangesInGroup = 0;
    Rect currentArea; ///< For diagnostics.

    [[nodiscard]] bool hasBlockQps() const { return !patch.fixedQp && header.qpGroupSize > 0; }
    void changeQp(int difference) {
        const int count = sequence.maxQp() + 1;
        require(std::abs(difference) < count, "the change of QP is out of range");
        qp = (qp + difference + count) % count;
    }
    [[nodiscard]] Neighbourhood neighbours() const {
        return {blocks, patchArea, RecordIndex(blocks.codingUnits.size())};
    }
    [[nodiscard]] const CodingUnit* leftOf(const Rect& area) const { return neighbours().at({area.x - 1, area.y}); }
    [[nodiscard]] const CodingUnit* above(const Rect& area) const { return neighbours().at({area.x, area.y - 1}); }
    /// How many of the left and the upper neighbour meet a condition.
    template <typename Condition>
    [[nodiscard]] int countNeighbours(const Rect& area, Condition condition) const {
        const CodingUnit* left = leftOf(area);
        const CodingUnit* upper = above(area);
        return int(left && condition(*left)) + int(upper && condition(*upper));
    }
};

void parseLoopFilterSyntax(ParseState& state, const Rect& area, Ctu& ctu);
void parseCodingTree(ParseState& state, const TreeNode& node, RecordIndex parent);
void parseCodingUnit(ParseState& state, const Rect& area, Channels channels, ModeConstraint constraint);
void parseIntraModes(ParseState& state, CodingUnit& cu);
/// For the chroma of an area whose luma is in several blocks.
void parseSeparateChromaMode(ParseState& state, CodingUnit& cu);
[[nodiscard]] MotionSyntax parseCandidateMotion(ParseState& state, const CodingUnit& cu);
[[nodiscard]] MotionSyntax parseExplicitMotion(ParseState& state, const CodingUnit& cu);
[[nodiscard]] Point parseBlockVector(ParseState& state, const Rect& area);
/// The binarisation that block and string vectors share.
[[nodiscard]] int parseVectorComponent(ElementReader& in, CodedRef element, int firstIncrement, ElementRef sign);
[[nodiscard]] CopiedStrings parseCopiedStrings(ParseState& state, const CodingUnit& cu);
[[nodiscard]] EqualValueStrings parseEqualValueStrings(ParseState& state, const CodingUnit& cu);
[[nodiscard]] Sample parseLiteral(ParseState& state, Component c);
/// Appends the unit's transform blocks.
void parseResidual(ParseState& state, CodingUnit& cu);

} // namespace codeclens::avs3
