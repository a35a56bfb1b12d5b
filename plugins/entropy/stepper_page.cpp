#include "analyzer/lenses/arithmetic_step.h"
#include "analyzer/naming.h"
#include "plugins/entropy/pages.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace codeclens::ui {

namespace {

constexpr int kFullRange = 512;

QColor valueColour(int value, bool taken) {
    return withAlpha(value != 0 ? colours::kOrange : colours::kSky, taken ? 210 : 70);
}

QString bitsReadText(std::optional<int> bits, int count) {
    return bits ? QString("%1").arg(*bits, count, 2, QChar('0')) : QString(count, '?');
}

QString cutText(const ArithmeticStep& step) {
    if (!step.doubled)
        return QString("Cut the range %1 at %2").arg(step.range).arg(step.boundary);
    return QString("Double the range to %1, read %2, and cut %3")
        .arg(step.range)
        .arg(bitsReadText(step.firstBit, 1),
             2 * step.boundary == step.range ? "in half" : QString("at %1").arg(step.boundary));
}

/// One bin's interval: divided, narrowed to the part that holds the offset, and renormalised.
class IntervalDrawing : public Drawing {
public:
    IntervalDrawing() : Drawing("entropyInterval") { setFixedHeight(2 * kPitch + kBarHeight + 46); }

    void setStep(const ArithmeticStep& step, const BinRecord& bin) {
        step_ = step;
        bin_ = bin;
        update();
    }

protected:
    void draw(QPainter& painter) override {
        if (step_.range == 0)
            return;
        scale_ = double(width() - 2 * kSide) / (step_.doubled ? 2 * kFullRange : kFullRange);
        const int keptStart = step_.tookUpperPart() ? step_.boundary : 0;
        const QColor kept = valueColour(bin_.value, true);

        connectBars(painter, barOf(0, keptStart, step_.keptRange), barOf(1, 0, step_.keptRange));
        for (const int value : {0, 1}) {
            const bool lower = value == step_.lowerValue;
            const int size = lower ? step_.boundary : step_.range - step_.boundary;
            drawBar(painter, barOf(0, lower ? 0 : step_.boundary, size), valueColour(value, value == bin_.value),
                    QString("%1 takes %2").arg(value).arg(size));
        }
        drawOffset(painter, 0, step_.offset);
        drawCaption(painter, 0, cutText(step_));

        if (step_.shift > 0)
            connectBars(painter, barOf(1, 0, step_.keptRange), barOf(2, 0, step_.nextRange()));
        drawBar(painter, barOf(1, 0, step_.keptRange), kept, QString::number(step_.keptRange));
        drawOffset(painter, 1, step_.keptOffset);
        drawCaption(painter, 1, QString("Keep the part with the offset: the bin is %1").arg(bin_.value));

        if (step_.ends) {
            drawCaption(painter, 2, "The substream ends here");
            return;
        }
        drawBar(painter, barOf(2, 0, step_.nextRange()), kept, QString::number(step_.nextRange()));
        drawOffset(painter, 2, step_.nextOffset());
        drawCaption(painter, 2,
                    step_.shift == 0 ? "No renormalisation: the range is at least 256"
                                     : QString("Renormalise: times %1, reading %2")
                                           .arg(1 << step_.shift)
                                           .arg(bitsReadText(step_.bitsRead, step_.shift)));
    }

private:
    static constexpr int kSide = 10;
    static constexpr int kPitch = 68;
    static constexpr int kBarHeight = 22;

    [[nodiscard]] QRectF barOf(int row, int start, int size) const {
        return {kSide + start * scale_, 24.0 + row * kPitch, std::max(size * scale_, 1.0), kBarHeight};
    }

    static void connectBars(QPainter& painter, const QRectF& from, const QRectF& to) {
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(withAlpha(theme().mutedText, 36));
        painter.drawPolygon(
            QPolygonF(QList<QPointF>{from.bottomLeft(), from.bottomRight(), to.topRight(), to.topLeft()}));
        painter.restore();
    }

    static void drawBar(QPainter& painter, const QRectF& bar, const QColor& colour, const QString& text) {
        painter.fillRect(bar, colour);
        painter.setPen(colour.alpha() > 128 ? QColor(Qt::black) : theme().text);
        if (painter.fontMetrics().horizontalAdvance(text) + 4 <= bar.width())
            painter.drawText(bar, Qt::AlignCenter, text);
    }

    /// Below the bar, so that it hides no text.
    void drawOffset(QPainter& painter, int row, int offset) const {
        const QRectF at = barOf(row, offset, 0);
        const QPointF tip(at.x() + scale_ / 2, at.bottom() - 4);
        drawArrow(painter, tip + QPointF(0, 18), tip, theme().text);
        const QString text = QString("offset %1").arg(offset);
        const int room = painter.fontMetrics().horizontalAdvance(text) + 6;
        painter.setPen(theme().text);
        painter.drawText(tip + QPointF(tip.x() + room < width() ? 6 : -room, 18), text);
    }

    void drawCaption(QPainter& painter, int row, const QString& text) const {
        painter.setPen(theme().mutedText);
        painter.drawText(barOf(row, 0, 0).topLeft() - QPointF(0, 6), text);
    }

    ArithmeticStep step_;
    BinRecord bin_;
    double scale_ = 1;
};

/// The bins around the current one, each as its upright interval. A click chooses one.
class BinTrail : public Drawing {
public:
    explicit BinTrail(std::function<void(RecordIndex)> onClick)
        : Drawing("entropyTrail"), onClick_(std::move(onClick)) {
        setFixedHeight(170);
        setCursor(Qt::PointingHandCursor);
    }

    void setCurrent(std::shared_ptr<const ShownPicture> picture, RecordIndex bin) {
        picture_ = std::move(picture);
        current_ = bin;
        update();
    }

protected:
    void draw(QPainter& painter) override {
        const int line = painter.fontMetrics().height();
        const double floor = height() - 2 * line - 4;
        for (int slot = 0; slot < kSlots; ++slot) {
            const RecordIndex index = binIn(slot);
            if (index == kNoRecord)
                continue;
            const BinRecord& bin = picture_->events().bins[index];
            const ArithmeticStep step = arithmeticStep(picture_->events(), index);
            const double scale = (floor - 4) / kFullRange * step.rangeBefore() / step.range;
            const QRectF box(slot * slotWidth(), 0, slotWidth(), height());
            if (index == current_)
                painter.fillRect(box, theme().highlight);
            const auto part = [&](int from, int to) {
                return QRectF(box.x() + 3, floor - to * scale, box.width() - 6, (to - from) * scale);
            };
            const int lower = step.lowerValue;
            painter.fillRect(part(0, step.boundary), valueColour(lower, lower == bin.value));
            painter.fillRect(part(step.boundary, step.range), valueColour(1 - lower, lower != bin.value));
            painter.fillRect(part(step.offset, step.offset).adjusted(-2, -1, 2, 1), theme().text);
            painter.setPen(theme().text);
            painter.drawText(QRectF(box.x(), floor + 2, box.width(), line), Qt::AlignCenter,
                             QString::number(bin.value));
            painter.setPen(theme().mutedText);
            if (step.bitCount() > 0)
                painter.drawText(QRectF(box.x(), floor + 2 + line, box.width(), line), Qt::AlignCenter,
                                 QString("+%1").arg(step.bitCount()));
        }
    }

    [[nodiscard]] QString toolTipAt(QPointF pixel) const override {
        const RecordIndex index = binIn(int(pixel.x() / slotWidth()));
        if (index == kNoRecord)
            return {};
        const BinRecord& bin = picture_->events().bins[index];
        return dotted({toQString(nameOf(picture_->events().syntax[bin.syntax])), toQString(nameOf(bin.coding)),
                       bitsText(bin.bits()) + " bits"});
    }

    void clicked(QPointF pixel) override {
        if (const RecordIndex index = binIn(int(pixel.x() / slotWidth())); index != kNoRecord)
            onClick_(index);
    }

private:
    static constexpr int kSlots = 21;

    [[nodiscard]] double slotWidth() const { return double(width()) / kSlots; }

    [[nodiscard]] RecordIndex binIn(int slot) const {
        const std::int64_t index = std::int64_t(current_) + slot - kSlots / 2;
        return picture_ && index >= 0 && index < std::ssize(picture_->events().bins) ? RecordIndex(index) : kNoRecord;
    }

    std::function<void(RecordIndex)> onClick_;
    std::shared_ptr<const ShownPicture> picture_;
    RecordIndex current_ = 0;
};

/// The selected bin, or else the first one from the selected element or CTU on.
RecordIndex currentBin(const ShownPicture& picture, const Selection& selection) {
    RecordIndex bin = 0;
    if (selection.bin != kNoRecord)
        bin = selection.bin;
    else if (selection.syntax != kNoRecord)
        bin = picture.binsOf(selection.syntax).begin;
    else if (selection.ctu != kNoRecord)
        bin = picture.events().ctus[selection.ctu].bins.begin;
    return std::min(bin, RecordIndex(picture.events().bins.size() - 1));
}

class StepperPage : public EntropyPage {
public:
    explicit StepperPage(Session& session)
        : EntropyPage("entropyStepper", session), previous_(makeButton("entropyPreviousBin", "Previous bin", '[', -1)),
          next_(makeButton("entropyNextBin", "Next bin", ']', 1)), place_(makeNote({}, "entropyBinPlace")),
          interval_(new IntervalDrawing), facts_(new FactTable("entropyBinFacts")),
          trail_(new BinTrail([this](RecordIndex bin) { this->session().selectBin(bin); })) {
        auto* buttons = new QHBoxLayout;
        buttons->addWidget(previous_);
        buttons->addWidget(next_);
        buttons->addWidget(place_, 1);
        column().addLayout(buttons);
        column().addWidget(interval_);
        column().addWidget(facts_);
        column().addWidget(trail_);
        column().addWidget(makeNote("The bins before and after: each one's range, with its offset as a dash, and below "
                                    "it the value and how many bits it read."));
    }

protected:
    void present(const std::shared_ptr<const ShownPicture>& picture) override {
        const PictureEvents& events = picture->events();
        bin_ = currentBin(*picture, session().selection());
        const BinRecord& bin = events.bins[bin_];
        const ArithmeticStep step = arithmeticStep(events, bin_);
        previous_->setEnabled(bin_ > 0);
        next_->setEnabled(bin_ + 1 < events.bins.size());
        place_->setText(QString("Bin %1 of %2").arg(numberText(bin_ + 1), numberText(events.bins.size())));
        interval_->setStep(step, bin);
        trail_->setCurrent(picture, bin_);

        const SyntaxRecord& element = events.syntax[bin.syntax];
        const RecordRange own = picture->binsOf(bin.syntax);
        const auto registers = [](int range, int offset) {
            return QString("range %1, offset %2").arg(range).arg(offset);
        };
        facts_->setFacts(
            {{"Element", QString("%1 = %2, bin %3 of %4")
                             .arg(toQString(nameOf(element)))
                             .arg(element.value)
                             .arg(bin_ - own.begin + 1)
                             .arg(own.size())},
             {"Coding",
              bin.coding == BinCoding::Context ? contextsText(bin, picture->codec()) : toQString(nameOf(bin.coding))},
             {"p(1)", probabilityText(bin, step)},
             {"Before",
              registers(step.rangeBefore(), step.offsetBefore) + QString(", at bit %1 of the unit").arg(bin.bitOffset)},
             {"Doubled", step.doubled && bin.coding != BinCoding::Bypass
                             ? registers(step.range, step.offset) + ", as the likelier part would be under 256"
                             : QString()},
             {"After", step.ends ? "the decoder stops" : registers(step.nextRange(), step.nextOffset())},
             {"Cost",
              QString("log2(%1 / %2) = %3 bits").arg(step.range).arg(step.keptRange).arg(bin.bits(), 0, 'f', 3)}});
    }

private:
    static QString contextsText(const BinRecord& bin, const CodecDescription& codec) {
        const QString first = toQString(nameOf(codec.contexts[bin.context]));
        return bin.partner == kNoContext
                   ? "context " + first
                   : QString("contexts %1 and %2").arg(first, toQString(nameOf(codec.contexts[bin.partner])));
    }

    static QString probabilityText(const BinRecord& bin, const ArithmeticStep& step) {
        const auto text = [](int p1) { return QString::number(p1 / 32768.0, 'f', 3); };
        if (bin.coding == BinCoding::Bypass)
            return "always one half";
        if (bin.coding == BinCoding::Terminate)
            return QString("%1 of the range, and never learnt").arg(step.range - step.boundary);
        const int mean = (bin.fastP1 + bin.slowP1) / 2;
        if (bin.partner != kNoContext)
            return QString("%1, mixed from both contexts; the first has %2").arg(text(bin.p1), text(mean));
        if (bin.fastP1 == bin.slowP1)
            return text(bin.p1);
        // A codec rounds the mean to its own unit, and can keep it from the extremes.
        constexpr int kRounding = 16;
        return QString("%1, %2 %3 (fast) and %4 (slow)")
            .arg(text(bin.p1), std::abs(mean - bin.p1) <= kRounding ? "the mean of" : "the limit for", text(bin.fastP1),
                 text(bin.slowP1));
    }

    QPushButton* makeButton(const QString& name, const QString& text, char key, int step) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setAutoRepeat(true);
        button->setMinimumWidth(button->fontMetrics().horizontalAdvance(text) + 24);
        button->setShortcut(QKeySequence(key));
        button->setToolTip(QString("%1 (%2)").arg(text, QChar(key)));
        connect(button, &QPushButton::clicked, this, [this, step] { session().selectBin(bin_ + step); });
        return button;
    }

    QPushButton* previous_;
    QPushButton* next_;
    QLabel* place_;
    IntervalDrawing* interval_;
    FactTable* facts_;
    BinTrail* trail_;
    RecordIndex bin_ = 0;
};

} // namespace

QWidget* createStepperPage(Session& session) {
    return new StepperPage(session);
}

} // namespace codeclens::ui
