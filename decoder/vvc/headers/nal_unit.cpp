#include "decoder/vvc/headers/nal_unit.h"

#include "decoder/core/limits.h"
#include "decoder/core/syntax_reader.h"
#include "decoder/vvc/headers/elements/nal_unit.h"
#include "decoder/vvc/headers/small_units.h"

#include <fmt/core.h>

namespace codeclens::vvc {
namespace {

constexpr std::size_t kNalHeaderBytes = 2;
/// Enough for nearly every slice header.
constexpr std::size_t kFirstSliceBytes = 256;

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

/// Returns false where it ran out of bytes.
bool parseBytes(Bytes bytes, const UnitContext& context, std::vector<SyntaxRecord>* trace, NalUnit& unit) {
    const Rbsp rbsp(bytes);
    SyntaxReader in(rbsp, trace);
    unit.outcome = ParseOutcome::Parsed;
    try {
        unit.nal = parseNalHeader(in);
        parsePayload(in, *unit.nal, context, unit);
    } catch (const MissingHeader& error) {
        unit.outcome = ParseOutcome::MissingHeader;
        in.report(error.severity(), error.what());
    } catch (const StreamError& error) {
        unit.outcome = ParseOutcome::Damaged;
        in.report(error.severity(), error.what());
    }
    if (unit.outcome != ParseOutcome::Parsed && trace != nullptr && trace->size() < limits::kMaxHeaderRecords)
        in.skipRest(el::unparsed_data);
    unit.diagnostics = std::move(in.diagnostics());
    return !in.exhausted();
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
    if (bytes.size() > limits::kMaxUnitBytes) {
        unit.outcome = ParseOutcome::Damaged;
        unit.diagnostics.push_back({.severity = Severity::Unsupported,
                                    .message = fmt::format("A unit of {} bytes is not supported: the limit is {}",
                                                           bytes.size(), limits::kMaxUnitBytes)});
        return unit;
    }
    std::size_t length = trace == nullptr && onlyStartMatters(bytes) ? kFirstSliceBytes : bytes.size();
    while (!parseBytes(bytes.first(std::min(length, bytes.size())), context, trace, unit) && length < bytes.size())
        length *= 16;
    return unit;
}

} // namespace codeclens::vvc
