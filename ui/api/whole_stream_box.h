#pragma once

#include "ui/api/session.h"

#include <QCheckBox>

namespace codeclens::ui {

/// A check box that sums something over the whole stream in the background, once for each stream.
template <typename Sum>
class WholeStreamBox : public QCheckBox {
public:
    using Compute = Sum (*)(const Stream&, const Task&);

    /// `activity` is for the status bar. `changed` runs whenever sum() may have.
    WholeStreamBox(const QString& name, Session& session, const QString& activity, Compute compute,
                   const std::function<void()>& changed)
        : QCheckBox("Whole stream"), job_(session.activity()) {
        setObjectName(name);
        connect(this, &QCheckBox::toggled, this, [=, this, &session](bool on) {
            job_.cancel();
            if (on && !sum_ && session.stream()) {
                job_.start(activity, [=, this, stream = session.stream()](const Task& task) -> Job::Result {
                    return [this, changed, sum = compute(*stream, task)] {
                        sum_ = sum;
                        changed();
                    };
                });
            }
            changed();
        });
        const auto giveUp = [this] { setChecked(isChecked() && sum_); };
        connect(&session.activity(), &Activity::cancelled, this, giveUp);
        connect(&session.activity(), &Activity::failed, this, giveUp);
        connect(&session, &Session::streamChanged, this, [this] {
            sum_.reset();
            setChecked(false);
        });
    }

    /// Null unless the box is checked and the work is done.
    [[nodiscard]] const Sum* sum() const { return isChecked() && sum_ ? &*sum_ : nullptr; }
    /// What figures refer to that come from sum(), or from the picture while that is null.
    [[nodiscard]] QString scope() const { return sum() ? "the stream" : "this picture"; }

private:
    std::optional<Sum> sum_;
    Job job_;
};

} // namespace codeclens::ui
