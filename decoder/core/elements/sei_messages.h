#pragma once

#include "decoder/core/code_points.h"
#include "decoder/core/sei/country_names.h"
#include "decoder/core/sei/sei_names.h"
#include "decoder/core/syntax.h"

namespace codeclens::el {

inline constexpr Element user_data_registered_itu_t_t35{
    "user_data_registered_itu_t_t35", "Data of a registered body, such as captions or dynamic HDR metadata."};
inline constexpr Element itu_t_t35_country_code{"itu_t_t35_country_code", "The country of the body, by ITU-T T.35.",
                                                kCountryNames};
inline constexpr Element itu_t_t35_country_code_extension_byte{"itu_t_t35_country_code_extension_byte",
                                                               "The rest of the country code."};
inline constexpr Element itu_t_t35_payload_byte{"itu_t_t35_payload_byte", "The provider's code and its data."};
inline constexpr Element user_data_unregistered{"user_data_unregistered",
                                                "Private data, often the encoder's name and settings."};
inline constexpr Element uuid_iso_iec_11578{"uuid_iso_iec_11578", "32 bits of the UUID that says whose data it is."};
inline constexpr Element user_data_payload_byte{"user_data_payload_byte", "The data."};
inline constexpr Element filler_payload{"filler_payload", "Bytes that only raise the bit rate."};
inline constexpr Element ff_byte{"ff_byte", "Filler."};
inline constexpr Element frame_packing_arrangement{"frame_packing_arrangement", "How two views share the pictures."};
inline constexpr Element fp_arrangement_id{"fp_arrangement_id", "Tells uses of this message apart."};
inline constexpr Element fp_arrangement_cancel_flag{"fp_arrangement_cancel_flag", "Ends the earlier arrangement."};
inline constexpr std::array<std::string_view, 6> kFpArrangementTypeNames{
    "", "", "", "side by side", "top and bottom", "alternating pictures"};
inline constexpr Element fp_arrangement_type{"fp_arrangement_type", "How the views are packed.",
                                             kFpArrangementTypeNames};
inline constexpr Element fp_quincunx_sampling_flag{"fp_quincunx_sampling_flag",
                                                   "The views are sampled as a checkerboard."};
inline constexpr std::array<std::string_view, 3> kFpContentInterpretationTypeNames{"unspecified", "left", "right"};
inline constexpr Element fp_content_interpretation_type{"fp_content_interpretation_type", "Which view frame 0 is.",
                                                        kFpContentInterpretationTypeNames};
inline constexpr Element fp_spatial_flipping_flag{"fp_spatial_flipping_flag", "One view is mirrored."};
inline constexpr Element fp_frame0_flipped_flag{"fp_frame0_flipped_flag", "The mirrored view is frame 0."};
inline constexpr Element fp_field_views_flag{"fp_field_views_flag", "The views are fields."};
inline constexpr Element fp_current_frame_is_frame0_flag{"fp_current_frame_is_frame0_flag", "This picture is frame 0."};
inline constexpr Element fp_frame0_self_contained_flag{"fp_frame0_self_contained_flag",
                                                       "Frame 0 does not predict from frame 1."};
inline constexpr Element fp_frame1_self_contained_flag{"fp_frame1_self_contained_flag",
                                                       "Frame 1 does not predict from frame 0."};
inline constexpr Element fp_frame0_grid_position_x{"fp_frame0_grid_position_x",
                                                   "Frame 0's first column, in 1/16 samples."};
inline constexpr Element fp_frame0_grid_position_y{"fp_frame0_grid_position_y",
                                                   "Frame 0's first row, in 1/16 samples."};
inline constexpr Element fp_frame1_grid_position_x{"fp_frame1_grid_position_x",
                                                   "Frame 1's first column, in 1/16 samples."};
inline constexpr Element fp_frame1_grid_position_y{"fp_frame1_grid_position_y",
                                                   "Frame 1's first row, in 1/16 samples."};
inline constexpr Element fp_arrangement_reserved_byte{"fp_arrangement_reserved_byte", "Reserved; ignored."};
inline constexpr Element fp_arrangement_persistence_flag{"fp_arrangement_persistence_flag",
                                                         "It holds for later pictures too."};
inline constexpr Element fp_upsampled_aspect_ratio_flag{"fp_upsampled_aspect_ratio_flag",
                                                        "The sample aspect ratio is that of the upsampled views."};
inline constexpr Element parameter_sets_inclusion_indication{"parameter_sets_inclusion_indication",
                                                             "Whether the sequence brings its own parameter sets."};
inline constexpr Element psii_self_contained_clvs_flag{"psii_self_contained_clvs_flag",
                                                       "The sequence has all the parameter sets that it needs."};
inline constexpr Element dependent_rap_indication{
    "dependent_rap_indication", "Decoding can start here, given only the last intra random access picture."};
inline constexpr Element frame_field_info{"frame_field_info", "How the picture is shown as fields or frames."};
inline constexpr Element ffi_field_pic_flag{"ffi_field_pic_flag", "The picture is a field."};
inline constexpr Element ffi_bottom_field_flag{"ffi_bottom_field_flag", "It is a bottom field."};
inline constexpr Element ffi_pairing_indicated_flag{"ffi_pairing_indicated_flag", "It forms a frame with a neighbour."};
inline constexpr Element ffi_paired_with_next_field_flag{"ffi_paired_with_next_field_flag",
                                                         "That neighbour is the next field."};
inline constexpr Element ffi_display_fields_from_frame_flag{"ffi_display_fields_from_frame_flag",
                                                            "The frame is shown as separate fields."};
inline constexpr Element ffi_top_field_first_flag{"ffi_top_field_first_flag", "The top field comes first."};
inline constexpr Element ffi_display_elemental_periods_minus1{"ffi_display_elemental_periods_minus1",
                                                              "Display periods that the picture fills, minus 1."};
inline constexpr std::array<std::string_view, 3> kFfiSourceScanTypeNames{"interlaced", "progressive", "unknown"};
inline constexpr Element ffi_source_scan_type{"ffi_source_scan_type", "How the source was scanned.",
                                              kFfiSourceScanTypeNames};
inline constexpr Element ffi_duplicate_flag{"ffi_duplicate_flag", "The picture repeats an earlier one."};
inline constexpr Element sample_aspect_ratio_info{"sample_aspect_ratio_info",
                                                  "The shape of a sample, where it changes within a sequence."};
inline constexpr Element sari_cancel_flag{"sari_cancel_flag", "Ends the earlier message."};
inline constexpr Element sari_persistence_flag{"sari_persistence_flag", "It holds for later pictures too."};
inline constexpr Element sari_aspect_ratio_idc{
    "sari_aspect_ratio_idc", "The shape of a sample; 255 means that it is spelled out.", kAspectRatioNames};
inline constexpr Element sari_sar_width{"sari_sar_width", "Relative width of a sample."};
inline constexpr Element sari_sar_height{"sari_sar_height", "Relative height of a sample."};
inline constexpr Element dph_sei_picture_md5{"dph_sei_picture_md5", "A byte of the component's MD5."};
inline constexpr Element dph_sei_picture_crc{"dph_sei_picture_crc", "The component's CRC."};
inline constexpr Element dph_sei_picture_checksum{"dph_sei_picture_checksum", "The component's checksum."};
inline constexpr Element sei_rbsp{"sei_rbsp", "Information that decoding does not need."};
inline constexpr Element sei_message{"sei_message", "One piece of information that decoding does not need."};
inline constexpr Element payloadType{"payloadType", "The kind of message.", kSeiTypeNames};
inline constexpr Element payloadSize{"payloadSize", "Bytes in the payload."};
inline constexpr Element sei_payload{"sei_payload", "A payload that is not interpreted."};
inline constexpr Element decoded_picture_hash{"decoded_picture_hash", "What the decoded samples must hash to."};
inline constexpr std::array<std::string_view, 3> kDphSeiHashTypeNames{"MD5", "CRC", "checksum"};
inline constexpr Element dph_sei_hash_type{"dph_sei_hash_type", "The kind of hash.", kDphSeiHashTypeNames};
inline constexpr Element dph_sei_single_component_flag{"dph_sei_single_component_flag", "The picture has luma only."};
inline constexpr Element dph_sei_reserved_zero_7bits{"dph_sei_reserved_zero_7bits", "Reserved; ignored."};

} // namespace codeclens::el
