#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::hevc::el {

inline constexpr Element hrd_parameters{"hrd_parameters", "The model of a decoder's coded picture buffer."};
inline constexpr Element nal_hrd_parameters_present_flag{"nal_hrd_parameters_present_flag",
                                                         "There are schedules that count all units."};
inline constexpr Element vcl_hrd_parameters_present_flag{"vcl_hrd_parameters_present_flag",
                                                         "There are schedules that count slices and filler only."};
inline constexpr Element sub_pic_hrd_params_present_flag{"sub_pic_hrd_params_present_flag",
                                                         "The buffer model can work on parts of a picture."};
inline constexpr Element tick_divisor_minus2{"tick_divisor_minus2", "Sub-ticks in a clock tick, minus 2."};
inline constexpr Element du_cpb_removal_delay_increment_length_minus1{
    "du_cpb_removal_delay_increment_length_minus1", "Bits in the removal delay of a decoding unit, minus 1."};
inline constexpr Element sub_pic_cpb_params_in_pic_timing_sei_flag{
    "sub_pic_cpb_params_in_pic_timing_sei_flag", "Picture timing messages carry the delays of decoding units."};
inline constexpr Element dpb_output_delay_du_length_minus1{"dpb_output_delay_du_length_minus1",
                                                           "Bits in an output delay that counts sub-ticks, minus 1."};
inline constexpr Element bit_rate_scale{"bit_rate_scale", "Bit rates are in units of 2 to the power of 6 plus this."};
inline constexpr Element cpb_size_scale{"cpb_size_scale",
                                        "Buffer sizes are in units of 2 to the power of 4 plus this."};
inline constexpr Element cpb_size_du_scale{"cpb_size_du_scale", "Scales the buffer sizes for decoding units."};
inline constexpr Element initial_cpb_removal_delay_length_minus1{
    "initial_cpb_removal_delay_length_minus1", "Bits in an initial removal delay or offset, minus 1."};
inline constexpr Element au_cpb_removal_delay_length_minus1{"au_cpb_removal_delay_length_minus1",
                                                            "Bits in a picture's removal delay, minus 1."};
inline constexpr Element dpb_output_delay_length_minus1{"dpb_output_delay_length_minus1",
                                                        "Bits in a picture's output delay, minus 1."};
inline constexpr Element fixed_pic_rate_general_flag{"fixed_pic_rate_general_flag",
                                                     "The picture rate is constant across sequences."};
inline constexpr Element fixed_pic_rate_within_cvs_flag{"fixed_pic_rate_within_cvs_flag",
                                                        "The picture rate is constant within a sequence."};
inline constexpr Element elemental_duration_in_tc_minus1{"elemental_duration_in_tc_minus1",
                                                         "Clock ticks between pictures, minus 1."};
inline constexpr Element low_delay_hrd_flag{"low_delay_hrd_flag", "A large picture may arrive after its removal time."};
inline constexpr Element cpb_cnt_minus1{"cpb_cnt_minus1", "Delivery schedules, minus 1."};
inline constexpr Element sub_layer_hrd_parameters{"sub_layer_hrd_parameters", "Delivery schedules of one sub-layer."};

} // namespace codeclens::hevc::el
