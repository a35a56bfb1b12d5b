#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::vvc::el {

inline constexpr Element sublayer_hrd_parameters{"sublayer_hrd_parameters", "Delivery schedules of one sublayer."};
inline constexpr Element general_timing_hrd_parameters{"general_timing_hrd_parameters",
                                                       "The clock, and the shape of the buffer model."};
inline constexpr Element num_units_in_tick{"num_units_in_tick", "Time units in a clock tick."};
inline constexpr Element time_scale{"time_scale", "Time units in a second."};
inline constexpr Element general_nal_hrd_params_present_flag{"general_nal_hrd_params_present_flag",
                                                             "There are schedules that count all units."};
inline constexpr Element general_vcl_hrd_params_present_flag{"general_vcl_hrd_params_present_flag",
                                                             "There are schedules that count slices and filler only."};
inline constexpr Element general_same_pic_timing_in_all_ols_flag{
    "general_same_pic_timing_in_all_ols_flag", "One picture timing message serves all output layer sets."};
inline constexpr Element general_du_hrd_params_present_flag{"general_du_hrd_params_present_flag",
                                                            "The buffer model can work on parts of an access unit."};
inline constexpr Element tick_divisor_minus2{"tick_divisor_minus2", "Sub-ticks in a clock tick, minus 2."};
inline constexpr Element bit_rate_scale{"bit_rate_scale", "Bit rates are in units of 2 to the power of 6 plus this."};
inline constexpr Element cpb_size_scale{"cpb_size_scale",
                                        "Buffer sizes are in units of 2 to the power of 4 plus this."};
inline constexpr Element cpb_size_du_scale{"cpb_size_du_scale", "Scales the buffer sizes for decoding units."};
inline constexpr Element hrd_cpb_cnt_minus1{"hrd_cpb_cnt_minus1", "Delivery schedules, minus 1."};
inline constexpr Element ols_timing_hrd_parameters{"ols_timing_hrd_parameters",
                                                   "Picture rate and delivery schedules by sublayer."};
inline constexpr Element fixed_pic_rate_general_flag{"fixed_pic_rate_general_flag",
                                                     "The picture rate is constant across sequences."};
inline constexpr Element fixed_pic_rate_within_cvs_flag{"fixed_pic_rate_within_cvs_flag",
                                                        "The picture rate is constant within a sequence."};
inline constexpr Element elemental_duration_in_tc_minus1{"elemental_duration_in_tc_minus1",
                                                         "Clock ticks between pictures, minus 1."};
inline constexpr Element low_delay_hrd_flag{"low_delay_hrd_flag", "A large picture may arrive after its removal time."};

} // namespace codeclens::vvc::el
