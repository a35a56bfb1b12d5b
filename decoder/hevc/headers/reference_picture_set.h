#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace codeclens {
class SyntaxReader;
}

namespace codeclens::hevc {

inline constexpr int kMaxDpbSize = 16;

struct ShortTermEntry {
    int deltaPoc = 0;
    bool used = false; ///< By the current picture; if not, it is kept for later ones.

    friend bool operator==(ShortTermEntry, ShortTermEntry) = default;
};

/// Each side with the nearest picture first.
struct ShortTermSet {
    std::vector<ShortTermEntry> before;
    std::vector<ShortTermEntry> after;

    friend bool operator==(const ShortTermSet&, const ShortTermSet&) = default;
};

struct LongTermEntry {
    int pocLsb = 0;
    bool used = false;
    bool msbPresent = false;
    std::int64_t deltaMsbCycle = 0; ///< DeltaPocMsbCycleLt

    friend bool operator==(LongTermEntry, LongTermEntry) = default;
};

/// `earlier` are the sets of the SPS that it can be predicted from: in a slice header, all of them.
ShortTermSet parseShortTermSet(SyntaxReader& in, std::span<const ShortTermSet> earlier, bool inSliceHeader);

} // namespace codeclens::hevc
