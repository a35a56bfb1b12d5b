#pragma once

#include "analyzer/stream.h"

namespace codeclens {

/// What an index may hold, so that a small file cannot demand unbounded memory or time.
struct IndexLimits {
    std::size_t units = std::size_t{1} << 25;
    std::size_t pictures = std::size_t{1} << 22; ///< 19 hours at 60 Hz.
    std::size_t unitsPerPicture = 100'000;
    std::size_t parameterSetsPerPicture = 4096;
    std::size_t diagnosticsPerSeverity = 100'000;
};

/// Ends an index at the first limit that it passes. All before that stays.
class IndexGuard {
public:
    explicit IndexGuard(const IndexLimits& limits = {}) : limits_(limits) {}

    /// Call before each unit is added.
    [[nodiscard]] bool admitsUnit(const StreamIndex& index);
    [[nodiscard]] bool admits(const Diagnostic& diagnostic);
    [[nodiscard]] bool stopped() const { return !reason_.empty(); }
    /// Adds a diagnostic for all that was not admitted.
    void explain(StreamIndex& index) const;

private:
    void check(std::size_t count, std::size_t limit, std::string_view what);

    IndexLimits limits_;
    std::size_t pictures_ = 0;
    std::size_t unitsSincePicture_ = 0;
    std::size_t parameterSetsSincePicture_ = 0;
    std::array<std::size_t, 3> diagnostics_{}; ///< By Severity.
    std::string reason_;
};

} // namespace codeclens
