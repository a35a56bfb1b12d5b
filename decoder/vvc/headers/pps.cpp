#include "decoder/vvc/headers/pps.h"

#include "decoder/core/headers/unit_parsing.h"
#include "decoder/core/limits.h"
#include "decoder/vvc/headers/elements/pps.h"
#include "decoder/vvc/headers/shared_syntax.h"

namespace codeclens::vvc {
namespace {

constexpr ValueRange kQpOffset{-12, 12};

void parseWindows(SyntaxReader& in, Pps& pps) {
    if (in.flag(el::pps_conformance_window_flag))
        pps.conformanceWindow = parseConformanceWindow(in,
                                                       {el::pps_conf_win_left_offset, el::pps_conf_win_right_offset,
                                                        el::pps_conf_win_top_offset, el::pps_conf_win_bottom_offset},
                                                       pps.picSize);
    if (in.flag(el::pps_scaling_window_explicit_signalling_flag)) {
        const ValueRange across{-15 * pps.picSize.w, pps.picSize.w};
        const ValueRange down{-15 * pps.picSize.h, pps.picSize.h};
        pps.scalingWindow = {
            in.se(el::pps_scaling_win_left_offset, across), in.se(el::pps_scaling_win_right_offset, across),
            in.se(el::pps_scaling_win_top_offset, down), in.se(el::pps_scaling_win_bottom_offset, down)};
    }
}

void parseSubpictureIds(SyntaxReader& in, Pps& pps) {
    const int count =
        1 + in.ueIf(!pps.noPicPartition, el::pps_num_subpics_minus1, {0, limits::kMaxSlicesPerPicture - 1});
    const int bits = 1 + in.ue(el::pps_subpic_id_len_minus1, {0, 15});
    for (int i = 0; i < count; ++i)
        pps.subpicIds.push_back(in.u(bits, el::pps_subpic_id[i]));
}

void parseInterDefaults(SyntaxReader& in, Pps& pps) {
    pps.cabacInitPresent = in.flag(el::pps_cabac_init_present_flag);
    for (int i = 0; i < 2; ++i) {
        pps.numRefIdxDefaultActiveMinus1[i] =
            in.ue(el::pps_num_ref_idx_default_active_minus1[i], {0, kMaxActiveReferences - 1});
    }
    pps.rpl1IdxPresent = in.flag(el::pps_rpl1_idx_present_flag);
    pps.weightedPred = in.flag(el::pps_weighted_pred_flag);
    pps.weightedBipred = in.flag(el::pps_weighted_bipred_flag);
    pps.refWraparoundEnabled = in.flag(el::pps_ref_wraparound_enabled_flag);
    if (pps.refWraparoundEnabled) {
        pps.picWidthMinusWraparoundOffset = in.ue(el::pps_pic_width_minus_wraparound_offset, {0, pps.picSize.w / 4});
    }
}

void parseChromaQpOffsets(SyntaxReader& in, Pps& pps) {
    pps.chromaQpOffsets[0] = in.se(el::pps_cb_qp_offset, kQpOffset);
    pps.chromaQpOffsets[1] = in.se(el::pps_cr_qp_offset, kQpOffset);
    const bool joint = in.flag(el::pps_joint_cbcr_qp_offset_present_flag);
    pps.chromaQpOffsets[2] = in.seIf(joint, el::pps_joint_cbcr_qp_offset_value, kQpOffset);
    pps.sliceChromaQpOffsetsPresent = in.flag(el::pps_slice_chroma_qp_offsets_present_flag);
    pps.cuChromaQpOffsetListEnabled = in.flag(el::pps_cu_chroma_qp_offset_list_enabled_flag);
    if (!pps.cuChromaQpOffsetListEnabled)
        return;
    pps.chromaQpOffsetListLenMinus1 = in.ue(el::pps_chroma_qp_offset_list_len_minus1, {0, 5});
    for (int i = 0; i <= pps.chromaQpOffsetListLenMinus1; ++i) {
        pps.chromaQpOffsetList[i] = {in.se(el::pps_cb_qp_offset_list[i], kQpOffset),
                                     in.se(el::pps_cr_qp_offset_list[i], kQpOffset),
                                     in.seIf(joint, el::pps_joint_cbcr_qp_offset_list[i], kQpOffset)};
    }
}

void parseDeblockingControl(SyntaxReader& in, Pps& pps) {
    pps.deblockingFilterOverrideEnabled = in.flag(el::pps_deblocking_filter_override_enabled_flag);
    pps.deblocking.disabled = in.flag(el::pps_deblocking_filter_disabled_flag);
    pps.dbfInfoInPh =
        in.flagIf(!pps.noPicPartition && pps.deblockingFilterOverrideEnabled, el::pps_dbf_info_in_ph_flag);
    if (!pps.deblocking.disabled)
        parseDeblockingOffsets(in,
                               {el::pps_luma_beta_offset_div2, el::pps_luma_tc_offset_div2, el::pps_cb_beta_offset_div2,
                                el::pps_cb_tc_offset_div2, el::pps_cr_beta_offset_div2, el::pps_cr_tc_offset_div2},
                               pps, pps.deblocking);
}

void parseWhatHeadersCarry(SyntaxReader& in, Pps& pps) {
    const bool partitioned = !pps.noPicPartition;
    pps.rplInfoInPh = in.flagIf(partitioned, el::pps_rpl_info_in_ph_flag);
    pps.saoInfoInPh = in.flagIf(partitioned, el::pps_sao_info_in_ph_flag);
    pps.alfInfoInPh = in.flagIf(partitioned, el::pps_alf_info_in_ph_flag);
    pps.wpInfoInPh = in.flagIf((pps.weightedPred || pps.weightedBipred) && pps.rplInfoInPh, el::pps_wp_info_in_ph_flag);
    pps.qpDeltaInfoInPh = in.flagIf(partitioned, el::pps_qp_delta_info_in_ph_flag);
    pps.pictureHeaderExtensionPresent = in.flag(el::pps_picture_header_extension_present_flag);
    pps.sliceHeaderExtensionPresent = in.flag(el::pps_slice_header_extension_present_flag);
}

} // namespace

// 7.3.2.5. What depends on the SPS is checked by makePictureLayout.
Pps parsePps(SyntaxReader& in) {
    const auto scope = in.enter(el::pic_parameter_set_rbsp);
    Pps pps;
    pps.id = in.u(6, el::pps_pic_parameter_set_id);
    pps.spsId = in.u(4, el::pps_seq_parameter_set_id);
    pps.mixedNaluTypesInPic = in.flag(el::pps_mixed_nalu_types_in_pic_flag);
    pps.picSize = parsePictureSize(in, el::pps_pic_width_in_luma_samples, el::pps_pic_height_in_luma_samples, 8);
    parseWindows(in, pps);
    pps.outputFlagPresent = in.flag(el::pps_output_flag_present_flag);
    pps.noPicPartition = in.flag(el::pps_no_pic_partition_flag);
    pps.subpicIdMappingPresent = in.flag(el::pps_subpic_id_mapping_present_flag);
    if (pps.subpicIdMappingPresent)
        parseSubpictureIds(in, pps);
    if (!pps.noPicPartition)
        parsePicturePartition(in, pps);
    parseInterDefaults(in, pps);
    pps.initQpMinus26 = in.se(el::pps_init_qp_minus26, {-26 - ChromaQpTable::kBias, 37});
    pps.cuQpDeltaEnabled = in.flag(el::pps_cu_qp_delta_enabled_flag);
    pps.chromaToolOffsetsPresent = in.flag(el::pps_chroma_tool_offsets_present_flag);
    if (pps.chromaToolOffsetsPresent)
        parseChromaQpOffsets(in, pps);
    if (in.flag(el::pps_deblocking_filter_control_present_flag))
        parseDeblockingControl(in, pps);
    parseWhatHeadersCarry(in, pps);
    if (in.flag(el::pps_extension_flag))
        in.extensionData(el::pps_extension_data_flag);
    in.trailingBits();
    return pps;
}

} // namespace codeclens::vvc
