#pragma once

#include "ui/picture/picture_view.h"

class QBoxLayout;
class QLabel;

namespace codeclens::ui {

class LegendBar;

/// The centre of the window: the picture between its caption, what is wrong with it, and its legend.
class PicturePane : public QWidget {
public:
    explicit PicturePane(Session& session);

    [[nodiscard]] PictureView& view() const { return *view_; }

    /// Gives half of the view's room to another widget, in place of any before it. Each half gets a title.
    void showCompanion(QWidget& companion, Qt::Orientation orientation, const QString& ownTitle,
                       const QString& companionTitle);
    /// Does nothing if another has taken its place.
    void hideCompanion(const QWidget& companion);

private:
    void updateTexts();
    void updateState();
    void updateLegend();

    Session& session_;
    PictureView* view_;
    QLabel* caption_;
    QLabel* state_;
    QLabel* problem_;
    LegendBar* legend_;
    QBoxLayout* halves_;
    QLabel* ownTitle_;
    QLabel* companionTitle_;
    QWidget* companionHalf_;
    QWidget* companion_ = nullptr;
};

} // namespace codeclens::ui
