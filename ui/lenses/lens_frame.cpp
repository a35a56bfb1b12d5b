#include "ui/lenses/lens_frame.h"

#include "analyzer/block_search.h"
#include "ui/api/text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QShortcut>
#include <QStackedWidget>
#include <QTextBrowser>

namespace codeclens::ui {

LensFrame::LensFrame(Lens lens, Session& session)
    : lens_(std::move(lens)), session_(session), notice_(makePlainLabel(lens_.name + "Notice")),
      pages_(new QStackedWidget), search_(session.activity()) {
    auto* lesson = new QTextBrowser;
    lesson->setObjectName(lens_.name + "LessonText");
    lesson->setOpenLinks(false);
    lesson->document()->setDocumentMargin(12);
    lesson->setMarkdown(lens_.lesson);
    pages_->addWidget(new QWidget);
    pages_->addWidget(lesson);

    auto* next = new QPushButton("Next block");
    next->setObjectName(lens_.name + "Next");
    next->setToolTip(plainToolTip("Go to the next block that uses " + lens_.tool + " (F3)"));
    // Tabs behind the front one count as visible, so the key may come to any frame of the window.
    new QShortcut(Qt::Key_F3, this, this, &LensFrame::jumpInFrameInSight, &LensFrame::jumpInFrameInSight);
    connect(next, &QPushButton::clicked, this, &LensFrame::jumpToNextBlock);
    auto* showLesson = new QPushButton("Lesson");
    showLesson->setObjectName(lens_.name + "Lesson");
    showLesson->setCheckable(true);
    connect(showLesson, &QPushButton::toggled, this,
            [this, lesson](bool on) { pages_->setCurrentWidget(on ? lesson : panel_); });

    notice_->setWordWrap(true);
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(6, 4, 6, 0);
    bar->addWidget(notice_, 1);
    bar->addWidget(next);
    bar->addWidget(showLesson);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(4);
    layout->addLayout(bar);
    layout->addWidget(pages_, 1);
    next->setVisible(bool(lens_.usesTool));

    connect(&session, &Session::streamChanged, this, [this] {
        search_.cancel();
        updateNotice();
    });
    connect(&session, &Session::pictureChanged, this, &LensFrame::updateNotice);
}

// Tabs behind the front one get show events too, so only painting tells that the panel is in sight.
void LensFrame::paintEvent(QPaintEvent* /*event*/) {
    if (!panel_)
        QMetaObject::invokeMethod(this, &LensFrame::createPanel, Qt::QueuedConnection);
}

void LensFrame::createPanel() {
    if (panel_)
        return;
    panel_ = lens_.createPanel(session_);
    pages_->setCurrentIndex(pages_->addWidget(panel_));
    updateNotice();
}

void LensFrame::updateNotice() {
    const ShownPicture* picture = session_.picture().get();
    if (!panel_ || !lens_.usesTool || !picture || !picture->decoded()) {
        notice_->setText(lens_.overlay.meaning);
        return;
    }
    std::uint64_t count = 0;
    for (RecordIndex block = 0; block < picture->events().blocks.size(); ++block)
        count += std::uint64_t(lens_.usesTool(picture->events(), block));
    notice_->setText((count == 0 ? "No block" : countText(count, "block")) + " of this picture " +
                     (count > 1 ? "use " : "uses ") + lens_.tool + '.');
}

void LensFrame::jumpInFrameInSight() {
    for (QWidget* widget : window()->findChildren<QWidget*>()) {
        auto* frame = dynamic_cast<LensFrame*>(widget);
        if (frame && frame->lens_.usesTool && !frame->visibleRegion().isEmpty()) {
            frame->jumpToNextBlock();
            return;
        }
    }
}

void LensFrame::jumpToNextBlock() {
    if (!session_.picture())
        return;
    const BlockPlace from{session_.picture()->index(), session_.selection().block};
    search_.start("Looking for " + lens_.tool,
                  [this, from, stream = session_.stream(), store = session_.store(),
                   uses = lens_.usesTool](const Task& task) -> Job::Result {
                      const std::optional<BlockPlace> found = findNextBlock(*stream, *store, from, uses, task);
                      return [this, found] {
                          if (found)
                              session_.selectPicture(found->picture,
                                                     [this, found] { session_.selectBlock(found->block); });
                          else
                              notice_->setText("No block of this stream uses " + lens_.tool + '.');
                      };
                  });
}

} // namespace codeclens::ui
