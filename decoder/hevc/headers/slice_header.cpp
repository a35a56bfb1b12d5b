#include "decoder/hevc/headers/slice_header.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/hevc/headers/elements/slice_header.h"
#include "decoder/hevc/headers/parameter_sets.h"

namespace codeclens::hevc {
namespace {

/// Reads what follows the choice of the PPS.
class SliceHeaderParser {
public:
    SliceHeaderParser(SyntaxReader& in, SliceHeader& header)
        : in_(in), header_(header), sps_(*header.sps), pps_(*header.pps), layout_(*header.layout) {}

    void parse() {
        if (!header_.firstInPicture) {
            header_.dependent = in_.flagIf(pps_.dependentSliceSegmentsEnabled, el::dependent_slice_segment_flag);
            header_.segmentAddress =
                in_.u(ceilLog2(layout_.ctuCount()), el::slice_segment_address, {0, layout_.ctuCount() - 1});
        }
        if (!header_.dependent) {
            parsePictureLevel();
            if (sps_.screenContent) {
                in_.skipRest(el::screen_content_rest);
                return;
            }
            parseSliceLevel();
        }
        if (pps_.tilesEnabled || pps_.entropyCodingSyncEnabled)
            parseEntryPoints();
        const int extensionBytes =
            pps_.sliceHeaderExtensionPresent ? in_.ue(el::slice_segment_header_extension_length, {0, 256}) : 0;
        for (int i = 0; i < extensionBytes; ++i)
            in_.u(8, el::slice_segment_header_extension_data_byte[i]);
        in_.byteAlignment();
        header_.dataOffset = std::size_t(in_.bits().position() / 8);
    }

private:
    [[nodiscard]] int listCount() const { return header_.type == SliceType::B ? 2 : 1; }

    /// The slice's type, and what all slices of a picture have in common.
    void parsePictureLevel() {
        header_.sliceAddress = header_.segmentAddress;
        for (int i = 0; i < pps_.numExtraSliceHeaderBits; ++i)
            in_.flag(el::slice_reserved_flag[i]);
        header_.type = SliceType(in_.ue(el::slice_type, {0, 2}));
        require(header_.type == SliceType::I || !isIrap(header_.nal.type) || sps_.screenContent,
                "slice_type is not I in a random access picture");
        header_.picOutput = in_.flagIf(pps_.outputFlagPresent, el::pic_output_flag, true);
        if (sps_.separateColourPlanes)
            in_.u(2, el::colour_plane_id, {0, 2});
        if (isIdr(header_.nal.type)) {
            header_.hasPoc = true;
            return;
        }
        header_.pocLsb = in_.u(sps_.log2MaxPocLsb, el::slice_pic_order_cnt_lsb);
        header_.hasPoc = true;
        header_.referencesBit = in_.nextElementBit();
        if (in_.flag(el::short_term_ref_pic_set_sps_flag)) {
            const int count = int(sps_.shortTermSets.size());
            require(count > 0, "The SPS has no reference picture set to choose");
            header_.shortTerm =
                sps_.shortTermSets[in_.uIf(count > 1, ceilLog2(count), el::short_term_ref_pic_set_idx, {0, count - 1})];
        } else {
            header_.shortTerm = parseShortTermSet(in_, sps_.shortTermSets, true);
        }
        if (sps_.longTermRefPicsPresent)
            parseLongTermEntries();
        header_.temporalMvpEnabled = in_.flagIf(sps_.temporalMvpEnabled, el::slice_temporal_mvp_enabled_flag);
    }

    void parseLongTermEntries() {
        const int room = kMaxDpbSize - int(header_.shortTerm.before.size() + header_.shortTerm.after.size());
        const int candidates = int(sps_.longTermCandidates.size());
        const int chosen = in_.ueIf(candidates > 0, el::num_long_term_sps, {0, std::min(candidates, room)});
        const int count = chosen + in_.ue(el::num_long_term_pics, {0, room - chosen});
        for (int i = 0; i < count; ++i) {
            LongTermEntry entry = i < chosen ? sps_.longTermCandidates[in_.uIf(candidates > 1, ceilLog2(candidates),
                                                                               el::lt_idx_sps[i], {0, candidates - 1})]
                                             : LongTermEntry{in_.u(sps_.log2MaxPocLsb, el::poc_lsb_lt[i]),
                                                             in_.flag(el::used_by_curr_pic_lt_flag[i])};
            entry.msbPresent = in_.flag(el::delta_poc_msb_present_flag[i]);
            entry.deltaMsbCycle =
                in_.ueIf(entry.msbPresent, el::delta_poc_msb_cycle_lt[i], {0, 1 << (32 - sps_.log2MaxPocLsb)});
            if (i != 0 && i != chosen)
                entry.deltaMsbCycle += header_.longTerm.back().deltaMsbCycle;
            header_.longTerm.push_back(entry);
        }
    }

    void parseSliceLevel() {
        header_.saoLuma = in_.flagIf(sps_.saoEnabled, el::slice_sao_luma_flag);
        header_.saoChroma = in_.flagIf(sps_.saoEnabled && sps_.hasChroma(), el::slice_sao_chroma_flag);
        if (header_.type != SliceType::I) {
            parseListLengths();
            parseListOrder();
            parseInterTools();
        }
        parseQuantisation();
        parseLoopFilters();
    }

    void parseListLengths() {
        const std::array<ElementRef, 2> lengthsMinus1{el::num_ref_idx_l0_active_minus1,
                                                      el::num_ref_idx_l1_active_minus1};
        const bool own = in_.flag(el::num_ref_idx_active_override_flag);
        for (int list = 0; list < listCount(); ++list) {
            header_.numRefIdxActive[list] = 1 + in_.ueIf(own, lengthsMinus1[list], {0, kMaxActiveReferences - 1},
                                                         pps_.numRefIdxDefaultActive[list] - 1);
        }
    }

    void parseListOrder() {
        const auto usedIn = [](const auto& entries) {
            return int(std::count_if(entries.begin(), entries.end(), [](const auto& entry) { return entry.used; }));
        };
        const int total = usedIn(header_.shortTerm.before) + usedIn(header_.shortTerm.after) + usedIn(header_.longTerm);
        in_.derive(el::NumPicTotalCurr, total);
        require(total > 0, "A P or B slice has no picture to predict from in its reference picture set");
        if (!pps_.listsModificationPresent || total == 1)
            return;
        const auto scope = in_.enter(el::ref_pic_lists_modification);
        const std::array<ElementRef, 2> flags{el::ref_pic_list_modification_flag_l0,
                                              el::ref_pic_list_modification_flag_l1};
        const std::array<ElementRef, 2> entries{el::list_entry_l0, el::list_entry_l1};
        for (int list = 0; list < listCount(); ++list) {
            const int count = in_.flag(flags[list]) ? header_.numRefIdxActive[list] : 0;
            for (int i = 0; i < count; ++i)
                header_.listEntries[list].push_back(in_.u(ceilLog2(total), entries[list][i], {0, total - 1}));
        }
    }

    void parseInterTools() {
        const bool isB = header_.type == SliceType::B;
        header_.mvdL1Zero = isB && in_.flag(el::mvd_l1_zero_flag);
        header_.cabacInit = in_.flagIf(pps_.cabacInitPresent, el::cabac_init_flag);
        if (header_.temporalMvpEnabled) {
            header_.collocatedFromL0 = in_.flagIf(isB, el::collocated_from_l0_flag, true);
            const int length = header_.numRefIdxActive[header_.collocatedFromL0 ? 0 : 1];
            header_.collocatedRefIdx = in_.ueIf(length > 1, el::collocated_ref_idx, {0, length - 1});
        }
        header_.explicitWeights = isB ? pps_.weightedBipred : pps_.weightedPred;
        if (header_.explicitWeights)
            parseWeights();
        header_.maxNumMergeCand = 5 - in_.ue(el::five_minus_max_num_merge_cand, {0, 4});
    }

    // 7.3.6.3
    void parseWeights() {
        const auto scope = in_.enter(el::pred_weight_table);
        const WeightFormat format{sps_.hasChroma(), sps_.depths, sps_.range.highPrecisionOffsetsEnabled};
        header_.weights.numWeights = header_.numRefIdxActive;
        parseWeightDenominators(in_, format, header_.weights);
        parseWeightList(in_, format, 0, header_.weights);
        parseWeightList(in_, format, 1, header_.weights);
    }

    void parseQuantisation() {
        header_.sliceQpY =
            pps_.initQp + in_.se(el::slice_qp_delta, {-sps_.qpBdOffset(Luma) - pps_.initQp, 51 - pps_.initQp});
        in_.derive(el::SliceQpY, header_.sliceQpY);
        if (pps_.sliceChromaQpOffsetsPresent)
            header_.chromaQpOffsets = {0, in_.se(el::slice_cb_qp_offset, {-12, 12}),
                                       in_.se(el::slice_cr_qp_offset, {-12, 12})};
        header_.cuChromaQpOffsetEnabled =
            pps_.range.chromaQpOffsetListEnabled && in_.flag(el::cu_chroma_qp_offset_enabled_flag);
    }

    void parseLoopFilters() {
        DeblockingParameters& deblocking = header_.deblocking;
        deblocking = pps_.deblocking;
        const bool own = in_.flagIf(pps_.deblockingOverrideEnabled, el::deblocking_filter_override_flag);
        deblocking.disabled = in_.flagIf(own, el::slice_deblocking_filter_disabled_flag, deblocking.disabled);
        if (!deblocking.disabled) {
            deblocking.betaOffsetDiv2 = in_.seIf(own, el::slice_beta_offset_div2, {-6, 6}, deblocking.betaOffsetDiv2);
            deblocking.tcOffsetDiv2 = in_.seIf(own, el::slice_tc_offset_div2, {-6, 6}, deblocking.tcOffsetDiv2);
        }
        const bool anyFilter = header_.saoLuma || header_.saoChroma || !deblocking.disabled;
        header_.loopFilterAcrossSlicesEnabled =
            in_.flagIf(pps_.loopFilterAcrossSlicesEnabled && anyFilter,
                       el::slice_loop_filter_across_slices_enabled_flag, pps_.loopFilterAcrossSlicesEnabled);
    }

    void parseEntryPoints() {
        const int subsets =
            layout_.tileColumns() * (pps_.entropyCodingSyncEnabled ? layout_.sizeInCtus.h : layout_.tileRows());
        const std::uint64_t start = in_.bits().position();
        const int count = in_.ue(el::num_entry_point_offsets, {0, subsets - 1});
        header_.entryPointCountBits = int(in_.bits().position() - start);
        if (count == 0)
            return;
        header_.entryPointOffsetBits = 1 + in_.ue(el::offset_len_minus1, {0, 31});
        header_.entryPointLengthBits = int(in_.bits().position() - start) - header_.entryPointCountBits;
        for (int i = 0; i < count; ++i)
            header_.entryPointOffsets.push_back(
                std::uint64_t{in_.u32(header_.entryPointOffsetBits, el::entry_point_offset_minus1[i])} + 1);
    }

    SyntaxReader& in_;
    SliceHeader& header_;
    const Sps& sps_;
    const Pps& pps_;
    const PictureLayout& layout_;
};

} // namespace

// 7.3.6.1
void parseSliceHeader(SyntaxReader& in, const ParameterSets& sets, SliceHeader& header) {
    const auto scope = in.enter(el::slice_segment_header);
    header.firstInPicture = in.flag(el::first_slice_segment_in_pic_flag);
    header.noOutputOfPriorPics = isIrap(header.nal.type) && in.flag(el::no_output_of_prior_pics_flag);
    auto [sps, pps, layout] = sets.activate(in.ue(el::slice_pic_parameter_set_id, {0, 63}));
    if (pps->screenContentExtension && !sps->screenContent && !sps->description->profileTierLevel.isVersion1())
        throw StreamError("The screen content coding extension of a PPS is not supported", Severity::Unsupported);
    header.sps = std::move(sps);
    header.pps = std::move(pps);
    header.layout = std::move(layout);
    SliceHeaderParser(in, header).parse();
}

} // namespace codeclens::hevc
