#pragma once

#include <array>
#include <string_view>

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
inline constexpr auto kLevelNames = [] {
    std::array<std::string_view, 256> names{};
    names.fill("");
    names[30] = "1";
    names[60] = "2";
    names[63] = "2.1";
    names[90] = "3";
    names[93] = "3.1";
    names[120] = "4";
    names[123] = "4.1";
    names[150] = "5";
    names[153] = "5.1";
    names[156] = "5.2";
    names[180] = "6";
    names[183] = "6.1";
    names[186] = "6.2";
    names[255] = "8.5";
    return names;
}();

} // namespace codeclens::hevc
