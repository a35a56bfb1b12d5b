#pragma once

#include "decoder/core/entropy/cabac_reader.h"
#include "decoder/vvc/entropy/contexts.h"

namespace codeclens::vvc {

using CodedElement = BasicCodedElement<kContextSets>;
using EntropyState = BasicEntropyState<ContextModels>;
template <bool kMayTrace>
using BasicElementReader = CabacReader<ContextModels, kMayTrace>;
using ElementReader = BasicElementReader<true>;

/// Of abs_remainder and dec_abs_level (9.3.3.11).
inline constexpr RemainderCode kRemainderCode{5, 12};

} // namespace codeclens::vvc
