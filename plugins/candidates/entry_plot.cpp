#include "analyzer/naming.h"
#include "plugins/candidates/parts.h"
#include "ui/api/text.h"

#include <numbers>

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

/// The entries of a list as vectors from one origin, or as the directions of intra modes.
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
        QPointF away; ///< Where its label goes, as a unit vector.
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
        for (const Candidate& result : list().record->result)
            include(result);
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
        const auto usesSecondList = [](const CandidateStep& step) {
            return step.candidate.points[0].reference[1] >= 0;
        };
        if (std::any_of(list().steps().begin(), list().steps().end(), usesSecondList))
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
                noteTip(tips, pixel, pixel - origin, entry.position);
            }
        }
        bool moved = false;
        for (std::size_t slot = 0; slot < record.chosen.size(); ++slot) {
            const CandidateStep* chosen = entryAt(list().events(), record, record.chosen[slot]);
            if (!chosen || differenceOf(list().events(), record, slot).pointCount == 0)
                continue;
            moved = true;
            for (const auto& [referenceList, vector] : vectorsOf(record.result[slot])) {
                const QPointF from = view.map(chosen->candidate.points[0].vector[referenceList]);
                const QPointF to = view.map(vector);
                drawArrow(painter, origin, to, theme().text, styleOf(referenceList));
                drawArrow(painter, from, to, kDifferenceColour);
                // The difference starts where the predictor's label would be.
                QPointF aside(from.y() - origin.y(), origin.x() - from.x());
                aside *= QPointF::dotProduct(aside, to - from) > 0 ? -1 : 1;
                noteTip(tips, from, from == origin ? from - to : aside, chosen->position);
            }
        }
        drawTipLabels(painter, tips);
        if (moved) {
            painter.setPen(kDifferenceColour);
            painter.drawText(rect().adjusted(6, 2, 0, 0), Qt::AlignTop, "difference");
            painter.setPen(theme().text);
            painter.drawText(rect().adjusted(14 + painter.fontMetrics().horizontalAdvance("difference"), 2, 0, 0),
                             Qt::AlignTop, "final");
        }
    }

    /// Tips that lie close together share a label.
    static void noteTip(std::vector<Tip>& tips, QPointF pixel, QPointF away, int position, double closest = 14) {
        const auto isNear = [&](const Tip& tip) { return QLineF(tip.pixel, pixel).length() < closest; };
        const auto near = std::find_if(tips.begin(), tips.end(), isNear);
        Tip& tip = near == tips.end() ? tips.emplace_back(Tip{pixel}) : *near;
        const double length = std::hypot(away.x(), away.y());
        tip.away = length < 2 ? QPointF(0.8, 0.8) : away / length;
        tip.positions.append(QString::number(position));
        std::ranges::sort(tip.positions, {}, [](const QString& text) { return text.toInt(); });
        tip.positions.removeDuplicates();
    }

    /// A label that would lie on another moves further out.
    void drawTipLabels(QPainter& painter, std::span<const Tip> tips) const {
        std::vector<QRectF> taken;
        painter.setPen(theme().text);
        for (const Tip& tip : tips) {
            const QString text = tip.positions.join(',');
            QRectF label = labelOf(painter, tip, text);
            const double outwards = label.center().y() > tip.pixel.y() ? 4 : -4;
            while (std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(label); }))
                label.translate(0, outwards);
            taken.push_back(label);
            painter.drawText(label, Qt::AlignCenter, text);
        }
    }

    [[nodiscard]] QRectF labelOf(const QPainter& painter, const Tip& tip, const QString& text) const {
        QRectF label(QPointF(), QSizeF(painter.fontMetrics().size(Qt::TextSingleLine, text)));
        // Most motion is horizontal, so a label beyond such a tip would lie on the longer arrows.
        const QPointF away = std::abs(tip.away.y()) < 0.35 ? QPointF(0, -1) : tip.away;
        label.moveCenter(tip.pixel + QPointF(away.x() * (label.width() / 2 + 5), away.y() * 10));
        label.moveLeft(std::max(0.0, std::min(label.x(), width() - label.width())));
        return label;
    }

    /// An arrow towards the reference samples for each direction, and a line of text for each mode without one.
    void drawModes(QPainter& painter) const {
        const CandidateListRecord& record = *list().record;
        const QPointF centre(width() * 0.45, height() * 0.56);
        const double radius = height() * 0.41;
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(theme().line);
        painter.drawEllipse(centre, radius, radius);

        QPointF line(width() - 76, height() - 12);
        std::vector<Tip> tips;
        const auto drawMode = [&](const Candidate& candidate, const QColor& colour, int position) {
            const IntraPrediction intra = list().intraOf(candidate);
            if (intra.kind == IntraPrediction::Kind::Angular) {
                const double angle = intra.degrees * std::numbers::pi / 180;
                const QPointF reach = QPointF(std::cos(angle), -std::sin(angle)) * radius;
                drawArrow(painter, centre, centre + reach, colour);
                if (position >= 0)
                    noteTip(tips, centre + reach, reach, position, 8);
                return;
            }
            drawArrow(painter, line, line, colour);
            painter.setPen(theme().text);
            painter.drawText(line + QPointF(7, 4),
                             (position >= 0 ? QString("%1 ").arg(position) : QString()) + toQString(describe(intra)));
            line.ry() -= painter.fontMetrics().height();
        };
        for (const CandidateStep& entry : entries())
            drawMode(entry.candidate, colourOf(fateOf(record, entry)), entry.position);
        if (record.chosen[0] < 0) {
            drawMode(record.result[0], kDifferenceColour, -1);
            painter.setPen(kDifferenceColour);
            painter.drawText(rect().adjusted(0, 2, -6, 0), Qt::AlignTop | Qt::AlignRight, "final");
        }
        drawTipLabels(painter, tips);
    }
};

} // namespace

ListDrawing* makeEntryPlot() {
    return new EntryPlot;
}

} // namespace codeclens::ui
