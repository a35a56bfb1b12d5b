#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::hevc::el {

inline constexpr Element pic_parameter_set_rbsp{"pic_parameter_set_rbsp",
                                                "Settings that may change from picture to picture."};
inline constexpr Element pps_pic_parameter_set_id{"pps_pic_parameter_set_id",
                                                  "The id by which a slice names this PPS."};
inline constexpr Element pps_seq_parameter_set_id{"pps_seq_parameter_set_id", "The SPS that it belongs to."};
inline constexpr Element dependent_slice_segments_enabled_flag{
    "dependent_slice_segments_enabled_flag", "A slice may be cut into segments that share one header."};
inline constexpr Element output_flag_present_flag{"output_flag_present_flag",
                                                  "Slices say whether their picture is output."};
inline constexpr Element num_extra_slice_header_bits{"num_extra_slice_header_bits",
                                                     "Reserved flags in each slice header."};
inline constexpr Element sign_data_hiding_enabled_flag{
    "sign_data_hiding_enabled_flag", "One sign in a group of coefficients may be hidden in their parity."};
inline constexpr Element cabac_init_present_flag{"cabac_init_present_flag",
                                                 "P and B slices may swap their initial probabilities."};
inline constexpr Element num_ref_idx_l0_default_active_minus1{
    "num_ref_idx_l0_default_active_minus1", "Entries of list 0, unless a slice says otherwise, minus 1."};
inline constexpr Element num_ref_idx_l1_default_active_minus1{
    "num_ref_idx_l1_default_active_minus1", "Entries of list 1, unless a slice says otherwise, minus 1."};
inline constexpr Element init_qp_minus26{"init_qp_minus26", "The QP that slices start from, minus 26."};
inline constexpr Element constrained_intra_pred_flag{"constrained_intra_pred_flag",
                                                     "Intra blocks predict from intra blocks only."};
inline constexpr Element transform_skip_enabled_flag{"transform_skip_enabled_flag",
                                                     "Small residuals may be coded without a transform."};
inline constexpr Element cu_qp_delta_enabled_flag{"cu_qp_delta_enabled_flag", "The QP may change within a slice."};
inline constexpr Element diff_cu_qp_delta_depth{
    "diff_cu_qp_delta_depth", "Quadtree levels from a CTU down to the smallest area with its own QP."};
inline constexpr Element pps_cb_qp_offset{"pps_cb_qp_offset", "Added to the QP of Cb."};
inline constexpr Element pps_cr_qp_offset{"pps_cr_qp_offset", "Added to the QP of Cr."};
inline constexpr Element pps_slice_chroma_qp_offsets_present_flag{"pps_slice_chroma_qp_offsets_present_flag",
                                                                  "Slices have chroma QP offsets too."};
inline constexpr Element weighted_pred_flag{"weighted_pred_flag", "P slices have weights for their references."};
inline constexpr Element weighted_bipred_flag{"weighted_bipred_flag", "B slices have weights for their references."};
inline constexpr Element transquant_bypass_enabled_flag{"transquant_bypass_enabled_flag",
                                                        "Coding units may be lossless."};
inline constexpr Element tiles_enabled_flag{"tiles_enabled_flag", "Pictures are cut into tiles."};
inline constexpr Element entropy_coding_sync_enabled_flag{
    "entropy_coding_sync_enabled_flag",
    "Wavefronts: a row of CTUs takes the probabilities from two CTUs into the row above."};
inline constexpr Element num_tile_columns_minus1{"num_tile_columns_minus1", "Tile columns, minus 1."};
inline constexpr Element num_tile_rows_minus1{"num_tile_rows_minus1", "Tile rows, minus 1."};
inline constexpr Element uniform_spacing_flag{"uniform_spacing_flag", "The tiles are as equal in size as they can be."};
inline constexpr Element column_width_minus1{"column_width_minus1", "The tile column's width in CTUs, minus 1."};
inline constexpr Element row_height_minus1{"row_height_minus1", "The tile row's height in CTUs, minus 1."};
inline constexpr Element loop_filter_across_tiles_enabled_flag{"loop_filter_across_tiles_enabled_flag",
                                                               "The loop filters work across the edges of tiles."};
inline constexpr Element pps_loop_filter_across_slices_enabled_flag{
    "pps_loop_filter_across_slices_enabled_flag", "The loop filters may work across the edges of slices."};
inline constexpr Element deblocking_filter_control_present_flag{"deblocking_filter_control_present_flag",
                                                                "Deblocking settings follow."};
inline constexpr Element deblocking_filter_override_enabled_flag{"deblocking_filter_override_enabled_flag",
                                                                 "Slices may have deblocking settings of their own."};
inline constexpr Element pps_deblocking_filter_disabled_flag{"pps_deblocking_filter_disabled_flag",
                                                             "Deblocking is off, unless a slice says otherwise."};
inline constexpr Element pps_beta_offset_div2{"pps_beta_offset_div2",
                                              "Half the offset to the threshold that decides where to deblock."};
inline constexpr Element pps_tc_offset_div2{"pps_tc_offset_div2",
                                            "Half the offset to the limit on how far deblocking moves a sample."};
inline constexpr Element pps_scaling_list_data_present_flag{"pps_scaling_list_data_present_flag",
                                                            "Scaling matrices follow, in place of the sequence's."};
inline constexpr Element lists_modification_present_flag{"lists_modification_present_flag",
                                                         "Slices may reorder their reference lists."};
inline constexpr Element log2_parallel_merge_level_minus2{
    "log2_parallel_merge_level_minus2",
    "Log2 of the side of an area whose blocks do not merge with each other, minus 2."};
inline constexpr Element slice_segment_header_extension_present_flag{"slice_segment_header_extension_present_flag",
                                                                     "Slice headers end in extension bytes."};
inline constexpr Element log2_max_transform_skip_block_size_minus2{
    "log2_max_transform_skip_block_size_minus2", "Log2 of the side of the largest untransformed residual, minus 2."};
inline constexpr Element cross_component_prediction_enabled_flag{
    "cross_component_prediction_enabled_flag", "Chroma residuals may be predicted from that of luma."};
inline constexpr Element chroma_qp_offset_list_enabled_flag{"chroma_qp_offset_list_enabled_flag",
                                                            "Coding units may choose chroma QP offsets from a list."};
inline constexpr Element diff_cu_chroma_qp_offset_depth{
    "diff_cu_chroma_qp_offset_depth", "Quadtree levels from a CTU down to the smallest area that chooses."};
inline constexpr Element chroma_qp_offset_list_len_minus1{"chroma_qp_offset_list_len_minus1",
                                                          "Entries of the list, minus 1."};
inline constexpr Element cb_qp_offset_list{"cb_qp_offset_list", "The entry's offset to the QP of Cb."};
inline constexpr Element cr_qp_offset_list{"cr_qp_offset_list", "The entry's offset to the QP of Cr."};
inline constexpr Element log2_sao_offset_scale_luma{"log2_sao_offset_scale_luma",
                                                    "Luma SAO offsets are shifted left by this."};
inline constexpr Element log2_sao_offset_scale_chroma{"log2_sao_offset_scale_chroma",
                                                      "Chroma SAO offsets are shifted left by this."};
inline constexpr Element pps_extension_present_flag{"pps_extension_present_flag", "Extension flags follow."};
inline constexpr Element pps_range_extension_flag{"pps_range_extension_flag",
                                                  "The switches of the range extensions follow."};
inline constexpr Element pps_multilayer_extension_flag{"pps_multilayer_extension_flag",
                                                       "An extension for layered streams follows."};
inline constexpr Element pps_3d_extension_flag{"pps_3d_extension_flag", "An extension for depth maps follows."};
inline constexpr Element pps_scc_extension_flag{"pps_scc_extension_flag",
                                                "The switches of the screen content tools follow."};
inline constexpr Element pps_extension_4bits{"pps_extension_4bits",
                                             "Extensions of a later version of the standard follow."};
inline constexpr Element pps_extension_data_flag{"pps_extension_data_flag", "Extensions that are not interpreted."};
inline constexpr Element pps_range_extension{"pps_range_extension", "Tools for high bit depths and full chroma."};

} // namespace codeclens::hevc::el
