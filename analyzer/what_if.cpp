#include "analyzer/what_if.h"

namespace codeclens {

std::span<const WhatIf* const> whatIfs() {
    // In the order of the lenses.
    static const std::vector<const WhatIf*> all{
        // Splits

        // Block copy and resampling

        // Entropy
    };
    return all;
}

} // namespace codeclens
