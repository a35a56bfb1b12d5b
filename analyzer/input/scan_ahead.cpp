#include "analyzer/input/scan_ahead.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace codeclens {

namespace {

/// A ring of chunks, which a thread of its own fills.
class ChunkRing {
public:
    explicit ChunkRing(AnnexBScanner& scanner)
        : reader_([this, &scanner](const std::stop_token& stop) { fill(scanner, stop); }) {}

    /// Null at the end. It is valid until the next call.
    const ScannedChunk* next() {
        std::unique_lock lock(mutex_);
        released_ = taken_;
        if (filled_ - released_ == kChunks / 2)
            changed_.notify_all();
        changed_.wait(lock, [this] { return taken_ < filled_ || ended_; });
        if (taken_ < filled_)
            return &chunks_[taken_++ % kChunks];
        if (failure_)
            std::rethrow_exception(failure_);
        return nullptr;
    }

private:
    static constexpr std::size_t kChunks = 8;

    void fill(AnnexBScanner& scanner, const std::stop_token& stop) {
        try {
            // `filled_` changes on this thread only.
            while (scanner.scanChunk(chunks_[filled_ % kChunks]) && publish(stop)) {
            }
        } catch (...) {
            failure_ = std::current_exception();
        }
        const std::scoped_lock lock(mutex_);
        ended_ = true;
        changed_.notify_all();
    }

    /// Returns whether to go on. A full ring is left until it is half empty, since waking a thread is costly.
    bool publish(const std::stop_token& stop) {
        std::unique_lock lock(mutex_);
        ++filled_;
        changed_.notify_all();
        if (filled_ - released_ == kChunks)
            changed_.wait(lock, stop, [this] { return filled_ - released_ <= kChunks / 2; });
        return !stop.stop_requested();
    }

    std::array<ScannedChunk, kChunks> chunks_;
    std::mutex mutex_;
    std::condition_variable_any changed_;
    std::size_t filled_ = 0;
    std::size_t taken_ = 0;
    std::size_t released_ = 0;
    bool ended_ = false;
    std::exception_ptr failure_;
    std::jthread reader_; ///< Last, so that it ends before the rest goes.
};

} // namespace

void scanAhead(AnnexBScanner& scanner, const std::function<bool(const ScannedUnit&)>& take) {
    constexpr std::size_t kCacheLine = 64;
    constexpr std::size_t kUnitsAhead = 2;
    ChunkRing ring(scanner);
    while (const ScannedChunk* chunk = ring.next()) {
        for (std::size_t i = 0; i < chunk->units.size(); ++i) {
            // The bytes are in the other processor's cache.
            const Bytes ahead = chunk->units[std::min(i + kUnitsAhead, chunk->units.size() - 1)].bytes;
            __builtin_prefetch(ahead.data());
            __builtin_prefetch(&ahead[std::min(kCacheLine, ahead.size() - 1)]);
            if (!take(chunk->units[i]))
                return;
        }
    }
}

} // namespace codeclens
