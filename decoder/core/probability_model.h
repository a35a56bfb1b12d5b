#pragma once

#include "decoder/core/records.h"

namespace codeclens {

/// A context's estimates of the probability of a 1, in 1/32768. A codec with one estimate keeps both equal.
struct ContextState {
    std::uint16_t fastP1 = 0;
    std::uint16_t slowP1 = 0;
    /// Where the speed of learning changes over time, the codec's own note of it. A mix of two states keeps one's.
    std::uint8_t pace = 0;

    friend bool operator==(ContextState, ContextState) = default;
};

/// A codec's own probability estimation, for replaying recorded bins outside the decoder.
class ProbabilityModel {
public:
    virtual ~ProbabilityModel() = default;
    /// By ContextIndex.
    [[nodiscard]] virtual std::vector<ContextState> initialStates(ContextSeed seed) const = 0;
    /// As BinRecord::p1.
    [[nodiscard]] virtual int p1(ContextState state) const = 0;
    /// As BinRecord::p1, for a bin with a partner.
    [[nodiscard]] virtual int jointP1(ContextState state, ContextState partner) const {
        return (p1(state) + p1(partner)) / 2;
    }
    /// A state that the codec cannot hold, such as a mix of two, is first rounded to one that it can.
    [[nodiscard]] virtual ContextState updated(ContextIndex context, ContextState state, bool bin) const = 0;
};

} // namespace codeclens
