#pragma once

#include "decoder/core/geometry.h"

#include <condition_variable>
#include <functional>
#include <mutex>
#include <vector>

namespace codeclens {

/// The threads that decode other pictures, and have nothing to do.
class IdleWorkers {
public:
    virtual ~IdleWorkers() = default;
    /// Returns false where none is idle. Otherwise the work is sure to run. It must not throw.
    virtual bool lend(std::function<void()> work) = 0;

    /// Null unless the thread that calls a decoder has set it.
    static IdleWorkers*& ofThisThread();
};

/// Filters a picture's rows of CTUs behind its reconstruction: on an idle worker while there is one, and else in
/// between, while the samples are still in the cache.
class TrailingRows {
public:
    /// `ctus` are the raster addresses that will be reconstructed. `filterRow` gets each row in turn, once the row
    /// below is done too, since that predicts from unfiltered samples.
    template <typename Addresses>
    TrailingRows(Size sizeInCtus, const Addresses& ctus, std::function<void(int row)> filterRow)
        : filterRow_(std::move(filterRow)), awaited_(std::size_t(sizeInCtus.h)) {
        for (const auto address : ctus)
            ++awaited_[address / sizeInCtus.w];
    }
    TrailingRows(const TrailingRows&) = delete;
    TrailingRows& operator=(const TrailingRows&) = delete;
    ~TrailingRows();

    void noteReconstructed(int row) {
        if (--awaited_[row] == 0)
            advance();
    }
    /// Returns once all rows are filtered.
    void finish();

private:
    void advance();
    /// Returns whether the caller now has to see to it that `filterAllowedRows` runs.
    bool allow(int rows);
    void filterAllowedRows();
    void waitUntilStopped();

    std::function<void(int row)> filterRow_;
    std::vector<int> awaited_; ///< CTUs, by row.
    int reconstructed_ = 0;    ///< Rows, from the top.

    std::mutex mutex_;
    std::condition_variable stopped_;
    int allowed_ = 0;
    int filtered_ = 0;
    bool running_ = false;
    std::exception_ptr failure_;
};

} // namespace codeclens
