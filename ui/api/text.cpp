#include "ui/api/text.h"

#include <QLabel>
#include <QLocale>
#include <QPainter>

#include <bit>
#include <cmath>

namespace codeclens::ui {

QString toQString(std::string_view text) {
    return QString::fromUtf8(text.data(), qsizetype(text.size()));
}

// A byte of a name that is no UTF-8 is kept as a lone surrogate, so that the text leads back to the same file.
constexpr char16_t kStrayBytes = 0xDC00;

QString pathText(const std::filesystem::path& path) {
    QString text;
    for (std::string_view rest = path.native(); !rest.empty();) {
        const std::string_view character = rest.substr(0, std::max(std::countl_one(std::uint8_t(rest[0])), 1));
        const QString decoded = toQString(character);
        const bool sound = decoded.toStdString() == character;
        text += sound ? decoded : QString(QChar(kStrayBytes + std::uint8_t(rest[0])));
        rest.remove_prefix(sound ? character.size() : 1);
    }
    return text;
}

std::filesystem::path toPath(const QString& text) {
    std::string bytes;
    for (qsizetype i = 0; i < text.size();) {
        const qsizetype length = text[i].isHighSurrogate() ? 2 : 1;
        bytes += text[i].isLowSurrogate() ? std::string(1, char(text[i].cell())) : text.mid(i, length).toStdString();
        i += length;
    }
    return bytes;
}

QString numberText(std::uint64_t number) {
    static const QLocale english(QLocale::English);
    return english.toString(qulonglong(number));
}

QString countText(std::uint64_t count, const QString& noun) {
    return numberText(count) + ' ' + noun + (count == 1 ? "" : "s");
}

QString bitsText(double bits) {
    if (bits >= 1000 || bits == std::floor(bits))
        return numberText(std::llround(bits));
    return QString::number(bits, 'f', bits < 10 ? 2 : 1);
}

QString bytesText(std::uint64_t bytes) {
    if (bytes < 10'000)
        return countText(bytes, "byte");
    return QLocale(QLocale::English).formattedDataSize(qint64(bytes), 1, QLocale::DataSizeSIFormat);
}

QString sizeText(Size size) {
    return QString("%1×%2").arg(size.w).arg(size.h);
}

QString areaText(const Rect& area) {
    return sizeText(area.size()) + QString(" at %1, %2").arg(area.x).arg(area.y);
}

QString titleText(std::string_view name) {
    constexpr std::size_t kLongestAcronym = 5;
    const QString text = toQString(name);
    return name.size() <= kLongestAcronym ? text.toUpper() : text.left(1).toUpper() + text.mid(1);
}

QString vectorText(Point vector, int unitsPerSample) {
    const auto samples = [&](int units) { return QString::number(double(units) / unitsPerSample, 'g', 10); };
    return '(' + samples(vector.x) + ", " + samples(vector.y) + ')';
}

QString dotted(const QStringList& parts) {
    QStringList present = parts;
    present.removeAll(QString());
    return present.join(" · ");
}

QString plainToolTip(const QString& text) {
    constexpr int kLongLine = 70;
    if (text.isEmpty())
        return {};
    const QStringList lines = text.split('\n');
    const bool wrap =
        std::any_of(lines.begin(), lines.end(), [](const QString& line) { return line.size() > kLongLine; });
    return QString("<p style='white-space:%1'>%2</p>").arg(wrap ? "pre-wrap" : "pre", text.toHtmlEscaped());
}

QString plainMenuText(QString text) {
    return text.replace('&', "&&").replace('\t', ' ').replace('\n', ' ');
}

namespace {

/// Ends in an ellipsis where a single line does not fit.
class ElidingLabel : public QLabel {
protected:
    void paintEvent(QPaintEvent* event) override {
        const QRect room = contentsRect().adjusted(margin(), margin(), -margin(), -margin());
        if (wordWrap() || text().contains('\n') || fontMetrics().horizontalAdvance(text()) <= room.width()) {
            QLabel::paintEvent(event);
            return;
        }
        QPainter(this).drawText(room, int(alignment()), fontMetrics().elidedText(text(), Qt::ElideRight, room.width()));
    }
};

} // namespace

QLabel* makePlainLabel(const QString& objectName) {
    auto* label = new ElidingLabel;
    label->setObjectName(objectName);
    label->setTextFormat(Qt::PlainText);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    return label;
}

} // namespace codeclens::ui
