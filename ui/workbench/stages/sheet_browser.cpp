#include "ui/workbench/stages/sheet_browser.h"

#include "ui/api/lens_widgets.h"
#include "ui/api/theme.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QTableView>

namespace codeclens::ui {

void drawThumbnail(QPainter& painter, const QImage& image, const QRectF& room) {
    const Rect bounds{0, 0, image.width(), image.height()};
    painter.drawImage(fitViewport(bounds, room).map(bounds), image);
}

class SheetBrowser::Strip : public Drawing {
public:
    explicit Strip(SheetBrowser& browser) : Drawing("stagesSheets"), browser_(browser) {
        setAccessibleName("Grids of the block");
        setFocusPolicy(Qt::StrongFocus);
        setCursor(Qt::PointingHandCursor);
        setFixedHeight(kSide + QFontMetrics(smallFont()).height() + 3 * kGap);
    }

    void setChosen(std::size_t chosen) {
        chosen_ = chosen;
        update();
    }

protected:
    void draw(QPainter& painter) override {
        for (std::size_t i = 0; i < sheets().size(); ++i) {
            const QRectF cell(double(i) * cellWidth(), 0, cellWidth(), height());
            if (i == chosen_)
                painter.fillRect(cell, hasFocus() ? theme().highlight : theme().line);
            drawThumbnail(painter, sheets()[i].thumbnail(), {cell.x() + kGap, kGap, cell.width() - 2 * kGap, kSide});
            painter.drawText(cell.adjusted(0, 0, 0, -kGap), Qt::AlignHCenter | Qt::AlignBottom,
                             painter.fontMetrics().elidedText(sheets()[i].name, Qt::ElideRight, int(cell.width())));
        }
    }
    [[nodiscard]] QString toolTipAt(QPointF pixel) const override {
        const auto i = std::size_t(pixel.x() / cellWidth());
        return i < sheets().size() ? sheets()[i].name + '\n' + sheets()[i].note : QString();
    }
    void clicked(QPointF pixel) override { pick(std::size_t(pixel.x() / cellWidth())); }
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right)
            pick(event->key() == Qt::Key_Left ? chosen_ - 1 : chosen_ + 1);
        else
            Drawing::keyPressEvent(event);
    }

private:
    static constexpr int kSide = 60;
    static constexpr int kGap = 4;

    [[nodiscard]] const std::vector<NumberSheet>& sheets() const { return browser_.sheets_; }
    [[nodiscard]] double cellWidth() const { return width() / double(std::max<std::size_t>(sheets().size(), 1)); }
    void pick(std::size_t i) {
        if (i < sheets().size())
            browser_.choose(sheets()[i].name);
    }

    SheetBrowser& browser_;
    std::size_t chosen_ = 0;
};

class SheetBrowser::Model : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setSheet(NumberSheet sheet) {
        beginResetModel();
        sheet_ = std::move(sheet);
        endResetModel();
    }
    [[nodiscard]] int rowCount(const QModelIndex& above) const override {
        return above.isValid() ? 0 : sheet_.grid.area.h;
    }
    [[nodiscard]] int columnCount(const QModelIndex& above) const override {
        return above.isValid() ? 0 : sheet_.grid.area.w;
    }
    [[nodiscard]] QVariant data(const QModelIndex& at, int role) const override {
        const int value = sheet_.grid.at(at.column(), at.row());
        if (value == NumberSheet::kBlank)
            return {};
        const QRgb colour = sheet_.scale.colourOf(value);
        switch (role) {
        case Qt::DisplayRole:
            return QString::number(value);
        case Qt::TextAlignmentRole:
            return int(Qt::AlignCenter);
        case Qt::BackgroundRole:
            return QColor(colour);
        case Qt::ForegroundRole:
            if (sheet_.scale.isSigned && value == 0)
                return QColor(Qt::gray);
            return QColor(qGray(colour) > 128 ? Qt::black : Qt::white);
        default:
            return {};
        }
    }
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        const Rect& area = sheet_.grid.area;
        return role == Qt::DisplayRole ? QString::number(section + (orientation == Qt::Horizontal ? area.x : area.y))
                                       : QVariant();
    }

private:
    NumberSheet sheet_;
};

SheetBrowser::SheetBrowser()
    : strip_(new Strip(*this)), note_(makeNote({}, "stagesSheetNote")), table_(new QTableView),
      model_(new Model(this)) {
    table_->setObjectName("stagesNumbers");
    table_->setAccessibleName("Numbers of the block");
    table_->setModel(model_);
    table_->setFont(smallFont());
    table_->setStyleSheet(
        QString("QTableView::item:selected { background: %1; color: black; }").arg(colours::kYellow.name()));
    table_->setShowGrid(false);
    table_->setWordWrap(false);
    table_->setTextElideMode(Qt::ElideNone);
    table_->setTabKeyNavigation(false);
    table_->setCornerButtonEnabled(false);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    for (QHeaderView* header : {table_->horizontalHeader(), table_->verticalHeader()}) {
        header->setFont(smallFont());
        header->setMinimumSectionSize(1);
        header->setHighlightSections(false);
        header->setSectionResizeMode(QHeaderView::Fixed);
        header->setStyleSheet("QHeaderView::section { padding: 0 1px; border: 0; }");
    }
    table_->verticalHeader()->setDefaultSectionSize(table_->fontMetrics().height() + 3);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(strip_);
    layout->addWidget(note_);
    layout->addWidget(table_, 1);
}

void SheetBrowser::setSheets(std::vector<NumberSheet> sheets, Point position) {
    sheets_ = std::move(sheets);
    position_ = position;
    choose(wanted_);
}

void SheetBrowser::choose(const QString& name) {
    wanted_ = name;
    const auto named = [&](const QString& sought) {
        return std::find_if(sheets_.begin(), sheets_.end(), [&](const NumberSheet& s) { return s.name == sought; });
    };
    const auto found = named(name) != sheets_.end() ? named(name) : named("prediction");
    const NumberSheet sheet = found != sheets_.end() ? *found : NumberSheet{};
    strip_->setChosen(std::size_t(found - sheets_.begin()));
    note_->setText(sheet.note);
    model_->setSheet(sheet);

    int widest = 0;
    for (const int number : {sheet.scale.lowest, sheet.scale.highest, sheet.grid.area.right(), 100})
        widest = std::max(widest, table_->fontMetrics().horizontalAdvance(QString::number(number)));
    table_->horizontalHeader()->setDefaultSectionSize(widest + 8);
    const QString lastRow = QString::number(std::max(sheet.grid.area.bottom(), 100));
    table_->verticalHeader()->setFixedWidth(table_->fontMetrics().horizontalAdvance(lastRow) + 8);
    table_->scrollTo(model_->index(0, 0));
    if (sheet.atBlock && sheet.grid.area.contains(position_))
        table_->setCurrentIndex(model_->index(position_.y - sheet.grid.area.y, position_.x - sheet.grid.area.x));
}

} // namespace codeclens::ui
