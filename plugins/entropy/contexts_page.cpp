#include "analyzer/lenses/context_tally.h"
#include "analyzer/naming.h"
#include "plugins/entropy/ctu_map.h"
#include "plugins/entropy/pages.h"
#include "ui/api/legend_bar.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"

#include <QBoxLayout>
#include <QComboBox>

namespace codeclens::ui {

namespace {

QString signedBitsText(double bits) {
    return (bits < 0 ? "−" : "") + bitsText(std::abs(bits));
}

QString tallyText(const ContextTally& tally) {
    if (tally.bins == 0)
        return "no bins";
    return dotted({countText(tally.bins, "bin"), countText(tally.ones, "one"),
                   "mean p(1) " + QString::number(tally.meanP1(), 'f', 2), bitsText(tally.bits) + " bits"});
}

/// One context over the CTUs, and all contexts ranked.
class ContextsPage : public EntropyPage {
public:
    explicit ContextsPage(Session& session)
        : EntropyPage("entropyContexts", session),
          map_(new CtuMap("entropyMap", 240, [this](RecordIndex ctu) { selectFirstBinIn(ctu); })),
          legend_(new LegendBar), facts_(new FactTable("entropyContextFacts")), order_(new QComboBox),
          bars_(new BarList("entropyRanking",
                            [this](std::size_t bar) { this->session().selectContext(ranked_[bar].context); })) {

        order_->setObjectName("entropyOrder");
        order_->addItems({"bits", "bits lost against their own entropy"});
        connect(order_, &QComboBox::currentIndexChanged, this, [this] {
            rank();
            invalidate();
        });
        column().addWidget(map_);
        column().addWidget(legend_);
        column().addWidget(facts_);
        column().addLayout(makeSettingsRow({{"Contexts ranked by", order_}}));
        column().addWidget(bars_);
    }

protected:
    void present(const std::shared_ptr<const ShownPicture>& picture) override {
        const Selection& selection = session().selection();
        const bool newPicture = std::exchange(picture_, picture) != picture;
        if (newPicture) {
            ranking_ = {};
            ranking_.add(picture->events().bins);
            rank();
        }
        if (std::exchange(mapped_, selection.context) != selection.context || newPicture)
            mapContext();
        map_->setSelected(selection.ctu);
        showFacts(selection.ctu);
        showRanking();
    }

private:
    [[nodiscard]] ContextRanking::Order order() const { return ContextRanking::Order(order_->currentIndex()); }
    void rank() { ranked_ = ranking_.ranked(order()); }

    [[nodiscard]] QString contextName(ContextIndex context) const {
        return toQString(nameOf(picture_->codec().contexts[context]));
    }

    [[nodiscard]] ContextTally tallyIn(const CtuRecord& ctu) const {
        return mapped_ ? tallyContext(ctu.bins.of(picture_->events().bins), *mapped_) : ContextTally{};
    }

    void mapContext() {
        std::vector<ContextTally> tallies;
        double least = 1;
        double most = 0;
        for (const CtuRecord& ctu : picture_->events().ctus) {
            if (const ContextTally& tally = tallies.emplace_back(tallyIn(ctu)); tally.bins > 0) {
                least = std::min(least, tally.meanP1());
                most = std::max(most, tally.meanP1());
            }
        }
        if (least >= most) {
            least = 0;
            most = 1;
        }
        legend_->setGroups(
            {{"Mean probability of a 1",
              {{LegendEntry::Mark::Ramp, {}, QString::number(least, 'f', 2), QString::number(most, 'f', 2)}}}});
        std::vector<CtuMap::Cell> cells;
        for (const ContextTally& tally : tallies) {
            cells.push_back({.toolTip = tallyText(tally)});
            if (tally.bins > 0) {
                cells.back().colour = rampColour((tally.meanP1() - least) / (most - least));
                cells.back().text = QString::number(tally.meanP1(), 'f', 2);
            }
        }
        map_->setCells(picture_, std::move(cells));
    }

    void showFacts(RecordIndex ctu) {
        if (!mapped_) {
            facts_->setFacts({{"Context", "Click one below."}});
            return;
        }
        const auto found = std::find_if(ranked_.begin(), ranked_.end(), [&](auto& t) { return t.context == mapped_; });
        const ContextTally whole = found == ranked_.end() ? ContextTally{} : *found;
        std::vector<Fact> facts{
            {"Context", contextName(*mapped_)},
            {"Picture", tallyText(whole)},
            {"Entropy", QString("%1 bits, so %2 %3")
                            .arg(bitsText(whole.entropyBits()), bitsText(std::abs(whole.lostBits())),
                                 whole.lostBits() < 0 ? "won by adapting" : "lost")}};
        if (ctu != kNoRecord)
            facts.push_back({QString("CTU %1").arg(ctu), tallyText(tallyIn(picture_->events().ctus[ctu]))});
        facts_->setFacts(std::move(facts));
    }

    void showRanking() {
        std::vector<Bar> bars;
        for (const ContextTally& tally : ranked_) {
            const double value = order() == ContextRanking::Order::Bits ? tally.bits : tally.lostBits();
            bars.push_back({.name = contextName(tally.context),
                            .value = value,
                            .text = signedBitsText(value),
                            .toolTip = dotted({tallyText(tally), "entropy " + bitsText(tally.entropyBits()) + " bits"}),
                            .marked = tally.context == mapped_});
        }
        bars_->setBars(std::move(bars));
    }

    void selectFirstBinIn(RecordIndex ctu) {
        const PictureEvents& events = picture_->events();
        for (RecordIndex bin = events.ctus[ctu].bins.begin; bin < events.ctus[ctu].bins.end; ++bin) {
            if (events.bins[bin].coding == BinCoding::Context && events.bins[bin].context == mapped_) {
                session().selectBin(bin);
                return;
            }
        }
        selectCtu(ctu);
    }

    CtuMap* map_;
    LegendBar* legend_;
    FactTable* facts_;
    QComboBox* order_;
    BarList* bars_;
    std::shared_ptr<const ShownPicture> picture_;
    std::optional<ContextIndex> mapped_;
    ContextRanking ranking_;
    std::vector<ContextTally> ranked_;
};

} // namespace

QWidget* createContextsPage(Session& session) {
    return new ContextsPage(session);
}

} // namespace codeclens::ui
