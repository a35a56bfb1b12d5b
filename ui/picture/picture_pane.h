#pragma once

#include "ui/picture/picture_view.h"

class QLabel;

namespace codeclens::ui {

class LegendBar;

/// The centre of the window: the picture between its caption, what is wrong with it, and its legend.
class PicturePane : public QWidget {
public:
    explicit PicturePane(Session& session);

    [[nodiscard]] PictureView& view() const { return *view_; }

private:
    void updateTexts();
    void updateLegend();

    Session& session_;
    PictureView* view_;
    QLabel* caption_;
    QLabel* state_;
    QLabel* problem_;
    LegendBar* legend_;
};

} // namespace codeclens::ui
