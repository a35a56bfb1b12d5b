// What recording every event and bin in memory costs, against plain decoding.

#include "analyzer/allocator.h"
#include "analyzer/pipeline.h"
#include "tests/bench/stopwatch.h"

#include <fmt/core.h>

#include <cstdlib>
#include <limits>

namespace codeclens::bench {

namespace {

void decodeAndKeepBest(const Stream& stream, Detail detail, Cost& best) {
    const Stopwatch watch;
    Pipeline pipeline(stream, {.detail = detail, .threads = 2});
    while (pipeline.next()) {
    }
    const Cost cost = watch.elapsed();
    best = {std::min(best.wallMs, cost.wallMs), std::min(best.processorMs, cost.processorMs)};
}

/// The two take turns, so that a busy spell of the machine slows both alike.
void compareDetails(const std::filesystem::path& path, int runs) {
    const std::shared_ptr<const Stream> stream = Stream::open(path);
    constexpr double kNever = std::numeric_limits<double>::infinity();
    Cost plain{kNever, kNever};
    Cost recording = plain;
    for (int run = 0; run < runs; ++run) {
        decodeAndKeepBest(*stream, Detail::None, plain);
        decodeAndKeepBest(*stream, Detail::Bins, recording);
    }
    fmt::print("{} recording: {:.0f} ms, plain {:.0f} ms, ratio {:.2f} (of processor time {:.2f}); target 2\n",
               path.filename().string(), recording.wallMs, plain.wallMs, recording.wallMs / plain.wallMs,
               recording.processorMs / plain.processorMs);
}

} // namespace

} // namespace codeclens::bench

int main(int argc, char** argv) {
    codeclens::tuneAllocatorForFrames();
    const char* runs = std::getenv("BENCH_RUNS");
    try {
        if (argc < 2)
            throw std::runtime_error(
                "Usage: recording_bench STREAM...\nBENCH_RUNS says of how many runs the best counts (3).");
        for (const char* path : std::span(argv, std::size_t(argc)).subspan(1))
            codeclens::bench::compareDetails(path, runs != nullptr ? std::max(1, std::stoi(runs)) : 3);
    } catch (const std::exception& error) {
        fmt::print(stderr, "{}\n", error.what());
        return 2;
    }
}
