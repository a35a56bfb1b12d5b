#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::vvc::el {

inline constexpr Element slice_layer_rbsp{"slice_layer_rbsp", "A slice."};
inline constexpr Element slice_data_bytes{"slice_data", "The arithmetically coded CTUs, and the trailing bits."};
inline constexpr Element picture_header_rbsp{"picture_header_rbsp", "Starts a picture."};

} // namespace codeclens::vvc::el
