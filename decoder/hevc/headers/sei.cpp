#include "decoder/hevc/headers/sei.h"

#include "decoder/core/sei/sei_messages.h"
#include "decoder/hevc/headers/elements/sei.h"
#include "decoder/hevc/headers/sei_timing.h"

namespace codeclens::hevc {
namespace {

// D.2.8
int parseRecoveryPoint(SyntaxReader& in) {
    const auto scope = in.enter(el::recovery_point);
    const int count = in.se(el::recovery_poc_cnt, {-(1 << 15), (1 << 15) - 1});
    in.flag(el::exact_match_flag);
    in.flag(el::broken_link_flag);
    return count;
}

// D.2.17
void parseDisplayOrientation(SyntaxReader& in) {
    const auto scope = in.enter(el::display_orientation);
    if (in.flag(el::display_orientation_cancel_flag))
        return;
    in.flag(el::hor_flip);
    in.flag(el::ver_flip);
    in.u(16, el::anticlockwise_rotation);
    in.flag(el::display_orientation_persistence_flag);
}

// D.2.20
std::optional<PictureHash> parsePictureHash(SyntaxReader& in) {
    constexpr std::array<std::uint64_t, 3> kDigestBits{128, 16, 32};
    const auto scope = in.enter(el::decoded_picture_hash);
    PictureHash hash{.kind = HashKind(in.u(8, el::hash_type))};
    if (hash.kind > HashKind::Checksum) {
        in.skipRest(el::reserved_hash);
        return std::nullopt;
    }
    // The size tells a monochrome picture as surely as the SPS would, which a capture may lack.
    hash.componentCount = in.bits().left() < 2 * kDigestBits[std::size_t(hash.kind)] ? 1 : 3;
    parseDigests(in, {el::picture_md5, el::picture_crc, el::picture_checksum}, hash);
    return hash;
}

/// D.2.21. Returns the base layer's SPS.
int parseActiveParameterSets(SyntaxReader& in) {
    const auto scope = in.enter(el::active_parameter_sets);
    in.u(4, el::active_video_parameter_set_id);
    in.flag(el::self_contained_cvs_flag);
    in.flag(el::no_parameter_set_update_flag);
    const int last = in.ue(el::num_sps_ids_minus1, {0, 15});
    const int first = in.ue(el::active_seq_parameter_set_id[0], {0, 15});
    for (int i = 1; i <= last; ++i)
        in.ue(el::active_seq_parameter_set_id[i], {0, 15});
    return first;
}

/// The messages that need nothing but their own payload, and mean nothing to the index.
bool parseStandalonePayload(SyntaxReader& in, SeiType type) {
    switch (type) {
    case SeiType::DisplayOrientation:
        parseDisplayOrientation(in);
        return true;
    case SeiType::TimeCode:
        parseTimeCode(in);
        return true;
    case SeiType::ParameterSets: // H.274 has other messages under these numbers.
    case SeiType::GeneralizedCubemap:
    case SeiType::SampleAspectRatio:
        return false;
    default:
        return parseGeneralSeiPayload(in, type);
    }
}

// D.2.24
void parseScalableNesting(SyntaxReader& in) {
    constexpr std::uint64_t kShortestMessageBits = 16;
    const auto scope = in.enter(el::scalable_nesting);
    in.flag(el::bitstream_subset_flag);
    if (in.flag(el::nesting_op_flag)) {
        const int first = int(in.flag(el::default_op_flag));
        const int last = in.ue(el::nesting_num_ops_minus1, {0, 1023});
        for (int i = first; i <= last; ++i) {
            in.u(3, el::nesting_max_temporal_id_plus1[i]);
            in.ue32(el::nesting_op_idx[i]);
        }
    } else if (!in.flag(el::all_layers_flag)) {
        in.u(3, el::nesting_no_op_max_temporal_id_plus1);
        const int last = in.ue(el::nesting_num_layers_minus1, {0, 63});
        for (int i = 0; i <= last; ++i)
            in.u(6, el::nesting_layer_id[i]);
    }
    in.alignWithZeros(el::nesting_zero_bit);
    while (in.bits().left() >= kShortestMessageBits)
        parseSeiMessage(in, [&](SeiType type) { return parseStandalonePayload(in, type); });
}

bool parseSeiPayload(SyntaxReader& in, SeiType type, const ParameterSets& sets, Sei& sei) {
    const std::shared_ptr<const Sps> sps = sets.sps(sei.spsId);
    switch (type) {
    case SeiType::BufferingPeriod:
        sei.removal.period = parseBufferingPeriod(in, sets, sei.spsId);
        return sei.removal.period.has_value();
    case SeiType::PictureTiming:
        if (sps)
            sei.removal.delay = parsePictureTiming(in, sps->description->frameFieldInfoPresent, sets.hrdOf(*sps));
        return sps != nullptr;
    case SeiType::DecodingUnitInfo:
        if (sps)
            parseDecodingUnitInfo(in, sets.hrdOf(*sps));
        return sps != nullptr;
    case SeiType::RecoveryPoint:
        sei.recoveryPocCount = parseRecoveryPoint(in);
        return true;
    case SeiType::ParameterSets:
        sei.spsId = parseActiveParameterSets(in);
        return true;
    case SeiType::DecodedPictureHash:
        sei.hash = parsePictureHash(in);
        return true;
    case SeiType::ScalableNesting:
        parseScalableNesting(in);
        return true;
    default:
        return parseStandalonePayload(in, type);
    }
}

} // namespace

// 7.3.2.4
void parseSei(SyntaxReader& in, const ParameterSets& sets, Sei& sei) {
    parseSeiRbsp(in, [&](SeiType type) { return parseSeiPayload(in, type, sets, sei); });
}

} // namespace codeclens::hevc
