#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::vvc::el {

inline constexpr Element dpb_parameters{"dpb_parameters",
                                        "The size of the decoded picture buffer, and the output delay."};
inline constexpr Element dpb_max_dec_pic_buffering_minus1{"dpb_max_dec_pic_buffering_minus1",
                                                          "Pictures that the buffer must hold, minus 1."};
inline constexpr Element dpb_max_num_reorder_pics{"dpb_max_num_reorder_pics",
                                                  "The most pictures decoded before a picture and output after it."};
inline constexpr Element dpb_max_latency_increase_plus1{"dpb_max_latency_increase_plus1",
                                                        "Limits how long a picture waits for output; 0 is no limit."};

} // namespace codeclens::vvc::el
