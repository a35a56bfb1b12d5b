#include "decoder/vvc/headers/picture_header.h"

#include "decoder/vvc/headers/elements/picture_header.h"
#include "decoder/vvc/headers/parameter_sets.h"
#include "decoder/vvc/headers/shared_syntax.h"

#include <fmt/core.h>

namespace codeclens::vvc {
namespace {

void parseOrder(SyntaxReader& in, PictureHeader& ph) {
    const Sps& sps = *ph.sps;
    ph.picOrderCntLsb = in.u(sps.derived.log2MaxPocLsb, el::ph_pic_order_cnt_lsb);
    if (ph.gdrPic)
        ph.recoveryPocCnt = in.ue(el::ph_recovery_poc_cnt, {0, 1 << sps.derived.log2MaxPocLsb});
    for (int i = 0; i < sps.derived.numExtraPhBits; ++i)
        in.flag(el::ph_extra_bit[i]);
    if (sps.pocMsbCycle && in.flag(el::ph_poc_msb_cycle_present_flag))
        ph.pocMsbCycleVal = in.u32(sps.pocMsbCycleLenMinus1 + 1, el::ph_poc_msb_cycle_val);
}

void parsePictureApsUse(SyntaxReader& in, const ParameterSets& sets, PictureHeader& ph) {
    const Sps& sps = *ph.sps;
    std::string& fault = ph.sliceDefaults.apsFault;
    if (sps.alfEnabled && ph.pps->alfInfoInPh)
        ph.sliceDefaults.alf = parseAlfParameters(in,
                                                  {el::ph_alf_enabled_flag,
                                                   el::ph_num_alf_aps_ids_luma,
                                                   el::ph_alf_aps_id_luma,
                                                   el::ph_alf_cb_enabled_flag,
                                                   el::ph_alf_cr_enabled_flag,
                                                   el::ph_alf_aps_id_chroma,
                                                   {el::ph_alf_cc_cb_enabled_flag, el::ph_alf_cc_cr_enabled_flag},
                                                   {el::ph_alf_cc_cb_aps_id, el::ph_alf_cc_cr_aps_id}},
                                                  sps, sets, fault);
    if (in.flagIf(sps.lmcsEnabled, el::ph_lmcs_enabled_flag)) {
        ph.lmcsEnabled = true;
        const int id = in.u(2, el::ph_lmcs_aps_id);
        ph.chromaResidualScale = in.flagIf(sps.hasChroma(), el::ph_chroma_residual_scale_flag);
        ph.lmcsAps = sets.lmcs(id);
        if (!ph.lmcsAps) {
            fault = notSent("LMCS APS", id);
        } else if (!ph.lmcsAps->fits(sps.derived.bitDepth)) {
            fault = fmt::format("The codewords of LMCS APS {} are out of range for {} bits", id, sps.derived.bitDepth);
            ph.lmcsAps = nullptr;
        }
    }
    if (in.flagIf(sps.explicitScalingListEnabled, el::ph_explicit_scaling_list_enabled_flag)) {
        ph.explicitScalingListEnabled = true;
        const int id = in.u(3, el::ph_scaling_list_aps_id);
        ph.scalingListAps = sets.scalingList(id);
        if (!ph.scalingListAps)
            fault = notSent("Scaling list APS", id);
    }
}

void parsePictureVirtualBoundaries(SyntaxReader& in, PictureHeader& ph) {
    const Sps& sps = *ph.sps;
    VirtualBoundaries& boundaries = ph.derived.virtualBoundaries;
    boundaries = sps.derived.virtualBoundaries;
    if (sps.virtualBoundariesEnabled && !sps.virtualBoundariesPresent &&
        in.flag(el::ph_virtual_boundaries_present_flag)) {
        boundaries.x = parseVirtualBoundaries(in, el::ph_num_ver_virtual_boundaries,
                                              el::ph_virtual_boundary_pos_x_minus1, ph.pps->picSize.w);
        boundaries.y = parseVirtualBoundaries(in, el::ph_num_hor_virtual_boundaries,
                                              el::ph_virtual_boundary_pos_y_minus1, ph.pps->picSize.h);
    }
}

QuantisationGroups parseQuantisationGroups(SyntaxReader& in, const Element& qp, const Element& chromaOffset,
                                           const PictureHeader& ph, const PartitionLimits& limits) {
    const ValueRange range{0, 2 * (ph.sps->derived.ctbLog2Size - ceilLog2(limits.minQtSize) + limits.maxMttDepth)};
    return {in.ueIf(ph.pps->cuQpDeltaEnabled, qp, range),
            in.ueIf(ph.pps->cuChromaQpOffsetListEnabled, chromaOffset, range)};
}

void parseIntraSliceInfo(SyntaxReader& in, bool overridden, PictureHeader& ph) {
    Partitioning& limits = ph.derived.partitioning;
    if (overridden)
        limits.intraLuma = parsePartitionLimits(
            in,
            {el::ph_log2_diff_min_qt_min_cb_intra_slice_luma, el::ph_max_mtt_hierarchy_depth_intra_slice_luma,
             el::ph_log2_diff_max_bt_min_qt_intra_slice_luma, el::ph_log2_diff_max_tt_min_qt_intra_slice_luma},
            *ph.sps, false, limits.intraLuma);
    if (overridden && ph.sps->qtbttDualTreeIntra)
        limits.intraChroma = parsePartitionLimits(
            in,
            {el::ph_log2_diff_min_qt_min_cb_intra_slice_chroma, el::ph_max_mtt_hierarchy_depth_intra_slice_chroma,
             el::ph_log2_diff_max_bt_min_qt_intra_slice_chroma, el::ph_log2_diff_max_tt_min_qt_intra_slice_chroma},
            *ph.sps, true, limits.intraChroma);
    ph.sliceDefaults.intraGroups = parseQuantisationGroups(
        in, el::ph_cu_qp_delta_subdiv_intra_slice, el::ph_cu_chroma_qp_offset_subdiv_intra_slice, ph, limits.intraLuma);
}

void parseTemporalMotion(SyntaxReader& in, PictureHeader& ph) {
    const Sps& sps = *ph.sps;
    PictureHeader::SliceDefaults& defaults = ph.sliceDefaults;
    ph.temporalMvpEnabled = in.flagIf(sps.temporalMvpEnabled, el::ph_temporal_mvp_enabled_flag);
    if (ph.temporalMvpEnabled && ph.pps->rplInfoInPh) {
        defaults.collocatedFromL0 = in.flagIf(defaults.refPicLists[1].size() > 0, el::ph_collocated_from_l0_flag, true);
        const int entries = defaults.refPicLists[defaults.collocatedFromL0 ? 0 : 1].size();
        defaults.collocatedRefIdx = in.ueIf(entries > 1, el::ph_collocated_ref_idx, {0, entries - 1});
    }
    const int candidates =
        sps.affineEnabled ? 5 - sps.fiveMinusMaxNumSubblockMergeCand : int(sps.sbtmvpEnabled && ph.temporalMvpEnabled);
    ph.derived.maxNumSubblockMergeCand = in.derive(el::MaxNumSubblockMergeCand, candidates);
}

void parseInterSliceInfo(SyntaxReader& in, bool overridden, PictureHeader& ph) {
    const Sps& sps = *ph.sps;
    const Pps& pps = *ph.pps;
    PictureHeader::SliceDefaults& defaults = ph.sliceDefaults;
    PartitionLimits& limits = ph.derived.partitioning.inter;
    if (overridden)
        limits = parsePartitionLimits(
            in,
            {el::ph_log2_diff_min_qt_min_cb_inter_slice, el::ph_max_mtt_hierarchy_depth_inter_slice,
             el::ph_log2_diff_max_bt_min_qt_inter_slice, el::ph_log2_diff_max_tt_min_qt_inter_slice},
            sps, false, limits);
    defaults.interGroups = parseQuantisationGroups(in, el::ph_cu_qp_delta_subdiv_inter_slice,
                                                   el::ph_cu_chroma_qp_offset_subdiv_inter_slice, ph, limits);
    parseTemporalMotion(in, ph);
    ph.mmvdFullpelOnly = in.flagIf(sps.mmvdFullpelOnlyEnabled, el::ph_mmvd_fullpel_only_flag);
    const bool twoLists = !pps.rplInfoInPh || defaults.refPicLists[1].size() > 0;
    ph.mvdL1Zero = in.flagIf(twoLists, el::ph_mvd_l1_zero_flag, true);
    ph.bdofDisabled = in.flagIf(twoLists && sps.bdofControlPresentInPh, el::ph_bdof_disabled_flag,
                                sps.bdofControlPresentInPh || !sps.bdofEnabled);
    ph.dmvrDisabled = in.flagIf(twoLists && sps.dmvrControlPresentInPh, el::ph_dmvr_disabled_flag,
                                sps.dmvrControlPresentInPh || !sps.dmvrEnabled);
    ph.profDisabled = in.flagIf(sps.profControlPresentInPh, el::ph_prof_disabled_flag, !sps.affineProfEnabled);
    if (pps.wpInfoInPh)
        defaults.weights = parsePredWeightTable(in, sps, pps, defaults.refPicLists, {});
}

void parsePictureLoopFilters(SyntaxReader& in, PictureHeader& ph) {
    const Pps& pps = *ph.pps;
    PictureHeader::SliceDefaults& defaults = ph.sliceDefaults;
    if (ph.sps->saoEnabled && pps.saoInfoInPh) {
        defaults.saoLumaEnabled = in.flag(el::ph_sao_luma_enabled_flag);
        defaults.saoChromaEnabled = in.flagIf(ph.sps->hasChroma(), el::ph_sao_chroma_enabled_flag);
    }
    defaults.deblocking = pps.deblocking;
    if (pps.dbfInfoInPh && in.flag(el::ph_deblocking_params_present_flag))
        parseDeblockingOverride(in, el::ph_deblocking_filter_disabled_flag,
                                {el::ph_luma_beta_offset_div2, el::ph_luma_tc_offset_div2, el::ph_cb_beta_offset_div2,
                                 el::ph_cb_tc_offset_div2, el::ph_cr_beta_offset_div2, el::ph_cr_tc_offset_div2},
                                pps, defaults.deblocking);
}

} // namespace

// 7.3.2.8
PictureHeader parsePictureHeader(SyntaxReader& in, const ParameterSets& sets) {
    const auto scope = in.enter(el::picture_header_structure);
    PictureHeader ph;
    ph.gdrOrIrapPic = in.flag(el::ph_gdr_or_irap_pic_flag);
    ph.nonRefPic = in.flag(el::ph_non_ref_pic_flag);
    ph.gdrPic = in.flagIf(ph.gdrOrIrapPic, el::ph_gdr_pic_flag);
    ph.interSliceAllowed = in.flag(el::ph_inter_slice_allowed_flag);
    ph.intraSliceAllowed = in.flagIf(ph.interSliceAllowed, el::ph_intra_slice_allowed_flag, true);
    ActiveSets active = sets.activate(in.ue(el::ph_pic_parameter_set_id, {0, 63}));
    ph.sps = std::move(active.sps);
    ph.pps = std::move(active.pps);
    ph.layout = std::move(active.layout);
    const Sps& sps = *ph.sps;
    const Pps& pps = *ph.pps;

    parseOrder(in, ph);
    parsePictureApsUse(in, sets, ph);
    parsePictureVirtualBoundaries(in, ph);
    ph.picOutput = in.flagIf(pps.outputFlagPresent && !ph.nonRefPic, el::ph_pic_output_flag, true);
    if (pps.rplInfoInPh)
        ph.sliceDefaults.refPicLists = parseRefPicLists(in, sps, pps);
    const bool overridden =
        in.flagIf(sps.partitionConstraintsOverrideEnabled, el::ph_partition_constraints_override_flag);
    ph.derived.partitioning = sps.derived.partitioning;
    if (ph.intraSliceAllowed)
        parseIntraSliceInfo(in, overridden, ph);
    if (ph.interSliceAllowed)
        parseInterSliceInfo(in, overridden, ph);
    if (pps.qpDeltaInfoInPh)
        ph.sliceDefaults.qpDelta = parseQpDelta(in, el::ph_qp_delta, sps, pps);
    if (sps.jointCbcrEnabled)
        ph.jointCbcrSign = in.flag(el::ph_joint_cbcr_sign_flag);
    parsePictureLoopFilters(in, ph);
    if (pps.pictureHeaderExtensionPresent)
        parseHeaderExtension(in, el::ph_extension_length, el::ph_extension_data_byte);
    return ph;
}

} // namespace codeclens::vvc
