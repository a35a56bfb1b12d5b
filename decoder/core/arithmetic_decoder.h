#pragma once

#include "decoder/core/arithmetic_registers.h"

namespace codeclens {

/// The arithmetic decoding engine that H.265 and H.266 share.
class ArithmeticDecoder : public ArithmeticRegisters<510> {
public:
    /// Whether the less probable symbol, which has the top `lpsRange` of the range, was coded.
    bool decodeDecision(unsigned lpsRange) {
        const unsigned mpsRange = range() - lpsRange;
        const std::uint64_t threshold = thresholdOf(mpsRange);
        const bool lps = offsetReaches(threshold);
        // Masks rather than a branch, which would be mispredicted as often as the bin is.
        const std::uint64_t mask = 0 - std::uint64_t(lps);
        lowerOffset(threshold & mask);
        setRange(mpsRange ^ ((mpsRange ^ lpsRange) & unsigned(mask)));
        renormalise();
        return lps;
    }

    /// After a 1, the last bit read is the one that starts the trailing or alignment bits.
    bool decodeTerminate() {
        setRange(range() - kTerminateRange);
        if (offset() >= range()) {
            setRange(kTerminateRange);
            return true;
        }
        renormalise();
        return false;
    }

    static constexpr unsigned kTerminateRange = 2;
};

} // namespace codeclens
