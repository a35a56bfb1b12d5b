#pragma once

#include "decoder/core/syntax.h"

#include <utility>

// What the standards' differently named elements have in common, for analyses that hold for every codec.

namespace codeclens {

/// A flag that says whether a block, or one of its components, has a residual.
enum class CodedFlagRole : std::uint8_t { None, Block, Luma, Chroma };

constexpr CodedFlagRole codedFlagRoleOf(const Element& element) {
    constexpr auto kRoles = std::to_array<std::pair<std::string_view, CodedFlagRole>>({
        {"cu_coded_flag", CodedFlagRole::Block},
        {"tu_y_coded_flag", CodedFlagRole::Luma},
        {"tu_cb_coded_flag", CodedFlagRole::Chroma},
        {"tu_cr_coded_flag", CodedFlagRole::Chroma},
        {"ctp_zero_flag", CodedFlagRole::Block},
        {"ctp_y", CodedFlagRole::Luma},
        {"ctp_u", CodedFlagRole::Chroma},
        {"ctp_v", CodedFlagRole::Chroma},
    });
    for (const auto& [name, role] : kRoles)
        if (name == element.name)
            return role;
    return CodedFlagRole::None;
}

} // namespace codeclens
