#include "decoder/vvc/headers/nal_unit.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/vvc/headers/elements/nal_unit.h"
#include "decoder/vvc/headers/small_units.h"

namespace codeclens::vvc {
namespace {

constexpr std::size_t kNalHeaderBytes = 2;

void parseSlice(SyntaxReader& in, const NalHeader& nal, const UnitContext& context, SliceHeader& header) {
    const auto scope = in.enter(el::slice_layer_rbsp);
    header.nal = nal;
    header.pictureHeader = context.pictureHeader;
    parseSliceHeader(in, context.sets, header);
    in.skipRest(el::slice_data_bytes);
}

PictureHeader parsePictureHeaderUnit(SyntaxReader& in, const ParameterSets& sets) {
    const auto scope = in.enter(el::picture_header_rbsp);
    PictureHeader header = parsePictureHeader(in, sets);
    in.trailingBits();
    return header;
}

void parsePayload(SyntaxReader& in, const NalHeader& nal, const UnitContext& context, NalUnit& unit) {
    if (nal.ignored()) {
        parseIgnoredUnit(in);
        return;
    }
    switch (nal.type) {
    case NalType::Opi:
        parseOperatingPoint(in);
        break;
    case NalType::Dci:
        parseDecodingCapability(in);
        break;
    case NalType::Vps:
        unit.content = parseVps(in);
        break;
    case NalType::Sps:
        unit.content = parseSps(in);
        break;
    case NalType::Pps:
        unit.content = parsePps(in);
        break;
    case NalType::PrefixAps:
    case NalType::SuffixAps:
        unit.content = parseAps(in);
        break;
    case NalType::PictureHeader:
        unit.content = parsePictureHeaderUnit(in, context.sets);
        break;
    case NalType::AccessUnitDelimiter:
        parseAccessUnitDelimiter(in);
        break;
    case NalType::EndOfSequence:
    case NalType::EndOfBitstream:
        parseEndUnit(in, nal.type);
        break;
    case NalType::PrefixSei:
    case NalType::SuffixSei:
        parseSei(in, nal, unit.content.emplace<Sei>(Sei{.context = context.sei}));
        break;
    case NalType::Filler:
        if (in.tracing())
            parseFiller(in);
        break;
    default:
        parseSlice(in, nal, context, unit.content.emplace<SliceHeader>());
    }
}

/// Whether the unit can be long, with all that matters at its start.
bool onlyStartMatters(Bytes bytes) {
    if (bytes.size() < kNalHeaderBytes)
        return false;
    const auto type = NalType(bytes[1] >> 3);
    return isSlice(type) || isReserved(type) || type == NalType::Filler;
}

} // namespace

NalUnit parseNalUnit(Bytes bytes, const UnitContext& context, std::vector<SyntaxRecord>* trace) {
    NalUnit unit;
    static_cast<ParseResult&>(unit) = parseNalBytes(bytes, onlyStartMatters(bytes), trace, [&](SyntaxReader& in) {
        unit.nal = parseNalHeader(in);
        parsePayload(in, *unit.nal, context, unit);
    });
    return unit;
}

} // namespace codeclens::vvc
