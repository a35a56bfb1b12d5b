#include "decoder/core/elements/colour_messages.h"
#include "decoder/core/code_points.h"
#include "decoder/core/sei/sei_messages.h"

namespace codeclens {
namespace {

void parseGrainModel(SyntaxReader& in, int c) {
    const auto scope = in.enter(el::fg_comp_model[c]);
    const int intervals = 1 + in.u(8, el::fg_num_intensity_intervals_minus1[c]);
    const int values = 1 + in.u(3, el::fg_num_model_values_minus1[c]);
    for (int i = 0; i < intervals; ++i) {
        in.u(8, el::fg_intensity_interval_lower_bound[c][i]);
        in.u(8, el::fg_intensity_interval_upper_bound[c][i]);
        for (int j = 0; j < values; ++j)
            in.se32(el::fg_comp_model_value[i][j]);
    }
}

void parseFilmGrain(SyntaxReader& in) {
    const auto scope = in.enter(el::film_grain_characteristics);
    if (in.flag(el::fg_characteristics_cancel_flag))
        return;
    in.u(2, el::fg_model_id);
    if (in.flag(el::fg_separate_colour_description_present_flag)) {
        in.u(3, el::fg_bit_depth_luma_minus8);
        in.u(3, el::fg_bit_depth_chroma_minus8);
        in.flag(el::fg_full_range_flag);
        in.u(8, el::fg_colour_primaries);
        in.u(8, el::fg_transfer_characteristics);
        in.u(8, el::fg_matrix_coeffs);
    }
    in.u(2, el::fg_blending_mode_id);
    in.u(4, el::fg_log2_scale_factor);
    std::array<bool, 3> present{};
    for (int c = 0; c < 3; ++c)
        present[c] = in.flag(el::fg_comp_model_present_flag[c]);
    for (int c = 0; c < 3; ++c) {
        if (present[c])
            parseGrainModel(in, c);
    }
    in.flag(el::fg_characteristics_persistence_flag);
}

void parseMasteringDisplay(SyntaxReader& in) {
    const auto scope = in.enter(el::mastering_display_colour_volume);
    for (int c = 0; c < 3; ++c) {
        in.u(16, el::mdcv_display_primaries_x[c]);
        in.u(16, el::mdcv_display_primaries_y[c]);
    }
    in.u(16, el::mdcv_white_point_x);
    in.u(16, el::mdcv_white_point_y);
    in.u32(32, el::mdcv_max_display_mastering_luminance);
    in.u32(32, el::mdcv_min_display_mastering_luminance);
}

void parseContentLightLevel(SyntaxReader& in) {
    const auto scope = in.enter(el::content_light_level_info);
    in.u(16, el::clli_max_content_light_level);
    in.u(16, el::clli_max_pic_average_light_level);
}

void parseAlternativeTransfer(SyntaxReader& in) {
    const auto scope = in.enter(el::alternative_transfer_characteristics);
    in.u(8, el::preferred_transfer_characteristics);
}

void parseAmbientViewing(SyntaxReader& in) {
    const auto scope = in.enter(el::ambient_viewing_environment);
    in.u32(32, el::ambient_illuminance);
    in.u(16, el::ambient_light_x);
    in.u(16, el::ambient_light_y);
}

void parseContentColourVolume(SyntaxReader& in) {
    const auto scope = in.enter(el::content_colour_volume);
    if (in.flag(el::ccv_cancel_flag))
        return;
    in.flag(el::ccv_persistence_flag);
    const bool primaries = in.flag(el::ccv_primaries_present_flag);
    const bool least = in.flag(el::ccv_min_luminance_value_present_flag);
    const bool greatest = in.flag(el::ccv_max_luminance_value_present_flag);
    const bool mean = in.flag(el::ccv_avg_luminance_value_present_flag);
    in.u(2, el::ccv_reserved_zero_2bits);
    for (int c = 0; primaries && c < 3; ++c) {
        in.i(32, el::ccv_primaries_x[c]);
        in.i(32, el::ccv_primaries_y[c]);
    }
    if (least)
        in.u32(32, el::ccv_min_luminance_value);
    if (greatest)
        in.u32(32, el::ccv_max_luminance_value);
    if (mean)
        in.u32(32, el::ccv_avg_luminance_value);
}

} // namespace

bool parseColourSeiPayload(SyntaxReader& in, SeiType type) {
    switch (type) {
    case SeiType::FilmGrain:
        parseFilmGrain(in);
        return true;
    case SeiType::MasteringDisplay:
        parseMasteringDisplay(in);
        return true;
    case SeiType::ContentLightLevel:
        parseContentLightLevel(in);
        return true;
    case SeiType::AlternativeTransfer:
        parseAlternativeTransfer(in);
        return true;
    case SeiType::AmbientViewing:
        parseAmbientViewing(in);
        return true;
    case SeiType::ContentColourVolume:
        parseContentColourVolume(in);
        return true;
    default:
        return false;
    }
}

} // namespace codeclens
