#pragma once

#include "decoder/core/code_points.h"
#include "decoder/core/syntax.h"

namespace codeclens::el {

inline constexpr Element vui_aspect_ratio_constant_flag{"vui_aspect_ratio_constant_flag",
                                                        "The sample aspect ratio holds for the whole sequence."};
inline constexpr Element vui_aspect_ratio_idc{
    "vui_aspect_ratio_idc", "The shape of a sample; 255 means that it is spelled out.", kAspectRatioNames};
inline constexpr Element vui_sar_width{"vui_sar_width", "Relative width of a sample."};
inline constexpr Element vui_sar_height{"vui_sar_height", "Relative height of a sample."};
inline constexpr Element vui_parameters{"vui_parameters", "How to show the pictures."};
inline constexpr Element vui_progressive_source_flag{"vui_progressive_source_flag",
                                                     "The source was scanned progressively."};
inline constexpr Element vui_interlaced_source_flag{"vui_interlaced_source_flag", "The source was interlaced."};
inline constexpr Element vui_non_packed_constraint_flag{"vui_non_packed_constraint_flag",
                                                        "No picture packs two views."};
inline constexpr Element vui_non_projected_constraint_flag{"vui_non_projected_constraint_flag",
                                                           "No picture is a projection of 360-degree video."};
inline constexpr Element vui_aspect_ratio_info_present_flag{"vui_aspect_ratio_info_present_flag",
                                                            "The sample aspect ratio follows."};
inline constexpr Element vui_overscan_info_present_flag{"vui_overscan_info_present_flag",
                                                        "Advice on overscan follows."};
inline constexpr Element vui_overscan_appropriate_flag{"vui_overscan_appropriate_flag",
                                                       "A display may cut off the picture's edges."};
inline constexpr Element vui_colour_description_present_flag{"vui_colour_description_present_flag",
                                                             "The colour space follows."};
inline constexpr Element vui_colour_primaries{"vui_colour_primaries", "The colour primaries and white point.",
                                              kColourPrimariesNames};
inline constexpr Element vui_transfer_characteristics{"vui_transfer_characteristics",
                                                      "The curve between light and sample values.", kTransferNames};
inline constexpr Element vui_matrix_coeffs{"vui_matrix_coeffs", "The matrix from RGB to luma and chroma.",
                                           kMatrixNames};
inline constexpr Element vui_full_range_flag{"vui_full_range_flag",
                                             "Samples use the whole range, with no footroom or headroom."};
inline constexpr Element vui_chroma_loc_info_present_flag{"vui_chroma_loc_info_present_flag",
                                                          "The position of chroma samples follows."};
inline constexpr Element vui_chroma_sample_loc_type_frame{
    "vui_chroma_sample_loc_type_frame", "Where chroma samples lie among luma samples.", kChromaLocationNames};
inline constexpr Element vui_chroma_sample_loc_type_top_field{
    "vui_chroma_sample_loc_type_top_field", "Where chroma samples lie in a top field.", kChromaLocationNames};
inline constexpr Element vui_chroma_sample_loc_type_bottom_field{
    "vui_chroma_sample_loc_type_bottom_field", "Where chroma samples lie in a bottom field.", kChromaLocationNames};

} // namespace codeclens::el
