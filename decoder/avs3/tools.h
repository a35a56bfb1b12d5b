#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::avs3 {

/// In the order of kTools.
enum class Tool : std::uint8_t {
    Dt,
    Ipf,
    Iip,
    Sawp,
    Tscpm,
    Pmc,
    Pcm,
    Direct,
    Umve,
    Affine,
    Awp,
    Etmvp,
    Mvap,
    Sbtmvp,
    Smvd,
    Amvr,
    Emvr,
    Bgc,
    Dmvr,
    Bio,
    Obmc,
    Asp,
    InterFilter,
    InterCorrection,
    Pbt,
    Sbt,
    Ist,
    TransformSkip,
    SecondaryTransform,
    EqualValueStrings
};

inline constexpr auto kTools = std::to_array<Term>({
    {"dt", "Derived tree: an intra block is predicted and transformed in strips."},
    {"ipf", "Intra prediction filter: near its edges, the prediction is blended with the neighbouring samples."},
    {"iip", "Improved intra prediction: longer, smoothing filters."},
    {"sawp", "Spatial angular weighted prediction: two intra predictions are blended through a mask."},
    {"tscpm", "Two-step cross-component prediction: chroma is a linear function of luma."},
    {"pmc", "Prediction from multiple components: Cr comes from luma and the decoded Cb."},
    {"pcm", "The samples are stored raw."},
    {"direct", "The motion is taken from a candidate, with no coded vector."},
    {"umve", "Ultimate motion vector expression: a candidate is moved along an axis."},
    {"affine", "The motion varies linearly across the block."},
    {"awp", "Angular weighted prediction: two inter predictions are blended through a mask."},
    {"etmvp", "Enhanced temporal prediction: each 8x8 takes the collocated picture's motion."},
    {"mvap", "Motion vector angular prediction: each 8x8 takes a neighbour's motion along an angle."},
    {"sbtmvp", "Each quarter of the block takes the collocated picture's motion."},
    {"smvd", "Symmetric vector difference: list 1 mirrors list 0."},
    {"amvr", "The vector difference has another resolution than the default."},
    {"emvr", "The vector is predicted from the motion history."},
    {"bgc", "Bi-directional gradient correction: the average leans towards one prediction."},
    {"dmvr", "The decoder refined the vectors by matching both predictions."},
    {"bio", "Bi-directional optical flow corrected the samples."},
    {"obmc", "Overlapped block motion compensation: the edges are blended with the neighbours' motion."},
    {"asp", "Affine secondary prediction: each sample is corrected towards its own vector."},
    {"interpf", "Inter prediction filter: the prediction is blended with the neighbouring samples."},
    {"ipc", "Inter prediction correction: the brightness is matched to the neighbouring samples."},
    {"pbt", "Position-based transform: each quarter of the residual has transforms that suit its place."},
    {"sbt", "Sub-block transform: only one end of the block has a luma residual."},
    {"ist", "Implicit selection of transforms: the parity of the levels chose DST-7."},
    {"ts", "Transform skip: the levels are the residual."},
    {"st", "A secondary transform compacts the lowest frequencies."},
    {"evs", "The block is made of runs of one value and copies of the row above."},
});

constexpr std::uint64_t toolBit(Tool tool, bool used = true) {
    return std::uint64_t{used} << int(tool);
}

/// In the order of kLoopFilters.
enum class LoopFilter : std::uint8_t { Deblocking, Sao, Esao, Ccsao, Alf };

inline constexpr auto kLoopFilters = std::to_array<Term>({
    {"deblocking", "Smooths the edges of blocks."},
    {"sao", "Sample adaptive offset: adds an offset by a sample's band or by the shape around it."},
    {"esao", "Enhanced sample adaptive offset: classes of band and shape together."},
    {"ccsao", "Cross-component sample adaptive offset: chroma offsets by the class of the luma."},
    {"alf", "Adaptive loop filter: a linear filter for each region of the picture."},
});

} // namespace codeclens::avs3
