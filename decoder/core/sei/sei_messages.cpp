#include "decoder/core/sei/sei_messages.h"

#include "decoder/core/code_points.h"
#include "decoder/core/elements/sei_messages.h"
#include "decoder/core/sei/sei_names.h"

#include <fmt/core.h>

namespace codeclens {
namespace {

void parseRegisteredUserData(SyntaxReader& in) {
    const auto scope = in.enter(el::user_data_registered_itu_t_t35);
    if (in.u(8, el::itu_t_t35_country_code) == 0xFF)
        in.u(8, el::itu_t_t35_country_code_extension_byte);
    in.skipRest(el::itu_t_t35_payload_byte);
}

void parseUnregisteredUserData(SyntaxReader& in) {
    const auto scope = in.enter(el::user_data_unregistered);
    for (int i = 0; i < 4; ++i)
        in.u32(32, el::uuid_iso_iec_11578[i]);
    in.skipRest(el::user_data_payload_byte);
}

void parseFiller(SyntaxReader& in) {
    const auto scope = in.enter(el::filler_payload);
    in.skipRest(el::ff_byte);
}

void parseFramePacking(SyntaxReader& in) {
    constexpr int kTemporalInterleaving = 5;
    const auto scope = in.enter(el::frame_packing_arrangement);
    in.ue32(el::fp_arrangement_id);
    if (!in.flag(el::fp_arrangement_cancel_flag)) {
        const int type = in.u(7, el::fp_arrangement_type);
        const bool quincunx = in.flag(el::fp_quincunx_sampling_flag);
        in.u(6, el::fp_content_interpretation_type);
        in.flag(el::fp_spatial_flipping_flag);
        in.flag(el::fp_frame0_flipped_flag);
        in.flag(el::fp_field_views_flag);
        in.flag(el::fp_current_frame_is_frame0_flag);
        in.flag(el::fp_frame0_self_contained_flag);
        in.flag(el::fp_frame1_self_contained_flag);
        if (!quincunx && type != kTemporalInterleaving) {
            in.u(4, el::fp_frame0_grid_position_x);
            in.u(4, el::fp_frame0_grid_position_y);
            in.u(4, el::fp_frame1_grid_position_x);
            in.u(4, el::fp_frame1_grid_position_y);
        }
        in.u(8, el::fp_arrangement_reserved_byte);
        in.flag(el::fp_arrangement_persistence_flag);
    }
    in.flag(el::fp_upsampled_aspect_ratio_flag);
}

void parseParameterSetsInclusion(SyntaxReader& in) {
    const auto scope = in.enter(el::parameter_sets_inclusion_indication);
    in.flag(el::psii_self_contained_clvs_flag);
}

void parseDependentRap(SyntaxReader& in) {
    const auto scope = in.enter(el::dependent_rap_indication);
}

void parseSampleAspectRatio(SyntaxReader& in) {
    const auto scope = in.enter(el::sample_aspect_ratio_info);
    if (in.flag(el::sari_cancel_flag))
        return;
    in.flag(el::sari_persistence_flag);
    if (in.u(8, el::sari_aspect_ratio_idc) == kExplicitAspectRatio) {
        in.u(16, el::sari_sar_width);
        in.u(16, el::sari_sar_height);
    }
}

void parseDigest(SyntaxReader& in, HashKind kind, ElementRef element, Digest& digest) {
    if (kind == HashKind::Md5) {
        // Nearly every picture has one, so the index takes it in words.
        const int step = in.tracing() || in.bits().left() < 8 * digest.size() ? 1 : 4;
        for (int i = 0; i < int(digest.size()); i += step) {
            const std::uint32_t word = in.u32(8 * step, element[i]);
            for (int byte = 0; byte < step; ++byte)
                digest[i + byte] = std::uint8_t(word >> 8 * (step - 1 - byte));
        }
        return;
    }
    const int bytes = kind == HashKind::Crc ? 2 : 4;
    const std::uint32_t value = in.u32(8 * bytes, element);
    for (int i = 0; i < bytes; ++i)
        digest[i] = std::uint8_t(value >> (8 * (bytes - 1 - i)));
}

} // namespace

void parseSeiMessage(SyntaxReader& in, const SeiPayloadParser& parsePayload) {
    const auto scope = in.enter(el::sei_message);
    const std::uint64_t type = in.byteSum(el::payloadType);
    const std::uint64_t size = in.byteSum(el::payloadSize);
    const SyntaxReader::Window window(in, size, el::sei_payload);
    try {
        if (type < kSeiTypeNames.size() && parsePayload(SeiType(type)))
            in.payloadEnd();
    } catch (const StreamError& error) {
        in.report(Severity::Warning, fmt::format("SEI message {} ({}): {}", type, kSeiTypeNames[type], error.what()));
    }
    in.skipRest(el::sei_payload);
}

void parseSeiRbsp(SyntaxReader& in, const SeiPayloadParser& parsePayload) {
    const auto scope = in.enter(el::sei_rbsp);
    const std::uint64_t stopBit = in.bits().lastOne().value_or(0);
    do {
        parseSeiMessage(in, parsePayload);
    } while (in.bits().position() < stopBit);
    in.trailingBits();
}

bool parseGeneralSeiPayload(SyntaxReader& in, SeiType type) {
    switch (type) {
    case SeiType::Filler:
        parseFiller(in);
        return true;
    case SeiType::RegisteredUserData:
        parseRegisteredUserData(in);
        return true;
    case SeiType::UnregisteredUserData:
        parseUnregisteredUserData(in);
        return true;
    case SeiType::FramePacking:
        parseFramePacking(in);
        return true;
    case SeiType::ParameterSets:
        parseParameterSetsInclusion(in);
        return true;
    case SeiType::DependentRap:
        parseDependentRap(in);
        return true;
    case SeiType::SampleAspectRatio:
        parseSampleAspectRatio(in);
        return true;
    default:
        return parseColourSeiPayload(in, type) || parseProjectionSeiPayload(in, type);
    }
}

void parseDigests(SyntaxReader& in, const std::array<ElementRef, 3>& elements, PictureHash& hash) {
    for (int c = 0; c < hash.componentCount; ++c) {
        hash.bitOffsets[c] = std::uint32_t(in.nextElementBit());
        parseDigest(in, hash.kind, elements[std::size_t(hash.kind)][c], hash.digests[c]);
    }
}

std::optional<PictureHash> parseDecodedPictureHash(SyntaxReader& in) {
    const auto scope = in.enter(el::decoded_picture_hash);
    PictureHash hash;
    hash.kind = HashKind(in.u(8, el::dph_sei_hash_type));
    if (hash.kind > HashKind::Checksum) {
        in.skipRest(el::sei_payload);
        return std::nullopt;
    }
    hash.componentCount = in.flag(el::dph_sei_single_component_flag) ? 1 : 3;
    in.u(7, el::dph_sei_reserved_zero_7bits);
    parseDigests(in, {el::dph_sei_picture_md5, el::dph_sei_picture_crc, el::dph_sei_picture_checksum}, hash);
    return hash;
}

PictureStructure parseFrameFieldInfo(SyntaxReader& in) {
    const auto scope = in.enter(el::frame_field_info);
    PictureStructure structure = PictureStructure::Frame;
    if (in.flag(el::ffi_field_pic_flag)) {
        structure = in.flag(el::ffi_bottom_field_flag) ? PictureStructure::BottomField : PictureStructure::TopField;
        if (in.flag(el::ffi_pairing_indicated_flag))
            in.flag(el::ffi_paired_with_next_field_flag);
    } else {
        if (in.flag(el::ffi_display_fields_from_frame_flag))
            in.flag(el::ffi_top_field_first_flag);
        in.u(8, el::ffi_display_elemental_periods_minus1);
    }
    in.u(2, el::ffi_source_scan_type);
    in.flag(el::ffi_duplicate_flag);
    return structure;
}

} // namespace codeclens
