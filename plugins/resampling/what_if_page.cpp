#include "plugins/resampling/parts.h"

#include <QBoxLayout>

namespace codeclens::ui::resampling {

namespace {

using Estimates = std::array<RatioEstimate, 3>;

QString offsetText(const RatioEstimate& estimate) {
    return QString::asprintf("%+.2f, %+.2f", estimate.cornerOffset[0], estimate.cornerOffset[1]);
}

/// The reference around the place where the picture's far corner lands, with where it would land.
class CornerDrawing : public Drawing {
public:
    CornerDrawing() : Drawing("resamplingCorner") { setFixedHeight(260); }

    void setEstimates(const Estimates& estimates) {
        estimates_ = estimates;
        update();
    }

protected:
    void draw(QPainter& painter) override {
        double reach = 2;
        for (const RatioEstimate& estimate : estimates_)
            reach = std::max({reach, std::abs(estimate.cornerOffset[0]), std::abs(estimate.cornerOffset[1])});
        const Viewport view{(height() / 2.0 - 34) / reach, QRectF(rect()).center()};
        int step = 1;
        while (step * view.zoom < 18)
            step *= 2;
        const int lines = int(width() / (step * view.zoom));
        for (int i = -lines; i <= lines; ++i) {
            const QPointF at = view.map(i * step, i * step);
            painter.fillRect(QRectF(at.x(), 0, 1, height()), withAlpha(theme().line, 130));
            painter.fillRect(QRectF(0, at.y(), width(), 1), withAlpha(theme().line, 130));
        }
        painter.fillRect(QRectF(QPointF(0, 0), view.origin), withAlpha(kWindowColours[0], 36));
        for (const RatioEstimate& estimate : estimates_) {
            const auto kind = std::size_t(estimate.basis);
            const QPointF landing = view.map(estimate.cornerOffset[0], estimate.cornerOffset[1]);
            const QPointF corner = landing + QPointF(2, 2) * double(kind); // Edges that coincide lie side by side.
            painter.setPen(QPen(kWindowColours[kind], 2, kind == 0 ? Qt::SolidLine : Qt::DashLine));
            painter.drawPolyline(QPolygonF({{0, corner.y()}, corner, {corner.x(), 0}}));
            if (estimate.ratio != estimates_[0].ratio)
                drawArrow(painter, view.origin, landing, kWindowColours[kind]);
        }
        const QRect words = rect().adjusted(6, 4, -6, -4);
        for (const RatioEstimate& estimate : estimates_) {
            const int row = 2 - int(estimate.basis);
            const QRect line = words.adjusted(0, 0, -16, -row * painter.fontMetrics().height());
            painter.setPen(theme().text);
            painter.drawText(line, Qt::AlignBottom | Qt::AlignRight, toQString(nameOf(estimate.basis)));
            painter.fillRect(line.right() + 6, line.bottom() - 8, 12, 3, kWindowColours[std::size_t(estimate.basis)]);
        }
        painter.setPen(theme().mutedText);
        painter.drawText(words, Qt::AlignBottom, "grid: " + countText(std::uint64_t(step), "reference sample"));
    }

private:
    Estimates estimates_{};
};

class WhatIfPage : public ReferencePage {
public:
    WhatIfPage(Session& session, std::shared_ptr<ReferenceChoice> choice)
        : ReferencePage("resamplingWhatIf", session, std::move(choice)) {
        addSection("References, with their ratios across and down", &referenceList());
        auto* estimate =
            new EstimateBox(toQString(kRatioFromOtherWindows.question), toQString(kRatioFromOtherWindows.assumption));
        estimate->column().addWidget(makeNote("Where the picture's bottom right corner lands in the reference"));
        estimate->column().addWidget(corner_);
        estimate->column().addWidget(facts_);
        column().addWidget(estimate);
    }

protected:
    QString refresh(const std::shared_ptr<const ShownPicture>& picture) override {
        const PictureSummary& current = picture->summary();
        if (current.scalingWindow.empty())
            return toQString(picture->codec().name) + " does not resample references.";
        const std::optional<UsedReference> used = listReferences(*picture);
        if (!used)
            return "This picture has no reference, and so no ratio.";
        corner_->setVisible(used->picture.has_value());
        if (!used->picture) {
            facts_->setFacts({{"Reference", QString("POC %1 is not in the stream").arg(used->poc)}});
            return {};
        }
        const PictureSummary& reference = summaryOf(session(), *used->picture);
        const Estimates estimates = estimateRatios(current, reference);
        std::vector<Fact> facts;
        for (const RatioEstimate& estimate : estimates) {
            const QString sizes = sizeText(windowOf(reference, estimate.basis).area.size()) + " over " +
                                  sizeText(windowOf(current, estimate.basis).area.size());
            const QString outcome = estimate.basis == WindowKind::Scaling
                                        ? "as in the stream"
                                        : "corner off by " + offsetText(estimate) + " samples";
            facts.push_back({toQString(nameOf(estimate.basis)),
                             dotted({sizes, outcome}) + '\n' +
                                 dotted({ratioText(estimate.ratio.x), ratioText(estimate.ratio.y),
                                         estimate.allowed ? "" : "outside 1/8 to 2"})});
        }
        corner_->setEstimates(estimates);
        facts_->setFacts(std::move(facts));
        return {};
    }

private:
    CornerDrawing* corner_ = new CornerDrawing;
    FactTable* facts_ = new FactTable("resamplingEstimates");
};

} // namespace

QWidget* makeWhatIfPage(Session& session, std::shared_ptr<ReferenceChoice> choice) {
    return new WhatIfPage(session, std::move(choice));
}

} // namespace codeclens::ui::resampling
