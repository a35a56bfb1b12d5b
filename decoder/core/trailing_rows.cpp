#include "decoder/core/trailing_rows.h"

#include <utility>

namespace codeclens {

IdleWorkers*& IdleWorkers::ofThisThread() {
    thread_local IdleWorkers* workers = nullptr; // NOLINT(cppcoreguidelines-avoid-non-const-global-variables)
    return workers;
}

TrailingRows::~TrailingRows() {
    waitUntilStopped();
}

void TrailingRows::advance() {
    while (reconstructed_ < int(awaited_.size()) && awaited_[reconstructed_] == 0)
        ++reconstructed_;
    IdleWorkers* workers = IdleWorkers::ofThisThread();
    if (allow(reconstructed_ - 1) && !(workers && workers->lend([this] { filterAllowedRows(); })))
        filterAllowedRows();
}

void TrailingRows::finish() {
    if (allow(int(awaited_.size())))
        filterAllowedRows();
    waitUntilStopped();
    if (failure_)
        std::rethrow_exception(failure_);
}

bool TrailingRows::allow(int rows) {
    const std::scoped_lock lock(mutex_);
    allowed_ = rows;
    return filtered_ < allowed_ && !std::exchange(running_, true);
}

void TrailingRows::filterAllowedRows() {
    std::unique_lock lock(mutex_);
    while (filtered_ < allowed_ && !failure_) {
        const int row = filtered_++;
        lock.unlock();
        try {
            filterRow_(row);
        } catch (...) {
            failure_ = std::current_exception();
        }
        lock.lock();
    }
    running_ = false;
    // Under the lock, since the waiting thread may destroy this object.
    stopped_.notify_one();
}

void TrailingRows::waitUntilStopped() {
    std::unique_lock lock(mutex_);
    stopped_.wait(lock, [this] { return !running_; });
}

} // namespace codeclens
