#include "ui/workbench/comparison/block_stepper.h"

#include "ui/api/text.h"
#include "ui/workbench/comparison/comparison_page.h"

#include <QLabel>
#include <QPushButton>
#include <QShortcut>

namespace codeclens::ui {

BlockStepper::BlockStepper(Session& session, const QString& adjective)
    : session_(session), adjective_(adjective), state_(makePlainLabel(adjective + "State")), job_(session.activity()) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    for (const bool forwards : {false, true}) {
        const QString word = forwards ? "Next" : "Previous";
        QPushButton* button = makeActionButton(adjective + word, word, [this, forwards] { step(forwards); });
        const QString key = forwards ? "F7" : "Shift+F7";
        connect(new QShortcut(QKeySequence(key), this), &QShortcut::activated, button, &QPushButton::click);
        button->setToolTip(QString("%1 %2 block (%3)").arg(word, adjective, key));
        layout->addWidget(button);
    }
    layout->addWidget(state_, 1);
}

void BlockStepper::setMarks(std::optional<std::vector<RecordIndex>> current, Marks ofAnyPicture) {
    current_ = std::move(current);
    marks_ = std::move(ofAnyPicture);
    if (!current_) {
        state_->clear();
        return;
    }
    const auto selected = std::ranges::find(*current_, session_.selection().block);
    const QString place = selected == current_->end() ? "" : numberText(selected - current_->begin() + 1) + " of ";
    state_->setText(place + countText(current_->size(), adjective_ + " block") + " in this picture");
}

void BlockStepper::step(bool forwards) {
    if (!session_.picture() || !marks_)
        return;
    if (current_) {
        const RecordIndex selected = session_.selection().block;
        const auto after = selected == kNoRecord ? current_->begin() : std::ranges::upper_bound(*current_, selected);
        const auto notBefore = std::ranges::lower_bound(*current_, selected);
        if (forwards ? after != current_->end() : notBefore != current_->begin()) {
            session_.selectBlock(forwards ? *after : *std::prev(notBefore));
            return;
        }
    }
    const std::size_t count = session_.stream()->index().pictures.size();
    const auto search = [this, forwards, count, marks = marks_,
                         from = session_.picture()->index()](const Task& task) -> Job::Result {
        for (std::size_t distance = 1; distance <= count; ++distance) {
            task.advance(distance, count);
            const auto picture = PictureIndex((from + (forwards ? distance : count - distance)) % count);
            if (const std::vector<RecordIndex> found = marks(picture, {task.stop}); !found.empty()) {
                return [this, picture, block = forwards ? found.front() : found.back()] {
                    session_.selectPicture(picture, [this, block] { session_.selectBlock(block); });
                };
            }
        }
        return [this] { state_->setText("No " + adjective_ + " block in the stream"); };
    };
    job_.start("Looking for a " + adjective_ + " block", search);
}

} // namespace codeclens::ui
