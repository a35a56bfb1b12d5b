#pragma once

#include "decoder/core/code_points.h"
#include "decoder/core/syntax.h"

namespace codeclens::el {

inline constexpr Element fg_comp_model{"fg_comp_model", "The grain of one component."};
inline constexpr Element fg_num_intensity_intervals_minus1{"fg_num_intensity_intervals_minus1",
                                                           "Intensity intervals, minus 1."};
inline constexpr Element fg_num_model_values_minus1{"fg_num_model_values_minus1",
                                                    "Model values in each interval, minus 1."};
inline constexpr Element fg_intensity_interval_lower_bound{"fg_intensity_interval_lower_bound",
                                                           "The interval's lowest intensity."};
inline constexpr Element fg_intensity_interval_upper_bound{"fg_intensity_interval_upper_bound",
                                                           "The interval's highest intensity."};
inline constexpr Element fg_comp_model_value{"fg_comp_model_value",
                                             "By interval: the grain's strength, then its cut-offs or correlations."};
inline constexpr Element film_grain_characteristics{"film_grain_characteristics",
                                                    "Grain that a player may add after decoding."};
inline constexpr Element fg_characteristics_cancel_flag{"fg_characteristics_cancel_flag", "Ends the earlier grain."};
inline constexpr std::array<std::string_view, 2> kFgModelIdNames{"frequency filtering", "auto-regression"};
inline constexpr Element fg_model_id{"fg_model_id", "How the grain is made.", kFgModelIdNames};
inline constexpr Element fg_separate_colour_description_present_flag{"fg_separate_colour_description_present_flag",
                                                                     "The grain has its own colour space."};
inline constexpr Element fg_bit_depth_luma_minus8{"fg_bit_depth_luma_minus8", "The grain's luma bit depth, minus 8."};
inline constexpr Element fg_bit_depth_chroma_minus8{"fg_bit_depth_chroma_minus8",
                                                    "The grain's chroma bit depth, minus 8."};
inline constexpr Element fg_full_range_flag{"fg_full_range_flag", "The grain uses the whole sample range."};
inline constexpr Element fg_colour_primaries{"fg_colour_primaries", "The grain's colour primaries.",
                                             kColourPrimariesNames};
inline constexpr Element fg_transfer_characteristics{"fg_transfer_characteristics", "The grain's transfer curve.",
                                                     kTransferNames};
inline constexpr Element fg_matrix_coeffs{"fg_matrix_coeffs", "The grain's colour matrix.", kMatrixNames};
inline constexpr std::array<std::string_view, 2> kFgBlendingModeIdNames{"additive", "multiplicative"};
inline constexpr Element fg_blending_mode_id{"fg_blending_mode_id", "How grain and picture combine.",
                                             kFgBlendingModeIdNames};
inline constexpr Element fg_log2_scale_factor{"fg_log2_scale_factor", "Log2 of the divisor of the model values."};
inline constexpr Element fg_comp_model_present_flag{"fg_comp_model_present_flag", "The component has grain."};
inline constexpr Element fg_characteristics_persistence_flag{"fg_characteristics_persistence_flag",
                                                             "It holds for later pictures too."};
inline constexpr Element mastering_display_colour_volume{"mastering_display_colour_volume",
                                                         "The display on which the content was graded."};
inline constexpr Element mdcv_display_primaries_x{"mdcv_display_primaries_x", "A primary's x, in units of 0.00002."};
inline constexpr Element mdcv_display_primaries_y{"mdcv_display_primaries_y", "A primary's y, in units of 0.00002."};
inline constexpr Element mdcv_white_point_x{"mdcv_white_point_x", "The white point's x, in units of 0.00002."};
inline constexpr Element mdcv_white_point_y{"mdcv_white_point_y", "The white point's y, in units of 0.00002."};
inline constexpr Element mdcv_max_display_mastering_luminance{"mdcv_max_display_mastering_luminance",
                                                              "Peak luminance, in 0.0001 cd/m2."};
inline constexpr Element mdcv_min_display_mastering_luminance{"mdcv_min_display_mastering_luminance",
                                                              "Black level, in 0.0001 cd/m2."};
inline constexpr Element content_light_level_info{"content_light_level_info", "How bright the content gets."};
inline constexpr Element clli_max_content_light_level{"clli_max_content_light_level",
                                                      "The brightest sample, in cd/m2."};
inline constexpr Element clli_max_pic_average_light_level{"clli_max_pic_average_light_level",
                                                          "The brightest picture's mean, in cd/m2."};
inline constexpr Element alternative_transfer_characteristics{"alternative_transfer_characteristics",
                                                              "A transfer curve for players that know it."};
inline constexpr Element preferred_transfer_characteristics{"preferred_transfer_characteristics",
                                                            "The curve to use in place of the VUI's.", kTransferNames};
inline constexpr Element ambient_viewing_environment{"ambient_viewing_environment",
                                                     "The room light that the content was made for."};
inline constexpr Element ambient_illuminance{"ambient_illuminance", "Its illuminance, in 0.0001 lux."};
inline constexpr Element ambient_light_x{"ambient_light_x", "Its x, in units of 0.00002."};
inline constexpr Element ambient_light_y{"ambient_light_y", "Its y, in units of 0.00002."};
inline constexpr Element content_colour_volume{"content_colour_volume",
                                               "The colours and luminances that the content uses."};
inline constexpr Element ccv_cancel_flag{"ccv_cancel_flag", "Ends the earlier message."};
inline constexpr Element ccv_persistence_flag{"ccv_persistence_flag", "It holds for later pictures too."};
inline constexpr Element ccv_primaries_present_flag{"ccv_primaries_present_flag", "The primaries follow."};
inline constexpr Element ccv_min_luminance_value_present_flag{"ccv_min_luminance_value_present_flag",
                                                              "The least luminance follows."};
inline constexpr Element ccv_max_luminance_value_present_flag{"ccv_max_luminance_value_present_flag",
                                                              "The greatest luminance follows."};
inline constexpr Element ccv_avg_luminance_value_present_flag{"ccv_avg_luminance_value_present_flag",
                                                              "The mean luminance follows."};
inline constexpr Element ccv_reserved_zero_2bits{"ccv_reserved_zero_2bits", "Reserved; ignored."};
inline constexpr Element ccv_primaries_x{"ccv_primaries_x", "A primary's x, in units of 0.00002."};
inline constexpr Element ccv_primaries_y{"ccv_primaries_y", "A primary's y, in units of 0.00002."};
inline constexpr Element ccv_min_luminance_value{"ccv_min_luminance_value",
                                                 "The least normalised luminance, in units of 0.0000001."};
inline constexpr Element ccv_max_luminance_value{"ccv_max_luminance_value",
                                                 "The greatest normalised luminance, in units of 0.0000001."};
inline constexpr Element ccv_avg_luminance_value{"ccv_avg_luminance_value",
                                                 "The mean normalised luminance, in units of 0.0000001."};

} // namespace codeclens::el
