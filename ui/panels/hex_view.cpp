#include "ui/panels/hex_view.h"

#include "analyzer/input/unit_finder.h"
#include "analyzer/naming.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"
#include "ui/panels/panels.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace codeclens::ui {

namespace {

/// The columns of text before the first byte.
constexpr int kOffsetColumns = 12;

QString selectedElementName(const Session& session) {
    const Selection& selection = session.selection();
    if (selection.header < session.headers().size())
        return toQString(nameOf(session.headers()[selection.header]));
    if (selection.syntax == kNoRecord)
        return {};
    const SyntaxRecord& record = session.picture()->events().syntax[selection.syntax];
    const bool inUnit = session.picture()->events().ctus[selection.ctu].unit == selection.unit;
    if (inUnit && selection.bin != kNoRecord && selection.bits.offset >= record.bitOffset)
        return "A bin of " + toQString(nameOf(record));
    const bool same = selection.bits.offset == record.bitOffset && selection.bits.size == record.bitSpan;
    return inUnit && same ? toQString(nameOf(record)) : QString();
}

QString hexCaption(const Session& session) {
    const Selection& selection = session.selection();
    if (!selection.unit)
        return {};
    const QString name = selectedElementName(session);
    const QString unit = QString("unit %1").arg(*selection.unit);
    if (name.isEmpty() && selection.bits.size == 0)
        return dotted({unit, countText(session.stream()->index().units[*selection.unit].size, "byte")});
    const std::uint64_t start = session.stream()->fileBit(*selection.unit, selection.bits.offset);
    const std::uint64_t lastBit = std::max<std::uint64_t>(selection.bits.size, 1) - 1;
    const std::uint64_t end = session.stream()->fileBit(*selection.unit, selection.bits.offset + lastBit);
    const QString scattered = end == start + lastBit ? "" : "across packets to 0x" + QString::number(end / 8, 16);
    return dotted({name, selection.bits.size == 0 ? "took no bits" : countText(selection.bits.size, "bit"),
                   QString("at byte 0x%1, bit %2").arg(QString::number(start / 8, 16)).arg(start % 8), scattered,
                   unit});
}

} // namespace

HexView::HexView(Session& session) : session_(session) {
    setObjectName("hexView");
    setAccessibleName("Bytes of the file");
    setFont(fixedFont());
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&session, &Session::streamChanged, this, [this] {
        if (!session_.picture())
            cursor_ = 0;
        updateScrollRange();
    });
    connect(&session, &Session::selectionChanged, this, &HexView::followSelection);
}

int HexView::characterWidth() const {
    return fontMetrics().horizontalAdvance('0');
}

int HexView::rowHeight() const {
    return fontMetrics().height() + 3;
}

int HexView::stripHeight() const {
    return 2 * rowHeight() + 10;
}

int HexView::visibleRows() const {
    return std::max(1, (viewport()->height() - stripHeight()) / rowHeight());
}

int HexView::bytesPerRow() const {
    const int fitting = (width() / characterWidth() - kOffsetColumns - 3) / 4;
    return fitting >= 32 ? 32 : (fitting >= 16 ? 16 : 8);
}

std::int64_t HexView::topRow() const {
    return verticalScrollBar()->value() * rowsPerStep_;
}

std::uint64_t HexView::firstByte() const {
    return std::uint64_t(topRow()) * bytesPerRow();
}

QRect HexView::byteBox(std::uint64_t fileOffset) const {
    const auto row = std::clamp<std::int64_t>(std::int64_t(fileOffset / bytesPerRow()) - topRow(), -10'000, 10'000);
    const int column = int(fileOffset % bytesPerRow());
    return {(kOffsetColumns + 3 * column) * characterWidth(), stripHeight() + int(row) * rowHeight(),
            3 * characterWidth(), rowHeight()};
}

QRect HexView::characterBox(std::uint64_t fileOffset) const {
    const int column = kOffsetColumns + 3 * bytesPerRow() + 1 + int(fileOffset % bytesPerRow());
    return {column * characterWidth(), byteBox(fileOffset).y(), characterWidth(), rowHeight()};
}

QRect HexView::stripBox(int bit) const {
    return {(1 + bit + bit / 8) * characterWidth(), rowHeight() + 3, characterWidth(), rowHeight()};
}

int HexView::stripBytes() const {
    return std::max(1, (viewport()->width() / characterWidth() - 1) / 9);
}

std::uint64_t HexView::stripOffset(int byte) const {
    const Selection& selection = session_.selection();
    return session_.stream()->fileBit(selection.unit.value_or(0), selection.bits.offset + 8 * byte) / 8;
}

std::uint8_t HexView::selectedBitsOf(std::uint64_t fileOffset) const {
    const auto place = findUnitByte(*session_.stream(), fileOffset, session_.selection().unit);
    unsigned mask = 0;
    for (unsigned bit = 0; place && place->unit == session_.selection().unit && bit < 8; ++bit)
        mask |= session_.selection().bits.contains(place->byte * 8 + bit) ? 0x80U >> bit : 0;
    return std::uint8_t(mask);
}

void HexView::paintStrip(QPainter& painter) const {
    painter.setFont(smallFont());
    painter.setPen(theme().mutedText);
    painter.drawText(QRect(characterWidth(), 3, width(), rowHeight()), Qt::AlignVCenter, hexCaption(session_));
    painter.setFont(font());
    painter.fillRect(0, stripHeight() - 4, width(), 1, theme().line);
    for (int i = 0; session_.selection().unit && i < stripBytes(); ++i) {
        const std::vector<std::uint8_t> byte = session_.stream()->read(stripOffset(i), 1);
        if (byte.empty())
            return;
        const std::uint8_t mask = selectedBitsOf(stripOffset(i));
        for (int bit = 0; bit < 8; ++bit) {
            const bool selected = (mask << bit & 0x80) != 0;
            if (selected)
                painter.fillRect(stripBox(8 * i + bit), theme().accent);
            painter.setPen(selected ? theme().base : theme().mutedText);
            painter.drawText(stripBox(8 * i + bit), Qt::AlignCenter, (byte[0] << bit & 0x80) != 0 ? "1" : "0");
        }
    }
}

void HexView::paintByte(QPainter& painter, std::uint64_t offset, std::uint8_t value) const {
    const auto place = findUnitByte(*session_.stream(), offset, session_.selection().unit);
    const bool inUnit = place && place->unit == session_.selection().unit;
    const QRect box = byteBox(offset);
    if (inUnit)
        painter.fillRect(box, theme().window);
    const std::uint8_t mask = selectedBitsOf(offset);
    for (int bit = 0; bit < 8; ++bit) {
        if ((mask << bit & 0x80) == 0)
            continue;
        const int left = box.x() + box.width() * bit / 8;
        const int span = box.x() + box.width() * (bit + 1) / 8 - left;
        painter.fillRect(left, box.y(), span, box.height(), theme().highlight);
        painter.fillRect(left, box.bottom() - 1, span, 2, theme().accent);
    }
    if (mask != 0)
        painter.fillRect(characterBox(offset), theme().highlight);
    painter.setPen(inUnit ? theme().text : (place ? theme().mutedText : theme().warning));
    painter.drawText(box, Qt::AlignCenter, QString("%1").arg(value, 2, 16, QChar('0')));
    painter.setPen(theme().mutedText);
    painter.drawText(characterBox(offset), Qt::AlignCenter, QChar(value >= ' ' && value <= '~' ? value : '.'));
    if (offset == cursor_ && hasFocus())
        painter.drawRect(box.adjusted(0, 0, -1, -1));
}

void HexView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(rect(), theme().base);
    if (!session_.stream())
        return;
    paintStrip(painter);
    const std::vector<std::uint8_t> bytes =
        session_.stream()->read(firstByte(), std::size_t(visibleRows() + 1) * bytesPerRow());
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        const std::uint64_t offset = firstByte() + i;
        if (i % bytesPerRow() == 0) {
            painter.setPen(theme().mutedText);
            painter.drawText(QRect(characterWidth(), byteBox(offset).y(), width(), rowHeight()), Qt::AlignVCenter,
                             QString("%1").arg(qulonglong(offset), 8, 16, QChar('0')));
        }
        paintByte(painter, offset, bytes[i]);
    }
}

void HexView::resizeEvent(QResizeEvent* /*event*/) {
    updateScrollRange();
    revealCursor();
}

void HexView::updateScrollRange() {
    const std::uint64_t size = session_.stream() ? session_.stream()->fileSize() : 0;
    const auto rows = std::int64_t((size + bytesPerRow() - 1) / bytesPerRow());
    const std::int64_t hidden = std::max<std::int64_t>(rows - visibleRows(), 0);
    rowsPerStep_ = hidden / INT_MAX + 1;
    verticalScrollBar()->setRange(0, int((hidden + rowsPerStep_ - 1) / rowsPerStep_));
    verticalScrollBar()->setPageStep(int(std::max<std::int64_t>(visibleRows() / rowsPerStep_, 1)));
}

void HexView::followSelection() {
    const Selection& selection = session_.selection();
    if (selection.unit && !choosing_) {
        cursor_ = session_.stream()->fileBit(*selection.unit, selection.bits.offset) / 8;
        revealCursor();
    }
    viewport()->update();
}

void HexView::revealCursor() {
    const auto row = std::int64_t(cursor_ / bytesPerRow());
    if (row < topRow() || row - topRow() >= visibleRows())
        verticalScrollBar()->setValue(int(std::min<std::int64_t>((row - visibleRows() / 4) / rowsPerStep_, INT_MAX)));
}

void HexView::chooseBits(std::uint64_t fileOffset, int firstBit, int bits) {
    const QScopedValueRollback choosing(choosing_, true);
    cursor_ = fileOffset;
    if (const auto place = findUnitByte(*session_.stream(), fileOffset, session_.selection().unit))
        session_.selectBits(place->unit, {place->byte * 8 + firstBit, std::uint64_t(bits)});
    viewport()->update();
}

void HexView::mousePressEvent(QMouseEvent* event) {
    if (!session_.stream() || event->button() != Qt::LeftButton)
        return;
    const Selection& selection = session_.selection();
    for (int bit = 0; selection.unit && bit < 8 * stripBytes(); ++bit) {
        if (stripBox(bit).contains(event->pos())) {
            chooseBits(stripOffset(bit / 8), bit % 8, 1);
            return;
        }
    }
    const std::uint64_t shown = std::uint64_t(visibleRows() + 1) * bytesPerRow();
    for (auto offset = firstByte(); offset < std::min(firstByte() + shown, session_.stream()->fileSize()); ++offset) {
        if (byteBox(offset).contains(event->pos()) || characterBox(offset).contains(event->pos())) {
            chooseBits(offset, 0, 8);
            return;
        }
    }
}

void HexView::keyPressEvent(QKeyEvent* event) {
    const std::map<int, int> steps{
        {Qt::Key_Left, -1}, {Qt::Key_Right, 1}, {Qt::Key_Up, -bytesPerRow()}, {Qt::Key_Down, bytesPerRow()}};
    const auto step = steps.find(event->key());
    if (step == steps.end() || !session_.stream()) {
        QAbstractScrollArea::keyPressEvent(event);
        return;
    }
    const std::int64_t next = std::int64_t(cursor_) + step->second;
    if (next >= 0 && std::uint64_t(next) < session_.stream()->fileSize()) {
        chooseBits(next, 0, 8);
        revealCursor();
    }
}

QWidget* createHexPanel(Session& session) {
    return new HexView(session);
}

} // namespace codeclens::ui
