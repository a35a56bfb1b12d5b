#pragma once

#include "decoder/core/syntax.h"
#include "decoder/core/value_names.h"

namespace codeclens::vvc::el {

inline constexpr auto kAlfClipNames = std::to_array<std::string_view>({"not clipped", "1/8", "1/32", "1/128"});
inline constexpr Element alf_luma_clip_flag{"alf_luma_clip_flag", "The luma filters clip their sample differences."};
inline constexpr Element alf_luma_num_filters_signalled_minus1{"alf_luma_num_filters_signalled_minus1",
                                                               "Distinct luma filters, minus 1."};
inline constexpr Element alf_luma_coeff_delta_idx{"alf_luma_coeff_delta_idx",
                                                  "Which of the luma filters this class of blocks uses."};
inline constexpr Element alf_luma_coeff_abs{"alf_luma_coeff_abs", "A luma coefficient's magnitude, in 1/128."};
inline constexpr Element alf_luma_coeff_sign{"alf_luma_coeff_sign", "The sign of the coefficient.", kSignNames};
inline constexpr Element alf_luma_clip_idx{
    "alf_luma_clip_idx", "The share of the sample range at which the tap's differences are clipped.", kAlfClipNames};
inline constexpr Element alf_chroma_clip_flag{"alf_chroma_clip_flag",
                                              "The chroma filters clip their sample differences."};
inline constexpr Element alf_chroma_num_alt_filters_minus1{"alf_chroma_num_alt_filters_minus1",
                                                           "Chroma filters that a CTU can choose from, minus 1."};
inline constexpr Element alf_chroma_coeff_abs{"alf_chroma_coeff_abs", "A chroma coefficient's magnitude, in 1/128."};
inline constexpr Element alf_chroma_coeff_sign{"alf_chroma_coeff_sign", "The sign of the coefficient.", kSignNames};
inline constexpr Element alf_chroma_clip_idx{
    "alf_chroma_clip_idx", "The share of the sample range at which the tap's differences are clipped.", kAlfClipNames};
inline constexpr Element alf_data{"alf_data", "Coefficients of the adaptive loop filter."};
inline constexpr Element alf_luma_filter_signal_flag{"alf_luma_filter_signal_flag", "Luma filters follow."};
inline constexpr Element alf_chroma_filter_signal_flag{"alf_chroma_filter_signal_flag", "Chroma filters follow."};
inline constexpr Element alf_cc_cb_filter_signal_flag{"alf_cc_cb_filter_signal_flag",
                                                      "Cross-component filters for Cb follow."};
inline constexpr Element alf_cc_cr_filter_signal_flag{"alf_cc_cr_filter_signal_flag",
                                                      "Cross-component filters for Cr follow."};
inline constexpr Element alf_cc_cb_filters_signalled_minus1{"alf_cc_cb_filters_signalled_minus1",
                                                            "Cross-component filters for Cb, minus 1."};
inline constexpr Element alf_cc_cb_mapped_coeff_abs{"alf_cc_cb_mapped_coeff_abs",
                                                    "0, or 1 plus the log2 of the coefficient's magnitude."};
inline constexpr Element alf_cc_cb_coeff_sign{"alf_cc_cb_coeff_sign", "The sign of the coefficient.", kSignNames};
inline constexpr Element alf_cc_cr_filters_signalled_minus1{"alf_cc_cr_filters_signalled_minus1",
                                                            "Cross-component filters for Cr, minus 1."};
inline constexpr Element alf_cc_cr_mapped_coeff_abs{"alf_cc_cr_mapped_coeff_abs",
                                                    "0, or 1 plus the log2 of the coefficient's magnitude."};
inline constexpr Element alf_cc_cr_coeff_sign{"alf_cc_cr_coeff_sign", "The sign of the coefficient.", kSignNames};
inline constexpr Element adaptation_parameter_set_rbsp{"adaptation_parameter_set_rbsp",
                                                       "Filters or tables that several pictures can share."};
inline constexpr std::array<std::string_view, 3> kApsParamsTypeNames{"ALF_APS", "LMCS_APS", "SCALING_APS"};
inline constexpr Element aps_params_type{"aps_params_type", "What the APS holds.", kApsParamsTypeNames};
inline constexpr Element aps_reserved_data{"aps_reserved_data", "An APS of a reserved type; ignored."};
inline constexpr Element aps_adaptation_parameter_set_id{"aps_adaptation_parameter_set_id",
                                                         "The number by which headers name this APS, within its type."};
inline constexpr Element aps_chroma_present_flag{"aps_chroma_present_flag", "The APS may have data for chroma."};
inline constexpr Element aps_extension_flag{"aps_extension_flag", "Extension data follows."};
inline constexpr Element aps_extension_data_flag{"aps_extension_data_flag",
                                                 "Data of a later version of the standard; ignored."};
inline constexpr Element lmcs_data{"lmcs_data", "The luma mapping, in 16 straight pieces."};
inline constexpr Element lmcs_min_bin_idx{"lmcs_min_bin_idx", "The first piece that is in use."};
inline constexpr Element lmcs_delta_max_bin_idx{"lmcs_delta_max_bin_idx", "15 minus the last piece that is in use."};
inline constexpr Element lmcs_delta_cw_prec_minus1{"lmcs_delta_cw_prec_minus1",
                                                   "Bits in each lmcs_delta_abs_cw, minus 1."};
inline constexpr Element lmcs_delta_abs_cw{"lmcs_delta_abs_cw", "How many code values the piece gains or loses."};
inline constexpr Element lmcs_delta_sign_cw_flag{"lmcs_delta_sign_cw_flag",
                                                 "The piece loses code values, rather than gaining them."};
inline constexpr Element lmcs_delta_abs_crs{"lmcs_delta_abs_crs",
                                            "The size of the correction to chroma residual scaling."};
inline constexpr Element lmcs_delta_sign_crs_flag{"lmcs_delta_sign_crs_flag",
                                                  "The correction to chroma residual scaling is negative."};
inline constexpr Element scaling_list_pred_id_delta{"scaling_list_pred_id_delta",
                                                    "How many matrices back its source is; 0 is flat 16."};
inline constexpr Element scaling_list_dc_coef{"scaling_list_dc_coef", "The DC factor, less its prediction."};
inline constexpr Element scaling_list_delta_coef{"scaling_list_delta_coef",
                                                 "The step from the previous factor's correction."};
inline constexpr Element scaling_list_data{"scaling_list_data", "Quantiser step factors by frequency, in 28 matrices."};
inline constexpr Element scaling_list_copy_mode_flag{"scaling_list_copy_mode_flag", "The matrix is a copy of another."};
inline constexpr Element scaling_list_pred_mode_flag{"scaling_list_pred_mode_flag",
                                                     "The matrix is predicted from another."};

} // namespace codeclens::vvc::el
