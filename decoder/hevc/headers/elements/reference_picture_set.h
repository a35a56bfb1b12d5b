#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::hevc::el {

inline constexpr Element st_ref_pic_set{"st_ref_pic_set",
                                        "The short-term references that a picture uses, or keeps for later ones."};
inline constexpr Element inter_ref_pic_set_prediction_flag{"inter_ref_pic_set_prediction_flag",
                                                           "The set is an earlier one, shifted."};
inline constexpr Element delta_idx_minus1{"delta_idx_minus1", "How far back that set is, minus 1."};
inline constexpr std::array<std::string_view, 2> kDeltaRpsSignNames{"later", "earlier"};
inline constexpr Element delta_rps_sign{"delta_rps_sign", "The direction of the shift.", kDeltaRpsSignNames};
inline constexpr Element abs_delta_rps_minus1{"abs_delta_rps_minus1", "The size of the shift in POC, minus 1."};
inline constexpr Element used_by_curr_pic_flag{"used_by_curr_pic_flag",
                                               "The shifted entry is kept, and the picture may predict from it."};
inline constexpr Element use_delta_flag{"use_delta_flag", "The shifted entry is kept."};
inline constexpr Element num_negative_pics{"num_negative_pics", "References that come earlier in output order."};
inline constexpr Element num_positive_pics{"num_positive_pics", "References that come later in output order."};
inline constexpr Element delta_poc_s0_minus1{"delta_poc_s0_minus1",
                                             "The step back in POC from the entry before, minus 1."};
inline constexpr Element used_by_curr_pic_s0_flag{"used_by_curr_pic_s0_flag",
                                                  "The picture may predict from this earlier one."};
inline constexpr Element delta_poc_s1_minus1{"delta_poc_s1_minus1",
                                             "The step forward in POC from the entry before, minus 1."};
inline constexpr Element used_by_curr_pic_s1_flag{"used_by_curr_pic_s1_flag",
                                                  "The picture may predict from this later one."};
inline constexpr Element DeltaPocS0{"DeltaPocS0", "The POC of an earlier reference, less the picture's own."};
inline constexpr Element DeltaPocS1{"DeltaPocS1", "The POC of a later reference, less the picture's own."};

} // namespace codeclens::hevc::el
