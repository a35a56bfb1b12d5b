#include "plugins/candidates/parts.h"
#include "ui/api/text.h"

namespace codeclens::ui {

namespace {

/// A small picture of each entry that is put together from several motions: its sub-blocks', or its corners'.
class EntryTiles : public ListDrawing {
public:
    EntryTiles() : ListDrawing("candidatesTiles") {}

protected:
    void fitHeight() override {
        entries_.clear();
        longest_ = 1;
        QStringList spoken;
        for (const CandidateStep& step : list().steps()) {
            if (!list().isComposite(step))
                continue;
            entries_.push_back(&step);
            for (const CandidatePart& part : list().partsOf(step))
                measure(part.motion);
            for (const CandidateCorner& corner : list().cornersOf(step)) {
                measure(corner.motion);
                spoken.append(QString("%1: ").arg(step.position) + textOf(corner));
            }
            for (const Motion& motion : distinctMotions(list().partsOf(step)))
                spoken.append(QString("%1: ").arg(step.position) + list().linesOf(motion).join(" · "));
        }
        setFixedHeight(int(entries_.size() + kColumns - 1) / kColumns * kTileHeight);
        setAccessibleDescription(spoken.join('\n'));
    }

    void draw(QPainter& painter) override {
        for (std::size_t i = 0; i < entries_.size(); ++i) {
            const CandidateStep& step = *entries_[i];
            if (isChosen(*list().record, step))
                painter.fillRect(tileOf(i), theme().highlight);
            painter.setPen(theme().text);
            painter.drawText(tileOf(i).adjusted(6, 2, 0, 0),
                             QString("%1 · ").arg(step.position) + toQString(step.source->name));
            const Viewport view = viewOf(i);
            drawParts(painter, view, list().partsOf(step));
            painter.setPen(theme().mutedText);
            painter.setBrush(Qt::NoBrush);
            painter.drawRect(view.map(list().area()));
            for (const CandidateCorner& corner : list().cornersOf(step))
                drawCorner(painter, view, corner, colourOf(fateOf(*list().record, step)));
        }
    }

    [[nodiscard]] QString toolTipAt(QPointF pixel) const override {
        for (std::size_t i = 0; i < entries_.size(); ++i) {
            if (!tileOf(i).contains(pixel))
                continue;
            QStringList lines;
            for (const CandidatePart& part : list().partsOf(*entries_[i]))
                if (part.area.contains(viewOf(i).sampleAt(pixel)))
                    lines << areaText(part.area) << list().linesOf(part.motion);
            for (const CandidateCorner& corner : list().cornersOf(*entries_[i]))
                lines << textOf(corner);
            return lines.join('\n');
        }
        return {};
    }

private:
    static constexpr int kColumns = 3;
    static constexpr int kTileHeight = 132;
    static constexpr double kLongestArrow = 18;

    void measure(const Motion& motion) {
        for (const Point vector : motion.vector)
            longest_ = std::max(longest_, std::hypot(vector.x, vector.y));
    }

    [[nodiscard]] QString textOf(const CandidateCorner& corner) const {
        return QString("%1 at %2, %3: ")
                   .arg(toQString(corner.source->name))
                   .arg(corner.neighbour.x)
                   .arg(corner.neighbour.y) +
               list().linesOf(corner.motion).join(" · ");
    }

    [[nodiscard]] QRectF tileOf(std::size_t entry) const {
        const auto [row, column] = std::div(int(entry), kColumns);
        const double pitch = double(width()) / kColumns;
        return {column * pitch, double(row * kTileHeight), pitch, kTileHeight};
    }

    [[nodiscard]] Viewport viewOf(std::size_t entry) const {
        const bool withCorners = !list().cornersOf(*entries_[entry]).empty();
        return fitViewport(list().area(), withCorners ? tileOf(entry).adjusted(38, 38, -38, -22)
                                                      : tileOf(entry).adjusted(10, 21, -10, -7));
    }

    void drawMotion(QPainter& painter, QPointF from, const Motion& motion, double length, const QColor& colour) const {
        for (std::size_t i = 0; i < 2; ++i)
            if (const Point vector = motion.vector[i]; motion.reference[i] >= 0)
                drawArrow(painter, from, from + QPointF(vector.x, vector.y) * length / longest_, colour,
                          i == 0 ? Qt::SolidLine : Qt::DashLine);
    }

    /// Sub-blocks of one colour have the same motion.
    void drawParts(QPainter& painter, const Viewport& view, std::span<const CandidatePart> parts) const {
        const std::vector<Motion> motions = distinctMotions(parts);
        for (const CandidatePart& part : parts) {
            const auto kind = int(std::ranges::find(motions, part.motion) - motions.begin());
            painter.fillRect(view.map(part.area).adjusted(0, 0, -1, -1), withAlpha(categoryColour(kind), 140));
        }
        for (const CandidatePart& part : parts) {
            const QRectF cell = view.map(part.area);
            if (const double side = std::min(cell.width(), cell.height()); side >= kLongestArrow)
                drawMotion(painter, cell.center(), part.motion, side / 2, theme().text);
        }
    }

    void drawCorner(QPainter& painter, const Viewport& view, const CandidateCorner& corner,
                    const QColor& colour) const {
        const Rect area = list().area();
        const Point place = cornerNear(corner.neighbour, area);
        const QPointF pixel = view.map(place);
        const QString name = toQString(corner.source->name);
        QRectF label(QPointF(), QSizeF(painter.fontMetrics().size(Qt::TextSingleLine, name)));
        const double aside = kLongestArrow + 3 + label.width() / 2; // Beyond the reach of the arrows.
        label.moveCenter(pixel + QPointF(place.x == area.x ? -aside : aside, 0));
        painter.setPen(theme().text);
        painter.drawText(label, Qt::AlignCenter, name);
        painter.fillRect(QRectF(pixel - QPointF(3, 3), QSizeF(6, 6)), colour);
        drawMotion(painter, pixel, corner.motion, kLongestArrow, colour);
    }

    std::vector<const CandidateStep*> entries_;
    double longest_ = 1; ///< Of all vectors, so that they share a scale.
};

} // namespace

ListDrawing* makeEntryTiles() {
    return new EntryTiles;
}

} // namespace codeclens::ui
