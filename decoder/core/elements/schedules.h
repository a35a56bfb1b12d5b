#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::el {

inline constexpr Element bit_rate_value_minus1{"bit_rate_value_minus1",
                                               "The schedule's bit rate before scaling, minus 1."};
inline constexpr Element cpb_size_value_minus1{"cpb_size_value_minus1",
                                               "The schedule's buffer size before scaling, minus 1."};
inline constexpr Element cpb_size_du_value_minus1{"cpb_size_du_value_minus1",
                                                  "The buffer size for decoding units before scaling, minus 1."};
inline constexpr Element bit_rate_du_value_minus1{"bit_rate_du_value_minus1",
                                                  "The bit rate for decoding units before scaling, minus 1."};
inline constexpr Element cbr_flag{"cbr_flag", "The schedule has a constant bit rate."};

} // namespace codeclens::el
