#pragma once

#include "ui/api/shown_picture.h"

#include <QAbstractItemModel>

namespace codeclens::ui {

/// A row of a syntax tree: a record, or one of its bins.
struct SyntaxRow {
    RecordIndex record = kNoRecord;
    RecordIndex bin = kNoRecord;

    friend bool operator==(SyntaxRow, SyntaxRow) = default;
};

/// Whether a search for `text` finds the record, by its name, its meaning or the name of its value.
bool matchesSearch(const SyntaxRecord& record, const QString& text);

/// A header's or a CTU's syntax as a tree. It holds indices only; text is made when a row is painted.
class SyntaxModel : public QAbstractItemModel {
public:
    enum Column : std::uint8_t { Name, Value, Bits, ColumnCount };

    /// Bins aside. The densest CTU of a real stream has half as many, and Qt takes seconds to lay out more.
    static constexpr RecordIndex kMostRows = 500'000;

    using QAbstractItemModel::QAbstractItemModel;

    void showHeaders(std::vector<SyntaxRecord> records);
    /// Shows nothing for kNoRecord.
    void showCtu(std::shared_ptr<const ShownPicture> picture, RecordIndex ctu);
    /// Keeps the rows that match, with what is above and below them.
    void setSearch(const QString& text);

    /// Whether there are more than kMostRows, of which it shows the first.
    [[nodiscard]] bool isCutShort() const { return cutShort_; }
    [[nodiscard]] SyntaxRow rowAt(const QModelIndex& index) const;
    [[nodiscard]] QModelIndex indexOf(SyntaxRow row) const;
    /// What the row means, and where its value came from.
    [[nodiscard]] QString explanation(SyntaxRow row) const;

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex& child) const override;
    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return ColumnCount; }
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Node {
        std::vector<RecordIndex> children;
        int row = -1; ///< Among its siblings; negative where the search hides it.
    };

    [[nodiscard]] const std::vector<SyntaxRecord>& records() const;
    [[nodiscard]] const Node& nodeOf(RecordIndex record) const;
    [[nodiscard]] RecordRange binsOf(RecordIndex record) const;
    [[nodiscard]] QString valueText(RecordIndex record) const;
    [[nodiscard]] QString recordText(RecordIndex record, int column) const;
    [[nodiscard]] QString binText(const BinRecord& bin, int column) const;
    void setRange(RecordRange range);
    void buildNodes();

    std::vector<SyntaxRecord> headers_;
    std::shared_ptr<const ShownPicture> picture_; ///< Null for headers.
    RecordIndex ctu_ = kNoRecord;
    RecordRange range_;
    bool cutShort_ = false;
    QString search_;
    Node root_;
    std::vector<Node> nodes_;
};

} // namespace codeclens::ui
