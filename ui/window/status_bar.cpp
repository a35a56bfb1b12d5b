#include "ui/window/status_bar.h"

#include "analyzer/input/container_summary.h"
#include "ui/api/session.h"
#include "ui/api/text.h"
#include "ui/picture/picture_text.h"

#include <QComboBox>
#include <QLabel>
#include <QProgressBar>
#include <QShortcut>
#include <QStandardItemModel>
#include <QToolButton>

namespace codeclens::ui {

namespace {

/// The container, and what it asks of a player.
QString containerText(const ContainerSummary* container) {
    if (!container)
        return {};
    const Presentation& presentation = container->presentation;
    QStringList ignored;
    if (presentation.mirrored)
        ignored.append("flip");
    if (presentation.rotation != 0)
        ignored.append(QString("rotation by %1°").arg(presentation.rotation, 0, 'g', 4));
    if (!presentation.edits.empty())
        ignored.append("edit list");
    return toQString(nameOf(container->format)) +
           (ignored.isEmpty() ? "" : " (not applied: " + ignored.join(", ") + ')');
}

} // namespace

StatusBar::StatusBar(Session& session)
    : session_(session), text_(makePlainLabel("readout")), work_(makePlainLabel("work")), progress_(new QProgressBar),
      cancel_(new QToolButton), tracks_(new QComboBox) {
    setSizeGripEnabled(false);
    work_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    work_->setMaximumWidth(360);
    progress_->setFixedWidth(140);
    progress_->setTextVisible(false);
    cancel_->setObjectName("cancel");
    cancel_->setText("Cancel (Esc)");
    tracks_->setObjectName("trackChooser");
    tracks_->setAccessibleName("Video track");
    tracks_->setToolTip("The file's video tracks (Ctrl+T)");
    tracks_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    addWidget(text_, 1);
    addPermanentWidget(work_);
    addPermanentWidget(progress_);
    addPermanentWidget(cancel_);
    addPermanentWidget(tracks_);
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
    connect(&session, &Session::streamChanged, this, &StatusBar::listTracks);
    connect(&session.activity(), &Activity::failed, this, &StatusBar::showTrack);
    connect(&session.activity(), &Activity::cancelled, this, &StatusBar::showTrack);
    connect(new QShortcut(QKeySequence("Ctrl+T"), tracks_), &QShortcut::activated, tracks_, &QComboBox::showPopup);
    connect(tracks_, &QComboBox::activated, this, [this] {
        const unsigned track = tracks_->currentData().toUInt();
        if (track != session_.stream()->index().container->track)
            session_.openInSteps(session_.stream()->path(), {.track = track});
    });
    updateProgress();
    listTracks();
}

void StatusBar::listTracks() {
    tracks_->clear();
    const ContainerSummary* container = session_.stream() ? session_.stream()->index().container.get() : nullptr;
    for (unsigned i = 0; container && i < container->tracks.size(); ++i) {
        const TrackSummary& track = container->tracks[i];
        if (track.kind != TrackKind::Video)
            continue;
        const QString name = QString("Track %1").arg(i);
        auto* item = new QStandardItem(name + ": " + toQString(describe(track, container->format)));
        item->setData(i, Qt::UserRole);
        item->setEnabled(track.obstacle.empty());
        if (!track.obstacle.empty())
            item->setToolTip(plainToolTip(name + ' ' + toQString(track.obstacle) + '.'));
        static_cast<QStandardItemModel*>(tracks_->model())->appendRow(item);
    }
    tracks_->setVisible(tracks_->count() > 1);
    showTrack();
}

void StatusBar::showTrack() {
    if (tracks_->count() > 0)
        tracks_->setCurrentIndex(tracks_->findData(session_.stream()->index().container->track));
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
    text_->setText(
        dotted({formatText(picture->codec(), picture->summary()),
                (stream.complete() ? "" : "the first ") + countText(stream.index().pictures.size(), "picture"),
                bytesText(stream.fileSize()), containerText(stream.index().container.get())}));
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
