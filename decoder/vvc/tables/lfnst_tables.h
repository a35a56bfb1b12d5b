#pragma once

#include "decoder/core/table.h"

namespace codeclens::vvc {

/// lowFreqTransMatrix with 16 outputs, by set, lfnst_idx - 1, input and output.
extern const Table<std::int8_t, 4, 2, 16, 16> kLfnst16;

/// lowFreqTransMatrix with 48 outputs.
extern const Table<std::int8_t, 4, 2, 16, 48> kLfnst48;

} // namespace codeclens::vvc
