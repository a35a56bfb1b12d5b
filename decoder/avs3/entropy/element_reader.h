#pragma once

#include "decoder/avs3/entropy/arithmetic_decoder.h"
#include "decoder/avs3/entropy/contexts.h"
#include "decoder/core/element_costs.h"
#include "decoder/core/math.h"
#include "decoder/core/slice_tracer.h"

namespace codeclens::avs3 {

/// In place of a context increment: the bin has no context.
inline constexpr int kBypass = -1;

/// Reads patch data: each call reads and traces one element.
class ElementReader {
public:
    /// A syntax structure, open for as long as this lives.
    class Scope {
    public:
        Scope(ElementReader& in, ElementRef structure) : in_(in) {
            if (in.tracer_) [[unlikely]]
                record_ = in.tracer_->open(structure, SyntaxOrigin::Structure, in.decoder_.position());
        }
        Scope(const Scope&) = delete;
        Scope& operator=(const Scope&) = delete;
        ~Scope() {
            if (in_.tracer_) [[unlikely]]
                in_.tracer_->close(0, in_.decoder_.position());
        }
        [[nodiscard]] RecordIndex record() const { return record_; }

    private:
        ElementReader& in_;
        RecordIndex record_ = kNoRecord;
    };

    /// The bins of the element that is being read. None of its functions throws, and all of them end.
    class Bins {
    public:
        Bins(ElementReader& in, ContextIndex firstContext) : in_(in), first_(firstContext) {}

        bool operator()(int increment) const {
            return increment == kBypass ? in_.bypassBin() : in_.contextBin(first_ + increment);
        }
        /// Most significant first.
        [[nodiscard]] int bits(int count) const {
            int value = 0;
            for (int i = 0; i < count; ++i)
                value = value << 1 | int(in_.bypassBin());
            return value;
        }
        /// Zeros up to a 1. Each has the next context, from increment `first` up to `last`.
        [[nodiscard]] int zeros(int max, int first, int last) const {
            int count = 0;
            while (count < max && !in_.contextBin(first_ + std::min(first + count, last)))
                ++count;
            return count;
        }
        [[nodiscard]] int bypassZeros(int max) const {
            int count = 0;
            while (count < max && !in_.bypassBin())
                ++count;
            return count;
        }
        /// The same where only the first bin has a context.
        [[nodiscard]] int zerosAfter(int increment, int max) const {
            return (*this)(increment) ? 0 : 1 + bypassZeros(max - 1);
        }
        /// No legal value needs a longer prefix than the limit, so the caller's range check catches one that has it.
        [[nodiscard]] int expGolomb(int order = 0) const {
            const int prefix = bypassZeros(18);
            return (((1 << prefix) - 1) << order) + bits(prefix + order);
        }
        /// One of `count` values.
        [[nodiscard]] int truncatedBinary(int count) const {
            const int length = floorLog2(count);
            const int shortCodes = (2 << length) - count;
            const int value = bits(length);
            return value < shortCodes ? value : 2 * value + bits(1) - shortCodes;
        }

    private:
        ElementReader& in_;
        ContextIndex first_;
    };

    /// Elements go to the tracer, or else to the costs. Both can be null.
    ElementReader(Bytes data, Schedule schedule, SliceTracer* tracer, ElementCosts* costs = nullptr)
        : data_(data), tracer_(tracer), costs_(costs), observed_(tracer || costs) {
        contexts_.fill(ContextModel(schedule));
    }

    void start(std::size_t byteOffset);
    [[nodiscard]] const ArithmeticDecoder& decoder() const { return decoder_; }
    [[nodiscard]] Scope enter(ElementRef structure) { return {*this, structure}; }

    /// `decode` turns Bins into the value.
    template <typename Decode>
    int read(CodedRef element, Decode decode) {
        open(element.element);
        return close(decode(Bins(*this, element.firstContext)));
    }
    template <typename Decode>
    int readBypass(ElementRef element, Decode decode) {
        return read({element, 0}, decode);
    }

    bool flag(CodedRef element, int increment = 0) {
        open(element.element);
        return close(contextBin(element.firstContext + increment)) != 0;
    }
    /// A flag that two contexts predict together.
    bool jointFlag(CodedRef element, int increment, int partnerIncrement) {
        open(element.element);
        ContextModel& model = contexts_[element.firstContext + increment];
        ContextModel& partner = contexts_[element.firstContext + partnerIncrement];
        const Estimate estimate = jointEstimate(model.estimate(), partner.estimate());
        const bool bin = tracer_ ? tracedJointBin(element.firstContext + increment,
                                                  element.firstContext + partnerIncrement, estimate)
                                 : decoder_.decodeDecision(estimate.step()) != estimate.likelyValue;
        model.update(bin);
        partner.update(bin);
        return close(bin) != 0;
    }
    bool bypassFlag(ElementRef element) {
        open(element);
        return close(bypassBin()) != 0;
    }
    /// Zeros up to a 1, each with a context of its own as far as `lastIncrement`.
    int unary(CodedRef element, int max, int lastIncrement) {
        return read(element, [=](Bins bins) { return bins.zeros(max, 0, lastIncrement); });
    }
    /// `magnitude`, with the sign that follows unless it is 0.
    int withSign(int magnitude, ElementRef sign) {
        // No branch on the sign, which cannot be predicted.
        return magnitude == 0 ? 0 : magnitude * (1 - 2 * int(bypassFlag(sign)));
    }
    bool stuffingBit(ElementRef element);

    /// After a stuffing bit of 1, the first byte that the arithmetic decoder has not used.
    [[nodiscard]] std::size_t nextByte() const { return (decoder_.bitsRead() + 7) / 8; }
    /// Reads values of `bitDepth` bits from a byte boundary, and returns the boundary after them.
    std::size_t rawSamples(ElementRef element, std::size_t byteOffset, int bitDepth, std::span<std::int16_t> samples);

    template <typename T>
    T infer(ElementRef element, T value, const Rule& reason) {
        if (tracer_) [[unlikely]]
            note(element, int(value), SyntaxOrigin::Inferred, &reason);
        return value;
    }
    template <typename T>
    T derive(ElementRef variable, T value) {
        if (tracer_) [[unlikely]]
            note(variable, int(value), SyntaxOrigin::Derived, nullptr);
        return value;
    }

private:
    void note(ElementRef element, int value, SyntaxOrigin origin, const Rule* reason);
    bool tracedDecision(Estimate estimate, BinRecord record);
    bool tracedContextBin(int context);
    bool tracedBypassBin();
    bool tracedJointBin(int context, int partnerContext, Estimate estimate);
    void openObserved(ElementRef element);
    void closeObserved(int value);

    void open(ElementRef element) {
        if (observed_) [[unlikely]]
            openObserved(element);
    }

    int close(int value) {
        if (observed_) [[unlikely]]
            closeObserved(value);
        return value;
    }

    bool contextBin(int context) {
        if (tracer_) [[unlikely]]
            return tracedContextBin(context);
        ContextModel& model = contexts_[context];
        const Estimate estimate = model.estimate();
        if (decoder_.decodeDecision(estimate.step())) {
            model.surprise();
            return !estimate.likelyValue;
        }
        model.confirm();
        return estimate.likelyValue;
    }

    bool bypassBin() { return tracer_ ? tracedBypassBin() : decoder_.decodeBypass(); }

    Bytes data_;
    SliceTracer* tracer_;
    ElementCosts* costs_;
    bool observed_;
    ArithmeticDecoder decoder_;
    std::array<ContextModel, kContextCount> contexts_;
};

using Bins = ElementReader::Bins;

} // namespace codeclens::avs3
