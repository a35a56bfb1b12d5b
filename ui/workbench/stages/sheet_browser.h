#pragma once

#include "ui/workbench/stages/number_sheets.h"

#include <QWidget>

class QLabel;
class QTableView;

namespace codeclens::ui {

/// A row of thumbnails, and the numbers of the one that is chosen.
class SheetBrowser : public QWidget {
public:
    SheetBrowser();

    /// `position`, in the component's samples, is marked where a sheet has it.
    void setSheets(std::vector<NumberSheet> sheets, Point position);
    /// It stays chosen from block to block, wherever there is a sheet of that name.
    void choose(const QString& name);

private:
    class Strip;
    class Model;

    std::vector<NumberSheet> sheets_;
    Point position_;
    QString wanted_ = "levels";
    Strip* strip_;
    QLabel* note_;
    QTableView* table_;
    Model* model_;
};

/// As large as fits, centred, with sharp samples.
void drawThumbnail(QPainter& painter, const QImage& image, const QRectF& room);

} // namespace codeclens::ui
