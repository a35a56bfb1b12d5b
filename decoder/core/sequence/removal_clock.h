#pragma once

#include "decoder/core/headers/buffer_parameters.h"

namespace codeclens {

/// Works out the nominal removal times of H.265's and H.266's hypothetical reference decoder (Annex C).
class RemovalClock {
public:
    /// Call for every access unit. Empty from one that lacks its timing up to the next buffering period.
    std::optional<Removal> next(const Timing& timing, const RemovalMessages& messages);

private:
    std::optional<RemovalMessages::Period> period_;
    double periodStart_ = 0;  ///< The removal time of its first picture.
    std::uint64_t ticks_ = 0; ///< From there to the last picture.
};

} // namespace codeclens
