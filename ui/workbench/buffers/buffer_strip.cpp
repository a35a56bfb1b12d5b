#include "ui/workbench/buffers/buffer_strip.h"

#include "ui/api/text.h"
#include "ui/api/theme.h"

namespace codeclens::ui {

namespace {

constexpr double kStripCaptionWidth = 42;
constexpr double kStripGap = 3;
constexpr double kWidestBox = 76;

double stripLineHeight() {
    return QFontMetrics(smallFont()).height();
}

/// The line for a reference list, below the boxes.
QRectF listLine(const QRectF& box, int list) {
    return {box.left(), box.bottom() + 1 + list * stripLineHeight(), box.width(), stripLineHeight()};
}

void drawFitted(QPainter& painter, const QRectF& room, const QString& text) {
    painter.drawText(room, Qt::AlignCenter, painter.fontMetrics().elidedText(text, Qt::ElideLeft, int(room.width())));
}

} // namespace

QString kindText(BufferRow::Kind kind) {
    constexpr std::array kTexts{"current",   "short-term",  "long-term", "for output",
                                "generated", "other layer", "missing"};
    return kTexts[std::size_t(kind)];
}

QColor kindColour(BufferRow::Kind kind) {
    const std::array byKind{theme().selection, colours::kSky,   colours::kPurple, theme().mutedText,
                            theme().warning,   colours::kGreen, theme().error};
    return byKind[std::size_t(kind)];
}

QString indicesText(const std::vector<int>& indices) {
    QStringList parts;
    for (const int index : indices)
        parts << QString::number(index);
    return parts.join(", ");
}

BufferStrip::BufferStrip(std::function<void(const BufferRow&)> onChosen)
    : Drawing("bufferStrip"), onChosen_(std::move(onChosen)) {
    setAccessibleName("Decoded picture buffer");
    setFixedHeight(int(4 * stripLineHeight() + 3 * kStripGap));
}

void BufferStrip::setRows(std::vector<BufferRow> rows, int capacity) {
    constexpr std::ptrdiff_t kMostFreeBoxes = 16; // A damaged stream can claim any capacity.
    rows_ = std::move(rows);
    freeBoxes_ = std::size_t(
        std::clamp<std::ptrdiff_t>(capacity - std::ranges::count_if(rows_, &BufferRow::takesRoom), 0, kMostFreeBoxes));
    update();
}

QRectF BufferStrip::boxOf(std::size_t row) const {
    // Free boxes get a quarter of the width, which leaves the others room for words.
    constexpr double kFreeShare = 0.25;
    const double shares = double(rows_.size()) + kFreeShare * double(freeBoxes_);
    const double pitch = std::min(kWidestBox, (width() - kStripCaptionWidth) / std::max(shares, 1.0));
    const double before = double(std::min(row, rows_.size())) + kFreeShare * double(row - std::min(row, rows_.size()));
    return {std::round(kStripCaptionWidth + before * pitch), kStripGap,
            std::round(pitch * (row < rows_.size() ? 1 : kFreeShare)) - kStripGap, 2 * stripLineHeight() + kStripGap};
}

void BufferStrip::drawRow(QPainter& painter, const BufferRow& row, const QRectF& box) const {
    const QColor colour = kindColour(row.kind);
    painter.setPen(QPen(colour, 1, row.takesRoom() ? Qt::SolidLine : Qt::DashLine));
    painter.setBrush(withAlpha(colour, row.takesRoom() ? 60 : 0));
    painter.drawRect(box);
    if (row.waiting)
        painter.fillRect(QRectF(box.right() - 7, box.top() + 3, 5, 5), theme().text);
    painter.setPen(theme().text);
    const QRectF upper(box.left(), box.top() + 1, box.width(), stripLineHeight());
    const QString kind = kindText(row.kind);
    const bool roomForKind = painter.fontMetrics().horizontalAdvance(kind) < box.width();
    drawFitted(painter, roomForKind ? upper : box, QString::number(row.poc));
    for (int list = 0; list < 2; ++list)
        drawFitted(painter, listLine(box, list), indicesText(row.listIndices[list]));
    if (roomForKind)
        painter.drawText(upper.translated(0, stripLineHeight()), Qt::AlignCenter, kind);
}

void BufferStrip::draw(QPainter& painter) {
    const QRectF captions(kStripGap, kStripGap, kStripCaptionWidth, boxOf(0).height());
    painter.setPen(theme().mutedText);
    painter.drawText(captions, Qt::AlignVCenter, "POC");
    for (int list = 0; list < 2; ++list)
        painter.drawText(listLine(captions, list), Qt::AlignVCenter, QString("List %1").arg(list));
    for (std::size_t i = 0; i < rows_.size(); ++i)
        drawRow(painter, rows_[i], boxOf(i));
    painter.setPen(QPen(theme().mutedText, 1, Qt::DotLine));
    painter.setBrush(Qt::NoBrush);
    for (std::size_t i = 0; i < freeBoxes_; ++i)
        painter.drawRect(boxOf(rows_.size() + i));
}

const BufferRow* BufferStrip::rowAt(QPointF pixel) const {
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        if (const QRectF box = boxOf(i); pixel.x() >= box.left() && pixel.x() <= box.right())
            return &rows_[i];
    }
    return nullptr;
}

QString BufferStrip::toolTipAt(QPointF pixel) const {
    const BufferRow* row = rowAt(pixel);
    if (!row)
        return "The decoded picture buffer. A dot marks a picture that waits for output; dotted boxes are free.";
    return dotted({row->picture != kAbsentPicture ? QString("Picture %1").arg(row->picture) : QString(),
                   QString("POC %1").arg(row->poc), kindText(row->kind), row->waiting ? "waits for output" : ""});
}

void BufferStrip::clicked(QPointF pixel) {
    if (const BufferRow* row = rowAt(pixel))
        onChosen_(BufferRow(*row)); // A copy, since the choice can replace the rows.
}

} // namespace codeclens::ui
