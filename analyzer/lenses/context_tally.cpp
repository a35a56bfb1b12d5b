#include "analyzer/lenses/context_tally.h"

namespace codeclens {

void ContextTally::add(const BinRecord& bin) {
    context = bin.context;
    ++bins;
    ones += bin.value;
    sumP1 += bin.p1;
    bits += bin.bits();
}

double ContextTally::entropyBits() const {
    const auto cost = [this](std::uint64_t count) {
        return count == 0 ? 0 : double(count) * std::log2(double(bins) / double(count));
    };
    return cost(ones) + cost(bins - ones);
}

ContextTally tallyContext(std::span<const BinRecord> bins, ContextIndex context) {
    ContextTally tally{context};
    for (const BinRecord& bin : bins) {
        if (bin.context == context && bin.coding == BinCoding::Context)
            tally.add(bin);
    }
    return tally;
}

void ContextRanking::add(std::span<const BinRecord> bins) {
    for (const BinRecord& bin : bins) {
        if (bin.coding != BinCoding::Context)
            continue;
        if (bin.context >= tallies_.size())
            tallies_.resize(bin.context + 1);
        tallies_[bin.context].add(bin);
    }
}

std::vector<ContextTally> ContextRanking::ranked(Order order) const {
    std::vector<ContextTally> used = tallies_;
    std::erase_if(used, [](const ContextTally& tally) { return tally.bins == 0; });
    const auto key = [order](const ContextTally& tally) {
        return order == Order::Bits ? tally.bits : tally.lostBits();
    };
    std::stable_sort(used.begin(), used.end(), [&](const auto& a, const auto& b) { return key(a) > key(b); });
    return used;
}

} // namespace codeclens
