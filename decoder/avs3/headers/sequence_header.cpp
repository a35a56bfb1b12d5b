#include "decoder/avs3/headers/sequence_header.h"

#include "decoder/avs3/headers/sequence_elements.h"
#include "decoder/avs3/tables/residual_tables.h"
#include "decoder/core/limits.h"

#include <fmt/core.h>

#include <numeric>

namespace codeclens::avs3 {

namespace {

constexpr int kMaxPreparedLists = 64;

void parseFormat(SyntaxReader& in, SequenceHeader& header) {
    header.displaySize.w = in.u(14, el::horizontal_size, {1, 16383});
    parseMarker(in);
    header.displaySize.h = in.u(14, el::vertical_size, {1, 16383});
    header.format.size = {ceilDiv(header.displaySize.w, 8) * 8, ceilDiv(header.displaySize.h, 8) * 8};
    if (header.format.size.area() > limits::kMaxLumaSamples)
        header.unsupported = "A picture size above 80 million samples";
    if (in.u(2, el::chroma_format) != 1)
        header.unsupported = "A chroma format other than 4:2:0";
    header.pcmBitDepth = 6 + 2 * in.u(3, el::sample_precision, {1, 2});
    header.format.bitDepth = 6 + 2 * in.uIf((header.profile & 2) != 0, 3, el::encoding_precision, {1, 2}, 1);
    in.warnUnless(header.pcmBitDepth <= header.format.bitDepth, "sample_precision exceeds encoding_precision");
    parseMarker(in);
    header.aspectRatio = in.u(4, el::aspect_ratio);
    header.frameRateCode = in.u(4, el::frame_rate_code);
    parseMarker(in);
}

void parseBuffering(SyntaxReader& in, SequenceHeader& header) {
    constexpr std::uint64_t kRateUnit = 400;
    constexpr std::uint64_t kUnsetSize = 0x3FFFF; // What encoders write that do not keep to a buffer.
    const LevelLimits limits = levelLimits(header.level, header.displaySize);
    LevelCheck level(limits, in.diagnostics());
    DeliverySchedule& delivery = header.delivery;
    const std::uint64_t rateBit = in.nextElementBit();
    const std::uint64_t lower = in.u32(18, el::bit_rate_lower);
    parseMarker(in);
    delivery.bitRate = kRateUnit * (in.u32(12, el::bit_rate_upper) << 18 | lower);
    level.atMost(std::int64_t(delivery.bitRate), limits.bitRate, "bits a second", rateBit);
    delivery.lowDelay = header.lowDelay = in.flag(el::low_delay);
    header.temporalIds = in.flag(el::temporal_id_enable_flag);
    parseMarker(in);
    const std::uint64_t size = in.u32(18, el::bbv_buffer_size);
    delivery.size = kBufferUnit * size;
    if (size != kUnsetSize)
        level.atMost(std::int64_t(delivery.size), limits.bufferSize, "bits in the bitstream buffer",
                     in.lastElementBit());
    parseMarker(in);
    header.dpbSize = 1 + in.u(4, el::max_dpb_size_minus1);
    level.dpb({.size = header.dpbSize, .sizeBit = in.lastElementBit()});
}

void parsePreparedLists(SyntaxReader& in, SequenceHeader& header) {
    header.separateList1Index = in.flag(el::rpl1_index_exist_flag);
    const bool same = in.flag(el::rpl1_same_as_rpl0_flag);
    parseMarker(in);
    for (int list = 0; list < (same ? 1 : 2); ++list) {
        const int count = in.ue(el::num_ref_pic_list_set[list], {0, kMaxPreparedLists});
        for (int i = 0; i < count; ++i) {
            const auto scope = in.enter(el::reference_picture_list_set[list][i]);
            header.referenceLists[list].push_back(parseReferenceList(in, header.libraryPictures));
        }
    }
    if (same)
        header.referenceLists[1] = header.referenceLists[0];
    for (int list = 0; list < 2; ++list)
        header.defaultActiveReferences[list] = in.ue(el::num_ref_default_active_minus1[list], {0, 14}) + 1;
}

void parseBlockSizes(SyntaxReader& in, SequenceHeader& header) {
    header.log2CtuSize = in.u(3, el::log2_lcu_size_minus2, {3, 5}) + 2;
    header.splits.minSide = 4 << in.u(2, el::log2_min_cu_size_minus2);
    header.splits.maxRatio = 4 << in.u(2, el::log2_max_part_ratio_minus2);
    header.splits.maxDepth = 6 + in.u(3, el::max_split_times_minus6);
    header.splits.minQtSize = 4 << in.u(3, el::log2_min_qt_size_minus2, {0, 5});
    header.splits.maxBtSize = 4 << in.u(3, el::log2_max_bt_size_minus2, {0, 5});
    header.splits.maxEqtSize = 8 << in.u(2, el::log2_max_eqt_size_minus3);
    parseMarker(in);
}

void parseMainTools(SyntaxReader& in, SequenceTools& tools) {
    tools.secondaryTransform = in.flag(el::st_enable_flag);
    tools.sao = in.flag(el::sao_enable_flag);
    tools.alf = in.flag(el::alf_enable_flag);
    tools.affine = in.flag(el::affine_enable_flag);
    tools.smvd = in.flag(el::smvd_enable_flag);
    tools.pcm = in.flag(el::ipcm_enable_flag);
    tools.amvr = in.flag(el::amvr_enable_flag);
    tools.historyLength = in.u(4, el::num_of_hmvp_cand, {0, kMaxHistoryLength});
    tools.umve = in.flag(el::umve_enable_flag);
    tools.emvr = in.flagIf(tools.amvr && tools.historyLength > 0, el::emvr_enable_flag);
    tools.intraFilter = in.flag(el::intra_pf_enable_flag);
    tools.tscpm = in.flag(el::tscpm_enable_flag);
    parseMarker(in);
    if (in.flag(el::dt_enable_flag))
        tools.maxStripSplitSize = 16 << in.u(2, el::log2_max_dt_size_minus4);
    tools.pbt = in.flag(el::pbt_enable_flag);
}

void parseHighTools(SyntaxReader& in, SequenceTools& tools) {
    tools.pmc = in.flag(el::pmc_enable_flag);
    tools.iip = in.flag(el::iip_enable_flag);
    tools.sawp = in.flag(el::sawp_enable_flag);
    tools.asp = in.flagIf(tools.affine, el::asp_enable_flag);
    tools.awp = in.flag(el::awp_enable_flag);
    tools.etmvpAndMvap = in.flag(el::etmvp_mvap_enable_flag);
    tools.dmvr = in.flag(el::dmvr_enable_flag);
    tools.bio = in.flag(el::bio_enable_flag);
    tools.bgc = in.flag(el::bgc_enable_flag);
    tools.interFilter = in.flag(el::inter_pf_enable_flag);
    tools.interCorrection = in.flag(el::inter_pc_enable_flag);
    tools.obmc = in.flag(el::obmc_enable_flag);
    tools.sbt = in.flag(el::sbt_enable_flag);
    tools.ist = in.flag(el::ist_enable_flag);
    tools.esao = in.flag(el::esao_enable_flag);
    tools.sao = tools.sao && !tools.esao;
    tools.ccsao = in.flag(el::ccsao_enable_flag);
    tools.enhancedAlf = in.flagIf(tools.alf, el::ealf_enable_flag);
    tools.ibc = in.flag(el::ibc_enable_flag);
    parseMarker(in);
    tools.strings = in.flag(el::isc_enable_flag);
    tools.vectorHistoryLength = in.uIf(tools.ibc || tools.strings, 4, el::num_of_intra_hmvp_cand, {0, 12});
    tools.fimc = in.flag(el::fimc_enable_flag);
    if ((in.u(8, el::nn_tools_set_hook) & 1) != 0)
        tools.neuralFilterCount = in.ue(el::num_of_nn_filter_minus1, {0, 255}) + 1;
    parseMarker(in);
}

void parsePatchGrid(SyntaxReader& in, SequenceHeader& header) {
    header.filtersCrossPatches = in.flag(el::cross_patch_loop_filter_enable_flag);
    in.flag(el::ref_colocated_patch_flag);
    if (!in.flag(el::stable_patch_flag) || !in.flag(el::uniform_patch_flag)) {
        header.unsupported = "A patch grid that is not stable and uniform";
        return;
    }
    parseMarker(in);
    header.patchSize.w = in.ue(el::patch_width_minus1, {0, 65535}) + 1;
    header.patchSize.h = in.ue(el::patch_height_minus1, {0, 65535}) + 1;
}

std::string levelName(int level) {
    struct Range {
        int first;
        int last;
        int major;
    };
    // Within a major level, the ids run through the sub-levels at each frame rate.
    constexpr std::array kRanges{Range{0x10, 0x1F, 2}, Range{0x20, 0x2F, 4}, Range{0x40, 0x4F, 6}, Range{0x50, 0x5F, 8},
                                 Range{0x60, 0x6F, 10}};
    for (const Range& range : kRanges)
        if (level >= range.first && level <= range.last)
            return fmt::format("{} (0x{:02X})", range.major, level);
    return fmt::format("0x{:02X}", level);
}

} // namespace

void parseMarker(SyntaxReader& in) {
    in.u(1, el::marker_bit, {1, 1});
}

void parseStuffing(SyntaxReader& in) {
    in.warnUnless(in.bits().left() > 0 && in.flag(el::stuffing_bit), "The header does not end in a stuffing bit");
    in.alignWithZeros(el::stuffing_bit);
    in.warnUnless(!in.bits().lastOne(), "Data follows the end of the header");
    in.skipRest(el::uninterpreted_data);
}

ReferenceList parseReferenceList(SyntaxReader& in, bool libraryPictures) {
    ReferenceList list;
    const bool mayNameLibrary = in.flagIf(libraryPictures, el::reference_to_library_enable_flag);
    const int count = in.ue(el::num_of_ref_pic, {0, kMaxReferences});
    int distance = 0;
    for (int i = 0; i < count; ++i) {
        if (mayNameLibrary && in.flag(el::library_index_flag[i])) {
            in.ue(el::referenced_library_picture_index[i], {0, 511});
            list.namesLibraryPicture = true;
            list.distances.push_back(0);
            continue;
        }
        const int step = in.ue(el::abs_delta_doi[i], {0, 255});
        distance += step != 0 && in.flag(el::sign_delta_doi[i]) ? -step : step;
        list.distances.push_back(distance);
    }
    return list;
}

QuantisationWeights parseWeightMatrices(SyntaxReader& in) {
    const auto scope = in.enter(el::weight_quant_matrix);
    QuantisationWeights weights;
    for (int i = 0; i < 16; ++i)
        weights.small[i] = std::uint8_t(in.ue(el::weight_quant_coeff[0][i], {0, 255}));
    for (int i = 0; i < 64; ++i)
        weights.large[i] = std::uint8_t(in.ue(el::weight_quant_coeff[1][i], {0, 255}));
    return weights;
}

SequenceHeader parseSequenceHeader(SyntaxReader& in) {
    SequenceHeader header;
    header.profile = in.u(8, el::profile_id);
    if ((header.profile & ~0x12) != 0x20)
        throw StreamError(fmt::format("Profile 0x{:02X} is not supported", header.profile), Severity::Unsupported);
    header.high = header.profile >= 0x30;
    header.level = in.u(8, el::level_id);
    in.flag(el::progressive_sequence);
    header.fieldCoded = in.flag(el::field_coded_sequence);
    header.libraryStream = in.flag(el::library_stream_flag);
    if (header.libraryStream)
        header.unsupported = "A stream of library pictures";
    header.libraryPictures = in.flagIf(!header.libraryStream, el::library_picture_enable_flag);
    in.flagIf(header.libraryPictures, el::duplicate_sequence_header_flag);
    parseMarker(in);
    parseFormat(in, header);
    parseBuffering(in, header);
    parsePreparedLists(in, header);
    parseBlockSizes(in, header);
    if (in.flag(el::weight_quant_enable_flag)) {
        header.weights = in.flag(el::load_seq_weight_quant_data_flag)
                             ? parseWeightMatrices(in)
                             : QuantisationWeights{kDefaultWeights4x4, kDefaultWeights8x8};
    }
    parseMainTools(in, header.tools);

    if (header.high)
        parseHighTools(in, header.tools);
    header.reorderDelay = in.uIf(!header.lowDelay, 5, el::output_reorder_delay, {0, 31});
    parsePatchGrid(in, header);
    in.u(2, el::reserved_bits);
    parseStuffing(in);
    return header;
}

SequenceSummary summarise(const SequenceHeader& header) {
    constexpr auto kFrameRates = std::to_array<Ratio>({{24000, 1001},
                                                       {24, 1},
                                                       {25, 1},
                                                       {30000, 1001},
                                                       {30, 1},
                                                       {50, 1},
                                                       {60000, 1001},
                                                       {60, 1},
                                                       {100, 1},
                                                       {120, 1},
                                                       {200, 1},
                                                       {240, 1},
                                                       {300, 1},
                                                       {120000, 1001}});
    constexpr auto kDisplayShapes = std::to_array<Ratio>({{4, 3}, {16, 9}, {221, 100}});
    SequenceSummary summary{
        .profile = fmt::format("{} {}", header.high ? "High" : "Main", (header.profile & 2) != 0 ? "10-bit" : "8-bit"),
        .level = levelName(header.level),
        .ctuSize = header.ctuSize(),
        .minBlockSize = header.splits.minSide};
    if (header.frameRateCode >= 1 && header.frameRateCode <= int(kFrameRates.size()))
        summary.frameRate = kFrameRates[header.frameRateCode - 1];
    if (header.aspectRatio == 1) {
        summary.sampleAspect = Ratio{1, 1};
    } else if (header.aspectRatio >= 2 && header.aspectRatio <= 4) {
        const Ratio display = kDisplayShapes[header.aspectRatio - 2];
        const std::uint32_t width = display.numerator * header.displaySize.h;
        const std::uint32_t height = display.denominator * header.displaySize.w;
        summary.sampleAspect = Ratio{width / std::gcd(width, height), height / std::gcd(width, height)};
    }
    return summary;
}

} // namespace codeclens::avs3
