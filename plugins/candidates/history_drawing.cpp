#include "plugins/candidates/parts.h"

namespace codeclens::ui {

namespace {

/// The history table before and after the block, latest first, with a line from each entry to its new place.
class HistoryDrawing : public ListDrawing {
public:
    HistoryDrawing() : ListDrawing("candidatesHistory") {}

protected:
    void fitHeight() override {
        // Both vectors of an entry share a line where all fit.
        separator_ = "  ";
        if (!list().record)
            return;
        const QFontMetrics metrics(smallFont());
        for (const std::span<const Motion> table : {before(), after()})
            for (const Motion& entry : table)
                if (metrics.horizontalAdvance(list().linesOf(entry).join("  ")) > columnWidth() - 4)
                    separator_ = "\n";
        rowHeight_ = metrics.height() * (separator_ == "\n" ? 2 : 1) + 3;
        setFixedHeight(kHeaderHeight + int(std::max(before().size(), after().size())) * rowHeight_ + 3);
    }

    void resizeEvent(QResizeEvent* /*event*/) override { fitHeight(); }

    void draw(QPainter& painter) override {
        const HistoryChange change = historyChange(before(), after());
        const char* verdict = change.appended ? "after: its motion is added"
                                              : (change.moved ? "after: its motion moves up" : "after: unchanged");
        painter.setPen(theme().mutedText);
        painter.drawText(QRect(kAgeWidth, 0, columnWidth(), kHeaderHeight), Qt::AlignVCenter,
                         before().empty() ? "before: empty" : "before, latest first");
        painter.drawText(QRect(afterColumn(), 0, columnWidth(), kHeaderHeight), Qt::AlignVCenter, verdict);
        for (std::size_t age = 0; age < std::max(before().size(), after().size()); ++age)
            painter.drawText(QRect(0, cellOf(0, age).y(), kAgeWidth, rowHeight_), Qt::AlignCenter,
                             QString::number(age + 1));

        for (std::size_t i = 0; i < before().size(); ++i) {
            const QRect cell = cellOf(kAgeWidth, before().size() - 1 - i);
            const std::optional<std::size_t> destination = change.destinations[i];
            drawEntry(painter, cell, before()[i], destination ? theme().text : theme().mutedText);
            const QPointF from(cell.right() + 3, cell.center().y());
            if (destination) {
                const QRect target = cellOf(afterColumn(), after().size() - 1 - *destination);
                drawArrow(painter, from, QPointF(target.x() - 3, target.center().y()), theme().mutedText);
            } else {
                painter.setPen(theme().error);
                painter.drawText(from + QPointF(2, 4), "×");
            }
        }
        for (std::size_t age = 0; age < after().size(); ++age) {
            const QRect cell = cellOf(afterColumn(), age);
            if (age == 0 && (change.appended || change.moved))
                painter.fillRect(cell, theme().highlight);
            drawEntry(painter, cell, after()[after().size() - 1 - age], theme().text);
        }
    }

private:
    static constexpr int kHeaderHeight = 20;
    static constexpr int kAgeWidth = 20;
    static constexpr int kArrowWidth = 30;

    [[nodiscard]] std::span<const Motion> before() const {
        return list().record->historyBefore.of(list().events().history);
    }
    [[nodiscard]] std::span<const Motion> after() const {
        return list().record->historyAfter.of(list().events().history);
    }
    [[nodiscard]] int columnWidth() const { return (width() - kAgeWidth - kArrowWidth - 4) / 2; }
    [[nodiscard]] int afterColumn() const { return kAgeWidth + columnWidth() + kArrowWidth; }
    [[nodiscard]] QRect cellOf(int x, std::size_t age) const {
        return {x, kHeaderHeight + int(age) * rowHeight_, columnWidth(), rowHeight_};
    }

    void drawEntry(QPainter& painter, const QRect& cell, const Motion& entry, const QColor& ink) const {
        painter.setPen(theme().line);
        painter.drawRect(cell);
        painter.setPen(ink);
        painter.drawText(cell.adjusted(3, 0, 0, 0), Qt::AlignVCenter, list().linesOf(entry).join(separator_));
    }

    QString separator_;
    int rowHeight_ = 0;
};

} // namespace

ListDrawing* makeHistoryDrawing() {
    return new HistoryDrawing;
}

} // namespace codeclens::ui
