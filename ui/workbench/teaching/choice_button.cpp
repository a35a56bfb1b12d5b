#include "ui/workbench/teaching/choice_button.h"

#include "ui/api/text.h"
#include "ui/api/theme.h"

#include <QPainter>

namespace codeclens::ui {

ChoiceButton::ChoiceButton(const QString& name, QString title, QString summary, const std::function<void()>& choose)
    : title_(std::move(title)), summary_(std::move(summary)) {
    setObjectName(name);
    setAccessibleName(title_);
    setToolTip(plainToolTip(summary_));
    setCursor(Qt::PointingHandCursor);
    setAttribute(Qt::WA_Hover);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(this, &QAbstractButton::clicked, this, choose);
}

QSize ChoiceButton::sizeHint() const {
    return {200, fontMetrics().height() + QFontMetrics(smallFont()).height() + 8};
}

void ChoiceButton::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (underMouse() || hasFocus()) {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(withAlpha(theme().highlight, hasFocus() ? 160 : 90));
        painter.drawRoundedRect(rect(), 4, 4);
    }
    const QRect room = rect().adjusted(6, 4, -6, -4);
    painter.setPen(theme().accent);
    painter.drawText(room, Qt::AlignTop | Qt::TextSingleLine,
                     fontMetrics().elidedText(title_, Qt::ElideMiddle, room.width()));
    painter.setFont(smallFont());
    painter.setPen(theme().mutedText);
    painter.drawText(room, Qt::AlignBottom | Qt::TextSingleLine,
                     painter.fontMetrics().elidedText(summary_, Qt::ElideRight, room.width()));
}

// Space would otherwise go to Play.
bool ChoiceButton::event(QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride || static_cast<QKeyEvent*>(event)->key() != Qt::Key_Space)
        return QAbstractButton::event(event);
    event->accept();
    return true;
}

} // namespace codeclens::ui
