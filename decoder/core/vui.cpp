#include "decoder/core/vui.h"

#include "decoder/core/code_points.h"
#include "decoder/core/elements/vui.h"
#include "decoder/core/syntax_reader.h"

namespace codeclens {
namespace {

std::optional<Ratio> sampleAspectOf(int aspectRatioIdc) {
    constexpr std::array<Ratio, 16> kRatios{{{1, 1},
                                             {12, 11},
                                             {10, 11},
                                             {16, 11},
                                             {40, 33},
                                             {24, 11},
                                             {20, 11},
                                             {32, 11},
                                             {80, 33},
                                             {18, 11},
                                             {15, 11},
                                             {64, 33},
                                             {160, 99},
                                             {4, 3},
                                             {3, 2},
                                             {2, 1}}};
    if (aspectRatioIdc < 1 || aspectRatioIdc > int(kRatios.size()))
        return std::nullopt;
    return kRatios[aspectRatioIdc - 1];
}

} // namespace

std::optional<Ratio> parseSampleAspect(SyntaxReader& in, ElementRef idc, ElementRef width, ElementRef height) {
    if (const int code = in.u(8, idc); code != kExplicitAspectRatio)
        return sampleAspectOf(code);
    const Ratio ratio{in.u32(16, width), in.u32(16, height)};
    return ratio.numerator != 0 && ratio.denominator != 0 ? std::optional(ratio) : std::nullopt;
}

Vui parseVui(SyntaxReader& in) {
    const auto scope = in.enter(el::vui_parameters);
    Vui vui;
    const bool progressive = in.flag(el::vui_progressive_source_flag);
    const bool interlaced = in.flag(el::vui_interlaced_source_flag);
    in.flag(el::vui_non_packed_constraint_flag);
    in.flag(el::vui_non_projected_constraint_flag);
    if (in.flag(el::vui_aspect_ratio_info_present_flag)) {
        in.flag(el::vui_aspect_ratio_constant_flag);
        vui.sampleAspect = parseSampleAspect(in, el::vui_aspect_ratio_idc, el::vui_sar_width, el::vui_sar_height);
    }
    if (in.flag(el::vui_overscan_info_present_flag))
        in.flag(el::vui_overscan_appropriate_flag);
    if (in.flag(el::vui_colour_description_present_flag)) {
        vui.colour.primaries = std::uint8_t(in.u(8, el::vui_colour_primaries));
        vui.colour.transfer = std::uint8_t(in.u(8, el::vui_transfer_characteristics));
        vui.colour.matrix = std::uint8_t(in.u(8, el::vui_matrix_coeffs));
        vui.colour.fullRange = in.flag(el::vui_full_range_flag);
    }
    if (in.flag(el::vui_chroma_loc_info_present_flag)) {
        if (progressive && !interlaced) {
            in.ue(el::vui_chroma_sample_loc_type_frame, {0, 6});
        } else {
            in.ue(el::vui_chroma_sample_loc_type_top_field, {0, 6});
            in.ue(el::vui_chroma_sample_loc_type_bottom_field, {0, 6});
        }
    }
    return vui;
}

} // namespace codeclens
