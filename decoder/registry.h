#pragma once

#include "decoder/core/codec.h"

#include <span>

namespace codeclens {

/// Every codec that CodecLens reads.
std::span<const Codec* const> codecs();

} // namespace codeclens
