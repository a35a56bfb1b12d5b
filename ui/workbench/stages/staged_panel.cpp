#include "ui/workbench/stages/staged_panel.h"

#include "ui/api/lens_widgets.h"
#include "ui/api/theme.h"
#include "ui/picture/picture_pane.h"

#include <QBoxLayout>
#include <QHideEvent>
#include <QLabel>

namespace codeclens::ui {

namespace {

constexpr int kPatienceMs = 250;

/// Why a session has no picture whose stages could be decoded, or nothing.
QString obstacleOf(const Session& session) {
    const ShownPicture* picture = session.picture().get();
    if (!picture)
        return session.stream() ? "No picture is shown yet." : "No stream is open.";
    if (session.playing())
        return "Playback shows the final pictures. Pause it to look into one.";
    if (!picture->summary().decodable)
        return "This picture cannot be decoded, so it has no stages.";
    return picture->decoded() ? "" : "The picture's samples are not there yet.";
}

} // namespace

StagedPanel::StagedPanel(const QString& name, Desk& desk)
    : session_(desk.session()), view_(desk.picturePane().view()), hint_(makeNote({}, name + "Hint")),
      body_(new QWidget), column_(new QVBoxLayout(body_)), overlay_{.name = name, .paint = [](Canvas&) {}},
      job_(session_.activity()) {
    setObjectName(name);
    hint_->setFont(font());
    hint_->setAlignment(Qt::AlignCenter);
    hint_->setMargin(24);
    column_->setContentsMargins(6, 6, 6, 6);
    column_->setSpacing(5);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(hint_);
    layout->addWidget(body_);
    body_->hide();

    patience_.setSingleShot(true);
    connect(&patience_, &QTimer::timeout, this, &StagedPanel::showWaiting);
    connect(&session_.activity(), &Activity::cancelled, this, &StagedPanel::showWaiting);
    connect(&session_.activity(), &Activity::failed, this, &StagedPanel::showWaiting);
    connect(&session_, &Session::streamChanged, this, &StagedPanel::release);
    connect(&session_, &Session::selectionChanged, this, &StagedPanel::invalidate);
    connect(&themeNotifier(), &ThemeNotifier::changed, this, &StagedPanel::invalidate);
    connect(&session_, &Session::stateChanged, this, [this] {
        if (std::exchange(playing_, session_.playing()) != playing_)
            invalidate();
    });
}

void StagedPanel::invalidate() {
    stale_ = !isVisible() || (visibleRegion().isEmpty() && !changesPicture());
    if (stale_)
        return;
    if (const QString obstacle = obstacleOf(session_); !obstacle.isEmpty()) {
        release();
        showHint(obstacle);
        return;
    }
    const PictureSummary& picture = session_.picture()->summary();
    if (!staged_ || &staged_->summary() != &picture) {
        load(picture);
        return;
    }
    job_.cancel();
    awaited_ = nullptr;
    showHint(refresh(staged_));
}

void StagedPanel::load(const PictureSummary& picture) {
    if (std::exchange(awaited_, &picture) == &picture && job_.running())
        return;
    patience_.start(staged_ ? kPatienceMs : 0);
    job_.start(QString("Decoding the stages of picture %1").arg(picture.index),
               [this, index = picture.index, stream = session_.stream(), store = session_.store()](const Task& task) {
                   return [this, staged = std::make_shared<const StagedPicture>(stream, *store, index, task)] {
                       staged_ = staged;
                       awaited_ = nullptr;
                       invalidate();
                   };
               });
}

void StagedPanel::release() {
    job_.cancel();
    awaited_ = nullptr;
    display(nullptr);
    forget();
    staged_.reset();
}

void StagedPanel::display(const std::shared_ptr<const StandIn>& standIn) {
    if (standIn == standIn_)
        return;
    Display next = view_.display();
    // Another tool may have put its own there since.
    if (standIn || next.standIn == standIn_)
        next.standIn = standIn;
    standIn_ = standIn;
    std::erase(next.overlays, &overlay_);
    if (standIn)
        next.overlays.push_back(&overlay_);
    view_.setDisplay(std::move(next));
}

void StagedPanel::showHint(const QString& hint) {
    // A hidden widget loses the focus, so the panel holds it meanwhile.
    if (!hint.isEmpty() && body_->isAncestorOf(window()->focusWidget()))
        setFocus();
    hint_->setText(hint);
    hint_->setVisible(!hint.isEmpty());
    body_->setVisible(hint.isEmpty());
    if (window()->focusWidget() == this)
        passFocusOn();
}

void StagedPanel::passFocusOn() {
    if (firstControl_ && body_->isVisible())
        firstControl_->setFocus();
}

void StagedPanel::focusInEvent(QFocusEvent* /*event*/) {
    passFocusOn();
}

void StagedPanel::showWaiting() {
    if (awaited_)
        showHint(job_.running() ? job_.label() + "…" : "Decoding was stopped. Select a block to start it again.");
}

void StagedPanel::showEvent(QShowEvent* /*event*/) {
    QMetaObject::invokeMethod(this, &StagedPanel::invalidate, Qt::QueuedConnection);
}

void StagedPanel::hideEvent(QHideEvent* event) {
    if (!event->spontaneous())
        release();
}

// A tab that comes to the front gets no show event.
void StagedPanel::paintEvent(QPaintEvent* /*event*/) {
    if (std::exchange(stale_, false))
        QMetaObject::invokeMethod(this, &StagedPanel::invalidate, Qt::QueuedConnection);
}

StandIn frameStandIn(const StagedPicturePtr& picture, const QString& title, const std::shared_ptr<const Frame>& frame) {
    return {.picture = &picture->summary(),
            .title = title,
            .valueAt = [frame](Component c, Point p) { return frame->plane(c).at(p.x, p.y); },
            .image = [picture,
                      frame](std::optional<Component> plane) { return frameImage(*frame, picture->summary(), plane); }};
}

} // namespace codeclens::ui
