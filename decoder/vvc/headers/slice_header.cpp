#include "decoder/vvc/headers/slice_header.h"

#include "decoder/vvc/headers/elements/slice_header.h"
#include "decoder/vvc/headers/parameter_sets.h"
#include "decoder/vvc/headers/shared_syntax.h"

#include <fmt/core.h>

namespace codeclens::vvc {
namespace {

int parseSubpictureIndex(SyntaxReader& in, const PictureHeader& ph) {
    const int id = in.u(ph.sps->subpicIdLenMinus1 + 1, el::sh_subpic_id);
    const std::vector<Subpicture>& subpictures = ph.layout->subpictures;
    const auto found =
        std::find_if(subpictures.begin(), subpictures.end(), [&](const Subpicture& s) { return s.id == id; });
    if (found == subpictures.end())
        throw StreamError(fmt::format("sh_subpic_id is {}, but no subpicture has that id", id));
    return int(found - subpictures.begin());
}

std::vector<Rect> tilePartsOf(const PictureLayout& layout, const Rect& slice) {
    std::vector<Rect> parts;
    for (int row = layout.tileRowOfCtu[slice.y]; row <= layout.tileRowOfCtu[slice.bottom() - 1]; ++row) {
        for (int column = layout.tileColumnOfCtu[slice.x]; column <= layout.tileColumnOfCtu[slice.right() - 1];
             ++column)
            parts.push_back(layout.tileArea(row * layout.tileColumns() + column).intersected(slice));
    }
    return parts;
}

void parsePlace(SyntaxReader& in, const PictureHeader& ph, SliceHeader::Derived& place) {
    const PictureLayout& layout = *ph.layout;
    if (ph.sps->subpicInfoPresent)
        place.subpictureIndex = parseSubpictureIndex(in, ph);
    const std::vector<int>& slices = layout.subpictures[place.subpictureIndex].slices;
    const int choices = ph.pps->rectSlice ? int(slices.size()) : layout.tileCount();
    const int address = in.uIf(choices > 1, ceilLog2(choices), el::sh_slice_address, {0, choices - 1});
    for (int i = 0; i < ph.sps->derived.numExtraShBits; ++i)
        in.flag(el::sh_extra_bit[i]);
    if (ph.pps->rectSlice) {
        place.firstSegment = slices[address];
        place.tileParts = tilePartsOf(layout, layout.rectSlices[place.firstSegment]);
        return;
    }
    place.firstSegment = address;
    place.segmentCount =
        1 + in.ueIf(choices - address > 1, el::sh_num_tiles_in_slice_minus1, {0, choices - address - 1});
    for (int i = 0; i < place.segmentCount; ++i)
        place.tileParts.push_back(layout.tileArea(address + i));
}

void parseApsUse(SyntaxReader& in, const ParameterSets& sets, SliceHeader& sh, std::string& apsFault) {
    const PictureHeader& ph = *sh.pictureHeader;
    sh.alf = ph.sliceDefaults.alf;
    if (ph.sps->alfEnabled && !ph.pps->alfInfoInPh)
        sh.alf = parseAlfParameters(in,
                                    {el::sh_alf_enabled_flag,
                                     el::sh_num_alf_aps_ids_luma,
                                     el::sh_alf_aps_id_luma,
                                     el::sh_alf_cb_enabled_flag,
                                     el::sh_alf_cr_enabled_flag,
                                     el::sh_alf_aps_id_chroma,
                                     {el::sh_alf_cc_cb_enabled_flag, el::sh_alf_cc_cr_enabled_flag},
                                     {el::sh_alf_cc_cb_aps_id, el::sh_alf_cc_cr_aps_id}},
                                    *ph.sps, sets, apsFault);
    const bool apart = !sh.pictureHeaderInSliceHeader;
    sh.lmcsUsed = in.flagIf(ph.lmcsEnabled && apart, el::sh_lmcs_used_flag, ph.lmcsEnabled);
    if (sh.lmcsUsed)
        sh.lmcsAps = ph.lmcsAps;
    sh.explicitScalingListUsed = in.flagIf(ph.explicitScalingListEnabled && apart,
                                           el::sh_explicit_scaling_list_used_flag, ph.explicitScalingListEnabled);
    if (sh.explicitScalingListUsed)
        sh.scalingListAps = ph.scalingListAps;
}

void parseActiveCounts(SyntaxReader& in, const Pps& pps, SliceHeader& sh) {
    const int lists = sh.type == SliceType::B ? 2 : 1;
    const bool choice = sh.refPicLists[0].size() > 1 || (lists == 2 && sh.refPicLists[1].size() > 1);
    const bool overridden = in.flagIf(choice, el::sh_num_ref_idx_active_override_flag, true);
    for (int i = 0; i < lists; ++i) {
        const int entries = sh.refPicLists[i].size();
        if (entries == 0)
            throw StreamError(fmt::format("Reference picture list {} of an inter slice is empty", i));
        int active = std::min(entries, pps.numRefIdxDefaultActiveMinus1[i] + 1);
        if (overridden) {
            active = 1 + in.ueIf(entries > 1, el::sh_num_ref_idx_active_minus1[i],
                                 {0, std::min(entries, kMaxActiveReferences) - 1});
        }
        sh.derived.numRefIdxActive[i] = in.derive(el::NumRefIdxActive[i], active);
    }
}

void parseCollocated(SyntaxReader& in, const PictureHeader& ph, SliceHeader& sh) {
    const bool here = !ph.pps->rplInfoInPh;
    const bool isB = sh.type == SliceType::B;
    sh.collocatedFromL0 =
        in.flagIf(here && isB, el::sh_collocated_from_l0_flag, !isB || ph.sliceDefaults.collocatedFromL0);
    const int active = sh.derived.numRefIdxActive[sh.collocatedFromL0 ? 0 : 1];
    sh.collocatedRefIdx =
        in.ueIf(here && active > 1, el::sh_collocated_ref_idx, {0, active - 1}, ph.sliceDefaults.collocatedRefIdx);
    require(sh.collocatedRefIdx < active, "ph_collocated_ref_idx names an entry that is not active in this slice");
}

void parseInterInfo(SyntaxReader& in, const PictureHeader& ph, SliceHeader& sh) {
    const Pps& pps = *ph.pps;
    parseActiveCounts(in, pps, sh);
    sh.cabacInit = in.flagIf(pps.cabacInitPresent, el::sh_cabac_init_flag);
    if (ph.temporalMvpEnabled)
        parseCollocated(in, ph, sh);
    sh.derived.explicitWeights = sh.type == SliceType::B ? pps.weightedBipred : pps.weightedPred;
    if (sh.derived.explicitWeights) {
        sh.weights = pps.wpInfoInPh
                         ? ph.sliceDefaults.weights
                         : parsePredWeightTable(in, *ph.sps, pps, sh.refPicLists, sh.derived.numRefIdxActive);
    }
}

void parseQuantisation(SyntaxReader& in, const PictureHeader& ph, SliceHeader& sh) {
    const Pps& pps = *ph.pps;
    const int delta = pps.qpDeltaInfoInPh ? ph.sliceDefaults.qpDelta : parseQpDelta(in, el::sh_qp_delta, *ph.sps, pps);
    sh.derived.sliceQpY = in.derive(el::SliceQpY, 26 + pps.initQpMinus26 + delta);
    if (pps.sliceChromaQpOffsetsPresent) {
        constexpr ValueRange kOffset{-12, 12};
        sh.chromaQpOffsets = {in.se(el::sh_cb_qp_offset, kOffset), in.se(el::sh_cr_qp_offset, kOffset),
                              in.seIf(ph.sps->jointCbcrEnabled, el::sh_joint_cbcr_qp_offset, kOffset)};
    }
    sh.cuChromaQpOffsetEnabled = in.flagIf(pps.cuChromaQpOffsetListEnabled, el::sh_cu_chroma_qp_offset_enabled_flag);
    const QuantisationGroups& groups =
        sh.type == SliceType::I ? ph.sliceDefaults.intraGroups : ph.sliceDefaults.interGroups;
    sh.derived.cuQpDeltaSubdiv = groups.cuQpDeltaSubdiv;
    sh.derived.cuChromaQpOffsetSubdiv = groups.cuChromaQpOffsetSubdiv;
}

void parseLoopFilterInfo(SyntaxReader& in, const PictureHeader& ph, SliceHeader& sh) {
    const Pps& pps = *ph.pps;
    const bool saoHere = ph.sps->saoEnabled && !pps.saoInfoInPh;
    sh.saoLumaUsed = in.flagIf(saoHere, el::sh_sao_luma_used_flag, ph.sliceDefaults.saoLumaEnabled);
    sh.saoChromaUsed =
        in.flagIf(saoHere && ph.sps->hasChroma(), el::sh_sao_chroma_used_flag, ph.sliceDefaults.saoChromaEnabled);
    sh.deblocking = ph.sliceDefaults.deblocking;
    if (pps.deblockingFilterOverrideEnabled && !pps.dbfInfoInPh && in.flag(el::sh_deblocking_params_present_flag))
        parseDeblockingOverride(in, el::sh_deblocking_filter_disabled_flag,
                                {el::sh_luma_beta_offset_div2, el::sh_luma_tc_offset_div2, el::sh_cb_beta_offset_div2,
                                 el::sh_cb_tc_offset_div2, el::sh_cr_beta_offset_div2, el::sh_cr_tc_offset_div2},
                                pps, sh.deblocking);
}

void parseResidualCoding(SyntaxReader& in, const Sps& sps, SliceHeader& sh) {
    sh.depQuantUsed = in.flagIf(sps.depQuantEnabled, el::sh_dep_quant_used_flag);
    sh.signDataHidingUsed = in.flagIf(sps.signDataHidingEnabled && !sh.depQuantUsed, el::sh_sign_data_hiding_used_flag);
    sh.tsResidualCodingDisabled = in.flagIf(sps.transformSkipEnabled && !sh.depQuantUsed && !sh.signDataHidingUsed,
                                            el::sh_ts_residual_coding_disabled_flag);
    if (!sh.tsResidualCodingDisabled && sps.rangeExtension.tsResidualCodingRicePresentInSh)
        sh.tsResidualCodingRiceIdxMinus1 = in.u(3, el::sh_ts_residual_coding_rice_idx_minus1);
    if (sps.rangeExtension.reverseLastSigCoeffEnabled)
        sh.reverseLastSigCoeff = in.flag(el::sh_reverse_last_sig_coeff_flag);
}

void parseEntryPoints(SyntaxReader& in, const Sps& sps, SliceHeader::Derived& derived) {
    int count = -1;
    for (const Rect& part : derived.tileParts)
        count += sps.entropyCodingSyncEnabled ? part.h : 1;
    if (count == 0)
        return;
    in.derive(el::NumEntryPoints, count);
    const std::uint64_t start = in.bits().position();
    const int bits = 1 + in.ue(el::sh_entry_offset_len_minus1, {0, 31});
    derived.entryPointLengthBits = int(in.bits().position() - start);
    derived.entryPointOffsetBits = bits;
    for (int i = 0; i < count; ++i) {
        derived.entryPointOffsets.push_back(std::uint64_t{1} + in.u32(bits, el::sh_entry_point_offset_minus1[i]));
    }
}

} // namespace

// 7.3.7
void parseSliceHeader(SyntaxReader& in, const ParameterSets& sets, SliceHeader& header) {
    const auto scope = in.enter(el::slice_header);
    header.pictureHeaderInSliceHeader = in.flag(el::sh_picture_header_in_slice_header_flag);
    if (header.pictureHeaderInSliceHeader) {
        header.pictureHeader = nullptr;
        header.pictureHeader = std::make_shared<PictureHeader>(parsePictureHeader(in, sets));
    }
    if (!header.pictureHeader)
        throw MissingHeader("The slice's picture header is missing");
    const PictureHeader& ph = *header.pictureHeader;
    const Sps& sps = *ph.sps;
    const Pps& pps = *ph.pps;
    const NalType nalType = header.nal.type;

    parsePlace(in, ph, header.derived);
    header.type = SliceType(
        in.ueIf(ph.interSliceAllowed, el::sh_slice_type, {0, ph.intraSliceAllowed ? 2 : 1}, int(SliceType::I)));
    if (isIrap(nalType) || nalType == NalType::Gdr)
        header.noOutputOfPriorPics = in.flag(el::sh_no_output_of_prior_pics_flag);
    std::string apsFault = ph.sliceDefaults.apsFault;
    parseApsUse(in, sets, header, apsFault);
    if (pps.rplInfoInPh)
        header.refPicLists = ph.sliceDefaults.refPicLists;
    else if (!isIdr(nalType) || sps.idrRplPresent)
        header.refPicLists = parseRefPicLists(in, sps, pps);
    if (header.type != SliceType::I)
        parseInterInfo(in, ph, header);
    parseQuantisation(in, ph, header);
    parseLoopFilterInfo(in, ph, header);
    parseResidualCoding(in, sps, header);
    if (pps.sliceHeaderExtensionPresent)
        parseHeaderExtension(in, el::sh_slice_header_extension_length, el::sh_slice_header_extension_data_byte);
    if (sps.entryPointOffsetsPresent)
        parseEntryPoints(in, sps, header.derived);
    in.byteAlignment();
    header.derived.dataOffset = std::size_t(in.bits().position() / 8);
    if (!apsFault.empty())
        throw MissingHeader(apsFault);
}

} // namespace codeclens::vvc
