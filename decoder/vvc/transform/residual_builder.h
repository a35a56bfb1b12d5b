#pragma once

#include "decoder/vvc/kernels/kernels.h"
#include "decoder/vvc/picture/coded_blocks.h"
#include "decoder/vvc/picture/slice_context.h"

namespace codeclens::vvc {

inline constexpr int kMaxTransformSize = 64;

/// Packed, row after row.
using ResidualBlock = std::array<Residual, std::size_t{kMaxTransformSize} * kMaxTransformSize>;

/// Scales and inversely transforms the levels of one transform block (8.7.2).
void buildResidual(const SliceContext& slice, const CodedBlocks& blocks, const TransformUnit& tu, Component c,
                   ResidualBlock& out, PictureStages* stages = nullptr);

/// Derives the other chroma residual from a jointly coded one.
void deriveJointResidual(const ResidualBlock& coded, int count, bool opposite, bool halved, ResidualBlock& other);

/// The chroma part of luma mapping (8.7.5.3).
void scaleChromaResidual(ResidualBlock& residual, int count, int scale, int bitDepth);

/// From YCgCo back to the picture's components (8.7.4.6).
void invertColourTransform(std::array<ResidualBlock, 3>& residuals, int count, int bitDepth);

/// Paints one component of a palette block (8.4.5.3).
void paintPalette(const SliceContext& slice, const CodedBlocks& blocks, const CodingUnit& cu, Component c,
                  View<Sample> out);

} // namespace codeclens::vvc
