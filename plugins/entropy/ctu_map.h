#pragma once

#include "ui/api/lens_widgets.h"
#include "ui/api/registry.h"

namespace codeclens::ui {

/// The selected context's probability in each CTU, under the marks of where the states came from.
Overlay entropyOverlay();
Legend stateMarksLegend();

/// The picture's CTUs as coloured cells. A click chooses one.
class CtuMap : public Drawing {
public:
    struct Cell {
        QColor colour; ///< Invalid for an empty cell.
        QString text;  ///< Shown if it fits.
        QString toolTip;
    };

    CtuMap(const QString& name, int height, std::function<void(RecordIndex ctu)> onClick);
    /// One cell for each CTU.
    void setCells(std::shared_ptr<const ShownPicture> picture, std::vector<Cell> cells);
    void setSelected(RecordIndex ctu);
    void showStateMarks() { stateMarks_ = true; }

protected:
    void draw(QPainter& painter) override;
    [[nodiscard]] QString toolTipAt(QPointF pixel) const override;
    void clicked(QPointF pixel) override;

private:
    [[nodiscard]] Viewport viewport() const;
    [[nodiscard]] RecordIndex ctuAt(QPointF pixel) const;

    std::function<void(RecordIndex)> onClick_;
    std::shared_ptr<const ShownPicture> picture_;
    std::vector<Cell> cells_;
    RecordIndex selected_ = kNoRecord;
    bool stateMarks_ = false;
};

} // namespace codeclens::ui
