#include "decoder/avs3/entropy/element_reader.h"

namespace codeclens::avs3 {

namespace {

BinRecord recordFor(int context, const ContextModel& model) {
    const ContextState state = model.state();
    return {.context = ContextIndex(context), .fastP1 = state.fastP1, .slowP1 = state.slowP1};
}

} // namespace

void ElementReader::start(std::size_t byteOffset) {
    if (!decoder_.start(data_, byteOffset))
        throw StreamError("the arithmetic decoder starts with an illegal offset");
}

void ElementReader::note(ElementRef element, int value, SyntaxOrigin origin, const Rule* reason) {
    tracer_->open(element, origin, decoder_.position(), reason);
    tracer_->close(value, decoder_.position());
}

void ElementReader::openObserved(ElementRef element) {
    if (tracer_)
        tracer_->open(element, SyntaxOrigin::Parsed, decoder_.position());
    else
        costs_->open(element.element, decoder_.fractionalPosition());
}

void ElementReader::closeObserved(int value) {
    if (tracer_)
        tracer_->close(value, decoder_.position());
    else
        costs_->close(decoder_.fractionalPosition());
}

bool ElementReader::tracedDecision(Estimate estimate, BinRecord record) {
    record.bitOffset = decoder_.position();
    ArithmeticDecoder::Interval interval;
    const bool unlikely = decoder_.decodeDecision(estimate.step(), interval);
    record.value = unlikely != estimate.likelyValue;
    if (record.coding == BinCoding::Context)
        record.p1 = std::uint16_t(estimate.p1());
    record.range = std::uint16_t(interval.range);
    record.offset = std::uint16_t(interval.offset);
    record.chosenRange = std::uint16_t(unlikely ? interval.range - interval.likelyRange : interval.likelyRange);
    if (tracer_)
        tracer_->addBin(record);
    return record.value != 0;
}

[[gnu::flatten]] bool ElementReader::tracedContextBin(int context) {
    ContextModel& model = contexts_[context];
    const bool bin = tracedDecision(model.estimate(), recordFor(context, model));
    model.update(bin);
    return bin;
}

bool ElementReader::tracedBypassBin() {
    const auto range = std::uint16_t(decoder_.range());
    BinRecord record{.bitOffset = decoder_.position(),
                     .range = range,
                     .offset = std::uint16_t(decoder_.offset()),
                     .chosenRange = range,
                     .coding = BinCoding::Bypass};
    record.value = decoder_.decodeBypass();
    tracer_->addBin(record);
    return record.value != 0;
}

bool ElementReader::tracedJointBin(int context, int partnerContext, Estimate estimate) {
    BinRecord record = recordFor(context, contexts_[context]);
    record.partner = ContextIndex(partnerContext);
    return tracedDecision(estimate, record);
}

bool ElementReader::stuffingBit(ElementRef element) {
    constexpr Estimate kAlmostNever{false, 4};
    open(element);
    return close(tracedDecision(kAlmostNever, {.coding = BinCoding::Terminate})) != 0;
}

std::size_t ElementReader::rawSamples(ElementRef element, std::size_t byteOffset, int bitDepth,
                                      std::span<std::int16_t> samples) {
    const std::size_t end = byteOffset + samples.size() * bitDepth / 8;
    if (end > data_.size())
        throw StreamError("the patch data ends inside raw samples");
    unsigned pending = 0;
    int pendingBits = 0;
    std::size_t next = byteOffset;
    for (std::int16_t& sample : samples) {
        for (; pendingBits < bitDepth; pendingBits += 8)
            pending = (pending & 0xFFFF) << 8 | data_[next++];
        pendingBits -= bitDepth;
        sample = std::int16_t(pending >> pendingBits & ((1U << bitDepth) - 1));
    }
    if (tracer_) {
        tracer_->open(element, SyntaxOrigin::Bytes, std::uint32_t(8 * byteOffset));
        tracer_->addRawBits(std::uint32_t(8 * (end - byteOffset)));
        tracer_->close(std::int64_t(end - byteOffset), std::uint32_t(8 * end));
    } else if (costs_) {
        costs_->add(element.element, double(8 * (end - byteOffset)));
    }
    return end;
}

} // namespace codeclens::avs3
