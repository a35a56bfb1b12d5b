#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::vvc::el {

inline constexpr Element ph_pic_order_cnt_lsb{"ph_pic_order_cnt_lsb",
                                              "The low bits of the picture's place in output order."};
inline constexpr Element ph_recovery_poc_cnt{"ph_recovery_poc_cnt",
                                             "The POC distance to the picture at which the refresh is complete."};
inline constexpr Element ph_extra_bit{"ph_extra_bit", "Reserved; ignored."};
inline constexpr Element ph_poc_msb_cycle_present_flag{"ph_poc_msb_cycle_present_flag", "The high POC bits follow."};
inline constexpr Element ph_poc_msb_cycle_val{"ph_poc_msb_cycle_val", "The high bits of the POC."};
inline constexpr Element ph_alf_enabled_flag{"ph_alf_enabled_flag", "The adaptive loop filter is on."};
inline constexpr Element ph_num_alf_aps_ids_luma{"ph_num_alf_aps_ids_luma", "How many APSs offer luma filters."};
inline constexpr Element ph_alf_aps_id_luma{"ph_alf_aps_id_luma", "An APS with luma filters."};
inline constexpr Element ph_alf_cb_enabled_flag{"ph_alf_cb_enabled_flag", "The adaptive loop filter is on for Cb."};
inline constexpr Element ph_alf_cr_enabled_flag{"ph_alf_cr_enabled_flag", "The adaptive loop filter is on for Cr."};
inline constexpr Element ph_alf_aps_id_chroma{"ph_alf_aps_id_chroma", "The APS with the chroma filters."};
inline constexpr Element ph_alf_cc_cb_enabled_flag{"ph_alf_cc_cb_enabled_flag",
                                                   "The cross-component filter is on for Cb."};
inline constexpr Element ph_alf_cc_cr_enabled_flag{"ph_alf_cc_cr_enabled_flag",
                                                   "The cross-component filter is on for Cr."};
inline constexpr Element ph_alf_cc_cb_aps_id{"ph_alf_cc_cb_aps_id", "The APS with the cross-component filters for Cb."};
inline constexpr Element ph_alf_cc_cr_aps_id{"ph_alf_cc_cr_aps_id", "The APS with the cross-component filters for Cr."};
inline constexpr Element ph_lmcs_enabled_flag{"ph_lmcs_enabled_flag", "Slices may use luma mapping."};
inline constexpr Element ph_lmcs_aps_id{"ph_lmcs_aps_id", "The APS with the luma mapping."};
inline constexpr Element ph_chroma_residual_scale_flag{"ph_chroma_residual_scale_flag",
                                                       "Chroma residuals are scaled to match the luma mapping."};
inline constexpr Element ph_explicit_scaling_list_enabled_flag{"ph_explicit_scaling_list_enabled_flag",
                                                               "Slices may use scaling lists."};
inline constexpr Element ph_scaling_list_aps_id{"ph_scaling_list_aps_id", "The APS with the scaling lists."};
inline constexpr Element ph_virtual_boundaries_present_flag{"ph_virtual_boundaries_present_flag",
                                                            "Lines that loop filters do not cross follow."};
inline constexpr Element ph_num_ver_virtual_boundaries{"ph_num_ver_virtual_boundaries", "Vertical virtual boundaries."};
inline constexpr Element ph_virtual_boundary_pos_x_minus1{
    "ph_virtual_boundary_pos_x_minus1", "A vertical virtual boundary's column in units of 8 luma samples, minus 1."};
inline constexpr Element ph_num_hor_virtual_boundaries{"ph_num_hor_virtual_boundaries",
                                                       "Horizontal virtual boundaries."};
inline constexpr Element ph_virtual_boundary_pos_y_minus1{
    "ph_virtual_boundary_pos_y_minus1", "A horizontal virtual boundary's row in units of 8 luma samples, minus 1."};
inline constexpr Element ph_log2_diff_min_qt_min_cb_intra_slice_luma{
    "ph_log2_diff_min_qt_min_cb_intra_slice_luma",
    "Log2 of the smallest quadtree leaf over the smallest block, in intra luma trees."};
inline constexpr Element ph_max_mtt_hierarchy_depth_intra_slice_luma{
    "ph_max_mtt_hierarchy_depth_intra_slice_luma",
    "The most binary and ternary splits below a quadtree leaf, in intra luma trees."};
inline constexpr Element ph_log2_diff_max_bt_min_qt_intra_slice_luma{
    "ph_log2_diff_max_bt_min_qt_intra_slice_luma",
    "Log2 of the largest block with a binary split over the smallest quadtree leaf, in intra luma trees."};
inline constexpr Element ph_log2_diff_max_tt_min_qt_intra_slice_luma{
    "ph_log2_diff_max_tt_min_qt_intra_slice_luma",
    "Log2 of the largest block with a ternary split over the smallest quadtree leaf, in intra luma trees."};
inline constexpr Element ph_log2_diff_min_qt_min_cb_intra_slice_chroma{
    "ph_log2_diff_min_qt_min_cb_intra_slice_chroma",
    "Log2 of the smallest quadtree leaf over the smallest block, in intra chroma trees."};
inline constexpr Element ph_max_mtt_hierarchy_depth_intra_slice_chroma{
    "ph_max_mtt_hierarchy_depth_intra_slice_chroma",
    "The most binary and ternary splits below a quadtree leaf, in intra chroma trees."};
inline constexpr Element ph_log2_diff_max_bt_min_qt_intra_slice_chroma{
    "ph_log2_diff_max_bt_min_qt_intra_slice_chroma",
    "Log2 of the largest block with a binary split over the smallest quadtree leaf, in intra chroma trees."};
inline constexpr Element ph_log2_diff_max_tt_min_qt_intra_slice_chroma{
    "ph_log2_diff_max_tt_min_qt_intra_slice_chroma",
    "Log2 of the largest block with a ternary split over the smallest quadtree leaf, in intra chroma trees."};
inline constexpr Element ph_cu_qp_delta_subdiv_intra_slice{
    "ph_cu_qp_delta_subdiv_intra_slice", "How often a CTU's area is halved for QP changes, in intra slices."};
inline constexpr Element ph_cu_chroma_qp_offset_subdiv_intra_slice{
    "ph_cu_chroma_qp_offset_subdiv_intra_slice",
    "How often a CTU's area is halved for chroma QP offsets, in intra slices."};
inline constexpr Element ph_temporal_mvp_enabled_flag{"ph_temporal_mvp_enabled_flag",
                                                      "Motion may be predicted from a collocated picture."};
inline constexpr Element ph_collocated_from_l0_flag{"ph_collocated_from_l0_flag",
                                                    "The collocated picture is in list 0."};
inline constexpr Element ph_collocated_ref_idx{"ph_collocated_ref_idx", "The collocated picture's index in its list."};
inline constexpr Element MaxNumSubblockMergeCand{"MaxNumSubblockMergeCand", "The length of the subblock merge list."};
inline constexpr Element ph_log2_diff_min_qt_min_cb_inter_slice{
    "ph_log2_diff_min_qt_min_cb_inter_slice",
    "Log2 of the smallest quadtree leaf over the smallest block, in inter trees."};
inline constexpr Element ph_max_mtt_hierarchy_depth_inter_slice{
    "ph_max_mtt_hierarchy_depth_inter_slice",
    "The most binary and ternary splits below a quadtree leaf, in inter trees."};
inline constexpr Element ph_log2_diff_max_bt_min_qt_inter_slice{
    "ph_log2_diff_max_bt_min_qt_inter_slice",
    "Log2 of the largest block with a binary split over the smallest quadtree leaf, in inter trees."};
inline constexpr Element ph_log2_diff_max_tt_min_qt_inter_slice{
    "ph_log2_diff_max_tt_min_qt_inter_slice",
    "Log2 of the largest block with a ternary split over the smallest quadtree leaf, in inter trees."};
inline constexpr Element ph_cu_qp_delta_subdiv_inter_slice{
    "ph_cu_qp_delta_subdiv_inter_slice", "How often a CTU's area is halved for QP changes, in inter slices."};
inline constexpr Element ph_cu_chroma_qp_offset_subdiv_inter_slice{
    "ph_cu_chroma_qp_offset_subdiv_inter_slice",
    "How often a CTU's area is halved for chroma QP offsets, in inter slices."};
inline constexpr Element ph_mmvd_fullpel_only_flag{"ph_mmvd_fullpel_only_flag", "Merge offsets are whole samples."};
inline constexpr Element ph_mvd_l1_zero_flag{"ph_mvd_l1_zero_flag",
                                             "Bi-predicted blocks have no vector difference in list 1."};
inline constexpr Element ph_bdof_disabled_flag{"ph_bdof_disabled_flag", "Bi-directional optical flow is off."};
inline constexpr Element ph_dmvr_disabled_flag{"ph_dmvr_disabled_flag", "Decoder-side vector refinement is off."};
inline constexpr Element ph_prof_disabled_flag{"ph_prof_disabled_flag",
                                               "Optical flow refinement of affine blocks is off."};
inline constexpr Element ph_sao_luma_enabled_flag{"ph_sao_luma_enabled_flag", "Sample adaptive offset is on for luma."};
inline constexpr Element ph_sao_chroma_enabled_flag{"ph_sao_chroma_enabled_flag",
                                                    "Sample adaptive offset is on for chroma."};
inline constexpr Element ph_deblocking_params_present_flag{"ph_deblocking_params_present_flag",
                                                           "The picture has its own deblocking parameters."};
inline constexpr Element ph_deblocking_filter_disabled_flag{"ph_deblocking_filter_disabled_flag", "Deblocking is off."};
inline constexpr Element ph_luma_beta_offset_div2{
    "ph_luma_beta_offset_div2", "Half the offset to the threshold that decides on deblocking for luma."};
inline constexpr Element ph_luma_tc_offset_div2{"ph_luma_tc_offset_div2",
                                                "Half the offset to the limit on what deblocking changes for luma."};
inline constexpr Element ph_cb_beta_offset_div2{"ph_cb_beta_offset_div2",
                                                "Half the offset to the threshold that decides on deblocking for Cb."};
inline constexpr Element ph_cb_tc_offset_div2{"ph_cb_tc_offset_div2",
                                              "Half the offset to the limit on what deblocking changes for Cb."};
inline constexpr Element ph_cr_beta_offset_div2{"ph_cr_beta_offset_div2",
                                                "Half the offset to the threshold that decides on deblocking for Cr."};
inline constexpr Element ph_cr_tc_offset_div2{"ph_cr_tc_offset_div2",
                                              "Half the offset to the limit on what deblocking changes for Cr."};
inline constexpr Element picture_header_structure{"picture_header_structure", "What all slices of a picture share."};
inline constexpr Element ph_gdr_or_irap_pic_flag{"ph_gdr_or_irap_pic_flag", "Decoding can start at this picture."};
inline constexpr Element ph_non_ref_pic_flag{"ph_non_ref_pic_flag", "No picture refers to this one."};
inline constexpr Element ph_gdr_pic_flag{"ph_gdr_pic_flag", "The picture starts a gradual refresh."};
inline constexpr Element ph_inter_slice_allowed_flag{"ph_inter_slice_allowed_flag", "There may be P and B slices."};
inline constexpr Element ph_intra_slice_allowed_flag{"ph_intra_slice_allowed_flag", "There may be I slices."};
inline constexpr Element ph_pic_parameter_set_id{"ph_pic_parameter_set_id", "The picture's PPS."};
inline constexpr Element ph_pic_output_flag{"ph_pic_output_flag", "The picture is output."};
inline constexpr Element ph_partition_constraints_override_flag{"ph_partition_constraints_override_flag",
                                                                "The picture has its own partition limits."};
inline constexpr Element ph_qp_delta{"ph_qp_delta", "The picture's QP, less that of the PPS."};
inline constexpr Element ph_joint_cbcr_sign_flag{"ph_joint_cbcr_sign_flag",
                                                 "A joint residual has opposite signs in Cb and Cr."};
inline constexpr Element ph_extension_length{"ph_extension_length", "Extension bytes."};
inline constexpr Element ph_extension_data_byte{"ph_extension_data_byte",
                                                "Data of a later version of the standard; ignored."};

} // namespace codeclens::vvc::el
