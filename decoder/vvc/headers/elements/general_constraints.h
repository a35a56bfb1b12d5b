#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::vvc::el {

inline constexpr Element gci_intra_only_constraint_flag{"gci_intra_only_constraint_flag", "All slices are intra."};
inline constexpr Element gci_all_layers_independent_constraint_flag{"gci_all_layers_independent_constraint_flag",
                                                                    "No layer predicts from another."};
inline constexpr Element gci_one_au_only_constraint_flag{"gci_one_au_only_constraint_flag",
                                                         "There is only one access unit."};
inline constexpr auto kMaxBitDepthNames = std::to_array<std::string_view>(
    {"16 bits", "15 bits", "14 bits", "13 bits", "12 bits", "11 bits", "10 bits", "9 bits", "8 bits"});
inline constexpr Element gci_sixteen_minus_max_bitdepth_constraint_idc{
    "gci_sixteen_minus_max_bitdepth_constraint_idc", "16 minus the greatest bit depth.", kMaxBitDepthNames};
inline constexpr auto kMaxChromaFormatNames = std::to_array<std::string_view>({"4:4:4", "4:2:2", "4:2:0", "4:0:0"});
inline constexpr Element gci_three_minus_max_chroma_format_constraint_idc{
    "gci_three_minus_max_chroma_format_constraint_idc", "3 minus the greatest chroma format.", kMaxChromaFormatNames};
inline constexpr Element gci_no_mixed_nalu_types_in_pic_constraint_flag{
    "gci_no_mixed_nalu_types_in_pic_constraint_flag", "The stream does without mixed unit types in a picture."};
inline constexpr Element gci_no_trail_constraint_flag{"gci_no_trail_constraint_flag",
                                                      "The stream does without trailing pictures."};
inline constexpr Element gci_no_stsa_constraint_flag{"gci_no_stsa_constraint_flag",
                                                     "The stream does without STSA pictures."};
inline constexpr Element gci_no_rasl_constraint_flag{"gci_no_rasl_constraint_flag",
                                                     "The stream does without RASL pictures."};
inline constexpr Element gci_no_radl_constraint_flag{"gci_no_radl_constraint_flag",
                                                     "The stream does without RADL pictures."};
inline constexpr Element gci_no_idr_constraint_flag{"gci_no_idr_constraint_flag",
                                                    "The stream does without IDR pictures."};
inline constexpr Element gci_no_cra_constraint_flag{"gci_no_cra_constraint_flag",
                                                    "The stream does without CRA pictures."};
inline constexpr Element gci_no_gdr_constraint_flag{"gci_no_gdr_constraint_flag",
                                                    "The stream does without GDR pictures."};
inline constexpr Element gci_no_aps_constraint_flag{"gci_no_aps_constraint_flag",
                                                    "The stream does without adaptation parameter sets."};
inline constexpr Element gci_no_idr_rpl_constraint_flag{"gci_no_idr_rpl_constraint_flag",
                                                        "The stream does without reference lists in IDR pictures."};
inline constexpr Element gci_one_tile_per_pic_constraint_flag{"gci_one_tile_per_pic_constraint_flag",
                                                              "Each picture is one tile."};
inline constexpr Element gci_pic_header_in_slice_header_constraint_flag{
    "gci_pic_header_in_slice_header_constraint_flag", "Picture headers are inside slice headers."};
inline constexpr Element gci_one_slice_per_pic_constraint_flag{"gci_one_slice_per_pic_constraint_flag",
                                                               "Each picture is one slice."};
inline constexpr Element gci_no_rectangular_slice_constraint_flag{"gci_no_rectangular_slice_constraint_flag",
                                                                  "The stream does without rectangular slices."};
inline constexpr Element gci_one_slice_per_subpic_constraint_flag{"gci_one_slice_per_subpic_constraint_flag",
                                                                  "Each subpicture is one slice."};
inline constexpr Element gci_no_subpic_info_constraint_flag{"gci_no_subpic_info_constraint_flag",
                                                            "The stream does without subpictures."};
inline constexpr auto kMaxCtuSizeNames = std::to_array<std::string_view>({"no limit", "128", "64", "32"});
inline constexpr Element gci_three_minus_max_log2_ctu_size_constraint_idc{
    "gci_three_minus_max_log2_ctu_size_constraint_idc", "How many halvings the largest CTU is below 256.",
    kMaxCtuSizeNames};
inline constexpr Element gci_no_partition_constraints_override_constraint_flag{
    "gci_no_partition_constraints_override_constraint_flag",
    "The stream does without partition limits in picture headers."};
inline constexpr Element gci_no_mtt_constraint_flag{"gci_no_mtt_constraint_flag",
                                                    "The stream does without binary and ternary splits."};
inline constexpr Element gci_no_qtbtt_dual_tree_intra_constraint_flag{"gci_no_qtbtt_dual_tree_intra_constraint_flag",
                                                                      "The stream does without dual trees."};
inline constexpr Element gci_no_palette_constraint_flag{"gci_no_palette_constraint_flag",
                                                        "The stream does without palette mode."};
inline constexpr Element gci_no_ibc_constraint_flag{"gci_no_ibc_constraint_flag",
                                                    "The stream does without intra block copy."};
inline constexpr Element gci_no_isp_constraint_flag{"gci_no_isp_constraint_flag",
                                                    "The stream does without intra subpartitions."};
inline constexpr Element gci_no_mrl_constraint_flag{"gci_no_mrl_constraint_flag",
                                                    "The stream does without multiple reference lines."};
inline constexpr Element gci_no_mip_constraint_flag{"gci_no_mip_constraint_flag",
                                                    "The stream does without matrix intra prediction."};
inline constexpr Element gci_no_cclm_constraint_flag{"gci_no_cclm_constraint_flag",
                                                     "The stream does without cross-component prediction."};
inline constexpr Element gci_no_ref_pic_resampling_constraint_flag{
    "gci_no_ref_pic_resampling_constraint_flag", "The stream does without reference picture resampling."};
inline constexpr Element gci_no_res_change_in_clvs_constraint_flag{
    "gci_no_res_change_in_clvs_constraint_flag", "The stream does without size changes within a sequence."};
inline constexpr Element gci_no_weighted_prediction_constraint_flag{"gci_no_weighted_prediction_constraint_flag",
                                                                    "The stream does without weighted prediction."};
inline constexpr Element gci_no_ref_wraparound_constraint_flag{"gci_no_ref_wraparound_constraint_flag",
                                                               "The stream does without wraparound prediction."};
inline constexpr Element gci_no_temporal_mvp_constraint_flag{"gci_no_temporal_mvp_constraint_flag",
                                                             "The stream does without temporal motion prediction."};
inline constexpr Element gci_no_sbtmvp_constraint_flag{"gci_no_sbtmvp_constraint_flag",
                                                       "The stream does without subblock temporal motion prediction."};
inline constexpr Element gci_no_amvr_constraint_flag{"gci_no_amvr_constraint_flag",
                                                     "The stream does without adaptive vector resolution."};
inline constexpr Element gci_no_bdof_constraint_flag{"gci_no_bdof_constraint_flag",
                                                     "The stream does without bi-directional optical flow."};
inline constexpr Element gci_no_smvd_constraint_flag{"gci_no_smvd_constraint_flag",
                                                     "The stream does without symmetric vector differences."};
inline constexpr Element gci_no_dmvr_constraint_flag{"gci_no_dmvr_constraint_flag",
                                                     "The stream does without decoder-side vector refinement."};
inline constexpr Element gci_no_mmvd_constraint_flag{"gci_no_mmvd_constraint_flag",
                                                     "The stream does without merge with vector differences."};
inline constexpr Element gci_no_affine_motion_constraint_flag{"gci_no_affine_motion_constraint_flag",
                                                              "The stream does without affine motion."};
inline constexpr Element gci_no_prof_constraint_flag{
    "gci_no_prof_constraint_flag", "The stream does without optical flow refinement of affine blocks."};
inline constexpr Element gci_no_bcw_constraint_flag{"gci_no_bcw_constraint_flag",
                                                    "The stream does without block-level bi-prediction weights."};
inline constexpr Element gci_no_ciip_constraint_flag{"gci_no_ciip_constraint_flag",
                                                     "The stream does without combined inter and intra prediction."};
inline constexpr Element gci_no_gpm_constraint_flag{"gci_no_gpm_constraint_flag",
                                                    "The stream does without geometric partitions."};
inline constexpr Element gci_no_luma_transform_size_64_constraint_flag{"gci_no_luma_transform_size_64_constraint_flag",
                                                                       "The stream does without 64-point transforms."};
inline constexpr Element gci_no_transform_skip_constraint_flag{"gci_no_transform_skip_constraint_flag",
                                                               "The stream does without transform skip."};
inline constexpr Element gci_no_bdpcm_constraint_flag{"gci_no_bdpcm_constraint_flag",
                                                      "The stream does without block DPCM."};
inline constexpr Element gci_no_mts_constraint_flag{"gci_no_mts_constraint_flag",
                                                    "The stream does without multiple transform selection."};
inline constexpr Element gci_no_lfnst_constraint_flag{"gci_no_lfnst_constraint_flag",
                                                      "The stream does without the secondary transform."};
inline constexpr Element gci_no_joint_cbcr_constraint_flag{"gci_no_joint_cbcr_constraint_flag",
                                                           "The stream does without joint chroma residuals."};
inline constexpr Element gci_no_sbt_constraint_flag{"gci_no_sbt_constraint_flag",
                                                    "The stream does without subblock transforms."};
inline constexpr Element gci_no_act_constraint_flag{"gci_no_act_constraint_flag",
                                                    "The stream does without the adaptive colour transform."};
inline constexpr Element gci_no_explicit_scaling_list_constraint_flag{"gci_no_explicit_scaling_list_constraint_flag",
                                                                      "The stream does without scaling lists."};
inline constexpr Element gci_no_dep_quant_constraint_flag{"gci_no_dep_quant_constraint_flag",
                                                          "The stream does without dependent quantisation."};
inline constexpr Element gci_no_sign_data_hiding_constraint_flag{"gci_no_sign_data_hiding_constraint_flag",
                                                                 "The stream does without sign hiding."};
inline constexpr Element gci_no_cu_qp_delta_constraint_flag{"gci_no_cu_qp_delta_constraint_flag",
                                                            "The stream does without block-level QP changes."};
inline constexpr Element gci_no_chroma_qp_offset_constraint_flag{
    "gci_no_chroma_qp_offset_constraint_flag", "The stream does without block-level chroma QP offsets."};
inline constexpr Element gci_no_sao_constraint_flag{"gci_no_sao_constraint_flag",
                                                    "The stream does without sample adaptive offset."};
inline constexpr Element gci_no_alf_constraint_flag{"gci_no_alf_constraint_flag",
                                                    "The stream does without the adaptive loop filter."};
inline constexpr Element gci_no_ccalf_constraint_flag{"gci_no_ccalf_constraint_flag",
                                                      "The stream does without the cross-component loop filter."};
inline constexpr Element gci_no_lmcs_constraint_flag{"gci_no_lmcs_constraint_flag",
                                                     "The stream does without luma mapping with chroma scaling."};
inline constexpr Element gci_no_ladf_constraint_flag{"gci_no_ladf_constraint_flag",
                                                     "The stream does without luma-adaptive deblocking."};
inline constexpr Element gci_no_virtual_boundaries_constraint_flag{"gci_no_virtual_boundaries_constraint_flag",
                                                                   "The stream does without virtual boundaries."};
inline constexpr Element gci_all_rap_pictures_constraint_flag{"gci_all_rap_pictures_constraint_flag",
                                                              "All pictures are random access points."};
inline constexpr Element gci_no_extended_precision_processing_constraint_flag{
    "gci_no_extended_precision_processing_constraint_flag", "The stream does without extended precision."};
inline constexpr Element gci_no_ts_residual_coding_rice_constraint_flag{
    "gci_no_ts_residual_coding_rice_constraint_flag",
    "The stream does without explicit Rice parameters for transform skip."};
inline constexpr Element gci_no_rrc_rice_extension_constraint_flag{
    "gci_no_rrc_rice_extension_constraint_flag", "The stream does without the extended Rice derivation."};
inline constexpr Element gci_no_persistent_rice_adaptation_constraint_flag{
    "gci_no_persistent_rice_adaptation_constraint_flag", "The stream does without persistent Rice adaptation."};
inline constexpr Element gci_no_reverse_last_sig_coeff_constraint_flag{
    "gci_no_reverse_last_sig_coeff_constraint_flag", "The stream does without reversed last positions."};
inline constexpr Element general_constraints_info{"general_constraints_info",
                                                  "Tools that the stream promises not to use."};
inline constexpr Element gci_present_flag{"gci_present_flag", "The constraints follow."};
inline constexpr Element gci_num_additional_bits{"gci_num_additional_bits", "How many more constraint bits follow."};
inline constexpr Element gci_reserved_bit{"gci_reserved_bit", "Reserved; ignored."};
inline constexpr Element gci_alignment_zero_bit{"gci_alignment_zero_bit", "Padding."};

} // namespace codeclens::vvc::el
