#pragma once

#include "decoder/core/code_points.h"
#include "decoder/core/syntax.h"

namespace codeclens::hevc::el {

inline constexpr Element seq_parameter_set_rbsp{"seq_parameter_set_rbsp", "What the pictures of a sequence share."};
inline constexpr Element sps_video_parameter_set_id{"sps_video_parameter_set_id", "The VPS that it belongs to."};
inline constexpr Element sps_seq_parameter_set_id{"sps_seq_parameter_set_id", "The id by which a PPS names this SPS."};
inline constexpr Element chroma_format_idc{"chroma_format_idc", "How chroma is subsampled.", kChromaFormatNames};
inline constexpr Element separate_colour_plane_flag{
    "separate_colour_plane_flag", "The three planes are coded apart, each like a monochrome picture."};
inline constexpr Element pic_width_in_luma_samples{"pic_width_in_luma_samples", "The coded width."};
inline constexpr Element pic_height_in_luma_samples{"pic_height_in_luma_samples", "The coded height."};
inline constexpr Element conformance_window_flag{"conformance_window_flag", "The output is cropped."};
inline constexpr Element conf_win_left_offset{"conf_win_left_offset", "Chroma columns to crop at the left."};
inline constexpr Element conf_win_right_offset{"conf_win_right_offset", "Chroma columns to crop at the right."};
inline constexpr Element conf_win_top_offset{"conf_win_top_offset", "Chroma rows to crop at the top."};
inline constexpr Element conf_win_bottom_offset{"conf_win_bottom_offset", "Chroma rows to crop at the bottom."};
inline constexpr Element bit_depth_luma_minus8{"bit_depth_luma_minus8", "Bits in a luma sample, minus 8."};
inline constexpr Element bit_depth_chroma_minus8{"bit_depth_chroma_minus8", "Bits in a chroma sample, minus 8."};
inline constexpr Element log2_max_pic_order_cnt_lsb_minus4{"log2_max_pic_order_cnt_lsb_minus4",
                                                           "Bits of the POC that a slice carries, minus 4."};
inline constexpr Element log2_min_luma_coding_block_size_minus3{"log2_min_luma_coding_block_size_minus3",
                                                                "Log2 of the smallest coding unit's side, minus 3."};
inline constexpr Element log2_diff_max_min_luma_coding_block_size{
    "log2_diff_max_min_luma_coding_block_size", "Quadtree levels from a CTU down to the smallest coding unit."};
inline constexpr Element CtbSizeY{"CtbSizeY", "The side of a CTU, in luma samples."};
inline constexpr Element log2_min_luma_transform_block_size_minus2{"log2_min_luma_transform_block_size_minus2",
                                                                   "Log2 of the smallest transform's side, minus 2."};
inline constexpr Element log2_diff_max_min_luma_transform_block_size{
    "log2_diff_max_min_luma_transform_block_size", "Quadtree levels from the largest transform down to the smallest."};
inline constexpr Element max_transform_hierarchy_depth_inter{"max_transform_hierarchy_depth_inter",
                                                             "How often an inter coding unit's residual may be split."};
inline constexpr Element max_transform_hierarchy_depth_intra{"max_transform_hierarchy_depth_intra",
                                                             "How often an intra coding unit's residual may be split."};
inline constexpr Element scaling_list_enabled_flag{"scaling_list_enabled_flag",
                                                   "The quantiser's step varies with frequency."};
inline constexpr Element sps_scaling_list_data_present_flag{"sps_scaling_list_data_present_flag",
                                                            "Scaling matrices follow; else the default ones apply."};
inline constexpr Element amp_enabled_flag{"amp_enabled_flag",
                                          "A coding unit may be cut into a quarter and three quarters."};
inline constexpr Element sample_adaptive_offset_enabled_flag{"sample_adaptive_offset_enabled_flag",
                                                             "Slices may use the sample adaptive offset filter."};
inline constexpr Element pcm_enabled_flag{"pcm_enabled_flag", "Coding units may carry raw samples."};
inline constexpr Element pcm_sample_bit_depth_luma_minus1{"pcm_sample_bit_depth_luma_minus1",
                                                          "Bits in a raw luma sample, minus 1."};
inline constexpr Element pcm_sample_bit_depth_chroma_minus1{"pcm_sample_bit_depth_chroma_minus1",
                                                            "Bits in a raw chroma sample, minus 1."};
inline constexpr Element log2_min_pcm_luma_coding_block_size_minus3{"log2_min_pcm_luma_coding_block_size_minus3",
                                                                    "Log2 of the smallest raw block's side, minus 3."};
inline constexpr Element log2_diff_max_min_pcm_luma_coding_block_size{
    "log2_diff_max_min_pcm_luma_coding_block_size", "Quadtree levels from the largest raw block down to the smallest."};
inline constexpr Element pcm_loop_filter_disabled_flag{"pcm_loop_filter_disabled_flag",
                                                       "The loop filters leave raw samples alone."};
inline constexpr Element num_short_term_ref_pic_sets{"num_short_term_ref_pic_sets",
                                                     "Reference picture sets that slices can choose from."};
inline constexpr Element long_term_ref_pics_present_flag{"long_term_ref_pics_present_flag",
                                                         "Slices may name long-term references."};
inline constexpr Element num_long_term_ref_pics_sps{"num_long_term_ref_pics_sps",
                                                    "Long-term references that slices can choose from."};
inline constexpr Element lt_ref_pic_poc_lsb_sps{"lt_ref_pic_poc_lsb_sps",
                                                "The low bits of the long-term reference's POC."};
inline constexpr Element used_by_curr_pic_lt_sps_flag{"used_by_curr_pic_lt_sps_flag",
                                                      "A picture that chooses it may predict from it."};
inline constexpr Element sps_temporal_mvp_enabled_flag{"sps_temporal_mvp_enabled_flag",
                                                       "Motion may be predicted from an earlier picture's."};
inline constexpr Element strong_intra_smoothing_enabled_flag{
    "strong_intra_smoothing_enabled_flag", "Flat references of 32x32 intra blocks are replaced by a ramp."};
inline constexpr Element vui_parameters_present_flag{"vui_parameters_present_flag",
                                                     "Advice on showing the pictures follows."};
inline constexpr Element transform_skip_rotation_enabled_flag{
    "transform_skip_rotation_enabled_flag", "Untransformed 4x4 intra residuals are turned by 180 degrees."};
inline constexpr Element transform_skip_context_enabled_flag{
    "transform_skip_context_enabled_flag", "Untransformed residuals have a significance context of their own."};
inline constexpr Element implicit_rdpcm_enabled_flag{
    "implicit_rdpcm_enabled_flag", "Untransformed intra residuals are differences along the prediction's direction."};
inline constexpr Element explicit_rdpcm_enabled_flag{
    "explicit_rdpcm_enabled_flag", "Untransformed inter residuals may be differences along rows or columns."};
inline constexpr Element extended_precision_processing_flag{"extended_precision_processing_flag",
                                                            "Coefficients and interpolation may exceed 16 bits."};
inline constexpr Element intra_smoothing_disabled_flag{"intra_smoothing_disabled_flag",
                                                       "Intra reference samples are never filtered."};
inline constexpr Element high_precision_offsets_enabled_flag{
    "high_precision_offsets_enabled_flag", "Prediction offsets are coded at the bit depth, not at 8 bits."};
inline constexpr Element persistent_rice_adaptation_enabled_flag{
    "persistent_rice_adaptation_enabled_flag", "The Rice parameter starts from the statistics of earlier blocks."};
inline constexpr Element cabac_bypass_alignment_enabled_flag{
    "cabac_bypass_alignment_enabled_flag", "The arithmetic decoder is aligned before runs of bypass bins."};
inline constexpr Element sps_sub_layer_ordering_info_present_flag{"sps_sub_layer_ordering_info_present_flag",
                                                                  "Each sub-layer has buffer limits of its own."};
inline constexpr Element sps_max_dec_pic_buffering_minus1{
    "sps_max_dec_pic_buffering_minus1", "Pictures that the decoded picture buffer must hold, minus 1."};
inline constexpr Element sps_max_num_reorder_pics{"sps_max_num_reorder_pics",
                                                  "The most pictures decoded before a picture and output after it."};
inline constexpr Element sps_max_latency_increase_plus1{"sps_max_latency_increase_plus1",
                                                        "Limits how long a picture waits for output; 0 is no limit."};
inline constexpr Element sps_max_sub_layers_minus1{"sps_max_sub_layers_minus1", "Temporal sub-layers, minus 1."};
inline constexpr Element sps_temporal_id_nesting_flag{"sps_temporal_id_nesting_flag",
                                                      "Decoding can switch up to a higher sub-layer at any picture."};
inline constexpr Element sps_extension_present_flag{"sps_extension_present_flag", "Extension flags follow."};
inline constexpr Element sps_range_extension_flag{"sps_range_extension_flag",
                                                  "The switches of the range extensions follow."};
inline constexpr Element sps_multilayer_extension_flag{"sps_multilayer_extension_flag",
                                                       "An extension for layered streams follows."};
inline constexpr Element sps_3d_extension_flag{"sps_3d_extension_flag", "An extension for depth maps follows."};
inline constexpr Element sps_scc_extension_flag{"sps_scc_extension_flag",
                                                "The switches of the screen content tools follow."};
inline constexpr Element sps_extension_4bits{"sps_extension_4bits",
                                             "Extensions of a later version of the standard follow."};
inline constexpr Element sps_extension_data_flag{"sps_extension_data_flag", "Extensions that are not interpreted."};
inline constexpr Element sps_range_extension{"sps_range_extension", "Tools for high bit depths and full chroma."};

} // namespace codeclens::hevc::el
