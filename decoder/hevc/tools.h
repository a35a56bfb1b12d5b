#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::hevc {

/// In the order of kTools.
enum class Tool : std::uint8_t { Merge, Halves, Amp, Quarters, Weighted, Pcm, Lossless, TransformSkip, Rdpcm, Ccp };

inline constexpr auto kTools = std::to_array<Term>({
    {"merge", "Motion taken from a candidate list."},
    {"halves", "Two equal prediction blocks, each with its own motion."},
    {"amp", "Asymmetric motion partition: a quarter and three quarters of the block."},
    {"nxn", "Four prediction blocks, each with its own intra mode or motion."},
    {"weighted", "Explicit weights and offsets of the reference picture."},
    {"pcm", "Samples written as they are, without prediction or entropy coding."},
    {"lossless", "A residual without transform, quantisation and loop filters."},
    {"transform_skip", "A residual without a transform."},
    {"rdpcm", "Residual coded as differences between neighbouring samples."},
    {"ccp", "Cross-component prediction: a share of luma's residual is added to chroma's."},
});
static_assert(kTools.size() == std::size_t(Tool::Ccp) + 1);

/// The tool's bit in BlockRecord::tools, or 0 where it is not used.
constexpr std::uint64_t toolBit(Tool tool, bool used = true) {
    return std::uint64_t(used) << int(tool);
}

enum class LoopFilter : std::uint8_t { Deblocking, Sao };

inline constexpr auto kLoopFilters = std::to_array<Term>({
    {"deblocking", "Smooths the edges between blocks."},
    {"sao", "Sample adaptive offset: adds offsets by band or by edge shape."},
});

constexpr const Term& termOf(LoopFilter filter) {
    return kLoopFilters[std::size_t(filter)];
}

} // namespace codeclens::hevc
