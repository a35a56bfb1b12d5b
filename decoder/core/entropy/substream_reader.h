#pragma once

#include "decoder/core/arithmetic_decoder.h"
#include "decoder/core/codec.h"
#include "decoder/core/rbsp.h"

namespace codeclens {

/// Where a slice header says that its data lies.
struct SliceDataLayout {
    UnitIndex unit = 0;
    std::size_t dataOffset = 0; ///< In the payload.
    /// Of each substream but the last, in bytes as stored. Empty where they are not signalled.
    std::span<const std::uint64_t> substreamSizes;
    int bitsOfEachSize = 0;
    int bitsOfAllSizes = 0; ///< What the header spends once, to say how long the sizes are.
};

/// Leads an arithmetic decoder through the substreams of one unit, and reports faults at its position.
class SubstreamReader {
public:
    SubstreamReader(const Rbsp& rbsp, const SliceDataLayout& layout, ArithmeticDecoder& decoder, PictureEvents& events)
        : rbsp_(rbsp), layout_(layout), decoder_(decoder), events_(events), next_(layout.dataOffset) {}

    // These throw StreamError. CTUs count in decode order.
    void begin(RecordIndex firstCtu);
    /// After a terminating bin of 1.
    void end(const Element& terminator, RecordIndex endCtu);
    /// The payload byte that follows a terminating bin of 1 and its alignment bits.
    [[nodiscard]] std::size_t byteAfter(const Element& terminator) const;
    void startDecoderAt(std::size_t byte);

    /// Only cabac_zero_words may follow the last substream.
    void checkTrailingData(Severity severity);
    void report(Severity severity, std::string message);

    [[nodiscard]] Bytes payload() const { return rbsp_.bytes(); }

    Rect currentArea; ///< What a fault is laid to.

private:
    const Rbsp& rbsp_;
    SliceDataLayout layout_;
    ArithmeticDecoder& decoder_;
    PictureEvents& events_;
    std::size_t next_;
    std::size_t count_ = 0;
    RecordIndex firstCtu_ = 0;
};

} // namespace codeclens
