#include "decoder/avs3/headers/unit.h"

#include "decoder/avs3/headers/picture_elements.h"
#include "decoder/avs3/headers/sequence_elements.h"

namespace codeclens::avs3 {

namespace {

struct UnitKind {
    Term term;
    const Element* structure;
    UnitRole role;
};

/// By UnitType.
constexpr auto kUnitKinds = std::to_array<UnitKind>({
    {{"PATCH", "The coded blocks of a rectangle of the picture."}, &el::patch, UnitRole::Slice},
    {{"PATCH_END", "Ends a patch."}, &el::patch_end, UnitRole::Other},
    {{"SEQUENCE", "The sequence header: format, tools and prepared reference lists."},
     &el::sequence_header,
     UnitRole::ParameterSet},
    {{"SEQUENCE_END", "Ends the sequence."}, &el::video_sequence_end, UnitRole::Other},
    {{"USER_DATA", "Data that decoding does not need, such as a picture's signature."},
     &el::user_data,
     UnitRole::Supplemental},
    {{"INTRA_PICTURE", "The header of an I picture."}, &el::intra_picture_header, UnitRole::PictureHeader},
    {{"EXTENSION", "Display and other metadata."}, &el::extension_data, UnitRole::Supplemental},
    {{"INTER_PICTURE", "The header of a P or B picture."}, &el::inter_picture_header, UnitRole::PictureHeader},
    {{"VIDEO_EDIT", "Marks a splice, after which references can be missing."}, &el::video_edit, UnitRole::Other},
    {{"RESERVED", "A start code that video does not use."}, &el::uninterpreted_data, UnitRole::Other},
});

/// AVS3 numbers the later code points in its own way.
std::uint8_t toH273(int code, std::initializer_list<std::pair<int, int>> renumbered, int lastShared) {
    for (const auto& [own, shared] : renumbered)
        if (code == own)
            return std::uint8_t(shared);
    return std::uint8_t(code >= 1 && code <= lastShared ? code : 2);
}

ColourDescription parseSequenceDisplay(SyntaxReader& in) {
    ColourDescription colour;
    in.u(3, el::video_format);
    colour.fullRange = in.flag(el::sample_range);
    if (in.flag(el::colour_description)) {
        colour.primaries = toH273(in.u(8, el::colour_primaries), {}, 9);
        colour.transfer = toH273(in.u(8, el::transfer_characteristics), {{11, 14}, {12, 16}, {14, 18}}, 10);
        colour.matrix = toH273(in.u(8, el::matrix_coefficients), {{8, 9}, {9, 10}}, 7);
    }
    in.u(14, el::display_horizontal_size);
    in.flag(el::marker_bit);
    in.u(14, el::display_vertical_size);
    if (in.flag(el::td_mode_flag)) {
        in.u(8, el::td_packing_mode);
        in.flag(el::view_reverse_flag);
    }
    return colour;
}

/// User data is free in form, so only what matches the signature's layout to the bit is taken for one.
bool holdsSignature(const Rbsp& payload) {
    constexpr std::uint32_t kTag = 0x10;
    constexpr std::uint32_t kEnd = 0xFF;
    BitReader bits(payload);
    bits.skip(8);
    if (bits.left() < 8 + 8 * 17 + 8 || bits.peek(8) != kTag)
        return false;
    bits.skip(8);
    for (int pair = 0; pair < 8; ++pair, bits.skip(17))
        if ((bits.peek(17) & 1) == 0)
            return false;
    return bits.peek(8) == kEnd;
}

Digest parseSignature(SyntaxReader& in) {
    const auto scope = in.enter(el::picture_signature);
    in.skipBits(8, el::uninterpreted_data);
    Digest digest{};
    for (int i = 0; i < int(digest.size()); ++i) {
        digest[i] = std::uint8_t(in.u(8, el::signature_byte[i]));
        if (i % 2 == 1)
            parseMarker(in);
    }
    return digest;
}

void parseContent(SyntaxReader& in, const Rbsp& payload, const ActiveHeaders& active, Unit& unit) {
    constexpr int kSequenceDisplay = 2;
    const UnitType type = unitTypeOf(payload.bytes());
    const auto scope = in.enter(*kUnitKinds[int(type)].structure);
    const int code = in.u(8, el::start_code_value);
    if (type == UnitType::SequenceHeader)
        unit.content = parseSequenceHeader(in);
    else if (roleOf(type) == UnitRole::PictureHeader && active.sequence)
        unit.content = parsePictureHeader(in, type == UnitType::IntraPicture, *active.sequence);
    else if (type == UnitType::Patch && active.picture)
        unit.content = parsePatchHeader(in, code, *active.sequence, *active.picture);
    else if (type == UnitType::Extension && in.u(4, el::extension_id) == kSequenceDisplay)
        unit.content = parseSequenceDisplay(in);
    else if (type == UnitType::UserData && holdsSignature(payload))
        unit.content = parseSignature(in);
    in.skipRest(el::uninterpreted_data);
}

} // namespace

UnitType unitTypeOf(Bytes unit) {
    using enum UnitType;
    constexpr int kPatchEnd = 0x8F;
    constexpr int kFirstHeader = 0xB0;
    constexpr std::array kHeaders{SequenceHeader, SequenceEnd, UserData,     IntraPicture,
                                  Reserved,       Extension,   InterPicture, VideoEdit};
    if (unit.empty())
        return Reserved;
    if (unit[0] <= kPatchEnd)
        return unit[0] == kPatchEnd ? PatchEnd : Patch;
    return unit[0] >= kFirstHeader && unit[0] < kFirstHeader + kHeaders.size() ? kHeaders[unit[0] - kFirstHeader]
                                                                               : Reserved;
}

const Term& termOf(UnitType type) {
    return kUnitKinds[int(type)].term;
}

UnitRole roleOf(UnitType type) {
    return kUnitKinds[int(type)].role;
}

Rbsp payloadOf(Bytes unit) {
    const UnitRole role = roleOf(unitTypeOf(unit));
    return Rbsp(unit, role == UnitRole::Slice || role == UnitRole::PictureHeader ? Escaping::TwoBits : Escaping::None);
}

Unit parseUnit(const Rbsp& payload, const ActiveHeaders& active, std::vector<SyntaxRecord>* trace) {
    SyntaxReader in(payload, trace);
    Unit unit;
    try {
        parseContent(in, payload, active, unit);
    } catch (const StreamError& error) {
        const bool needed = roleOf(unitTypeOf(payload.bytes())) != UnitRole::Supplemental;
        in.report(needed ? error.severity() : Severity::Warning, error.what());
    }
    unit.diagnostics = std::move(in.diagnostics());
    return unit;
}

} // namespace codeclens::avs3
