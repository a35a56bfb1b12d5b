#pragma once

#include "decoder/core/code_points.h"
#include "decoder/core/syntax.h"

namespace codeclens::vvc::el {

inline constexpr Element sps_ref_pic_resampling_enabled_flag{
    "sps_ref_pic_resampling_enabled_flag", "A reference picture may have another size or scaling window."};
inline constexpr Element sps_res_change_in_clvs_allowed_flag{"sps_res_change_in_clvs_allowed_flag",
                                                             "The picture size may change within the sequence."};
inline constexpr Element sps_pic_width_max_in_luma_samples{"sps_pic_width_max_in_luma_samples",
                                                           "The greatest coded width."};
inline constexpr Element sps_pic_height_max_in_luma_samples{"sps_pic_height_max_in_luma_samples",
                                                            "The greatest coded height."};
inline constexpr Element sps_conformance_window_flag{"sps_conformance_window_flag",
                                                     "Pictures of the greatest size are cropped for output."};
inline constexpr Element sps_conf_win_left_offset{"sps_conf_win_left_offset",
                                                  "What output crops at the left, in chroma samples."};
inline constexpr Element sps_conf_win_right_offset{"sps_conf_win_right_offset",
                                                   "What output crops at the right, in chroma samples."};
inline constexpr Element sps_conf_win_top_offset{"sps_conf_win_top_offset",
                                                 "What output crops at the top, in chroma samples."};
inline constexpr Element sps_conf_win_bottom_offset{"sps_conf_win_bottom_offset",
                                                    "What output crops at the bottom, in chroma samples."};
inline constexpr Element sps_bitdepth_minus8{"sps_bitdepth_minus8", "Bits in a sample, minus 8."};
inline constexpr Element BitDepth{"BitDepth", "Bits in a sample."};
inline constexpr Element sps_entropy_coding_sync_enabled_flag{
    "sps_entropy_coding_sync_enabled_flag", "Wavefronts: each CTU row starts from the contexts of the row above."};
inline constexpr Element sps_entry_point_offsets_present_flag{
    "sps_entry_point_offsets_present_flag", "Slice headers say where tiles and wavefront rows start."};
inline constexpr Element sps_log2_max_pic_order_cnt_lsb_minus4{"sps_log2_max_pic_order_cnt_lsb_minus4",
                                                               "Low POC bits in a picture header, minus 4."};
inline constexpr Element sps_poc_msb_cycle_flag{"sps_poc_msb_cycle_flag",
                                                "Picture headers may carry the high POC bits."};
inline constexpr Element sps_poc_msb_cycle_len_minus1{"sps_poc_msb_cycle_len_minus1",
                                                      "High POC bits in a picture header, minus 1."};
inline constexpr Element sps_num_extra_ph_bytes{"sps_num_extra_ph_bytes",
                                                "Bytes of flags for reserved picture header bits."};
inline constexpr Element sps_extra_ph_bit_present_flag{"sps_extra_ph_bit_present_flag",
                                                       "Picture headers have this reserved bit."};
inline constexpr Element sps_num_extra_sh_bytes{"sps_num_extra_sh_bytes",
                                                "Bytes of flags for reserved slice header bits."};
inline constexpr Element sps_extra_sh_bit_present_flag{"sps_extra_sh_bit_present_flag",
                                                       "Slice headers have this reserved bit."};
inline constexpr Element sps_log2_min_luma_coding_block_size_minus2{
    "sps_log2_min_luma_coding_block_size_minus2", "Log2 of the smallest coding block's side, minus 2."};
inline constexpr Element sps_partition_constraints_override_enabled_flag{
    "sps_partition_constraints_override_enabled_flag", "Picture headers may replace the partition limits."};
inline constexpr Element sps_log2_diff_min_qt_min_cb_intra_slice_luma{
    "sps_log2_diff_min_qt_min_cb_intra_slice_luma",
    "Log2 of the smallest quadtree leaf over the smallest block, in intra luma trees."};
inline constexpr Element sps_max_mtt_hierarchy_depth_intra_slice_luma{
    "sps_max_mtt_hierarchy_depth_intra_slice_luma",
    "The most binary and ternary splits below a quadtree leaf, in intra luma trees."};
inline constexpr Element sps_log2_diff_max_bt_min_qt_intra_slice_luma{
    "sps_log2_diff_max_bt_min_qt_intra_slice_luma",
    "Log2 of the largest block with a binary split over the smallest quadtree leaf, in intra luma trees."};
inline constexpr Element sps_log2_diff_max_tt_min_qt_intra_slice_luma{
    "sps_log2_diff_max_tt_min_qt_intra_slice_luma",
    "Log2 of the largest block with a ternary split over the smallest quadtree leaf, in intra luma trees."};
inline constexpr Element sps_qtbtt_dual_tree_intra_flag{"sps_qtbtt_dual_tree_intra_flag",
                                                        "Intra slices split luma and chroma separately."};
inline constexpr Element sps_log2_diff_min_qt_min_cb_intra_slice_chroma{
    "sps_log2_diff_min_qt_min_cb_intra_slice_chroma",
    "Log2 of the smallest quadtree leaf over the smallest block, in intra chroma trees."};
inline constexpr Element sps_max_mtt_hierarchy_depth_intra_slice_chroma{
    "sps_max_mtt_hierarchy_depth_intra_slice_chroma",
    "The most binary and ternary splits below a quadtree leaf, in intra chroma trees."};
inline constexpr Element sps_log2_diff_max_bt_min_qt_intra_slice_chroma{
    "sps_log2_diff_max_bt_min_qt_intra_slice_chroma",
    "Log2 of the largest block with a binary split over the smallest quadtree leaf, in intra chroma trees."};
inline constexpr Element sps_log2_diff_max_tt_min_qt_intra_slice_chroma{
    "sps_log2_diff_max_tt_min_qt_intra_slice_chroma",
    "Log2 of the largest block with a ternary split over the smallest quadtree leaf, in intra chroma trees."};
inline constexpr Element sps_log2_diff_min_qt_min_cb_inter_slice{
    "sps_log2_diff_min_qt_min_cb_inter_slice",
    "Log2 of the smallest quadtree leaf over the smallest block, in inter trees."};
inline constexpr Element sps_max_mtt_hierarchy_depth_inter_slice{
    "sps_max_mtt_hierarchy_depth_inter_slice",
    "The most binary and ternary splits below a quadtree leaf, in inter trees."};
inline constexpr Element sps_log2_diff_max_bt_min_qt_inter_slice{
    "sps_log2_diff_max_bt_min_qt_inter_slice",
    "Log2 of the largest block with a binary split over the smallest quadtree leaf, in inter trees."};
inline constexpr Element sps_log2_diff_max_tt_min_qt_inter_slice{
    "sps_log2_diff_max_tt_min_qt_inter_slice",
    "Log2 of the largest block with a ternary split over the smallest quadtree leaf, in inter trees."};
inline constexpr Element sps_virtual_boundaries_enabled_flag{"sps_virtual_boundaries_enabled_flag",
                                                             "There may be lines that loop filters do not cross."};
inline constexpr Element sps_virtual_boundaries_present_flag{
    "sps_virtual_boundaries_present_flag", "The virtual boundaries are here, not in picture headers."};
inline constexpr Element sps_num_ver_virtual_boundaries{"sps_num_ver_virtual_boundaries",
                                                        "Vertical virtual boundaries."};
inline constexpr Element sps_virtual_boundary_pos_x_minus1{
    "sps_virtual_boundary_pos_x_minus1", "A vertical virtual boundary's column in units of 8 luma samples, minus 1."};
inline constexpr Element sps_num_hor_virtual_boundaries{"sps_num_hor_virtual_boundaries",
                                                        "Horizontal virtual boundaries."};
inline constexpr Element sps_virtual_boundary_pos_y_minus1{
    "sps_virtual_boundary_pos_y_minus1", "A horizontal virtual boundary's row in units of 8 luma samples, minus 1."};
inline constexpr Element sps_sublayer_cpb_params_present_flag{"sps_sublayer_cpb_params_present_flag",
                                                              "Each sublayer has its own timing."};
inline constexpr Element sps_vui_payload_size_minus1{"sps_vui_payload_size_minus1",
                                                     "Bytes of usability information, minus 1."};
inline constexpr Element sps_vui_alignment_zero_bit{"sps_vui_alignment_zero_bit", "Padding."};
inline constexpr Element vui_payload{"vui_payload", "Video usability information, with room for extensions."};
inline constexpr Element sps_range_extension{"sps_range_extension",
                                             "Version 2 tools for high bit depths and bit rates."};
inline constexpr Element sps_extended_precision_flag{"sps_extended_precision_flag",
                                                     "Coefficients may be wider than 16 bits."};
inline constexpr Element sps_ts_residual_coding_rice_present_in_sh_flag{
    "sps_ts_residual_coding_rice_present_in_sh_flag", "Slices choose the Rice parameter for transform skip."};
inline constexpr Element sps_rrc_rice_extension_flag{"sps_rrc_rice_extension_flag",
                                                     "Rice parameters are derived for large levels."};
inline constexpr Element sps_persistent_rice_adaptation_enabled_flag{
    "sps_persistent_rice_adaptation_enabled_flag", "Rice parameters start from the statistics of earlier blocks."};
inline constexpr Element sps_reverse_last_sig_coeff_enabled_flag{
    "sps_reverse_last_sig_coeff_enabled_flag", "Slices may code the last position from the far corner."};
inline constexpr Element sps_range_extension_flag{"sps_range_extension_flag", "The range extension follows."};
inline constexpr Element sps_extension_7bits{"sps_extension_7bits", "Other extension data follows, unless 0."};
inline constexpr Element sps_extension_data_flag{"sps_extension_data_flag",
                                                 "Data of a later version of the standard; ignored."};
inline constexpr Element seq_parameter_set_rbsp{"seq_parameter_set_rbsp",
                                                "The format and the coding tools of a sequence."};
inline constexpr Element sps_seq_parameter_set_id{"sps_seq_parameter_set_id",
                                                  "The number by which a PPS names this SPS."};
inline constexpr Element sps_video_parameter_set_id{"sps_video_parameter_set_id",
                                                    "The VPS that this SPS builds on; 0 is none."};
inline constexpr Element sps_max_sublayers_minus1{"sps_max_sublayers_minus1", "The most temporal sublayers, minus 1."};
inline constexpr Element sps_chroma_format_idc{"sps_chroma_format_idc", "How chroma is subsampled.",
                                               kChromaFormatNames};
inline constexpr std::array<std::string_view, 3> kSpsLog2CtuSizeMinus5Names{"32", "64", "128"};
inline constexpr Element sps_log2_ctu_size_minus5{"sps_log2_ctu_size_minus5", "Log2 of a CTU's side, minus 5.",
                                                  kSpsLog2CtuSizeMinus5Names};
inline constexpr Element CtbSizeY{"CtbSizeY", "A CTU's side, in luma samples."};
inline constexpr Element sps_ptl_dpb_hrd_params_present_flag{
    "sps_ptl_dpb_hrd_params_present_flag", "The profile, buffer sizes and timing are here, not only in the VPS."};
inline constexpr Element sps_gdr_enabled_flag{"sps_gdr_enabled_flag",
                                              "There may be gradual decoding refresh pictures."};
inline constexpr Element sps_sublayer_dpb_params_flag{"sps_sublayer_dpb_params_flag",
                                                      "Each sublayer has its own buffer sizes."};
inline constexpr Element sps_timing_hrd_params_present_flag{"sps_timing_hrd_params_present_flag",
                                                            "Timing and the buffer model follow."};
inline constexpr Element sps_field_seq_flag{"sps_field_seq_flag", "Each picture is a field."};
inline constexpr Element sps_vui_parameters_present_flag{"sps_vui_parameters_present_flag",
                                                         "Video usability information follows."};
inline constexpr Element sps_extension_flag{"sps_extension_flag", "Extension flags follow."};

} // namespace codeclens::vvc::el
