#pragma once

#include "decoder/hevc/picture/slice_context.h"

namespace codeclens::hevc {

/// Scales and inversely transforms levels (8.6.2), and adds the residual to the picture.
class ResidualBuilder {
public:
    explicit ResidualBuilder(const PictureState& state)
        : blocks_(state.blocks), frame_(state.picture.frame), stages_(state.events.stages.get()) {}

    /// For a block that is coded or has a share of luma's residual, after its luma block.
    void add(const SliceHeader& header, const CodingUnit& cu, const TransformBlock& block);

private:
    static constexpr int kMaxSize = 32;
    using Block = std::array<dsp::Residual, std::size_t{kMaxSize} * kMaxSize>;

    void transform(const SliceHeader& header, const CodingUnit& cu, const TransformBlock& block, Block& out);
    void placeUntransformed(const SliceHeader& header, const CodingUnit& cu, const TransformBlock& block,
                            Block& out) const;
    void recordLevels(const SliceHeader& header, const CodingUnit& cu, const TransformBlock& block,
                      const Rect& area) const;

    const CodedBlocks& blocks_;
    Frame& frame_;
    PictureStages* stages_;
    Block coefficients_{}; ///< All zero between blocks.
    alignas(32) Block luma_;
    alignas(32) Block chroma_;
};

} // namespace codeclens::hevc
