#include "decoder/vvc/headers/sps.h"

#include "decoder/core/code_points.h"
#include "decoder/core/headers/unit_parsing.h"
#include "decoder/vvc/headers/elements/sps.h"
#include "decoder/vvc/headers/hrd_parameters.h"
#include "decoder/vvc/headers/shared_syntax.h"

#include <fmt/core.h>

namespace codeclens::vvc {
namespace {

constexpr int kMaxVersion1BitDepth = 10;

int parseExtraBits(SyntaxReader& in, const Element& byteCount, const Element& present) {
    const int bits = 8 * in.u(2, byteCount);
    int used = 0;
    for (int i = 0; i < bits; ++i)
        used += int(in.flag(present[i]));
    return used;
}

void parsePictureFormat(SyntaxReader& in, Sps& sps) {
    sps.refPicResamplingEnabled = in.flag(el::sps_ref_pic_resampling_enabled_flag);
    sps.resChangeInClvsAllowed = in.flagIf(sps.refPicResamplingEnabled, el::sps_res_change_in_clvs_allowed_flag);
    const std::uint64_t sizeBit = in.nextElementBit();
    sps.picSizeMax =
        parsePictureSize(in, el::sps_pic_width_max_in_luma_samples, el::sps_pic_height_max_in_luma_samples, 8);
    if (sps.profileTierLevel)
        sps.derived.level = sps.profileTierLevel->limits(sps.picSizeMax);
    LevelCheck(sps.derived.level, in.diagnostics()).pictureSize(sps.picSizeMax, sizeBit);
    if (in.flag(el::sps_conformance_window_flag))
        sps.conformanceWindow = parseConformanceWindow(in,
                                                       {el::sps_conf_win_left_offset, el::sps_conf_win_right_offset,
                                                        el::sps_conf_win_top_offset, el::sps_conf_win_bottom_offset},
                                                       sps.picSizeMax);
    parseSubpictureInfo(in, sps);
    sps.derived.bitDepth = 8 + in.ue(el::sps_bitdepth_minus8, {0, 8});
    sps.derived.qpBdOffset = 6 * (sps.derived.bitDepth - 8);
    in.derive(el::BitDepth, sps.derived.bitDepth);
}

void parseHeaderShape(SyntaxReader& in, Sps& sps) {
    sps.entropyCodingSyncEnabled = in.flag(el::sps_entropy_coding_sync_enabled_flag);
    sps.entryPointOffsetsPresent = in.flag(el::sps_entry_point_offsets_present_flag);
    sps.derived.log2MaxPocLsb = 4 + in.u(4, el::sps_log2_max_pic_order_cnt_lsb_minus4, {0, 12});
    sps.pocMsbCycle = in.flag(el::sps_poc_msb_cycle_flag);
    if (sps.pocMsbCycle)
        sps.pocMsbCycleLenMinus1 = in.ue(el::sps_poc_msb_cycle_len_minus1, {0, 31 - sps.derived.log2MaxPocLsb});
    sps.derived.numExtraPhBits = parseExtraBits(in, el::sps_num_extra_ph_bytes, el::sps_extra_ph_bit_present_flag);
    sps.derived.numExtraShBits = parseExtraBits(in, el::sps_num_extra_sh_bytes, el::sps_extra_sh_bit_present_flag);
}

void parsePartitioning(SyntaxReader& in, Sps& sps) {
    Sps::Derived& derived = sps.derived;
    derived.minCbLog2Size =
        2 + in.ue(el::sps_log2_min_luma_coding_block_size_minus2, {0, std::min(4, derived.ctbLog2Size - 2)});
    sps.partitionConstraintsOverrideEnabled = in.flag(el::sps_partition_constraints_override_enabled_flag);
    derived.partitioning.intraLuma = parsePartitionLimits(
        in,
        {el::sps_log2_diff_min_qt_min_cb_intra_slice_luma, el::sps_max_mtt_hierarchy_depth_intra_slice_luma,
         el::sps_log2_diff_max_bt_min_qt_intra_slice_luma, el::sps_log2_diff_max_tt_min_qt_intra_slice_luma},
        sps, false);
    sps.qtbttDualTreeIntra = in.flagIf(sps.hasChroma(), el::sps_qtbtt_dual_tree_intra_flag);
    const int minCbSize = 1 << derived.minCbLog2Size;
    derived.partitioning.intraChroma = {minCbSize, minCbSize, minCbSize, 0};
    if (sps.qtbttDualTreeIntra)
        derived.partitioning.intraChroma = parsePartitionLimits(
            in,
            {el::sps_log2_diff_min_qt_min_cb_intra_slice_chroma, el::sps_max_mtt_hierarchy_depth_intra_slice_chroma,
             el::sps_log2_diff_max_bt_min_qt_intra_slice_chroma, el::sps_log2_diff_max_tt_min_qt_intra_slice_chroma},
            sps, true);
    derived.partitioning.inter =
        parsePartitionLimits(in,
                             {el::sps_log2_diff_min_qt_min_cb_inter_slice, el::sps_max_mtt_hierarchy_depth_inter_slice,
                              el::sps_log2_diff_max_bt_min_qt_inter_slice, el::sps_log2_diff_max_tt_min_qt_inter_slice},
                             sps, false);
}

void parseVirtualBoundaryInfo(SyntaxReader& in, Sps& sps) {
    sps.virtualBoundariesEnabled = in.flag(el::sps_virtual_boundaries_enabled_flag);
    sps.virtualBoundariesPresent = in.flagIf(sps.virtualBoundariesEnabled, el::sps_virtual_boundaries_present_flag);
    if (sps.virtualBoundariesPresent) {
        sps.derived.virtualBoundaries.x = parseVirtualBoundaries(
            in, el::sps_num_ver_virtual_boundaries, el::sps_virtual_boundary_pos_x_minus1, sps.picSizeMax.w);
        sps.derived.virtualBoundaries.y = parseVirtualBoundaries(
            in, el::sps_num_hor_virtual_boundaries, el::sps_virtual_boundary_pos_y_minus1, sps.picSizeMax.h);
    }
}

void parseTiming(SyntaxReader& in, Sps& sps) {
    const GeneralTimingHrd general = parseGeneralTimingHrd(in);
    const bool bySublayer = in.flagIf(sps.maxSublayersMinus1 > 0, el::sps_sublayer_cpb_params_present_flag);
    sps.derived.timing = parseOlsTimingHrd(in, general, bySublayer, sps.maxSublayersMinus1);
    // Pictures that are resampled may be smaller, and come faster.
    LevelCheck(sps.derived.level, in.diagnostics())
        .timing(sps.derived.timing, sps.resChangeInClvsAllowed ? Size{} : sps.picSizeMax);
}

void parseVuiPayload(SyntaxReader& in, Sps& sps) {
    const int size = in.ue(el::sps_vui_payload_size_minus1, {0, 1023}) + 1;
    in.alignWithZeros(el::sps_vui_alignment_zero_bit);
    const auto scope = in.enter(el::vui_payload);
    const SyntaxReader::Window window(in, std::uint64_t(size), el::vui_payload);
    try {
        sps.vui = parseVui(in);
        in.payloadEnd();
    } catch (const StreamError& error) {
        in.report(Severity::Warning, error.what()); // Decoding does not depend on it.
    }
}

// 7.3.2.22
void parseRangeExtension(SyntaxReader& in, Sps& sps) {
    const auto scope = in.enter(el::sps_range_extension);
    SpsRangeExtension& range = sps.rangeExtension;
    range.extendedPrecision = in.flag(el::sps_extended_precision_flag);
    range.tsResidualCodingRicePresentInSh =
        in.flagIf(sps.transformSkipEnabled, el::sps_ts_residual_coding_rice_present_in_sh_flag);
    range.rrcRiceExtension = in.flag(el::sps_rrc_rice_extension_flag);
    range.persistentRiceAdaptationEnabled = in.flag(el::sps_persistent_rice_adaptation_enabled_flag);
    range.reverseLastSigCoeffEnabled = in.flag(el::sps_reverse_last_sig_coeff_enabled_flag);
}

void parseExtensions(SyntaxReader& in, Sps& sps) {
    const bool range = in.flag(el::sps_range_extension_flag);
    const int others = in.u(7, el::sps_extension_7bits);
    if (range)
        parseRangeExtension(in, sps);
    if (others != 0)
        in.extensionData(el::sps_extension_data_flag);
}

std::string version2Features(const Sps& sps) {
    std::string names;
    const auto add = [&](bool used, std::string_view name) {
        if (used)
            names.append(names.empty() ? "" : ", ").append(name);
    };
    const SpsRangeExtension& range = sps.rangeExtension;
    add(sps.derived.bitDepth > kMaxVersion1BitDepth, fmt::format("{}-bit samples", sps.derived.bitDepth));
    add(range.extendedPrecision, "extended precision");
    add(range.tsResidualCodingRicePresentInSh, "explicit Rice parameters for transform skip");
    add(range.rrcRiceExtension, "extended Rice derivation");
    add(range.persistentRiceAdaptationEnabled, "persistent Rice adaptation");
    add(range.reverseLastSigCoeffEnabled, "reversed last significant coefficient");
    return names;
}

} // namespace

// 7.3.2.4
Sps parseSps(SyntaxReader& in) {
    const auto scope = in.enter(el::seq_parameter_set_rbsp);
    Sps sps;
    sps.id = in.u(4, el::sps_seq_parameter_set_id);
    sps.vpsId = in.u(4, el::sps_video_parameter_set_id);
    sps.maxSublayersMinus1 = in.u(3, el::sps_max_sublayers_minus1, {0, kMaxSublayers - 1});
    sps.chromaFormat = ChromaFormat(in.u(2, el::sps_chroma_format_idc));
    const FrameFormat format{.chroma = sps.chromaFormat};
    sps.derived.subWidthC = 1 << format.shiftX(Cb);
    sps.derived.subHeightC = 1 << format.shiftY(Cb);
    sps.derived.ctbLog2Size = 5 + in.u(2, el::sps_log2_ctu_size_minus5, {0, 2});
    in.derive(el::CtbSizeY, 1 << sps.derived.ctbLog2Size);
    const bool standsAlone = in.flag(el::sps_ptl_dpb_hrd_params_present_flag);
    if (standsAlone)
        sps.profileTierLevel = parseProfileTierLevel(in, true, sps.maxSublayersMinus1);
    sps.gdrEnabled = in.flag(el::sps_gdr_enabled_flag);
    parsePictureFormat(in, sps);
    parseHeaderShape(in, sps);
    if (standsAlone) {
        const bool bySublayer = in.flagIf(sps.maxSublayersMinus1 > 0, el::sps_sublayer_dpb_params_flag);
        sps.dpb = parseDpbParameters(in, sps.maxSublayersMinus1, bySublayer);
        LevelCheck(sps.derived.level, in.diagnostics()).dpb(*sps.dpb);
    }
    parsePartitioning(in, sps);
    parseCodingTools(in, sps);
    parseVirtualBoundaryInfo(in, sps);
    if (in.flagIf(standsAlone, el::sps_timing_hrd_params_present_flag))
        parseTiming(in, sps);
    sps.fieldSeq = in.flag(el::sps_field_seq_flag);
    if (in.flag(el::sps_vui_parameters_present_flag))
        parseVuiPayload(in, sps);
    if (in.flag(el::sps_extension_flag))
        parseExtensions(in, sps);
    in.trailingBits();
    sps.derived.unsupported = version2Features(sps);
    return sps;
}

} // namespace codeclens::vvc
