#include "analyzer/naming.h"
#include "plugins/candidates/parts.h"
#include "ui/api/text.h"

namespace codeclens::ui {

namespace {

/// A row for each source, in the order tried. A click selects the neighbour that it looked at.
class StepTable : public ListDrawing {
public:
    explicit StepTable(Session& session) : ListDrawing("candidatesSteps"), session_(session) {}

protected:
    void fitHeight() override {
        rows_.clear();
        if (!list().record)
            return;
        const QFontMetrics metrics(smallFont());
        outcomeColumn_ = kLeastOutcomeColumn;
        for (const CandidateStep& step : list().steps())
            outcomeColumn_ =
                std::max(outcomeColumn_, kSourceColumn + metrics.horizontalAdvance(toQString(step.source->name)) + 8);
        QStringList spoken;
        int top = kMargin;
        for (const CandidateStep& step : list().steps()) {
            const QRect room(0, 0, std::max(40, width() - outcomeColumn_ - kOutcomeWidth - kMargin), 0);
            const int height = metrics.boundingRect(room, Qt::TextWordWrap, detailOf(step)).height() + 3;
            rows_.emplace_back(0, top, width(), height);
            top += height;
            spoken.append(dotted({toQString(step.source->name), outcomeOf(step), detailOf(step)}));
        }
        setFixedHeight(top + kMargin);
        setAccessibleDescription(spoken.join('\n'));
    }

    void resizeEvent(QResizeEvent* /*event*/) override { fitHeight(); }

    void draw(QPainter& painter) override {
        const int line = painter.fontMetrics().height();
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            const CandidateStep& step = list().steps()[i];
            const StepFate fate = fateOf(*list().record, step);
            if (fate == StepFate::Chosen)
                painter.fillRect(rows_[i], theme().highlight);
            const QRect row = rows_[i].adjusted(0, 1, -kMargin, 0);
            const QRect badge(6, row.y() + 1, 16, line - 1);
            const bool listed = step.outcome == CandidateStep::Outcome::Added;
            painter.fillRect(listed ? badge : badge.adjusted(5, 4, -5, -4), colourOf(fate));
            painter.setPen(Qt::black);
            if (listed)
                painter.drawText(badge, Qt::AlignCenter, QString::number(step.position));
            painter.setPen(listed ? theme().text : theme().mutedText);
            painter.drawText(row.adjusted(kSourceColumn, 0, 0, 0), 0, toQString(step.source->name));
            painter.drawText(row.adjusted(outcomeColumn_, 0, 0, 0), 0, outcomeOf(step));
            painter.drawText(row.adjusted(outcomeColumn_ + kOutcomeWidth, 0, 0, 0), Qt::TextWordWrap, detailOf(step));
        }
    }

    [[nodiscard]] QString toolTipAt(QPointF pixel) const override {
        const CandidateStep* step = stepAt(pixel);
        if (!step)
            return {};
        return toQString(step->source->meaning) + (looksBeside(*step, list().area()) ? "\nClick to select it." : "");
    }

    void clicked(QPointF pixel) override {
        if (const CandidateStep* step = stepAt(pixel))
            selectNeighbour(session_, list(), *step);
    }

private:
    static constexpr int kMargin = 3;
    static constexpr int kSourceColumn = 28;
    static constexpr int kLeastOutcomeColumn = 116;
    static constexpr int kOutcomeWidth = 76;

    [[nodiscard]] QString outcomeOf(const CandidateStep& step) const {
        return isChosen(*list().record, step) ? "chosen" : toQString(nameOf(step.outcome));
    }

    [[nodiscard]] QString detailOf(const CandidateStep& step) const {
        QStringList corners;
        for (const CandidateCorner& corner : list().cornersOf(step))
            corners.append(toQString(corner.source->name));
        if (step.outcome == CandidateStep::Outcome::Unavailable)
            return toQString(describe(RuleHit{step.reason})) +
                   (corners.isEmpty() ? "" : " (found " + corners.join(", ") + ')');
        if (const auto parts = list().partsOf(step); distinctMotions(parts).size() > 1)
            return countText(parts.size(), "sub-block") + " with " + countText(distinctMotions(parts).size(), "motion");
        const QString value = list().linesOf(step.candidate).join(step.candidate.pointCount > 1 ? "\n" : "   ");
        if (!corners.isEmpty())
            return value + " from " + corners.join(", ");
        return step.duplicateOf ? "of " + toQString(step.duplicateOf->name) + ": " + value : value;
    }

    [[nodiscard]] const CandidateStep* stepAt(QPointF pixel) const {
        for (std::size_t i = 0; i < rows_.size(); ++i)
            if (rows_[i].contains(pixel.toPoint()))
                return &list().steps()[i];
        return nullptr;
    }

    Session& session_;
    std::vector<QRect> rows_;
    int outcomeColumn_ = kLeastOutcomeColumn;
};

} // namespace

ListDrawing* makeStepTable(Session& session) {
    return new StepTable(session);
}

} // namespace codeclens::ui
