#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::vvc::el {

inline constexpr Element sps_max_luma_transform_size_64_flag{"sps_max_luma_transform_size_64_flag",
                                                             "The largest transform has 64 points, not 32."};
inline constexpr Element sps_transform_skip_enabled_flag{"sps_transform_skip_enabled_flag",
                                                         "Residuals may be coded without a transform."};
inline constexpr Element sps_log2_transform_skip_max_size_minus2{
    "sps_log2_transform_skip_max_size_minus2", "Log2 of the largest side for transform skip, minus 2."};
inline constexpr Element sps_bdpcm_enabled_flag{"sps_bdpcm_enabled_flag", "Block DPCM may be used."};
inline constexpr Element sps_mts_enabled_flag{"sps_mts_enabled_flag", "DST-VII and DCT-VIII may be used."};
inline constexpr Element sps_explicit_mts_intra_enabled_flag{"sps_explicit_mts_intra_enabled_flag",
                                                             "Intra blocks may signal their transform."};
inline constexpr Element sps_explicit_mts_inter_enabled_flag{"sps_explicit_mts_inter_enabled_flag",
                                                             "Inter blocks may signal their transform."};
inline constexpr Element sps_lfnst_enabled_flag{"sps_lfnst_enabled_flag",
                                                "The low-frequency secondary transform may be used."};
inline constexpr Element sps_qp_table_start_minus26{"sps_qp_table_start_minus26",
                                                    "The QP of the chroma QP table's first point, minus 26."};
inline constexpr Element sps_num_points_in_qp_table_minus1{"sps_num_points_in_qp_table_minus1",
                                                           "Further points of the table, minus 1."};
inline constexpr Element sps_delta_qp_in_val_minus1{"sps_delta_qp_in_val_minus1",
                                                    "The luma QP step to the next point, minus 1."};
inline constexpr Element sps_delta_qp_diff_val{"sps_delta_qp_diff_val",
                                               "The chroma QP step, XORed with the luma step minus 1."};
inline constexpr Element sps_joint_cbcr_enabled_flag{"sps_joint_cbcr_enabled_flag",
                                                     "One residual may serve both chroma components."};
inline constexpr Element sps_same_qp_table_for_chroma_flag{"sps_same_qp_table_for_chroma_flag",
                                                           "One chroma QP table serves Cb, Cr and joint residuals."};
inline constexpr Element sps_weighted_pred_flag{"sps_weighted_pred_flag", "P slices may use explicit weights."};
inline constexpr Element sps_weighted_bipred_flag{"sps_weighted_bipred_flag", "B slices may use explicit weights."};
inline constexpr Element sps_long_term_ref_pics_flag{"sps_long_term_ref_pics_flag",
                                                     "There may be long-term reference pictures."};
inline constexpr Element sps_inter_layer_prediction_enabled_flag{"sps_inter_layer_prediction_enabled_flag",
                                                                 "Pictures may predict from other layers."};
inline constexpr Element sps_idr_rpl_present_flag{"sps_idr_rpl_present_flag", "IDR slices carry reference lists too."};
inline constexpr Element sps_rpl1_same_as_rpl0_flag{"sps_rpl1_same_as_rpl0_flag",
                                                    "The candidates for list 1 are those for list 0."};
inline constexpr Element sps_num_ref_pic_lists{"sps_num_ref_pic_lists",
                                               "Candidate lists that headers can choose from."};
inline constexpr Element sps_affine_enabled_flag{"sps_affine_enabled_flag", "Affine motion may be used."};
inline constexpr Element sps_five_minus_max_num_subblock_merge_cand{"sps_five_minus_max_num_subblock_merge_cand",
                                                                    "5 minus the length of the subblock merge list."};
inline constexpr Element sps_6param_affine_enabled_flag{"sps_6param_affine_enabled_flag",
                                                        "Affine blocks may have three control points."};
inline constexpr Element sps_affine_amvr_enabled_flag{"sps_affine_amvr_enabled_flag",
                                                      "Affine blocks may choose their vector resolution."};
inline constexpr Element sps_affine_prof_enabled_flag{"sps_affine_prof_enabled_flag",
                                                      "Optical flow may refine affine prediction."};
inline constexpr Element sps_prof_control_present_in_ph_flag{"sps_prof_control_present_in_ph_flag",
                                                             "Picture headers may switch PROF off."};
inline constexpr Element sps_ref_wraparound_enabled_flag{"sps_ref_wraparound_enabled_flag",
                                                         "Prediction may wrap around the left and right edges."};
inline constexpr Element sps_temporal_mvp_enabled_flag{"sps_temporal_mvp_enabled_flag",
                                                       "Motion may be predicted from a collocated picture."};
inline constexpr Element sps_sbtmvp_enabled_flag{"sps_sbtmvp_enabled_flag",
                                                 "Temporal motion may be taken by subblock."};
inline constexpr Element sps_amvr_enabled_flag{"sps_amvr_enabled_flag", "Blocks may choose their vector resolution."};
inline constexpr Element sps_bdof_enabled_flag{"sps_bdof_enabled_flag", "Optical flow may refine bi-prediction."};
inline constexpr Element sps_bdof_control_present_in_ph_flag{"sps_bdof_control_present_in_ph_flag",
                                                             "Picture headers may switch BDOF off."};
inline constexpr Element sps_smvd_enabled_flag{"sps_smvd_enabled_flag",
                                               "One vector difference may be mirrored into both lists."};
inline constexpr Element sps_dmvr_enabled_flag{"sps_dmvr_enabled_flag", "The decoder may refine merged vectors."};
inline constexpr Element sps_dmvr_control_present_in_ph_flag{"sps_dmvr_control_present_in_ph_flag",
                                                             "Picture headers may switch DMVR off."};
inline constexpr Element sps_mmvd_enabled_flag{"sps_mmvd_enabled_flag", "A merge candidate may get an offset."};
inline constexpr Element sps_mmvd_fullpel_only_enabled_flag{"sps_mmvd_fullpel_only_enabled_flag",
                                                            "Pictures may make merge offsets whole samples."};
inline constexpr Element sps_six_minus_max_num_merge_cand{"sps_six_minus_max_num_merge_cand",
                                                          "6 minus the length of the merge list."};
inline constexpr Element MaxNumMergeCand{"MaxNumMergeCand", "The length of the merge list."};
inline constexpr Element sps_sbt_enabled_flag{"sps_sbt_enabled_flag",
                                              "An inter block may have a residual in one part only."};
inline constexpr Element sps_bcw_enabled_flag{"sps_bcw_enabled_flag",
                                              "Blocks may weight their two predictions unequally."};
inline constexpr Element sps_ciip_enabled_flag{"sps_ciip_enabled_flag", "Inter and intra prediction may be combined."};
inline constexpr Element sps_gpm_enabled_flag{"sps_gpm_enabled_flag",
                                              "Two predictions may be blended along a slanted line."};
inline constexpr Element sps_max_num_merge_cand_minus_max_num_gpm_cand{"sps_max_num_merge_cand_minus_max_num_gpm_cand",
                                                                       "How much shorter the geometric merge list is."};
inline constexpr Element MaxNumGpmMergeCand{"MaxNumGpmMergeCand", "The length of the geometric merge list."};
inline constexpr Element sps_log2_parallel_merge_level_minus2{
    "sps_log2_parallel_merge_level_minus2", "Log2 of the region whose blocks do not merge with each other, minus 2."};
inline constexpr Element sps_isp_enabled_flag{"sps_isp_enabled_flag", "Intra blocks may be predicted in strips."};
inline constexpr Element sps_mrl_enabled_flag{"sps_mrl_enabled_flag",
                                              "Intra prediction may use a farther reference line."};
inline constexpr Element sps_mip_enabled_flag{"sps_mip_enabled_flag", "Matrix intra prediction may be used."};
inline constexpr Element sps_cclm_enabled_flag{"sps_cclm_enabled_flag", "Chroma may be predicted from luma."};
inline constexpr Element sps_chroma_horizontal_collocated_flag{
    "sps_chroma_horizontal_collocated_flag", "Prediction takes chroma samples to lie on luma columns."};
inline constexpr Element sps_chroma_vertical_collocated_flag{"sps_chroma_vertical_collocated_flag",
                                                             "Prediction takes chroma samples to lie on luma rows."};
inline constexpr Element sps_palette_enabled_flag{"sps_palette_enabled_flag", "Palette mode may be used."};
inline constexpr Element sps_act_enabled_flag{"sps_act_enabled_flag", "Residuals may be coded in YCgCo."};
inline constexpr Element sps_min_qp_prime_ts{"sps_min_qp_prime_ts",
                                             "The least QP for transform skip is 4 plus 6 times this."};
inline constexpr Element sps_ibc_enabled_flag{"sps_ibc_enabled_flag", "Blocks may be copied from the same picture."};
inline constexpr Element sps_six_minus_max_num_ibc_merge_cand{"sps_six_minus_max_num_ibc_merge_cand",
                                                              "6 minus the length of the block vector merge list."};
inline constexpr Element sps_num_ladf_intervals_minus2{"sps_num_ladf_intervals_minus2",
                                                       "Brightness intervals, minus 2."};
inline constexpr Element sps_ladf_lowest_interval_qp_offset{"sps_ladf_lowest_interval_qp_offset",
                                                            "The deblocking QP offset of the darkest interval."};
inline constexpr Element sps_ladf_qp_offset{"sps_ladf_qp_offset", "The deblocking QP offset of the next interval."};
inline constexpr Element sps_ladf_delta_threshold_minus1{"sps_ladf_delta_threshold_minus1",
                                                         "The step to that interval's lower bound, minus 1."};
inline constexpr Element sps_explicit_scaling_list_enabled_flag{"sps_explicit_scaling_list_enabled_flag",
                                                                "Scaling lists may be used."};
inline constexpr Element sps_scaling_matrix_for_lfnst_disabled_flag{
    "sps_scaling_matrix_for_lfnst_disabled_flag", "Blocks with the secondary transform ignore scaling lists."};
inline constexpr Element sps_scaling_matrix_for_alternative_colour_space_disabled_flag{
    "sps_scaling_matrix_for_alternative_colour_space_disabled_flag", "Scaling lists apply in one colour space only."};
inline constexpr Element sps_scaling_matrix_designated_colour_space_flag{
    "sps_scaling_matrix_designated_colour_space_flag",
    "Scaling lists apply in the picture's own colour space, not in YCgCo."};
inline constexpr Element sps_dep_quant_enabled_flag{"sps_dep_quant_enabled_flag",
                                                    "Dependent quantisation may be used."};
inline constexpr Element sps_sign_data_hiding_enabled_flag{"sps_sign_data_hiding_enabled_flag",
                                                           "A sign may be hidden in the parity of the levels."};
inline constexpr Element sps_sao_enabled_flag{"sps_sao_enabled_flag", "Sample adaptive offset may be used."};
inline constexpr Element sps_alf_enabled_flag{"sps_alf_enabled_flag", "The adaptive loop filter may be used."};
inline constexpr Element sps_ccalf_enabled_flag{"sps_ccalf_enabled_flag",
                                                "The cross-component loop filter may be used."};
inline constexpr Element sps_lmcs_enabled_flag{"sps_lmcs_enabled_flag",
                                               "Luma mapping with chroma scaling may be used."};
inline constexpr Element sps_ladf_enabled_flag{"sps_ladf_enabled_flag", "Deblocking strength depends on brightness."};

} // namespace codeclens::vvc::el
