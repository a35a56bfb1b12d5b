#pragma once

#include "decoder/core/syntax.h"
#include "decoder/core/value_names.h"

// The syntax elements of the sequence header, and those that all units share.

namespace codeclens::avs3::el {

inline constexpr auto kChromaFormatNames = std::to_array<std::string_view>({"", "4:2:0", "4:2:2"});
inline constexpr auto kSamplePrecisionNames = std::to_array<std::string_view>({"", "8 bits", "10 bits"});
inline constexpr auto kEncodingPrecisionNames = std::to_array<std::string_view>({"", "8 bits", "10 bits"});
inline constexpr auto kAspectRatioNames =
    std::to_array<std::string_view>({"", "square samples", "4:3 display", "16:9 display", "2.21:1 display"});
inline constexpr auto kFrameRateCodeNames = std::to_array<std::string_view>(
    {"", "23.976", "24", "25", "29.97", "30", "50", "59.94", "60", "100", "120", "200", "240", "300", "119.88"});
inline constexpr auto kExtensionIdNames = std::to_array<std::string_view>(
    {"", "", "sequence display", "temporal scalability", "copyright", "HDR dynamic metadata", "", "picture display", "",
     "", "mastering display and content", "camera parameters", "regions of interest", "library references",
     "intra refresh"});
inline constexpr auto kVideoFormatNames =
    std::to_array<std::string_view>({"component", "PAL", "NTSC", "SECAM", "MAC", "unspecified"});
inline constexpr auto kStartCodeNames = namesByRange<0xB8>({{0, "patch"},
                                                            {0x8F, "patch end"},
                                                            {0x90, ""},
                                                            {0xB0, "sequence header"},
                                                            {0xB1, "sequence end"},
                                                            {0xB2, "user data"},
                                                            {0xB3, "intra picture"},
                                                            {0xB4, ""},
                                                            {0xB5, "extension"},
                                                            {0xB6, "inter picture"},
                                                            {0xB7, "video edit"}});
inline constexpr auto kProfileIdNames =
    namesByValue<0x33>({{0x20, "Main 8-bit"}, {0x22, "Main 10-bit"}, {0x30, "High 8-bit"}, {0x32, "High 10-bit"}});
inline constexpr auto kLevelIdNames = namesByValue<0x6C>(
    {{0x10, "level 2.0.15"},  {0x12, "level 2.0.30"},   {0x14, "level 2.0.60"},   {0x20, "level 4.0.30"},
     {0x22, "level 4.0.60"},  {0x40, "level 6.0.30"},   {0x41, "level 6.4.30"},   {0x42, "level 6.2.30"},
     {0x43, "level 6.6.30"},  {0x44, "level 6.0.60"},   {0x45, "level 6.4.60"},   {0x46, "level 6.2.60"},
     {0x47, "level 6.6.60"},  {0x48, "level 6.0.120"},  {0x49, "level 6.4.120"},  {0x4A, "level 6.2.120"},
     {0x4B, "level 6.6.120"}, {0x50, "level 8.0.30"},   {0x51, "level 8.4.30"},   {0x52, "level 8.2.30"},
     {0x53, "level 8.6.30"},  {0x54, "level 8.0.60"},   {0x55, "level 8.4.60"},   {0x56, "level 8.2.60"},
     {0x57, "level 8.6.60"},  {0x58, "level 8.0.120"},  {0x59, "level 8.4.120"},  {0x5A, "level 8.2.120"},
     {0x5B, "level 8.6.120"}, {0x60, "level 10.0.30"},  {0x61, "level 10.4.30"},  {0x62, "level 10.2.30"},
     {0x63, "level 10.6.30"}, {0x64, "level 10.0.60"},  {0x65, "level 10.4.60"},  {0x66, "level 10.2.60"},
     {0x67, "level 10.6.60"}, {0x68, "level 10.0.120"}, {0x69, "level 10.4.120"}, {0x6A, "level 10.2.120"},
     {0x6B, "level 10.6.120"}});
inline constexpr auto kPrimariesNames = std::to_array<std::string_view>(
    {"", "BT.709", "unspecified", "", "BT.470 M", "BT.601 625", "BT.601 525", "SMPTE 240", "generic film", "BT.2020"});
inline constexpr auto kTransferCurveNames =
    std::to_array<std::string_view>({"", "BT.709", "unspecified", "", "gamma 2.2", "gamma 2.8", "BT.601", "SMPTE 240",
                                     "linear", "log 100:1", "log 316:1", "BT.2020", "PQ", "", "HLG"});
inline constexpr auto kColourMatrixNames =
    std::to_array<std::string_view>({"", "BT.709", "unspecified", "", "FCC", "BT.601 625", "BT.601 525", "SMPTE 240",
                                     "BT.2020 non-constant", "BT.2020 constant"});
inline constexpr auto kPackingModeNames = std::to_array<std::string_view>(
    {"side by side", "top and bottom", "four views", "texture above depth", "texture beside depth"});
inline constexpr auto kSampleRangeNames = std::to_array<std::string_view>({"limited", "full"});

// NOLINTBEGIN(readability-identifier-naming): the standard's names

// All units
inline constexpr Element start_code_value{
    "start_code_value", "The byte after the start code prefix, which tells the unit's type.", kStartCodeNames};
inline constexpr Element marker_bit{"marker_bit", "Always 1, so that no start code can form."};
inline constexpr Element reserved_bits{"reserved_bits", "Without meaning so far."};
inline constexpr Element stuffing_bit{"stuffing_bit", "A 1 and then zeros, up to the end of the byte."};
inline constexpr Element uninterpreted_data{"uninterpreted_data", "Bytes that are not parsed."};

// Format
inline constexpr Element sequence_header{"sequence_header",
                                         "What holds for all pictures up to the end of the sequence."};
inline constexpr Element profile_id{"profile_id", "The set of tools and the bit depth that the stream may use.",
                                    kProfileIdNames};
inline constexpr Element level_id{"level_id", "The limits on size, rate and buffers that the stream keeps.",
                                  kLevelIdNames};
inline constexpr Element progressive_sequence{"progressive_sequence", "All pictures are progressive frames.",
                                              kNoYesNames};
inline constexpr Element field_coded_sequence{"field_coded_sequence", "Each picture is one field.", kNoYesNames};
inline constexpr Element library_stream_flag{"library_stream_flag",
                                             "The stream holds library pictures for another stream."};
inline constexpr Element library_picture_enable_flag{"library_picture_enable_flag",
                                                     "Pictures may refer to library pictures."};
inline constexpr Element duplicate_sequence_header_flag{"duplicate_sequence_header_flag",
                                                        "The library stream has the same sequence header."};
inline constexpr Element horizontal_size{"horizontal_size", "The width to display, in luma samples."};
inline constexpr Element vertical_size{"vertical_size", "The height to display, in luma samples."};
inline constexpr Element chroma_format{"chroma_format", "How chroma is subsampled.", kChromaFormatNames};
inline constexpr Element sample_precision{"sample_precision", "The bit depth of the source, and of PCM samples.",
                                          kSamplePrecisionNames};
inline constexpr Element encoding_precision{"encoding_precision", "The bit depth at which pictures are coded.",
                                            kEncodingPrecisionNames};
inline constexpr Element aspect_ratio{"aspect_ratio", "The shape of a sample, or of the display.", kAspectRatioNames};
inline constexpr Element frame_rate_code{"frame_rate_code", "Frames a second.", kFrameRateCodeNames};
inline constexpr Element bit_rate_lower{"bit_rate_lower", "The low 18 bits of the bit rate, in 400 bit/s."};
inline constexpr Element bit_rate_upper{"bit_rate_upper", "The high 12 bits of the bit rate."};
inline constexpr Element low_delay{"low_delay", "Pictures are output in decode order.", kNoYesNames};
inline constexpr Element temporal_id_enable_flag{"temporal_id_enable_flag",
                                                 "Picture headers name their temporal layer."};
inline constexpr Element bbv_buffer_size{"bbv_buffer_size", "The size of the bitstream buffer, in 16384 bits."};
inline constexpr Element max_dpb_size_minus1{"max_dpb_size_minus1", "How many decoded pictures must be held, less 1."};

// Reference lists
inline constexpr Element rpl1_index_exist_flag{"rpl1_index_exist_flag", "Pictures choose list 1 apart from list 0."};
inline constexpr Element rpl1_same_as_rpl0_flag{"rpl1_same_as_rpl0_flag",
                                                "The prepared lists for list 1 are those for list 0."};
inline constexpr Element num_ref_pic_list_set{"num_ref_pic_list_set", "How many lists are prepared."};
inline constexpr Element reference_picture_list_set{"reference_picture_list_set",
                                                    "A list of reference pictures, by distance in decode order."};
inline constexpr Element reference_to_library_enable_flag{"reference_to_library_enable_flag",
                                                          "The list may name library pictures."};
inline constexpr Element num_of_ref_pic{"num_of_ref_pic", "The number of entries in the list."};
inline constexpr Element library_index_flag{"library_index_flag", "The entry is a library picture."};
inline constexpr Element referenced_library_picture_index{"referenced_library_picture_index",
                                                          "The number of the library picture that the entry names."};
inline constexpr Element abs_delta_doi{
    "abs_delta_doi", "The distance in decode order from the entry before, or from the current picture."};
inline constexpr Element sign_delta_doi{"sign_delta_doi", "The sign of the distance in decode order.", kSignNames};
inline constexpr Element num_ref_default_active_minus1{
    "num_ref_default_active_minus1", "How many entries blocks may use unless the picture says otherwise, less 1."};

// Block sizes
inline constexpr Element log2_lcu_size_minus2{"log2_lcu_size_minus2",
                                              "The side of a largest coding unit, as log2 less 2."};
inline constexpr Element log2_min_cu_size_minus2{"log2_min_cu_size_minus2",
                                                 "The shortest side of a coding unit, as log2 less 2."};
inline constexpr Element log2_max_part_ratio_minus2{"log2_max_part_ratio_minus2",
                                                    "The largest ratio of a coding unit's sides, as log2 less 2."};
inline constexpr Element max_split_times_minus6{"max_split_times_minus6",
                                                "The greatest depth of the coding tree, less 6."};
inline constexpr Element log2_min_qt_size_minus2{"log2_min_qt_size_minus2",
                                                 "The smallest leaf of the quadtree, as log2 less 2."};
inline constexpr Element log2_max_bt_size_minus2{
    "log2_max_bt_size_minus2", "The longest side that a binary split may start from, as log2 less 2."};
inline constexpr Element log2_max_eqt_size_minus3{
    "log2_max_eqt_size_minus3", "The longest side that an extended quadtree split may start from, as log2 less 3."};

// Tools of the Main profile
inline constexpr Element weight_quant_enable_flag{"weight_quant_enable_flag", "Quantisation may differ by frequency."};
inline constexpr Element load_seq_weight_quant_data_flag{"load_seq_weight_quant_data_flag",
                                                         "Weights follow, in place of the default ones."};
inline constexpr Element weight_quant_matrix{"weight_quant_matrix",
                                             "The quantisation weights for 4x4 blocks and for larger ones."};
inline constexpr Element weight_quant_coeff{"weight_quant_coeff", "A frequency's quantisation step, in 1/64."};
inline constexpr Element st_enable_flag{"st_enable_flag", "Intra residuals may take a secondary transform."};
inline constexpr Element sao_enable_flag{"sao_enable_flag", "Sample adaptive offset may be used."};
inline constexpr Element alf_enable_flag{"alf_enable_flag", "The adaptive loop filter may be used."};
inline constexpr Element affine_enable_flag{"affine_enable_flag", "Blocks may have affine motion."};
inline constexpr Element smvd_enable_flag{"smvd_enable_flag", "One vector difference may serve both lists, mirrored."};
inline constexpr Element ipcm_enable_flag{"ipcm_enable_flag", "Blocks may carry raw samples."};
inline constexpr Element amvr_enable_flag{"amvr_enable_flag", "Vector differences may choose their resolution."};
inline constexpr Element num_of_hmvp_cand{"num_of_hmvp_cand", "The length of the motion history."};
inline constexpr Element umve_enable_flag{"umve_enable_flag", "A skip or direct candidate may be moved along an axis."};
inline constexpr Element emvr_enable_flag{"emvr_enable_flag", "A vector may be predicted from the motion history."};
inline constexpr Element intra_pf_enable_flag{"intra_pf_enable_flag",
                                              "Intra prediction may be blended with the neighbouring samples."};
inline constexpr Element tscpm_enable_flag{"tscpm_enable_flag", "Chroma may be predicted from luma."};
inline constexpr Element dt_enable_flag{"dt_enable_flag", "An intra block may be cut into strips."};
inline constexpr Element log2_max_dt_size_minus4{
    "log2_max_dt_size_minus4", "The longest side of a block that may be cut into strips, as log2 less 4."};
inline constexpr Element pbt_enable_flag{"pbt_enable_flag",
                                         "An inter residual may be cut into quarters with transforms of their own."};

// Tools of the High profile
inline constexpr Element pmc_enable_flag{"pmc_enable_flag", "Cr may be predicted from luma and Cb together."};
inline constexpr Element iip_enable_flag{"iip_enable_flag", "Intra prediction may use longer, smoothing filters."};
inline constexpr Element sawp_enable_flag{"sawp_enable_flag",
                                          "Two intra predictions may be blended through an angular mask."};
inline constexpr Element asp_enable_flag{"asp_enable_flag", "Affine prediction is refined sample by sample."};
inline constexpr Element awp_enable_flag{"awp_enable_flag",
                                         "Two inter predictions may be blended through an angular mask."};
inline constexpr Element etmvp_mvap_enable_flag{
    "etmvp_mvap_enable_flag",
    "Motion may be taken for each 8x8 from the collocated picture or, along an angle, from the neighbours."};
inline constexpr Element dmvr_enable_flag{"dmvr_enable_flag",
                                          "The decoder refines the vectors of skip and direct blocks."};
inline constexpr Element bio_enable_flag{"bio_enable_flag", "Bi-prediction is corrected by optical flow."};
inline constexpr Element bgc_enable_flag{"bgc_enable_flag",
                                         "Bi-prediction may lean towards one of its two predictions."};
inline constexpr Element inter_pf_enable_flag{"inter_pf_enable_flag",
                                              "Inter prediction may be blended with the neighbouring samples."};
inline constexpr Element inter_pc_enable_flag{
    "inter_pc_enable_flag", "Inter prediction may be matched to the brightness of the neighbouring samples."};
inline constexpr Element obmc_enable_flag{"obmc_enable_flag",
                                          "A block's edges are blended with predictions from its neighbours' motion."};
inline constexpr Element sbt_enable_flag{"sbt_enable_flag",
                                         "An inter residual may cover a half or a quarter of its block."};
inline constexpr Element ist_enable_flag{"ist_enable_flag", "The parity of the levels may select the transform."};
inline constexpr Element esao_enable_flag{"esao_enable_flag",
                                          "Enhanced sample adaptive offset replaces the plain one."};
inline constexpr Element ccsao_enable_flag{"ccsao_enable_flag", "Chroma may take offsets by the class of its luma."};
inline constexpr Element ealf_enable_flag{"ealf_enable_flag", "The adaptive loop filter has more taps and regions."};
inline constexpr Element ibc_enable_flag{"ibc_enable_flag", "Blocks may be copied from the same picture."};
inline constexpr Element isc_enable_flag{"isc_enable_flag", "Strings of samples may be copied from the same picture."};
inline constexpr Element num_of_intra_hmvp_cand{"num_of_intra_hmvp_cand",
                                                "The length of the history of block and string vectors."};
inline constexpr Element fimc_enable_flag{"fimc_enable_flag",
                                          "The most probable intra modes may be the most frequent ones."};
inline constexpr Element nn_tools_set_hook{"nn_tools_set_hook",
                                           "One bit for each neural tool; the lowest is the loop filter."};
inline constexpr Element num_of_nn_filter_minus1{"num_of_nn_filter_minus1",
                                                 "The number of neural filter models, less 1."};

// Output and patches
inline constexpr Element output_reorder_delay{"output_reorder_delay",
                                              "By how many pictures output lags behind decoding."};
inline constexpr Element cross_patch_loop_filter_enable_flag{"cross_patch_loop_filter_enable_flag",
                                                             "Loop filters reach across patch boundaries."};
inline constexpr Element ref_colocated_patch_flag{"ref_colocated_patch_flag",
                                                  "Motion stays within the same patch of the reference."};
inline constexpr Element stable_patch_flag{"stable_patch_flag", "All pictures have the same patches."};
inline constexpr Element uniform_patch_flag{"uniform_patch_flag", "The patches form a regular grid."};
inline constexpr Element patch_width_minus1{"patch_width_minus1",
                                            "The width of a patch in largest coding units, less 1."};
inline constexpr Element patch_height_minus1{"patch_height_minus1",
                                             "The height of a patch in largest coding units, less 1."};

// Extensions and user data
inline constexpr Element extension_data{"extension_data", "Further facts about the sequence or the picture."};
inline constexpr Element extension_id{"extension_id", "The kind of extension.", kExtensionIdNames};
inline constexpr Element video_format{"video_format", "The kind of source.", kVideoFormatNames};
inline constexpr Element sample_range{"sample_range", "The range of values that samples use.", kSampleRangeNames};
inline constexpr Element colour_description{"colour_description", "Three colour code points follow.", kNoYesNames};
inline constexpr Element colour_primaries{"colour_primaries", "The chromaticities of red, green, blue and white.",
                                          kPrimariesNames};
inline constexpr Element transfer_characteristics{"transfer_characteristics", "How light maps to sample values.",
                                                  kTransferCurveNames};
inline constexpr Element matrix_coefficients{
    "matrix_coefficients", "How luma and chroma derive from red, green and blue.", kColourMatrixNames};
inline constexpr Element display_horizontal_size{"display_horizontal_size", "The width of the area meant for display."};
inline constexpr Element display_vertical_size{"display_vertical_size", "The height of the area meant for display."};
inline constexpr Element td_mode_flag{"td_mode_flag", "The pictures hold several views."};
inline constexpr Element td_packing_mode{"td_packing_mode", "How the views are packed.", kPackingModeNames};
inline constexpr Element view_reverse_flag{"view_reverse_flag", "The views are swapped."};
inline constexpr Element user_data{"user_data", "Bytes whose meaning the standard leaves open."};
inline constexpr Element picture_signature{"picture_signature",
                                           "The MD5 of the decoded picture, as the reference software writes it."};
inline constexpr Element signature_byte{"signature_byte", "One byte of the MD5."};
inline constexpr Element video_sequence_end{"video_sequence_end", "Ends the sequence."};
inline constexpr Element video_edit{"video_edit", "Pictures that follow may lack their references."};

// NOLINTEND(readability-identifier-naming)

} // namespace codeclens::avs3::el
