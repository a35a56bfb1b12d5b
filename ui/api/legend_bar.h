#pragma once

#include "ui/api/registry.h"

#include <QWidget>

namespace codeclens::ui {

/// Titled legends, side by side, on as many lines as they need.
class LegendBar : public QWidget {
public:
    struct Group {
        QString title;
        Legend legend;
    };

    LegendBar();
    [[nodiscard]] const std::vector<Group>& groups() const { return groups_; }
    void setGroups(std::vector<Group> groups);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Returns the height that it needs. Paints too, given a painter.
    int flow(QPainter* painter) const;

    std::vector<Group> groups_;
};

} // namespace codeclens::ui
