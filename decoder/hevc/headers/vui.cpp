#include "decoder/hevc/headers/elements/vui.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/hevc/headers/sequence_description.h"

namespace codeclens::hevc {
namespace {

void parseSignalType(SyntaxReader& in, ColourDescription& colour) {
    in.u(3, el::video_format);
    colour.fullRange = in.flag(el::video_full_range_flag);
    if (!in.flag(el::colour_description_present_flag))
        return;
    colour.primaries = std::uint8_t(in.u(8, el::colour_primaries));
    colour.transfer = std::uint8_t(in.u(8, el::transfer_characteristics));
    colour.matrix = std::uint8_t(in.u(8, el::matrix_coeffs));
}

void parseTiming(SyntaxReader& in, SequenceDescription& description) {
    description.hrd.timing = parseClock(in, el::vui_num_units_in_tick, el::vui_time_scale);
    if (in.flag(el::vui_poc_proportional_to_timing_flag))
        in.ue32(el::vui_num_ticks_poc_diff_one_minus1);
    if (in.flag(el::vui_hrd_parameters_present_flag))
        parseHrdParameters(in, true, description.maxSublayersMinus1, description.hrd);
}

void parseRestrictions(SyntaxReader& in) {
    in.flag(el::tiles_fixed_structure_flag);
    in.flag(el::motion_vectors_over_pic_boundaries_flag);
    in.flag(el::restricted_ref_pic_lists_flag);
    in.ue32(el::min_spatial_segmentation_idc);
    in.ue32(el::max_bytes_per_pic_denom);
    in.ue32(el::max_bits_per_min_cu_denom);
    in.ue32(el::log2_max_mv_length_horizontal);
    in.ue32(el::log2_max_mv_length_vertical);
}

} // namespace

// E.2.1
void parseVuiParameters(SyntaxReader& in, SequenceDescription& description) {
    const auto scope = in.enter(el::vui_parameters);
    if (in.flag(el::aspect_ratio_info_present_flag))
        description.vui.sampleAspect = parseSampleAspect(in, el::aspect_ratio_idc, el::sar_width, el::sar_height);
    if (in.flag(el::overscan_info_present_flag))
        in.flag(el::overscan_appropriate_flag);
    if (in.flag(el::video_signal_type_present_flag))
        parseSignalType(in, description.vui.colour);
    if (in.flag(el::chroma_loc_info_present_flag)) {
        in.ue32(el::chroma_sample_loc_type_top_field);
        in.ue32(el::chroma_sample_loc_type_bottom_field);
    }
    in.flag(el::neutral_chroma_indication_flag);
    in.flag(el::field_seq_flag);
    description.frameFieldInfoPresent = in.flag(el::frame_field_info_present_flag);
    if (in.flag(el::default_display_window_flag)) {
        in.ue32(el::def_disp_win_left_offset);
        in.ue32(el::def_disp_win_right_offset);
        in.ue32(el::def_disp_win_top_offset);
        in.ue32(el::def_disp_win_bottom_offset);
    }
    if (in.flag(el::vui_timing_info_present_flag))
        parseTiming(in, description);
    if (in.flag(el::bitstream_restriction_flag))
        parseRestrictions(in);
}

} // namespace codeclens::hevc
