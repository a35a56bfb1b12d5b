#pragma once

#include "analyzer/stream.h"
#include "ui/api/job.h"

namespace codeclens::ui {

/// A value that is worked out off the GUI thread, once for each subject.
template <typename Value>
class BackgroundResult {
public:
    using Subject = std::shared_ptr<const void>;

    /// `changed` runs when a value or a failure has come.
    BackgroundResult(Activity& activity, std::function<void()> changed)
        : job_(activity), changed_(std::move(changed)) {}

    /// Starts the work, unless it was started for this subject before. It must own what it reads.
    template <typename Work>
    void ensure(const QString& label, const Work& work, const Subject& subject = {}) {
        if (std::exchange(asked_, subject) == std::optional(subject))
            return;
        failure_.clear();
        job_.start(label, [this, subject, work](const Task& task) -> Job::Result {
            try {
                // NOLINTNEXTLINE(modernize-make-shared): the value need not be movable
                const std::shared_ptr<const Value> value(new Value(work(task)));
                return [this, subject, value] { take(subject, value, {}); };
            } catch (const InputError& error) {
                return [this, subject, why = QString::fromUtf8(error.what())] { take(subject, nullptr, why); };
            }
        });
    }

    void reset() {
        job_.cancel();
        asked_.reset();
        subject_.reset();
        value_.reset();
        failure_.clear();
    }

    /// Drops unfinished work, so that `ensure` starts it again.
    void dropUnfinished() {
        if (running() || cancelled())
            reset();
    }

    /// Null until there is one. It stays while that of another subject is on its way.
    [[nodiscard]] const std::shared_ptr<const Value>& latest() const { return value_; }
    [[nodiscard]] const Value* of(const void* subject) const {
        return subject_.get() == subject ? value_.get() : nullptr;
    }
    [[nodiscard]] bool running() const { return job_.running(); }
    [[nodiscard]] bool cancelled() const { return asked_ && !running() && !value_ && failure_.isEmpty(); }
    [[nodiscard]] const QString& failure() const { return failure_; }
    /// Why there is no value.
    [[nodiscard]] QString absence() const {
        return running() ? job_.label() + "…" : cancelled() ? "Cancelled." : failure_;
    }

private:
    void take(const Subject& subject, std::shared_ptr<const Value> value, const QString& failure) {
        subject_ = subject;
        value_ = std::move(value);
        failure_ = failure;
        changed_();
    }

    Job job_;
    std::function<void()> changed_;
    std::optional<Subject> asked_;
    Subject subject_;
    std::shared_ptr<const Value> value_;
    QString failure_;
};

} // namespace codeclens::ui
