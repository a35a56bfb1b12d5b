#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::el {

inline constexpr Element equirectangular_projection{"equirectangular_projection",
                                                    "The pictures map a sphere by longitude and latitude."};
inline constexpr Element erp_cancel_flag{"erp_cancel_flag", "Ends the earlier message."};
inline constexpr Element erp_persistence_flag{"erp_persistence_flag", "It holds for later pictures too."};
inline constexpr Element erp_guard_band_flag{"erp_guard_band_flag", "The picture has guard bands at its sides."};
inline constexpr Element erp_reserved_zero_2bits{"erp_reserved_zero_2bits", "Reserved; ignored."};
inline constexpr std::array<std::string_view, 4> kGuardBandTypeNames{"unspecified", "enough to interpolate",
                                                                     "the neighbour, at a changing quality",
                                                                     "the neighbour, at the same quality"};
inline constexpr Element erp_guard_band_type{"erp_guard_band_type", "What the guard bands hold.", kGuardBandTypeNames};
inline constexpr Element erp_left_guard_band_width{"erp_left_guard_band_width",
                                                   "The left band's width, in luma samples."};
inline constexpr Element erp_right_guard_band_width{"erp_right_guard_band_width",
                                                    "The right band's width, in luma samples."};
inline constexpr Element generalized_cubemap_projection{"generalized_cubemap_projection",
                                                        "The pictures map a sphere onto the faces of a cube."};
inline constexpr Element gcmp_cancel_flag{"gcmp_cancel_flag", "Ends the earlier message."};
inline constexpr Element gcmp_persistence_flag{"gcmp_persistence_flag", "It holds for later pictures too."};
inline constexpr std::array<std::string_view, 6> kGcmpPackingTypeNames{
    "1x6", "2x3", "3x2", "6x1", "5x1 hemisphere", "1x5 hemisphere"};
inline constexpr Element gcmp_packing_type{"gcmp_packing_type", "Columns and rows of faces.", kGcmpPackingTypeNames};
inline constexpr std::array<std::string_view, 3> kGcmpMappingFunctionTypeNames{"plain", "equi-angular",
                                                                               "parameterised"};
inline constexpr Element gcmp_mapping_function_type{"gcmp_mapping_function_type", "How a face is sampled.",
                                                    kGcmpMappingFunctionTypeNames};
inline constexpr std::array<std::string_view, 6> kGcmpFaceIndexNames{"front", "back", "top", "bottom", "right", "left"};
inline constexpr Element gcmp_face_index{"gcmp_face_index", "The face at this position.", kGcmpFaceIndexNames};
inline constexpr std::array<std::string_view, 4> kGcmpFaceRotationNames{"0", "90", "180", "270"};
inline constexpr Element gcmp_face_rotation{"gcmp_face_rotation", "Its anticlockwise turn, in degrees.",
                                            kGcmpFaceRotationNames};
inline constexpr Element gcmp_function_coeff_u{"gcmp_function_coeff_u", "The coefficient of the horizontal mapping."};
inline constexpr Element gcmp_function_u_affected_by_v_flag{"gcmp_function_u_affected_by_v_flag",
                                                            "The horizontal mapping depends on the row."};
inline constexpr Element gcmp_function_coeff_v{"gcmp_function_coeff_v", "The coefficient of the vertical mapping."};
inline constexpr Element gcmp_function_v_affected_by_u_flag{"gcmp_function_v_affected_by_u_flag",
                                                            "The vertical mapping depends on the column."};
inline constexpr Element gcmp_guard_band_flag{"gcmp_guard_band_flag", "There are guard bands between faces."};
inline constexpr Element gcmp_guard_band_type{"gcmp_guard_band_type", "What the guard bands hold.",
                                              kGuardBandTypeNames};
inline constexpr Element gcmp_guard_band_boundary_exterior_flag{"gcmp_guard_band_boundary_exterior_flag",
                                                                "The picture's edges have guard bands too."};
inline constexpr Element gcmp_guard_band_samples_minus1{"gcmp_guard_band_samples_minus1",
                                                        "A band's width in luma samples, minus 1."};
inline constexpr Element sphere_rotation{"sphere_rotation", "How the coded sphere is turned."};
inline constexpr Element sphere_rotation_cancel_flag{"sphere_rotation_cancel_flag", "Ends the earlier message."};
inline constexpr Element sphere_rotation_persistence_flag{"sphere_rotation_persistence_flag",
                                                          "It holds for later pictures too."};
inline constexpr Element sphere_rotation_reserved_zero_6bits{"sphere_rotation_reserved_zero_6bits",
                                                             "Reserved; ignored."};
inline constexpr Element yaw_rotation{"yaw_rotation", "The yaw, in 1/65536 degrees."};
inline constexpr Element pitch_rotation{"pitch_rotation", "The pitch, in 1/65536 degrees."};
inline constexpr Element roll_rotation{"roll_rotation", "The roll, in 1/65536 degrees."};
inline constexpr Element rwp_reserved_zero_4bits{"rwp_reserved_zero_4bits", "Reserved; ignored."};
inline constexpr std::array<std::string_view, 8> kRwpTransformTypeNames{
    "as it is", "mirrored", "180", "180, mirrored", "90, mirrored", "90", "270, mirrored", "270"};
inline constexpr Element rwp_transform_type{
    "rwp_transform_type", "The region's anticlockwise turn in degrees, and whether left and right are then swapped.",
    kRwpTransformTypeNames};
inline constexpr Element rwp_guard_band_flag{"rwp_guard_band_flag", "The region has guard bands."};
inline constexpr Element rwp_proj_region_width{"rwp_proj_region_width", "The region's width in the projected picture."};
inline constexpr Element rwp_proj_region_height{"rwp_proj_region_height",
                                                "The region's height in the projected picture."};
inline constexpr Element rwp_proj_region_top{"rwp_proj_region_top", "The region's first row in the projected picture."};
inline constexpr Element rwp_proj_region_left{"rwp_proj_region_left",
                                              "The region's first column in the projected picture."};
inline constexpr Element rwp_packed_region_width{"rwp_packed_region_width",
                                                 "The region's width in the packed picture."};
inline constexpr Element rwp_packed_region_height{"rwp_packed_region_height",
                                                  "The region's height in the packed picture."};
inline constexpr Element rwp_packed_region_top{"rwp_packed_region_top",
                                               "The region's first row in the packed picture."};
inline constexpr Element rwp_packed_region_left{"rwp_packed_region_left",
                                                "The region's first column in the packed picture."};
inline constexpr Element rwp_left_guard_band_width{"rwp_left_guard_band_width", "The left band's width."};
inline constexpr Element rwp_right_guard_band_width{"rwp_right_guard_band_width", "The right band's width."};
inline constexpr Element rwp_top_guard_band_height{"rwp_top_guard_band_height", "The top band's height."};
inline constexpr Element rwp_bottom_guard_band_height{"rwp_bottom_guard_band_height", "The bottom band's height."};
inline constexpr Element rwp_guard_band_not_used_for_pred_flag{"rwp_guard_band_not_used_for_pred_flag",
                                                               "Nothing predicts from the bands."};
inline constexpr Element rwp_guard_band_type{"rwp_guard_band_type", "What the left, right, top or bottom band holds.",
                                             kGuardBandTypeNames};
inline constexpr Element rwp_guard_band_reserved_zero_3bits{"rwp_guard_band_reserved_zero_3bits", "Reserved; ignored."};
inline constexpr Element regionwise_packing{"regionwise_packing",
                                            "How regions of the projected picture were moved and resized."};
inline constexpr Element rwp_cancel_flag{"rwp_cancel_flag", "Ends the earlier message."};
inline constexpr Element rwp_persistence_flag{"rwp_persistence_flag", "It holds for later pictures too."};
inline constexpr Element rwp_constituent_picture_matching_flag{"rwp_constituent_picture_matching_flag",
                                                               "Both stereo views use these regions."};
inline constexpr Element rwp_reserved_zero_5bits{"rwp_reserved_zero_5bits", "Reserved; ignored."};
inline constexpr Element rwp_num_packed_regions{"rwp_num_packed_regions", "Regions."};
inline constexpr Element rwp_proj_picture_width{"rwp_proj_picture_width", "The projected picture's width."};
inline constexpr Element rwp_proj_picture_height{"rwp_proj_picture_height", "The projected picture's height."};
inline constexpr Element rwp_packed_picture_width{"rwp_packed_picture_width", "The packed picture's width."};
inline constexpr Element rwp_packed_picture_height{"rwp_packed_picture_height", "The packed picture's height."};
inline constexpr Element omni_viewport{"omni_viewport", "Parts of the sphere that are recommended for viewing."};
inline constexpr Element omni_viewport_id{"omni_viewport_id", "Whose recommendation it is."};
inline constexpr Element omni_viewport_cancel_flag{"omni_viewport_cancel_flag", "Ends the earlier message."};
inline constexpr Element omni_viewport_persistence_flag{"omni_viewport_persistence_flag",
                                                        "It holds for later pictures too."};
inline constexpr Element omni_viewport_cnt_minus1{"omni_viewport_cnt_minus1", "Viewports, minus 1."};
inline constexpr Element omni_viewport_azimuth_centre{"omni_viewport_azimuth_centre",
                                                      "The centre's azimuth, in 1/65536 degrees."};
inline constexpr Element omni_viewport_elevation_centre{"omni_viewport_elevation_centre",
                                                        "The centre's elevation, in 1/65536 degrees."};
inline constexpr Element omni_viewport_tilt_centre{"omni_viewport_tilt_centre", "The tilt, in 1/65536 degrees."};
inline constexpr Element omni_viewport_hor_range{"omni_viewport_hor_range",
                                                 "The horizontal extent, in 1/65536 degrees."};
inline constexpr Element omni_viewport_ver_range{"omni_viewport_ver_range", "The vertical extent, in 1/65536 degrees."};

} // namespace codeclens::el
