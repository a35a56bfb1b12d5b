#include "ui/panels/syntax_model.h"

#include "analyzer/lenses/element_values.h"
#include "analyzer/naming.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"

namespace codeclens::ui {

namespace {

/// A model index's id is a record, or a bin with this bit set.
constexpr quintptr kBinId = quintptr{1} << 31;

bool isUnread(const SyntaxRecord& record) {
    return record.origin == SyntaxOrigin::Inferred || record.origin == SyntaxOrigin::Derived;
}

QString probabilityText(std::uint16_t p1) {
    return QString::number(p1 / 32768.0, 'f', 3);
}

QString originText(const SyntaxRecord& record) {
    if (record.origin == SyntaxOrigin::Derived)
        return "Derived from other elements.";
    if (record.origin == SyntaxOrigin::Inferred)
        return "Inferred: " + (record.inference ? toQString(record.inference->sentence) : "absent from the stream.");
    return QString("Read from bit %1 of the unit, %2.")
        .arg(numberText(record.bitOffset), countText(record.bitSpan, "bit"));
}

} // namespace

bool matchesSearch(const SyntaxRecord& record, const QString& text) {
    const auto has = [&](std::string_view words) {
        return QLatin1String(words.data(), qsizetype(words.size())).contains(text, Qt::CaseInsensitive);
    };
    return has(nameOf(record)) || has(record.element->meaning) || has(valueNameOf(record));
}

void SyntaxModel::showHeaders(std::vector<SyntaxRecord> records) {
    beginResetModel();
    headers_ = std::move(records);
    picture_.reset();
    setRange({0, RecordIndex(headers_.size())});
    endResetModel();
}

void SyntaxModel::showCtu(std::shared_ptr<const ShownPicture> picture, RecordIndex ctu) {
    const RecordRange range = picture && ctu != kNoRecord ? picture->events().ctus[ctu].syntax : RecordRange{};
    if (picture_ && picture && picture_->index() == picture->index() && ctu == ctu_ &&
        std::min(range.size(), kMostRows) == range_.size()) {
        picture_ = std::move(picture); // The same records, now with samples: what is expanded stays so.
        return;
    }
    beginResetModel();
    picture_ = std::move(picture);
    ctu_ = ctu;
    setRange(range);
    endResetModel();
}

void SyntaxModel::setSearch(const QString& text) {
    beginResetModel();
    search_ = text.trimmed();
    buildNodes();
    endResetModel();
}

void SyntaxModel::setRange(RecordRange range) {
    cutShort_ = range.size() > kMostRows;
    range_ = {range.begin, cutShort_ ? range.begin + kMostRows : range.end};
    buildNodes();
}

void SyntaxModel::buildNodes() {
    const auto parentOf = [&](RecordIndex i) {
        const RecordIndex parent = records()[range_.begin + i].parent;
        return parent == kNoRecord ? kNoRecord : parent - range_.begin;
    };
    std::vector<bool> kept(range_.size(), search_.isEmpty());
    if (!search_.isEmpty()) {
        for (RecordIndex i = 0; i < range_.size(); ++i) {
            // A structure keeps its contents only where its own name matches.
            const RecordIndex parent = parentOf(i);
            kept[i] =
                matchesSearch(records()[range_.begin + i], search_) ||
                (parent != kNoRecord &&
                 toQString(records()[range_.begin + parent].element->name).contains(search_, Qt::CaseInsensitive));
        }
        for (RecordIndex i = range_.size(); i-- > 0;) {
            if (kept[i] && parentOf(i) != kNoRecord)
                kept[parentOf(i)] = true;
        }
    }
    root_ = {};
    nodes_.assign(range_.size(), {});
    for (RecordIndex i = 0; i < range_.size(); ++i) {
        if (!kept[i])
            continue;
        Node& above = parentOf(i) == kNoRecord ? root_ : nodes_[parentOf(i)];
        nodes_[i].row = int(above.children.size());
        above.children.push_back(range_.begin + i);
    }
}

const std::vector<SyntaxRecord>& SyntaxModel::records() const {
    return picture_ ? picture_->events().syntax : headers_;
}

const SyntaxModel::Node& SyntaxModel::nodeOf(RecordIndex record) const {
    return record == kNoRecord ? root_ : nodes_[record - range_.begin];
}

RecordRange SyntaxModel::binsOf(RecordIndex record) const {
    return picture_ && record != kNoRecord ? picture_->binsOf(record) : RecordRange{};
}

SyntaxRow SyntaxModel::rowAt(const QModelIndex& index) const {
    if (!index.isValid())
        return {};
    if ((index.internalId() & kBinId) == 0)
        return {RecordIndex(index.internalId())};
    const auto bin = RecordIndex(index.internalId() & ~kBinId);
    return {picture_->events().bins[bin].syntax, bin};
}

QModelIndex SyntaxModel::indexOf(SyntaxRow row) const {
    if (!range_.contains(row.record) || nodeOf(row.record).row < 0)
        return {};
    const Node& node = nodeOf(row.record);
    if (row.bin == kNoRecord)
        return createIndex(node.row, 0, row.record);
    return createIndex(int(node.children.size() + row.bin - binsOf(row.record).begin), 0, kBinId | row.bin);
}

QModelIndex SyntaxModel::index(int row, int column, const QModelIndex& parent) const {
    if (!hasIndex(row, column, parent))
        return {};
    const RecordIndex record = rowAt(parent).record;
    const auto& children = nodeOf(record).children;
    if (std::size_t(row) < children.size())
        return createIndex(row, column, children[row]);
    return createIndex(row, column, kBinId | (binsOf(record).begin + row - children.size()));
}

QModelIndex SyntaxModel::parent(const QModelIndex& child) const {
    const SyntaxRow row = rowAt(child);
    if (row.record == kNoRecord)
        return {};
    return indexOf({row.bin != kNoRecord ? row.record : records()[row.record].parent});
}

int SyntaxModel::rowCount(const QModelIndex& parent) const {
    const SyntaxRow row = rowAt(parent);
    if (parent.column() > 0 || row.bin != kNoRecord)
        return 0;
    return int(nodeOf(row.record).children.size() + binsOf(row.record).size());
}

// Without it, expanding all rows would keep a persistent index for each.
Qt::ItemFlags SyntaxModel::flags(const QModelIndex& index) const {
    const bool leaf = index.isValid() && rowCount(index) == 0;
    return QAbstractItemModel::flags(index).setFlag(Qt::ItemNeverHasChildren, leaf);
}

QString SyntaxModel::valueText(RecordIndex record) const {
    const SyntaxRecord& r = records()[record];
    if (r.origin == SyntaxOrigin::Bytes)
        return countText(r.value, "byte");
    if (r.origin != SyntaxOrigin::Structure)
        return QString::number(r.value) + (valueWordsOf(r).empty() ? "" : "  " + toQString(valueWordsOf(r)));
    if (!picture_)
        return {};
    const PictureEvents& events = picture_->events();
    for (const BlockRecord& block : events.ctus[ctu_].blocks.of(events.blocks)) {
        if (block.syntax == record)
            return sizeText(block.area.size()) + ' ' + (block.skip ? "skip" : toQString(nameOf(block.mode)));
    }
    for (const SplitRecord& split : events.ctus[ctu_].splits.of(events.splits)) {
        if (split.syntax == record)
            return sizeText(split.area.size()) +
                   (split.chosen == SplitMode::None ? "" : ' ' + toQString(nameOf(split.chosen))) +
                   (split.chroma ? " chroma" : "");
    }
    return {};
}

QString SyntaxModel::recordText(RecordIndex record, int column) const {
    const SyntaxRecord& r = records()[record];
    if (column == Name)
        return toQString(nameOf(r));
    if (column == Value)
        return valueText(record);
    if (isUnread(r))
        return r.origin == SyntaxOrigin::Inferred ? "inferred" : "derived";
    return bitsText(r.bits);
}

QString SyntaxModel::binText(const BinRecord& bin, int column) const {
    const bool contextCoded = bin.coding == BinCoding::Context;
    if (column == Name)
        return contextCoded ? QString("bin, context %1").arg(picture_->codec().contexts[bin.context].increment)
                            : "bin, " + toQString(nameOf(bin.coding));
    if (column == Value)
        return QString::number(bin.value) + (contextCoded ? "  P(1) " + probabilityText(bin.p1) : "");
    return bitsText(bin.bits());
}

QString SyntaxModel::explanation(SyntaxRow row) const {
    if (!range_.contains(row.record))
        return {};
    const SyntaxRecord& record = records()[row.record];
    if (row.bin != kNoRecord) {
        const BinRecord& bin = picture_->events().bins[row.bin];
        const QString coding =
            bin.coding == BinCoding::Context
                ? QString("in context %1, which gave a 1 the probability %2")
                      .arg(toQString(nameOf(picture_->codec().contexts[bin.context])), probabilityText(bin.p1))
                : "as a " + toQString(nameOf(bin.coding)) + " bin";
        return QString("A %1, coded %2.\nIt took %3 of the range of %4, and so cost %5 bits.")
            .arg(QString::number(bin.value), coding, QString::number(bin.chosenRange), QString::number(bin.range),
                 bitsText(bin.bits()));
    }
    const QString value = valueText(row.record);
    const QString separator = record.origin == SyntaxOrigin::Structure ? "  " : " = ";
    QStringList lines{toQString(nameOf(record)) + (value.isEmpty() ? "" : separator + value),
                      toQString(explain(*record.element)), originText(record)};
    lines.removeAll(QString());
    return lines.join('\n');
}

QVariant SyntaxModel::data(const QModelIndex& index, int role) const {
    const SyntaxRow row = rowAt(index);
    if (row.record == kNoRecord)
        return {};
    const SyntaxRecord& record = records()[row.record];
    switch (role) {
    case Qt::DisplayRole:
        return row.bin == kNoRecord ? recordText(row.record, index.column())
                                    : binText(picture_->events().bins[row.bin], index.column());
    case Qt::ToolTipRole:
        return plainToolTip(explanation(row));
    case Qt::TextAlignmentRole:
        return int(Qt::AlignVCenter | (index.column() == Bits ? Qt::AlignRight : Qt::AlignLeft));
    case Qt::ForegroundRole:
        if (isUnread(record) || row.bin != kNoRecord)
            return theme().mutedText;
        return record.origin == SyntaxOrigin::Structure && index.column() == Name ? theme().accent : theme().text;
    case Qt::FontRole: {
        QFont font;
        font.setItalic(true);
        return isUnread(record) ? font : QVariant();
    }
    default:
        return {};
    }
}

QVariant SyntaxModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const {
    constexpr std::array kTitles{"Element", "Value", "Bits"};
    if (role == Qt::TextAlignmentRole)
        return int(Qt::AlignVCenter | (section == Bits ? Qt::AlignRight : Qt::AlignLeft));
    return role == Qt::DisplayRole ? QString(kTitles[section]) : QVariant();
}

} // namespace codeclens::ui
