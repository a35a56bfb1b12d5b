#include "plugins/resampling/size_timeline.h"

#include <QPainterPath>

#include <set>

namespace codeclens::ui::resampling {

SizeTimeline::SizeTimeline(Session& session) : Drawing("resamplingTimeline"), session_(session) {
    setFixedHeight(76);
    setCursor(Qt::PointingHandCursor);
}

void SizeTimeline::setCurrent(PictureIndex picture, std::optional<PictureIndex> reference) {
    if (std::exchange(stream_, session_.stream()) != session_.stream())
        survey();
    current_ = picture;
    reference_ = reference;
    update();
}

void SizeTimeline::survey() {
    const std::vector<PictureEntry>& pictures = stream_->index().pictures;
    std::set<int> layers;
    std::map<std::pair<int, int>, Size> sizes;
    resamples_.clear();
    for (const PictureEntry& entry : pictures) {
        const PictureSummary& picture = entry.summary;
        layers.insert(picture.layer);
        sizes[{picture.format.size.area(), picture.format.size.w}] = picture.format.size;
        resamples_.push_back(std::ranges::any_of(picture.references, [&](PictureIndex reference) {
            const PictureSummary& other = pictures[reference].summary;
            return other.format.size != picture.format.size || other.scalingWindow != picture.scalingWindow;
        }));
    }
    layers_.assign(layers.begin(), layers.end());
    sizes_.clear();
    for (const auto& [order, size] : sizes)
        sizes_.push_back(size);
}

Legend SizeTimeline::legend() const {
    Legend legend;
    for (const int layer : layers_)
        if (layered())
            legend.push_back(
                {LegendEntry::Mark::Line, categoryColour(int(legend.size())), QString("layer %1").arg(layer)});
    return legend;
}

QRectF SizeTimeline::plot() const {
    return QRectF(rect()).adjusted(82, 12, -8, -12);
}

/// By the square root of the area, which is how the sides grow.
double SizeTimeline::heightOf(Size size) const {
    const double least = std::sqrt(sizes_.front().area());
    const double span = std::sqrt(sizes_.back().area()) - least;
    return plot().bottom() - plot().height() * (span > 0 ? (std::sqrt(size.area()) - least) / span : 0.5);
}

QPointF SizeTimeline::placeOf(PictureIndex picture) const {
    const PictureSummary& summary = stream_->index().pictures[picture].summary;
    // Layers of one size lie a little apart, the highest on top.
    const auto rank = double(std::ranges::find(layers_, summary.layer) - layers_.begin());
    const double lift = layered() ? 10 * rank / double(layers_.size() - 1) - 5 : 0;
    return {plot().left() + (picture + 0.5) * plot().width() / double(resamples_.size()),
            heightOf(summary.format.size) - lift};
}

PictureIndex SizeTimeline::pictureAt(double x) const {
    const auto count = double(resamples_.size());
    return PictureIndex(std::clamp((x - plot().left()) / plot().width() * count, 0.0, count - 1));
}

void SizeTimeline::draw(QPainter& painter) {
    if (resamples_.empty())
        return;
    const double column = std::clamp(plot().width() / double(resamples_.size()), 3.0, 16.0);
    painter.fillRect(QRectF(placeOf(current_).x() - column / 2, 0, column, height()), theme().highlight);
    drawSizes(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    for (int layer = 0; layer < std::ssize(layers_); ++layer)
        drawLayer(painter, layer);
    if (reference_)
        drawArrow(painter, placeOf(current_), placeOf(*reference_), theme().selection);
}

void SizeTimeline::drawSizes(QPainter& painter) const {
    const int lineHeight = painter.fontMetrics().height();
    std::vector<double> taken;
    const auto drawSize = [&](Size size, const QColor& ink) {
        const double y = heightOf(size);
        if (std::ranges::any_of(taken, [&](double other) { return std::abs(other - y) < lineHeight - 2; }))
            return;
        taken.push_back(y);
        painter.fillRect(QRectF(plot().left(), y, plot().width(), 1), theme().line);
        painter.setPen(ink);
        painter.drawText(QRectF(0, y - 10, plot().left() - 6, 20), Qt::AlignVCenter | Qt::AlignRight, sizeText(size));
    };
    drawSize(stream_->index().pictures[current_].summary.format.size, theme().text);
    drawSize(sizes_.back(), theme().mutedText);
    for (const Size size : sizes_)
        drawSize(size, theme().mutedText);
}

void SizeTimeline::drawLayer(QPainter& painter, int layer) const {
    const QColor colour = layered() ? categoryColour(layer) : theme().accent;
    QPolygonF line;
    std::vector<std::pair<QPointF, bool>> dots;
    for (PictureIndex picture = 0; picture < resamples_.size(); ++picture) {
        if (stream_->index().pictures[picture].summary.layer != layers_[layer])
            continue;
        const QPointF place = placeOf(picture);
        // Pictures that look alike and share a pixel are drawn once.
        const auto repeats = [&](const std::pair<QPointF, bool>& dot) {
            return place.x() - dot.first.x() < 1 && place.y() == dot.first.y() && dot.second == resamples_[picture];
        };
        if (std::any_of(dots.end() - std::min<std::ptrdiff_t>(std::ssize(dots), 8), dots.end(), repeats))
            continue;
        line.append(place);
        dots.emplace_back(place, resamples_[picture]);
    }
    painter.setPen(QPen(withAlpha(colour, 150), 1));
    painter.drawPolyline(line);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    for (const auto& [place, resamples] : dots)
        painter.drawEllipse(place, resamples ? 3.8 : 1.7, resamples ? 3.8 : 1.7);
}

QString SizeTimeline::toolTipAt(QPointF pixel) const {
    if (resamples_.empty())
        return {};
    const PictureSummary& picture = stream_->index().pictures[pictureAt(pixel.x())].summary;
    return dotted({sizeText(picture.format.size), pictureText(picture, layered()),
                   resamples_[picture.index] ? "has a resampled reference" : ""});
}

void SizeTimeline::clicked(QPointF pixel) {
    if (!resamples_.empty() && stream_ == session_.stream())
        session_.selectPicture(pictureAt(pixel.x()));
}

} // namespace codeclens::ui::resampling
