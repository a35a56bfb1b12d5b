#pragma once

#include "analyzer/stream.h"

#include <map>
#include <set>
#include <tuple>

namespace codeclens::ui {

/// What has been found wrong with a stream so far, each once, in file order.
class DiagnosticLog {
public:
    /// Whether any of them was new.
    bool add(const StreamIndex& index, std::span<const Diagnostic> diagnostics);

    [[nodiscard]] const std::vector<Diagnostic>& all() const { return all_; }
    /// The first of the gravest diagnostics of a picture, or null.
    [[nodiscard]] const Diagnostic* worstOf(PictureIndex picture) const;

private:
    std::vector<Diagnostic> all_;
    std::set<std::tuple<UnitIndex, std::uint64_t, std::string>> known_;
    std::map<PictureIndex, Diagnostic> worst_;
};

} // namespace codeclens::ui
