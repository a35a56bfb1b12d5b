#include "analyzer/cli/reporter.h"

#include "analyzer/naming.h"

#include <fmt/core.h>

#include <cstdio>
#include <unistd.h>

namespace codeclens::cli {

namespace {

/// A severity, so that a flood of warnings cannot hide the error or the name of an unsupported feature.
constexpr std::size_t kMostShown = 50;
constexpr std::chrono::milliseconds kProgressInterval{500};

/// Not fmt::print, which throws when standard error is closed or full.
void printToStandardError(const std::string& text) {
    std::fwrite(text.data(), 1, text.size(), stderr);
}

std::string placeOf(const Stream& stream, const Diagnostic& diagnostic) {
    std::string place = diagnostic.picture ? fmt::format("picture {}, ", *diagnostic.picture) : "";
    place +=
        fmt::format("unit {}, byte {}", diagnostic.unit, stream.fileBit(diagnostic.unit, diagnostic.bitOffset) / 8);
    if (const std::optional<Rect>& area = diagnostic.area)
        place += fmt::format(", block {}x{} at {},{}", area->w, area->h, area->x, area->y);
    return place;
}

ExitStatus statusOf(Severity severity) {
    if (severity == Severity::Unsupported)
        return ExitStatus::Refused;
    return severity == Severity::Error ? ExitStatus::StreamErrors : ExitStatus::Clean;
}

} // namespace

void Reporter::report(const Stream& stream, std::span<const Diagnostic> diagnostics) {
    for (const Diagnostic& diagnostic : diagnostics) {
        status_ = std::max(status_, statusOf(diagnostic.severity));
        if (++counts_.at(std::size_t(diagnostic.severity)) <= kMostShown)
            note(fmt::format("{}: {}: {}", nameOf(diagnostic.severity), placeOf(stream, diagnostic),
                             diagnostic.message));
    }
}

void Reporter::note(std::string_view line) {
    clearProgress();
    printToStandardError(fmt::format("{}\n", line));
}

void Reporter::refuse(std::string_view sentence) {
    status_ = ExitStatus::Refused;
    note(fmt::format("codeclens-cli: {}", sentence));
}

Task Reporter::progress(std::string_view activity) {
    if (::isatty(STDERR_FILENO) == 0)
        return {};
    nextProgress_ = std::chrono::steady_clock::now() + kProgressInterval;
    return {.onProgress = [this, activity](std::uint64_t done, std::uint64_t total) {
        const auto now = std::chrono::steady_clock::now();
        if (done == total) {
            clearProgress();
        } else if (now >= nextProgress_) {
            printToStandardError(fmt::format("\r{} {}%", activity, done * 100 / total));
            nextProgress_ = now + kProgressInterval;
            progressShown_ = true;
        }
    }};
}

void Reporter::clearProgress() {
    if (progressShown_)
        printToStandardError("\r\x1B[K");
    progressShown_ = false;
}

ExitStatus Reporter::finish() {
    std::size_t hidden = 0;
    for (const std::size_t count : counts_)
        hidden += count - std::min(count, kMostShown);
    if (hidden > 0)
        note(fmt::format("{} more not shown; `events --kinds diagnostic` lists all", hidden));
    return status_;
}

} // namespace codeclens::cli
