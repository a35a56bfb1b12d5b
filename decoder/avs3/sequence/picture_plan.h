#pragma once

#include "decoder/avs3/headers/unit.h"

namespace codeclens::avs3 {

/// An active entry of a reference picture list.
struct Reference {
    static constexpr int kMissing = -1;

    std::int32_t poc = 0;
    int slot = kMissing; ///< In PictureSummary::references.
    int qp = 0;
    bool hasBlockQps = false;
};

/// All that the index knows about a picture and decoding needs.
struct PicturePlan : ActiveHeaders {
    std::int32_t poc = 0;
    std::array<std::vector<Reference>, 2> references;
    std::vector<UnitIndex> patches; ///< Those whose headers are sound, each covering an area of its own.
    std::optional<Digest> signature;
    UnitIndex signatureUnit = 0;

    /// In output order, positive for a reference in the past.
    [[nodiscard]] int distanceTo(int list, int index) const { return poc - references[list][index].poc; }
};

} // namespace codeclens::avs3
