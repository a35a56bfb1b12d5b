#pragma once

#include "decoder/core/sequence/reference_query.h"
#include "decoder/hevc/headers/slice_header.h"

// Both throw where a POC does not fit 32 bits.

namespace codeclens::hevc {

/// All that the reference picture set names (8.3.2), whether the picture uses it or only keeps it.
[[nodiscard]] std::vector<ReferenceQuery> referenceSetOf(const SliceHeader& slice, std::int32_t poc);

/// The entries of the two lists (8.3.4).
[[nodiscard]] std::array<std::vector<ReferenceQuery>, 2> referenceListsOf(const SliceHeader& slice, std::int32_t poc);

} // namespace codeclens::hevc
