#include "decoder/hevc/headers/nal_unit.h"

#include "decoder/core/syntax_reader.h"
#include "decoder/hevc/headers/elements/nal_unit.h"

namespace codeclens::hevc {
namespace {

void parseSliceSegment(SyntaxReader& in, const NalHeader& nal, const ParameterSets& sets, SliceHeader& header) {
    const auto scope = in.enter(el::slice_segment_layer_rbsp);
    header.nal = nal;
    parseSliceHeader(in, sets, header);
    in.skipRest(el::slice_segment_data_bytes);
}

// 7.3.2.5
void parseAccessUnitDelimiter(SyntaxReader& in) {
    const auto scope = in.enter(el::access_unit_delimiter_rbsp);
    in.u(3, el::pic_type);
    in.trailingBits();
}

// 7.3.2.6, 7.3.2.7
void parseEndUnit(SyntaxReader& in, const Element& structure) {
    const auto scope = in.enter(structure);
    parseIgnoredUnit(in);
}

// 7.3.2.8
void parseFiller(SyntaxReader& in) {
    const auto scope = in.enter(el::filler_data_rbsp);
    in.extensionData(el::ff_byte);
    in.trailingBits();
}

void parsePayload(SyntaxReader& in, const NalHeader& nal, const UnitContext& context, NalUnit& unit) {
    if (nal.ignored()) {
        parseIgnoredUnit(in);
        return;
    }
    switch (nal.type) {
    case NalType::Vps:
        unit.content = parseVps(in);
        break;
    case NalType::Sps:
        unit.content = parseSps(in);
        break;
    case NalType::Pps:
        unit.content = parsePps(in, context.sets);
        break;
    case NalType::AccessUnitDelimiter:
        parseAccessUnitDelimiter(in);
        break;
    case NalType::EndOfSequence:
        parseEndUnit(in, el::end_of_seq_rbsp);
        break;
    case NalType::EndOfBitstream:
        parseEndUnit(in, el::end_of_bitstream_rbsp);
        break;
    case NalType::Filler:
        if (in.tracing())
            parseFiller(in);
        break;
    case NalType::PrefixSei:
    case NalType::SuffixSei:
        parseSei(in, context.sets, unit.content.emplace<Sei>(Sei{{}, context.likelySpsId}));
        break;
    default:
        parseSliceSegment(in, nal, context.sets, unit.content.emplace<SliceHeader>());
    }
}

/// Whether the unit can be long, with all that matters at its start.
bool onlyStartMatters(Bytes bytes) {
    if (bytes.empty())
        return false;
    const UnitRole role = roleOf(NalType(bytes[0] >> 1));
    return role == UnitRole::Slice || role == UnitRole::Other;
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

} // namespace codeclens::hevc
