#include "plugins/ibc/parts.h"
#include "ui/api/legend_bar.h"
#include "ui/api/luma_crop.h"
#include "ui/api/whole_stream_box.h"

#include <QBoxLayout>
#include <QLabel>

namespace codeclens::ui::ibc {

namespace {

QString shareText(double share) {
    return QString::number(100 * share, 'g', 3) + '%';
}

/// A page of sums over the picture, or over the stream.
class TotalsPage : public LensPage {
protected:
    TotalsPage(const QString& name, Session& session)
        : LensPage(name, session),
          box_(new WholeStreamBox<BlockCopyTotals>(name + "Stream", session, "Counting block copies",
                                                   streamBlockCopyTotals, [this] { invalidate(); })) {}

    [[nodiscard]] WholeStreamBox<BlockCopyTotals>& box() const { return *box_; }

    const BlockCopyTotals& totalsOf(const std::shared_ptr<const ShownPicture>& picture) {
        if (std::exchange(counted_, picture).lock() != picture) {
            pictureTotals_ = {};
            pictureTotals_.add(picture->events());
        }
        return box_->sum() ? *box_->sum() : pictureTotals_;
    }

private:
    WholeStreamBox<BlockCopyTotals>* box_;
    std::weak_ptr<const ShownPicture> counted_;
    BlockCopyTotals pictureTotals_;
};

class FlagPage : public TotalsPage {
public:
    explicit FlagPage(Session& session) : TotalsPage("ibcFlags", session) {
        column().addWidget(&box());
        addSection("Coded-block flags of IBC blocks", bars_);
        addSection("Bins saved by inference", facts_);
    }

protected:
    QString refresh(const std::shared_ptr<const ShownPicture>& picture) override {
        if (QString why = whyNoTool(*picture); !why.isEmpty())
            return why;
        if (!picture->hasBins() && !box().sum())
            return "Pause to count the flags.";
        const BlockCopyTotals& totals = totalsOf(picture);
        std::vector<CodedFlagCount> counts = totals.codedFlags;
        std::stable_sort(counts.begin(), counts.end(), [](const CodedFlagCount& a, const CodedFlagCount& b) {
            return std::pair(a.element->name, a.inferred) < std::pair(b.element->name, b.inferred);
        });
        std::vector<Bar> bars;
        std::vector<Fact> facts;
        for (const CodedFlagCount& count : counts) {
            const QString name = toQString(count.element->name);
            const QString reason = count.rule ? toQString(count.rule->sentence) : "it is absent";
            if (count.inferred) {
                bars.push_back({dotted({name, count.rule ? toQString(count.rule->id) : QString()}), double(count.flags),
                                numberText(count.flags) + " inferred", reason, kLegalColour});
                facts.push_back({name, countText(count.flags, "bin") + ": " + reason});
            } else {
                bars.push_back({name, double(count.flags),
                                QString("%1 parsed, %2 bits").arg(numberText(count.flags), bitsText(count.bits))});
            }
        }
        facts.push_back({"In all", QString("%1 in the %2 of %3")
                                       .arg(countText(totals.savedBins(), "bin"), countText(totals.copies, "IBC block"),
                                            box().scope())});
        bars_->setBars(std::move(bars));
        facts_->setFacts(std::move(facts));
        return {};
    }

private:
    BarList* bars_ = new BarList("ibcFlagBars");
    FactTable* facts_ = new FactTable("ibcSavedBins");
};

/// The chroma-only blocks of the picture, coloured by their share.
class ShareMap : public Drawing {
public:
    explicit ShareMap(Session& session) : Drawing("ibcShareMap"), session_(session) {
        setFixedHeight(290);
        setCursor(Qt::PointingHandCursor);
    }

    void setPicture(const std::shared_ptr<const ShownPicture>& picture) {
        if (std::exchange(picture_, picture) != picture)
            shares_ = chromaShares(picture->events());
        const std::optional<Point> position = session_.selection().position;
        selected_ = position ? shareAt(*position) : nullptr;
        update();
    }

    [[nodiscard]] QString selectedText() const {
        return selected_ ? shareSentence(*selected_) : "chroma has no tree of its own there";
    }

protected:
    void draw(QPainter& painter) override {
        if (!picture_)
            return;
        const Rect bounds = picture_->summary().format.bounds();
        const Viewport view = viewport();
        drawLumaCrop(painter, picture_->decoded(), bounds, view.map(bounds));
        for (const ChromaShare& chroma : shares_) {
            const QRectF area = view.map(picture_->events().blocks[chroma.block].area);
            const double gap = std::min(area.width(), area.height()) >= 5 ? 1 : 0;
            painter.fillRect(area.adjusted(0, 0, -gap, -gap),
                             withAlpha(rampColour(chroma.share), chroma.copiedArea > 0 ? 235 : 150));
        }
        if (selected_) {
            painter.setPen(QPen(colours::kWhite, 2));
            painter.drawRect(view.map(picture_->events().blocks[selected_->block].area));
        }
    }

    [[nodiscard]] QString toolTipAt(QPointF pixel) const override {
        const ChromaShare* chroma = picture_ ? shareAt(viewport().sampleAt(pixel)) : nullptr;
        return chroma ? shareSentence(*chroma) : QString();
    }

    void clicked(QPointF pixel) override {
        if (picture_ && picture_ == session_.picture() && shareAt(viewport().sampleAt(pixel)))
            session_.selectSample(viewport().sampleAt(pixel), Tree::Chroma);
    }

private:
    [[nodiscard]] Viewport viewport() const { return fitViewport(picture_->summary().format.bounds(), rect()); }

    [[nodiscard]] const ChromaShare* shareAt(Point position) const {
        const RecordIndex block = picture_->blockAt(position, Tree::Chroma);
        const std::span<const ChromaShare> found = recordsOfBlock(shares_, block);
        return block == kNoRecord || found.empty() ? nullptr : found.data();
    }

    [[nodiscard]] QString shareSentence(const ChromaShare& chroma) const {
        return QString("%1: %2 of its luma is IBC")
            .arg(areaText(picture_->events().blocks[chroma.block].area), shareText(chroma.share));
    }

    Session& session_;
    std::shared_ptr<const ShownPicture> picture_;
    std::vector<ChromaShare> shares_;
    const ChromaShare* selected_ = nullptr;
};

class ChromaPage : public TotalsPage {
public:
    explicit ChromaPage(Session& session) : TotalsPage("ibcChroma", session), map_(new ShareMap(session)) {
        auto* estimate =
            new EstimateBox(toQString(kChromaInheritance.question), toQString(kChromaInheritance.assumption));
        auto* legend = new LegendBar;
        legend->setGroups({{"Luma that is IBC", {{LegendEntry::Mark::Ramp, {}, "0%", "100%"}}}});
        for (QWidget* part : std::initializer_list<QWidget*>{map_, legend, &box(), bars_, facts_})
            estimate->column().addWidget(part);
        column().addWidget(estimate);
    }

protected:
    QString refresh(const std::shared_ptr<const ShownPicture>& picture) override {
        if (QString why = whyNoTool(*picture); !why.isEmpty())
            return why;
        const BlockCopyTotals& totals = totalsOf(picture);
        map_->setPicture(picture);
        const auto bar = [](const QString& name, std::uint64_t blocks, double share) {
            return Bar{name, double(blocks), countText(blocks, "chroma block"), {}, rampColour(share)};
        };
        bars_->setBars({bar("Wholly IBC", totals.wholly, 1), bar("Partly", totals.partly, 0.55),
                        bar("Not at all", totals.chromaBlocks - totals.wholly - totals.partly, 0.2)});
        const std::optional<double> share = totals.copiedShare();
        facts_->setFacts(
            {{"Selected", map_->selectedText()},
             {"Could inherit", share ? shareText(*share) + " of the area with a chroma tree, in " + box().scope()
                                     : "nothing: chroma has no tree of its own in " + box().scope()},
             {"At stake", totals.wholly == 0
                              ? QString()
                              : bitsText(totals.whollyBits) + " bits, which the wholly covered blocks cost now"}});
        return {};
    }

private:
    ShareMap* map_;
    BarList* bars_ = new BarList("ibcShareBars");
    FactTable* facts_ = new FactTable("ibcShares");
};

} // namespace

QWidget* makeFlagPage(Session& session) {
    return new FlagPage(session);
}

QWidget* makeChromaPage(Session& session) {
    return new ChromaPage(session);
}

} // namespace codeclens::ui::ibc
