#include "decoder/hevc/headers/vps.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/hevc/headers/elements/vps.h"
#include "decoder/hevc/headers/nal_header.h"
#include "decoder/hevc/headers/profile_tier_level.h"

namespace codeclens::hevc {
namespace {

/// Returns their number.
int parseLayerSets(SyntaxReader& in) {
    const int maxLayerId = in.u(6, el::vps_max_layer_id);
    const int count = 1 + in.ue(el::vps_num_layer_sets_minus1, {0, 1023});
    for (int i = 1; i < count; ++i) {
        for (int j = 0; j <= maxLayerId; ++j)
            in.flag(el::layer_id_included_flag[i][j]);
    }
    return count;
}

Hrd parseVpsTiming(SyntaxReader& in, int layerSets, int maxSublayersMinus1) {
    Hrd baseLayer{parseClock(in, el::vps_num_units_in_tick, el::vps_time_scale)};
    if (in.flag(el::vps_poc_proportional_to_timing_flag))
        in.ue32(el::vps_num_ticks_poc_diff_one_minus1);
    const int count = in.ue(el::vps_num_hrd_parameters, {0, layerSets});
    Hrd hrd = baseLayer;
    for (int i = 0; i < count; ++i) {
        const int layerSet = in.ue(el::hrd_layer_set_idx[i], {0, layerSets - 1});
        parseHrdParameters(in, in.flagIf(i > 0, el::cprms_present_flag[i], true), maxSublayersMinus1, hrd);
        if (layerSet == 0)
            baseLayer = hrd;
    }
    return baseLayer;
}

} // namespace

// 7.3.2.1
Vps parseVps(SyntaxReader& in) {
    const auto scope = in.enter(el::video_parameter_set_rbsp);
    Vps vps;
    vps.id = in.u(4, el::vps_video_parameter_set_id);
    in.flag(el::vps_base_layer_internal_flag);
    in.flag(el::vps_base_layer_available_flag);
    in.u(6, el::vps_max_layers_minus1);
    const int maxSublayersMinus1 = in.u(3, el::vps_max_sub_layers_minus1, {0, kMaxSublayers - 1});
    in.flag(el::vps_temporal_id_nesting_flag);
    in.u(16, el::vps_reserved_0xffff_16bits);
    parseProfileTierLevel(in, maxSublayersMinus1);
    parseDpbSublayers(
        in, {el::vps_max_dec_pic_buffering_minus1, el::vps_max_num_reorder_pics, el::vps_max_latency_increase_plus1},
        maxSublayersMinus1, in.flag(el::vps_sub_layer_ordering_info_present_flag));
    const int layerSets = parseLayerSets(in);
    if (in.flag(el::vps_timing_info_present_flag))
        vps.hrd = parseVpsTiming(in, layerSets, maxSublayersMinus1);
    if (in.flag(el::vps_extension_flag))
        in.extensionData(el::vps_extension_data_flag);
    in.trailingBits();
    return vps;
}

} // namespace codeclens::hevc
