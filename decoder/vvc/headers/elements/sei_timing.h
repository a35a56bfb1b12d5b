#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::vvc::el {

inline constexpr Element bp_cpb_initial_removal_delay_length_minus1{"bp_cpb_initial_removal_delay_length_minus1",
                                                                    "Bits in an initial removal delay, minus 1."};
inline constexpr Element bp_cpb_removal_delay_length_minus1{"bp_cpb_removal_delay_length_minus1",
                                                            "Bits in a removal delay, minus 1."};
inline constexpr Element bp_dpb_output_delay_length_minus1{"bp_dpb_output_delay_length_minus1",
                                                           "Bits in an output delay, minus 1."};
inline constexpr Element bp_du_hrd_params_present_flag{"bp_du_hrd_params_present_flag",
                                                       "Decoding units have timing of their own."};
inline constexpr Element bp_du_cpb_removal_delay_increment_length_minus1{
    "bp_du_cpb_removal_delay_increment_length_minus1", "Bits in a decoding unit's removal step, minus 1."};
inline constexpr Element bp_dpb_output_delay_du_length_minus1{"bp_dpb_output_delay_du_length_minus1",
                                                              "Bits in an output delay in sub-ticks, minus 1."};
inline constexpr Element bp_du_cpb_params_in_pic_timing_sei_flag{
    "bp_du_cpb_params_in_pic_timing_sei_flag", "Picture timing messages carry the removal times of decoding units."};
inline constexpr Element bp_du_dpb_params_in_pic_timing_sei_flag{
    "bp_du_dpb_params_in_pic_timing_sei_flag", "Picture timing messages carry the output delay in sub-ticks."};
inline constexpr Element pt_cpb_removal_delay_minus1{
    "pt_cpb_removal_delay_minus1", "Ticks from the buffering period's start to the picture's removal, minus 1."};
inline constexpr Element pt_sublayer_delays_present_flag{"pt_sublayer_delays_present_flag",
                                                         "The sublayer has delays of its own."};
inline constexpr Element pt_cpb_removal_delay_delta_enabled_flag{
    "pt_cpb_removal_delay_delta_enabled_flag", "The delay is given by one of the buffering period's differences."};
inline constexpr Element pt_cpb_removal_delay_delta_idx{"pt_cpb_removal_delay_delta_idx",
                                                        "Which of those differences."};
inline constexpr Element pt_num_decoding_units_minus1{"pt_num_decoding_units_minus1",
                                                      "Decoding units in the access unit, minus 1."};
inline constexpr Element pt_du_common_cpb_removal_delay_flag{"pt_du_common_cpb_removal_delay_flag",
                                                             "The decoding units are evenly spaced."};
inline constexpr Element pt_du_common_cpb_removal_delay_increment_minus1{
    "pt_du_common_cpb_removal_delay_increment_minus1", "Sub-ticks between decoding units, minus 1."};
inline constexpr Element pt_num_nalus_in_du_minus1{"pt_num_nalus_in_du_minus1",
                                                   "NAL units in the decoding unit, minus 1."};
inline constexpr Element pt_du_cpb_removal_delay_increment_minus1{"pt_du_cpb_removal_delay_increment_minus1",
                                                                  "Sub-ticks to the next decoding unit, minus 1."};
inline constexpr Element buffering_period{"buffering_period",
                                          "How full the coded picture buffer must be before decoding starts here."};
inline constexpr Element bp_nal_hrd_params_present_flag{"bp_nal_hrd_params_present_flag",
                                                        "There are delays for the schedules that count all units."};
inline constexpr Element bp_vcl_hrd_params_present_flag{
    "bp_vcl_hrd_params_present_flag", "There are delays for the schedules that count slices and filler only."};
inline constexpr Element bp_concatenation_flag{"bp_concatenation_flag",
                                               "The removal time counts from the previous picture, as after a splice."};
inline constexpr Element bp_additional_concatenation_info_present_flag{"bp_additional_concatenation_info_present_flag",
                                                                       "There is advice on where to splice."};
inline constexpr Element bp_max_initial_removal_delay_for_concatenation{
    "bp_max_initial_removal_delay_for_concatenation", "The greatest initial delay of a stream that can be spliced on."};
inline constexpr Element bp_cpb_removal_delay_delta_minus1{
    "bp_cpb_removal_delay_delta_minus1", "Ticks since the previous picture's removal after a splice, minus 1."};
inline constexpr Element bp_max_sublayers_minus1{"bp_max_sublayers_minus1",
                                                 "Sublayers that the message covers, minus 1."};
inline constexpr Element bp_cpb_removal_delay_deltas_present_flag{"bp_cpb_removal_delay_deltas_present_flag",
                                                                  "A list of removal delay differences follows."};
inline constexpr Element bp_num_cpb_removal_delay_deltas_minus1{"bp_num_cpb_removal_delay_deltas_minus1",
                                                                "Entries of that list, minus 1."};
inline constexpr Element bp_cpb_removal_delay_delta_val{"bp_cpb_removal_delay_delta_val",
                                                        "A difference between the removal delays of sublayers."};
inline constexpr Element bp_cpb_cnt_minus1{"bp_cpb_cnt_minus1", "Delivery schedules, minus 1."};
inline constexpr Element bp_sublayer_initial_cpb_removal_delay_present_flag{
    "bp_sublayer_initial_cpb_removal_delay_present_flag", "Each sublayer has its own initial delays."};
inline constexpr Element bp_nal_initial_cpb_removal_delay{"bp_nal_initial_cpb_removal_delay",
                                                          "The wait before the first removal, in 1/90000 s."};
inline constexpr Element bp_nal_initial_cpb_removal_offset{"bp_nal_initial_cpb_removal_offset",
                                                           "How much earlier later data may arrive, in 1/90000 s."};
inline constexpr Element bp_nal_initial_alt_cpb_removal_delay{
    "bp_nal_initial_alt_cpb_removal_delay", "The wait when decoding units are removed, in 1/90000 s."};
inline constexpr Element bp_nal_initial_alt_cpb_removal_offset{
    "bp_nal_initial_alt_cpb_removal_offset", "The offset when decoding units are removed, in 1/90000 s."};
inline constexpr Element bp_vcl_initial_cpb_removal_delay{"bp_vcl_initial_cpb_removal_delay",
                                                          "The wait before the first removal, in 1/90000 s."};
inline constexpr Element bp_vcl_initial_cpb_removal_offset{"bp_vcl_initial_cpb_removal_offset",
                                                           "How much earlier later data may arrive, in 1/90000 s."};
inline constexpr Element bp_vcl_initial_alt_cpb_removal_delay{
    "bp_vcl_initial_alt_cpb_removal_delay", "The wait when decoding units are removed, in 1/90000 s."};
inline constexpr Element bp_vcl_initial_alt_cpb_removal_offset{
    "bp_vcl_initial_alt_cpb_removal_offset", "The offset when decoding units are removed, in 1/90000 s."};
inline constexpr Element bp_sublayer_dpb_output_offsets_present_flag{"bp_sublayer_dpb_output_offsets_present_flag",
                                                                     "Lower sublayers have output offsets."};
inline constexpr Element bp_dpb_output_tid_offset{"bp_dpb_output_tid_offset",
                                                  "How much the output time shifts when this is the highest sublayer."};
inline constexpr Element bp_alt_cpb_params_present_flag{"bp_alt_cpb_params_present_flag",
                                                        "There is timing for when leading pictures are dropped."};
inline constexpr Element bp_use_alt_cpb_params_flag{"bp_use_alt_cpb_params_flag", "That timing applies."};
inline constexpr Element pic_timing{"pic_timing", "When the picture is decoded and output."};
inline constexpr Element pt_dpb_output_delay{"pt_dpb_output_delay", "Ticks from the picture's removal to its output."};
inline constexpr Element pt_cpb_alt_timing_info_present_flag{"pt_cpb_alt_timing_info_present_flag",
                                                             "Timing for when leading pictures are dropped follows."};
inline constexpr Element pt_nal_cpb_alt_initial_removal_delay_delta{"pt_nal_cpb_alt_initial_removal_delay_delta",
                                                                    "Corrects the initial removal delay."};
inline constexpr Element pt_nal_cpb_alt_initial_removal_offset_delta{"pt_nal_cpb_alt_initial_removal_offset_delta",
                                                                     "Corrects the initial removal offset."};
inline constexpr Element pt_nal_cpb_delay_offset{"pt_nal_cpb_delay_offset", "Corrects later removal times."};
inline constexpr Element pt_nal_dpb_delay_offset{"pt_nal_dpb_delay_offset",
                                                 "Corrects the output time of the random access picture."};
inline constexpr Element pt_vcl_cpb_alt_initial_removal_delay_delta{"pt_vcl_cpb_alt_initial_removal_delay_delta",
                                                                    "Corrects the initial removal delay."};
inline constexpr Element pt_vcl_cpb_alt_initial_removal_offset_delta{"pt_vcl_cpb_alt_initial_removal_offset_delta",
                                                                     "Corrects the initial removal offset."};
inline constexpr Element pt_vcl_cpb_delay_offset{"pt_vcl_cpb_delay_offset", "Corrects later removal times."};
inline constexpr Element pt_vcl_dpb_delay_offset{"pt_vcl_dpb_delay_offset",
                                                 "Corrects the output time of the random access picture."};
inline constexpr Element pt_dpb_output_du_delay{"pt_dpb_output_du_delay",
                                                "Sub-ticks from the last decoding unit's removal to the output."};
inline constexpr Element pt_delay_for_concatenation_ensured_flag{
    "pt_delay_for_concatenation_ensured_flag", "Another stream can be spliced on after this picture."};
inline constexpr Element pt_display_elemental_periods_minus1{"pt_display_elemental_periods_minus1",
                                                             "Display periods that the picture fills, minus 1."};
inline constexpr Element decoding_unit_info{"decoding_unit_info", "When a part of the access unit is decoded."};
inline constexpr Element dui_decoding_unit_idx{"dui_decoding_unit_idx",
                                               "The decoding unit's index in its access unit."};
inline constexpr Element dui_sublayer_delays_present_flag{"dui_sublayer_delays_present_flag",
                                                          "The sublayer has a delay of its own."};
inline constexpr Element dui_du_cpb_removal_delay_increment{"dui_du_cpb_removal_delay_increment",
                                                            "Sub-ticks to the removal of the last decoding unit."};
inline constexpr Element dui_dpb_output_du_delay_present_flag{"dui_dpb_output_du_delay_present_flag",
                                                              "An output delay follows."};
inline constexpr Element dui_dpb_output_du_delay{"dui_dpb_output_du_delay",
                                                 "Sub-ticks from the last decoding unit's removal to the output."};

} // namespace codeclens::vvc::el
