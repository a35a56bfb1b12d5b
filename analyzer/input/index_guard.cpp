#include "analyzer/input/index_guard.h"

#include <fmt/core.h>

#include <utility>

namespace codeclens {

namespace {

constexpr std::size_t kMostUnits = std::size_t{1} << 25;
constexpr std::size_t kMostPictures = std::size_t{1} << 22; ///< 19 hours at 60 Hz.
constexpr std::size_t kMostUnitsPerPicture = 100'000;
constexpr std::size_t kMostParameterSetsPerPicture = 4096;
constexpr std::size_t kMostDiagnosticsPerSeverity = 100'000;

} // namespace

bool IndexGuard::admitsUnit(const StreamIndex& index) {
    if (std::exchange(pictures_, index.pictures.size()) != index.pictures.size())
        unitsSincePicture_ = parameterSetsSincePicture_ = 0;
    if (!index.units.empty() && index.units.back().summary.role == UnitRole::ParameterSet)
        ++parameterSetsSincePicture_;
    check(index.units.size() + 1, kMostUnits, "units");
    check(pictures_ + 1, kMostPictures, "pictures");
    check(++unitsSincePicture_, kMostUnitsPerPicture, "units for one picture");
    check(parameterSetsSincePicture_, kMostParameterSetsPerPicture, "parameter sets for one picture");
    return !stopped();
}

void IndexGuard::check(std::size_t count, std::size_t limit, std::string_view what) {
    if (count > limit && !stopped())
        reason_ = fmt::format("a stream with more than {} {} is not supported; the rest was not read", limit, what);
}

bool IndexGuard::admits(const Diagnostic& diagnostic) {
    return ++diagnostics_.at(std::size_t(diagnostic.severity)) <= kMostDiagnosticsPerSeverity;
}

void IndexGuard::explain(StreamIndex& index) const {
    const auto end = UnitIndex(index.units.size());
    if (stopped())
        index.diagnostics.push_back({Severity::Unsupported, reason_, end});
    for (std::size_t severity = 0; severity < diagnostics_.size(); ++severity) {
        if (diagnostics_[severity] > kMostDiagnosticsPerSeverity)
            index.diagnostics.push_back(
                {Severity(severity),
                 fmt::format("{} more diagnostics of this severity are not listed: the limit is {}",
                             diagnostics_[severity] - kMostDiagnosticsPerSeverity, kMostDiagnosticsPerSeverity),
                 end});
    }
}

} // namespace codeclens
