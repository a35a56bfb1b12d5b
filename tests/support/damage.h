#pragma once

#include "tests/support/muxers.h"

// The ways in which a transmission damages a stream.

namespace codeclens::test {

enum class Damage : std::uint8_t { Cut, Flipped, Lost, Repeated, Reordered };

inline constexpr std::array kDamages{Damage::Cut, Damage::Flipped, Damage::Lost, Damage::Repeated, Damage::Reordered};

inline const char* nameOf(Damage damage) {
    return std::array{"cut", "flipped", "lost", "repeated", "reordered"}.at(std::size_t(damage));
}

/// A reordered unit changes places with `partner`, which comes later.
inline std::vector<std::string> withDamage(std::vector<std::string> units, Damage damage, UnitIndex victim,
                                           UnitIndex partner) {
    std::string& unit = units.at(victim);
    switch (damage) {
    case Damage::Cut:
        unit.resize((unit.size() * 2 + 2) / 3);
        break;
    case Damage::Flipped:
        unit[unit.size() * 2 / 3] ^= 0x5A;
        break;
    case Damage::Lost:
        units.erase(units.begin() + victim);
        break;
    case Damage::Repeated:
        units.insert(units.begin() + victim, std::string(unit));
        break;
    case Damage::Reordered:
        std::swap(unit, units.at(partner));
        break;
    }
    return units;
}

/// The units of a stream that have this role.
inline std::vector<UnitIndex> unitsWithRole(const Stream& stream, UnitRole role) {
    std::vector<UnitIndex> found;
    for (UnitIndex unit = 0; unit < stream.index().units.size(); ++unit)
        if (stream.index().units[unit].summary.role == role)
            found.push_back(unit);
    return found;
}

} // namespace codeclens::test
