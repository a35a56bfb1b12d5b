#pragma once

#include "analyzer/task.h"

#include <QObject>
#include <QString>

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <optional>
#include <thread>
#include <vector>

namespace codeclens::ui {

class Job;

/// All background work, as the status bar and --screenshot see it.
class Activity : public QObject {
    Q_OBJECT
public:
    [[nodiscard]] bool busy() const { return current() != nullptr; }
    /// A job that is running, or null.
    [[nodiscard]] const Job* current() const;
    void cancelAll();

signals:
    void changed();
    void cancelled();
    /// A job threw.
    void failed(const QString& message);

private:
    friend class Job;
    std::vector<Job*> jobs_;
};

/// Runs one piece of work at a time off the GUI thread. The latest request wins: it stops the one before it, whose
/// result is dropped. Destruction stops the work and waits for it.
class Job {
public:
    /// Runs on the GUI thread, unless the request was replaced or cancelled, or the job is gone.
    using Result = std::function<void()>;
    /// Runs on the job's thread, so it must own what it reads.
    using Work = std::function<Result(const Task&)>;

    explicit Job(Activity& activity);
    ~Job();
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;

    /// `label` says what is going on: "Decoding picture 3".
    void start(const QString& label, Work work);
    void cancel();

    [[nodiscard]] bool running() const { return running_; }
    [[nodiscard]] const QString& label() const { return label_; }
    /// From 0 to 1, or negative where it is unknown.
    [[nodiscard]] double progress() const { return progress_; }

private:
    struct Request {
        Work work;
        std::stop_token stop;
    };

    void serve(const std::stop_token& quit);
    Result perform(const Request& request);

    Activity& activity_;
    QObject mailbox_;
    QString label_;
    bool running_ = false;
    std::atomic<double> progress_ = -1;
    std::stop_source stop_;
    std::mutex mutex_;
    std::condition_variable_any wake_;
    std::optional<Request> next_;
    std::jthread thread_; ///< Last, so that it ends before the rest goes.
};

} // namespace codeclens::ui
