#include "decoder/core/headers/unit_parsing.h"

#include "decoder/core/elements/framing.h"
#include "decoder/core/limits.h"
#include "decoder/core/syntax_reader.h"

#include <fmt/core.h>

namespace codeclens {
namespace {

/// Enough for nearly every slice header.
constexpr std::size_t kFirstSliceBytes = 256;

/// Returns false where it ran out of bytes.
bool attempt(std::span<const std::uint8_t> bytes, std::vector<SyntaxRecord>* trace,
             const std::function<void(SyntaxReader&)>& parse, ParseResult& result) {
    const Rbsp rbsp(bytes);
    SyntaxReader in(rbsp, trace);
    result.outcome = ParseOutcome::Parsed;
    try {
        parse(in);
    } catch (const MissingHeader& error) {
        result.outcome = ParseOutcome::MissingHeader;
        in.report(error.severity(), error.what());
    } catch (const StreamError& error) {
        result.outcome = ParseOutcome::Damaged;
        in.report(error.severity(), error.what());
    }
    if (result.outcome != ParseOutcome::Parsed && trace != nullptr && trace->size() < limits::kMaxHeaderRecords)
        in.skipRest(el::unparsed_data);
    result.diagnostics = std::move(in.diagnostics());
    return !in.exhausted();
}

} // namespace

std::string notSent(std::string_view kind, int id) {
    return fmt::format("{} {} has not been sent", kind, id);
}

void refuseMoreLayouts() {
    throw StreamError(
        fmt::format("Parameter sets whose layouts of CTUs and tiles add up to more than {} MiB are not supported",
                    kMaxLayoutBytes >> 20),
        Severity::Unsupported);
}

ParseResult parseNalBytes(std::span<const std::uint8_t> bytes, bool onlyStartMatters, std::vector<SyntaxRecord>* trace,
                          const std::function<void(SyntaxReader&)>& parse) {
    if (bytes.size() > limits::kMaxUnitBytes) {
        return {ParseOutcome::Damaged,
                {{.severity = Severity::Unsupported,
                  .message = fmt::format("A unit of {} bytes is not supported: the limit is {}", bytes.size(),
                                         limits::kMaxUnitBytes)}}};
    }
    ParseResult result;
    std::size_t length = trace == nullptr && onlyStartMatters ? kFirstSliceBytes : bytes.size();
    while (!attempt(bytes.first(std::min(length, bytes.size())), trace, parse, result) && length < bytes.size())
        length *= 16;
    return result;
}

Size parsePictureSize(SyntaxReader& in, const Element& width, const Element& height, int leastSide) {
    const ValueRange side{leastSide, 1 << 30};
    const Size size{in.ue(width, side), in.ue(height, side)};
    if (std::max(size.w, size.h) > limits::kMaxPictureSide || std::int64_t{size.w} * size.h > limits::kMaxLumaSamples) {
        throw StreamError(
            fmt::format("A picture size of {}x{} is not supported: the limits are {} luma samples, and {} on a side",
                        size.w, size.h, limits::kMaxLumaSamples, limits::kMaxPictureSide),
            Severity::Unsupported);
    }
    return size;
}

void parseIgnoredUnit(SyntaxReader& in) {
    in.skipRest(el::rbsp_byte);
}

} // namespace codeclens
