#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::vvc::el {

inline constexpr Element sh_subpic_id{"sh_subpic_id", "The subpicture that holds the slice."};
inline constexpr Element sh_slice_address{"sh_slice_address",
                                          "The slice's index in its subpicture, or its first tile."};
inline constexpr Element sh_extra_bit{"sh_extra_bit", "Reserved; ignored."};
inline constexpr Element sh_num_tiles_in_slice_minus1{"sh_num_tiles_in_slice_minus1", "Tiles in the slice, minus 1."};
inline constexpr Element sh_alf_enabled_flag{"sh_alf_enabled_flag", "The adaptive loop filter is on."};
inline constexpr Element sh_num_alf_aps_ids_luma{"sh_num_alf_aps_ids_luma", "How many APSs offer luma filters."};
inline constexpr Element sh_alf_aps_id_luma{"sh_alf_aps_id_luma", "An APS with luma filters."};
inline constexpr Element sh_alf_cb_enabled_flag{"sh_alf_cb_enabled_flag", "The adaptive loop filter is on for Cb."};
inline constexpr Element sh_alf_cr_enabled_flag{"sh_alf_cr_enabled_flag", "The adaptive loop filter is on for Cr."};
inline constexpr Element sh_alf_aps_id_chroma{"sh_alf_aps_id_chroma", "The APS with the chroma filters."};
inline constexpr Element sh_alf_cc_cb_enabled_flag{"sh_alf_cc_cb_enabled_flag",
                                                   "The cross-component filter is on for Cb."};
inline constexpr Element sh_alf_cc_cr_enabled_flag{"sh_alf_cc_cr_enabled_flag",
                                                   "The cross-component filter is on for Cr."};
inline constexpr Element sh_alf_cc_cb_aps_id{"sh_alf_cc_cb_aps_id", "The APS with the cross-component filters for Cb."};
inline constexpr Element sh_alf_cc_cr_aps_id{"sh_alf_cc_cr_aps_id", "The APS with the cross-component filters for Cr."};
inline constexpr Element sh_lmcs_used_flag{"sh_lmcs_used_flag", "The slice uses luma mapping."};
inline constexpr Element sh_explicit_scaling_list_used_flag{"sh_explicit_scaling_list_used_flag",
                                                            "The slice uses scaling lists."};
inline constexpr Element sh_num_ref_idx_active_override_flag{"sh_num_ref_idx_active_override_flag",
                                                             "The slice says how many entries are active."};
inline constexpr Element sh_num_ref_idx_active_minus1{"sh_num_ref_idx_active_minus1",
                                                      "Entries of the list that blocks can use, minus 1."};
inline constexpr Element NumRefIdxActive{"NumRefIdxActive", "Entries of the list that blocks can use."};
inline constexpr Element sh_collocated_from_l0_flag{"sh_collocated_from_l0_flag",
                                                    "The collocated picture is in list 0."};
inline constexpr Element sh_collocated_ref_idx{"sh_collocated_ref_idx", "The collocated picture's index in its list."};
inline constexpr Element sh_cabac_init_flag{"sh_cabac_init_flag", "The P and B context tables are swapped."};
inline constexpr Element sh_qp_delta{"sh_qp_delta", "The slice's QP, less that of the PPS."};
inline constexpr Element SliceQpY{"SliceQpY", "The luma QP that the slice starts with."};
inline constexpr Element sh_cb_qp_offset{"sh_cb_qp_offset", "Added to the PPS's QP offset for Cb."};
inline constexpr Element sh_cr_qp_offset{"sh_cr_qp_offset", "Added to the PPS's QP offset for Cr."};
inline constexpr Element sh_joint_cbcr_qp_offset{"sh_joint_cbcr_qp_offset",
                                                 "Added to the PPS's QP offset for joint chroma residuals."};
inline constexpr Element sh_cu_chroma_qp_offset_enabled_flag{"sh_cu_chroma_qp_offset_enabled_flag",
                                                             "Blocks may choose chroma QP offsets."};
inline constexpr Element sh_sao_luma_used_flag{"sh_sao_luma_used_flag", "Sample adaptive offset is on for luma."};
inline constexpr Element sh_sao_chroma_used_flag{"sh_sao_chroma_used_flag", "Sample adaptive offset is on for chroma."};
inline constexpr Element sh_deblocking_params_present_flag{"sh_deblocking_params_present_flag",
                                                           "The slice has its own deblocking parameters."};
inline constexpr Element sh_deblocking_filter_disabled_flag{"sh_deblocking_filter_disabled_flag", "Deblocking is off."};
inline constexpr Element sh_luma_beta_offset_div2{
    "sh_luma_beta_offset_div2", "Half the offset to the threshold that decides on deblocking for luma."};
inline constexpr Element sh_luma_tc_offset_div2{"sh_luma_tc_offset_div2",
                                                "Half the offset to the limit on what deblocking changes for luma."};
inline constexpr Element sh_cb_beta_offset_div2{"sh_cb_beta_offset_div2",
                                                "Half the offset to the threshold that decides on deblocking for Cb."};
inline constexpr Element sh_cb_tc_offset_div2{"sh_cb_tc_offset_div2",
                                              "Half the offset to the limit on what deblocking changes for Cb."};
inline constexpr Element sh_cr_beta_offset_div2{"sh_cr_beta_offset_div2",
                                                "Half the offset to the threshold that decides on deblocking for Cr."};
inline constexpr Element sh_cr_tc_offset_div2{"sh_cr_tc_offset_div2",
                                              "Half the offset to the limit on what deblocking changes for Cr."};
inline constexpr Element sh_dep_quant_used_flag{"sh_dep_quant_used_flag", "The slice uses dependent quantisation."};
inline constexpr Element sh_sign_data_hiding_used_flag{"sh_sign_data_hiding_used_flag",
                                                       "The slice hides signs in the parity of levels."};
inline constexpr Element sh_ts_residual_coding_disabled_flag{"sh_ts_residual_coding_disabled_flag",
                                                             "Transform skip blocks use the ordinary residual syntax."};
inline constexpr Element sh_ts_residual_coding_rice_idx_minus1{"sh_ts_residual_coding_rice_idx_minus1",
                                                               "The Rice parameter for transform skip, minus 1."};
inline constexpr Element sh_reverse_last_sig_coeff_flag{"sh_reverse_last_sig_coeff_flag",
                                                        "Last positions count from the far corner."};
inline constexpr Element NumEntryPoints{"NumEntryPoints", "Tiles and wavefront rows after the first."};
inline constexpr Element sh_entry_offset_len_minus1{"sh_entry_offset_len_minus1",
                                                    "Bits in each entry point offset, minus 1."};
inline constexpr Element sh_entry_point_offset_minus1{"sh_entry_point_offset_minus1",
                                                      "Bytes in the tile or wavefront row, minus 1."};
inline constexpr Element slice_header{"slice_header", "The slice's place, type, references and tools."};
inline constexpr Element sh_picture_header_in_slice_header_flag{
    "sh_picture_header_in_slice_header_flag", "The picture header follows, and the picture is this one slice."};
inline constexpr std::array<std::string_view, 3> kShSliceTypeNames{"B", "P", "I"};
inline constexpr Element sh_slice_type{"sh_slice_type", "The kinds of prediction that blocks may use.",
                                       kShSliceTypeNames};
inline constexpr Element sh_no_output_of_prior_pics_flag{
    "sh_no_output_of_prior_pics_flag", "If a sequence starts here, pictures that still wait for output are dropped."};
inline constexpr Element sh_slice_header_extension_length{"sh_slice_header_extension_length", "Extension bytes."};
inline constexpr Element sh_slice_header_extension_data_byte{"sh_slice_header_extension_data_byte",
                                                             "Data of a later version of the standard; ignored."};

} // namespace codeclens::vvc::el
