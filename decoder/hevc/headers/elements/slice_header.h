#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::hevc::el {

inline constexpr Element slice_segment_header{"slice_segment_header",
                                              "Where the segment starts, and how its slice is coded."};
inline constexpr Element first_slice_segment_in_pic_flag{"first_slice_segment_in_pic_flag",
                                                         "The segment starts a picture."};
inline constexpr Element no_output_of_prior_pics_flag{"no_output_of_prior_pics_flag",
                                                      "Earlier pictures that still wait for output are dropped."};
inline constexpr Element slice_pic_parameter_set_id{"slice_pic_parameter_set_id", "The PPS that the slice uses."};
inline constexpr Element dependent_slice_segment_flag{
    "dependent_slice_segment_flag", "The segment continues a slice, with its header and its probabilities."};
inline constexpr Element slice_segment_address{"slice_segment_address",
                                               "The segment's first CTU, in the picture's raster scan."};
inline constexpr Element slice_reserved_flag{"slice_reserved_flag", "Reserved; ignored."};
inline constexpr std::array<std::string_view, 3> kSliceTypeNames{"B", "P", "I"};
inline constexpr Element slice_type{"slice_type", "The kinds of prediction that the slice may use.", kSliceTypeNames};
inline constexpr Element pic_output_flag{"pic_output_flag", "The picture is output."};
inline constexpr std::array<std::string_view, 3> kColourPlaneIdNames{"Y", "Cb", "Cr"};
inline constexpr Element colour_plane_id{"colour_plane_id", "The plane that the slice codes.", kColourPlaneIdNames};
inline constexpr Element slice_pic_order_cnt_lsb{"slice_pic_order_cnt_lsb",
                                                 "The low bits of the picture's place in output order."};
inline constexpr Element short_term_ref_pic_set_sps_flag{"short_term_ref_pic_set_sps_flag",
                                                         "The reference picture set is one of the SPS."};
inline constexpr Element short_term_ref_pic_set_idx{"short_term_ref_pic_set_idx", "Which of them."};
inline constexpr Element num_long_term_sps{"num_long_term_sps", "Long-term references that are chosen from the SPS."};
inline constexpr Element num_long_term_pics{"num_long_term_pics", "Long-term references that are spelled out."};
inline constexpr Element lt_idx_sps{"lt_idx_sps", "The long-term reference's place in the SPS."};
inline constexpr Element poc_lsb_lt{"poc_lsb_lt", "The low bits of the long-term reference's POC."};
inline constexpr Element used_by_curr_pic_lt_flag{"used_by_curr_pic_lt_flag", "The picture may predict from it."};
inline constexpr Element delta_poc_msb_present_flag{"delta_poc_msb_present_flag", "The high bits of its POC follow."};
inline constexpr Element delta_poc_msb_cycle_lt{"delta_poc_msb_cycle_lt",
                                                "Wraps of the low bits back to it, less those of the entry before."};
inline constexpr Element slice_temporal_mvp_enabled_flag{"slice_temporal_mvp_enabled_flag",
                                                         "Motion may be predicted from the collocated picture's."};
inline constexpr Element screen_content_rest{"unparsed_data",
                                             "The rest of a screen content slice, which is not interpreted."};
inline constexpr Element slice_sao_luma_flag{"slice_sao_luma_flag", "Sample adaptive offsets apply to luma."};
inline constexpr Element slice_sao_chroma_flag{"slice_sao_chroma_flag", "Sample adaptive offsets apply to chroma."};
inline constexpr Element num_ref_idx_active_override_flag{"num_ref_idx_active_override_flag",
                                                          "The slice has list lengths of its own."};
inline constexpr Element num_ref_idx_l0_active_minus1{"num_ref_idx_l0_active_minus1", "Entries of list 0, minus 1."};
inline constexpr Element num_ref_idx_l1_active_minus1{"num_ref_idx_l1_active_minus1", "Entries of list 1, minus 1."};
inline constexpr Element NumPicTotalCurr{"NumPicTotalCurr", "The pictures that this one may predict from."};
inline constexpr Element ref_pic_lists_modification{"ref_pic_lists_modification",
                                                    "Another order for the reference lists."};
inline constexpr Element ref_pic_list_modification_flag_l0{"ref_pic_list_modification_flag_l0",
                                                           "List 0 is spelled out."};
inline constexpr Element list_entry_l0{"list_entry_l0", "The entry's place in the default order of list 0."};
inline constexpr Element ref_pic_list_modification_flag_l1{"ref_pic_list_modification_flag_l1",
                                                           "List 1 is spelled out."};
inline constexpr Element list_entry_l1{"list_entry_l1", "The entry's place in the default order of list 1."};
inline constexpr Element mvd_l1_zero_flag{"mvd_l1_zero_flag",
                                          "Bi-predicted blocks code no motion difference for list 1."};
inline constexpr Element cabac_init_flag{"cabac_init_flag",
                                         "The slice starts from the probabilities of the other inter slice type."};
inline constexpr std::array<std::string_view, 2> kCollocatedFromL0FlagNames{"list 1", "list 0"};
inline constexpr Element collocated_from_l0_flag{"collocated_from_l0_flag", "The list that has the collocated picture.",
                                                 kCollocatedFromL0FlagNames};
inline constexpr Element collocated_ref_idx{"collocated_ref_idx", "The collocated picture's place in its list."};
inline constexpr Element pred_weight_table{"pred_weight_table", "Weights and offsets for each reference picture."};
inline constexpr Element five_minus_max_num_merge_cand{"five_minus_max_num_merge_cand",
                                                       "5, minus the length of the merge list."};
inline constexpr Element slice_qp_delta{"slice_qp_delta", "The slice's QP, less that of the PPS."};
inline constexpr Element SliceQpY{"SliceQpY", "The QP at the start of the slice."};
inline constexpr Element slice_cb_qp_offset{"slice_cb_qp_offset",
                                            "Added to the QP of Cb, beside the offset of the PPS."};
inline constexpr Element slice_cr_qp_offset{"slice_cr_qp_offset",
                                            "Added to the QP of Cr, beside the offset of the PPS."};
inline constexpr Element cu_chroma_qp_offset_enabled_flag{
    "cu_chroma_qp_offset_enabled_flag", "Coding units may choose chroma QP offsets from the list of the PPS."};
inline constexpr Element deblocking_filter_override_flag{"deblocking_filter_override_flag",
                                                         "The slice has deblocking settings of its own."};
inline constexpr Element slice_deblocking_filter_disabled_flag{"slice_deblocking_filter_disabled_flag",
                                                               "Deblocking is off in the slice."};
inline constexpr Element slice_beta_offset_div2{"slice_beta_offset_div2",
                                                "Half the offset to the threshold that decides where to deblock."};
inline constexpr Element slice_tc_offset_div2{"slice_tc_offset_div2",
                                              "Half the offset to the limit on how far deblocking moves a sample."};
inline constexpr Element slice_loop_filter_across_slices_enabled_flag{
    "slice_loop_filter_across_slices_enabled_flag", "The loop filters work across the slice's left and top edges."};
inline constexpr Element num_entry_point_offsets{"num_entry_point_offsets",
                                                 "Tiles or CTU rows that start in the segment, after its first."};
inline constexpr Element offset_len_minus1{"offset_len_minus1", "Bits in each offset, minus 1."};
inline constexpr Element entry_point_offset_minus1{"entry_point_offset_minus1",
                                                   "Bytes in the tile or CTU row, minus 1."};
inline constexpr Element slice_segment_header_extension_length{"slice_segment_header_extension_length",
                                                               "Extension bytes that follow."};
inline constexpr Element slice_segment_header_extension_data_byte{
    "slice_segment_header_extension_data_byte",
    "Data for layered streams or a later version of the standard; ignored."};

} // namespace codeclens::hevc::el
