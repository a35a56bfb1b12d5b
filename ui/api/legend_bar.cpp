#include "ui/api/legend_bar.h"

#include "ui/api/theme.h"

namespace codeclens::ui {

namespace {

constexpr int kLegendGap = 5;

int markWidth(LegendEntry::Mark mark) {
    constexpr std::array kWidths{11, 18, 80, 0};
    return kWidths[std::size_t(mark)];
}

int entryWidth(const LegendEntry& entry, const QFontMetrics& metrics) {
    const int texts = metrics.horizontalAdvance(entry.text) + metrics.horizontalAdvance(entry.endText);
    return markWidth(entry.mark) + texts + 3 * kLegendGap;
}

void paintEntry(QPainter& painter, const LegendEntry& entry, QRect box) {
    painter.setPen(theme().mutedText);
    const bool ramp = entry.mark == LegendEntry::Mark::Ramp;
    if (ramp) {
        painter.drawText(box, Qt::AlignVCenter, entry.text);
        box.setLeft(box.left() + painter.fontMetrics().horizontalAdvance(entry.text) + kLegendGap);
    }
    const QRect mark(box.left(), box.center().y() - 5, markWidth(entry.mark), 11);
    if (qGray(entry.colour.rgb()) > 200)
        painter.fillRect(mark, QColor(60, 62, 68)); // So that white and yellow show in the light theme.
    for (int x = 0; ramp && x < mark.width(); ++x)
        painter.fillRect(mark.x() + x, mark.y(), 1, mark.height(), rampColour(double(x) / (mark.width() - 1)));
    if (entry.mark == LegendEntry::Mark::Patch)
        painter.fillRect(mark.adjusted(1, 1, -1, -1), entry.colour);
    if (entry.mark == LegendEntry::Mark::Line)
        painter.fillRect(mark.adjusted(2, 4, -2, -5), entry.colour);
    box.setLeft(box.left() + mark.width() + kLegendGap);
    painter.drawText(box, Qt::AlignVCenter, ramp ? entry.endText : entry.text);
}

} // namespace

LegendBar::LegendBar() {
    setFont(smallFont());
    setGroups({});
}

void LegendBar::setGroups(std::vector<Group> groups) {
    groups_ = std::move(groups);
    setFixedHeight(flow(nullptr));
    update();
}

int LegendBar::flow(QPainter* painter) const {
    const QFontMetrics metrics = fontMetrics();
    const int lineHeight = metrics.height() + 6;
    QPoint at(kLegendGap, 1);
    const auto wrapFor = [&](int needed) {
        if (at.x() > kLegendGap && at.x() + needed > width())
            at = {kLegendGap, at.y() + lineHeight};
    };
    const auto take = [&](int needed) {
        wrapFor(needed);
        const QRect box(at, QSize(needed, lineHeight));
        at.rx() += needed;
        return box;
    };
    for (const Group& group : groups_) {
        const int titleWidth = group.title.isEmpty() ? 0 : metrics.horizontalAdvance(group.title) + kLegendGap + 2;
        int groupWidth = titleWidth;
        for (const LegendEntry& entry : group.legend)
            groupWidth += entryWidth(entry, metrics);
        wrapFor(groupWidth);
        const QRect title = take(titleWidth);
        if (painter) {
            painter->setPen(theme().text);
            painter->drawText(title, Qt::AlignVCenter, group.title);
        }
        for (const LegendEntry& entry : group.legend) {
            const QRect box = take(entryWidth(entry, metrics));
            if (painter)
                paintEntry(*painter, entry, box);
        }
        at.rx() += kLegendGap;
    }
    return at.y() + lineHeight;
}

void LegendBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    flow(&painter);
}

void LegendBar::resizeEvent(QResizeEvent* /*event*/) {
    setFixedHeight(flow(nullptr));
}

} // namespace codeclens::ui
