#include "decoder/avs3/headers/picture_header.h"

#include "decoder/avs3/headers/picture_elements.h"
#include "decoder/avs3/headers/sequence_elements.h"
#include "decoder/avs3/tables/residual_tables.h"

namespace codeclens::avs3 {

namespace {

void parseOrder(SyntaxReader& in, bool intra, const SequenceHeader& sequence, PictureHeader& header) {
    if (!intra)
        in.flag(el::random_access_decodable_flag);
    if (const std::uint32_t delay = in.u32(32, el::bbv_delay); delay != 0xFFFFFFFF)
        header.bufferDelay = delay;
    if (!intra)
        header.type = PictureType(in.u(2, el::picture_coding_type, {1, 2}));
    else if (in.flag(el::time_code_flag))
        in.u(24, el::time_code);
    header.decodeOrderIndex = in.u(8, el::decode_order_index);
    if (intra && sequence.libraryStream)
        in.ue(el::library_picture_index, {0, 511});
    header.temporalId = in.uIf(sequence.temporalIds, 3, el::temporal_id, {0, 7});
    if (sequence.lowDelay)
        in.ue32(el::bbv_check_times);
    else
        header.outputDelay = in.ue(el::picture_output_delay, {0, 255});
    in.derive(el::PictureOrderIndex, header.decodeOrderIndex + header.outputDelay - sequence.reorderDelay);
}

/// Returns picture_structure.
bool parseFieldFlags(SyntaxReader& in, const SequenceHeader& sequence) {
    const bool interleaved = in.flagIf(!in.flag(el::progressive_frame), el::picture_structure, true);
    in.flag(el::top_field_first);
    in.flag(el::repeat_first_field);
    if (sequence.fieldCoded) {
        in.flag(el::top_field_picture_flag);
        in.flag(el::reserved_bits);
    }
    return interleaved;
}

void parseReferences(SyntaxReader& in, const SequenceHeader& sequence, PictureHeader& header) {
    header.referencesBit = in.nextElementBit();
    bool prepared = false;
    int index = 0;
    for (int list = 0; list < 2; ++list) {
        const bool chooses = list == 0 || sequence.separateList1Index;
        prepared = in.flagIf(chooses, el::ref_pic_list_set_flag[list], prepared);
        if (!prepared) {
            const auto scope = in.enter(el::reference_picture_list_set[list]);
            header.referenceLists[list] = parseReferenceList(in, sequence.libraryPictures);
            continue;
        }
        const int count = int(sequence.referenceLists[list].size());
        index = in.ueIf(chooses && count > 1, el::ref_pic_list_set_index[list], {0, count - 1}, chooses ? 0 : index);
        if (index < count)
            header.referenceLists[list] = sequence.referenceLists[list][index];
    }
    if (header.type == PictureType::I)
        return;
    const bool overridden = in.flag(el::num_ref_active_override_flag);
    for (int list = 0; list < (header.type == PictureType::B ? 2 : 1); ++list) {
        const ReferenceList& entries = header.referenceLists[list];
        header.activeReferences[list] =
            in.ueIf(overridden, el::num_ref_active_minus1[list], {0, 14}, sequence.defaultActiveReferences[list] - 1) +
            1;
        require(header.activeReferences[list] <= int(entries.distances.size()),
                "More references are active than the list has");
        if (entries.namesLibraryPicture)
            header.unsupported = "Prediction from library pictures";
    }
}

void parseQp(SyntaxReader& in, const SequenceHeader& sequence, PictureHeader& header) {
    header.fixedQp = in.flag(el::fixed_picture_qp_flag);
    header.qp = in.u(7, el::picture_qp, {0, sequence.maxQp()});
    if (!header.fixedQp && sequence.high && in.flag(el::cu_delta_qp_flag))
        header.qpGroupSize = 8 << in.u(2, el::cu_qp_group_size_log2_minus3, {0, sequence.log2CtuSize - 3});
}

QuantisationWeights parseBandWeights(SyntaxReader& in) {
    in.flag(el::reserved_bits);
    const int source = in.u(2, el::weight_quant_param_index, {0, 2});
    const int model = in.u(2, el::weight_quant_model);
    std::array bands = kBandWeights[source == 1 ? 0 : 1];
    for (int i = 0; source != 0 && i < int(bands.size()); ++i)
        bands[i] += in.se(el::weight_quant_param_delta[i], {-bands[i], 255 - bands[i]});
    QuantisationWeights weights;
    const auto weightOf = [&](int band) { return bands[band]; };
    std::transform(kBands4x4[model].begin(), kBands4x4[model].end(), weights.small.begin(), weightOf);
    std::transform(kBands8x8[model].begin(), kBands8x8[model].end(), weights.large.begin(), weightOf);
    return weights;
}

QuantisationWeights parseWeights(SyntaxReader& in, const SequenceHeader& sequence) {
    if (sequence.weights && in.flag(el::picture_weight_quant_enable_flag)) {
        const int source = in.u(2, el::picture_weight_quant_data_index, {0, 2});
        if (source == 0)
            return *sequence.weights;
        return source == 1 ? parseBandWeights(in) : parseWeightMatrices(in);
    }
    QuantisationWeights flat;
    flat.small.fill(64);
    flat.large.fill(64);
    return flat;
}

PictureTools parseHighSwitches(SyntaxReader& in, const SequenceTools& allowed, PictureType type, PictureTools tools) {
    const bool inter = type != PictureType::I;
    const bool b = type == PictureType::B;
    tools.doubledPmc = in.flagIf(allowed.pmc, el::picture_epmc_model_flag);
    tools.steepAwp = in.flagIf((b && allowed.awp) || allowed.sawp, el::picture_awp_refine_flag);
    tools.longUmveSteps = in.flagIf(inter && allowed.umve, el::picture_umve_set_flag);
    tools.strongObmc = in.flagIf(b && allowed.obmc, el::picture_obmc_blending_flag);
    tools.correctedSkip = in.flagIf(inter && allowed.interCorrection, el::picture_inter_pc_flag);
    tools.ibc = in.flagIf(allowed.ibc, el::picture_ibc_enable_flag);
    tools.ordinaryStrings = in.flagIf(allowed.strings, el::picture_isc_ordinary_flag);
    tools.equalValueStrings = in.flagIf(allowed.strings, el::picture_isc_equal_value_flag);
    tools.fimc = in.flagIf(allowed.fimc, el::picture_fimc_enable_flag);
    tools.transformSkip = in.flagIf(allowed.ist || (inter && allowed.sbt), el::picture_ists_enable_flag);
    return tools;
}

void parseNeuralFilters(SyntaxReader& in, int models, PictureHeader& header) {
    for (const Component c : {Luma, Cb, Cr}) {
        if (!in.flag(el::picture_nn_filter_enable_flag[c]))
            continue;
        header.unsupported = "The neural loop filter";
        if (!in.flag(el::picture_nn_filter_adaptive_flag[c]) && models > 1)
            in.ue(el::picture_nn_filter_set_index[c], {0, models - 1});
    }
}

} // namespace

PictureHeader parsePictureHeader(SyntaxReader& in, bool intra, const SequenceHeader& sequence) {
    const SequenceTools& tools = sequence.tools;
    PictureHeader header{.unsupported = sequence.unsupported};
    parseOrder(in, intra, sequence, header);
    const bool interleaved = parseFieldFlags(in, sequence);
    parseReferences(in, sequence, header);
    parseQp(in, sequence, header);
    if (!intra && !(header.type == PictureType::B && interleaved))
        in.flag(el::reserved_bits);
    header.deblocking = parseDeblockingParameters(in, sequence);
    if (!in.flag(el::chroma_quant_param_disable_flag)) {
        header.qpOffsets[Cb] = in.se(el::chroma_quant_param_delta_cb, {-64, 64});
        header.qpOffsets[Cr] = in.se(el::chroma_quant_param_delta_cr, {-64, 64});
    }
    header.weights = parseWeights(in, sequence);
    if (tools.esao)
        header.esao = parseEsaoParameters(in);
    if (tools.ccsao)
        header.ccsao = parseCcsaoParameters(in);
    if (tools.alf)
        header.alf = parseAlfParameters(in, tools.enhancedAlf);
    header.tools.largeAffineSubblocks = !intra && tools.affine && in.flag(el::affine_subblock_size_flag);
    if (sequence.high)
        header.tools = parseHighSwitches(in, tools, header.type, header.tools);

    if (tools.neuralFilterCount > 0)
        parseNeuralFilters(in, tools.neuralFilterCount, header);
    parseStuffing(in);
    return header;
}

PatchHeader parsePatchHeader(SyntaxReader& in, int index, const SequenceHeader& sequence,
                             const PictureHeader& picture) {
    PatchHeader header{.index = index};
    header.fixedQp = in.flagIf(!picture.fixedQp, el::fixed_patch_qp_flag, true);
    header.qp = in.uIf(!picture.fixedQp, 7, el::patch_qp, {0, sequence.maxQp()}, picture.qp);
    for (const Component c : {Luma, Cb, Cr})
        header.sao[c] = in.flagIf(sequence.tools.sao, el::patch_sao_enable_flag[c]);
    while (!in.byteAligned())
        in.warnUnless(in.flag(el::aec_byte_alignment_bit), "aec_byte_alignment_bit is 0");
    header.dataOffset = in.bits().position() / 8;
    in.skipRest(el::patch_data);
    return header;
}

} // namespace codeclens::avs3
