#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::hevc::el {

inline constexpr Element buffering_period{"buffering_period",
                                          "Starts the model of the coded picture buffer, or lets a decoder join it."};
inline constexpr Element bp_seq_parameter_set_id{"bp_seq_parameter_set_id", "The SPS that describes the buffer."};
inline constexpr Element irap_cpb_params_present_flag{"irap_cpb_params_present_flag",
                                                      "There are other delays for where leading pictures are dropped."};
inline constexpr Element cpb_delay_offset{"cpb_delay_offset",
                                          "Ticks by which later pictures are then removed earlier."};
inline constexpr Element dpb_delay_offset{"dpb_delay_offset", "Ticks by which this picture is then output earlier."};
inline constexpr Element concatenation_flag{"concatenation_flag", "The stream was spliced here."};
inline constexpr Element au_cpb_removal_delay_delta_minus1{
    "au_cpb_removal_delay_delta_minus1", "At a splice, ticks since the last picture that cannot be dropped, minus 1."};
inline constexpr Element pic_timing{"pic_timing", "When the picture is decoded and output, and how it is shown."};
inline constexpr std::array<std::string_view, 13> kPicStructNames{"frame",
                                                                  "top field",
                                                                  "bottom field",
                                                                  "top, bottom",
                                                                  "bottom, top",
                                                                  "top, bottom, top",
                                                                  "bottom, top, bottom",
                                                                  "frame twice",
                                                                  "frame three times",
                                                                  "top field after its pair",
                                                                  "bottom field after its pair",
                                                                  "top field before its pair",
                                                                  "bottom field before its pair"};
inline constexpr Element pic_struct{"pic_struct", "How the picture is shown as frames or fields.", kPicStructNames};
inline constexpr std::array<std::string_view, 3> kSourceScanTypeNames{"interlaced", "progressive", "unknown"};
inline constexpr Element source_scan_type{"source_scan_type", "How the source was scanned.", kSourceScanTypeNames};
inline constexpr Element duplicate_flag{"duplicate_flag", "The picture repeats an earlier one."};
inline constexpr Element au_cpb_removal_delay_minus1{
    "au_cpb_removal_delay_minus1", "Ticks from the start of the buffering period to the picture's removal, minus 1."};
inline constexpr Element pic_dpb_output_delay{"pic_dpb_output_delay",
                                              "Ticks from the picture's removal to its output."};
inline constexpr Element pic_dpb_output_du_delay{"pic_dpb_output_du_delay",
                                                 "Sub-ticks from the removal of its last decoding unit to its output."};
inline constexpr Element num_decoding_units_minus1{"num_decoding_units_minus1",
                                                   "Parts of the picture that are removed one by one, minus 1."};
inline constexpr Element du_common_cpb_removal_delay_flag{"du_common_cpb_removal_delay_flag",
                                                          "They are removed at equal intervals."};
inline constexpr Element du_common_cpb_removal_delay_increment_minus1{"du_common_cpb_removal_delay_increment_minus1",
                                                                      "That interval in sub-ticks, minus 1."};
inline constexpr Element num_nalus_in_du_minus1{"num_nalus_in_du_minus1", "NAL units in the decoding unit, minus 1."};
inline constexpr Element du_cpb_removal_delay_increment_minus1{
    "du_cpb_removal_delay_increment_minus1", "Sub-ticks from its removal to that of the next, minus 1."};
inline constexpr Element decoding_unit_info{"decoding_unit_info",
                                            "When a part of a picture is removed from the buffer."};
inline constexpr Element decoding_unit_idx{"decoding_unit_idx", "The part's place in the picture."};
inline constexpr Element du_spt_cpb_removal_delay_increment{
    "du_spt_cpb_removal_delay_increment", "Sub-ticks from its removal to that of the picture's last part."};
inline constexpr Element dpb_output_du_delay_present_flag{"dpb_output_du_delay_present_flag",
                                                          "An output delay follows."};
inline constexpr Element pic_spt_dpb_output_du_delay{
    "pic_spt_dpb_output_du_delay", "Sub-ticks from the removal of the last part to the picture's output."};
inline constexpr Element time_code{"time_code", "The picture's time of recording or display."};
inline constexpr Element num_clock_ts{"num_clock_ts", "Time stamps that may follow."};
inline constexpr Element clock_timestamp_flag{"clock_timestamp_flag", "This time stamp is there."};
inline constexpr Element units_field_based_flag{"units_field_based_flag",
                                                "A count stands for two clock ticks, not one."};
inline constexpr std::array<std::string_view, 7> kCountingTypeNames{
    "none, without offset",    "none",          "single zeros", "single greatest counts",
    "0 and 1 in most minutes", "single counts", "any counts"};
inline constexpr Element counting_type{"counting_type", "Which counts are skipped, to keep up with the clock.",
                                       kCountingTypeNames};
inline constexpr Element full_timestamp_flag{"full_timestamp_flag", "Seconds, minutes and hours all follow."};
inline constexpr Element discontinuity_flag{"discontinuity_flag", "The time does not follow on from the stamp before."};
inline constexpr Element cnt_dropped_flag{"cnt_dropped_flag", "Counts have been skipped just before."};
inline constexpr Element n_frames{"n_frames", "The count within the second."};
inline constexpr Element seconds_flag{"seconds_flag", "The seconds follow."};
inline constexpr Element seconds_value{"seconds_value", "Seconds."};
inline constexpr Element minutes_flag{"minutes_flag", "The minutes follow."};
inline constexpr Element minutes_value{"minutes_value", "Minutes."};
inline constexpr Element hours_flag{"hours_flag", "The hours follow."};
inline constexpr Element hours_value{"hours_value", "Hours."};
inline constexpr Element time_offset_length{"time_offset_length", "Bits in the offset."};
inline constexpr Element time_offset_value{"time_offset_value", "Time units to add."};
inline constexpr Element nal_initial_cpb_removal_delay{
    "nal_initial_cpb_removal_delay", "How long the picture waits in the buffer for all units, at 90 kHz."};
inline constexpr Element nal_initial_cpb_removal_offset{
    "nal_initial_cpb_removal_offset", "How much longer the period's other pictures may wait there, at 90 kHz."};
inline constexpr Element nal_initial_alt_cpb_removal_delay{
    "nal_initial_alt_cpb_removal_delay", "The delay where leading pictures are dropped, or for decoding units."};
inline constexpr Element nal_initial_alt_cpb_removal_offset{"nal_initial_alt_cpb_removal_offset",
                                                            "The offset that goes with the alternative delay."};
inline constexpr Element vcl_initial_cpb_removal_delay{
    "vcl_initial_cpb_removal_delay", "How long the picture waits in the buffer for slices, at 90 kHz."};
inline constexpr Element vcl_initial_cpb_removal_offset{
    "vcl_initial_cpb_removal_offset", "How much longer the period's other pictures may wait there, at 90 kHz."};
inline constexpr Element vcl_initial_alt_cpb_removal_delay{
    "vcl_initial_alt_cpb_removal_delay", "The delay where leading pictures are dropped, or for decoding units."};
inline constexpr Element vcl_initial_alt_cpb_removal_offset{"vcl_initial_alt_cpb_removal_offset",
                                                            "The offset that goes with the alternative delay."};

} // namespace codeclens::hevc::el
