#pragma once

#include "decoder/core/syntax.h"
#include "decoder/vvc/headers/profile_names.h"

namespace codeclens::vvc::el {

inline constexpr Element profile_tier_level{"profile_tier_level", "What a decoder must be able to do."};
inline constexpr Element general_profile_idc{"general_profile_idc",
                                             "The set of tools and formats that the stream keeps to.", kProfileNames};
inline constexpr std::array<std::string_view, 2> kGeneralTierFlagNames{"Main", "High"};
inline constexpr Element general_tier_flag{"general_tier_flag", "Which bit rate limits of the level apply.",
                                           kGeneralTierFlagNames};
inline constexpr Element general_level_idc{"general_level_idc",
                                           "The level: 16 times its major number plus 3 times its minor number."};
inline constexpr Element ptl_frame_only_constraint_flag{"ptl_frame_only_constraint_flag", "No picture is a field."};
inline constexpr Element ptl_multilayer_enabled_flag{"ptl_multilayer_enabled_flag",
                                                     "There may be more than one layer."};
inline constexpr Element ptl_sublayer_level_present_flag{"ptl_sublayer_level_present_flag",
                                                         "The sublayer has a level of its own."};
inline constexpr Element ptl_reserved_zero_bit{"ptl_reserved_zero_bit", "Reserved; ignored."};
inline constexpr Element sublayer_level_idc{"sublayer_level_idc", "The level of the stream up to this sublayer."};
inline constexpr Element ptl_num_sub_profiles{"ptl_num_sub_profiles", "How many sub-profiles follow."};
inline constexpr Element general_sub_profile_idc{"general_sub_profile_idc",
                                                 "A registered sub-profile that the stream keeps to."};

} // namespace codeclens::vvc::el
