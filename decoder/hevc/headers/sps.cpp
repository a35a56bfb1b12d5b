#include "decoder/hevc/headers/sps.h"

#include "decoder/core/headers/unit_parsing.h"
#include "decoder/core/syntax_reader.h"
#include "decoder/hevc/headers/elements/sps.h"
#include "decoder/hevc/headers/nal_header.h"
#include "decoder/hevc/headers/sequence_description.h"

#include <fmt/core.h>

namespace codeclens::hevc {
namespace {

constexpr int kMaxBitDepth = 12;

class SpsParser {
public:
    explicit SpsParser(SyntaxReader& in) : in_(in) {}

    // 7.3.2.2.1
    Sps parse() {
        const auto scope = in_.enter(el::seq_parameter_set_rbsp);
        sps_.description = description_;
        sps_.vpsId = in_.u(4, el::sps_video_parameter_set_id);
        parseProfile();
        sps_.id = in_.ue(el::sps_seq_parameter_set_id, {0, 15});
        parsePictureFormat();
        parseBitDepths();
        sps_.log2MaxPocLsb = 4 + in_.ue(el::log2_max_pic_order_cnt_lsb_minus4, {0, 12});
        description_->dpb = parseDpbSublayers(
            in_,
            {el::sps_max_dec_pic_buffering_minus1, el::sps_max_num_reorder_pics, el::sps_max_latency_increase_plus1},
            description_->maxSublayersMinus1, in_.flag(el::sps_sub_layer_ordering_info_present_flag));
        level().dpb(description_->dpb);
        parseBlockSizes();
        if (in_.flag(el::scaling_list_enabled_flag)) {
            sps_.scalingLists =
                in_.flag(el::sps_scaling_list_data_present_flag) ? parseScalingListData(in_) : defaultScalingLists();
        }
        sps_.ampEnabled = in_.flag(el::amp_enabled_flag);
        sps_.saoEnabled = in_.flag(el::sample_adaptive_offset_enabled_flag);
        if (in_.flag(el::pcm_enabled_flag))
            parsePcm();
        parseReferenceSets();
        sps_.temporalMvpEnabled = in_.flag(el::sps_temporal_mvp_enabled_flag);
        sps_.strongIntraSmoothingEnabled = in_.flag(el::strong_intra_smoothing_enabled_flag);
        parseTail();
        return std::move(sps_);
    }

private:
    LevelCheck level() { return {description_->level, in_.diagnostics()}; }

    void refuse(std::string message) { refuseAt(in_.lastElementBit(), std::move(message)); }
    void refuseAt(std::uint64_t bit, std::string message) {
        if (!sps_.refusal)
            sps_.refusal = {.severity = Severity::Unsupported, .message = std::move(message), .bitOffset = bit};
    }

    void parseProfile() {
        description_->maxSublayersMinus1 = in_.u(3, el::sps_max_sub_layers_minus1, {0, kMaxSublayers - 1});
        in_.flag(el::sps_temporal_id_nesting_flag);
        ProfileTierLevel& ptl = description_->profileTierLevel;
        ptl = parseProfileTierLevel(in_, description_->maxSublayersMinus1);
        sps_.screenContent = ptl.isScreenContent();
        if (sps_.screenContent)
            refuseAt(ptl.profileBit, "The screen content coding profiles of H.265 are not supported");
    }

    void parsePictureFormat() {
        FrameFormat& format = sps_.format;
        format.chroma = ChromaFormat(in_.ue(el::chroma_format_idc, {0, 3}));
        sps_.separateColourPlanes = in_.flagIf(format.chroma == ChromaFormat::Yuv444, el::separate_colour_plane_flag);
        if (sps_.separateColourPlanes)
            refuse("Separate colour planes are not supported");
        const std::uint64_t sizeBit = in_.nextElementBit();
        format.size = parsePictureSize(in_, el::pic_width_in_luma_samples, el::pic_height_in_luma_samples, 1);
        description_->level = description_->profileTierLevel.limits(format.size);
        level().pictureSize(format.size, sizeBit);
        sps_.conformanceWindow = format.bounds();
        sps_.conformanceWindowSignalled = in_.flag(el::conformance_window_flag);
        if (sps_.conformanceWindowSignalled)
            parseConformanceWindow();
    }

    void parseConformanceWindow() {
        const FrameFormat& format = sps_.format;
        const std::int64_t left = std::int64_t{in_.ue32(el::conf_win_left_offset)} << format.shiftX(Cb);
        const std::int64_t right = std::int64_t{in_.ue32(el::conf_win_right_offset)} << format.shiftX(Cb);
        const std::int64_t top = std::int64_t{in_.ue32(el::conf_win_top_offset)} << format.shiftY(Cb);
        const std::int64_t bottom = std::int64_t{in_.ue32(el::conf_win_bottom_offset)} << format.shiftY(Cb);
        if (left + right >= format.size.w || top + bottom >= format.size.h) {
            in_.report(Severity::Warning, "The conformance window is empty, so the whole picture is output");
            return;
        }
        sps_.conformanceWindow = {int(left), int(top), format.size.w - int(left + right),
                                  format.size.h - int(top + bottom)};
    }

    void parseBitDepths() {
        const auto parseDepth = [this](const Element& element, bool used) {
            const int depth = 8 + in_.ue(element, {0, 8});
            if (used && depth > kMaxBitDepth)
                refuse(fmt::format("A bit depth of {} is not supported: the limit is {}", depth, kMaxBitDepth));
            return depth;
        };
        const int luma = parseDepth(el::bit_depth_luma_minus8, true);
        chromaBitDepth_ = parseDepth(el::bit_depth_chroma_minus8, sps_.hasChroma());
        sps_.depths = {luma, sps_.hasChroma() ? chromaBitDepth_ : luma};
        sps_.format.bitDepth = sps_.depths.greatest();
    }

    void parseBlockSizes() {
        const int minCb = sps_.minCbLog2Size = 3 + in_.ue(el::log2_min_luma_coding_block_size_minus3, {0, 3});
        require(sps_.format.size.w % (1 << minCb) == 0 && sps_.format.size.h % (1 << minCb) == 0,
                "The picture's size is no multiple of the smallest coding block");
        const int ctb = sps_.ctbLog2Size = minCb + in_.ue(el::log2_diff_max_min_luma_coding_block_size, {0, 6 - minCb});
        in_.derive(el::CtbSizeY, 1 << ctb);
        const int minTb = sps_.minTbLog2Size =
            2 + in_.ue(el::log2_min_luma_transform_block_size_minus2, {0, minCb - 3});
        sps_.maxTbLog2Size =
            minTb + in_.ue(el::log2_diff_max_min_luma_transform_block_size, {0, std::min(ctb, 5) - minTb});
        sps_.maxTransformHierarchyDepthInter = in_.ue(el::max_transform_hierarchy_depth_inter, {0, ctb - minTb});
        sps_.maxTransformHierarchyDepthIntra = in_.ue(el::max_transform_hierarchy_depth_intra, {0, ctb - minTb});
    }

    void parsePcm() {
        PcmParameters& pcm = sps_.pcm;
        pcm.enabled = true;
        pcm.bitDepthLuma = 1 + in_.u(4, el::pcm_sample_bit_depth_luma_minus1, {0, sps_.depths.luma - 1});
        pcm.bitDepthChroma = 1 + in_.u(4, el::pcm_sample_bit_depth_chroma_minus1, {0, chromaBitDepth_ - 1});
        pcm.log2MinSize = 3 + in_.ue(el::log2_min_pcm_luma_coding_block_size_minus3, {0, 2});
        pcm.log2MaxSize =
            pcm.log2MinSize + in_.ue(el::log2_diff_max_min_pcm_luma_coding_block_size, {0, 5 - pcm.log2MinSize});
        pcm.loopFilterDisabled = in_.flag(el::pcm_loop_filter_disabled_flag);
    }

    void parseReferenceSets() {
        const int count = in_.ue(el::num_short_term_ref_pic_sets, {0, 64});
        for (int i = 0; i < count; ++i)
            sps_.shortTermSets.push_back(parseShortTermSet(in_, sps_.shortTermSets, false));
        sps_.longTermRefPicsPresent = in_.flag(el::long_term_ref_pics_present_flag);
        const int candidates = sps_.longTermRefPicsPresent ? in_.ue(el::num_long_term_ref_pics_sps, {0, 32}) : 0;
        for (int i = 0; i < candidates; ++i) {
            sps_.longTermCandidates.push_back({in_.u(sps_.log2MaxPocLsb, el::lt_ref_pic_poc_lsb_sps[i]),
                                               in_.flag(el::used_by_curr_pic_lt_sps_flag[i])});
        }
    }

    void parseTail() {
        bool hasVui = false;
        try {
            hasVui = in_.flag(el::vui_parameters_present_flag);
            if (hasVui)
                parseVuiParameters(in_, *description_);
        } catch (const StreamError& error) {
            // Without extensions, decoding needs nothing from here on.
            if (!description_->profileTierLevel.isVersion1())
                throw;
            in_.report(Severity::Warning, error.what());
            in_.skipRest(el::sps_extension_data_flag);
            return;
        }
        level().timing(description_->hrd.timing, sps_.format.size);
        if (in_.flag(el::sps_extension_present_flag))
            parseExtensions();
        else if (hasVui && description_->hrd.timing.timeScale == 0 && in_.bits().lastOne() == in_.bits().position() + 1)
            passSpareBit();
        in_.trailingBits();
    }

    /// x265 3.5 writes vui_hrd_parameters_present_flag even where it leaves out the timing.
    void passSpareBit() {
        if (in_.bits().peek(1) != 0)
            return;
        in_.skipBits(1, el::sps_extension_data_flag);
        in_.report(Severity::Warning, "A spare bit follows a VUI without timing");
    }

    void parseExtensions() {
        const bool range = in_.flag(el::sps_range_extension_flag);
        bool others = in_.flag(el::sps_multilayer_extension_flag);
        others |= in_.flag(el::sps_3d_extension_flag);
        const bool screenContent = in_.flag(el::sps_scc_extension_flag);
        if (screenContent && !description_->profileTierLevel.isVersion1()) {
            sps_.screenContent = true;
            refuse("The screen content coding extension of H.265 is not supported");
        }
        others |= in_.u(4, el::sps_extension_4bits) != 0;
        if (range)
            parseRangeExtension();
        if (others || screenContent)
            in_.extensionData(el::sps_extension_data_flag);
    }

    // 7.3.2.2.2
    void parseRangeExtension() {
        const auto scope = in_.enter(el::sps_range_extension);
        SpsRangeExtension& range = sps_.range;
        range.transformSkipRotationEnabled = in_.flag(el::transform_skip_rotation_enabled_flag);
        range.transformSkipContextEnabled = in_.flag(el::transform_skip_context_enabled_flag);
        range.implicitRdpcmEnabled = in_.flag(el::implicit_rdpcm_enabled_flag);
        range.explicitRdpcmEnabled = in_.flag(el::explicit_rdpcm_enabled_flag);
        range.extendedPrecision = in_.flag(el::extended_precision_processing_flag);
        if (range.extendedPrecision && sps_.format.bitDepth > 9)
            refuse("Extended precision processing is not supported above 9 bits");
        range.intraSmoothingDisabled = in_.flag(el::intra_smoothing_disabled_flag);
        range.highPrecisionOffsetsEnabled = in_.flag(el::high_precision_offsets_enabled_flag);
        range.persistentRiceAdaptationEnabled = in_.flag(el::persistent_rice_adaptation_enabled_flag);
        if (in_.flag(el::cabac_bypass_alignment_enabled_flag))
            refuse("CABAC bypass alignment is not supported");
    }

    SyntaxReader& in_;
    Sps sps_;
    std::shared_ptr<SequenceDescription> description_ = std::make_shared<SequenceDescription>();
    int chromaBitDepth_ = 8;
};

} // namespace

Sps parseSps(SyntaxReader& in) {
    return SpsParser(in).parse();
}

} // namespace codeclens::hevc
