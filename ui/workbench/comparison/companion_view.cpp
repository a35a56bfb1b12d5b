#include "ui/workbench/comparison/companion_view.h"

#include "ui/api/selecting.h"
#include "ui/api/theme.h"

#include <QCoreApplication>
#include <QMouseEvent>

namespace codeclens::ui {

CompanionView::CompanionView(Session& session, const Registry& registry, PictureView& main, const Overlay& own)
    : session_(session), registry_(registry), main_(main), own_(own) {
    setAccessibleName("Other picture");
    setMouseTracking(true);
    setFocusPolicy(Qt::ClickFocus);
    setFocusProxy(&main);
    const auto repaint = [this] { update(); };
    connect(&main, &PictureView::viewportChanged, this, repaint);
    connect(&main, &PictureView::displayChanged, this, repaint);
    connect(&session, &Session::selectionChanged, this, repaint);
    connect(&themeNotifier(), &ThemeNotifier::changed, this, repaint);
}

void CompanionView::setPicture(std::shared_ptr<const ShownPicture> picture, const QString& absence) {
    if (picture != picture_)
        painter_.reset();
    picture_ = std::move(picture);
    absence_ = absence;
    update();
}

Viewport CompanionView::viewport() const {
    const Viewport& followed = main_.viewport();
    const Rect& ours = session_.picture()->summary().outputWindow;
    const Rect& theirs = picture_->summary().outputWindow;
    if (ours.empty() || theirs.empty())
        return followed;
    const double zoom = followed.zoom * std::min(double(ours.w) / theirs.w, double(ours.h) / theirs.h);
    return {zoom, followed.map(ours.origin()) - QPointF(theirs.x, theirs.y) * zoom};
}

Selection CompanionView::selection() const {
    const Selection& followed = session_.selection();
    if (!picture_ || !session_.picture() || !followed.position)
        return {};
    const bool chroma =
        followed.block != kNoRecord && !inTree(session_.picture()->events().blocks[followed.block], Tree::Luma);
    const QPointF pixel = main_.viewport().map(followed.position->x + 0.5, followed.position->y + 0.5);
    return selecting::sample(*picture_, {}, viewport().sampleAt(pixel), chroma ? Tree::Chroma : Tree::Luma);
}

Display CompanionView::display() const {
    const Display& followed = main_.display();
    Display result{.plane = followed.plane, .cropped = followed.cropped};
    for (const Overlay* overlay : followed.overlays) {
        const bool registered =
            std::ranges::any_of(registry_.overlays(), [&](const Overlay& each) { return &each == overlay; });
        if (overlay == &own_ || (registered && (!overlay->appliesTo || overlay->appliesTo(picture_->codec()))))
            result.overlays.push_back(overlay);
    }
    return result;
}

bool CompanionView::event(QEvent* event) {
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonRelease:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseMove:
    case QEvent::Wheel:
    case QEvent::Leave:
        // The two are of one size, so the position holds there too.
        static_cast<QObject&>(main_).event(event);
        return true;
    default:
        return QWidget::event(event);
    }
}

void CompanionView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme().backdrop);
    if (!picture_ || !session_.picture()) {
        painter.setPen(theme().mutedText);
        painter.drawText(rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap, absence_);
        return;
    }
    const Display shown = display();
    const Viewport view = viewport();
    const Point first = view.sampleAt({0, 0});
    const Point last = view.sampleAt(QPointF(width(), height()));
    const Rect visible = displayedArea(shown, picture_->summary())
                             .intersected({first.x, first.y, last.x - first.x + 1, last.y - first.y + 1});
    const Selection selected = selection();
    const Component component = displayedPlane(shown, picture_->summary().format).value_or(Luma);
    Canvas canvas{painter, *picture_, selected, view, visible, component};
    if (!visible.empty())
        painter_.paint(canvas, shown);
}

} // namespace codeclens::ui
