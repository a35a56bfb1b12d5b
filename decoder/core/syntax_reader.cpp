#include "decoder/core/syntax_reader.h"

#include "decoder/core/elements/framing.h"
#include "decoder/core/limits.h"

#include <fmt/core.h>

namespace codeclens {
namespace {

constexpr std::size_t kMaxDiagnosticsPerUnit = 16;

std::string nameOf(ElementRef element) {
    std::string name(element.element->name);
    for (const std::int16_t subscript : element.subscripts) {
        if (subscript != kNoSubscript)
            name += fmt::format("[{}]", subscript);
    }
    return name;
}

// Out of line, which keeps the functions that read an element small and fast.
[[noreturn, gnu::noinline]] void refuseElement(std::string_view pattern, ElementRef element) {
    throw StreamError(fmt::format(fmt::runtime(pattern), nameOf(element)));
}

[[noreturn, gnu::noinline]] void refuseValue(ElementRef element, std::int64_t value, ValueRange range) {
    throw StreamError(
        fmt::format("{} is {}, outside its range of {} to {}", nameOf(element), value, range.min, range.max));
}

[[noreturn]] void refuseMoreRows() {
    throw StreamError(
        fmt::format("A unit with more than {} syntax elements is not supported", limits::kMaxHeaderRecords),
        Severity::Unsupported);
}

} // namespace

SyntaxReader::Window::Window(SyntaxReader& reader, std::uint64_t byteCount, ElementRef payload)
    : bits_(reader.bits_), outerEnd_(bits_.end()) {
    if (byteCount > bits_.left() / 8) {
        throw StreamError(
            fmt::format("{} should have {} bytes, but only {} are left", nameOf(payload), byteCount, bits_.left() / 8));
    }
    bits_.setEnd(bits_.position() + 8 * byteCount);
}

SyntaxReader::Window::~Window() {
    bits_.skip(bits_.left());
    bits_.setEnd(outerEnd_);
}

SyntaxReader::Scope SyntaxReader::enter(ElementRef structure) {
    record(structure, 0, SyntaxOrigin::Structure);
    if (tracing())
        open_.push_back({RecordIndex(trace_->size() - 1), bits_.position()});
    return Scope(*this);
}

void SyntaxReader::leave() {
    if (!tracing())
        return;
    measure((*trace_)[open_.back().record], open_.back().start);
    open_.pop_back();
}

void SyntaxReader::measure(SyntaxRecord& record, std::uint64_t start) const {
    const std::uint64_t end = bits_.position();
    record.bitOffset = std::uint32_t(rbsp_.storedBit(start));
    record.bitSpan = end > start ? std::uint32_t(rbsp_.storedBit(end - 1) + 1) - record.bitOffset : 0;
    record.bits = float(end - start);
}

inline void SyntaxReader::record(ElementRef element, std::int64_t value, SyntaxOrigin origin) {
    // Untraced rows count too, so that the index has the diagnostic.
    if (++rowCount_ > limits::kMaxHeaderRecords)
        refuseMoreRows();
    if (!tracing()) [[likely]]
        return;
    SyntaxRecord& added = trace_->emplace_back();
    added.element = element.element;
    added.subscripts = element.subscripts;
    added.value = value;
    added.origin = origin;
    added.parent = open_.empty() ? kNoRecord : open_.back().record;
    measure(added, origin == SyntaxOrigin::Parsed || origin == SyntaxOrigin::Bytes ? elementStart_ : bits_.position());
}

int SyntaxReader::checked(ElementRef element, std::int64_t value, ValueRange range) {
    if (value < range.min || value > range.max)
        refuseValue(element, value, range);
    return int(value);
}

inline std::uint32_t SyntaxReader::take(int count, ElementRef element) {
    if (std::uint64_t(count) > bits_.left()) {
        exhausted_ = true;
        refuseElement("The data ends inside {}", element);
    }
    const std::uint32_t value = bits_.peek(count);
    bits_.skip(std::uint64_t(count));
    return value;
}

inline std::uint32_t SyntaxReader::takeExpGolomb(ElementRef element) {
    elementStart_ = bits_.position();
    const int zeros = std::countl_zero(bits_.peek(32));
    take(zeros, element);
    if (zeros == 32)
        refuseElement("{} does not fit 32 bits", element);
    return take(zeros + 1, element) - 1;
}

std::uint32_t SyntaxReader::u32(int bits, ElementRef element) {
    elementStart_ = bits_.position();
    const std::uint32_t value = take(bits, element);
    record(element, value, SyntaxOrigin::Parsed);
    return value;
}

std::int32_t SyntaxReader::i(int bits, ElementRef element) {
    elementStart_ = bits_.position();
    const auto value = std::int32_t(take(bits, element) << (32 - bits)) >> (32 - bits);
    record(element, value, SyntaxOrigin::Parsed);
    return value;
}

std::uint32_t SyntaxReader::ue32(ElementRef element) {
    const std::uint32_t value = takeExpGolomb(element);
    record(element, value, SyntaxOrigin::Parsed);
    return value;
}

std::int32_t SyntaxReader::se32(ElementRef element) {
    const std::uint32_t code = takeExpGolomb(element);
    const auto half = std::int32_t(code / 2);
    const std::int32_t value = code % 2 != 0 ? half + 1 : -half;
    record(element, value, SyntaxOrigin::Parsed);
    return value;
}

std::uint64_t SyntaxReader::byteSum(ElementRef element) {
    elementStart_ = bits_.position();
    std::uint64_t sum = 0;
    for (std::uint32_t byte = 0xFF; byte == 0xFF; sum += byte)
        byte = take(8, element);
    record(element, std::int64_t(sum), SyntaxOrigin::Parsed);
    return sum;
}

bool SyntaxReader::flagIf(bool present, ElementRef element, bool inferred) {
    return present ? flag(element) : infer(element, int(inferred)) != 0;
}

int SyntaxReader::uIf(bool present, int bits, ElementRef element, ValueRange range, int inferred) {
    return present ? u(bits, element, range) : infer(element, inferred);
}

int SyntaxReader::ueIf(bool present, ElementRef element, ValueRange range, int inferred) {
    return present ? ue(element, range) : infer(element, inferred);
}

int SyntaxReader::seIf(bool present, ElementRef element, ValueRange range, int inferred) {
    return present ? se(element, range) : infer(element, inferred);
}

int SyntaxReader::infer(ElementRef element, int value) {
    record(element, value, SyntaxOrigin::Inferred);
    return value;
}

int SyntaxReader::derive(ElementRef variable, int value) {
    record(variable, value, SyntaxOrigin::Derived);
    return value;
}

void SyntaxReader::skipBits(std::uint64_t count, ElementRef element) {
    count = std::min(count, bits_.left());
    if (count == 0)
        return;
    elementStart_ = bits_.position();
    bits_.skip(count);
    record(element, std::int64_t((count + 7) / 8), SyntaxOrigin::Bytes);
}

void SyntaxReader::extensionData(ElementRef element) {
    skipBits(bits_.lastOne().value_or(bits_.position()) - bits_.position(), element);
}

void SyntaxReader::alignWithZeros(ElementRef element) {
    bool anyOne = false;
    while (!byteAligned())
        anyOne |= flag(element);
    if (anyOne)
        report(Severity::Warning, fmt::format("{} is not 0", nameOf(element)));
}

void SyntaxReader::byteAlignment() {
    const auto scope = enter(el::byte_alignment);
    u(1, el::byte_alignment_bit_equal_to_one, {1, 1});
    while (!byteAligned())
        u(1, el::byte_alignment_bit_equal_to_zero, {0, 0});
}

void SyntaxReader::trailingBits() {
    const auto scope = enter(el::rbsp_trailing_bits);
    // All that decoding needs has been read by now, so the unit stays in use.
    if (bits_.left() == 0 || !flag(el::rbsp_stop_one_bit)) {
        report(Severity::Error, "rbsp_stop_one_bit is missing where the unit's syntax ends");
    } else {
        alignWithZeros(el::rbsp_alignment_zero_bit);
        warnUnless(!bits_.lastOne(), "Data follows the unit's trailing bits");
    }
    skipRest(el::trailing_data);
}

void SyntaxReader::payloadEnd() {
    if (bits_.left() == 0)
        return;
    extensionData(el::reserved_payload_extension_data);
    warnUnless(flag(el::payload_bit_equal_to_one), "payload_bit_equal_to_one is 0");
    alignWithZeros(el::payload_bit_equal_to_zero);
    skipRest(el::trailing_data);
}

void SyntaxReader::report(Severity severity, std::string message) {
    if (severity != Severity::Warning || diagnostics_.size() < kMaxDiagnosticsPerUnit)
        diagnostics_.push_back({.severity = severity, .message = std::move(message), .bitOffset = lastElementBit()});
}

void SyntaxReader::warnUnless(bool condition, std::string_view message) {
    if (!condition)
        report(Severity::Warning, std::string(message));
}

} // namespace codeclens
