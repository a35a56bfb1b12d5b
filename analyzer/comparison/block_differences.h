#pragma once

#include "decoder/core/codec.h"

namespace codeclens::comparison {

/// What an encoder decides about a block, the weightiest first. Between two codecs, the first three are compared.
enum class Decision : std::uint8_t {
    Partition,  ///< The other picture has no such block.
    Mode,       ///< Or whether it is skipped.
    Prediction, ///< The intra direction, or the motion.
    Tools,
    Qp,
    Residual, ///< The transforms, or how many levels they have.
    Syntax,   ///< Any other element: the levels' values, or another way to the same motion.
};

inline constexpr int kDecisionCount = int(Decision::Syntax) + 1;

std::string_view nameOf(Decision decision); ///< "partition"

struct BlockDifference {
    RecordIndex block = 0; ///< In A.
    Rect area;
    Channels channels = Channels::All;
    Decision decision = Decision::Partition; ///< The weightiest that differs.
};

/// A reconstructed picture. Syntax is compared where both have Detail::Bins.
struct DecidedPicture {
    const CodecDescription& codec;
    const PictureSummary& summary;
    const PictureEvents& events;
};

/// The blocks of A that B decided otherwise, in decode order. Empty where the conformance windows differ.
std::optional<std::vector<BlockDifference>> blockDifferences(const DecidedPicture& a, const DecidedPicture& b);

} // namespace codeclens::comparison
