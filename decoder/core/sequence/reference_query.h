#pragma once

#include "decoder/core/diagnostic.h"

#include <utility>

namespace codeclens {

enum class ReferenceKind : std::uint8_t { ShortTerm, LongTerm, InterLayer };

/// The picture that an entry of a reference list or set asks for.
struct ReferenceQuery {
    ReferenceKind kind = ReferenceKind::ShortTerm;
    int layerId = 0;
    std::int32_t poc = 0;
    std::int32_t pocMask = -1; ///< The POC bits that are given.

    [[nodiscard]] bool matches(int otherLayerId, std::int32_t otherPoc) const {
        return otherLayerId == layerId && (otherPoc & pocMask) == poc;
    }
};

/// A picture that others can refer to.
struct StoredPicture {
    PictureIndex index = 0;
    std::int32_t poc = 0;
    int layerId = 0;
};

/// The POC with the given low bits that is nearest to `previous`.
[[nodiscard]] constexpr std::int64_t nearestPoc(int lsb, int maxLsb, std::int32_t previous) {
    int step = lsb - (previous & (maxLsb - 1));
    if (step <= -maxLsb / 2)
        step += maxLsb;
    else if (step > maxLsb / 2)
        step -= maxLsb;
    return std::int64_t{previous} + step;
}

[[nodiscard]] inline std::int32_t checkedReferencePoc(std::int64_t poc) {
    if (!std::in_range<std::int32_t>(poc))
        throw StreamError("The POC of a reference picture does not fit 32 bits");
    return std::int32_t(poc);
}

/// The index of the picture that answers the query, or -1. Only a damaged stream has two; the later is the likelier.
template <typename Pictures>
[[nodiscard]] int slotOf(const ReferenceQuery& query, const Pictures& pictures) {
    int found = -1;
    for (int slot = 0; slot < int(pictures.size()); ++slot) {
        const StoredPicture& picture = pictures[slot];
        if (query.matches(picture.layerId, picture.poc) && (found < 0 || picture.index > pictures[found].index))
            found = slot;
    }
    return found;
}

} // namespace codeclens
