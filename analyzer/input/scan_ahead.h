#pragma once

#include "analyzer/input/annex_b_scanner.h"

namespace codeclens {

/// Gives each of a scanner's units to `take`, on this thread, while another reads and searches the chunks that follow.
/// `take` returns whether to go on. What the scanner throws is thrown here, after the units before it.
void scanAhead(AnnexBScanner& scanner, const std::function<bool(const ScannedUnit&)>& take);

} // namespace codeclens
