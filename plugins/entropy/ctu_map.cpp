#include "plugins/entropy/ctu_map.h"

#include "analyzer/lenses/context_tally.h"
#include "analyzer/lenses/state_origin.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"

namespace codeclens::ui {

namespace {

/// In narrower CTUs the numbers would hide the picture.
constexpr double kFewestLabelPixels = 44;
constexpr QColor kResetColour = colours::kVermilion;
constexpr QColor kLoadColour = colours::kOrange;
constexpr QColor kKeepColour = colours::kPurple;

/// States enter a CTU on its left and leave it on its right.
void drawStateMarks(QPainter& painter, const Viewport& viewport, const ShownPicture& picture) {
    const PictureEvents& events = picture.events();
    const auto pointIn = [&](RecordIndex ctu, double across) {
        const QRectF box = viewport.map(events.ctus[ctu].area);
        return QPointF(box.x() + across * box.width(), box.y() + 0.62 * box.height());
    };
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (RecordIndex ctu = 0; ctu < events.ctus.size(); ++ctu) {
        const double radius = std::clamp(picture.summary().sequence->ctuSize * viewport.zoom / 9, 2.0, 6.0);
        const StateOrigin origin = stateOrigin(events, ctu);
        const QPointF entry = pointIn(ctu, 0.22);
        painter.setPen(QColor(0, 0, 0, 200));
        if (origin.saves) {
            const bool forSegment =
                ctu + 1 < events.ctus.size() && stateOrigin(events, ctu + 1).kind == StateOrigin::Kind::Kept;
            painter.setBrush(forSegment ? kKeepColour : kLoadColour);
            painter.drawEllipse(pointIn(ctu, 0.78), radius * 0.8, radius * 0.8);
        }
        if (origin.kind == StateOrigin::Kind::Reset) {
            painter.setBrush(kResetColour);
            painter.drawRect(QRectF(entry - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius)));
        } else if (origin.kind != StateOrigin::Kind::Carried) {
            const QPointF from = pointIn(origin.source, 0.78);
            drawArrow(painter, from + QPointF(1, 1), entry + QPointF(1, 1), QColor(0, 0, 0, 170));
            drawArrow(painter, from, entry, origin.kind == StateOrigin::Kind::Kept ? kKeepColour : kLoadColour);
        }
    }
    painter.restore();
}

void paintEntropyOverlay(Canvas& canvas) {
    const PictureEvents& events = canvas.picture.events();
    std::vector<std::pair<Rect, double>> labels;
    canvas.forEachCtu([&](const CtuRecord& ctu) {
        const ContextTally tally = canvas.selection.context && canvas.picture.hasBins()
                                       ? tallyContext(ctu.bins.of(events.bins), *canvas.selection.context)
                                       : ContextTally{};
        if (tally.bins == 0)
            return;
        canvas.fill(ctu.area, withAlpha(rampColour(tally.meanP1()), 150));
        if (canvas.hasRoomForLabel(ctu.area) && ctu.area.w * canvas.viewport.zoom >= kFewestLabelPixels)
            labels.emplace_back(ctu.area, tally.meanP1());
    });
    drawStateMarks(canvas.painter, canvas.viewport, canvas.picture);
    for (const auto& [area, p1] : labels)
        canvas.label(area, QString::number(p1, 'f', 2));
}

} // namespace

Legend stateMarksLegend() {
    using Mark = LegendEntry::Mark;
    return {{Mark::Patch, kResetColour, "reset"},
            {Mark::Line, kLoadColour, "save and load"},
            {Mark::Line, kKeepColour, "kept by a slice segment"}};
}

Overlay entropyOverlay() {
    return {.title = "Entropy",
            .meaning = "How a context's probability varies, and where each row's states came from.",
            .key = "E",
            .layer = Overlay::Layer::Fills,
            .paint = paintEntropyOverlay,
            .legend =
                [](const ShownPicture& picture) {
                    Legend legend = stateMarksLegend();
                    bool keeps = false;
                    for (RecordIndex ctu = 0; ctu < picture.events().ctus.size(); ++ctu)
                        keeps = keeps || stateOrigin(picture.events(), ctu).kind == StateOrigin::Kind::Kept;
                    if (!keeps)
                        legend.pop_back();
                    legend.insert(legend.begin(), {LegendEntry::Mark::Ramp, {}, "mean p(1): 0", "1"});
                    return legend;
                },
            .readout =
                [](const ShownPicture& picture, Point position) {
                    const RecordIndex ctu = picture.ctuAt(position);
                    return ctu == kNoRecord ? QString()
                                            : "contexts " + toQString(describe(stateOrigin(picture.events(), ctu),
                                                                               picture.codec().probabilityModel));
                }};
}

CtuMap::CtuMap(const QString& name, int height, std::function<void(RecordIndex)> onClick)
    : Drawing(name), onClick_(std::move(onClick)) {
    setFixedHeight(height);
}

void CtuMap::setCells(std::shared_ptr<const ShownPicture> picture, std::vector<Cell> cells) {
    picture_ = std::move(picture);
    cells_ = std::move(cells);
    update();
}

void CtuMap::setSelected(RecordIndex ctu) {
    selected_ = ctu;
    update();
}

Viewport CtuMap::viewport() const {
    return fitViewport(picture_->summary().format.bounds(), QRectF(rect()).adjusted(4, 4, -4, -4));
}

void CtuMap::draw(QPainter& painter) {
    if (!picture_)
        return;
    const Viewport view = viewport();
    const std::vector<CtuRecord>& ctus = picture_->events().ctus;
    const double gap = picture_->summary().sequence->ctuSize * view.zoom >= 6 ? 1 : 0;
    for (RecordIndex ctu = 0; ctu < cells_.size(); ++ctu) {
        const Cell& cell = cells_[ctu];
        const QRectF box = view.map(ctus[ctu].area).adjusted(0, 0, -gap, -gap);
        const QColor colour = cell.colour.isValid() ? cell.colour : withAlpha(theme().line, 90);
        painter.fillRect(box, colour);
        const QSize needed = painter.fontMetrics().size(0, cell.text);
        if (needed.width() + 2 > box.width() || needed.height() > box.height())
            continue;
        const QColor contrast = qGray(colour.rgb()) > 130 ? Qt::black : Qt::white;
        painter.setPen(colour.alpha() == 255 ? contrast : theme().text);
        painter.drawText(box, Qt::AlignCenter, cell.text);
    }
    if (selected_ < ctus.size()) {
        painter.setPen(QPen(theme().selection, 2));
        painter.drawRect(view.map(ctus[selected_].area));
    }
    if (stateMarks_)
        drawStateMarks(painter, view, *picture_);
}

RecordIndex CtuMap::ctuAt(QPointF pixel) const {
    return picture_ ? picture_->ctuAt(viewport().sampleAt(pixel)) : kNoRecord;
}

QString CtuMap::toolTipAt(QPointF pixel) const {
    const RecordIndex ctu = ctuAt(pixel);
    return ctu < cells_.size() ? QString("CTU %1: %2").arg(ctu).arg(cells_[ctu].toolTip) : QString();
}

void CtuMap::clicked(QPointF pixel) {
    if (const RecordIndex ctu = ctuAt(pixel); ctu != kNoRecord)
        onClick_(ctu);
}

} // namespace codeclens::ui
