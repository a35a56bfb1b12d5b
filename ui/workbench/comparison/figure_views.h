#pragma once

#include "ui/panels/table_view.h"

class QCPItemTracer;
class QCustomPlot;

namespace codeclens::ui {

class LegendBar;

/// A table of a few rows of text.
class FigureTable : public TableView {
public:
    FigureTable(
        const QString& name, const std::vector<Column>& columns, int visibleRows,
        std::function<void(int row)> onChosen = [](int /*row*/) {});

    /// The same rows again leave it as it is scrolled.
    void setRows(std::vector<QStringList> rows);

private:
    std::vector<QStringList> rows_;
};

/// Makes a table as tall as some rows need.
void setVisibleRows(QTableView& table, int rows);

/// Points that stand for pictures or blocks. A click chooses the nearest.
class FigurePlot : public QWidget {
public:
    struct Dot {
        double x = 0;
        double y = 0;
        std::uint32_t id = 0;

        friend bool operator==(const Dot&, const Dot&) = default;
    };

    struct Series {
        QString name;
        QColor colour;
        std::vector<Dot> dots;

        friend bool operator==(const Series&, const Series&) = default;
    };

    struct Content {
        enum class Kind : std::uint8_t { Curves, LogarithmicScatter };

        Kind kind = Kind::Curves;
        QString xTitle;
        QString yTitle;
        std::vector<Series> series;

        friend bool operator==(const Content&, const Content&) = default;
    };

    FigurePlot(const QString& name, int height, std::function<void(std::uint32_t id)> onChosen);

    /// Rings the first dot with the id `marked`. Dots that are not finite are left out, as are series without any.
    void setContent(Content content, std::uint32_t marked);

private:
    void rebuild();
    void chooseAt(QPointF pixel) const;

    std::function<void(std::uint32_t)> onChosen_;
    Content content_;
    QCustomPlot* plot_;
    QCPItemTracer* ring_;
    LegendBar* legend_;
};

} // namespace codeclens::ui
