#include "ui/workbench/search/element_ranking.h"

#include "ui/api/text.h"
#include "ui/api/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLinearGradient>

namespace codeclens::ui {

namespace {

enum ElementColumn : std::uint8_t { NameColumn, CountColumn, MostColumn, BitsColumn };

/// Fills a share of a cell from the left.
QBrush barBrush(double share) {
    constexpr double kEdge = 0.001;
    const double end = std::clamp(share, kEdge, 1 - kEdge);
    QLinearGradient gradient(0, 0, 1, 0);
    gradient.setCoordinateMode(QGradient::ObjectMode);
    gradient.setStops({{end, withAlpha(colours::kOrange, 80)}, {end + kEdge, Qt::transparent}});
    return gradient;
}

} // namespace

ElementRanking::ElementRanking(Session& session)
    : session_(session), heading_(makePlainLabel("elementHeading")),
      table_(new TableView(
          {{"element"}, {"count", 5, Qt::AlignRight}, {"most", 5, Qt::AlignRight}, {"bits", 5, Qt::AlignRight}},
          [this](int row, int column, int role) { return cell(row, column, role); },
          [this](int row) {
              if (picture_ == session_.picture())
                  session_.selectSyntax(costs_[row].costliest);
          })) {
    heading_->setProperty("role", "heading");
    table_->setObjectName("elementTable");
    table_->setAccessibleName("Elements of the block");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(heading_);
    layout->addWidget(table_);
}

void ElementRanking::followSelection() {
    const Selection& selection = session_.selection();
    if (picture_ != session_.picture() || block_ != selection.block) {
        picture_ = session_.picture();
        block_ = picture_ ? selection.block : kNoRecord;
        costs_ = block_ == kNoRecord ? std::vector<ElementCost>() : elementCosts(picture_->events(), block_);
        table_->setRowCount(costs_.size());
    }
    heading_->setText(headingText());
    const auto selected = std::ranges::find_if(costs_, [&](const ElementCost& cost) {
        return selection.syntax != kNoRecord &&
               cost.element->name == picture_->events().syntax[selection.syntax].element->name;
    });
    table_->showRow(selected == costs_.end() ? -1 : int(selected - costs_.begin()));
}

QString ElementRanking::headingText() const {
    if (block_ == kNoRecord)
        return "Select a block to see its costs";
    if (!picture_->hasBins())
        return "Pause to see the block's costs";
    const BlockRecord& block = picture_->events().blocks[block_];
    return QString("The %1 bits of %2").arg(bitsText(block.bits), areaText(block.area));
}

QVariant ElementRanking::cell(int row, int column, int role) const {
    const ElementCost& cost = costs_[row];
    const double most = picture_->events().syntax[cost.costliest].bits;
    if (role == Qt::ToolTipRole)
        return plainToolTip(QString("%1\n%2\nRead %3 for %4 bits in all. A click selects the costliest, of %5 bits.")
                                .arg(toQString(cost.element->name), toQString(cost.element->meaning),
                                     countText(cost.count, "time"), bitsText(cost.bits), bitsText(most)));
    if (role == Qt::BackgroundRole && column == NameColumn && costs_.front().bits > 0)
        return barBrush(cost.bits / costs_.front().bits);
    if (role != Qt::DisplayRole && role != Qt::EditRole)
        return {};
    if (column == NameColumn)
        return toQString(cost.element->name);
    if (column == CountColumn)
        return cost.count;
    const double bits = column == MostColumn ? most : cost.bits;
    return role == Qt::EditRole ? QVariant(bits) : bitsText(bits);
}

} // namespace codeclens::ui
