#pragma once

#include "analyzer/stream.h"

namespace codeclens {

/// Ends an index at the first limit that it passes. All before that stays. So a small file cannot demand
/// unbounded memory or time.
class IndexGuard {
public:
    /// Call before each unit is added.
    [[nodiscard]] bool admitsUnit(const StreamIndex& index);
    [[nodiscard]] bool admits(const Diagnostic& diagnostic);
    [[nodiscard]] bool stopped() const { return !reason_.empty(); }
    /// Adds a diagnostic for all that was not admitted.
    void explain(StreamIndex& index) const;

private:
    void check(std::size_t count, std::size_t limit, std::string_view what);

    std::size_t pictures_ = 0;
    std::size_t unitsSincePicture_ = 0;
    std::size_t parameterSetsSincePicture_ = 0;
    std::array<std::size_t, 3> diagnostics_{}; ///< By Severity.
    std::string reason_;
};

} // namespace codeclens
