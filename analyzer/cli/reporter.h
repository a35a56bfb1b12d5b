#pragma once

#include "analyzer/stream.h"

#include <chrono>

namespace codeclens::cli {

enum class ExitStatus : std::uint8_t { Clean = 0, StreamErrors = 1, Refused = 2 };

/// Everything that goes to standard error, and the exit status that follows from it.
class Reporter {
public:
    void report(const Stream& stream, std::span<const Diagnostic> diagnostics);
    void note(std::string_view line);
    /// Says why the command stopped.
    void refuse(std::string_view sentence);
    /// Shows the progress of work that takes long, if a terminal is there to show it.
    Task progress(std::string_view activity);
    /// Says how many diagnostics were left out.
    ExitStatus finish();

private:
    void clearProgress();

    std::array<std::size_t, 3> counts_{}; ///< By severity.
    ExitStatus status_ = ExitStatus::Clean;
    std::chrono::steady_clock::time_point nextProgress_;
    bool progressShown_ = false;
};

} // namespace codeclens::cli
