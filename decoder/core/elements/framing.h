#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::el {

inline constexpr Element byte_alignment{"byte_alignment", "Pads the header to a whole byte."};
inline constexpr Element byte_alignment_bit_equal_to_one{"byte_alignment_bit_equal_to_one",
                                                         "Marks the end of the header."};
inline constexpr Element byte_alignment_bit_equal_to_zero{"byte_alignment_bit_equal_to_zero", "Padding."};
inline constexpr Element rbsp_trailing_bits{"rbsp_trailing_bits", "Ends the unit on a whole byte."};
inline constexpr Element rbsp_stop_one_bit{"rbsp_stop_one_bit", "Marks the end of the unit's syntax."};
inline constexpr Element rbsp_alignment_zero_bit{"rbsp_alignment_zero_bit", "Padding."};
inline constexpr Element trailing_data{"trailing_data", "Bytes after the end of the unit's syntax."};
inline constexpr Element reserved_payload_extension_data{"reserved_payload_extension_data",
                                                         "Data of a later version of the standard; ignored."};
inline constexpr Element payload_bit_equal_to_one{"payload_bit_equal_to_one", "Marks the end of the payload."};
inline constexpr Element payload_bit_equal_to_zero{"payload_bit_equal_to_zero", "Padding."};
inline constexpr Element unparsed_data{"unparsed_data", "What follows the fault."};
inline constexpr Element rbsp_byte{"rbsp_byte", "A payload that decoders ignore."};

} // namespace codeclens::el
