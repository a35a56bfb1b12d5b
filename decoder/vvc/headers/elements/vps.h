#pragma once

#include "decoder/core/code_points.h"
#include "decoder/core/syntax.h"

namespace codeclens::vvc::el {

inline constexpr Element video_parameter_set_rbsp{"video_parameter_set_rbsp",
                                                  "The layers, and the sets of them that can be decoded."};
inline constexpr Element vps_video_parameter_set_id{"vps_video_parameter_set_id",
                                                    "The number by which an SPS names this VPS."};
inline constexpr Element vps_max_layers_minus1{"vps_max_layers_minus1", "Layers, minus 1."};
inline constexpr Element vps_max_sublayers_minus1{"vps_max_sublayers_minus1",
                                                  "The most temporal sublayers in a layer, minus 1."};
inline constexpr Element vps_default_ptl_dpb_hrd_max_tid_flag{"vps_default_ptl_dpb_hrd_max_tid_flag",
                                                              "Levels, buffer sizes and timing cover all sublayers."};
inline constexpr Element vps_all_independent_layers_flag{"vps_all_independent_layers_flag",
                                                         "No layer predicts from another."};
inline constexpr Element vps_each_layer_is_an_ols_flag{"vps_each_layer_is_an_ols_flag",
                                                       "Each output layer set is a single layer."};
inline constexpr Element vps_timing_hrd_params_present_flag{"vps_timing_hrd_params_present_flag",
                                                            "Timing and the buffer model follow."};
inline constexpr Element vps_extension_flag{"vps_extension_flag", "Extension data follows."};
inline constexpr Element vps_extension_data_flag{"vps_extension_data_flag",
                                                 "Data of a later version of the standard; ignored."};
inline constexpr Element vps_layer_id{"vps_layer_id", "The layer's nuh_layer_id."};
inline constexpr Element vps_independent_layer_flag{"vps_independent_layer_flag", "The layer predicts from no other."};
inline constexpr Element vps_max_tid_ref_present_flag{"vps_max_tid_ref_present_flag",
                                                      "Limits on the sublayers that it predicts from follow."};
inline constexpr Element vps_direct_ref_layer_flag{"vps_direct_ref_layer_flag",
                                                   "The first layer predicts from the second."};
inline constexpr Element vps_max_tid_il_ref_pics_plus1{
    "vps_max_tid_il_ref_pics_plus1", "Sublayers that serve as references; 0 is random access pictures only."};
inline constexpr std::array<std::string_view, 3> kVpsOlsModeIdcNames{"the highest", "all", "as listed"};
inline constexpr Element vps_ols_mode_idc{"vps_ols_mode_idc", "Which layers of a set are output.", kVpsOlsModeIdcNames};
inline constexpr Element vps_num_output_layer_sets_minus2{"vps_num_output_layer_sets_minus2",
                                                          "Output layer sets, minus 2."};
inline constexpr Element vps_ols_output_layer_flag{"vps_ols_output_layer_flag", "The set outputs the layer."};
inline constexpr Element TotalNumOlss{"TotalNumOlss", "Output layer sets."};
inline constexpr Element vps_num_ptls_minus1{"vps_num_ptls_minus1", "Profile, tier and level structures, minus 1."};
inline constexpr Element vps_pt_present_flag{"vps_pt_present_flag", "The structure has a profile and tier of its own."};
inline constexpr Element vps_ptl_max_tid{"vps_ptl_max_tid", "The highest sublayer that the structure covers."};
inline constexpr Element vps_ptl_alignment_zero_bit{"vps_ptl_alignment_zero_bit", "Padding."};
inline constexpr Element vps_ols_ptl_idx{"vps_ols_ptl_idx", "The set's profile, tier and level structure."};
inline constexpr Element NumMultiLayerOlss{"NumMultiLayerOlss", "Output layer sets of more than one layer."};
inline constexpr Element vps_num_dpb_params_minus1{"vps_num_dpb_params_minus1", "Picture buffer structures, minus 1."};
inline constexpr Element vps_sublayer_dpb_params_present_flag{"vps_sublayer_dpb_params_present_flag",
                                                              "Each sublayer has its own buffer sizes."};
inline constexpr Element vps_dpb_max_tid{"vps_dpb_max_tid", "The highest sublayer that the buffer structure covers."};
inline constexpr Element vps_ols_dpb_pic_width{"vps_ols_dpb_pic_width", "The width of the set's picture buffers."};
inline constexpr Element vps_ols_dpb_pic_height{"vps_ols_dpb_pic_height", "The height of the set's picture buffers."};
inline constexpr Element vps_ols_dpb_chroma_format{"vps_ols_dpb_chroma_format", "The richest chroma format in the set.",
                                                   kChromaFormatNames};
inline constexpr Element vps_ols_dpb_bitdepth_minus8{"vps_ols_dpb_bitdepth_minus8",
                                                     "The greatest bit depth in the set, minus 8."};
inline constexpr Element vps_ols_dpb_params_idx{"vps_ols_dpb_params_idx", "The set's picture buffer structure."};
inline constexpr Element vps_sublayer_cpb_params_present_flag{"vps_sublayer_cpb_params_present_flag",
                                                              "Each sublayer has its own timing."};
inline constexpr Element vps_num_ols_timing_hrd_params_minus1{"vps_num_ols_timing_hrd_params_minus1",
                                                              "Timing structures, minus 1."};
inline constexpr Element vps_hrd_max_tid{"vps_hrd_max_tid", "The highest sublayer that the timing structure covers."};
inline constexpr Element vps_ols_timing_hrd_idx{"vps_ols_timing_hrd_idx", "The set's timing structure."};

} // namespace codeclens::vvc::el
