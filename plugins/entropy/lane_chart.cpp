#include "plugins/entropy/lane_chart.h"

#include "ui/api/text.h"
#include "ui/api/theme.h"

namespace codeclens::ui {

namespace {

constexpr int kChartMargin = 4;

/// 1, 2 or 5 times a power of ten.
double roundStep(double least) {
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5}) {
        if (factor * power >= least)
            return factor * power;
    }
    return 10 * power;
}

} // namespace

LaneChart::LaneChart(const QString& name, int height) : Drawing(name), mostHeight_(height) {
    setFixedHeight(height);
}

void LaneChart::setBoxes(QStringList lanes, std::vector<LaneBox> boxes, double length, const QString& unit) {
    lanes_ = std::move(lanes);
    boxes_ = std::move(boxes);
    length_ = length > 0 ? length : 1;
    unit_ = unit;
    const QFontMetrics metrics(smallFont());
    laneHeight_ = std::clamp(mostHeight_ / std::max(int(lanes_.size()), 1), 3, metrics.height() + 10);
    nameWidth_ = metrics.horizontalAdvance(unit_);
    for (const QString& lane : lanes_)
        nameWidth_ = std::max(nameWidth_, metrics.horizontalAdvance(lane));
    nameWidth_ += 3 * kChartMargin;
    setFixedHeight(int(lanes_.size()) * laneHeight_ + metrics.height() + 3 * kChartMargin);
    update();
}

QRectF LaneChart::areaOf(const LaneBox& box) const {
    const double scale = (width() - nameWidth_ - 2 * kChartMargin) / length_;
    return {nameWidth_ + box.start * scale, double(kChartMargin + box.lane * laneHeight_),
            (box.end - box.start) * scale, laneHeight_ - (laneHeight_ > 8 ? 2.0 : 1.0)};
}

void LaneChart::draw(QPainter& painter) {
    if (lanes_.isEmpty())
        return;
    drawAxis(painter);
    const int line = painter.fontMetrics().height();
    const int named = (line - 3) / laneHeight_ + 1;
    for (int lane = 0; lane + named <= lanes_.size(); lane += named)
        painter.drawText(
            QRect(kChartMargin, kChartMargin + lane * laneHeight_, nameWidth_, std::max(line, laneHeight_) - 2),
            Qt::AlignVCenter | Qt::TextDontClip, lanes_[lane]);
    for (const LaneBox& box : boxes_) {
        const QRectF area = areaOf(box);
        const double inset = box.thin ? area.height() * 0.33 : 0;
        painter.fillRect(area.adjusted(0, inset, area.width() >= 4 ? -1 : 0, -inset), box.colour);
    }
    painter.setPen(QPen(theme().selection, 2));
    for (const LaneBox& box : boxes_) {
        if (box.marked)
            painter.drawRect(areaOf(box));
    }
}

void LaneChart::drawAxis(QPainter& painter) const {
    const int floor = kChartMargin + int(lanes_.size()) * laneHeight_;
    const int baseline = floor + kChartMargin + painter.fontMetrics().ascent();
    painter.setPen(theme().mutedText);
    painter.drawText(kChartMargin, baseline, unit_);
    const double step = roundStep(length_ / 5);
    for (int tick = 0; tick * step <= length_; ++tick) {
        const double x = areaOf({.start = tick * step}).x();
        painter.fillRect(QRectF(x, kChartMargin, 1, floor), theme().line);
        const QString text = step >= 1 ? numberText(std::uint64_t(tick * step)) : QString::number(tick * step);
        const int size = painter.fontMetrics().horizontalAdvance(text);
        painter.drawText(QPointF(std::min(x - size / 2.0, double(width() - size - 2)), baseline), text);
    }
}

const LaneBox* LaneChart::boxAt(QPointF pixel) const {
    const auto found = std::find_if(boxes_.begin(), boxes_.end(), [&](const LaneBox& box) {
        return areaOf(box).adjusted(0, -1, 0, 1).contains(pixel);
    });
    return found == boxes_.end() ? nullptr : &*found;
}

QString LaneChart::toolTipAt(QPointF pixel) const {
    const LaneBox* box = boxAt(pixel);
    return box && box->toolTip ? box->toolTip() : QString();
}

void LaneChart::clicked(QPointF pixel) {
    // A copy, because the click can replace the boxes.
    if (const LaneBox* box = boxAt(pixel); box && box->onClick)
        std::function<void()>(box->onClick)();
}

QStringList threadLanes(int threads) {
    QStringList lanes;
    for (int thread = 0; thread < threads; ++thread)
        lanes.append(QString("Thread %1").arg(thread));
    return lanes;
}

QColor laneColour(std::size_t index) {
    constexpr std::array kLaneColours{colours::kSky, colours::kGreen, colours::kPurple, colours::kBlue,
                                      colours::kOrange};
    return kLaneColours[index % kLaneColours.size()];
}

} // namespace codeclens::ui
