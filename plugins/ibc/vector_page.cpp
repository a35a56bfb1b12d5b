#include "plugins/ibc/parts.h"

#include <QBoxLayout>
#include <QLabel>

namespace codeclens::ui::ibc {

namespace {

/// The picture's vectors as dots, whose area grows with the blocks that share one.
class VectorScatter : public Drawing {
public:
    explicit VectorScatter(Session& session) : Drawing("ibcScatter"), session_(session) {
        setFixedHeight(340);
        setCursor(Qt::PointingHandCursor);
    }

    void setPicture(const std::shared_ptr<const ShownPicture>& picture) {
        const BlockCopyRecord* selected = blockCopyOf(picture->events(), session_.selection().block);
        selected_ = selected ? std::optional(selected->vector) : std::nullopt;
        if (std::exchange(picture_, picture) != picture)
            gather();
        update();
    }

    [[nodiscard]] std::size_t distinctVectors() const { return dots_.size(); }

protected:
    void draw(QPainter& painter) override {
        drawAxes(painter);
        painter.setRenderHint(QPainter::Antialiasing);
        for (const Dot& dot : dots_) {
            const double radius = radiusOf(dot);
            const QRectF disc(map(dot.vector) - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
            constexpr int kFullTurn = 360 * 16;
            int done = 0;
            painter.setPen(Qt::NoPen);
            for (std::size_t coding = 0; coding < kCodingStyles.size(); ++coding) {
                const int angle = int(kFullTurn * dot.byCoding[coding] / dot.blocks.size());
                painter.setBrush(withAlpha(kCodingStyles[coding].colour, 215));
                painter.drawPie(disc, std::exchange(done, done + angle), angle);
            }
            if (dot.vector == selected_) {
                painter.setPen(QPen(theme().selection, 2));
                painter.setBrush(Qt::NoBrush);
                painter.drawEllipse(disc.adjusted(-4, -4, 4, 4));
            }
        }
    }

    [[nodiscard]] QString toolTipAt(QPointF pixel) const override {
        const Dot* dot = dotAt(pixel);
        return dot ? vectorText(dot->vector, 1) + ": " + countText(dot->blocks.size(), "block") : QString();
    }

    /// Each click takes the next block with that vector.
    void clicked(QPointF pixel) override {
        const Dot* dot = dotAt(pixel);
        if (!dot || picture_ != session_.picture())
            return;
        const auto next = std::upper_bound(dot->blocks.begin(), dot->blocks.end(), session_.selection().block);
        session_.selectBlock(next == dot->blocks.end() ? dot->blocks.front() : *next);
    }

private:
    struct Dot {
        Point vector;
        std::vector<RecordIndex> blocks;
        std::array<std::size_t, 3> byCoding{};
    };

    void gather() {
        std::map<std::pair<int, int>, Dot> byVector;
        extent_ = QRect(QPoint(-16, -16), QPoint(8, 8));
        for (const BlockCopyRecord& copy : picture_->events().blockCopies) {
            Dot& dot = byVector[{copy.vector.x, copy.vector.y}];
            dot.vector = copy.vector;
            dot.blocks.push_back(copy.block);
            ++dot.byCoding[std::size_t(codingOf(picture_->events(), copy))];
            extent_ |= QRect(copy.vector.x, copy.vector.y, 1, 1);
        }
        dots_.clear();
        for (auto& [vector, dot] : byVector)
            dots_.push_back(std::move(dot));
        std::stable_sort(dots_.begin(), dots_.end(),
                         [](const Dot& a, const Dot& b) { return a.blocks.size() > b.blocks.size(); });
    }

    static double radiusOf(const Dot& dot) { return std::min(1.5 + 1.2 * std::sqrt(double(dot.blocks.size())), 12.0); }
    [[nodiscard]] QRectF plot() const { return QRectF(rect()).adjusted(52, 18, -20, -36); }
    [[nodiscard]] QPointF map(Point vector) const {
        return plot().topLeft() + QPointF((vector.x - extent_.x()) * plot().width() / (extent_.width() - 1),
                                          (vector.y - extent_.y()) * plot().height() / (extent_.height() - 1));
    }

    [[nodiscard]] const Dot* dotAt(QPointF pixel) const {
        const auto distance = [&](const Dot& dot) { return QLineF(map(dot.vector), pixel).length(); };
        const auto nearest = std::min_element(dots_.begin(), dots_.end(),
                                              [&](const Dot& a, const Dot& b) { return distance(a) < distance(b); });
        return nearest != dots_.end() && distance(*nearest) <= radiusOf(*nearest) + 6 ? &*nearest : nullptr;
    }

    void drawAxes(QPainter& painter) const {
        const QRectF room = plot().adjusted(-12, -12, 12, 12);
        const auto forEachTick = [&](int least, int most, const auto& visit) {
            int step = 8;
            while ((most - least) / step > 7)
                step *= 2;
            for (int tick = least / step * step; tick <= most; tick += step) {
                painter.setPen(theme().mutedText);
                visit(tick, tick == 0 ? theme().mutedText : theme().line);
            }
        };
        forEachTick(extent_.left(), extent_.right(), [&](int x, const QColor& ink) {
            const double at = map({x, 0}).x();
            painter.fillRect(QRectF(at, room.top(), 1, room.height()), ink);
            painter.drawText(QRectF(at - 30, room.bottom(), 60, 20), Qt::AlignCenter, QString::number(x));
        });
        forEachTick(extent_.top(), extent_.bottom(), [&](int y, const QColor& ink) {
            const double at = map({0, y}).y();
            painter.fillRect(QRectF(room.left(), at, room.width(), 1), ink);
            painter.drawText(QRectF(0, at - 10, room.left() - 4, 20), Qt::AlignVCenter | Qt::AlignRight,
                             QString::number(y));
        });
    }

    Session& session_;
    std::shared_ptr<const ShownPicture> picture_;
    std::vector<Dot> dots_; ///< The largest first, so that none hides another.
    QRect extent_{-16, -16, 25, 25};
    std::optional<Point> selected_;
};

class VectorPage : public LensPage {
public:
    explicit VectorPage(Session& session) : LensPage("ibcVectors", session), scatter_(new VectorScatter(session)) {
        addSection("Vectors of this picture, in luma samples", scatter_);
        column().addWidget(makeNote("A dot grows with the blocks that share its vector. Click it to visit them."));
        addSection("Coding", codings_);
        addSection({}, facts_);
    }

protected:
    QString refresh(const std::shared_ptr<const ShownPicture>& picture) override {
        const PictureEvents& events = picture->events();
        if (QString why = whyNoCopies(*picture); !why.isEmpty())
            return why;
        if (events.blockCopies.empty())
            return "This picture has no block vectors.";
        scatter_->setPicture(picture);
        std::array<std::uint64_t, 3> blocks{};
        std::array<double, 3> bits{};
        std::uint64_t illegal = 0;
        for (const BlockCopyRecord& copy : events.blockCopies) {
            ++blocks[std::size_t(codingOf(events, copy))];
            bits[std::size_t(codingOf(events, copy))] += events.blocks[copy.block].bits;
            illegal += std::uint64_t(copy.violation != nullptr);
        }
        std::vector<Bar> bars;
        for (std::size_t i = 0; i < kCodingStyles.size(); ++i)
            bars.push_back({kCodingStyles[i].name, double(blocks[i]),
                            dotted({countText(blocks[i], "block"), bitsText(bits[i]) + " bits"}),
                            kCodingStyles[i].meaning, kCodingStyles[i].colour});
        codings_->setBars(std::move(bars));
        facts_->setFacts({{"Distinct", countText(scatter_->distinctVectors(), "vector")},
                          {"Illegal", illegal == 0 ? "none" : countText(illegal, "block")}});
        return {};
    }

private:
    VectorScatter* scatter_;
    BarList* codings_ = new BarList("ibcCodings");
    FactTable* facts_ = new FactTable("ibcVectorFacts");
};

} // namespace

QWidget* makeVectorPage(Session& session) {
    return new VectorPage(session);
}

} // namespace codeclens::ui::ibc
