#include "plugins/resampling/size_timeline.h"
#include "ui/api/legend_bar.h"

#include <QBoxLayout>
#include <QLabel>

namespace codeclens::ui::resampling {

namespace {

using Origin = PictureWindow::Origin;

/// The windows of the current picture and of a reference, on one scale.
class WindowDrawing : public Drawing {
public:
    struct Side {
        QString title;
        std::array<PictureWindow, 3> windows; ///< By WindowKind.
    };

    WindowDrawing() : Drawing("resamplingWindows") { setFixedHeight(176); }

    void setSides(std::vector<Side> sides) {
        sides_ = std::move(sides);
        update();
    }

protected:
    void draw(QPainter& painter) override {
        const std::vector<Viewport> views = layOut();
        for (std::size_t i = 0; i < sides_.size(); ++i)
            drawSide(painter, sides_[i], views[i]);
        if (sides_.size() < 2)
            return;
        const QRectF from = views[0].map(sides_[0].windows[0].area);
        const QRectF to = views[1].map(sides_[1].windows[0].area);
        drawArrow(painter, from.topRight() + QPointF(6, 0), to.topLeft() - QPointF(6, 0), kWindowColours[0]);
        drawArrow(painter, from.bottomRight() + QPointF(6, 0), to.bottomLeft() - QPointF(6, 0), kWindowColours[0]);
    }

private:
    static constexpr int kGap = 56;

    static Rect extentOf(const Side& side) {
        const Rect& scaling = side.windows[0].area;
        const Rect& coded = side.windows[2].area;
        const Point corner{std::min(scaling.x, 0), std::min(scaling.y, 0)};
        return {corner.x, corner.y, std::max(scaling.right(), coded.w) - corner.x,
                std::max(scaling.bottom(), coded.h) - corner.y};
    }

    [[nodiscard]] std::vector<Viewport> layOut() const {
        Size total;
        for (const Side& side : sides_)
            total = {total.w + extentOf(side).w, std::max(total.h, extentOf(side).h)};
        const double gaps = sides_.size() > 1 ? kGap : 0;
        const QRectF room = QRectF(rect()).adjusted(24, 28, -24 - gaps, -12);
        const Viewport all = fitViewport({0, 0, total.w, total.h}, room);
        std::vector<Viewport> views;
        double left = all.origin.x();
        for (const Side& side : sides_) {
            const Rect extent = extentOf(side);
            const QPointF corner(left, room.center().y() - extent.h * all.zoom / 2);
            views.push_back({all.zoom, corner - QPointF(extent.x, extent.y) * all.zoom});
            left += extent.w * all.zoom + kGap;
        }
        return views;
    }

    void drawSide(QPainter& painter, const Side& side, const Viewport& view) const {
        const QRectF scaling = view.map(side.windows[0].area);
        painter.fillRect(scaling, withAlpha(kWindowColours[0], 36));
        // Windows often coincide, so each is drawn a little outside the one before.
        for (std::size_t kind = 0; kind < side.windows.size(); ++kind) {
            const double out = 3.0 * double(kind);
            const bool parsed = side.windows[kind].origin == Origin::Parsed;
            painter.setPen(QPen(kWindowColours[kind], kind == 0 ? 2 : 1, parsed ? Qt::SolidLine : Qt::DashLine));
            painter.setBrush(Qt::NoBrush);
            painter.drawRect(view.map(side.windows[kind].area).adjusted(-out, -out, out, out));
        }
        const auto write = [&](const QString& text, QPointF centre) {
            const double half = painter.fontMetrics().horizontalAdvance(text) / 2.0 + 3;
            const double x = std::max(half, std::min(centre.x(), width() - half));
            painter.drawText(QRectF(x - half, centre.y() - 10, 2 * half, 20), Qt::AlignCenter, text);
        };
        painter.setPen(theme().text);
        write(side.title, {view.map(extentOf(side)).center().x(), 11});
        write(sizeText(side.windows[0].area.size()), scaling.center());
    }

    std::vector<Side> sides_;
};

WindowDrawing::Side sideOf(const QString& title, const PictureSummary& picture) {
    return {title,
            {windowOf(picture, WindowKind::Scaling), windowOf(picture, WindowKind::Conformance),
             windowOf(picture, WindowKind::Coded)}};
}

QString windowText(const PictureWindow& window) {
    constexpr std::array kOrigins{"parsed", "inherited from the sequence", "inherited from the conformance window",
                                  "inherited: the whole picture"};
    const auto [left, right, top, bottom] = window.offsets;
    return QString("%1 · offsets %2, %3, %4, %5 %6")
        .arg(sizeText(window.area.size()))
        .arg(left)
        .arg(right)
        .arg(top)
        .arg(bottom)
        .arg(kOrigins[std::size_t(window.origin)]);
}

void appendWindowFacts(std::vector<Fact>& facts, const QString& name, const PictureSummary& picture, bool layered) {
    facts.push_back({name, "coded " + sizeText(picture.format.size) + " · " + pictureText(picture, layered)});
    facts.push_back({"  conformance", windowText(windowOf(picture, WindowKind::Conformance))});
    facts.push_back({"  scaling", windowText(windowOf(picture, WindowKind::Scaling))});
}

QString formulaText(int reference, int current, int ratio) {
    return QString("((%1 << 14) + (%2 >> 1)) / %2 = %3").arg(reference).arg(current).arg(ratioText(ratio));
}

class PicturePage : public ReferencePage {
public:
    PicturePage(Session& session, std::shared_ptr<ReferenceChoice> choice)
        : ReferencePage("resamplingPicture", session, std::move(choice)), timeline_(new SizeTimeline(session)) {
        addSection("Coded sizes; a large dot has a resampled reference", timeline_);
        column().addWidget(layers_);
        referenceSection_ = addSection("References, with their ratios across and down", &referenceList());
        fault_->setWordWrap(true);
        column().addWidget(fault_);
        column().addWidget(windows_);
        auto* legend = new LegendBar;
        legend->setGroups({{{},
                            {{LegendEntry::Mark::Line, kWindowColours[2], "coded"},
                             {LegendEntry::Mark::Line, kWindowColours[1], "conformance"},
                             {LegendEntry::Mark::Line, kWindowColours[0], "scaling: gives the ratio"},
                             {LegendEntry::Mark::None, {}, "dashed: not parsed"}}}});
        column().addWidget(legend);
        column().addWidget(facts_);
        column().addWidget(makeNote("Offsets are left, right, top and bottom, in luma samples."));
    }

protected:
    QString refresh(const std::shared_ptr<const ShownPicture>& picture) override {
        const PictureSummary& current = picture->summary();
        if (current.scalingWindow.empty())
            return toQString(picture->codec().name) + " does not resample references.";
        const std::optional<UsedReference> used = listReferences(*picture);
        timeline_->setCurrent(picture->index(), used ? used->picture : std::nullopt);
        layers_->setGroups({{{}, timeline_->legend()}});
        layers_->setVisible(timeline_->layered());
        referenceSection_->setVisible(used.has_value());
        fault_->setVisible(used && !used->fault.empty());

        std::vector<WindowDrawing::Side> sides{sideOf("This picture", current)};
        std::vector<Fact> facts;
        appendWindowFacts(facts, "This picture", current, timeline_->layered());
        if (used && used->picture) {
            const PictureSummary& reference = summaryOf(session(), *used->picture);
            sides.push_back(sideOf(
                used->interLayer ? QString("Reference in layer %1").arg(reference.layer) : "Reference", reference));
            appendWindowFacts(facts, "Reference", reference, timeline_->layered());
            facts.push_back(
                {"Ratio across", formulaText(reference.scalingWindow.w, current.scalingWindow.w, used->ratio.x)});
            facts.push_back(
                {"Ratio down", formulaText(reference.scalingWindow.h, current.scalingWindow.h, used->ratio.y)});
            showFault(*used, ratioIsAllowed(reference.scalingWindow.size(), current.scalingWindow.size()));
        } else {
            facts.push_back({"Reference", used ? QString("POC %1 is not in the stream").arg(used->poc) : "none"});
        }
        windows_->setSides(std::move(sides));
        facts_->setFacts(std::move(facts));
        return {};
    }

private:
    void showFault(const UsedReference& used, bool ratioAllowed) {
        fault_->setStyleSheet("color: " + theme().error.name());
        fault_->setText(
            QString("Error: the reference picture with POC %1 %2%3. It is treated as missing.")
                .arg(used.poc)
                .arg(toQString(used.fault), ratioAllowed ? "" : ", and a ratio must lie between 1/8 and 2"));
    }

    SizeTimeline* timeline_;
    LegendBar* layers_ = new LegendBar;
    QWidget* referenceSection_ = nullptr;
    QLabel* fault_ = makePlainLabel("resamplingFault");
    WindowDrawing* windows_ = new WindowDrawing;
    FactTable* facts_ = new FactTable("resamplingFacts");
};

} // namespace

QWidget* makePicturePage(Session& session, std::shared_ptr<ReferenceChoice> choice) {
    return new PicturePage(session, std::move(choice));
}

} // namespace codeclens::ui::resampling
