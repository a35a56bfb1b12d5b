#pragma once

#include "decoder/core/code_points.h"
#include "decoder/core/syntax.h"

namespace codeclens::hevc::el {

inline constexpr Element vui_parameters{"vui_parameters", "How to show the pictures."};
inline constexpr Element aspect_ratio_info_present_flag{"aspect_ratio_info_present_flag",
                                                        "The sample aspect ratio follows."};
inline constexpr Element aspect_ratio_idc{
    "aspect_ratio_idc", "The shape of a sample; 255 means that it is spelled out.", kAspectRatioNames};
inline constexpr Element sar_width{"sar_width", "Relative width of a sample."};
inline constexpr Element sar_height{"sar_height", "Relative height of a sample."};
inline constexpr Element overscan_info_present_flag{"overscan_info_present_flag", "Advice on overscan follows."};
inline constexpr Element overscan_appropriate_flag{"overscan_appropriate_flag",
                                                   "A display may cut off the picture's edges."};
inline constexpr Element video_signal_type_present_flag{"video_signal_type_present_flag",
                                                        "The source's system and the range of samples follow."};
inline constexpr std::array<std::string_view, 6> kVideoFormatNames{"component", "PAL", "NTSC",
                                                                   "SECAM",     "MAC", "unspecified"};
inline constexpr Element video_format{"video_format", "The television system of the source.", kVideoFormatNames};
inline constexpr Element video_full_range_flag{"video_full_range_flag",
                                               "Samples use the whole range, with no footroom or headroom."};
inline constexpr Element colour_description_present_flag{"colour_description_present_flag",
                                                         "The colour space follows."};
inline constexpr Element colour_primaries{"colour_primaries", "The colour primaries and white point.",
                                          kColourPrimariesNames};
inline constexpr Element transfer_characteristics{"transfer_characteristics",
                                                  "The curve between light and sample values.", kTransferNames};
inline constexpr Element matrix_coeffs{"matrix_coeffs", "The matrix from RGB to luma and chroma.", kMatrixNames};
inline constexpr Element chroma_loc_info_present_flag{"chroma_loc_info_present_flag",
                                                      "The position of chroma samples follows."};
inline constexpr Element chroma_sample_loc_type_top_field{
    "chroma_sample_loc_type_top_field", "Where chroma samples lie in a frame or top field.", kChromaLocationNames};
inline constexpr Element chroma_sample_loc_type_bottom_field{
    "chroma_sample_loc_type_bottom_field", "Where chroma samples lie in a bottom field.", kChromaLocationNames};
inline constexpr Element neutral_chroma_indication_flag{"neutral_chroma_indication_flag",
                                                        "All chroma samples are grey."};
inline constexpr Element field_seq_flag{"field_seq_flag", "Each picture is a field."};
inline constexpr Element frame_field_info_present_flag{"frame_field_info_present_flag",
                                                       "Picture timing messages say how to show frames and fields."};
inline constexpr Element default_display_window_flag{
    "default_display_window_flag", "A suggested area to show follows; the output is not cropped to it."};
inline constexpr Element def_disp_win_left_offset{"def_disp_win_left_offset", "Chroma columns to hide at the left."};
inline constexpr Element def_disp_win_right_offset{"def_disp_win_right_offset", "Chroma columns to hide at the right."};
inline constexpr Element def_disp_win_top_offset{"def_disp_win_top_offset", "Chroma rows to hide at the top."};
inline constexpr Element def_disp_win_bottom_offset{"def_disp_win_bottom_offset", "Chroma rows to hide at the bottom."};
inline constexpr Element vui_hrd_parameters_present_flag{"vui_hrd_parameters_present_flag",
                                                         "A model of the coded picture buffer follows."};
inline constexpr Element bitstream_restriction_flag{"bitstream_restriction_flag",
                                                    "Promises that make decoding easier follow."};
inline constexpr Element tiles_fixed_structure_flag{"tiles_fixed_structure_flag", "All pictures have the same tiles."};
inline constexpr Element motion_vectors_over_pic_boundaries_flag{"motion_vectors_over_pic_boundaries_flag",
                                                                 "Motion may point outside the picture."};
inline constexpr Element restricted_ref_pic_lists_flag{"restricted_ref_pic_lists_flag",
                                                       "All slices of a picture have the same reference lists."};
inline constexpr Element min_spatial_segmentation_idc{
    "min_spatial_segmentation_idc", "How finely pictures are cut for parallel decoding; 0 promises nothing."};
inline constexpr Element max_bytes_per_pic_denom{
    "max_bytes_per_pic_denom", "A picture is at least this many times smaller than uncoded; 0 is no limit."};
inline constexpr Element max_bits_per_min_cu_denom{
    "max_bits_per_min_cu_denom", "A coding unit is at least this many times smaller than uncoded; 0 is no limit."};
inline constexpr Element log2_max_mv_length_horizontal{"log2_max_mv_length_horizontal",
                                                       "Log2 of the longest horizontal motion, in quarter samples."};
inline constexpr Element log2_max_mv_length_vertical{"log2_max_mv_length_vertical",
                                                     "Log2 of the longest vertical motion, in quarter samples."};
inline constexpr Element vui_timing_info_present_flag{"vui_timing_info_present_flag", "The clock follows."};
inline constexpr Element vui_num_units_in_tick{"vui_num_units_in_tick", "Time units in a clock tick."};
inline constexpr Element vui_time_scale{"vui_time_scale", "Time units in a second."};
inline constexpr Element vui_poc_proportional_to_timing_flag{"vui_poc_proportional_to_timing_flag",
                                                             "A picture's POC is proportional to its output time."};
inline constexpr Element vui_num_ticks_poc_diff_one_minus1{"vui_num_ticks_poc_diff_one_minus1",
                                                           "Clock ticks in one step of the POC, minus 1."};

} // namespace codeclens::hevc::el
