#pragma once

#include "decoder/core/events.h"

namespace codeclens {

/// What some bins of one context came to.
struct ContextTally {
    ContextIndex context = 0;
    std::uint64_t bins = 0;
    std::uint64_t ones = 0;
    std::uint64_t sumP1 = 0;
    double bits = 0;

    void add(const BinRecord& bin);
    /// From 0 to 1. There must be bins.
    [[nodiscard]] double meanP1() const { return double(sumP1) / 32768 / double(bins); }
    /// The cost at the best fixed probability, which is the share of ones.
    [[nodiscard]] double entropyBits() const;
    /// Negative where adapting beat every fixed probability.
    [[nodiscard]] double lostBits() const { return bits - entropyBits(); }
};

ContextTally tallyContext(std::span<const BinRecord> bins, ContextIndex context);

/// Tallies every context over any number of pictures.
class ContextRanking {
public:
    enum class Order : std::uint8_t { Bits, LostBits };

    void add(std::span<const BinRecord> bins);
    /// The contexts that have bins, largest first.
    [[nodiscard]] std::vector<ContextTally> ranked(Order order) const;

private:
    std::vector<ContextTally> tallies_;
};

} // namespace codeclens
