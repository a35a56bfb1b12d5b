#include "analyzer/lenses/split_counts.h"
#include "analyzer/naming.h"
#include "plugins/splits/survey_page.h"
#include "ui/api/text.h"

#include <set>

namespace codeclens::ui {

namespace {

/// Candidates a node, by the node's width and height.
class SizeHeatMap : public Drawing {
public:
    SizeHeatMap() : Drawing("splitsSizes") { setFixedHeight(0); }

    void showSizes(const SplitCounts& counts, const CodecDescription* codec) {
        sizes_ = counts.sizes;
        codec_ = codec;
        std::set<int> sides;
        for (const auto& [size, count] : sizes_)
            sides.insert({size.first, size.second});
        sides_.assign(sides.begin(), sides.end());
        setFixedHeight(sides_.empty() ? 0 : int(sides_.size() + 1) * kRowHeight + 6);
        update();
    }

protected:
    void draw(QPainter& painter) override {
        painter.setPen(theme().mutedText);
        for (std::size_t i = 0; i < sides_.size(); ++i) {
            painter.drawText(cellAt(i + 1, 0), Qt::AlignCenter, QString("%1 wide").arg(sides_[i]));
            painter.drawText(cellAt(0, i + 1), Qt::AlignCenter, QString("%1 high").arg(sides_[i]));
        }
        for (const auto& [size, count] : sizes_) {
            const QColor colour = rampColour(heatOf(count.candidatesPerNode(), *codec_));
            painter.fillRect(cellOf(size).adjusted(0, 0, -1, -1), colour);
            painter.setPen(qGray(colour.rgb()) > 125 ? Qt::black : Qt::white);
            painter.drawText(cellOf(size), Qt::AlignCenter, QString::number(count.candidatesPerNode(), 'f', 1));
        }
    }

    [[nodiscard]] QString toolTipAt(QPointF pixel) const override {
        for (const auto& [size, count] : sizes_)
            if (cellOf(size).contains(pixel.toPoint()))
                return sizeText({size.first, size.second}) + ": " + countText(count.candidates, "candidate") + " in " +
                       countText(count.nodes, "node");
        return {};
    }

private:
    static constexpr int kRowHeight = 19;

    [[nodiscard]] QRect cellAt(std::size_t column, std::size_t row) const {
        const int cellWidth = (width() - 6) / int(sides_.size() + 1);
        return {int(column) * cellWidth, int(row) * kRowHeight, cellWidth, kRowHeight};
    }

    [[nodiscard]] QRect cellOf(std::pair<int, int> size) const {
        const auto place = [&](int side) { return std::find(sides_.begin(), sides_.end(), side) - sides_.begin() + 1; };
        return cellAt(place(size.first), place(size.second));
    }

    decltype(SplitCounts::sizes) sizes_;
    std::vector<int> sides_;
    const CodecDescription* codec_ = nullptr;
};

std::vector<Bar> ruleBars(const SplitCounts& counts) {
    std::vector<Bar> bars;
    for (const RuleCount& rule : counts.rankedRules())
        bars.push_back({toQString(rule.example.rule->id), double(rule.hits),
                        dotted({numberText(rule.hits), numberText(rule.soleHits) + " alone"}),
                        "For example: " + toQString(describe(rule.example)) +
                            "\nA hit is one mode removed at one node; alone, where no other rule removed it."});
    return bars;
}

std::vector<Bar> savedBinBars(const SplitCounts& counts) {
    std::vector<Bar> bars;
    for (const auto& [name, flag] : counts.flags)
        bars.push_back({toQString(name), double(flag.inferred),
                        numberText(flag.inferred) + " of " + numberText(flag.inferred + flag.parsed),
                        countText(flag.parsed, "parsed bin") + " took " + bitsText(flag.bits) + " bits",
                        colours::kGreen});
    std::stable_sort(bars.begin(), bars.end(), [](const Bar& a, const Bar& b) { return a.value > b.value; });
    return bars;
}

QString countsSummary(const SplitCounts& counts) {
    const NodeCount nodes = counts.allNodes();
    if (nodes.nodes == 0)
        return "No coding tree was decoded.";
    const FlagCount flags = counts.allFlags();
    return dotted(
        {countText(nodes.nodes, "node"), QString::number(nodes.candidatesPerNode(), 'f', 2) + " candidates a node",
         counts.flags.empty() ? "pause to count bins"
                              : countText(flags.inferred, "bin") + " saved, " + numberText(flags.parsed) + " parsed"});
}

class SplitCountsPage : public SurveyPage {
public:
    explicit SplitCountsPage(Session& session)
        : SurveyPage("splitsCounts", session, Detail::Bins), sizes_(new SizeHeatMap),
          savedBins_(new BarList("splitsSavedBins")), hits_(new BarList("splitsHits")) {
        addSection("Candidates a node, by its size", sizes_);
        addSection("Bins saved by inference", savedBins_);
        addSection("Hits a rule", hits_);
    }

protected:
    Survey newSurvey() override {
        const auto counts = std::make_shared<SplitCounts>();
        return {[counts](const PictureSummary&, const PictureEvents& events) { counts->add(events); },
                [this, counts, codec = &session().picture()->codec()] {
                    showCounts(*counts, codec);
                    return countsSummary(*counts);
                }};
    }

    void clearFigures() override { showCounts({}, nullptr); }

private:
    void showCounts(const SplitCounts& counts, const CodecDescription* codec) {
        sizes_->showSizes(counts, codec);
        savedBins_->setBars(savedBinBars(counts));
        hits_->setBars(ruleBars(counts));
    }

    SizeHeatMap* sizes_;
    BarList* savedBins_;
    BarList* hits_;
};

} // namespace

QWidget* makeSplitCountsPage(Session& session) {
    return new SplitCountsPage(session);
}

} // namespace codeclens::ui
