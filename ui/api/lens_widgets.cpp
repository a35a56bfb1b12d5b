#include "ui/api/lens_widgets.h"

#include "ui/api/text.h"
#include "ui/api/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMouseEvent>
#include <QToolTip>

namespace codeclens::ui {

namespace {

constexpr int kPageMargin = 6;
constexpr int kBarMargin = 4;

QBoxLayout* makeColumn(QWidget* parent, int margin, int spacing) {
    auto* column = new QVBoxLayout(parent);
    column->setContentsMargins(margin, margin, margin, margin);
    column->setSpacing(spacing);
    return column;
}

QLabel* makeHeading(const QString& text) {
    QLabel* heading = makePlainLabel();
    heading->setProperty("role", "heading");
    heading->setWordWrap(true);
    heading->setIndent(0);
    heading->setText(text);
    return heading;
}

class ShowWatcher : public QObject {
public:
    ShowWatcher(QWidget& widget, std::function<void()> onShow) : QObject(&widget), onShow_(std::move(onShow)) {
        widget.installEventFilter(this);
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Show)
            onShow_();
        return false;
    }

private:
    std::function<void()> onShow_;
};

int barRowHeight() {
    return QFontMetrics(smallFont()).height() + 4;
}

} // namespace

LensPage::LensPage(const QString& name, Session& session)
    : session_(session), hint_(makeNote({}, name + "Hint")), body_(new QWidget),
      column_(makeColumn(body_, 0, kPageMargin)) {
    setObjectName(name);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    hint_->setFont(font());
    hint_->setAlignment(Qt::AlignCenter);
    hint_->setMargin(24);
    auto* page = new QWidget;
    QBoxLayout* layout = makeColumn(page, kPageMargin, 0);
    layout->addWidget(hint_);
    layout->addWidget(body_);
    layout->addStretch(1);
    body_->hide();
    setWidget(page);
    page->installEventFilter(this);
    connect(&session, &Session::streamChanged, this, &LensPage::invalidate);
    connect(&session, &Session::selectionChanged, this, &LensPage::invalidate);
    connect(&themeNotifier(), &ThemeNotifier::changed, this, &LensPage::invalidate);
}

void LensPage::invalidate() {
    stale_ = true;
    if (!widget()->visibleRegion().isEmpty())
        catchUp();
}

QWidget* LensPage::addSection(const QString& heading, QWidget* content) {
    auto* section = new QWidget;
    QBoxLayout* layout = makeColumn(section, 0, 0);
    if (!heading.isEmpty())
        layout->addWidget(makeHeading(heading));
    layout->addWidget(content);
    column_->addWidget(section);
    return section;
}

// Tabs behind the front one get show events too, so only painting tells that the page has come into sight.
bool LensPage::eventFilter(QObject* watched, QEvent* event) {
    if (stale_ && event->type() == QEvent::Paint && watched == widget())
        QMetaObject::invokeMethod(this, &LensPage::catchUp, Qt::QueuedConnection);
    else if (stale_ && event->type() == QEvent::Show && watched == widget())
        QMetaObject::invokeMethod(this, &LensPage::invalidate, Qt::QueuedConnection); // Spares a blank first paint.
    return QScrollArea::eventFilter(watched, event);
}

void LensPage::catchUp() {
    if (!std::exchange(stale_, false))
        return;
    const std::shared_ptr<const ShownPicture> picture = session_.picture();
    QString hint;
    if (!picture)
        hint = session_.stream() ? "No picture is shown yet." : "No stream is open.";
    else
        hint = refresh(picture);
    hint_->setText(hint);
    hint_->setVisible(!hint.isEmpty());
    body_->setVisible(hint.isEmpty());
}

Drawing::Drawing(const QString& name) {
    setObjectName(name);
    setMouseTracking(true);
    setFocusPolicy(Qt::TabFocus);
    connect(&themeNotifier(), &ThemeNotifier::changed, this, [this] { update(); });
}

bool Drawing::event(QEvent* event) {
    if (event->type() == QEvent::Leave) {
        hovered(std::nullopt);
    } else if (const auto* mouse = dynamic_cast<QMouseEvent*>(event)) {
        if (event->type() == QEvent::MouseMove)
            hovered(mouse->position());
        else if (event->type() != QEvent::MouseButtonRelease && mouse->button() == Qt::LeftButton)
            clicked(mouse->position());
    } else if (const auto* help = dynamic_cast<QHelpEvent*>(event); help && event->type() == QEvent::ToolTip) {
        const QString text = toolTipAt(help->pos());
        QToolTip::showText(help->globalPos(), text.isEmpty() ? text : plainToolTip(text), this);
        return true;
    }
    return QWidget::event(event);
}

void Drawing::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme().base);
    painter.setFont(smallFont());
    painter.setPen(theme().text);
    draw(painter);
}

FactTable::FactTable(const QString& name) : label_(makePlainLabel()) {
    setObjectName(name);
    label_->setTextFormat(Qt::RichText);
    label_->setWordWrap(true);
    label_->setFont(smallFont());
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    makeColumn(this, 2, 0)->addWidget(label_);
    new ShowWatcher(*this, [this] { showFacts(); });
    connect(&themeNotifier(), &ThemeNotifier::changed, this, &FactTable::showFacts);
}

void FactTable::setFacts(std::vector<Fact> facts) {
    facts_ = std::move(facts);
    std::erase_if(facts_, [](const Fact& fact) { return fact.value.isEmpty(); });
    showFacts();
}

void FactTable::showFacts() {
    // Qt would lay out even a hidden table, again and again while the window is put together.
    if (!isVisible())
        return;
    QString rows;
    for (const Fact& fact : facts_)
        rows += QString("<tr><td style='color:%1; white-space:pre; padding-right:10px'>%2</td><td>%3</td></tr>")
                    .arg(theme().mutedText.name(), fact.name.toHtmlEscaped(),
                         fact.value.toHtmlEscaped().replace('\n', "<br>"));
    label_->setText("<table cellspacing=0 cellpadding=1>" + rows + "</table>");
}

BarList::BarList(const QString& name, std::function<void(std::size_t)> onClick)
    : Drawing(name), onClick_(std::move(onClick)) {
    setFixedHeight(0);
    if (onClick_)
        setCursor(Qt::PointingHandCursor);
}

void BarList::setBars(std::vector<Bar> bars) {
    bars_ = std::move(bars);
    setFixedHeight(bars_.empty() ? 0 : int(bars_.size()) * barRowHeight() + 2 * kBarMargin);
    update();
}

QRect BarList::rowOf(std::size_t bar) const {
    return {0, kBarMargin + int(bar) * barRowHeight(), width(), barRowHeight()};
}

void BarList::draw(QPainter& painter) {
    constexpr int kGap = 8;
    const QFontMetrics metrics = painter.fontMetrics();
    int names = 0;
    int texts = 0;
    double least = 0;
    double most = 0;
    for (const Bar& bar : bars_) {
        names = std::max(names, metrics.horizontalAdvance(bar.name) + 2);
        texts = std::max(texts, metrics.horizontalAdvance(bar.text) + 2);
        least = std::min(least, bar.value);
        most = std::max(most, bar.value);
    }
    names = std::min(names, width() / 2);
    const double scale = most > least ? std::max(0, width() - names - texts - 4 * kGap) / (most - least) : 0;
    const double zero = names + 2 * kGap - least * scale;
    for (std::size_t i = 0; i < bars_.size(); ++i) {
        const Bar& bar = bars_[i];
        const QRect row = rowOf(i);
        if (bar.marked)
            painter.fillRect(row, theme().highlight);
        painter.fillRect(QRectF(zero, row.y(), 1, row.height()), theme().line);
        painter.fillRect(QRectF(zero, row.y() + 4, bar.value * scale, row.height() - 8).normalized(),
                         bar.colour.isValid() ? bar.colour : theme().accent);
        const QRect words = row.adjusted(kGap, 0, -kGap, 0);
        painter.drawText(words, Qt::AlignVCenter, metrics.elidedText(bar.name, Qt::ElideRight, names));
        painter.drawText(words, Qt::AlignVCenter | Qt::AlignRight, bar.text);
    }
}

std::optional<std::size_t> BarList::barAt(QPointF pixel) const {
    const double row = (pixel.y() - kBarMargin) / barRowHeight();
    return row >= 0 && row < double(bars_.size()) ? std::optional(std::size_t(row)) : std::nullopt;
}

QString BarList::toolTipAt(QPointF pixel) const {
    const std::optional<std::size_t> bar = barAt(pixel);
    return bar ? bars_[*bar].toolTip : QString();
}

void BarList::clicked(QPointF pixel) {
    if (const std::optional<std::size_t> bar = barAt(pixel); bar && onClick_)
        onClick_(*bar);
}

EstimateBox::EstimateBox(const QString& question, const QString& assumption) : column_(new QVBoxLayout) {
    QBoxLayout* layout = makeColumn(this, 8, 4);
    layout->addWidget(makeHeading("Estimate · " + question));
    layout->addLayout(column_);
    layout->addWidget(makeNote("Not part of the stream. " + assumption));
}

void EstimateBox::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme().warning, 1, Qt::DashLine));
    painter.setBrush(withAlpha(theme().warning, 16));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
}

QLabel* makeNote(const QString& text, const QString& objectName) {
    QLabel* note = makePlainLabel(objectName);
    note->setProperty("role", "muted");
    note->setFont(smallFont());
    note->setWordWrap(true);
    note->setText(text);
    return note;
}

Viewport fitViewport(const Rect& area, const QRectF& room) {
    const double zoom =
        std::max(1e-3, std::min(room.width() / std::max(area.w, 1), room.height() / std::max(area.h, 1)));
    return {zoom, room.center() - QPointF(area.x + area.w / 2.0, area.y + area.h / 2.0) * zoom};
}

void drawArrow(QPainter& painter, QPointF from, QPointF to, const QColor& colour, Qt::PenStyle style) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    if (const double length = QLineF(from, to).length(); length < 2) {
        painter.drawEllipse(to, 2.5, 2.5);
    } else {
        const QPointF back = (from - to) / length * std::min(7.0, length * 0.7);
        const QPointF side = QPointF(-back.y(), back.x()) * 0.45;
        painter.drawPolygon(QPolygonF(QList<QPointF>{to, to + back + side, to + back - side}));
        painter.setPen(QPen(colour, 1.5, style, Qt::FlatCap));
        painter.drawLine(from, to + back);
    }
    painter.restore();
}

} // namespace codeclens::ui
