#pragma once

#include "decoder/avs3/entropy/contexts.h"
#include "decoder/core/value_names.h"

// The syntax elements of patch data.

namespace codeclens::avs3::el {

inline constexpr auto kSaoMergeTypeIndexNames = std::to_array<std::string_view>({"none", "left", "above"});
inline constexpr auto kSaoModeNames = std::to_array<std::string_view>({"off", "band", "edge"});
inline constexpr auto kSaoEdgeTypeNames =
    std::to_array<std::string_view>({"horizontal", "vertical", "135 degrees", "45 degrees"});
inline constexpr auto kBetSplitTypeFlagNames = std::to_array<std::string_view>({"binary", "extended quadtree"});
inline constexpr auto kBetSplitDirFlagNames = std::to_array<std::string_view>({"horizontal", "vertical"});
inline constexpr auto kRootCuModeNames = std::to_array<std::string_view>({"inter", "intra"});
inline constexpr auto kAwpMvrCandStepNames = std::to_array<std::string_view>({"1/4", "1/2", "1", "2", "4"});
inline constexpr auto kAwpMvrCandDirNames = std::to_array<std::string_view>({"right", "left", "down", "up"});
inline constexpr auto kUmveStepIndexNames =
    std::to_array<std::string_view>({"1/4", "1/2", "1", "2", "4", "8", "16", "32"});
inline constexpr auto kUmveDirIndexNames = std::to_array<std::string_view>({"right", "left", "down", "up"});
inline constexpr auto kAffineUmveStepIndexNames = std::to_array<std::string_view>({"1/16", "1/8", "1/4", "1/2", "1"});
inline constexpr auto kAffineUmveDirIndexNames = std::to_array<std::string_view>({"right", "left", "down", "up"});
inline constexpr auto kInterPfIndexNames =
    std::to_array<std::string_view>({"none", "with a plane through them", "near the edges"});
inline constexpr auto kInterPcIndexNames = std::to_array<std::string_view>({"none", "above and left", "above", "left"});
inline constexpr auto kAmvrIndexNames = std::to_array<std::string_view>({"1/4", "1/2", "1", "2", "4"});
inline constexpr auto kAffineAmvrIndexNames = std::to_array<std::string_view>({"1/4", "1", "1/16"});
inline constexpr auto kInterPredRefModeNames = std::to_array<std::string_view>({"list 0", "list 1", "both"});
inline constexpr auto kBgcIndexNames = std::to_array<std::string_view>({"list 1", "list 0"});
inline constexpr auto kCbvpIndexNames =
    std::to_array<std::string_view>({"large", "frequent", "left", "above", "above left", "above right", "below left"});
inline constexpr auto kAbvrIndexNames = std::to_array<std::string_view>({"1", "4"});
inline constexpr auto kIscSubtypeFlagNames =
    std::to_array<std::string_view>({"copied by vector", "equal values and copies of the row above"});
inline constexpr auto kDtSplitDirNames = std::to_array<std::string_view>({"vertical", "horizontal"});
inline constexpr auto kDtSplitAdtFlagNames = std::to_array<std::string_view>({"first", "last"});
inline constexpr auto kIntraModeNames = namesByRange<66>({{0, "DC"},
                                                          {1, "plane"},
                                                          {2, "bilinear"},
                                                          {3, "from above right"},
                                                          {12, "vertical"},
                                                          {13, "from above left"},
                                                          {24, "horizontal"},
                                                          {25, "from below left"},
                                                          {33, "PCM"},
                                                          {34, "from above right"},
                                                          {44, "from above left"},
                                                          {58, "from below left"}});
inline constexpr auto kModeIndexNames =
    namesByRange<66>({{0, "first probable"}, {1, "second probable"}, {2, "another mode"}});
inline constexpr auto kMaskNames = std::to_array<std::string_view>(
    {"45 deg, step -3",  "27 deg, step -3",  "0 deg, step -3",   "153 deg, step -3", "135 deg, step -3",
     "117 deg, step -3", "90 deg, step -3",  "63 deg, step -3",  "45 deg, step -2",  "27 deg, step -2",
     "0 deg, step -2",   "153 deg, step -2", "135 deg, step -2", "117 deg, step -2", "90 deg, step -2",
     "63 deg, step -2",  "45 deg, step -1",  "27 deg, step -1",  "0 deg, step -1",   "153 deg, step -1",
     "135 deg, step -1", "117 deg, step -1", "90 deg, step -1",  "63 deg, step -1",  "45 deg, step 0",
     "27 deg, step 0",   "0 deg, step 0",    "153 deg, step 0",  "135 deg, step 0",  "117 deg, step 0",
     "90 deg, step 0",   "63 deg, step 0",   "45 deg, step 1",   "27 deg, step 1",   "0 deg, step 1",
     "153 deg, step 1",  "135 deg, step 1",  "117 deg, step 1",  "90 deg, step 1",   "63 deg, step 1",
     "45 deg, step 2",   "27 deg, step 2",   "0 deg, step 2",    "153 deg, step 2",  "135 deg, step 2",
     "117 deg, step 2",  "90 deg, step 2",   "63 deg, step 2",   "45 deg, step 3",   "27 deg, step 3",
     "0 deg, step 3",    "153 deg, step 3",  "135 deg, step 3",  "117 deg, step 3",  "90 deg, step 3",
     "63 deg, step 3"});
inline constexpr auto kOffsetSetNames =
    std::to_array<std::string_view>({"none", "set 1", "set 2", "set 3", "set 4", "set 5", "set 6", "set 7", "set 8"});
inline constexpr auto kUmveMvIndexNames = std::to_array<std::string_view>({"first", "second"});
inline constexpr auto kIntraChromaPredModeNames = std::to_array<std::string_view>({"as luma",
                                                                                   "DC",
                                                                                   "horizontal",
                                                                                   "vertical",
                                                                                   "bilinear",
                                                                                   "TSCPM",
                                                                                   "TSCPM above and left",
                                                                                   "TSCPM left",
                                                                                   "TSCPM above",
                                                                                   "PMC",
                                                                                   "PMC above and left",
                                                                                   "PMC left",
                                                                                   "PMC above",
                                                                                   "half PMC",
                                                                                   "half PMC above and left",
                                                                                   "half PMC left",
                                                                                   "half PMC above",
                                                                                   "double PMC",
                                                                                   "double PMC above and left",
                                                                                   "double PMC left",
                                                                                   "double PMC above"});
inline constexpr auto kSbtQuadFlagNames = std::to_array<std::string_view>({"half", "quarter"});
inline constexpr auto kSbtDirFlagNames = std::to_array<std::string_view>({"vertical", "horizontal"});
inline constexpr auto kSbtpositionNames = std::to_array<std::string_view>({"first", "last"});

// NOLINTBEGIN(readability-identifier-naming): the standard's names

// Largest coding units
inline constexpr Element largest_coding_unit{"largest_coding_unit",
                                             "The filter choices and the coding tree of one square of the picture."};
inline constexpr CodedElement lcu_qp_delta{{"lcu_qp_delta", "The change of QP from the largest coding unit before."}};
inline constexpr Element sao_parameters{"sao_parameters", "One component's sample adaptive offsets."};
inline constexpr CodedElement sao_merge_type_index{
    {"sao_merge_type_index", "The neighbour whose sample adaptive offsets are taken over.", kSaoMergeTypeIndexNames}};
inline constexpr CodedElement sao_mode{{"sao_mode", "How samples are classified for their offsets.", kSaoModeNames}};
inline constexpr CodedElement sao_interval_offset_abs{{"sao_interval_offset_abs", "The size of a band's offset."}};
inline constexpr Element sao_interval_offset_sign{"sao_interval_offset_sign", "The sign of a band's offset.",
                                                  kSignNames};
inline constexpr Element sao_interval_start_pos{"sao_interval_start_pos",
                                                "The first of the first two bands with an offset."};
inline constexpr Element sao_interval_delta_pos_minus2{"sao_interval_delta_pos_minus2",
                                                       "The distance to the other two bands, less 2."};
inline constexpr Element sao_edge_offset{"sao_edge_offset",
                                         "The offset for a valley, its rim, a peak's rim or a peak."};
inline constexpr Element sao_edge_type{"sao_edge_type", "Along which line samples are compared.", kSaoEdgeTypeNames};
inline constexpr CodedElement esao_lcu_set_index{
    {"esao_lcu_set_index", "Which of the picture's sets of enhanced offsets is used.", kOffsetSetNames}};
inline constexpr CodedElement ccsao_lcu_set_index{
    {"ccsao_lcu_set_index", "Which of the picture's sets of cross-component offsets is used.", kOffsetSetNames}};
inline constexpr CodedElement alf_lcu_enable_flag{
    {"alf_lcu_enable_flag", "The component goes through the adaptive loop filter."}};
inline constexpr Element aec_lcu_stuffing_bit{"aec_lcu_stuffing_bit",
                                              "This was the last largest coding unit of the patch.", kNoYesNames};

// Coding tree
inline constexpr Element coding_unit_tree{"coding_unit_tree", "A node that is split, or is one coding unit."};
inline constexpr CodedElement qt_split_flag{{"qt_split_flag", "The node is cut into four squares."}};
inline constexpr CodedElement bet_split_flag{{"bet_split_flag", "The node takes a binary or extended quadtree split."}};
inline constexpr CodedElement bet_split_type_flag{
    {"bet_split_type_flag", "The kind of split.", kBetSplitTypeFlagNames}};
inline constexpr CodedElement bet_split_dir_flag{
    {"bet_split_dir_flag", "The direction of the cut.", kBetSplitDirFlagNames}};
inline constexpr CodedElement root_cu_mode{
    {"root_cu_mode", "The prediction of all blocks below this node.", kRootCuModeNames}};

// Modes
inline constexpr Element coding_unit{"coding_unit", "One block's prediction and residual."};
inline constexpr CodedElement skip_flag{
    {"skip_flag", "The block takes its motion from a candidate and has no residual."}};
inline constexpr CodedElement direct_flag{
    {"direct_flag", "The block takes its motion from a candidate and has a residual."}};
inline constexpr CodedElement intra_cu_flag{{"intra_cu_flag", "The block is predicted from its own picture."}};
inline constexpr CodedElement intra_copy_flag{
    {"intra_copy_flag", "The block is copied from its own picture, whole or in strings."}};
inline constexpr CodedElement ibc_flag{{"ibc_flag", "The block is copied whole from its own picture."}};

// Skip and direct
inline constexpr CodedElement umve_awp_flag{
    {"umve_awp_flag", "The block uses a moved candidate, AWP or enhanced temporal motion."}};
inline constexpr CodedElement etmvp_flag{{"etmvp_flag", "Each 8x8 takes its motion from the collocated picture."}};
inline constexpr CodedElement etmvp_cand_index{
    {"etmvp_cand_index", "The position in the list of places in the collocated picture."}};
inline constexpr CodedElement awp_flag{{"awp_flag", "Two predictions are blended through an angular mask."}};
inline constexpr CodedElement awp_mvr_cand_flag{{"awp_mvr_cand_flag", "The part's vector is refined."}};
inline constexpr CodedElement awp_mvr_cand_step{
    {"awp_mvr_cand_step", "The length of the refinement, in samples.", kAwpMvrCandStepNames}};
inline constexpr CodedElement awp_mvr_cand_dir{
    {"awp_mvr_cand_dir", "The direction of the refinement.", kAwpMvrCandDirNames}};
inline constexpr Element awp_index{"awp_index",
                                   "The mask; in a P picture, its position among those that the block's size allows."};
inline constexpr Element AwpMask{
    "AwpMask", "The mask: the angle of its line, and how many steps that lies off the centre.", kMaskNames};
inline constexpr CodedElement awp_cand_index{
    {"awp_cand_index", "The position in the AWP list of the candidate that a part takes."}};
inline constexpr CodedElement umve_mv_index{{"umve_mv_index", "Which of two candidates is moved.", kUmveMvIndexNames}};
inline constexpr CodedElement umve_step_index{
    {"umve_step_index", "How far the candidate is moved, in samples.", kUmveStepIndexNames}};
inline constexpr CodedElement umve_dir_index{
    {"umve_dir_index", "The direction in which the candidate is moved.", kUmveDirIndexNames}};
inline constexpr CodedElement affine_flag{{"affine_flag", "The motion is an affine model of the corners' vectors."}};
inline constexpr CodedElement affine_umve_flag{
    {"affine_umve_flag", "The top corners of the affine candidate are moved."}};
inline constexpr CodedElement cu_affine_cand_index{{"cu_affine_cand_index", "The position in the affine list."}};
inline constexpr CodedElement affine_umve_step_index{
    {"affine_umve_step_index", "How far the corner is moved, in samples.", kAffineUmveStepIndexNames}};
inline constexpr CodedElement affine_umve_dir_index{
    {"affine_umve_dir_index", "The direction in which the corner is moved.", kAffineUmveDirIndexNames}};
inline constexpr CodedElement inter_pf_index{
    {"inter_pf_index", "How the prediction is blended with the neighbouring samples.", kInterPfIndexNames}};
inline constexpr CodedElement inter_pc_index{
    {"inter_pc_index", "Which neighbours the prediction's brightness is matched to.", kInterPcIndexNames}};
inline constexpr CodedElement cu_subtype_index{{"cu_subtype_index", "The position in the skip and direct list."}};

// Coded motion
inline constexpr CodedElement extend_mvr_flag{{"extend_mvr_flag", "The vector is predicted from the motion history."}};
inline constexpr CodedElement amvr_index{
    {"amvr_index", "The unit of the vector difference, in samples.", kAmvrIndexNames}};
inline constexpr CodedElement affine_amvr_index{
    {"affine_amvr_index", "The unit of the corners' differences, in samples.", kAffineAmvrIndexNames}};
inline constexpr CodedElement inter_pred_ref_mode{
    {"inter_pred_ref_mode", "The lists that the block uses.", kInterPredRefModeNames}};
inline constexpr CodedElement smvd_flag{{"smvd_flag", "List 1 mirrors the vector difference of list 0."}};
inline constexpr CodedElement pu_reference_index{{"pu_reference_index", "The entry of the reference list."}};
inline constexpr CodedElement mv_diff_x_abs{{"mv_diff_x_abs", "The size of the horizontal vector difference."}};
inline constexpr CodedElement mv_diff_y_abs{{"mv_diff_y_abs", "The size of the vertical vector difference."}};
inline constexpr Element mv_diff_sign{"mv_diff_sign", "The sign of this component of the difference.", kSignNames};
inline constexpr CodedElement bgc_flag{
    {"bgc_flag", "The average leans towards one prediction by an eighth of their difference."}};
inline constexpr CodedElement bgc_index{
    {"bgc_index", "The prediction that the average leans towards.", kBgcIndexNames}};

// Block copy
inline constexpr CodedElement cbvp_index{{"cbvp_index", "The class of the vector predictor.", kCbvpIndexNames}};
inline constexpr CodedElement abvr_index{
    {"abvr_index", "The unit of the vector difference, in samples.", kAbvrIndexNames}};
inline constexpr CodedElement bv_diff_x_abs{{"bv_diff_x_abs", "The size of the horizontal block vector difference."}};
inline constexpr CodedElement bv_diff_y_abs{{"bv_diff_y_abs", "The size of the vertical block vector difference."}};

// String copy
inline constexpr CodedElement isc_subtype_flag{
    {"isc_subtype_flag", "The kind of strings that the block is made of.", kIscSubtypeFlagNames}};
inline constexpr CodedElement isc_match_type_flag{
    {"isc_match_type_flag", "A string that is copied whole follows, rather than four samples that need not be."}};
inline constexpr CodedElement isc_next_remaining_length{
    {"isc_next_remaining_length", "How many groups of four samples are left after this string."}};
inline constexpr CodedElement isc_pixel_match_flag{{"isc_pixel_match_flag", "The sample is copied."}};
inline constexpr CodedElement isc_sv_above_flag{{"isc_sv_above_flag", "The string copies the row above it."}};
inline constexpr CodedElement isc_sv_recent_flag{{"isc_sv_recent_flag", "The vector comes from the history."}};
inline constexpr CodedElement isc_sv_recent_index{
    {"isc_sv_recent_index", "How far back in the history the string's vector is."}};
inline constexpr CodedElement isc_sv_y_abs{{"isc_sv_y_abs", "The size of the vector's vertical component."}};
inline constexpr CodedElement isc_sv_x_non_zero_flag{
    {"isc_sv_x_non_zero_flag", "The vector has a horizontal component."}};
inline constexpr Element isc_sv_x_abs_minus1{"isc_sv_x_abs_minus1", "The size of the horizontal component, less 1."};
inline constexpr Element isc_sv_sign{"isc_sv_sign", "The sign of this component of the string's vector.", kSignNames};
inline constexpr Element isc_sample{"isc_sample", "A sample that is stored as it is, by component."};
inline constexpr CodedElement isc_unmatched_present_flag{
    {"isc_unmatched_present_flag", "Some samples are stored one by one."}};
inline constexpr Element isc_num_of_new_pv{"isc_num_of_new_pv", "How many colours the block introduces."};
inline constexpr Element isc_num_of_reused_pv{"isc_num_of_reused_pv", "How many colours it takes from earlier blocks."};
inline constexpr Element isc_pv_not_reused_run{
    "isc_pv_not_reused_run", "How many earlier colours are passed over before the next one that is taken."};
inline constexpr CodedElement isc_unmatched_max_length_minus1{
    {"isc_unmatched_max_length_minus1", "The longest run of samples stored one by one, less 1."}};
inline constexpr CodedElement isc_equal_value_string_run{
    {"isc_equal_value_string_run", "How many strings come before the next copy of the row above."}};
inline constexpr Element isc_pv_address{"isc_pv_address",
                                        "The string's colour; the highest value stands for samples stored one by one."};
inline constexpr CodedElement isc_string_length_minus1{{"isc_string_length_minus1", "The string's samples, less 1."}};

// Intra
inline constexpr CodedElement sawp_flag{{"sawp_flag", "Two intra predictions are blended through an angular mask."}};
inline constexpr Element sawp_index{
    "sawp_index", "The mask: the angle of its line, and how many steps that lies off the centre.", kMaskNames};
inline constexpr CodedElement sawp_pred_mode_index{
    {"sawp_pred_mode_index", "0 or 1 for a most probable mode, and from 2 one of the other 24.", kModeIndexNames},
    "intra_luma_pred_mode_index"};
inline constexpr CodedElement dt_split_flag{{"dt_split_flag", "The block is cut into strips."}};
inline constexpr CodedElement dt_split_dir{
    {"dt_split_dir", "The direction of the cuts between the strips.", kDtSplitDirNames}};
inline constexpr CodedElement dt_split_qt_flag{
    {"dt_split_qt_flag", "There are four equal strips rather than a quarter and the rest."}};
inline constexpr CodedElement dt_split_adt_flag{
    {"dt_split_adt_flag", "Which of the two strips is the quarter.", kDtSplitAdtFlagNames}};
inline constexpr CodedElement intra_luma_pred_mode_index{
    {"intra_luma_pred_mode_index", "0 or 1 for a most probable mode, and from 2 one of the others.", kModeIndexNames}};
inline constexpr Element IntraLumaPredMode{
    "IntraLumaPredMode", "The luma mode: 3 to 32 are directions, and 34 to 65 the finer ones between them.",
    kIntraModeNames};
inline constexpr CodedElement intra_chroma_pred_mode{
    {"intra_chroma_pred_mode", "How chroma is predicted.", kIntraChromaPredModeNames}};
inline constexpr CodedElement intra_pf_flag{
    {"intra_pf_flag", "The prediction is blended with the neighbouring samples near its edges."}};
inline constexpr CodedElement iip_flag{{"iip_flag", "The prediction uses longer, smoothing filters."}};

// Residual
inline constexpr CodedElement ctp_zero_flag{{"ctp_zero_flag", "The block has no residual."}};
inline constexpr CodedElement pbt_cu_flag{{"pbt_cu_flag", "The luma residual is cut into quarters."}};
inline constexpr CodedElement ctp_y{{"ctp_y", "The luma transform block has levels.", kNoYesNames}};
inline constexpr CodedElement ctp_u{{"ctp_u", "Cb has levels.", kNoYesNames}};
inline constexpr CodedElement ctp_v{{"ctp_v", "Cr has levels.", kNoYesNames}};
inline constexpr CodedElement sbt_cu_flag{{"sbt_cu_flag", "The luma residual covers only one end of the block."}};
inline constexpr CodedElement sbt_quad_flag{
    {"sbt_quad_flag", "How much of the block has a luma residual.", kSbtQuadFlagNames}};
inline constexpr CodedElement sbt_dir_flag{
    {"sbt_dir_flag", "The direction of the cut that parts the residual from the rest.", kSbtDirFlagNames}};
inline constexpr Element SbtPosition{
    "SbtPosition", "Which end of the block has the residual, as the parity of the levels tells.", kSbtpositionNames};
inline constexpr CodedElement cu_qp_delta_abs{{"cu_qp_delta_abs", "The size of the change of QP."}};
inline constexpr Element cu_qp_delta_sign{"cu_qp_delta_sign", "The sign of the change of QP.", kSignNames};
inline constexpr CodedElement ets_flag{{"ets_flag", "The intra luma residual skips the transform."}};
inline constexpr CodedElement ts_flag{{"ts_flag", "The copied block's luma residual skips the transform."}};
inline constexpr CodedElement est_tu_flag{{"est_tu_flag", "The luma residual takes the secondary transform."}};
inline constexpr CodedElement st_chroma_flag{{"st_chroma_flag", "The chroma residuals take the secondary transform."}};
inline constexpr Element block{"block", "The levels of one transform block, by component."};
inline constexpr CodedElement coeff_run{{"coeff_run", "The zeros before the next level, in zigzag order."}};
inline constexpr CodedElement coeff_level_minus1{{"coeff_level_minus1", "The size of the level, less 1."}};
inline constexpr Element coeff_sign{"coeff_sign", "The sign of the level.", kSignNames};
inline constexpr CodedElement coeff_last{{"coeff_last", "No more levels follow.", kNoYesNames}};
inline constexpr CodedElement scan_region_x{{"scan_region_x", "The last column with a level."}};
inline constexpr CodedElement scan_region_y{{"scan_region_y", "The last row with a level."}};
inline constexpr CodedElement sig_flag{{"sig_flag", "The level is not 0."}};
inline constexpr CodedElement coeff_abs_level_greater_flag{
    {"coeff_abs_level_greater_flag", "The level's size is above the number in brackets."}};
inline constexpr Element coeff_abs_level_remaining{"coeff_abs_level_remaining",
                                                   "What the flags left open of the level's size."};
inline constexpr Element aec_ipcm_stuffing_bit{"aec_ipcm_stuffing_bit", "Ends arithmetic coding before raw samples."};
inline constexpr Element pcm_coeff{"pcm_coeff", "One component's raw samples."};

// NOLINTEND(readability-identifier-naming)

} // namespace codeclens::avs3::el
