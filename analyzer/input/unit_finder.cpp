#include "analyzer/input/unit_finder.h"

#include "analyzer/input/container_summary.h"

namespace codeclens {

namespace {

/// The last unit that begins at or before an offset.
std::optional<UnitIndex> unitBefore(const StreamIndex& index, std::uint64_t fileOffset) {
    if (index.container && !index.container->unitsByOffset.empty()) {
        const std::vector<UnitIndex>& order = index.container->unitsByOffset;
        const auto after =
            std::ranges::upper_bound(order, fileOffset, {}, [&](UnitIndex unit) { return index.units[unit].offset; });
        return after == order.begin() ? std::nullopt : std::optional(after[-1]);
    }
    const auto after = std::ranges::upper_bound(index.units, fileOffset, {}, &UnitEntry::offset);
    return after == index.units.begin() ? std::nullopt : std::optional(UnitIndex(after - index.units.begin() - 1));
}

} // namespace

std::optional<PlaceInUnit> findUnitByte(const Stream& stream, std::uint64_t fileOffset,
                                        std::optional<UnitIndex> preferred) {
    const std::vector<UnitEntry>& units = stream.index().units;
    std::optional<UnitIndex> unit = unitBefore(stream.index(), fileOffset);
    if (!unit)
        return std::nullopt;
    if (preferred && *preferred < units.size() && units[*preferred].offset == units[*unit].offset)
        unit = preferred;
    // A container can scatter a unit, so search rather than subtract.
    std::uint64_t low = 0;
    std::uint64_t high = units[*unit].size;
    while (low < high) {
        const std::uint64_t middle = (low + high) / 2;
        const std::uint64_t found = stream.fileBit(*unit, middle * 8) / 8;
        if (found == fileOffset)
            return PlaceInUnit{*unit, middle};
        if (found < fileOffset)
            low = middle + 1;
        else
            high = middle;
    }
    return std::nullopt;
}

} // namespace codeclens
