#pragma once

#include "decoder/core/arithmetic_registers.h"

namespace codeclens::avs3 {

/// The decoding engine of AVS3's advanced entropy coding.
///
/// Probabilities are logarithmic, so the likelier value's share is found by a subtraction, not a multiplication. Where
/// that takes the range below 256, the interval is doubled before the bin is decided.
class ArithmeticDecoder : public ArithmeticRegisters<511> {
public:
    /// The interval at the moment of a decision.
    struct Interval {
        unsigned range = 0;
        unsigned offset = 0;
        unsigned likelyRange = 0;
    };

    /// Whether the unlikely value was coded. `step` is its probability in 1/512, from 1 to 255.
    bool decodeDecision(unsigned step) { return decide(narrow(step)); }
    bool decodeDecision(unsigned step, Interval& seen) {
        const unsigned likelyRange = narrow(step);
        seen = {range(), offset(), likelyRange};
        return decide(likelyRange);
    }

private:
    unsigned narrow(unsigned step) {
        const unsigned rest = range() - step;
        widen(rest < 256 ? 1 : 0);
        return rest | 256;
    }

    bool decide(unsigned likelyRange) {
        const std::uint64_t threshold = thresholdOf(likelyRange);
        if (!offsetReaches(threshold)) {
            setRange(likelyRange);
            return false;
        }
        lowerOffset(threshold);
        setRange(range() - likelyRange);
        renormalise();
        return true;
    }
};

} // namespace codeclens::avs3
