#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::vvc {

/// In the order of kTools.
enum class Tool : std::uint8_t {
    Mip,
    Mrl,
    Isp,
    Cclm,
    Bdpcm,
    Merge,
    Mmvd,
    Ciip,
    Gpm,
    Affine,
    SbTmvp,
    Smvd,
    Amvr,
    Bcw,
    Weighted,
    Dmvr,
    Bdof,
    Prof,
    Resampled,
    Sbt,
    Mts,
    Lfnst,
    TransformSkip,
    JointCbCr,
    Act,
};

inline constexpr auto kTools = std::to_array<Term>({
    {"mip", "Matrix-based intra prediction."},
    {"mrl", "Intra prediction from a farther reference line."},
    {"isp", "Intra prediction and reconstruction strip by strip."},
    {"cclm", "Chroma predicted as a linear function of luma."},
    {"bdpcm", "Residual coded as differences between neighbouring samples."},
    {"merge", "Motion taken from a candidate list."},
    {"mmvd", "A merge candidate with a small coded offset."},
    {"ciip", "The average of an inter and a planar intra prediction."},
    {"gpm", "Two predictions blended along a straight line."},
    {"affine", "Motion that rotates, zooms or shears."},
    {"sbtmvp", "Motion of each 8x8 taken from the collocated picture."},
    {"smvd", "One motion vector difference, mirrored for the other list."},
    {"amvr", "A motion vector difference in other than the default unit."},
    {"bcw", "Unequal weights for the two predictions."},
    {"weighted", "Explicit weights and offsets of the reference picture."},
    {"dmvr", "Motion refined by matching the two predictions."},
    {"bdof", "Samples corrected by the optical flow between the two predictions."},
    {"prof", "Affine prediction corrected by optical flow."},
    {"resampled", "Prediction from a reference of another size."},
    {"sbt", "A residual in only a half or a quarter of the block."},
    {"mts", "An explicitly chosen sine or cosine transform."},
    {"lfnst", "A secondary transform of the lowest frequencies."},
    {"transform_skip", "A residual without a transform."},
    {"joint_cbcr", "One residual for both chroma components."},
    {"act", "A residual in the YCgCo colour space."},
});
static_assert(kTools.size() == std::size_t(Tool::Act) + 1);

/// The tool's bit in BlockRecord::tools, or 0 where it is not used.
constexpr std::uint64_t toolBit(Tool tool, bool used = true) {
    return std::uint64_t(used) << int(tool);
}

inline constexpr Term kWraparound{"wraparound", "Motion that leaves the picture at one side and enters at the other."};

enum class LoopFilter : std::uint8_t { Deblocking, Sao, Alf, CcAlf };

inline constexpr auto kLoopFilters = std::to_array<Term>({
    {"deblocking", "Smooths the edges between blocks."},
    {"sao", "Sample adaptive offset: adds offsets by band or by edge shape."},
    {"alf", "Adaptive loop filter: a diamond-shaped Wiener filter."},
    {"ccalf", "Cross-component adaptive loop filter: corrects chroma from luma."},
});

} // namespace codeclens::vvc
