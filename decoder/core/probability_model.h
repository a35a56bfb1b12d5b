#pragma once

#include "decoder/core/records.h"

namespace codeclens {

/// A context's estimates of the probability of a 1, in 1/32768. A codec with one estimate keeps both equal.
struct ContextState {
    std::uint16_t fastP1 = 0;
    std::uint16_t slowP1 = 0;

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
    /// A state that the codec cannot hold, such as a mix of two, is first rounded to one that it can.
    [[nodiscard]] virtual ContextState updated(ContextIndex context, ContextState state, bool bin) const = 0;
};

} // namespace codeclens
