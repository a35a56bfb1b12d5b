#pragma once

#include "decoder/core/syntax.h"

namespace codeclens::vvc::el {

inline constexpr Element abs_delta_poc_st{"abs_delta_poc_st",
                                          "The POC distance from the previous short-term entry, usually minus 1."};
inline constexpr Element strp_entry_sign_flag{"strp_entry_sign_flag", "The entry's POC is below the previous one's."};
inline constexpr Element poc_lsb_lt{"poc_lsb_lt", "The low POC bits of a long-term entry."};
inline constexpr Element delta_poc_msb_cycle_present_flag{"delta_poc_msb_cycle_present_flag",
                                                          "The entry's high POC bits follow."};
inline constexpr Element delta_poc_msb_cycle_lt{"delta_poc_msb_cycle_lt",
                                                "How many more POC cycles back the entry lies."};
inline constexpr Element ref_pic_list_struct{"ref_pic_list_struct",
                                             "A list of reference pictures, relative to the current one."};
inline constexpr Element num_ref_entries{"num_ref_entries",
                                         "Entries, with those that are only kept for later pictures."};
inline constexpr Element ltrp_in_header_flag{"ltrp_in_header_flag",
                                             "The POCs of long-term entries are in the picture or slice header."};
inline constexpr Element inter_layer_ref_pic_flag{"inter_layer_ref_pic_flag",
                                                  "The entry is a picture of another layer."};
inline constexpr Element ilrp_idx{"ilrp_idx", "Which of the direct reference layers."};
inline constexpr Element st_ref_pic_flag{"st_ref_pic_flag", "The entry is short-term."};
inline constexpr Element rpls_poc_lsb_lt{"rpls_poc_lsb_lt", "The low POC bits of a long-term entry."};
inline constexpr Element ref_pic_lists{"ref_pic_lists", "The two reference picture lists."};
inline constexpr Element rpl_sps_flag{"rpl_sps_flag", "The list is one of those in the SPS."};
inline constexpr Element rpl_idx{"rpl_idx", "Which list of the SPS."};

} // namespace codeclens::vvc::el
