#pragma once

#include <QPointer>
#include <QWidget>

#include <optional>

// The parts of the window that can be exported. They are told by their type, so a new one needs no code here.

namespace codeclens::ui {

class Desk;

enum class ViewFormat : std::uint8_t { Png, Svg, Pdf, Csv, Json };

struct View {
    enum class Kind : std::uint8_t {
        Pixels,  ///< The window, a panel or a table: as it is on screen.
        Graphic, ///< A plot, or anything else that paints itself.
        Picture, ///< With its overlays, at its own size.
    };

    QPointer<QWidget> widget;
    Kind kind = Kind::Pixels;
    QString title;

    /// The most fitting first.
    [[nodiscard]] std::vector<ViewFormat> formats() const;
};

View windowView(Desk& desk);
View pictureView(Desk& desk);
/// The view that holds a widget, if there is one, and then its panel, if there is one.
std::vector<View> viewsAround(Desk& desk, QWidget* widget);
/// Each panel that is in sight, followed by its views.
std::vector<std::vector<View>> viewsInSight(Desk& desk);

} // namespace codeclens::ui
