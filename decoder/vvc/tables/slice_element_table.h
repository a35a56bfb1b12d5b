#pragma once

#include "decoder/core/filters/sao_syntax.h"
#include "decoder/core/value_names.h"
#include "decoder/vvc/entropy/element_reader.h"

// The syntax elements of slice data (7.3.11).

namespace codeclens::vvc::el {

namespace slice_values {
inline constexpr auto kDirections = std::to_array<std::string_view>({"horizontal", "vertical"});
inline constexpr auto kCutKinds = std::to_array<std::string_view>({"ternary", "binary"});
inline constexpr auto kPredictionModes = std::to_array<std::string_view>({"inter", "intra"});
inline constexpr auto kCclmModes = std::to_array<std::string_view>({"left and above", "left", "above"});
inline constexpr auto kChromaModes =
    std::to_array<std::string_view>({"planar", "vertical", "horizontal", "DC", "as luma"});
inline constexpr auto kMmvdDirections = std::to_array<std::string_view>({"right", "left", "down", "up"});
inline constexpr auto kInterDirections = std::to_array<std::string_view>({"list 0", "list 1", "both"});
inline constexpr auto kAffineTypes = std::to_array<std::string_view>({"4 parameters", "6 parameters"});
inline constexpr auto kBcwWeights = std::to_array<std::string_view>({"4/8", "5/8", "3/8", "10/8", "-2/8"});
inline constexpr auto kTransformPairs =
    std::to_array<std::string_view>({"DCT-2 DCT-2", "DST-7 DST-7", "DCT-8 DST-7", "DST-7 DCT-8", "DCT-8 DCT-8"});
inline constexpr auto kReferenceLines = std::to_array<std::string_view>({"adjacent line", "second line", "third line"});
inline constexpr auto kMmvdDistances = std::to_array<std::string_view>({"1/4", "1/2", "1", "2", "4", "8", "16", "32"});
inline constexpr auto kFirstOrSecond = std::to_array<std::string_view>({"first", "second"});
inline constexpr auto kPrecisions =
    std::to_array<std::string_view>({"1/2; affine 1/16; copy 1", "1; affine 1; copy 4", "4"});
inline constexpr auto kSecondaryKernels = std::to_array<std::string_view>({"none", "first kernel", "second kernel"});
inline constexpr auto kCrossComponentFilters =
    std::to_array<std::string_view>({"off", "filter 1", "filter 2", "filter 3", "filter 4"});
inline constexpr auto kSubblockShares = std::to_array<std::string_view>({"half", "quarter"});
inline constexpr auto kCutDirections = std::to_array<std::string_view>({"vertical", "horizontal"});
inline constexpr auto kSubblockPlaces = std::to_array<std::string_view>({"left or top", "right or bottom"});
inline constexpr auto kModeConstraints = std::to_array<std::string_view>({"inter only", "not inter"});
inline constexpr auto kRunKinds = std::to_array<std::string_view>({"one index", "copy the line"});
inline constexpr auto kParities = std::to_array<std::string_view>({"even", "odd"});
inline constexpr auto kCombinations = std::to_array<std::string_view>({"geometric", "inter and intra"});
inline constexpr auto kIntraModes = namesByRange<84>({{0, "planar"},
                                                      {1, "DC"},
                                                      {2, "from below left"},
                                                      {18, "horizontal"},
                                                      {19, "from above left"},
                                                      {50, "vertical"},
                                                      {51, "from above right"},
                                                      {67, ""},
                                                      {81, "CCLM left and above"},
                                                      {82, "CCLM left"},
                                                      {83, "CCLM above"}});
inline constexpr auto kGpmLines = std::to_array<std::string_view>(
    {"90 deg, offset 1",   "90 deg, offset 3",   "104 deg, offset 0",  "104 deg, offset 1",  "104 deg, offset 2",
     "104 deg, offset 3",  "117 deg, offset 0",  "117 deg, offset 1",  "117 deg, offset 2",  "117 deg, offset 3",
     "135 deg, offset 0",  "135 deg, offset 1",  "135 deg, offset 2",  "135 deg, offset 3",  "153 deg, offset 0",
     "153 deg, offset 1",  "153 deg, offset 2",  "153 deg, offset 3",  "0 deg, offset 1",    "0 deg, offset 3",
     "27 deg, offset 0",   "27 deg, offset 1",   "27 deg, offset 2",   "27 deg, offset 3",   "45 deg, offset 0",
     "45 deg, offset 1",   "45 deg, offset 2",   "45 deg, offset 3",   "63 deg, offset 0",   "63 deg, offset 1",
     "63 deg, offset 2",   "63 deg, offset 3",   "76 deg, offset 0",   "76 deg, offset 1",   "76 deg, offset 2",
     "76 deg, offset 3",   "90 deg, offset -1",  "90 deg, offset -3",  "104 deg, offset -1", "104 deg, offset -2",
     "104 deg, offset -3", "117 deg, offset -1", "117 deg, offset -2", "117 deg, offset -3", "135 deg, offset -1",
     "135 deg, offset -2", "135 deg, offset -3", "153 deg, offset -1", "153 deg, offset -2", "153 deg, offset -3",
     "0 deg, offset -1",   "0 deg, offset -3",   "27 deg, offset -1",  "27 deg, offset -2",  "27 deg, offset -3",
     "45 deg, offset -1",  "45 deg, offset -2",  "45 deg, offset -3",  "63 deg, offset -1",  "63 deg, offset -2",
     "63 deg, offset -3",  "76 deg, offset -1",  "76 deg, offset -2",  "76 deg, offset -3"});
} // namespace slice_values

inline constexpr SaoElements<CodedElement> kSao{"sao_offset_sign_flag"};

// NOLINTBEGIN(readability-identifier-naming): the standard's names

// Structures
inline constexpr Element coding_tree_unit{"coding_tree_unit",
                                          "One coding tree unit: its loop filter parameters and its coding trees."};
inline constexpr Element dual_tree_implicit_qt_split{
    "dual_tree_implicit_qt_split", "Cuts a CTU into 64x64 parts, each with a luma and a chroma tree."};
inline constexpr Element coding_tree{"coding_tree",
                                     "A node of the coding tree: either split further or one coding unit."};
inline constexpr Element coding_unit{"coding_unit", "A block with one prediction mode."};
inline constexpr Element palette_coding{"palette_coding", "A block coded as indices into a short list of colours."};
inline constexpr Element merge_data{"merge_data", "Says which candidate's motion the block takes over."};
inline constexpr Element mvd_coding{"mvd_coding", "The difference between a motion vector and its predictor."};
inline constexpr Element transform_unit{"transform_unit", "The residual of one area, in up to three components."};
inline constexpr Element residual_coding{"residual_coding",
                                         "The quantised transform coefficients of one component, last to first."};
inline constexpr Element residual_ts_coding{
    "residual_ts_coding", "The quantised residual samples of one component whose transform is skipped."};
inline constexpr Element end_of_slice_one_bit{"end_of_slice_one_bit", "Ends the slice's arithmetically coded data."};
inline constexpr Element end_of_tile_one_bit{"end_of_tile_one_bit", "Ends a tile's substream."};
inline constexpr Element end_of_subset_one_bit{"end_of_subset_one_bit", "Ends a wavefront row's substream."};

// Loop filter parameters
inline constexpr CodedElement alf_ctb_flag{
    {"alf_ctb_flag", "The adaptive loop filter is on for this component of the CTU."}};
inline constexpr CodedElement alf_use_aps_flag{
    {"alf_use_aps_flag", "The luma filters come from a parameter set rather than from the fixed ones."}};
inline constexpr Element alf_luma_prev_filter_idx{"alf_luma_prev_filter_idx",
                                                  "Which of the slice's parameter sets holds the luma filters."};
inline constexpr Element alf_luma_fixed_filter_idx{
    "alf_luma_fixed_filter_idx", "The number of the luma filter set, among the 16 that were trained for the standard."};
inline constexpr CodedElement alf_ctb_filter_alt_idx{
    {"alf_ctb_filter_alt_idx", "Which of the alternative chroma filters is used."}};
inline constexpr CodedElement alf_ctb_cc_cb_idc{{"alf_ctb_cc_cb_idc",
                                                 "The cross-component filter that corrects Cb from luma.",
                                                 slice_values::kCrossComponentFilters}};
inline constexpr CodedElement alf_ctb_cc_cr_idc{{"alf_ctb_cc_cr_idc",
                                                 "The cross-component filter that corrects Cr from luma.",
                                                 slice_values::kCrossComponentFilters}};

// Coding tree
inline constexpr CodedElement split_cu_flag{{"split_cu_flag", "The node is split further."}};
inline constexpr CodedElement split_qt_flag{{"split_qt_flag", "The split is into four squares."}};
inline constexpr CodedElement mtt_split_cu_vertical_flag{
    {"mtt_split_cu_vertical_flag", "The direction of a binary or ternary cut.", slice_values::kDirections}};
inline constexpr CodedElement mtt_split_cu_binary_flag{
    {"mtt_split_cu_binary_flag", "Whether the cut is into two halves or three strips.", slice_values::kCutKinds}};
inline constexpr CodedElement non_inter_flag{{"non_inter_flag",
                                              "The prediction that all the small blocks below this node must keep to.",
                                              slice_values::kModeConstraints}};

// Prediction mode
inline constexpr CodedElement cu_skip_flag{
    {"cu_skip_flag", "The block takes a merge candidate's motion or block vector, and has no residual."}};
inline constexpr CodedElement pred_mode_flag{{"pred_mode_flag",
                                              "Whether the block is predicted from other pictures or from this one.",
                                              slice_values::kPredictionModes}};
inline constexpr CodedElement pred_mode_ibc_flag{
    {"pred_mode_ibc_flag", "The block is copied from elsewhere in this picture."}};
inline constexpr CodedElement pred_mode_plt_flag{{"pred_mode_plt_flag", "The block is coded with a palette."}};
inline constexpr CodedElement cu_act_enabled_flag{
    {"cu_act_enabled_flag", "The residual is coded in the YCgCo colour space."}};

// Intra prediction
inline constexpr CodedElement intra_bdpcm_luma_flag{
    {"intra_bdpcm_luma_flag", "Luma residuals are coded as differences between neighbouring samples."}};
inline constexpr CodedElement intra_bdpcm_luma_dir_flag{
    {"intra_bdpcm_luma_dir_flag", "The direction of the luma differences.", slice_values::kDirections}};
inline constexpr CodedElement intra_mip_flag{
    {"intra_mip_flag", "Luma is predicted by multiplying the boundary with a trained matrix."}};
inline constexpr Element intra_mip_transposed_flag{"intra_mip_transposed_flag",
                                                   "The matrix is applied with top and left swapped."};
inline constexpr Element intra_mip_mode{
    "intra_mip_mode", "The number of the trained matrix, among the 16, 8 or 6 for blocks of this size."};
inline constexpr CodedElement intra_luma_ref_idx{{"intra_luma_ref_idx",
                                                  "The line of samples beside the block that it is predicted from.",
                                                  slice_values::kReferenceLines}};
inline constexpr CodedElement intra_subpartitions_mode_flag{
    {"intra_subpartitions_mode_flag", "Luma is predicted and reconstructed strip by strip."}};
inline constexpr CodedElement intra_subpartitions_split_flag{
    {"intra_subpartitions_split_flag", "The direction of the cuts between the strips.", slice_values::kDirections}};
inline constexpr CodedElement intra_luma_mpm_flag{
    {"intra_luma_mpm_flag", "The luma mode is one of the six most probable."}};
inline constexpr CodedElement intra_luma_not_planar_flag{
    {"intra_luma_not_planar_flag", "The most probable mode chosen is not planar."}};
inline constexpr Element intra_luma_mpm_idx{"intra_luma_mpm_idx",
                                            "Which of the five most probable modes after planar is used."};
inline constexpr Element intra_luma_mpm_remainder{"intra_luma_mpm_remainder", "Which of the 61 other modes is used."};
inline constexpr Element IntraPredModeY{
    "IntraPredModeY", "The luma mode: 0 planar, 1 DC, 2 to 66 directions from bottom-left to top-right.",
    slice_values::kIntraModes};
inline constexpr CodedElement intra_bdpcm_chroma_flag{
    {"intra_bdpcm_chroma_flag", "Chroma residuals are coded as differences between neighbouring samples."}};
inline constexpr CodedElement intra_bdpcm_chroma_dir_flag{
    {"intra_bdpcm_chroma_dir_flag", "The direction of the chroma differences.", slice_values::kDirections}};
inline constexpr CodedElement cclm_mode_flag{{"cclm_mode_flag", "Chroma is predicted as a linear function of luma."}};
inline constexpr CodedElement cclm_mode_idx{
    {"cclm_mode_idx", "Which neighbours the linear model is fitted to.", slice_values::kCclmModes}};
inline constexpr CodedElement intra_chroma_pred_mode{
    {"intra_chroma_pred_mode", "The chroma mode; one that repeats the luma mode becomes the top-right diagonal.",
     slice_values::kChromaModes}};
inline constexpr Element IntraPredModeC{"IntraPredModeC",
                                        "The chroma mode: as for luma, or 81 to 83 for a linear model of luma.",
                                        slice_values::kIntraModes};

// Palette
inline constexpr Element palette_predictor_run{"palette_predictor_run",
                                               "Skips to the next reused colour of earlier palettes; 1 ends the list."};
inline constexpr Element num_signalled_palette_entries{"num_signalled_palette_entries", "How many new colours follow."};
inline constexpr Element new_palette_entries{"new_palette_entries", "One component of a new colour."};
inline constexpr Element palette_escape_val_present_flag{"palette_escape_val_present_flag",
                                                         "Some samples have a colour outside the palette."};
inline constexpr CodedElement palette_transpose_flag{
    {"palette_transpose_flag", "The block is scanned column by column."}};
inline constexpr CodedElement run_copy_flag{{"run_copy_flag", "The current run goes on at this sample."}};
inline constexpr CodedElement copy_above_palette_indices_flag{
    {"copy_above_palette_indices_flag", "Whether the new run repeats one index or copies the previous line.",
     slice_values::kRunKinds}};
inline constexpr Element palette_idx_idc{
    "palette_idx_idc", "The index of a new run, skipping the one that would have continued the last run."};
inline constexpr Element palette_escape_val{"palette_escape_val",
                                            "One quantised component of a colour outside the palette."};

// Inter prediction
inline constexpr CodedElement general_merge_flag{
    {"general_merge_flag", "The motion is taken from a candidate list, with no coded difference."}};
inline constexpr CodedElement merge_subblock_flag{
    {"merge_subblock_flag", "The candidate gives each sub-block a motion of its own."}};
inline constexpr CodedElement merge_subblock_idx{{"merge_subblock_idx", "The position in the sub-block merge list."}};
inline constexpr CodedElement regular_merge_flag{
    {"regular_merge_flag", "The block uses plain merge or MMVD, rather than CIIP or geometric partitioning."}};
inline constexpr CodedElement mmvd_merge_flag{{"mmvd_merge_flag", "A small coded offset is added to the candidate."}};
inline constexpr CodedElement mmvd_cand_flag{
    {"mmvd_cand_flag", "Which of the first two merge candidates gets the offset.", slice_values::kFirstOrSecond}};
inline constexpr CodedElement mmvd_distance_idx{
    {"mmvd_distance_idx", "The offset's length in samples; four times that with ph_mmvd_fullpel_only_flag.",
     slice_values::kMmvdDistances}};
inline constexpr Element mmvd_direction_idx{"mmvd_direction_idx", "The offset's direction.",
                                            slice_values::kMmvdDirections};
inline constexpr CodedElement merge_idx{{"merge_idx", "The position in the merge list."}};
inline constexpr CodedElement ciip_flag{
    {"ciip_flag", "Whether two inter predictions are blended along a line, or one is averaged with planar intra.",
     slice_values::kCombinations}};
inline constexpr Element merge_gpm_partition_idx{
    "merge_gpm_partition_idx",
    "The line that divides the block: its angle, and its offset from the centre in eighths of a side.",
    slice_values::kGpmLines};
inline constexpr CodedElement merge_gpm_idx0{{"merge_gpm_idx0", "The merge candidate of the first part."}, "merge_idx"};
inline constexpr CodedElement merge_gpm_idx1{
    {"merge_gpm_idx1", "The merge candidate of the second part, skipping that of the first."}, "merge_idx"};
inline constexpr CodedElement inter_pred_idc{
    {"inter_pred_idc", "Which reference lists are used.", slice_values::kInterDirections}};
inline constexpr CodedElement inter_affine_flag{
    {"inter_affine_flag", "The motion is an affine model of the corners' vectors."}};
inline constexpr CodedElement cu_affine_type_flag{
    {"cu_affine_type_flag", "How many parameters the affine model has.", slice_values::kAffineTypes}};
inline constexpr CodedElement sym_mvd_flag{
    {"sym_mvd_flag", "List 1 mirrors list 0's difference, and both references are implied."}};
inline constexpr CodedElement ref_idx_l0{{"ref_idx_l0", "The reference picture in list 0."}, "ref_idx_lX"};
inline constexpr CodedElement ref_idx_l1{{"ref_idx_l1", "The reference picture in list 1."}, "ref_idx_lX"};
inline constexpr CodedElement mvp_l0_flag{
    {"mvp_l0_flag", "Which of two predictors the list 0 vector, or the block vector, starts from.",
     slice_values::kFirstOrSecond},
    "mvp_lX_flag"};
inline constexpr CodedElement mvp_l1_flag{
    {"mvp_l1_flag", "Which of two predictors the list 1 vector starts from.", slice_values::kFirstOrSecond},
    "mvp_lX_flag"};
inline constexpr CodedElement abs_mvd_greater0_flag{
    {"abs_mvd_greater0_flag", "This component of the difference is not zero."}};
inline constexpr CodedElement abs_mvd_greater1_flag{
    {"abs_mvd_greater1_flag", "This component of the difference exceeds 1 in size."}};
inline constexpr Element abs_mvd_minus2{"abs_mvd_minus2", "The size of this component of the difference, less 2."};
inline constexpr Element mvd_sign_flag{"mvd_sign_flag", "The sign of this component of the difference.", kSignNames};
inline constexpr CodedElement amvr_flag{{"amvr_flag", "The difference is not in quarter samples."}};
inline constexpr CodedElement amvr_precision_idx{
    {"amvr_precision_idx",
     "The unit of the vector difference, in samples, for a translation, an affine block and a block copy.",
     slice_values::kPrecisions}};
inline constexpr CodedElement bcw_idx{
    {"bcw_idx", "The weight of list 1 in the average of two predictions.", slice_values::kBcwWeights}};

// Residual
inline constexpr CodedElement cu_coded_flag{{"cu_coded_flag", "The block has a residual."}};
inline constexpr CodedElement cu_sbt_flag{{"cu_sbt_flag", "Only a half or a quarter of the block has a residual."}};
inline constexpr CodedElement cu_sbt_quad_flag{
    {"cu_sbt_quad_flag", "How much of the block has a residual.", slice_values::kSubblockShares}};
inline constexpr CodedElement cu_sbt_horizontal_flag{{"cu_sbt_horizontal_flag",
                                                      "The direction of the cut that parts the residual from the rest.",
                                                      slice_values::kCutDirections}};
inline constexpr CodedElement cu_sbt_pos_flag{
    {"cu_sbt_pos_flag", "Which part of the block has the residual.", slice_values::kSubblockPlaces}};
inline constexpr CodedElement lfnst_idx{{"lfnst_idx",
                                         "The secondary transform that the lowest frequencies went through.",
                                         slice_values::kSecondaryKernels}};
inline constexpr CodedElement mts_idx{
    {"mts_idx", "The horizontal and the vertical transform of luma.", slice_values::kTransformPairs}};
inline constexpr CodedElement tu_y_coded_flag{{"tu_y_coded_flag", "Luma has non-zero levels."}};
inline constexpr CodedElement tu_cb_coded_flag{{"tu_cb_coded_flag", "Cb has non-zero levels."}};
inline constexpr CodedElement tu_cr_coded_flag{{"tu_cr_coded_flag", "Cr has non-zero levels."}};
inline constexpr CodedElement cu_qp_delta_abs{
    {"cu_qp_delta_abs", "The size of the difference between the QP and its prediction."}};
inline constexpr Element cu_qp_delta_sign_flag{
    "cu_qp_delta_sign_flag", "The sign of the difference between the QP and its prediction.", kSignNames};
inline constexpr CodedElement cu_chroma_qp_offset_flag{
    {"cu_chroma_qp_offset_flag", "Chroma QPs get an offset from the picture parameter set's list."}};
inline constexpr CodedElement cu_chroma_qp_offset_idx{
    {"cu_chroma_qp_offset_idx", "The position in the picture parameter set's list of chroma QP offsets."}};
inline constexpr CodedElement tu_joint_cbcr_residual_flag{
    {"tu_joint_cbcr_residual_flag", "One residual serves both Cb and Cr."}};
inline constexpr CodedElement transform_skip_flag{
    {"transform_skip_flag", "The residual of this component is coded without a transform."}};
inline constexpr CodedElement last_sig_coeff_x_prefix{
    {"last_sig_coeff_x_prefix", "The column of the last non-zero level, or its range."}};
inline constexpr CodedElement last_sig_coeff_y_prefix{
    {"last_sig_coeff_y_prefix", "The row of the last non-zero level, or its range."}};
inline constexpr Element last_sig_coeff_x_suffix{
    "last_sig_coeff_x_suffix", "The column of the last non-zero level, within the range that its prefix gave."};
inline constexpr Element last_sig_coeff_y_suffix{
    "last_sig_coeff_y_suffix", "The row of the last non-zero level, within the range that its prefix gave."};
inline constexpr CodedElement sb_coded_flag{
    {"sb_coded_flag", "The sub-block at this column and row has non-zero levels."}};
inline constexpr CodedElement sig_coeff_flag{{"sig_coeff_flag", "The level at this column and row is not zero."}};
inline constexpr CodedElement abs_level_gtx_flag{
    {"abs_level_gtx_flag", "The level at this scan position exceeds 1, 3, 5, 7 or 9, by the second subscript."}};
inline constexpr CodedElement par_level_flag{
    {"par_level_flag", "The parity of the level at this scan position.", slice_values::kParities}};
inline constexpr Element abs_remainder{"abs_remainder", "What the flags left open of the level at this scan position."};
inline constexpr Element dec_abs_level{"dec_abs_level",
                                       "A whole level, coded without contexts because their budget is spent."};
inline constexpr CodedElement coeff_sign_flag{
    {"coeff_sign_flag", "The sign of the level at this scan position.", kSignNames}};

// NOLINTEND(readability-identifier-naming)

} // namespace codeclens::vvc::el
