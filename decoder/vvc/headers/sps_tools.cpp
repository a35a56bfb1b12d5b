#include "decoder/vvc/headers/elements/sps_tools.h"
#include "decoder/core/syntax_reader.h"
#include "decoder/vvc/headers/sps.h"

namespace codeclens::vvc {
namespace {

void parseTransformTools(SyntaxReader& in, Sps& sps) {
    sps.maxLumaTransformSize64 = in.flagIf(sps.derived.ctbLog2Size > 5, el::sps_max_luma_transform_size_64_flag);
    sps.derived.maxTbLog2Size = sps.maxLumaTransformSize64 ? 6 : 5;
    sps.transformSkipEnabled = in.flag(el::sps_transform_skip_enabled_flag);
    if (sps.transformSkipEnabled)
        sps.derived.maxTsLog2Size = 2 + in.ue(el::sps_log2_transform_skip_max_size_minus2, {0, 3});
    sps.bdpcmEnabled = in.flagIf(sps.transformSkipEnabled, el::sps_bdpcm_enabled_flag);
    sps.mtsEnabled = in.flag(el::sps_mts_enabled_flag);
    sps.explicitMtsIntraEnabled = in.flagIf(sps.mtsEnabled, el::sps_explicit_mts_intra_enabled_flag);
    sps.explicitMtsInterEnabled = in.flagIf(sps.mtsEnabled, el::sps_explicit_mts_inter_enabled_flag);
    sps.lfnstEnabled = in.flag(el::sps_lfnst_enabled_flag);
}

/// Straight lines join the signalled points, and the slope is 1 outside them.
ChromaQpTable parseChromaQpTable(SyntaxReader& in, int qpBdOffset, int i) {
    ChromaQpTable table;
    const auto set = [&](int qp, int chromaQp) {
        if (qp <= 63)
            table.values[qp + ChromaQpTable::kBias] = std::int8_t(std::clamp(chromaQp, -qpBdOffset, 63));
    };
    const int start = in.se(el::sps_qp_table_start_minus26[i], {-26 - qpBdOffset, 36});
    const int points = 1 + in.ue(el::sps_num_points_in_qp_table_minus1[i], {0, 36 - start});
    int qpIn = start + 26;
    int qpOut = qpIn;
    for (int qp = -qpBdOffset; qp <= qpIn; ++qp)
        set(qp, qp);
    for (int j = 0; j < points; ++j) {
        const int run = 1 + in.ue(el::sps_delta_qp_in_val_minus1[i][j], {0, 255});
        const int rise = (run - 1) ^ in.ue(el::sps_delta_qp_diff_val[i][j], {0, 255});
        for (int m = 1; m <= run; ++m)
            set(qpIn + m, qpOut + (rise * m + run / 2) / run);
        qpIn += run;
        qpOut += rise;
    }
    in.warnUnless(qpIn <= 63 && qpOut <= 63, "A point of the chroma QP table lies above 63");
    for (int m = 1; qpIn + m <= 63; ++m)
        set(qpIn + m, qpOut + m);
    return table;
}

void parseChromaQpTables(SyntaxReader& in, Sps& sps) {
    sps.jointCbcrEnabled = in.flag(el::sps_joint_cbcr_enabled_flag);
    const bool same = in.flag(el::sps_same_qp_table_for_chroma_flag);
    const int distinct = sps.jointCbcrEnabled ? 3 : 2;
    auto& tables = sps.derived.chromaQpTable;
    for (int i = 0; i < 3; ++i)
        tables[i] = i < (same ? 1 : distinct) ? parseChromaQpTable(in, sps.derived.qpBdOffset, i) : tables[0];
}

void parseReferenceLists(SyntaxReader& in, Sps& sps) {
    sps.weightedPred = in.flag(el::sps_weighted_pred_flag);
    sps.weightedBipred = in.flag(el::sps_weighted_bipred_flag);
    sps.longTermRefPics = in.flag(el::sps_long_term_ref_pics_flag);
    sps.interLayerPredictionEnabled = in.flagIf(sps.vpsId > 0, el::sps_inter_layer_prediction_enabled_flag);
    sps.idrRplPresent = in.flag(el::sps_idr_rpl_present_flag);
    const bool same = in.flag(el::sps_rpl1_same_as_rpl0_flag);
    for (int i = 0; i < (same ? 1 : 2); ++i) {
        const int count = in.ue(el::sps_num_ref_pic_lists[i], {0, 64});
        for (int j = 0; j < count; ++j)
            sps.refPicLists[i].push_back(parseRefPicListStruct(in, sps, i, j, true));
    }
    if (same)
        sps.refPicLists[1] = sps.refPicLists[0];
}

void parseAffineTools(SyntaxReader& in, Sps& sps) {
    sps.affineEnabled = in.flag(el::sps_affine_enabled_flag);
    if (sps.affineEnabled) {
        sps.fiveMinusMaxNumSubblockMergeCand = in.ue(el::sps_five_minus_max_num_subblock_merge_cand, {0, 5});
    }
    sps.sixParamAffineEnabled = in.flagIf(sps.affineEnabled, el::sps_6param_affine_enabled_flag);
    sps.affineAmvrEnabled = in.flagIf(sps.affineEnabled && sps.amvrEnabled, el::sps_affine_amvr_enabled_flag);
    sps.affineProfEnabled = in.flagIf(sps.affineEnabled, el::sps_affine_prof_enabled_flag);
    sps.profControlPresentInPh = in.flagIf(sps.affineProfEnabled, el::sps_prof_control_present_in_ph_flag);
}

void parseInterTools(SyntaxReader& in, Sps& sps) {
    sps.refWraparoundEnabled = in.flag(el::sps_ref_wraparound_enabled_flag);
    sps.temporalMvpEnabled = in.flag(el::sps_temporal_mvp_enabled_flag);
    sps.sbtmvpEnabled = in.flagIf(sps.temporalMvpEnabled, el::sps_sbtmvp_enabled_flag);
    sps.amvrEnabled = in.flag(el::sps_amvr_enabled_flag);
    sps.bdofEnabled = in.flag(el::sps_bdof_enabled_flag);
    sps.bdofControlPresentInPh = in.flagIf(sps.bdofEnabled, el::sps_bdof_control_present_in_ph_flag);
    sps.smvdEnabled = in.flag(el::sps_smvd_enabled_flag);
    sps.dmvrEnabled = in.flag(el::sps_dmvr_enabled_flag);
    sps.dmvrControlPresentInPh = in.flagIf(sps.dmvrEnabled, el::sps_dmvr_control_present_in_ph_flag);
    sps.mmvdEnabled = in.flag(el::sps_mmvd_enabled_flag);
    sps.mmvdFullpelOnlyEnabled = in.flagIf(sps.mmvdEnabled, el::sps_mmvd_fullpel_only_enabled_flag);
    const int candidates = 6 - in.ue(el::sps_six_minus_max_num_merge_cand, {0, 5});
    sps.derived.maxNumMergeCand = in.derive(el::MaxNumMergeCand, candidates);
    sps.sbtEnabled = in.flag(el::sps_sbt_enabled_flag);
    parseAffineTools(in, sps);
    sps.bcwEnabled = in.flag(el::sps_bcw_enabled_flag);
    sps.ciipEnabled = in.flag(el::sps_ciip_enabled_flag);
    sps.gpmEnabled = in.flagIf(candidates >= 2, el::sps_gpm_enabled_flag);
    if (sps.gpmEnabled) {
        const int fewer =
            in.ueIf(candidates >= 3, el::sps_max_num_merge_cand_minus_max_num_gpm_cand, {0, candidates - 2});
        sps.derived.maxNumGpmMergeCand = in.derive(el::MaxNumGpmMergeCand, candidates - fewer);
    }
    sps.derived.log2ParMrgLevel = 2 + in.ue(el::sps_log2_parallel_merge_level_minus2, {0, sps.derived.ctbLog2Size - 2});
}

void parseIntraTools(SyntaxReader& in, Sps& sps) {
    sps.ispEnabled = in.flag(el::sps_isp_enabled_flag);
    sps.mrlEnabled = in.flag(el::sps_mrl_enabled_flag);
    sps.mipEnabled = in.flag(el::sps_mip_enabled_flag);
    sps.cclmEnabled = in.flagIf(sps.hasChroma(), el::sps_cclm_enabled_flag);
    const bool is420 = sps.chromaFormat == ChromaFormat::Yuv420;
    sps.chromaHorizontalCollocated = in.flagIf(is420, el::sps_chroma_horizontal_collocated_flag, true);
    sps.chromaVerticalCollocated = in.flagIf(is420, el::sps_chroma_vertical_collocated_flag, true);
    sps.paletteEnabled = in.flag(el::sps_palette_enabled_flag);
    sps.actEnabled =
        in.flagIf(sps.chromaFormat == ChromaFormat::Yuv444 && !sps.maxLumaTransformSize64, el::sps_act_enabled_flag);
    if (sps.transformSkipEnabled || sps.paletteEnabled)
        sps.derived.qpPrimeTsMin = 4 + 6 * in.ue(el::sps_min_qp_prime_ts, {0, 8});
    sps.ibcEnabled = in.flag(el::sps_ibc_enabled_flag);
    if (sps.ibcEnabled)
        sps.derived.maxNumIbcMergeCand = 6 - in.ue(el::sps_six_minus_max_num_ibc_merge_cand, {0, 5});
}

void parseLumaAdaptiveDeblocking(SyntaxReader& in, Sps& sps) {
    const int count = 1 + in.u(2, el::sps_num_ladf_intervals_minus2);
    sps.ladfLowestIntervalQpOffset = in.se(el::sps_ladf_lowest_interval_qp_offset, {-63, 63});
    int bound = 0;
    for (int i = 0; i < count; ++i) {
        const int offset = in.se(el::sps_ladf_qp_offset[i], {-63, 63});
        // The reference encoder writes its 10-bit thresholds at 8 bits too. Such an interval is just never reached.
        const int step = in.ue(el::sps_ladf_delta_threshold_minus1[i], {0, 65533});
        in.warnUnless(step <= (1 << sps.derived.bitDepth) - 3,
                      "sps_ladf_delta_threshold_minus1 is too large for the bit depth");
        bound += 1 + step;
        sps.derived.ladfIntervals.push_back({bound, offset});
    }
}

void parseQuantisationTools(SyntaxReader& in, Sps& sps) {
    const bool lists = in.flag(el::sps_explicit_scaling_list_enabled_flag);
    sps.explicitScalingListEnabled = lists;
    sps.scalingMatrixForLfnstDisabled =
        in.flagIf(lists && sps.lfnstEnabled, el::sps_scaling_matrix_for_lfnst_disabled_flag);
    sps.scalingMatrixForAlternativeColourSpaceDisabled =
        in.flagIf(lists && sps.actEnabled, el::sps_scaling_matrix_for_alternative_colour_space_disabled_flag);
    if (sps.scalingMatrixForAlternativeColourSpaceDisabled)
        sps.scalingMatrixDesignatedColourSpace = in.flag(el::sps_scaling_matrix_designated_colour_space_flag);
    sps.depQuantEnabled = in.flag(el::sps_dep_quant_enabled_flag);
    sps.signDataHidingEnabled = in.flag(el::sps_sign_data_hiding_enabled_flag);
}

} // namespace

void parseCodingTools(SyntaxReader& in, Sps& sps) {
    parseTransformTools(in, sps);
    if (sps.hasChroma())
        parseChromaQpTables(in, sps);
    sps.saoEnabled = in.flag(el::sps_sao_enabled_flag);
    sps.alfEnabled = in.flag(el::sps_alf_enabled_flag);
    sps.ccalfEnabled = in.flagIf(sps.alfEnabled && sps.hasChroma(), el::sps_ccalf_enabled_flag);
    sps.lmcsEnabled = in.flag(el::sps_lmcs_enabled_flag);
    parseReferenceLists(in, sps);
    parseInterTools(in, sps);
    parseIntraTools(in, sps);
    sps.ladfEnabled = in.flag(el::sps_ladf_enabled_flag);
    if (sps.ladfEnabled)
        parseLumaAdaptiveDeblocking(in, sps);
    parseQuantisationTools(in, sps);
}

} // namespace codeclens::vvc
