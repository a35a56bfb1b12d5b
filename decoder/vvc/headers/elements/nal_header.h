#pragma once

#include "decoder/core/syntax.h"
#include "decoder/vvc/headers/nal_types.h"

namespace codeclens::vvc::el {

inline constexpr Element nal_unit_header{"nal_unit_header", "What the unit holds, and its layer and sublayer."};
inline constexpr Element forbidden_zero_bit{"forbidden_zero_bit",
                                            "Always 0; a network may set it to mark a damaged unit."};
inline constexpr Element nuh_reserved_zero_bit{"nuh_reserved_zero_bit", "Reserved; a unit that sets it is discarded."};
inline constexpr Element nuh_layer_id{"nuh_layer_id", "The layer that the unit belongs to."};
inline constexpr Element nal_unit_type{"nal_unit_type", "What the unit holds.", kNalTypeNames};
inline constexpr Element nuh_temporal_id_plus1{"nuh_temporal_id_plus1", "The temporal sublayer, plus 1."};

} // namespace codeclens::vvc::el
