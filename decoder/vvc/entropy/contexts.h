#pragma once

#include "decoder/vvc/tables/context_tables.h"

namespace codeclens::vvc {

/// The probability of a 1, as the mean of a fast and a slow estimate (9.3.2.2, 9.3.4.3.2).
class ContextModel {
public:
    ContextModel() = default;
    ContextModel(int initValue, int shiftIdx, int sliceQp);

    /// The nearest state that the estimates' precision allows, adapting at the same rates.
    [[nodiscard]] ContextModel withState(ContextState state) const;

    // In 1/32768.
    [[nodiscard]] unsigned p1() const { return slow_ + 16U * fast_; }
    [[nodiscard]] unsigned fastP1() const { return 32U * fast_; }
    [[nodiscard]] unsigned slowP1() const { return 2U * slow_; }

    [[nodiscard]] bool mostProbable() const { return (p1() >> 14) != 0; }
    [[nodiscard]] unsigned lpsRange(unsigned range) const {
        const unsigned lpsProbability = (p1() ^ (0U - (p1() >> 14))) & 0x7FFF;
        return ((range >> 5) * (lpsProbability >> 9) >> 1) + 4;
    }

    void update(bool bin) {
        const unsigned mask = 0U - unsigned(bin);
        fast_ = std::uint16_t(fast_ - (fast_ >> fastShift_) + ((1023U & mask) >> fastShift_));
        slow_ = std::uint16_t(slow_ - (slow_ >> slowShift_) + ((16383U & mask) >> slowShift_));
    }

private:
    std::uint16_t fast_ = 0; ///< 10 bits.
    std::uint16_t slow_ = 0; ///< 14 bits.
    std::uint16_t fastShift_ = 0;
    std::uint16_t slowShift_ = 0;
};

using ContextModels = std::array<ContextModel, contextCountOf(kContextSets)>;

/// The seed's table is initType.
ContextModels initialContexts(ContextSeed seed);
const ProbabilityModel& probabilityModel();

} // namespace codeclens::vvc
