#pragma once

#include "ui/api/canvas.h"
#include "ui/api/session.h"

#include <QScrollArea>

class QBoxLayout;
class QLabel;

// The parts that lens panels are made of. All follow the theme, and take plain text.

namespace codeclens::ui {

/// A scrolling column that follows the session while it is in sight: a whole panel, or one of its tabs.
class LensPage : public QScrollArea {
public:
    LensPage(const QString& name, Session& session);

protected:
    /// Brings the column up to date with the picture and the selection. Returns nothing, or a hint to show in the
    /// column's place (in the label NAMEHint). Widgets can be painted before it runs, so they must own what they draw.
    virtual QString refresh(const std::shared_ptr<const ShownPicture>& picture) = 0;
    /// Has refresh() run, now or when the page comes into sight.
    void invalidate();

    [[nodiscard]] Session& session() const { return session_; }
    [[nodiscard]] QBoxLayout& column() const { return *column_; }
    /// Appends a widget to the column, under a heading if there is one. Returns what hides both.
    QWidget* addSection(const QString& heading, QWidget* content);

    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void catchUp();

    Session& session_;
    QLabel* hint_;
    QWidget* body_;
    QBoxLayout* column_;
    bool stale_ = true;
};

/// A picture that a lens paints itself. Set its height with setFixedHeight or setMinimumHeight.
class Drawing : public QWidget {
public:
    explicit Drawing(const QString& name);

protected:
    /// On Theme::base, with smallFont(), a pen in Theme::text and no antialiasing.
    virtual void draw(QPainter& painter) = 0;
    [[nodiscard]] virtual QString toolTipAt(QPointF /*pixel*/) const { return {}; }
    virtual void clicked(QPointF /*pixel*/) {}
    /// Empty once the mouse has left.
    virtual void hovered(std::optional<QPointF> /*pixel*/) {}

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    friend class KeyboardPointer;
};

struct Fact {
    QString name;
    QString value; ///< May have several lines, and wraps.
};

/// Names and values in two columns; also for a list of rules. Facts without a value are left out.
class FactTable : public QWidget {
public:
    explicit FactTable(const QString& name);
    void setFacts(std::vector<Fact> facts);
    [[nodiscard]] const std::vector<Fact>& facts() const { return facts_; }

private:
    void showFacts();

    QLabel* label_;
    std::vector<Fact> facts_;
};

struct Bar {
    QString name;
    double value = 0; ///< Negative values point left.
    QString text;     ///< The value in words.
    QString toolTip{};
    QColor colour{}; ///< Theme::accent unless set.
    bool marked = false;
};

/// Horizontal bars on one scale, in the order given. It is as tall as they need.
class BarList : public Drawing {
public:
    explicit BarList(const QString& name, std::function<void(std::size_t bar)> onClick = {});
    void setBars(std::vector<Bar> bars);
    [[nodiscard]] const std::vector<Bar>& bars() const { return bars_; }
    [[nodiscard]] QRect rowOf(std::size_t bar) const;

protected:
    void draw(QPainter& painter) override;
    [[nodiscard]] QString toolTipAt(QPointF pixel) const override;
    void clicked(QPointF pixel) override;

private:
    [[nodiscard]] std::optional<std::size_t> barAt(QPointF pixel) const;

    std::vector<Bar> bars_;
    std::function<void(std::size_t)> onClick_;
};

/// Sets a what-if apart from fact: a dashed frame with its question above and its assumption below.
class EstimateBox : public QWidget {
public:
    EstimateBox(const QString& question, const QString& assumption);
    [[nodiscard]] QBoxLayout& column() const { return *column_; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QBoxLayout* column_;
};

/// A muted, wrapping label for a caption.
QLabel* makeNote(const QString& text, const QString& objectName = {});
/// Centres `area` in `room`, as large as it fits.
Viewport fitViewport(const Rect& area, const QRectF& room);
/// An arrow for a Drawing; a dot where it has no length. Over the picture, use Canvas::arrow.
void drawArrow(QPainter& painter, QPointF from, QPointF to, const QColor& colour, Qt::PenStyle style = Qt::SolidLine);

} // namespace codeclens::ui
