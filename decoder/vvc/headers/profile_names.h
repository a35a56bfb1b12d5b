#pragma once

#include <array>
#include <string_view>

namespace codeclens::vvc {

/// By general_profile_idc (Annex A).
inline constexpr auto kProfileNames = [] {
    std::array<std::string_view, 100> names{};
    names.fill("");
    names[1] = "Main 10";
    names[2] = "Main 12";
    names[10] = "Main 12 Intra";
    names[17] = "Multilayer Main 10";
    names[33] = "Main 10 4:4:4";
    names[34] = "Main 12 4:4:4";
    names[35] = "Main 16 4:4:4";
    names[42] = "Main 12 4:4:4 Intra";
    names[43] = "Main 16 4:4:4 Intra";
    names[49] = "Multilayer Main 10 4:4:4";
    names[65] = "Main 10 Still Picture";
    names[66] = "Main 12 Still Picture";
    names[97] = "Main 10 4:4:4 Still Picture";
    names[98] = "Main 12 4:4:4 Still Picture";
    names[99] = "Main 16 4:4:4 Still Picture";
    return names;
}();

} // namespace codeclens::vvc
