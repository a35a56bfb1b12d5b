#include "ui/timeline/timeline.h"

#include "analyzer/naming.h"
#include "ui/api/diagnostic_log.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"
#include "ui/picture/damage.h"
#include "ui/picture/picture_text.h"

#include <QHelpEvent>
#include <QPainterPath>
#include <QScrollBar>
#include <QToolTip>

#include <numeric>
#include <set>

namespace codeclens::ui {

namespace {

constexpr double kUsualPitch = 16;
constexpr double kWidestPitch = 64;
constexpr int kArrowBand = 24;
constexpr int kLeastHeight = 84;
constexpr int kHeightPerExtraLane = 16;
constexpr int kMostExtraLanes = 5;

/// By PictureType.
constexpr std::array kPictureTypeColours{colours::kOrange, colours::kGreen, colours::kSky};

QColor timelineColour(TimelineColour colouring, int category) {
    return colouring == TimelineColour::Type ? kPictureTypeColours[category] : categoryColour(category);
}

} // namespace

Timeline::Timeline(std::function<void(PictureIndex)> onChosen) : onChosen_(std::move(onChosen)) {
    setObjectName("timeline");
    setAccessibleName("Timeline");
    setFont(smallFont());
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumHeight(kLeastHeight);
    wantedPitch_ = kUsualPitch;
}

void Timeline::setPictures(const StreamIndex& index, const DiagnosticLog& diagnostics) {
    index_ = &index;
    diagnostics_ = &diagnostics;
    damagedAncestors_.clear();
    mostBytes_ = 1;
    std::set<int> layers;
    for (const PictureEntry& picture : index.pictures) {
        mostBytes_ = std::max(mostBytes_, picture.bytes);
        layers.insert(picture.summary.layer);
    }
    layers_.assign(layers.rbegin(), layers.rend());
    const int extraLanes = std::clamp(int(layers_.size()) - 1, 0, kMostExtraLanes);
    setMinimumHeight(kLeastHeight + extraLanes * kHeightPerExtraLane);
    setViewportMargins(extraLanes > 0 ? fontMetrics().horizontalAdvance("Layer 00") + 10 : 0, 0, 0, 0);
    update();
    arrange();
    setPitch(wantedPitch_);
}

void Timeline::rewind() {
    current_.reset();
    setPitch(kUsualPitch);
    horizontalScrollBar()->setValue(0);
}

void Timeline::followDiagnostics() {
    if (index_)
        damagedAncestors_ = damagedAncestors(*index_, *diagnostics_);
    viewport()->update();
}

std::optional<PictureIndex> Timeline::damagedAncestorOf(PictureIndex picture) const {
    return picture < damagedAncestors_.size() ? damagedAncestors_[picture] : std::nullopt;
}

void Timeline::arrange() {
    if (!index_)
        return;
    const auto& pictures = index_->pictures;
    pictureAtPlace_.resize(pictures.size());
    std::iota(pictureAtPlace_.begin(), pictureAtPlace_.end(), 0);
    if (order_ == TimelineOrder::Output) {
        // A picture that is not output goes before the next one in decode order that is.
        std::vector<std::uint32_t> rank(pictures.size());
        auto next = std::uint32_t(pictures.size());
        for (std::size_t i = pictures.size(); i-- > 0;)
            rank[i] = next = pictures[i].outputIndex.value_or(next);
        std::stable_sort(pictureAtPlace_.begin(), pictureAtPlace_.end(),
                         [&](PictureIndex a, PictureIndex b) { return rank[a] < rank[b]; });
    }
    placeOfPicture_.resize(pictures.size());
    for (std::uint32_t place = 0; place < pictures.size(); ++place)
        placeOfPicture_[pictureAtPlace_[place]] = place;
}

void Timeline::setCurrent(std::optional<PictureIndex> picture) {
    if (std::exchange(current_, picture) != picture)
        revealCurrent();
}

void Timeline::setOrder(TimelineOrder order) {
    order_ = order;
    arrange();
    revealCurrent();
}

void Timeline::setColouring(TimelineColour colouring) {
    colouring_ = colouring;
    viewport()->update();
}

void Timeline::setPitch(double pitch) {
    const auto count = double(std::max<std::size_t>(pictureAtPlace_.size(), 1));
    wantedPitch_ = pitch;
    pitch_ = std::min(std::max(pitch, viewport()->width() / count), kWidestPitch);
    // The scroll bar counts pictures, so that no length overflows it.
    const int fitting = int(viewport()->width() / pitch_ + 0.01);
    horizontalScrollBar()->setRange(0, std::max(0, int(count) - fitting));
    horizontalScrollBar()->setPageStep(fitting);
    viewport()->update();
}

void Timeline::revealCurrent() {
    if (current_ && (columnOf(*current_).left() < 0 || columnOf(*current_).right() > viewport()->width()))
        horizontalScrollBar()->setValue(int(placeOfPicture_[*current_]) - horizontalScrollBar()->pageStep() / 2);
    viewport()->update();
}

std::optional<PictureIndex> Timeline::pictureAfter(std::int64_t places) const {
    if (!current_)
        return std::nullopt;
    return pictureAtPlace_[std::clamp<std::int64_t>(placeOfPicture_[*current_] + places, 0,
                                                    std::ssize(pictureAtPlace_) - 1)];
}

QRectF Timeline::columnOf(PictureIndex picture) const {
    return {(double(placeOfPicture_[picture]) - horizontalScrollBar()->value()) * pitch_, 0, pitch_,
            double(viewport()->height())};
}

std::optional<PictureIndex> Timeline::pictureAt(double x) const {
    const double place = horizontalScrollBar()->value() + x / pitch_;
    if (place < 0 || place >= double(pictureAtPlace_.size()))
        return std::nullopt;
    return pictureAtPlace_[std::size_t(place)];
}

std::pair<std::size_t, std::size_t> Timeline::visiblePlaces() const {
    const std::size_t first = horizontalScrollBar()->value();
    return {first, std::min(pictureAtPlace_.size(), first + std::size_t(viewport()->width() / pitch_) + 1)};
}

int Timeline::categoryOf(const PictureSummary& picture) const {
    if (colouring_ == TimelineColour::Type)
        return int(picture.type);
    return colouring_ == TimelineColour::Layer ? picture.layer : picture.temporalId;
}

Legend Timeline::legend() const {
    std::set<int> categories;
    for (const PictureIndex picture : pictureAtPlace_)
        categories.insert(categoryOf(index_->pictures[picture].summary));
    Legend entries;
    for (const int category : categories)
        entries.push_back({LegendEntry::Mark::Patch, timelineColour(colouring_, category),
                           colouring_ == TimelineColour::Type ? toQString(nameOf(PictureType(category)))
                                                              : QString::number(category)});
    return entries;
}

QRect Timeline::barsArea() const {
    return viewport()->rect().adjusted(0, kArrowBand, 0, -fontMetrics().height() - 2);
}

QRect Timeline::laneOf(int layer) const {
    const QRect area = barsArea();
    const auto lanes = int(layers_.size());
    const auto lane = int(std::find(layers_.begin(), layers_.end(), layer) - layers_.begin());
    const int top = area.top() + area.height() * lane / lanes + (lane > 0 ? 2 : 0);
    return {area.left(), top, area.width(), area.top() + area.height() * (lane + 1) / lanes - top};
}

void Timeline::paintBars(QPainter& painter, int layer) const {
    const QRect area = laneOf(layer);
    const auto [first, last] = visiblePlaces();
    if (layers_.size() > 1)
        painter.fillRect(area.left(), area.bottom(), area.width(), 1, theme().line);
    // Pictures that share a column of pixels show as the largest of them, with the gravest of their diagnostics.
    for (std::size_t place = first; place < last;) {
        const int left = int(double(place - first) * pitch_);
        const PictureEntry* largest = nullptr;
        std::optional<Severity> gravest;
        bool tainted = false;
        do {
            const PictureEntry& picture = index_->pictures[pictureAtPlace_[place]];
            if (picture.summary.layer != layer)
                continue;
            largest = !largest || picture.bytes > largest->bytes ? &picture : largest;
            tainted = tainted || damagedAncestorOf(pictureAtPlace_[place]);
            if (const Diagnostic* worst = diagnostics_->worstOf(pictureAtPlace_[place]))
                gravest = std::max(gravest.value_or(worst->severity), worst->severity);
        } while (++place < last && int(double(place - first) * pitch_) == left);
        if (!largest)
            continue;
        const int gap = pitch_ >= 4 ? int(1 + pitch_ / 8) : 0;
        const int width = std::max(1, int(double(place - first) * pitch_) - left - gap);
        // By the square root, or intra pictures would flatten all others.
        const int height = std::max(2, int(area.height() * std::sqrt(double(largest->bytes) / double(mostBytes_))));
        const QRect bar(left + gap / 2, area.bottom() + 1 - height, width, height);
        const QColor colour = timelineColour(colouring_, categoryOf(largest->summary));
        painter.fillRect(bar, withAlpha(colour, largest->outputIndex ? 255 : 110));
        if (tainted)
            painter.fillRect(left, area.top() + 5, width + gap, 3, theme().error);
        if (!gravest)
            continue;
        const QRect badge(bar.center().x() - 4, area.top(), 10, 13);
        painter.fillRect(badge.adjusted(-1, -1, 1, 1), theme().base);
        painter.fillRect(badge, gravest == Severity::Warning ? theme().warning : theme().error);
        painter.setPen(theme().base);
        painter.drawText(badge, Qt::AlignCenter, gravest == Severity::Warning ? "?" : "!");
    }
}

/// In the margin left of the viewport, so that they stay while it scrolls.
void Timeline::paintLaneNames() {
    QPainter painter(this);
    const QRect margin(frameWidth(), viewport()->y(), viewportMargins().left(), viewport()->height());
    painter.fillRect(margin, theme().base);
    painter.setPen(theme().mutedText);
    int free = 0;
    for (const int layer : layers_) {
        const int baseline = margin.y() + laneOf(layer).bottom() - 1;
        if (baseline - fontMetrics().ascent() < free)
            continue;
        painter.drawText(margin.x() + 4, baseline, QString("Layer %1").arg(layer));
        free = baseline;
    }
}

bool Timeline::event(QEvent* event) {
    const bool handled = QAbstractScrollArea::event(event);
    if (event->type() == QEvent::Paint && layers_.size() > 1)
        paintLaneNames();
    return handled;
}

void Timeline::paintLabels(QPainter& painter) const {
    const auto [first, last] = visiblePlaces();
    const int room = fontMetrics().horizontalAdvance(QString::number(last)) + 12;
    std::size_t step = 1;
    for (int i = 0; double(step) * pitch_ < room; ++i)
        step = i % 3 == 1 ? step * 5 / 2 : step * 2; // 1, 2, 5, 10, ...
    painter.setPen(theme().mutedText);
    for (std::size_t place = (first + step - 1) / step * step; place < last; place += step) {
        const PictureIndex picture = pictureAtPlace_[place];
        const QString text = order_ == TimelineOrder::Decode ? QString::number(picture)
                                                             : QString::number(index_->pictures[picture].summary.poc);
        const double width = fontMetrics().horizontalAdvance(text);
        const double left = std::max(0.0, columnOf(picture).center().x() - width / 2);
        painter.drawText(QPointF(left, viewport()->height() - fontMetrics().descent() - 1), text);
    }
}

void Timeline::paintArrow(QPainter& painter, PictureIndex from, PictureIndex to, const QColor& colour) const {
    const double reach = 2.0 * viewport()->width();
    const auto footOf = [&](PictureIndex picture) {
        return QPointF(std::clamp(columnOf(picture).center().x(), -reach, reach), kArrowBand - 2);
    };
    const QPointF start = footOf(from);
    const QPointF tip = footOf(to);
    const QPointF rise(0, -std::min(7 + 1.1 * std::sqrt(std::abs(tip.x() - start.x())), 1.15 * kArrowBand));
    const QPointF neck = tip - QPointF(0, 4);
    QPainterPath path(start);
    path.cubicTo(start + rise, tip + rise, neck);
    const bool interLayer = index_->pictures[from].summary.layer != index_->pictures[to].summary.layer;
    painter.strokePath(path, QPen(colour, 1.2, interLayer ? Qt::DotLine : Qt::SolidLine));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({tip + QPointF(0, 1), neck + QPointF(-3, -1), neck + QPointF(3, -1)}));
}

void Timeline::paintArrows(QPainter& painter) const {
    if (!current_ || pitch_ < 2)
        return;
    painter.setRenderHint(QPainter::Antialiasing);
    const auto [first, last] = visiblePlaces();
    for (std::size_t place = first; place < last; ++place) {
        const auto& references = index_->pictures[pictureAtPlace_[place]].summary.references;
        if (std::find(references.begin(), references.end(), *current_) != references.end())
            paintArrow(painter, pictureAtPlace_[place], *current_, withAlpha(theme().mutedText, 90));
    }
    for (const PictureIndex reference : index_->pictures[*current_].summary.references)
        paintArrow(painter, *current_, reference, theme().selection);
}

void Timeline::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(rect(), theme().base);
    if (pictureAtPlace_.empty())
        return;
    const double grow = std::max(0.0, 3 - pitch_) / 2;
    const QRectF current = current_ ? columnOf(*current_).adjusted(-grow, 0, grow, 0) : QRectF();
    painter.fillRect(current, theme().highlight);
    for (const int layer : layers_)
        paintBars(painter, layer);
    painter.fillRect(QRectF(current.x(), barsArea().bottom() + 1, current.width(), 2), theme().selection);
    paintLabels(painter);
    paintArrows(painter);
}

void Timeline::resizeEvent(QResizeEvent* /*event*/) {
    setPitch(wantedPitch_);
    update(); // The lanes' names follow the viewport's height.
}

void Timeline::mousePressEvent(QMouseEvent* event) {
    if (const auto picture = pictureAt(event->position().x()); picture && event->button() == Qt::LeftButton)
        onChosen_(*picture);
}

void Timeline::mouseMoveEvent(QMouseEvent* event) {
    const auto picture = pictureAt(std::clamp(event->position().x(), 0.0, viewport()->width() - pitch_));
    if (picture && picture != current_ && event->buttons().testFlag(Qt::LeftButton))
        onChosen_(*picture);
}

void Timeline::wheelEvent(QWheelEvent* event) {
    QScrollBar* bar = horizontalScrollBar();
    const QPoint angle = event->angleDelta();
    if (std::abs(angle.x()) > std::abs(angle.y()) || event->modifiers().testFlag(Qt::ShiftModifier)) {
        const double pictures = unscrolled_ + (angle.x() + angle.y()) / pitch_;
        unscrolled_ = pictures - qRound(pictures);
        bar->setValue(bar->value() - qRound(pictures));
        return;
    }
    const double x = event->position().x();
    const double place = bar->value() + x / pitch_;
    setPitch(pitch_ * std::exp2(angle.y() / 120.0));
    bar->setValue(qRound(place - x / pitch_));
}

void Timeline::keyPressEvent(QKeyEvent* event) {
    event->ignore(); // The window steps through the pictures, which is more use than scrolling.
}

bool Timeline::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QString text;
    if (const auto picture = pictureAt(help->pos().x())) {
        const Diagnostic* worst = diagnostics_->worstOf(*picture);
        const std::optional<PictureIndex> ancestor = damagedAncestorOf(*picture);
        text = plainToolTip(captionText(index_->pictures[*picture]) + (worst ? '\n' + toQString(worst->message) : "") +
                            (ancestor ? QString("\nIt depends on picture %1, which is damaged.").arg(*ancestor) : ""));
    }
    QToolTip::showText(help->globalPos(), text, this);
    return true;
}

} // namespace codeclens::ui
