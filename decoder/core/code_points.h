#pragma once

#include <array>
#include <string_view>

// Names of the code points of ITU-T H.273, by value.

namespace codeclens {

inline constexpr std::array<std::string_view, 23> kColourPrimariesNames{"",           "BT.709",    "unspecified",
                                                                        "",           "BT.470 M",  "BT.601 625",
                                                                        "BT.601 525", "SMPTE 240", "generic film",
                                                                        "BT.2020",    "XYZ",       "DCI-P3",
                                                                        "Display P3", "",          "",
                                                                        "",           "",          "",
                                                                        "",           "",          "",
                                                                        "",           "EBU 3213"};
inline constexpr std::array<std::string_view, 19> kTransferNames{
    "",       "BT.709",    "unspecified", "",      "gamma 2.2", "gamma 2.8", "BT.601",         "SMPTE 240",
    "linear", "log 100:1", "log 316:1",   "xvYCC", "BT.1361",   "sRGB",      "BT.2020 10-bit", "BT.2020 12-bit",
    "PQ",     "SMPTE 428", "HLG"};
inline constexpr std::array<std::string_view, 15> kMatrixNames{"identity (GBR)",
                                                               "BT.709",
                                                               "unspecified",
                                                               "",
                                                               "FCC",
                                                               "BT.601 625",
                                                               "BT.601 525",
                                                               "SMPTE 240",
                                                               "YCgCo",
                                                               "BT.2020 non-constant",
                                                               "BT.2020 constant",
                                                               "SMPTE 2085",
                                                               "derived non-constant",
                                                               "derived constant",
                                                               "ICtCp"};
inline constexpr std::array<std::string_view, 7> kChromaLocationNames{"left",        "centre", "top left",   "top",
                                                                      "bottom left", "bottom", "unspecified"};
inline constexpr std::array<std::string_view, 4> kChromaFormatNames{"4:0:0", "4:2:0", "4:2:2", "4:4:4"};

/// The aspect ratio code that is followed by a width and a height.
inline constexpr int kExplicitAspectRatio = 255;
inline constexpr auto kAspectRatioNames = [] {
    std::array<std::string_view, kExplicitAspectRatio + 1> names{
        "unspecified", "1:1",   "12:11", "10:11", "16:11",  "40:33", "24:11", "20:11", "32:11",
        "80:33",       "18:11", "15:11", "64:33", "160:99", "4:3",   "3:2",   "2:1"};
    names[kExplicitAspectRatio] = "spelled out";
    return names;
}();

} // namespace codeclens
