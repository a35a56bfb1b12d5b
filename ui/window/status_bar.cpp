#include "ui/window/status_bar.h"

#include "ui/api/session.h"
#include "ui/api/text.h"
#include "ui/picture/picture_text.h"

#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace codeclens::ui {

StatusBar::StatusBar(Session& session)
    : session_(session), text_(makePlainLabel("readout")), work_(makePlainLabel("work")), progress_(new QProgressBar),
      cancel_(new QToolButton) {
    setSizeGripEnabled(false);
    work_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    work_->setMaximumWidth(360);
    progress_->setFixedWidth(140);
    progress_->setTextVisible(false);
    cancel_->setObjectName("cancel");
    cancel_->setText("Cancel (Esc)");
    addWidget(text_, 1);
    addPermanentWidget(work_);
    addPermanentWidget(progress_);
    addPermanentWidget(cancel_);
    text_->setMinimumHeight(cancel_->sizeHint().height()); // So that nothing jumps when the button appears.

    // Work that is done before the first tick never shows.
    progressTimer_.setInterval(200);
    connect(&progressTimer_, &QTimer::timeout, this, &StatusBar::updateProgress);
    connect(&session.activity(), &Activity::changed, this, [this] {
        if (!session_.activity().busy()) {
            progressTimer_.stop();
            updateProgress();
        } else if (!progressTimer_.isActive()) {
            progressTimer_.start();
        }
    });
    connect(cancel_, &QToolButton::clicked, &session.activity(), &Activity::cancelAll);
    connect(&session, &Session::pictureChanged, this, &StatusBar::updateText);
    updateProgress();
}

void StatusBar::setReadout(const QString& text) {
    readout_ = text;
    updateText();
}

void StatusBar::updateText() {
    const ShownPicture* picture = session_.picture().get();
    if (!readout_.isEmpty() || !picture) {
        text_->setText(readout_);
        return;
    }
    const Stream& stream = *session_.stream();
    text_->setText(dotted({formatText(picture->codec(), picture->summary()),
                           countText(stream.index().pictures.size(), "picture"), bytesText(stream.fileSize())}));
}

void StatusBar::updateProgress() {
    constexpr int kSteps = 1000;
    const Job* job = session_.playing() ? nullptr : session_.activity().current();
    for (QWidget* part : std::initializer_list<QWidget*>{work_, progress_, cancel_})
        part->setVisible(job != nullptr);
    if (!job)
        return;
    work_->setText(job->label());
    progress_->setRange(0, job->progress() < 0 ? 0 : kSteps);
    progress_->setValue(int(job->progress() * kSteps));
}

} // namespace codeclens::ui
