#pragma once

#include "decoder/core/filters/sao_syntax.h"
#include "decoder/hevc/tables/context_tables.h"

// The syntax elements of slice segment data (7.3.8).

namespace codeclens::hevc::el {

using CodedElement = BasicCodedElement<kContextSets>;

namespace slice_values {
inline constexpr auto kSplits = std::to_array<std::string_view>({"whole", "four parts"});
inline constexpr auto kResiduals = std::to_array<std::string_view>({"no residual", "residual"});
inline constexpr auto kDirections = std::to_array<std::string_view>({"horizontal", "vertical"});
inline constexpr auto kPredictionModes = std::to_array<std::string_view>({"inter", "intra"});
inline constexpr auto kIntraParts = std::to_array<std::string_view>({"2Nx2N", "NxN"});
inline constexpr auto kInterParts =
    std::to_array<std::string_view>({"2Nx2N", "2NxN", "Nx2N", "NxN", "2NxnU", "2NxnD", "nLx2N", "nRx2N"});
inline constexpr auto kChromaModes =
    std::to_array<std::string_view>({"planar", "vertical", "horizontal", "DC", "as luma"});
inline constexpr auto kIntraModes = [] {
    std::array<std::string_view, 35> names{"planar", "DC"};
    std::fill(names.begin() + 2, names.end(), "angular");
    names[10] = "horizontal";
    names[26] = "vertical";
    return names;
}();
inline constexpr auto kInterDirections = std::to_array<std::string_view>({"list 0", "list 1", "both"});
inline constexpr auto kPredictors = std::to_array<std::string_view>({"first", "second"});
inline constexpr auto kLumaShares = std::to_array<std::string_view>({"none", "1/8", "2/8", "4/8", "8/8"});
inline constexpr auto kScans = std::to_array<std::string_view>({"diagonal", "horizontal", "vertical"});
} // namespace slice_values

inline constexpr SaoElements<CodedElement> kSao{"sao_offset_sign"};

// NOLINTBEGIN(readability-identifier-naming): the standard's names

// Structures
inline constexpr Element coding_tree_unit{"coding_tree_unit",
                                          "One coding tree unit: its loop filter parameters and its quadtree."};
inline constexpr Element coding_quadtree{"coding_quadtree",
                                         "A node of the coding tree: either split in four or one coding unit."};
inline constexpr Element coding_unit{"coding_unit", "A block with one prediction mode."};
inline constexpr Element prediction_unit{"prediction_unit", "A part of an inter block with one motion."};
inline constexpr Element mvd_coding{"mvd_coding", "The difference between a motion vector and its predictor."};
inline constexpr Element pcm_sample{"pcm_sample", "The block's samples, written outside the arithmetic code."};
inline constexpr Element transform_tree{
    "transform_tree", "A node of the residual's quadtree: either split in four or one transform unit."};
inline constexpr Element transform_unit{"transform_unit", "The residual of one area, in up to three components."};
inline constexpr Element cross_comp_pred{"cross_comp_pred",
                                         "The share of luma's residual that is added to a chroma component's."};
inline constexpr Element residual_coding{"residual_coding",
                                         "The quantised transform coefficients of one component, last to first."};
inline constexpr Element end_of_slice_segment_flag{"end_of_slice_segment_flag",
                                                   "This CTU is the last of its slice segment."};
inline constexpr Element end_of_subset_one_bit{"end_of_subset_one_bit",
                                               "Ends the substream of a tile or a wavefront row."};

// The coding tree and the coding unit
inline constexpr CodedElement split_cu_flag{
    {"split_cu_flag", "The node is split into four squares.", slice_values::kSplits}};
inline constexpr Element condL{"condL", "The block on the left lies deeper in its tree, which adds 1 to the context.",
                               kNoYesNames};
inline constexpr Element condA{"condA", "The block above lies deeper in its tree, which adds 1 to the context.",
                               kNoYesNames};
inline constexpr CodedElement cu_transquant_bypass_flag{
    {"cu_transquant_bypass_flag", "The block is lossless: no transform, quantisation or loop filter."}};
inline constexpr CodedElement cu_skip_flag{
    {"cu_skip_flag", "The block takes a merge candidate's motion and has no residual."}};
inline constexpr CodedElement pred_mode_flag{{"pred_mode_flag",
                                              "Whether the block is predicted from other pictures or from its own.",
                                              slice_values::kPredictionModes}};
inline constexpr CodedElement intra_part_mode{
    {"part_mode", "Whether the intra block has one mode or four.", slice_values::kIntraParts}};
inline constexpr CodedElement inter_part_mode{
    {"part_mode", "How the inter block is cut into prediction units.", slice_values::kInterParts}};
inline constexpr CodedElement rqt_root_cbf{
    {"rqt_root_cbf", "Whether the block has a transform tree.", slice_values::kResiduals}};
inline constexpr Element QpY{"QpY", "The block's luma quantisation parameter."};

// Intra
inline constexpr Element pcm_flag{"pcm_flag", "The block's samples follow as they are."};
inline constexpr Element pcm_alignment_zero_bit{
    "pcm_alignment_zero_bit", "Zeros up to the next byte, after the 1 that ends the arithmetic code."};
inline constexpr Element pcm_sample_luma{"pcm_sample_luma", "A luma sample, in raster order."};
inline constexpr Element pcm_sample_chroma{"pcm_sample_chroma", "A chroma sample, in raster order: Cb first, then Cr."};
inline constexpr CodedElement prev_intra_luma_pred_flag{
    {"prev_intra_luma_pred_flag", "The luma mode is one of the three most probable."}};
inline constexpr Element mpm_idx{"mpm_idx", "The place of the luma mode among the three most probable."};
inline constexpr Element rem_intra_luma_pred_mode{"rem_intra_luma_pred_mode",
                                                  "The luma mode, counted among the 32 that are not most probable."};
inline constexpr CodedElement intra_chroma_pred_mode{{"intra_chroma_pred_mode",
                                                      "The chroma mode; one that luma has already stands for mode 34.",
                                                      slice_values::kChromaModes}};
inline constexpr Element IntraPredModeY{"IntraPredModeY", "The luma intra mode: planar, DC or one of 33 directions.",
                                        slice_values::kIntraModes};
inline constexpr Element IntraPredModeC{"IntraPredModeC", "The chroma intra mode: planar, DC or one of 33 directions.",
                                        slice_values::kIntraModes};

// Motion
inline constexpr CodedElement merge_flag{{"merge_flag", "The motion is taken from the merge list as it is."}};
inline constexpr CodedElement merge_idx{{"merge_idx", "The place of the chosen candidate in the merge list."}};
inline constexpr CodedElement inter_pred_idc{
    {"inter_pred_idc", "The reference picture lists that are predicted from.", slice_values::kInterDirections}};
inline constexpr CodedElement ref_idx_l0{{"ref_idx_l0", "The reference picture's place in list 0."}, "ref_idx"};
inline constexpr CodedElement ref_idx_l1{{"ref_idx_l1", "The reference picture's place in list 1."}, "ref_idx"};
inline constexpr CodedElement mvp_l0_flag{
    {"mvp_l0_flag", "Which of the two predictors the list 0 vector builds on.", slice_values::kPredictors}, "mvp_flag"};
inline constexpr CodedElement mvp_l1_flag{
    {"mvp_l1_flag", "Which of the two predictors the list 1 vector builds on.", slice_values::kPredictors}, "mvp_flag"};
inline constexpr CodedElement abs_mvd_greater0_flag{
    {"abs_mvd_greater0_flag", "This component of the difference is not 0."}};
inline constexpr CodedElement abs_mvd_greater1_flag{
    {"abs_mvd_greater1_flag", "This component of the difference is more than a quarter sample."}};
inline constexpr Element abs_mvd_minus2{"abs_mvd_minus2", "The size of this component in quarter samples, less 2."};
inline constexpr Element mvd_sign_flag{"mvd_sign_flag", "The sign of this component of the difference.", kSignNames};

// The transform tree
inline constexpr CodedElement split_transform_flag{
    {"split_transform_flag", "The residual is split into four squares.", slice_values::kSplits}};
inline constexpr CodedElement cbf_luma{
    {"cbf_luma", "Whether luma has a level other than 0.", slice_values::kResiduals}};
inline constexpr CodedElement cbf_cb{
    {"cbf_cb", "Whether Cb has a level other than 0 in this node.", slice_values::kResiduals}, "cbf_chroma"};
inline constexpr CodedElement cbf_cr{
    {"cbf_cr", "Whether Cr has a level other than 0 in this node.", slice_values::kResiduals}, "cbf_chroma"};
inline constexpr CodedElement cu_qp_delta_abs{
    {"cu_qp_delta_abs", "How far the quantisation group's QP is from the predicted one."}};
inline constexpr Element cu_qp_delta_sign_flag{"cu_qp_delta_sign_flag", "The sign of the QP difference.", kSignNames};
inline constexpr CodedElement cu_chroma_qp_offset_flag{
    {"cu_chroma_qp_offset_flag", "The group takes a pair of chroma QP offsets from the PPS's list."}};
inline constexpr CodedElement cu_chroma_qp_offset_idx{
    {"cu_chroma_qp_offset_idx", "The place of the chroma QP offsets in the PPS's list."}};
inline constexpr CodedElement log2_res_scale_abs_plus1{
    {"log2_res_scale_abs_plus1", "The size of the share of luma's residual.", slice_values::kLumaShares}};
inline constexpr CodedElement res_scale_sign_flag{
    {"res_scale_sign_flag", "The sign of the share of luma's residual.", kSignNames}};

// Levels
inline constexpr CodedElement transform_skip_flag{
    {"transform_skip_flag", "The levels are residual samples, not frequencies."}};
inline constexpr CodedElement explicit_rdpcm_flag{
    {"explicit_rdpcm_flag", "Each residual sample is coded as its difference from a neighbour."}};
inline constexpr CodedElement explicit_rdpcm_dir_flag{
    {"explicit_rdpcm_dir_flag", "The direction in which the differences add up.", slice_values::kDirections}};
inline constexpr Element scanIdx{
    "scanIdx", "The order of the levels, which follows the intra direction in small blocks.", slice_values::kScans};
inline constexpr CodedElement last_sig_coeff_x_prefix{
    {"last_sig_coeff_x_prefix", "The column of the last level other than 0, or its range."}};
inline constexpr CodedElement last_sig_coeff_y_prefix{
    {"last_sig_coeff_y_prefix", "The row of the last level other than 0, or its range."}};
inline constexpr Element last_sig_coeff_x_suffix{"last_sig_coeff_x_suffix",
                                                 "The last level's column within its range."};
inline constexpr Element last_sig_coeff_y_suffix{"last_sig_coeff_y_suffix", "The last level's row within its range."};
inline constexpr CodedElement coded_sub_block_flag{
    {"coded_sub_block_flag", "This group of 4x4 has a level other than 0."}};
inline constexpr CodedElement sig_coeff_flag{{"sig_coeff_flag", "The level at this column and row is not 0."}};
inline constexpr CodedElement coeff_abs_level_greater1_flag{
    {"coeff_abs_level_greater1_flag", "The level at this place in the group's scan is larger than 1."}};
inline constexpr CodedElement coeff_abs_level_greater2_flag{
    {"coeff_abs_level_greater2_flag", "The group's first level above 1 is larger than 2."}};
inline constexpr Element coeff_sign_flag{"coeff_sign_flag", "The sign of the level at this place in the group's scan.",
                                         kSignNames};
inline constexpr Element coeff_abs_level_remaining{"coeff_abs_level_remaining",
                                                   "What the level's size has beyond its flags."};

// NOLINTEND(readability-identifier-naming)

} // namespace codeclens::hevc::el
