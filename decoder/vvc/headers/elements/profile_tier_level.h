#pragma once

#include "decoder/core/syntax.h"
#include "decoder/core/value_names.h"
#include "decoder/vvc/headers/profile_names.h"

namespace codeclens::vvc::el {

inline constexpr Element profile_tier_level{"profile_tier_level", "What a decoder must be able to do."};
inline constexpr auto kProfileIdcNames = [] {
    auto names = kProfileNames;
    names[0] = "none";
    return names;
}();
inline constexpr Element general_profile_idc{
    "general_profile_idc", "The set of tools and formats that the stream keeps to.", kProfileIdcNames};
inline constexpr std::array<std::string_view, 2> kGeneralTierFlagNames{"Main", "High"};
inline constexpr Element general_tier_flag{"general_tier_flag", "Which bit rate limits of the level apply.",
                                           kGeneralTierFlagNames};
inline constexpr auto kLevelNames = namesByValue<256>({{16, "1.0"},
                                                       {32, "2.0"},
                                                       {35, "2.1"},
                                                       {48, "3.0"},
                                                       {51, "3.1"},
                                                       {64, "4.0"},
                                                       {67, "4.1"},
                                                       {80, "5.0"},
                                                       {83, "5.1"},
                                                       {86, "5.2"},
                                                       {96, "6.0"},
                                                       {99, "6.1"},
                                                       {102, "6.2"},
                                                       {105, "6.3"},
                                                       {255, "15.5"}});
inline constexpr Element general_level_idc{
    "general_level_idc", "The level: 16 times its major number plus 3 times its minor number.", kLevelNames};
inline constexpr Element ptl_frame_only_constraint_flag{"ptl_frame_only_constraint_flag", "No picture is a field."};
inline constexpr Element ptl_multilayer_enabled_flag{"ptl_multilayer_enabled_flag",
                                                     "There may be more than one layer."};
inline constexpr Element ptl_sublayer_level_present_flag{"ptl_sublayer_level_present_flag",
                                                         "The sublayer has a level of its own."};
inline constexpr Element ptl_reserved_zero_bit{"ptl_reserved_zero_bit", "Reserved; ignored."};
inline constexpr Element sublayer_level_idc{"sublayer_level_idc", "The level of the stream up to this sublayer.",
                                            kLevelNames};
inline constexpr Element ptl_num_sub_profiles{"ptl_num_sub_profiles", "How many sub-profiles follow."};
inline constexpr Element general_sub_profile_idc{"general_sub_profile_idc",
                                                 "A registered sub-profile that the stream keeps to."};

} // namespace codeclens::vvc::el
