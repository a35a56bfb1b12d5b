#include "plugins/candidates/parts.h"
#include "ui/api/text.h"

namespace codeclens::ui {

namespace {

constexpr QColor kDifferenceColour = colours::kGreen;

/// The vectors of a candidate's first point, by reference list.
std::vector<std::pair<int, Point>> vectorsOf(const Candidate& candidate) {
    std::vector<std::pair<int, Point>> vectors;
    for (int list = 0; list < 2; ++list)
        if (candidate.pointCount > 0 && candidate.points[0].reference[list] >= 0)
            vectors.emplace_back(list, candidate.points[0].vector[list]);
    return vectors;
}

/// The entries of a list as vectors from one origin, or as places on the scale of intra modes.
class EntryPlot : public ListDrawing {
public:
    EntryPlot() : ListDrawing("candidatesPlot") {}

protected:
    void draw(QPainter& painter) override {
        if (list().record->result[0].pointCount > 0)
            drawVectors(painter);
        else
            drawModes(painter);
    }

private:
    struct Tip {
        QPointF pixel;
        QStringList positions;
    };

    /// The chosen ones last, so that they lie on top.
    [[nodiscard]] std::vector<CandidateStep> entries() const {
        std::vector<CandidateStep> added;
        for (const bool chosen : {false, true})
            for (const CandidateStep& step : list().steps())
                if (step.outcome == CandidateStep::Outcome::Added && isChosen(*list().record, step) == chosen)
                    added.push_back(step);
        return added;
    }

    /// Holds the origin and every vector, and at least two samples each way.
    [[nodiscard]] Rect vectorBounds() const {
        const int unit = list().picture->codec().motionUnitsPerSample;
        Point low{-unit, -unit};
        Point high{unit, unit};
        const auto include = [&](const Candidate& candidate) {
            for (const auto& [referenceList, v] : vectorsOf(candidate)) {
                low = {std::min(low.x, v.x), std::min(low.y, v.y)};
                high = {std::max(high.x, v.x), std::max(high.y, v.y)};
            }
        };
        for (const CandidateStep& entry : entries())
            include(entry.candidate);
        include(list().record->result[0]);
        return {low.x, low.y, high.x - low.x, high.y - low.y};
    }

    void drawScale(QPainter& painter, const Viewport& view) const {
        const double pixelsPerSample = view.zoom * list().picture->codec().motionUnitsPerSample;
        const double samples = std::exp2(std::floor(std::log2(64 / pixelsPerSample)));
        const QRectF bar(6, height() - 10, samples * pixelsPerSample, 2);
        painter.fillRect(bar, theme().mutedText);
        painter.setPen(theme().mutedText);
        painter.drawText(QPointF(bar.right() + 5, height() - 5),
                         QString::number(samples) + (samples > 1 ? " samples" : " sample"));
        QStringList key;
        if (list().block().mode == PredictionMode::Inter)
            key.append("L1 dashed");
        if (list().record->result[0].pointCount > 1)
            key.append("first corner");
        painter.drawText(rect().adjusted(0, 0, -6, -2), Qt::AlignBottom | Qt::AlignRight, dotted(key));
    }

    void drawVectors(QPainter& painter) const {
        const Viewport view = fitViewport(vectorBounds(), rect().adjusted(30, 20, -30, -36));
        const QPointF origin = view.map(Point{});
        painter.fillRect(QRectF(0, origin.y(), width(), 1), theme().line);
        painter.fillRect(QRectF(origin.x(), 0, 1, height() - 20), theme().line);
        drawScale(painter, view);

        const CandidateListRecord& record = *list().record;
        const auto styleOf = [](int referenceList) { return referenceList == 0 ? Qt::SolidLine : Qt::DashLine; };
        std::vector<Tip> tips;
        for (const CandidateStep& entry : entries()) {
            for (const auto& [referenceList, vector] : vectorsOf(entry.candidate)) {
                const QPointF pixel = view.map(vector);
                drawArrow(painter, origin, pixel, colourOf(fateOf(record, entry)), styleOf(referenceList));
                const auto isNear = [&](const Tip& tip) { return QLineF(tip.pixel, pixel).length() < 16; };
                auto tip = std::find_if(tips.begin(), tips.end(), isNear);
                (tip == tips.end() ? tips.emplace_back(Tip{pixel}) : *tip).positions << QString::number(entry.position);
            }
        }
        const CandidateStep* chosen = entryAt(list().events(), record, record.chosen[0]);
        for (const auto& [referenceList, vector] : vectorsOf(record.result[0])) {
            if (!chosen || record.difference.pointCount == 0)
                break;
            const QPointF from = view.map(chosen->candidate.points[0].vector[referenceList]);
            drawArrow(painter, origin, view.map(vector), theme().text, styleOf(referenceList));
            drawArrow(painter, from, view.map(vector), kDifferenceColour);
        }
        for (Tip& tip : tips)
            drawTipLabel(painter, tip, origin);
        if (record.difference.pointCount > 0) {
            painter.setPen(kDifferenceColour);
            painter.drawText(rect().adjusted(6, 2, 0, 0), Qt::AlignTop, "difference");
            painter.setPen(theme().text);
            painter.drawText(rect().adjusted(14 + painter.fontMetrics().horizontalAdvance("difference"), 2, 0, 0),
                             Qt::AlignTop, "final");
        }
    }

    /// Beyond the tip, as seen from the origin.
    void drawTipLabel(QPainter& painter, Tip& tip, QPointF origin) const {
        tip.positions.sort();
        tip.positions.removeDuplicates();
        const QString text = tip.positions.join(',');
        QRectF label(QPointF(), QSizeF(painter.fontMetrics().size(Qt::TextSingleLine, text)));
        const double length = QLineF(origin, tip.pixel).length();
        const QPointF away = length < 2 ? QPointF(0.8, 0.8) : (tip.pixel - origin) / length;
        label.moveCenter(tip.pixel + QPointF(away.x() * (label.width() / 2 + 5), away.y() * 10));
        label.moveLeft(std::max(0.0, std::min(label.x(), width() - label.width())));
        painter.setPen(theme().text);
        painter.drawText(label, Qt::AlignCenter, text);
    }

    /// A row for each position, so that adjacent modes stay apart.
    void drawModes(QPainter& painter) const {
        constexpr int kTickStep = 16;
        const CandidateListRecord& record = *list().record;
        const std::vector<CandidateStep> added = entries();
        int highest = std::max<int>(record.result[0].intraMode, 2 * kTickStep);
        for (const CandidateStep& entry : added)
            highest = std::max<int>(highest, entry.candidate.intraMode);
        const double axis = height() - 36;
        const auto xOf = [&](int mode) { return 18 + (width() - 56.0) * mode / highest; };
        painter.fillRect(QRectF(xOf(0), axis, xOf(highest) - xOf(0), 1), theme().mutedText);
        painter.setPen(theme().mutedText);
        for (int mode = 0; mode <= highest; mode += kTickStep) {
            painter.fillRect(QRectF(xOf(mode), axis, 1, 4), theme().mutedText);
            painter.drawText(QRectF(xOf(mode) - 15, axis + 3, 30, 16), Qt::AlignCenter, QString::number(mode));
        }
        painter.drawText(rect().adjusted(0, 0, 0, -2), Qt::AlignBottom | Qt::AlignHCenter, "intra mode");

        const auto drawPin = [&](int mode, std::size_t row, const QColor& colour, const QString& text) {
            const QPointF head(xOf(mode), 14 + (axis - 18) * double(row) / double(added.size() + 1));
            painter.fillRect(QRectF(head, QSizeF(1, axis - head.y())), withAlpha(colour, 130));
            drawArrow(painter, head, head, colour);
            painter.setPen(theme().text);
            painter.drawText(head + QPointF(7, 4), text);
        };
        for (const CandidateStep& entry : added)
            drawPin(entry.candidate.intraMode, entry.position, colourOf(fateOf(record, entry)),
                    QString::number(entry.position));
        if (record.chosen[0] < 0)
            drawPin(record.result[0].intraMode, added.size(), kDifferenceColour, "final");
    }
};

} // namespace

ListDrawing* makeEntryPlot() {
    return new EntryPlot;
}

} // namespace codeclens::ui
