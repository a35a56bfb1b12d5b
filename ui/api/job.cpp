#include "ui/api/job.h"

#include <algorithm>

namespace codeclens::ui {

const Job* Activity::current() const {
    const auto job = std::find_if(jobs_.begin(), jobs_.end(), [](const Job* j) { return j->running(); });
    return job == jobs_.end() ? nullptr : *job;
}

void Activity::cancelAll() {
    for (Job* job : jobs_)
        job->cancel();
    emit cancelled();
}

Job::Job(Activity& activity) : activity_(activity) {
    activity_.jobs_.push_back(this);
}

Job::~Job() {
    stop_.request_stop();
    std::erase(activity_.jobs_, this);
}

void Job::start(const QString& label, Work work) {
    stop_.request_stop();
    stop_ = {};
    label_ = label;
    progress_ = -1;
    running_ = true;
    {
        const std::scoped_lock lock(mutex_);
        next_ = Request{std::move(work), stop_.get_token()};
    }
    if (!thread_.joinable())
        thread_ = std::jthread([this](const std::stop_token& quit) { serve(quit); });
    wake_.notify_one();
    emit activity_.changed();
}

void Job::cancel() {
    stop_.request_stop();
    if (std::exchange(running_, false))
        emit activity_.changed();
}

void Job::serve(const std::stop_token& quit) {
    for (;;) {
        std::unique_lock lock(mutex_);
        if (!wake_.wait(lock, quit, [this] { return next_.has_value(); }))
            return;
        const Request request = *std::exchange(next_, std::nullopt);
        lock.unlock();
        if (request.stop.stop_requested())
            continue;
        auto deliver = [this, stop = request.stop, result = perform(request)] {
            if (stop.stop_requested())
                return;
            running_ = false;
            if (result)
                result();
            emit activity_.changed();
        };
        QMetaObject::invokeMethod(&mailbox_, std::move(deliver), Qt::QueuedConnection);
    }
}

Job::Result Job::perform(const Request& request) {
    const Task task{request.stop, [&](std::uint64_t done, std::uint64_t total) {
                        if (total > 0 && !request.stop.stop_requested())
                            progress_ = double(done) / double(total);
                    }};
    QString message;
    try {
        return request.work(task);
    } catch (const Cancelled&) {
        return {};
    } catch (const std::bad_alloc&) {
        message = "There is not enough memory.";
    } catch (const std::exception& error) {
        message = QString::fromUtf8(error.what());
    }
    return [this, message] { emit activity_.failed(message); };
}

} // namespace codeclens::ui
