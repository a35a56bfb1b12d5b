#pragma once

#include "decoder/core/codec.h"

namespace codeclens {

/// A part of a block with a luma intra mode of its own.
struct IntraPart {
    Rect area;
    IntraPrediction intra;
};

/// Empty for a block with one mode, or none. The parts are known from their candidate lists, and so at Detail::Bins
/// only.
std::vector<IntraPart> intraPartsOf(const PictureEvents& events, const CodecDescription& codec,
                                    const BlockRecord& block);

/// The luma mode at a position of the block.
IntraPrediction lumaIntraAt(const PictureEvents& events, const CodecDescription& codec, const BlockRecord& block,
                            Point position);

} // namespace codeclens
