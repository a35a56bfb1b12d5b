#pragma once

#include "analyzer/input/container.h"

namespace codeclens {

/// Null if none has that id.
const Codec* findCodec(Codecs candidates, std::string_view id);
/// "CodecLens reads H.266/VVC and AVS3"
std::string whatIsRead(Codecs candidates);

/// Completes the tracks' obstacles, and sets the track that was asked for, or else the first video that can be read.
/// Returns its codec, or throws an InputError that says why there is none.
const Codec& chooseTrack(ContainerSummary& summary, const Opening& opening);

} // namespace codeclens
