#include "ui/workbench/comparison/pair_statistics.h"

#include "ui/api/lens_widgets.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"
#include "ui/workbench/comparison/comparison_page.h"
#include "ui/workbench/comparison/figure_views.h"

#include <QComboBox>
#include <QLabel>

namespace codeclens::ui {

namespace {

/// In the order of the choice.
constexpr std::array kPairedLists{&Statistics::modes, &Statistics::tools, &Statistics::blockSizes,
                                  &Statistics::elements};

QStringList tallyPairRow(const QString& name, const Tally& a, const Tally& b) {
    const auto whole = [](double bits) { return numberText(std::llround(std::abs(bits))); };
    const double change = std::round(b.bits) - std::round(a.bits);
    return {name,          numberText(a.count), numberText(b.count),
            whole(a.bits), whole(b.bits),       (change > 0 ? "+" : change < 0 ? "-" : "") + whole(change)};
}

Tally totalOfTallies(std::span<const Tally> tallies) {
    Tally total;
    for (const Tally& tally : tallies) {
        total.count += tally.count;
        total.bits += tally.bits;
    }
    return total;
}

} // namespace

PairStatistics::PairStatistics(Session& session, const std::function<void()>& changed)
    : session_(session), ofPictures_(session.activity(), changed), ofStreams_(session.activity(), changed),
      subject_(makeChoiceBox("pairSubject", "Subject", {"Modes", "Tools", "Block sizes", "Elements"}, changed)),
      scope_(makeChoiceBox("pairScope", "Scope", {"in these pictures", "in the whole streams"}, changed)),
      state_(makeNote({})), table_(new FigureTable("pairStatistics",
                                                   {{"Name"},
                                                    {"Count A", 8, Qt::AlignRight},
                                                    {"Count B", 8, Qt::AlignRight},
                                                    {"Bits A", 10, Qt::AlignRight},
                                                    {"Bits B", 10, Qt::AlignRight},
                                                    {"B − A", 10, Qt::AlignRight}},
                                                   5)),
      plot_(new FigurePlot("pairBits", 90, [&session](PictureIndex picture) { session.selectPicture(picture); })) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(makeColumnWidget({makeRowWidget({subject_, scope_, state_}, state_), table_, plot_}));
}

void PairStatistics::reset() {
    ofPictures_.reset();
    ofStreams_.reset();
}

void PairStatistics::suspend() {
    ofPictures_.dropUnfinished();
    ofStreams_.dropUnfinished();
}

void PairStatistics::sync(const comparison::StreamPair& pair, const std::shared_ptr<const ShownPicture>& ofB) {
    showBits(pair);
    if (scope_->currentIndex() == 1) {
        ofStreams_.ensure("Counting both streams", [pair](const Task& task) {
            return Both{streamStatistics(*pair.a.stream, task), streamStatistics(*pair.b.stream, task)};
        });
        state_->setText(ofStreams_.absence());
        showRows(ofStreams_.latest().get());
        return;
    }
    ofStreams_.dropUnfinished();
    const std::shared_ptr<const ShownPicture>& ofA = session_.picture();
    if (ofA && ofB && ofA->hasBins() && ofB->hasBins()) {
        const auto count = [pair, ofA, ofB](const Task&) {
            return Both{pictureStatistics(*pair.a.stream, ofA->index(), ofA->events()),
                        pictureStatistics(*pair.b.stream, ofB->index(), ofB->events())};
        };
        ofPictures_.ensure("Counting both pictures", count, ofB);
    }
    state_->setText(session_.playing() ? "Pause to see them." : ofPictures_.failure());
    showRows(ofB ? ofPictures_.of(ofB.get()) : nullptr);
}

void PairStatistics::showRows(const Both* both) {
    std::vector<QStringList> rows;
    if (both) {
        const auto& [a, b] = *both;
        const auto list = kPairedLists[subject_->currentIndex()];
        // A block can use any number of tools.
        const auto summed = list == &Statistics::tools ? &Statistics::modes : list;
        rows.push_back(tallyPairRow(list == &Statistics::elements ? "all elements" : "all blocks",
                                    totalOfTallies(a.*summed), totalOfTallies(b.*summed)));
        for (const comparison::TallyPair& row : comparison::pairTallies(a.*list, b.*list))
            rows.push_back(tallyPairRow(toQString(row.name), row.a, row.b));
    }
    table_->setRows(std::move(rows));
}

void PairStatistics::showBits(const comparison::StreamPair& pair) {
    const std::vector<PictureIndex>& orderOfA = pair.a.stream->index().outputOrder;
    const auto seriesOf = [&](const QString& side, const QColor& colour, const Stream& stream) {
        const StreamIndex& index = stream.index();
        FigurePlot::Series series{side + ", " + bytesText(stream.fileSize()), colour};
        for (std::size_t i = 0; i < index.outputOrder.size(); ++i)
            series.dots.push_back({double(i), 8e-3 * double(index.pictures[index.outputOrder[i]].bytes),
                                   i < orderOfA.size() ? orderOfA[i] : kNoRecord});
        return series;
    };
    plot_->setContent(
        {.xTitle = "Output order",
         .yTitle = "kbit",
         .series = {seriesOf("A", colours::kSky, *pair.a.stream), seriesOf("B", colours::kOrange, *pair.b.stream)}},
        session_.requestedPicture().value_or(0));
}

} // namespace codeclens::ui
