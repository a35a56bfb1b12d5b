#pragma once

#include "decoder/core/syntax.h"
#include "decoder/hevc/headers/profile_names.h"

namespace codeclens::hevc::el {

inline constexpr Element profile_tier_level{"profile_tier_level",
                                            "The tools that the stream uses, and how much it asks of a decoder."};
inline constexpr Element general_profile_space{"general_profile_space", "Always 0; other values are reserved."};
inline constexpr std::array<std::string_view, 2> kGeneralTierFlagNames{"Main", "High"};
inline constexpr Element general_tier_flag{"general_tier_flag", "Which of a level's two limits on bit rate applies.",
                                           kGeneralTierFlagNames};
inline constexpr Element general_profile_idc{"general_profile_idc", "The set of coding tools that is used.",
                                             kProfileNames};
inline constexpr Element general_profile_compatibility_flag{
    "general_profile_compatibility_flag", "The stream also conforms to the profile with this number."};
inline constexpr Element general_progressive_source_flag{"general_progressive_source_flag",
                                                         "The source was scanned progressively."};
inline constexpr Element general_interlaced_source_flag{"general_interlaced_source_flag", "The source was interlaced."};
inline constexpr Element general_non_packed_constraint_flag{"general_non_packed_constraint_flag",
                                                            "No picture packs two views."};
inline constexpr Element general_frame_only_constraint_flag{"general_frame_only_constraint_flag",
                                                            "No picture is a field."};
inline constexpr Element general_max_12bit_constraint_flag{"general_max_12bit_constraint_flag",
                                                           "Samples have at most 12 bits."};
inline constexpr Element general_max_10bit_constraint_flag{"general_max_10bit_constraint_flag",
                                                           "Samples have at most 10 bits."};
inline constexpr Element general_max_8bit_constraint_flag{"general_max_8bit_constraint_flag", "Samples have 8 bits."};
inline constexpr Element general_max_422chroma_constraint_flag{"general_max_422chroma_constraint_flag",
                                                               "Chroma is at most 4:2:2."};
inline constexpr Element general_max_420chroma_constraint_flag{"general_max_420chroma_constraint_flag",
                                                               "Chroma is at most 4:2:0."};
inline constexpr Element general_max_monochrome_constraint_flag{"general_max_monochrome_constraint_flag",
                                                                "There is no chroma."};
inline constexpr Element general_intra_constraint_flag{"general_intra_constraint_flag",
                                                       "All pictures are intra coded."};
inline constexpr Element general_one_picture_only_constraint_flag{"general_one_picture_only_constraint_flag",
                                                                  "The stream has one picture."};
inline constexpr Element general_lower_bit_rate_constraint_flag{
    "general_lower_bit_rate_constraint_flag", "The lower of the profile's two limits on bit rate applies."};
inline constexpr Element general_max_14bit_constraint_flag{"general_max_14bit_constraint_flag",
                                                           "Samples have at most 14 bits."};
inline constexpr Element general_reserved_zero_7bits{"general_reserved_zero_7bits", "Reserved; ignored."};
inline constexpr Element general_reserved_zero_33bits{"general_reserved_zero_33bits", "Reserved; ignored."};
inline constexpr Element general_reserved_zero_34bits{"general_reserved_zero_34bits", "Reserved; ignored."};
inline constexpr Element general_reserved_zero_35bits{"general_reserved_zero_35bits", "Reserved; ignored."};
inline constexpr Element general_reserved_zero_43bits{"general_reserved_zero_43bits", "Reserved; ignored."};
inline constexpr Element general_inbld_flag{"general_inbld_flag",
                                            "The layer is an independent one that is not the base layer."};
inline constexpr Element general_reserved_zero_bit{"general_reserved_zero_bit", "Reserved; ignored."};
inline constexpr Element sub_layer_profile_space{"sub_layer_profile_space", "Always 0; other values are reserved."};
inline constexpr std::array<std::string_view, 2> kSubLayerTierFlagNames{"Main", "High"};
inline constexpr Element sub_layer_tier_flag{
    "sub_layer_tier_flag", "Which of a level's two limits on bit rate applies.", kSubLayerTierFlagNames};
inline constexpr Element sub_layer_profile_idc{"sub_layer_profile_idc", "The set of coding tools that is used.",
                                               kProfileNames};
inline constexpr Element sub_layer_profile_compatibility_flag{
    "sub_layer_profile_compatibility_flag", "The stream also conforms to the profile with this number."};
inline constexpr Element sub_layer_progressive_source_flag{"sub_layer_progressive_source_flag",
                                                           "The source was scanned progressively."};
inline constexpr Element sub_layer_interlaced_source_flag{"sub_layer_interlaced_source_flag",
                                                          "The source was interlaced."};
inline constexpr Element sub_layer_non_packed_constraint_flag{"sub_layer_non_packed_constraint_flag",
                                                              "No picture packs two views."};
inline constexpr Element sub_layer_frame_only_constraint_flag{"sub_layer_frame_only_constraint_flag",
                                                              "No picture is a field."};
inline constexpr Element sub_layer_max_12bit_constraint_flag{"sub_layer_max_12bit_constraint_flag",
                                                             "Samples have at most 12 bits."};
inline constexpr Element sub_layer_max_10bit_constraint_flag{"sub_layer_max_10bit_constraint_flag",
                                                             "Samples have at most 10 bits."};
inline constexpr Element sub_layer_max_8bit_constraint_flag{"sub_layer_max_8bit_constraint_flag",
                                                            "Samples have 8 bits."};
inline constexpr Element sub_layer_max_422chroma_constraint_flag{"sub_layer_max_422chroma_constraint_flag",
                                                                 "Chroma is at most 4:2:2."};
inline constexpr Element sub_layer_max_420chroma_constraint_flag{"sub_layer_max_420chroma_constraint_flag",
                                                                 "Chroma is at most 4:2:0."};
inline constexpr Element sub_layer_max_monochrome_constraint_flag{"sub_layer_max_monochrome_constraint_flag",
                                                                  "There is no chroma."};
inline constexpr Element sub_layer_intra_constraint_flag{"sub_layer_intra_constraint_flag",
                                                         "All pictures are intra coded."};
inline constexpr Element sub_layer_one_picture_only_constraint_flag{"sub_layer_one_picture_only_constraint_flag",
                                                                    "The stream has one picture."};
inline constexpr Element sub_layer_lower_bit_rate_constraint_flag{
    "sub_layer_lower_bit_rate_constraint_flag", "The lower of the profile's two limits on bit rate applies."};
inline constexpr Element sub_layer_max_14bit_constraint_flag{"sub_layer_max_14bit_constraint_flag",
                                                             "Samples have at most 14 bits."};
inline constexpr Element sub_layer_reserved_zero_7bits{"sub_layer_reserved_zero_7bits", "Reserved; ignored."};
inline constexpr Element sub_layer_reserved_zero_33bits{"sub_layer_reserved_zero_33bits", "Reserved; ignored."};
inline constexpr Element sub_layer_reserved_zero_34bits{"sub_layer_reserved_zero_34bits", "Reserved; ignored."};
inline constexpr Element sub_layer_reserved_zero_35bits{"sub_layer_reserved_zero_35bits", "Reserved; ignored."};
inline constexpr Element sub_layer_reserved_zero_43bits{"sub_layer_reserved_zero_43bits", "Reserved; ignored."};
inline constexpr Element sub_layer_inbld_flag{"sub_layer_inbld_flag",
                                              "The layer is an independent one that is not the base layer."};
inline constexpr Element sub_layer_reserved_zero_bit{"sub_layer_reserved_zero_bit", "Reserved; ignored."};
inline constexpr Element general_level_idc{"general_level_idc", "30 times the level, which limits sizes and rates.",
                                           kLevelNames};
inline constexpr Element sub_layer_level_idc{"sub_layer_level_idc",
                                             "30 times the level of the stream up to this sub-layer.", kLevelNames};
inline constexpr Element sub_layer_profile_present_flag{"sub_layer_profile_present_flag",
                                                        "The sub-layer has a profile of its own."};
inline constexpr Element sub_layer_level_present_flag{"sub_layer_level_present_flag",
                                                      "The sub-layer has a level of its own."};
inline constexpr Element reserved_zero_2bits{"reserved_zero_2bits", "Padding."};

} // namespace codeclens::hevc::el
