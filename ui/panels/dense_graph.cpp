#include "ui/panels/dense_graph.h"

namespace codeclens::ui {

void DenseGraph::setValues(std::vector<double> values) {
    values_ = std::move(values);
    data()->clear();
    keys_.clear();
    keys_.reserve(values_.size());
    for (std::uint32_t key = 0; key < values_.size(); ++key) {
        if (!std::isnan(values_[key]))
            keys_.push_back(key);
    }
    runs_.clear();
    for (std::size_t begin = 0; begin + kRunLength <= values_.size(); begin += kRunLength)
        runs_.push_back(extremesOf(begin, begin + kRunLength));
}

DenseGraph::Extremes DenseGraph::extremesOf(std::size_t begin, std::size_t end) const {
    Extremes all;
    while (begin < end) {
        const bool run = begin % kRunLength == 0 && begin + kRunLength <= end && begin / kRunLength < runs_.size();
        const Extremes part = run ? runs_[begin / kRunLength] : Extremes{values_[begin], values_[begin]};
        // In this order, they pass over NaN.
        all = {std::min(all.least, part.least), std::max(all.greatest, part.greatest)};
        begin += run ? kRunLength : 1;
    }
    return all;
}

std::size_t DenseGraph::firstKeyFrom(double pixel) const {
    return std::size_t(std::clamp(std::ceil(keyAxis()->pixelToCoord(pixel)), 0.0, double(values_.size())));
}

void DenseGraph::draw(QCPPainter* painter) {
    const QRect frame = clipRect();
    const std::size_t begin = std::max<std::size_t>(firstKeyFrom(frame.left()), 1) - 1;
    const std::size_t end = std::min(firstKeyFrom(frame.right() + 1) + 1, values_.size());
    data()->clear();
    if (end > begin + std::size_t(frame.width())) {
        drawColumns(*painter);
        return;
    }
    for (std::size_t key = begin; key < end; ++key) {
        if (!std::isnan(values_[key]))
            addData(double(key), values_[key]);
    }
    QCPGraph::draw(painter);
}

void DenseGraph::drawColumns(QCPPainter& painter) const {
    const QRect frame = clipRect();
    const bool line = lineStyle() != lsNone;
    const int reach = line ? 0 : kTickReach;
    const double pitch = 1 / painter.device()->devicePixelRatioF();
    QList<QLineF> columns;
    for (int i = 0; i * pitch < frame.width(); ++i) {
        const double x = frame.left() + i * pitch;
        const std::size_t begin = firstKeyFrom(x);
        // A line comes from the value before.
        const Extremes values = extremesOf(line && begin > 0 ? begin - 1 : begin, firstKeyFrom(x + pitch));
        if (values.least <= values.greatest)
            columns.append({x, valueAxis()->coordToPixel(values.greatest) - reach, x,
                            valueAxis()->coordToPixel(values.least) + reach + pitch});
    }
    // Hairlines, since Qt shares out each tall rectangle among threads, which takes far longer than filling it.
    painter.setAntialiasing(false);
    painter.setPen(QPen((line ? pen() : scatterStyle().pen()).color(), 0));
    painter.drawLines(columns);
}

} // namespace codeclens::ui
