#pragma once

#include "decoder/core/syntax.h"
#include "decoder/core/value_names.h"

// The syntax elements of picture and patch headers.

namespace codeclens::avs3::el {

inline constexpr auto kPictureCodingTypeNames = std::to_array<std::string_view>({"", "P", "B"});
inline constexpr auto kPictureStructureNames = std::to_array<std::string_view>({"one after the other", "interleaved"});
inline constexpr auto kPictureWeightQuantDataIndexNames =
    std::to_array<std::string_view>({"the sequence", "six band weights", "a matrix"});
inline constexpr auto kWeightQuantParamIndexNames =
    std::to_array<std::string_view>({"default", "first set with differences", "second set with differences"});
inline constexpr auto kDeblockingFilterTypeNames =
    std::to_array<std::string_view>({"camera content", "screen content"});
inline constexpr auto kEsaoLumaTypeNames = std::to_array<std::string_view>({"higher less lower ones", "higher ones"});
inline constexpr auto kCcsaoClassTypeNames = std::to_array<std::string_view>({"bands", "edges"});
inline constexpr auto kCcsaoEdgeDirectionNames =
    std::to_array<std::string_view>({"horizontal", "vertical", "135 degrees", "45 degrees"});
inline constexpr auto kCcsaoEdgeBandIndexNames =
    std::to_array<std::string_view>({"none", "two of luma", "none", "two of chroma"});
inline constexpr auto kAffineSubblockSizeFlagNames = std::to_array<std::string_view>({"4x4", "8x8"});
inline constexpr auto kPictureEpmcModelFlagNames = std::to_array<std::string_view>({"half", "double"});
inline constexpr auto kPictureUmveSetFlagNames = std::to_array<std::string_view>({"5", "8"});
inline constexpr auto kCcsaoPositionNames = std::to_array<std::string_view>(
    {"above left", "above", "above right", "left", "in place", "right", "below left", "below", "below right"});
inline constexpr auto kCcsaoThresholdNames =
    std::to_array<std::string_view>({"2", "4", "6", "8", "10", "12", "14", "16"});
inline constexpr auto kWeightModelNames =
    std::to_array<std::string_view>({"first pattern", "second pattern", "third pattern", "fourth pattern"});

// NOLINTBEGIN(readability-identifier-naming): the standard's names

// Timing and order
inline constexpr Element intra_picture_header{"intra_picture_header", "Starts a picture that needs no other."};
inline constexpr Element inter_picture_header{"inter_picture_header",
                                              "Starts a picture that is predicted from others."};
inline constexpr Element random_access_decodable_flag{"random_access_decodable_flag",
                                                      "The picture refers to none before the last sequence header."};
inline constexpr Element bbv_delay{"bbv_delay", "How long the picture waits in the bitstream buffer, in 1/90000 s."};
inline constexpr Element picture_coding_type{"picture_coding_type", "How many references a block may have.",
                                             kPictureCodingTypeNames};
inline constexpr Element time_code_flag{"time_code_flag", "A time code follows."};
inline constexpr Element time_code{"time_code", "Hours, minutes, seconds and pictures."};
inline constexpr Element decode_order_index{"decode_order_index", "Counts pictures in decode order, modulo 256."};
inline constexpr Element library_picture_index{"library_picture_index",
                                               "The number by which other streams refer to this picture."};
inline constexpr Element temporal_id{"temporal_id", "The temporal layer."};
inline constexpr Element picture_output_delay{"picture_output_delay",
                                              "How many more pictures are decoded before this one is output."};
inline constexpr Element bbv_check_times{"bbv_check_times",
                                         "How often the bitstream buffer is checked before the picture is complete."};
inline constexpr Element progressive_frame{"progressive_frame", "Both fields show the same instant.", kNoYesNames};
inline constexpr Element picture_structure{"picture_structure", "How the two fields are stored.",
                                           kPictureStructureNames};
inline constexpr Element top_field_first{"top_field_first", "The top field is shown first.", kNoYesNames};
inline constexpr Element repeat_first_field{"repeat_first_field", "A field or the frame is shown again.", kNoYesNames};
inline constexpr Element top_field_picture_flag{"top_field_picture_flag", "The picture is a top field."};
inline constexpr Element PictureOrderIndex{
    "PictureOrderIndex", "The picture's place in output order, before decode_order_index is unwrapped."};

// References
inline constexpr Element ref_pic_list_set_flag{"ref_pic_list_set_flag",
                                               "The list is one of those that the sequence header prepared."};
inline constexpr Element ref_pic_list_set_index{"ref_pic_list_set_index",
                                                "Which of the lists that the sequence header prepared is used."};
inline constexpr Element num_ref_active_override_flag{"num_ref_active_override_flag",
                                                      "The numbers of usable entries follow."};
inline constexpr Element num_ref_active_minus1{"num_ref_active_minus1", "How many entries blocks may use, less 1."};

// Quantisation
inline constexpr Element fixed_picture_qp_flag{"fixed_picture_qp_flag", "All blocks have the picture's QP."};
inline constexpr Element picture_qp{"picture_qp", "The picture's quantisation parameter."};
inline constexpr Element cu_delta_qp_flag{"cu_delta_qp_flag",
                                          "The QP changes by coding unit rather than by largest coding unit."};
inline constexpr Element cu_qp_group_size_log2_minus3{
    "cu_qp_group_size_log2_minus3", "The side of an area that shares a QP prediction, as log2 less 3."};
inline constexpr Element chroma_quant_param_disable_flag{"chroma_quant_param_disable_flag",
                                                         "Chroma has no QP offsets."};
inline constexpr Element chroma_quant_param_delta_cb{"chroma_quant_param_delta_cb", "Added to the luma QP for Cb."};
inline constexpr Element chroma_quant_param_delta_cr{"chroma_quant_param_delta_cr", "Added to the luma QP for Cr."};
inline constexpr Element picture_weight_quant_enable_flag{"picture_weight_quant_enable_flag",
                                                          "Quantisation differs by frequency in this picture."};
inline constexpr Element picture_weight_quant_data_index{
    "picture_weight_quant_data_index", "Where the weights come from.", kPictureWeightQuantDataIndexNames};
inline constexpr Element weight_quant_param_index{"weight_quant_param_index", "Where the band weights come from.",
                                                  kWeightQuantParamIndexNames};
inline constexpr Element weight_quant_model{
    "weight_quant_model", "The fixed pattern by which frequencies are assigned to the six bands.", kWeightModelNames};
inline constexpr Element weight_quant_param_delta{"weight_quant_param_delta", "Added to a band's weight."};

// Deblocking
inline constexpr Element deblocking_filter_disable_flag{"deblocking_filter_disable_flag",
                                                        "The picture is not deblocked."};
inline constexpr Element deblocking_filter_type{"deblocking_filter_type", "How edges are judged.",
                                                kDeblockingFilterTypeNames};
inline constexpr Element deblocking_filter_parameter_flag{"deblocking_filter_parameter_flag",
                                                          "Offsets to the thresholds follow."};
inline constexpr Element alpha_c_offset{"alpha_c_offset",
                                        "Added to the QP that gives the threshold for the step across an edge."};
inline constexpr Element beta_offset{"beta_offset", "Added to the QP that gives the threshold for flatness."};
inline constexpr Element picture_dbr_enable_flag{
    "picture_dbr_enable_flag",
    "Samples that deblocking changes much are adjusted, at vertical ([0]) or horizontal ([1]) edges."};
inline constexpr Element dbr_offset_minus1{"dbr_offset_minus1",
                                           "The adjustment of a lowered ([0]) or raised ([1]) sample, less 1."};
inline constexpr Element picture_alt_dbr_enable_flag{"picture_alt_dbr_enable_flag",
                                                     "Steps that deblocking leaves alone are adjusted."};
inline constexpr Element dbr_alt_offset_minus1{"dbr_alt_offset_minus1",
                                               "The adjustment of the higher ([0]) or lower ([1]) side, less 1."};
inline constexpr Element dbr_threshold_minus1{"dbr_threshold_minus1",
                                              "The change above which a sample is adjusted, less 1."};

// Sample offsets
inline constexpr Element esao_parameter_set{"esao_parameter_set", "The offsets of enhanced sample adaptive offset."};
inline constexpr Element picture_esao_enable_flag{"picture_esao_enable_flag", "The component takes enhanced offsets."};
inline constexpr Element picture_esao_lcu_control_flag{"picture_esao_lcu_control_flag",
                                                       "Each largest coding unit chooses a set, or none."};
inline constexpr Element picture_esao_set_num_minus1{"picture_esao_set_num_minus1", "The number of sets, less 1."};
inline constexpr Element esao_adaptive_param{
    "esao_adaptive_param", "For luma, the number of bands less 1; for chroma, its place in a fixed table."};
inline constexpr Element esao_luma_type{"esao_luma_type", "What is counted among the eight neighbours.",
                                        kEsaoLumaTypeNames};
inline constexpr Element esao_chroma_band_flag{"esao_chroma_band_flag", "Only a run of bands has offsets."};
inline constexpr Element esao_chroma_start_band{"esao_chroma_start_band", "The first band that has an offset."};
inline constexpr Element esao_chroma_band_length{"esao_chroma_band_length",
                                                 "The length of the run of bands that have offsets."};
inline constexpr Element esao_offset{"esao_offset", "Added to the samples of a class."};
inline constexpr Element ccsao_parameter_set{"ccsao_parameter_set",
                                             "The offsets of cross-component sample adaptive offset."};
inline constexpr Element picture_ccsao_enable_flag{"picture_ccsao_enable_flag",
                                                   "The chroma component takes offsets by luma class."};
inline constexpr Element picture_ccsao_lcu_control_flag{"picture_ccsao_lcu_control_flag",
                                                        "Each largest coding unit chooses a set, or none."};
inline constexpr Element picture_ccsao_set_num_minus1{"picture_ccsao_set_num_minus1", "The number of sets, less 1."};
inline constexpr Element ccsao_class_type{"ccsao_class_type", "How samples are classified.", kCcsaoClassTypeNames};
inline constexpr Element ccsao_position{"ccsao_position", "Which of the 3x3 luma samples gives the band.",
                                        kCcsaoPositionNames};
inline constexpr Element ccsao_luma_band_num_minus1{"ccsao_luma_band_num_minus1", "The number of luma bands, less 1."};
inline constexpr Element ccsao_chroma_band_num_minus1{"ccsao_chroma_band_num_minus1",
                                                      "The number of chroma bands, less 1."};
inline constexpr Element ccsao_edge_direction{"ccsao_edge_direction", "Along which line luma samples are compared.",
                                              kCcsaoEdgeDirectionNames};
inline constexpr Element ccsao_edge_band_index{"ccsao_edge_band_index", "The bands that refine the edge classes.",
                                               kCcsaoEdgeBandIndexNames};
inline constexpr Element ccsao_edge_threshold_index{"ccsao_edge_threshold_index",
                                                    "The luma difference that counts as large.", kCcsaoThresholdNames};
inline constexpr Element ccsao_offset{"ccsao_offset", "Added to the samples of a class."};

// Adaptive loop filter
inline constexpr Element alf_parameter_set{"alf_parameter_set", "The coefficients of the adaptive loop filter."};
inline constexpr Element picture_alf_enable_flag{"picture_alf_enable_flag", "The component is filtered."};
inline constexpr Element alf_filter_num_minus1{"alf_filter_num_minus1", "The number of luma filters, less 1."};
inline constexpr auto kAlfRegionOrderNames = std::to_array<std::string_view>(
    {"from the top right", "from the bottom right", "from the bottom left", "from the top left"});
inline constexpr Element alf_region_order_index{"alf_region_order_index", "Along which curve the regions are numbered.",
                                                kAlfRegionOrderNames};
inline constexpr Element alf_region_distance{"alf_region_distance",
                                             "How many regions the filter before this one covers."};
inline constexpr Element alf_coeff{"alf_coeff", "A tap of the filter; the centre's is the difference from unit gain."};
inline constexpr Element alf_coeff_shift{"alf_coeff_shift", "Added to the 6 fractional bits of the taps."};

// Switches
inline constexpr Element affine_subblock_size_flag{"affine_subblock_size_flag",
                                                   "The size at which uni-predicted affine motion is sampled.",
                                                   kAffineSubblockSizeFlagNames};
inline constexpr Element picture_epmc_model_flag{
    "picture_epmc_model_flag", "The share of Cb in the extended models for Cr.", kPictureEpmcModelFlagNames};
inline constexpr Element picture_awp_refine_flag{"picture_awp_refine_flag",
                                                 "Angular masks have the steep ramp for screen content."};
inline constexpr Element picture_umve_set_flag{
    "picture_umve_set_flag", "How many distances a candidate can be moved by.", kPictureUmveSetFlagNames};
inline constexpr Element picture_obmc_blending_flag{"picture_obmc_blending_flag",
                                                    "The neighbours' motion weighs more at a block's edges."};
inline constexpr Element picture_inter_pc_flag{"picture_inter_pc_flag",
                                               "Skipped blocks may match their brightness to the neighbours."};
inline constexpr Element picture_ibc_enable_flag{"picture_ibc_enable_flag", "Blocks may be copied from this picture."};
inline constexpr Element picture_isc_ordinary_flag{"picture_isc_ordinary_flag", "Strings may be copied by vector."};
inline constexpr Element picture_isc_equal_value_flag{
    "picture_isc_equal_value_flag", "Blocks may be made of runs of one value and copies of the row above."};
inline constexpr Element picture_fimc_enable_flag{"picture_fimc_enable_flag",
                                                  "The most probable intra modes are the most frequent ones."};
inline constexpr Element picture_ists_enable_flag{"picture_ists_enable_flag",
                                                  "Implicit selection skips the transform rather than choosing DST-7."};
inline constexpr Element picture_nn_filter_enable_flag{"picture_nn_filter_enable_flag",
                                                       "The component goes through a neural filter."};
inline constexpr Element picture_nn_filter_adaptive_flag{"picture_nn_filter_adaptive_flag",
                                                         "Each largest coding unit chooses a neural model."};
inline constexpr Element picture_nn_filter_set_index{"picture_nn_filter_set_index",
                                                     "The neural model of the whole picture."};

// Patches
inline constexpr Element patch{"patch", "A rectangle of largest coding units that parses on its own."};
inline constexpr Element fixed_patch_qp_flag{"fixed_patch_qp_flag", "All blocks have the patch's QP."};
inline constexpr Element patch_qp{"patch_qp", "The QP with which the patch starts."};
inline constexpr Element patch_sao_enable_flag{"patch_sao_enable_flag",
                                               "The component may take sample adaptive offsets."};
inline constexpr Element aec_byte_alignment_bit{"aec_byte_alignment_bit", "Ones up to the end of the byte."};
inline constexpr Element patch_data{"patch_data", "The arithmetically coded blocks."};
inline constexpr Element patch_end{"patch_end", "Ends a patch."};

// NOLINTEND(readability-identifier-naming)

} // namespace codeclens::avs3::el
