#pragma once

#include "decoder/core/arithmetic_decoder.h"
#include "decoder/core/element_costs.h"
#include "decoder/core/entropy/context_sets.h"
#include "decoder/core/math.h"
#include "decoder/core/slice_tracer.h"

namespace codeclens {

template <typename ContextModels>
struct BasicEntropyState {
    ArithmeticDecoder decoder;
    ContextModels contexts;
    SliceTracer* tracer = nullptr;
    ElementCosts* costs = nullptr; ///< Only without a tracer.

    [[nodiscard]] bool observed() const { return tracer != nullptr || costs != nullptr; }
};

/// In place of a ctxInc: the bin has no context.
inline constexpr int kBypass = -1;

/// For the rest of a level: a Rice code that goes on as a limited Exp-Golomb code.
struct RemainderCode {
    int ricePrefixes;
    int longestEscapePrefix;
};

/// The binarisations of H.265 and H.266: each call reads and traces one element. With `kMayTrace` off, tracing is
/// compiled out.
template <typename ContextModels, bool kMayTrace>
class CabacReader {
    using EntropyState = BasicEntropyState<ContextModels>;
    using ContextModel = typename ContextModels::value_type;

public:
    /// A syntax structure, open for as long as this lives.
    class Scope {
    public:
        Scope(EntropyState& state, ElementRef structure, std::optional<std::uint32_t> bit) : state_(state) {
            if (kMayTrace && state.tracer) [[unlikely]]
                record_ =
                    state.tracer->open(structure, SyntaxOrigin::Structure, bit.value_or(state.decoder.position()));
        }
        Scope(const Scope&) = delete;
        Scope& operator=(const Scope&) = delete;
        ~Scope() {
            if (record_ != kNoRecord) [[unlikely]]
                state_.tracer->close(0, state_.decoder.position());
        }
        [[nodiscard]] RecordIndex record() const { return record_; }

    private:
        EntropyState& state_;
        RecordIndex record_ = kNoRecord;
    };

    explicit CabacReader(EntropyState& state) : state_(state) {}

    [[nodiscard]] bool tracing() const { return kMayTrace && state_.tracer != nullptr; }
    /// `bit` is for a structure outside the arithmetic code.
    [[nodiscard]] Scope enter(ElementRef structure, std::optional<std::uint32_t> bit = {}) {
        return {state_, structure, bit};
    }

    bool flag(CodedRef element, int increment = 0) {
        open(element.element);
        return close(contextBin(element.firstContext + increment)) != 0;
    }

    bool bypassFlag(ElementRef element) { return fixedLength(element, 1) != 0; }

    /// Up to 16 flags, with the first as the highest bit. `elementOf(i)` names each.
    template <typename ElementOf>
    unsigned bypassFlags(int count, ElementOf elementOf) {
        if (!kMayTrace || !state_.observed())
            return unsigned(bypassBins(count));
        unsigned flags = 0;
        for (int i = 0; i < count; ++i)
            flags = flags << 1 | unsigned(bypassFlag(elementOf(i)));
        return flags;
    }

    int fixedLength(ElementRef element, int bits) {
        open(element);
        return close(bypassBins(bits));
    }

    /// `incrementOf(binIdx)` gives a ctxInc or kBypass.
    template <typename IncrementOf>
    int truncatedUnary(CodedRef element, int max, IncrementOf incrementOf) {
        return binarised(element, [&](auto bin) {
            int value = 0;
            while (value < max && bin(incrementOf(value)))
                ++value;
            return value;
        });
    }

    /// Only the first bin has a context.
    int truncatedUnary(CodedRef element, int max) {
        return truncatedUnary(element, max, [](int binIdx) { return binIdx == 0 ? 0 : kBypass; });
    }

    int bypassUnary(ElementRef element, int max) {
        open(element);
        return close(bypassOnes(max));
    }

    /// One of `count` values.
    int truncatedBinary(ElementRef element, int count) {
        open(element);
        const int bits = floorLog2(count);
        const int shortCodes = (2 << bits) - count;
        const int value = bypassBins(bits);
        return close(value < shortCodes ? value : 2 * value + bypassBins(1) - shortCodes);
    }

    /// No legal value needs a longer prefix than the limit, so the caller's range check catches one that has it.
    int expGolomb(ElementRef element, int order) { return limitedExpGolomb(element, order, 16, 16 + order); }

    int limitedExpGolomb(ElementRef element, int order, int maxPrefix, int escapeBits) {
        open(element);
        return close(expGolombBins(order, maxPrefix, escapeBits));
    }

    int riceRemainder(ElementRef element, int rice, RemainderCode code) {
        open(element);
        const int prefix = bypassOnes(code.ricePrefixes);
        return close((prefix << rice) + (prefix < code.ricePrefixes
                                             ? bypassBins(rice)
                                             : expGolombBins(rice, code.longestEscapePrefix, 15)));
    }

    /// A truncated unary code that goes on as an Exp-Golomb code of order 0 after `max` ones.
    template <typename IncrementOf>
    int unaryWithEscape(CodedRef element, int max, IncrementOf incrementOf) {
        return binarised(element, [&](auto bin) {
            int value = 0;
            while (value < max && bin(incrementOf(value)))
                ++value;
            return value < max ? value : max + expGolombBins(0, 16, 16);
        });
    }

    /// For a binarisation of the element's own: `decode` gets a function that reads a bin with a ctxInc or kBypass.
    template <typename Decode>
    int binarised(CodedRef element, Decode decode) {
        open(element.element);
        return close(decode([this, first = element.firstContext](int increment) {
            return increment == kBypass ? bypassBin() : contextBin(first + increment);
        }));
    }

    bool terminate(ElementRef element) {
        open(element);
        BinRecord record = snapshot(BinCoding::Terminate);
        const bool bin = state_.decoder.decodeTerminate();
        if (tracing()) {
            record.value = bin;
            record.chosenRange =
                bin ? ArithmeticDecoder::kTerminateRange : record.range - ArithmeticDecoder::kTerminateRange;
            state_.tracer->addBin(record);
        }
        return close(bin) != 0;
    }

    template <typename T>
    T infer(ElementRef element, T value, const Rule& reason) {
        return note(element, value, SyntaxOrigin::Inferred, &reason);
    }

    template <typename T>
    T derive(ElementRef variable, T value) {
        return note(variable, value, SyntaxOrigin::Derived, nullptr);
    }

private:
    template <typename T>
    T note(ElementRef element, T value, SyntaxOrigin origin, const Rule* reason) {
        if (tracing()) [[unlikely]] {
            state_.tracer->open(element, origin, state_.decoder.position(), reason);
            state_.tracer->close(std::int64_t(value), state_.decoder.position());
        }
        return value;
    }

    void open(ElementRef element) {
        if (tracing()) [[unlikely]]
            state_.tracer->open(element, SyntaxOrigin::Parsed, state_.decoder.position());
        else if (kMayTrace && state_.costs)
            state_.costs->open(element.element, state_.decoder.fractionalPosition());
    }

    int close(int value) {
        if (tracing()) [[unlikely]]
            state_.tracer->close(value, state_.decoder.position());
        else if (kMayTrace && state_.costs)
            state_.costs->close(state_.decoder.fractionalPosition());
        return value;
    }

    [[nodiscard]] BinRecord snapshot(BinCoding coding) const {
        const ArithmeticDecoder& decoder = state_.decoder;
        return {.bitOffset = decoder.position(),
                .range = std::uint16_t(decoder.range()),
                .offset = std::uint16_t(decoder.offset()),
                .chosenRange = std::uint16_t(decoder.range()),
                .coding = coding};
    }

    [[gnu::always_inline]] bool decodeWith(ContextModel& model) {
        const bool bin = state_.decoder.decodeDecision(model.lpsRange(state_.decoder.range())) != model.mostProbable();
        model.update(bin);
        return bin;
    }

    bool contextBin(int context) {
        if (tracing()) [[unlikely]]
            return tracedContextBin(context);
        return decodeWith(state_.contexts[context]);
    }

    [[gnu::noinline]] bool tracedContextBin(int context) {
        const ContextModel before = state_.contexts[context];
        BinRecord record = snapshot(BinCoding::Context);
        const bool bin = decodeWith(state_.contexts[context]);
        const unsigned lpsRange = before.lpsRange(record.range);
        record.context = ContextIndex(context);
        record.p1 = before.p1();
        record.fastP1 = before.fastP1();
        record.slowP1 = before.slowP1();
        record.chosenRange = bin == before.mostProbable() ? record.range - lpsRange : lpsRange;
        record.value = bin;
        state_.tracer->addBin(record);
        return bin;
    }

    bool bypassBin() {
        if (tracing()) [[unlikely]]
            return tracedBypassBin();
        return state_.decoder.decodeBypass();
    }

    [[gnu::noinline]] bool tracedBypassBin() {
        BinRecord record = snapshot(BinCoding::Bypass);
        record.value = state_.decoder.decodeBypass();
        state_.tracer->addBin(record);
        return record.value != 0;
    }

    int bypassBins(int count) {
        int value = 0;
        for (int i = 0; i < count; ++i)
            value = value << 1 | int(bypassBin());
        return value;
    }

    int bypassOnes(int max) {
        int count = 0;
        while (count < max && bypassBin())
            ++count;
        return count;
    }

    int expGolombBins(int order, int maxPrefix, int escapeBits) {
        const int prefix = bypassOnes(maxPrefix);
        return (((1 << prefix) - 1) << order) + bypassBins(prefix == maxPrefix ? escapeBits : prefix + order);
    }

    EntropyState& state_;
};

} // namespace codeclens
