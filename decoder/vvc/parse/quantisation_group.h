#pragma once

#include "decoder/vvc/entropy/element_reader.h"
#include "decoder/vvc/parse/split_rules.h"
#include "decoder/vvc/picture/coded_blocks.h"
#include "decoder/vvc/picture/slice_context.h"

namespace codeclens::vvc {

/// The QP prediction and the coded offsets that the blocks of one quantisation group share (8.7.1).
class QuantisationGroup {
public:
    QuantisationGroup(const SliceContext& slice, const CodedBlocks& blocks) : slice_(slice), blocks_(blocks) {
        restart();
    }

    /// At the start of a substream.
    void restart() { previousQp_ = qp_ = slice_.header.derived.sliceQpY; }
    /// Starts a new group of either kind, if the node is one.
    void enter(const TreeNode& node, const Neighbourhood& neighbours);

    // Each reads its elements unless the tool is off or the group already has them.
    void parseDelta(ElementReader& in);
    void parseChromaOffset(ElementReader& in);

    /// Sets the QPs of a coding unit whose syntax has been read.
    void assign(CodingUnit& cu);

private:
    [[nodiscard]] int predict(Point origin, const Neighbourhood& neighbours) const;

    const SliceContext& slice_;
    const CodedBlocks& blocks_;
    int previousQp_ = 0;
    int qp_ = 0;
    bool deltaCoded_ = false;
    bool chromaOffsetCoded_ = false;
    ChromaQpOffsets chromaOffsets_{};
};

} // namespace codeclens::vvc
