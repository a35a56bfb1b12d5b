#pragma once

#include "decoder/core/bit_reader.h"
#include "decoder/core/diagnostic.h"
#include "decoder/core/syntax.h"

namespace codeclens {

/// Both ends included.
struct ValueRange {
    int min = 0;
    int max = 0;
};

/// Reads header syntax: one call parses an element, checks its range and, when tracing, records it.
/// What stops the parsing is thrown as a StreamError; what does not is collected in diagnostics().
class SyntaxReader {
public:
    /// Closes a structure.
    class [[nodiscard]] Scope {
    public:
        explicit Scope(SyntaxReader& reader) : reader_(reader) {}
        Scope(const Scope&) = delete;
        Scope& operator=(const Scope&) = delete;
        ~Scope() { reader_.leave(); }

    private:
        SyntaxReader& reader_;
    };

    /// Confines reading to a payload of known size, and moves past it at the end.
    class [[nodiscard]] Window {
    public:
        Window(SyntaxReader& reader, std::uint64_t byteCount, ElementRef payload);
        Window(const Window&) = delete;
        Window& operator=(const Window&) = delete;
        ~Window();

    private:
        BitReader& bits_;
        std::uint64_t outerEnd_;
    };

    /// Both must outlive the reader. Without `trace`, nothing is recorded.
    explicit SyntaxReader(const Rbsp& rbsp, std::vector<SyntaxRecord>* trace = nullptr)
        : rbsp_(rbsp), bits_(rbsp), trace_(trace) {}

    Scope enter(ElementRef structure);

    bool flag(ElementRef element) { return u32(1, element) != 0; }
    /// Up to 31 bits.
    int u(int bits, ElementRef element) { return int(u32(bits, element)); }
    int u(int bits, ElementRef element, ValueRange range) { return checked(element, u32(bits, element), range); }
    int ue(ElementRef element, ValueRange range) { return checked(element, ue32(element), range); }
    int se(ElementRef element, ValueRange range) { return checked(element, se32(element), range); }
    std::uint32_t u32(int bits, ElementRef element);
    /// In two's complement, of 1 to 32 bits.
    std::int32_t i(int bits, ElementRef element);
    std::uint32_t ue32(ElementRef element);
    std::int32_t se32(ElementRef element);
    /// A sum of bytes that goes on while they are 255.
    std::uint64_t byteSum(ElementRef element);

    // An element that takes the value `inferred` where it is not present.
    bool flagIf(bool present, ElementRef element, bool inferred = false);
    int uIf(bool present, int bits, ElementRef element, ValueRange range, int inferred = 0);
    int ueIf(bool present, ElementRef element, ValueRange range, int inferred = 0);
    int seIf(bool present, ElementRef element, ValueRange range, int inferred = 0);
    int infer(ElementRef element, int value);
    int derive(ElementRef variable, int value);

    /// Passes over uninterpreted bits, or as many as are left.
    void skipBits(std::uint64_t count, ElementRef element);
    void skipRest(ElementRef element) { skipBits(bits_.left(), element); }
    /// Passes over all that comes before the closing 1.
    void extensionData(ElementRef element);
    /// Zeros up to the next byte. Others draw a warning.
    void alignWithZeros(ElementRef element);
    void byteAlignment();
    void trailingBits();
    /// What follows the known syntax in the Window of an SEI or VUI payload.
    void payloadEnd();

    [[nodiscard]] bool tracing() const { return trace_ != nullptr; }
    [[nodiscard]] bool byteAligned() const { return bits_.position() % 8 == 0; }
    [[nodiscard]] const BitReader& bits() const { return bits_; }
    /// Whether an element has reached beyond the end.
    [[nodiscard]] bool exhausted() const { return exhausted_; }
    /// Where the element that was read last starts, in the unit as stored.
    [[nodiscard]] std::uint64_t lastElementBit() const { return rbsp_.storedBit(elementStart_); }
    /// Where the next element starts, in the unit as stored.
    [[nodiscard]] std::uint64_t nextElementBit() const { return rbsp_.storedBit(bits_.position()); }

    /// Notes a fault at the element that was read last. The caller fills in the diagnostic's unit.
    void report(Severity severity, std::string message);
    void warnUnless(bool condition, std::string_view message);
    [[nodiscard]] std::vector<Diagnostic>& diagnostics() { return diagnostics_; }

private:
    static int checked(ElementRef element, std::int64_t value, ValueRange range);
    std::uint32_t take(int count, ElementRef element);
    std::uint32_t takeExpGolomb(ElementRef element);
    void record(ElementRef element, std::int64_t value, SyntaxOrigin origin);
    void measure(SyntaxRecord& record, std::uint64_t start) const;
    void leave();

    struct OpenStructure {
        RecordIndex record = 0;
        std::uint64_t start = 0;
    };

    const Rbsp& rbsp_;
    BitReader bits_;
    std::vector<SyntaxRecord>* trace_;
    std::vector<OpenStructure> open_;
    std::vector<Diagnostic> diagnostics_;
    std::uint64_t elementStart_ = 0;
    std::uint32_t rowCount_ = 0;
    bool exhausted_ = false;
};

/// Throws a StreamError unless the condition holds.
inline void require(bool condition, const char* message) {
    if (!condition)
        throw StreamError(message);
}

} // namespace codeclens
