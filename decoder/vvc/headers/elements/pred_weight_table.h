#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::vvc::el {

inline constexpr Element pred_weight_table{"pred_weight_table", "Weights and offsets for each reference picture."};
inline constexpr Element num_l0_weights{"num_l0_weights", "Entries of list 0 that have weights."};
inline constexpr Element num_l1_weights{"num_l1_weights", "Entries of list 1 that have weights."};

} // namespace codeclens::vvc::el
