#pragma once

#include "analyzer/input/input_file.h"
#include "decoder/core/codec.h"

namespace codeclens {

/// Tells from a file's content which codec's elementary stream it is. Otherwise throws an InputError that says, as
/// far as that can be told, what it is instead.
const Codec& probeCodec(const InputFile& file, std::span<const Codec* const> candidates);

} // namespace codeclens
