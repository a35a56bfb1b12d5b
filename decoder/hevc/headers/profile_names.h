#pragma once

#include "decoder/core/value_names.h"

namespace codeclens::hevc {

/// By general_profile_idc (Annex A).
inline constexpr std::array<std::string_view, 12> kProfileNames{"",
                                                                "Main",
                                                                "Main 10",
                                                                "Main Still Picture",
                                                                "Format Range Extensions",
                                                                "High Throughput",
                                                                "Multiview Main",
                                                                "Scalable Main",
                                                                "3D Main",
                                                                "Screen Content",
                                                                "Scalable Format Range Extensions",
                                                                "High Throughput Screen Content"};

/// By general_level_idc.
inline constexpr auto kLevelNames = namesByValue<256>({{30, "1"},
                                                       {60, "2"},
                                                       {63, "2.1"},
                                                       {90, "3"},
                                                       {93, "3.1"},
                                                       {120, "4"},
                                                       {123, "4.1"},
                                                       {150, "5"},
                                                       {153, "5.1"},
                                                       {156, "5.2"},
                                                       {180, "6"},
                                                       {183, "6.1"},
                                                       {186, "6.2"},
                                                       {255, "8.5"}});

} // namespace codeclens::hevc
