#pragma once

#include "ui/api/job.h"
#include "ui/workbench/views/view.h"

namespace codeclens::ui {

/// Brings the window to a view: opens the stream, waits for the picture, selects, and arranges the panels. The latest
/// request wins, and the session counts as busy until it is done.
class ViewRestorer : public QObject {
public:
    struct Outcome {
        bool shown = false; ///< The view's stream is open, and the window is as near to the view as it can get.
        QString problem;    ///< A sentence, or nothing.
    };
    using Done = std::function<void(const Outcome&)>;

    explicit ViewRestorer(Host& host);

    /// It reads every file that the view names.
    void restore(WindowView view, Done done);
    /// Drops the request without an answer.
    void abandon();
    [[nodiscard]] bool underWay() const { return bool(done_); }

private:
    using Step = void (ViewRestorer::*)();

    /// Once the window has caught up with what was done so far.
    void later(Step step);
    void when(std::function<bool()> ready, Step step);
    void finish(const Outcome& outcome);
    [[nodiscard]] bool streamIsOpen() const;
    [[nodiscard]] bool userWentElsewhere() const;

    void requestPicture();
    void selectAndArrange();
    void arrangeTools();
    void paintPages();
    void turnPages();
    void zoom();

    Host& host_;
    Session& session_;
    WindowView view_;
    Done done_;
    QString lacking_;
    std::function<bool()> ready_;
    Step next_ = nullptr;
    Job pause_;
};

} // namespace codeclens::ui
