#include "ui/panels/syntax_browser.h"

#include "ui/api/text.h"
#include "ui/api/theme.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>
#include <QTreeView>

namespace codeclens::ui {

namespace {

/// The names of elements differ at both ends, so a long one loses its middle.
class ElementNameDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return QStyledItemDelegate::sizeHint(option, index) + QSize(0, 3);
    }

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        option->textElideMode = Qt::ElideMiddle;
    }
};

} // namespace

SyntaxBrowser::SyntaxBrowser(const QString& name, int valueColumnCharacters, std::function<void(SyntaxRow)> onChosen)
    : model_(new SyntaxModel(this)), tree_(new QTreeView), search_(new QLineEdit),
      explanation_(makePlainLabel(name + "Explanation")) {
    search_->setObjectName(name + "Search");
    search_->setClearButtonEnabled(true);
    tree_->setObjectName(name + "Tree");
    tree_->setModel(model_);
    tree_->setUniformRowHeights(true);
    tree_->setItemDelegateForColumn(SyntaxModel::Name, new ElementNameDelegate(this));
    tree_->setIndentation(9);
    tree_->setAllColumnsShowFocus(true);
    tree_->setFont(smallFont());
    QHeaderView* header = tree_->header();
    header->setStretchLastSection(false);
    header->setSectionsMovable(false);
    header->setSectionResizeMode(SyntaxModel::Name, QHeaderView::Stretch);
    header->resizeSection(SyntaxModel::Value, tree_->fontMetrics().horizontalAdvance('0') * valueColumnCharacters);
    header->resizeSection(SyntaxModel::Bits, tree_->fontMetrics().horizontalAdvance("1,000,000") + 8);
    explanation_->setProperty("role", "muted");
    explanation_->setFont(smallFont());
    explanation_->setWordWrap(true);
    explanation_->setAlignment(Qt::AlignTop);
    explanation_->setContentsMargins(3, 0, 3, 0);
    explanation_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    explanation_->setFixedHeight(5 * explanation_->fontMetrics().lineSpacing() + 2);

    QLabel* limit = makePlainLabel(name + "Limit");
    limit->setProperty("role", "problem");
    limit->setWordWrap(true);
    limit->setText(QString("This tree is too long: only its first %1 rows are listed and searched.")
                       .arg(numberText(SyntaxModel::kMostRows)));
    limit->hide();
    connect(model_, &QAbstractItemModel::modelReset, limit, [this, limit] { limit->setVisible(model_->isCutShort()); });

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(search_);
    layout->addWidget(limit);
    layout->addWidget(tree_, 1);
    layout->addWidget(explanation_);

    // Not currentChanged: a tree makes its first row current as soon as it gets the focus.
    connect(tree_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this, chosen = std::move(onChosen)](const QItemSelection& selected) {
                if (following_ || selected.isEmpty())
                    return;
                row_ = model_->rowAt(selected.first().topLeft());
                chosen(row_);
            });
    connect(model_, &QAbstractItemModel::modelReset, this, [this] {
        if (search_->text().trimmed().isEmpty())
            return;
        // Down to the elements, but not their bins.
        const std::function<void(const QModelIndex&)> expand = [&](const QModelIndex& parent) {
            for (int i = 0; i < model_->rowCount(parent); ++i) {
                const QModelIndex child = model_->index(i, 0, parent);
                if (model_->rowAt(child).bin != kNoRecord)
                    return;
                tree_->expand(parent);
                expand(child);
            }
        };
        expand({});
    });
    connect(search_, &QLineEdit::textChanged, this, [this](const QString& text) {
        model_->setSearch(text);
        showRow(row_, otherwise_);
    });
}

void SyntaxBrowser::showRow(SyntaxRow row, const QString& otherwise) {
    const QScopedValueRollback following(following_, true);
    row_ = row;
    otherwise_ = otherwise;
    const QModelIndex index = model_->indexOf(row);
    if (!index.isValid()) {
        tree_->clearSelection();
    } else if (!tree_->selectionModel()->isSelected(index)) {
        for (QModelIndex above = index; above.isValid(); above = above.parent())
            tree_->expand(above);
        // The lowest third does not count, since the row's contents should show too.
        const QRect upperPart(0, 0, tree_->viewport()->width(), tree_->viewport()->height() * 2 / 3);
        const bool wasInView = upperPart.contains(tree_->visualRect(index).center());
        tree_->setCurrentIndex(index);
        if (!wasInView)
            tree_->scrollTo(index, QAbstractItemView::PositionAtCenter);
    }
    updateExplanation();
}

void SyntaxBrowser::showMessage(const QString& message) {
    explanation_->setText(message);
    explanation_->setToolTip(message.isEmpty() ? QString() : plainToolTip(message));
}

void SyntaxBrowser::updateExplanation() {
    if (model_->rowCount({}) == 0 && !search_->text().trimmed().isEmpty())
        showMessage("Nothing here matches the search.");
    else
        showMessage(model_->indexOf(row_).isValid() ? model_->explanation(row_) : otherwise_);
}

} // namespace codeclens::ui
