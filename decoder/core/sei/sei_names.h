#pragma once

#include <array>
#include <string_view>

namespace codeclens {

/// By payloadType.
inline constexpr auto kSeiTypeNames = [] {
    std::array<std::string_view, 206> names{};
    names.fill("");
    names[0] = "buffering period";
    names[1] = "picture timing";
    names[3] = "filler";
    names[4] = "registered user data";
    names[5] = "unregistered user data";
    names[19] = "film grain";
    names[45] = "frame packing";
    names[47] = "display orientation";
    names[129] = "parameter sets";
    names[130] = "decoding unit information";
    names[132] = "decoded picture hash";
    names[133] = "scalable nesting";
    names[137] = "mastering display";
    names[142] = "colour transform";
    names[144] = "content light level";
    names[145] = "dependent random access point";
    names[147] = "alternative transfer";
    names[148] = "ambient viewing";
    names[149] = "content colour volume";
    names[150] = "equirectangular projection";
    names[153] = "generalized cubemap";
    names[154] = "sphere rotation";
    names[155] = "region-wise packing";
    names[156] = "omnidirectional viewport";
    names[165] = "alpha channel";
    names[168] = "frame-field information";
    names[200] = "SEI manifest";
    names[201] = "SEI prefix";
    names[202] = "annotated regions";
    names[203] = "subpicture levels";
    names[204] = "sample aspect ratio";
    names[205] = "shutter interval";
    return names;
}();

} // namespace codeclens
