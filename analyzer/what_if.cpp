#include "analyzer/what_if.h"

#include "analyzer/lenses/block_copy.h"
#include "analyzer/lenses/entropy_what_ifs.h"
#include "analyzer/lenses/resampling.h"
#include "analyzer/lenses/split_what_if.h"

namespace codeclens {

std::span<const WhatIf* const> whatIfs() {
    // In the order of the lenses.
    static const std::vector<const WhatIf*> all{
        // Splits
        &kSplitsWhatIf,

        // Block copy and resampling
        &kChromaInheritance,
        &kRatioFromOtherWindows,

        // Entropy
        &kEntropyWhatIf,
        &kWavefrontsWhatIf,
        &kDeliveryWhatIf,
    };
    return all;
}

} // namespace codeclens
