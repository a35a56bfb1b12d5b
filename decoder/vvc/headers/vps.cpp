#include "decoder/vvc/headers/vps.h"

#include "decoder/core/code_points.h"
#include "decoder/core/syntax_reader.h"
#include "decoder/vvc/headers/elements/vps.h"
#include "decoder/vvc/headers/hrd_parameters.h"
#include "decoder/vvc/headers/nal_header.h"

#include <fmt/core.h>

namespace codeclens::vvc {
namespace {

enum class OlsMode : std::uint8_t { HighestLayer, AllLayers, Explicit };

constexpr std::uint64_t layerBit(int index) {
    return std::uint64_t{1} << index;
}

class VpsParser {
public:
    explicit VpsParser(SyntaxReader& reader) : in_(reader) {}

    // 7.3.2.3
    Vps parse() {
        const auto scope = in_.enter(el::video_parameter_set_rbsp);
        vps_.id = in_.u(4, el::vps_video_parameter_set_id, {1, 15});
        layerCount_ = in_.u(6, el::vps_max_layers_minus1) + 1;
        if (layerCount_ > kMaxLayerId + 1)
            throw StreamError(fmt::format("{} layers are not supported: the limit is {}", layerCount_, kMaxLayerId + 1),
                              Severity::Unsupported);
        vps_.maxSublayersMinus1 = in_.u(3, el::vps_max_sublayers_minus1, {0, kMaxSublayers - 1});
        defaultMaxTid_ =
            in_.flagIf(layerCount_ > 1 && vps_.maxSublayersMinus1 > 0, el::vps_default_ptl_dpb_hrd_max_tid_flag, true);
        allIndependent_ = in_.flagIf(layerCount_ > 1, el::vps_all_independent_layers_flag, true);
        for (int i = 0; i < layerCount_; ++i)
            parseLayer(i);
        const bool eachLayerIsAnOls =
            in_.flagIf(layerCount_ > 1 && allIndependent_, el::vps_each_layer_is_an_ols_flag, layerCount_ == 1);
        parseOutputLayerSets(eachLayerIsAnOls);
        parseProfiles();
        if (!eachLayerIsAnOls) {
            parseBuffers();
            if (in_.flag(el::vps_timing_hrd_params_present_flag))
                parseTiming();
        }
        if (in_.flag(el::vps_extension_flag))
            in_.extensionData(el::vps_extension_data_flag);
        in_.trailingBits();
        return std::move(vps_);
    }

private:
    void parseLayer(int i) {
        VpsLayer layer;
        layer.id = in_.u(6, el::vps_layer_id[i], {i > 0 ? vps_.layers.back().id + 1 : 0, 63});
        if (!in_.flagIf(i > 0 && !allIndependent_, el::vps_independent_layer_flag[i], true)) {
            const bool limited = in_.flag(el::vps_max_tid_ref_present_flag[i]);
            for (int j = 0; j < i; ++j) {
                if (!in_.flag(el::vps_direct_ref_layer_flag[i][j]))
                    continue;
                layer.directRefLayers.push_back(j);
                layer.refLayers |= layerBit(j) | vps_.layers[j].refLayers;
                if (limited)
                    in_.u(3, el::vps_max_tid_il_ref_pics_plus1[i][j]);
            }
        }
        vps_.layers.push_back(std::move(layer));
    }

    void parseOutputLayerSets(bool eachLayerIsAnOls) {
        auto& sets = vps_.outputLayerSets;
        sets.push_back({.layers = 1, .outputLayers = 1});
        if (eachLayerIsAnOls) {
            for (int i = 1; i < layerCount_; ++i)
                sets.push_back({.layers = layerBit(i), .outputLayers = layerBit(i)});
            return;
        }
        const auto mode = OlsMode(in_.uIf(!allIndependent_, 2, el::vps_ols_mode_idc, {0, 2}, 2));
        if (mode != OlsMode::Explicit) {
            for (int i = 1; i < layerCount_; ++i) {
                const std::uint64_t layers = sets.back().layers | layerBit(i);
                sets.push_back({.layers = layers, .outputLayers = mode == OlsMode::AllLayers ? layers : layerBit(i)});
            }
            return;
        }
        const int count = in_.u(8, el::vps_num_output_layer_sets_minus2) + 2;
        for (int i = 1; i < count; ++i) {
            OutputLayerSet& set = sets.emplace_back();
            for (int j = 0; j < layerCount_; ++j) {
                if (in_.flag(el::vps_ols_output_layer_flag[i][j])) {
                    set.outputLayers |= layerBit(j);
                    set.layers |= layerBit(j) | vps_.layers[j].refLayers;
                }
            }
        }
    }

    int parseMaxTid(ElementRef element) {
        return in_.uIf(!defaultMaxTid_, 3, element, {0, kMaxSublayers - 1}, vps_.maxSublayersMinus1);
    }

    void parseProfiles() {
        const int setCount = in_.derive(el::TotalNumOlss, int(vps_.outputLayerSets.size()));
        const int count = in_.uIf(layerCount_ > 1, 8, el::vps_num_ptls_minus1, {0, 255}) + 1;
        std::vector<std::pair<bool, int>> shapes;
        for (int i = 0; i < count; ++i) {
            const bool profilePresent = in_.flagIf(i > 0, el::vps_pt_present_flag[i], true);
            shapes.emplace_back(profilePresent, parseMaxTid(el::vps_ptl_max_tid[i]));
        }
        in_.alignWithZeros(el::vps_ptl_alignment_zero_bit);
        std::vector<ProfileTierLevel> profiles;
        for (const auto& [profilePresent, maxTid] : shapes) {
            ProfileTierLevel ptl = parseProfileTierLevel(in_, profilePresent, maxTid);
            if (!profilePresent)
                ptl = {profiles.back().profileIdc, profiles.back().highTier, ptl.levelIdc};
            profiles.push_back(ptl);
        }
        for (int i = 0; i < setCount; ++i) {
            const int index =
                in_.uIf(count > 1 && count != setCount, 8, el::vps_ols_ptl_idx[i], {0, count - 1}, count > 1 ? i : 0);
            vps_.outputLayerSets[i].profileTierLevel = profiles[index];
        }
    }

    [[nodiscard]] int multiLayerSetCount() const {
        return int(std::count_if(vps_.outputLayerSets.begin(), vps_.outputLayerSets.end(),
                                 [](const OutputLayerSet& set) { return std::popcount(set.layers) > 1; }));
    }

    void parseBuffers() {
        const int setCount = in_.derive(el::NumMultiLayerOlss, multiLayerSetCount());
        const int count = in_.ue(el::vps_num_dpb_params_minus1, {0, 256}) + 1;
        const bool bySublayer = in_.flagIf(vps_.maxSublayersMinus1 > 0, el::vps_sublayer_dpb_params_present_flag);
        std::vector<DpbParameters> buffers;
        for (int i = 0; i < count; ++i) {
            const int maxTid = parseMaxTid(el::vps_dpb_max_tid[i]);
            buffers.push_back(parseDpbParameters(in_, maxTid, bySublayer));
        }
        int i = 0;
        for (OutputLayerSet& set : vps_.outputLayerSets) {
            if (std::popcount(set.layers) <= 1)
                continue;
            in_.ue32(el::vps_ols_dpb_pic_width[i]);
            in_.ue32(el::vps_ols_dpb_pic_height[i]);
            in_.u(2, el::vps_ols_dpb_chroma_format[i]);
            in_.ue(el::vps_ols_dpb_bitdepth_minus8[i], {0, 8});
            set.dpb = buffers[in_.ueIf(count > 1 && count != setCount, el::vps_ols_dpb_params_idx[i], {0, count - 1},
                                       count > 1 ? i : 0)];
            ++i;
        }
    }

    void parseTiming() {
        const GeneralTimingHrd general = parseGeneralTimingHrd(in_);
        const bool bySublayer = in_.flagIf(vps_.maxSublayersMinus1 > 0, el::vps_sublayer_cpb_params_present_flag);
        const int count = in_.ue(el::vps_num_ols_timing_hrd_params_minus1, {0, 256}) + 1;
        for (int i = 0; i < count; ++i) {
            const int maxTid = parseMaxTid(el::vps_hrd_max_tid[i]);
            vps_.timing = parseOlsTimingHrd(in_, general, bySublayer, maxTid);
        }
        const int setCount = multiLayerSetCount();
        for (int i = 0; count > 1 && count != setCount && i < setCount; ++i)
            in_.ue(el::vps_ols_timing_hrd_idx[i], {0, count - 1});
    }

    SyntaxReader& in_;
    Vps vps_;
    int layerCount_ = 1;
    bool defaultMaxTid_ = true;
    bool allIndependent_ = true;
};

} // namespace

const VpsLayer* Vps::findLayer(int layerId) const {
    const auto found = std::find_if(layers.begin(), layers.end(), [&](const VpsLayer& l) { return l.id == layerId; });
    return found == layers.end() ? nullptr : &*found;
}

Vps parseVps(SyntaxReader& in) {
    return VpsParser(in).parse();
}

} // namespace codeclens::vvc
