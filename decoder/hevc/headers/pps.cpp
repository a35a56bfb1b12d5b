#include "decoder/hevc/headers/pps.h"

#include "decoder/core/limits.h"
#include "decoder/core/syntax_reader.h"
#include "decoder/hevc/headers/elements/pps.h"
#include "decoder/hevc/headers/parameter_sets.h"
#include "decoder/hevc/headers/pred_weight_table.h"

namespace codeclens::hevc {
namespace {

constexpr ValueRange kChromaQpOffset{-12, 12};

std::vector<int> parseTileSizes(SyntaxReader& in, const Element& sizeMinus1, int tiles) {
    std::vector<int> sizes(std::size_t(tiles - 1));
    for (int i = 0; i < tiles - 1; ++i)
        sizes[i] = 1 + in.ue(sizeMinus1[i], {0, limits::kMaxPictureSide});
    return sizes;
}

void parseTiles(SyntaxReader& in, Pps& pps) {
    TileGrid& tiles = pps.tiles;
    pps.tilesBit = in.nextElementBit();
    tiles.columns = 1 + in.ue(el::num_tile_columns_minus1, {0, limits::kMaxTilesPerPicture - 1});
    tiles.rows = 1 + in.ue(el::num_tile_rows_minus1, {0, limits::kMaxTilesPerPicture / tiles.columns - 1});
    if (!in.flag(el::uniform_spacing_flag)) {
        tiles.columnWidths = parseTileSizes(in, el::column_width_minus1, tiles.columns);
        tiles.rowHeights = parseTileSizes(in, el::row_height_minus1, tiles.rows);
    }
    pps.loopFilterAcrossTilesEnabled = in.flag(el::loop_filter_across_tiles_enabled_flag);
}

void parseDeblocking(SyntaxReader& in, Pps& pps) {
    pps.deblockingOverrideEnabled = in.flag(el::deblocking_filter_override_enabled_flag);
    pps.deblocking.disabled = in.flag(el::pps_deblocking_filter_disabled_flag);
    pps.deblocking.betaOffsetDiv2 = in.seIf(!pps.deblocking.disabled, el::pps_beta_offset_div2, {-6, 6});
    pps.deblocking.tcOffsetDiv2 = in.seIf(!pps.deblocking.disabled, el::pps_tc_offset_div2, {-6, 6});
}

// 7.3.2.3.2
void parseRangeExtension(SyntaxReader& in, Pps& pps) {
    const auto scope = in.enter(el::pps_range_extension);
    PpsRangeExtension& range = pps.range;
    range.log2MaxTransformSkipSize =
        2 + in.ueIf(pps.transformSkipEnabled, el::log2_max_transform_skip_block_size_minus2, {0, 3});
    range.crossComponentPredictionEnabled = in.flag(el::cross_component_prediction_enabled_flag);
    range.chromaQpOffsetListEnabled = in.flag(el::chroma_qp_offset_list_enabled_flag);
    if (range.chromaQpOffsetListEnabled) {
        range.diffCuChromaQpOffsetDepth = in.ue(el::diff_cu_chroma_qp_offset_depth, {0, 3});
        const int count = 1 + in.ue(el::chroma_qp_offset_list_len_minus1, {0, 5});
        for (int i = 0; i < count; ++i) {
            range.chromaQpOffsetList.push_back({0, in.se(el::cb_qp_offset_list[i], kChromaQpOffset),
                                                in.se(el::cr_qp_offset_list[i], kChromaQpOffset)});
        }
    }
    range.log2SaoOffsetScaleLuma = in.ue(el::log2_sao_offset_scale_luma, {0, 6});
    range.log2SaoOffsetScaleChroma = in.ue(el::log2_sao_offset_scale_chroma, {0, 6});
}

void parseExtensions(SyntaxReader& in, const Sps* sps, Pps& pps) {
    const bool range = in.flag(el::pps_range_extension_flag);
    bool others = in.flag(el::pps_multilayer_extension_flag);
    others |= in.flag(el::pps_3d_extension_flag);
    pps.screenContentExtension = in.flag(el::pps_scc_extension_flag);
    others |= in.u(4, el::pps_extension_4bits) != 0;
    // In a profile of version 1 these flags are reserved, and any data may follow them.
    pps.extensionsIgnored = range && sps != nullptr && sps->description->profileTierLevel.isVersion1();
    if (range && !pps.extensionsIgnored)
        parseRangeExtension(in, pps);
    if (others || pps.screenContentExtension || pps.extensionsIgnored)
        in.extensionData(el::pps_extension_data_flag);
}

} // namespace

// 7.3.2.3.1
Pps parsePps(SyntaxReader& in, const ParameterSets& sets) {
    constexpr int kMaxQpBdOffset = 48;
    const auto scope = in.enter(el::pic_parameter_set_rbsp);
    Pps pps;
    pps.id = in.ue(el::pps_pic_parameter_set_id, {0, 63});
    pps.spsId = in.ue(el::pps_seq_parameter_set_id, {0, 15});
    pps.dependentSliceSegmentsEnabled = in.flag(el::dependent_slice_segments_enabled_flag);
    pps.outputFlagPresent = in.flag(el::output_flag_present_flag);
    pps.numExtraSliceHeaderBits = in.u(3, el::num_extra_slice_header_bits);
    pps.signDataHidingEnabled = in.flag(el::sign_data_hiding_enabled_flag);
    pps.cabacInitPresent = in.flag(el::cabac_init_present_flag);
    pps.numRefIdxDefaultActive = {1 + in.ue(el::num_ref_idx_l0_default_active_minus1, {0, kMaxActiveReferences - 1}),
                                  1 + in.ue(el::num_ref_idx_l1_default_active_minus1, {0, kMaxActiveReferences - 1})};
    pps.initQp = 26 + in.se(el::init_qp_minus26, {-26 - kMaxQpBdOffset, 25});
    pps.constrainedIntraPred = in.flag(el::constrained_intra_pred_flag);
    pps.transformSkipEnabled = in.flag(el::transform_skip_enabled_flag);
    pps.cuQpDeltaEnabled = in.flag(el::cu_qp_delta_enabled_flag);
    pps.diffCuQpDeltaDepth = in.ueIf(pps.cuQpDeltaEnabled, el::diff_cu_qp_delta_depth, {0, 3});
    pps.chromaQpOffsets = {0, in.se(el::pps_cb_qp_offset, kChromaQpOffset),
                           in.se(el::pps_cr_qp_offset, kChromaQpOffset)};
    pps.sliceChromaQpOffsetsPresent = in.flag(el::pps_slice_chroma_qp_offsets_present_flag);
    pps.weightedPred = in.flag(el::weighted_pred_flag);
    pps.weightedBipred = in.flag(el::weighted_bipred_flag);
    pps.transquantBypassEnabled = in.flag(el::transquant_bypass_enabled_flag);
    pps.tilesEnabled = in.flag(el::tiles_enabled_flag);
    pps.entropyCodingSyncEnabled = in.flag(el::entropy_coding_sync_enabled_flag);
    if (pps.tilesEnabled)
        parseTiles(in, pps);
    pps.loopFilterAcrossSlicesEnabled = in.flag(el::pps_loop_filter_across_slices_enabled_flag);
    if (in.flag(el::deblocking_filter_control_present_flag))
        parseDeblocking(in, pps);
    if (in.flag(el::pps_scaling_list_data_present_flag))
        pps.scalingLists = parseScalingListData(in);
    pps.listsModificationPresent = in.flag(el::lists_modification_present_flag);
    pps.log2ParallelMergeLevel = 2 + in.ue(el::log2_parallel_merge_level_minus2, {0, 4});
    pps.sliceHeaderExtensionPresent = in.flag(el::slice_segment_header_extension_present_flag);
    if (in.flag(el::pps_extension_present_flag))
        parseExtensions(in, sets.sps(pps.spsId).get(), pps);
    in.trailingBits();
    return pps;
}

} // namespace codeclens::hevc
