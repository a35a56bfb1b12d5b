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
    names[2] = "pan-scan rectangle";
    names[3] = "filler";
    names[4] = "registered user data";
    names[5] = "unregistered user data";
    names[6] = "recovery point";
    names[9] = "scene information";
    names[15] = "picture snapshot";
    names[16] = "start of progressive refinement";
    names[17] = "end of progressive refinement";
    names[19] = "film grain";
    names[22] = "post-filter hint";
    names[23] = "tone mapping";
    names[45] = "frame packing";
    names[47] = "display orientation";
    names[56] = "green metadata";
    names[128] = "structure of pictures";
    names[129] = "parameter sets";
    names[130] = "decoding unit information";
    names[131] = "sub-layer 0 index";
    names[132] = "decoded picture hash";
    names[133] = "scalable nesting";
    names[134] = "region refresh";
    names[135] = "no display";
    names[136] = "time code";
    names[137] = "mastering display";
    names[138] = "segmented frame packing";
    names[139] = "motion-constrained tile sets";
    names[140] = "chroma resampling hint";
    names[141] = "knee function";
    names[142] = "colour transform";
    names[144] = "content light level";
    names[145] = "dependent random access point";
    names[147] = "alternative transfer";
    names[148] = "ambient viewing";
    names[149] = "content colour volume";
    names[150] = "equirectangular projection";
    names[151] = "cubemap projection";
    names[153] = "generalized cubemap";
    names[154] = "sphere rotation";
    names[155] = "region-wise packing";
    names[156] = "omnidirectional viewport";
    names[165] = "alpha channel";
    names[168] = "frame-field information";
    names[176] = "3D reference displays";
    names[200] = "SEI manifest";
    names[201] = "SEI prefix";
    names[202] = "annotated regions";
    names[203] = "subpicture levels";
    names[204] = "sample aspect ratio";
    names[205] = "shutter interval";
    return names;
}();

} // namespace codeclens
