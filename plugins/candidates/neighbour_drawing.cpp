#include "plugins/candidates/parts.h"
#include "ui/api/text.h"

namespace codeclens::ui {

namespace {

/// The block among its neighbours, with the samples that the list looked at.
class NeighbourDrawing : public ListDrawing {
public:
    explicit NeighbourDrawing(Session& session) : ListDrawing("candidatesNeighbours"), session_(session) {}

protected:
    void draw(QPainter& painter) override {
        const Viewport view = viewport();
        const std::vector<Probe> all = probes();
        painter.setPen(theme().line);
        for (const Probe& probe : all)
            if (const RecordIndex block = list().picture->blockAt(probe.sample); probe.beside && block != kNoRecord)
                painter.drawRect(view.map(list().events().blocks[block].area));
        painter.setPen(theme().mutedText);
        painter.drawRect(view.map(list().block().area));
        painter.setPen(QPen(theme().selection, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter.drawRect(view.map(list().area()));
        for (const Probe& probe : all)
            drawProbe(painter, probe);
    }

    [[nodiscard]] QString toolTipAt(QPointF pixel) const override {
        const std::optional<Probe> probe = probeAt(pixel);
        if (!probe)
            return {};
        return QString("%1 at %2, %3\n").arg(toQString(probe->source->name)).arg(probe->sample.x).arg(probe->sample.y) +
               toQString(probe->source->meaning);
    }

    void clicked(QPointF pixel) override {
        if (const std::optional<Probe> probe = probeAt(pixel); probe && probe->beside)
            session_.selectSample(probe->sample);
    }

private:
    static constexpr double kMarkSide = 18;

    [[nodiscard]] Viewport viewport() const {
        return fitViewport(list().block().area, rect().adjusted(62, 40, -62, -38));
    }
    [[nodiscard]] std::vector<Probe> probes() const { return probesOf(list().events(), {list().record, 1}); }

    /// A place in another picture can be far away, so its mark stops at the border.
    [[nodiscard]] QRectF markAt(const Probe& probe) const {
        QRectF mark = markOf(probe, viewport(), kMarkSide);
        mark.moveTo(std::max(0.0, std::min(mark.x(), width() - kMarkSide)),
                    std::max(0.0, std::min(mark.y(), height() - 2 * kMarkSide)));
        return mark;
    }

    [[nodiscard]] std::optional<Probe> probeAt(QPointF pixel) const {
        for (const Probe& probe : probes())
            if (markAt(probe).contains(pixel))
                return probe;
        return std::nullopt;
    }

    void drawProbe(QPainter& painter, const Probe& probe) const {
        const QRectF mark = markAt(probe);
        painter.setRenderHint(QPainter::Antialiasing, !probe.beside);
        painter.setPen(theme().base);
        painter.setBrush(colourOf(probe.fate));
        if (probe.beside)
            painter.drawRect(mark);
        else
            painter.drawEllipse(mark);

        const QString name = toQString(probe.source->name);
        QRectF label(QPointF(), QSizeF(painter.fontMetrics().size(Qt::TextSingleLine, name)));
        label.moveCenter(mark.center());
        const bool fits = label.width() <= kMarkSide;
        if (!fits && probe.beside && probe.sample.y < probe.area.y)
            label.moveBottom(mark.top());
        else if (!fits && probe.beside && label.width() + 3 < mark.left())
            label.moveRight(mark.left() - 3);
        else if (!fits)
            label.moveTop(mark.bottom());
        label.moveLeft(std::max(0.0, std::min(label.x(), width() - label.width())));
        if (!fits)
            painter.fillRect(label, theme().base);
        painter.setPen(fits ? QColor(Qt::black) : theme().text);
        painter.drawText(label, Qt::AlignCenter, name);
    }

    Session& session_;
};

} // namespace

ListDrawing* makeNeighbourDrawing(Session& session) {
    return new NeighbourDrawing(session);
}

} // namespace codeclens::ui
