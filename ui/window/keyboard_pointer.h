#pragma once

#include <QEvent>
#include <QPointer>
#include <QWidget>

#include <optional>

class QKeyEvent;

namespace codeclens::ui {

class Drawing;

/// Stands in for the mouse in a drawing or a plot that has the focus: arrows move it, Enter clicks, and in a plot PgUp
/// and PgDown turn the wheel.
class KeyboardPointer : public QObject {
public:
    explicit KeyboardPointer(QObject& owner);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// The middle of the next thing that has a tooltip of its own.
    static std::optional<QPoint> nextItem(const Drawing& drawing, QPoint from, QPoint direction);

    bool handle(QWidget& view, const QKeyEvent& key);
    void pointAt(QWidget& view, QPoint pixel);
    void sendMouse(QEvent::Type type);
    void withdraw();

    QPointer<QWidget> view_;
    QPointer<QWidget> mark_;
    QPoint pixel_; ///< In the view.
};

} // namespace codeclens::ui
