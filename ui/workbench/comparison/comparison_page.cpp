#include "ui/workbench/comparison/comparison_page.h"

#include "analyzer/naming.h"
#include "ui/api/text.h"
#include "ui/picture/picture_pane.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace codeclens::ui {

namespace {

constexpr int kComparisonSpacing = 6;

QWidget* makeBoxWidget(QBoxLayout::Direction direction, std::initializer_list<QWidget*> parts, QWidget* stretching) {
    auto* box = new QWidget;
    auto* layout = new QBoxLayout(direction, box);
    layout->setContentsMargins({});
    layout->setSpacing(kComparisonSpacing);
    for (QWidget* part : parts)
        layout->addWidget(part, part == stretching ? 1 : 0);
    if (!stretching && direction == QBoxLayout::LeftToRight)
        layout->addStretch(1);
    return box;
}

} // namespace

ComparisonPage::ComparisonPage(Desk& desk)
    : session_(desk.session()), pane_(desk.picturePane()), resume_(makeActionButton("resume", "Go On", [this] {
          suspend();
          requestSync();
      })) {
    auto* content = new QWidget;
    auto* outer = new QVBoxLayout(content);
    outer->setContentsMargins(kComparisonSpacing, kComparisonSpacing, kComparisonSpacing, kComparisonSpacing);
    column_ = new QVBoxLayout;
    column_->setSpacing(kComparisonSpacing);
    outer->addLayout(column_);
    outer->addStretch(1);
    outer->setSizeConstraint(QLayout::SetMinimumSize);
    auto* scroller = new QScrollArea;
    scroller->setWidgetResizable(true);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setWidget(content);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(scroller);
    resume_->hide();

    connect(&session_, &Session::selectionChanged, this, &ComparisonPage::requestSync);
    connect(&session_, &Session::stateChanged, this, &ComparisonPage::requestSync);
    connect(&session_.activity(), &Activity::cancelled, this, &ComparisonPage::requestSync);
}

// Queued, so that a burst of signals costs one pass, and none runs while the window is taken apart.
void ComparisonPage::requestSync() {
    if (std::exchange(syncRequested_, true))
        return;
    const auto run = [this] {
        syncRequested_ = false;
        if (isVisible()) {
            open_ = true;
            sync();
        } else if (std::exchange(open_, false)) {
            suspend();
            withdraw();
        }
    };
    QMetaObject::invokeMethod(this, run, Qt::QueuedConnection);
}

std::shared_ptr<const ShownPicture> ComparisonPage::pictureToWorkOn(bool busy) const {
    const std::shared_ptr<const ShownPicture>& picture = session_.picture();
    const bool waiting = picture && !picture->decoded() && session_.decoding();
    return waiting || (busy && session_.playing()) ? nullptr : picture;
}

void ComparisonPage::goTo(const comparison::Mismatch& mismatch) {
    const Tree tree = inTree(mismatch.record, Tree::Luma) ? Tree::Luma : Tree::Chroma;
    session_.selectPicture(mismatch.picture, [this, tree, position = mismatch.sample.lumaPosition] {
        session_.selectSample(position, tree);
        pane_.view().zoomToSelection();
    });
}

void ComparisonPage::showEvent(QShowEvent* /*event*/) {
    requestSync();
}

void ComparisonPage::hideEvent(QHideEvent* /*event*/) {
    requestSync();
}

QWidget* makeColumnWidget(std::initializer_list<QWidget*> parts) {
    return makeBoxWidget(QBoxLayout::TopToBottom, parts, nullptr);
}

QWidget* makeRowWidget(std::initializer_list<QWidget*> parts, QWidget* stretching) {
    return makeBoxWidget(QBoxLayout::LeftToRight, parts, stretching);
}

QWidget* makeSectionHeading(const QString& text) {
    auto* heading = new QLabel(text);
    heading->setProperty("role", "heading");
    heading->setIndent(0);
    return heading;
}

QPushButton* makeActionButton(const QString& name, const QString& text, const std::function<void()>& run) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    QObject::connect(button, &QPushButton::clicked, button, run);
    return button;
}

QComboBox* makeChoiceBox(const QString& name, const QString& meaning, const QStringList& items,
                         const std::function<void()>& chosen) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(meaning);
    box->setToolTip(meaning);
    box->addItems(items);
    QObject::connect(box, &QComboBox::activated, box, chosen);
    return box;
}

InspectedPicture inspectedOf(const std::shared_ptr<const ShownPicture>& picture) {
    return {picture->index(), {picture, picture->decoded()}, {picture, &picture->events()}};
}

QStringList sentencesOf(std::span<const std::string> sentences) {
    QStringList list;
    for (const std::string& sentence : sentences)
        list.append(toQString(sentence));
    return list;
}

QString mismatchBlockText(const comparison::Mismatch& mismatch) {
    if (mismatch.block == kNoRecord)
        return "in a concealed area";
    const BlockRecord& block = mismatch.record;
    return toQString(nameOf(block.mode)) + (inTree(block, Tree::Luma) ? " " : " chroma ") + areaText(block.area);
}

QString samplePlaceText(const comparison::SampleDifference& sample) {
    return toQString(nameOf(sample.component)) + QString(" at %1, %2").arg(sample.position.x).arg(sample.position.y);
}

} // namespace codeclens::ui
