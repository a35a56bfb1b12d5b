#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::vvc::el {

inline constexpr Element pps_conformance_window_flag{"pps_conformance_window_flag", "Cropping for output follows."};
inline constexpr Element pps_conf_win_left_offset{"pps_conf_win_left_offset",
                                                  "What output crops at the left, in chroma samples."};
inline constexpr Element pps_conf_win_right_offset{"pps_conf_win_right_offset",
                                                   "What output crops at the right, in chroma samples."};
inline constexpr Element pps_conf_win_top_offset{"pps_conf_win_top_offset",
                                                 "What output crops at the top, in chroma samples."};
inline constexpr Element pps_conf_win_bottom_offset{"pps_conf_win_bottom_offset",
                                                    "What output crops at the bottom, in chroma samples."};
inline constexpr Element pps_scaling_window_explicit_signalling_flag{
    "pps_scaling_window_explicit_signalling_flag",
    "The window that resampling aligns follows; else it is the cropped picture."};
inline constexpr Element pps_scaling_win_left_offset{"pps_scaling_win_left_offset",
                                                     "The scaling window's left margin, in chroma samples."};
inline constexpr Element pps_scaling_win_right_offset{"pps_scaling_win_right_offset",
                                                      "The scaling window's right margin, in chroma samples."};
inline constexpr Element pps_scaling_win_top_offset{"pps_scaling_win_top_offset",
                                                    "The scaling window's top margin, in chroma samples."};
inline constexpr Element pps_scaling_win_bottom_offset{"pps_scaling_win_bottom_offset",
                                                       "The scaling window's bottom margin, in chroma samples."};
inline constexpr Element pps_num_subpics_minus1{"pps_num_subpics_minus1", "Subpictures, minus 1."};
inline constexpr Element pps_subpic_id_len_minus1{"pps_subpic_id_len_minus1", "Bits in a subpicture id, minus 1."};
inline constexpr Element pps_subpic_id{"pps_subpic_id", "The id by which slices name the subpicture."};
inline constexpr Element pps_cabac_init_present_flag{"pps_cabac_init_present_flag",
                                                     "Slices may swap the P and B context tables."};
inline constexpr Element pps_num_ref_idx_default_active_minus1{
    "pps_num_ref_idx_default_active_minus1", "Active entries of the list unless a slice says otherwise, minus 1."};
inline constexpr Element pps_rpl1_idx_present_flag{"pps_rpl1_idx_present_flag",
                                                   "Headers choose list 1 apart from list 0."};
inline constexpr Element pps_weighted_pred_flag{"pps_weighted_pred_flag", "P slices use explicit weights."};
inline constexpr Element pps_weighted_bipred_flag{"pps_weighted_bipred_flag", "B slices use explicit weights."};
inline constexpr Element pps_ref_wraparound_enabled_flag{"pps_ref_wraparound_enabled_flag",
                                                         "Prediction wraps around the left and right edges."};
inline constexpr Element pps_pic_width_minus_wraparound_offset{
    "pps_pic_width_minus_wraparound_offset", "The width less the wraparound period, in smallest coding blocks."};
inline constexpr Element pps_cb_qp_offset{"pps_cb_qp_offset", "Added to the QP of Cb."};
inline constexpr Element pps_cr_qp_offset{"pps_cr_qp_offset", "Added to the QP of Cr."};
inline constexpr Element pps_joint_cbcr_qp_offset_present_flag{"pps_joint_cbcr_qp_offset_present_flag",
                                                               "Joint chroma residuals have QP offsets too."};
inline constexpr Element pps_joint_cbcr_qp_offset_value{"pps_joint_cbcr_qp_offset_value",
                                                        "Added to the QP of joint chroma residuals."};
inline constexpr Element pps_slice_chroma_qp_offsets_present_flag{"pps_slice_chroma_qp_offsets_present_flag",
                                                                  "Slices add chroma QP offsets of their own."};
inline constexpr Element pps_cu_chroma_qp_offset_list_enabled_flag{"pps_cu_chroma_qp_offset_list_enabled_flag",
                                                                   "Blocks may choose chroma QP offsets from a list."};
inline constexpr Element pps_chroma_qp_offset_list_len_minus1{"pps_chroma_qp_offset_list_len_minus1",
                                                              "Entries of the list of chroma QP offsets, minus 1."};
inline constexpr Element pps_cb_qp_offset_list{"pps_cb_qp_offset_list", "The entry's offset for Cb."};
inline constexpr Element pps_cr_qp_offset_list{"pps_cr_qp_offset_list", "The entry's offset for Cr."};
inline constexpr Element pps_joint_cbcr_qp_offset_list{"pps_joint_cbcr_qp_offset_list",
                                                       "The entry's offset for joint chroma residuals."};
inline constexpr Element pps_deblocking_filter_override_enabled_flag{
    "pps_deblocking_filter_override_enabled_flag", "Picture or slice headers may replace the deblocking parameters."};
inline constexpr Element pps_deblocking_filter_disabled_flag{"pps_deblocking_filter_disabled_flag",
                                                             "Deblocking is off, unless a header switches it on."};
inline constexpr Element pps_dbf_info_in_ph_flag{"pps_dbf_info_in_ph_flag",
                                                 "Deblocking parameters are in picture headers, not slice headers."};
inline constexpr Element pps_luma_beta_offset_div2{
    "pps_luma_beta_offset_div2", "Half the offset to the threshold that decides on deblocking for luma."};
inline constexpr Element pps_luma_tc_offset_div2{"pps_luma_tc_offset_div2",
                                                 "Half the offset to the limit on what deblocking changes for luma."};
inline constexpr Element pps_cb_beta_offset_div2{"pps_cb_beta_offset_div2",
                                                 "Half the offset to the threshold that decides on deblocking for Cb."};
inline constexpr Element pps_cb_tc_offset_div2{"pps_cb_tc_offset_div2",
                                               "Half the offset to the limit on what deblocking changes for Cb."};
inline constexpr Element pps_cr_beta_offset_div2{"pps_cr_beta_offset_div2",
                                                 "Half the offset to the threshold that decides on deblocking for Cr."};
inline constexpr Element pps_cr_tc_offset_div2{"pps_cr_tc_offset_div2",
                                               "Half the offset to the limit on what deblocking changes for Cr."};
inline constexpr Element pps_rpl_info_in_ph_flag{"pps_rpl_info_in_ph_flag",
                                                 "Reference lists are in picture headers, not slice headers."};
inline constexpr Element pps_sao_info_in_ph_flag{"pps_sao_info_in_ph_flag",
                                                 "SAO switches are in picture headers, not slice headers."};
inline constexpr Element pps_alf_info_in_ph_flag{"pps_alf_info_in_ph_flag",
                                                 "ALF switches are in picture headers, not slice headers."};
inline constexpr Element pps_wp_info_in_ph_flag{"pps_wp_info_in_ph_flag",
                                                "Weights are in picture headers, not slice headers."};
inline constexpr Element pps_qp_delta_info_in_ph_flag{"pps_qp_delta_info_in_ph_flag",
                                                      "The QP is in picture headers, not slice headers."};
inline constexpr Element pps_picture_header_extension_present_flag{"pps_picture_header_extension_present_flag",
                                                                   "Picture headers end with extension bytes."};
inline constexpr Element pps_slice_header_extension_present_flag{"pps_slice_header_extension_present_flag",
                                                                 "Slice headers have extension bytes."};
inline constexpr Element pic_parameter_set_rbsp{"pic_parameter_set_rbsp",
                                                "The size, tiles, slices and defaults of some pictures."};
inline constexpr Element pps_pic_parameter_set_id{"pps_pic_parameter_set_id",
                                                  "The number by which a picture header names this PPS."};
inline constexpr Element pps_seq_parameter_set_id{"pps_seq_parameter_set_id", "The SPS that this PPS builds on."};
inline constexpr Element pps_mixed_nalu_types_in_pic_flag{"pps_mixed_nalu_types_in_pic_flag",
                                                          "The slices of a picture have different unit types."};
inline constexpr Element pps_pic_width_in_luma_samples{"pps_pic_width_in_luma_samples", "The coded width."};
inline constexpr Element pps_pic_height_in_luma_samples{"pps_pic_height_in_luma_samples", "The coded height."};
inline constexpr Element pps_output_flag_present_flag{"pps_output_flag_present_flag",
                                                      "Picture headers say whether the picture is output."};
inline constexpr Element pps_no_pic_partition_flag{"pps_no_pic_partition_flag",
                                                   "The picture is one tile and one slice."};
inline constexpr Element pps_subpic_id_mapping_present_flag{"pps_subpic_id_mapping_present_flag",
                                                            "The subpicture ids follow."};
inline constexpr Element pps_init_qp_minus26{"pps_init_qp_minus26",
                                             "The QP that headers add their difference to, minus 26."};
inline constexpr Element pps_cu_qp_delta_enabled_flag{"pps_cu_qp_delta_enabled_flag", "Blocks may change the QP."};
inline constexpr Element pps_chroma_tool_offsets_present_flag{"pps_chroma_tool_offsets_present_flag",
                                                              "Chroma has its own QP and deblocking offsets."};
inline constexpr Element pps_deblocking_filter_control_present_flag{"pps_deblocking_filter_control_present_flag",
                                                                    "Deblocking parameters follow."};
inline constexpr Element pps_extension_flag{"pps_extension_flag", "Extension data follows."};
inline constexpr Element pps_extension_data_flag{"pps_extension_data_flag",
                                                 "Data of a later version of the standard; ignored."};

} // namespace codeclens::vvc::el
