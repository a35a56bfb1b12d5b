#include "analyzer/input/index_guard.h"

#include <fmt/core.h>

#include <utility>

namespace codeclens {

bool IndexGuard::admitsUnit(const StreamIndex& index) {
    if (std::exchange(pictures_, index.pictures.size()) != index.pictures.size())
        unitsSincePicture_ = parameterSetsSincePicture_ = 0;
    if (!index.units.empty() && index.units.back().summary.role == UnitRole::ParameterSet)
        ++parameterSetsSincePicture_;
    check(index.units.size() + 1, limits_.units, "units");
    check(pictures_ + 1, limits_.pictures, "pictures");
    check(++unitsSincePicture_, limits_.unitsPerPicture, "units for one picture");
    check(parameterSetsSincePicture_, limits_.parameterSetsPerPicture, "parameter sets for one picture");
    return !stopped();
}

void IndexGuard::check(std::size_t count, std::size_t limit, std::string_view what) {
    if (count > limit && !stopped())
        reason_ = fmt::format("a stream with more than {} {} is not supported; the rest was not read", limit, what);
}

bool IndexGuard::admits(const Diagnostic& diagnostic) {
    return ++diagnostics_.at(std::size_t(diagnostic.severity)) <= limits_.diagnosticsPerSeverity;
}

void IndexGuard::explain(StreamIndex& index) const {
    const auto end = UnitIndex(index.units.size());
    if (stopped())
        index.diagnostics.push_back({Severity::Unsupported, reason_, end});
    for (std::size_t severity = 0; severity < diagnostics_.size(); ++severity) {
        if (diagnostics_[severity] > limits_.diagnosticsPerSeverity)
            index.diagnostics.push_back(
                {Severity(severity),
                 fmt::format("{} more diagnostics of this severity are not listed: the limit is {}",
                             diagnostics_[severity] - limits_.diagnosticsPerSeverity, limits_.diagnosticsPerSeverity),
                 end});
    }
}

} // namespace codeclens
