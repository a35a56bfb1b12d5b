#include "analyzer/lenses/state_origin.h"
#include "plugins/entropy/ctu_map.h"
#include "plugins/entropy/lane_chart.h"
#include "plugins/entropy/pages.h"
#include "ui/api/legend_bar.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"

#include <QBoxLayout>

namespace codeclens::ui {

namespace {

bool signalledWrongly(const SubstreamRecord& substream) {
    return substream.signalledBytes && *substream.signalledBytes != substream.bytes;
}

QString lengthText(const SubstreamRecord& substream) {
    return QString("%1 bytes consumed, %2 signalled")
        .arg(numberText(substream.bytes), substream.signalledBytes ? numberText(*substream.signalledBytes) : "none");
}

QString ctusText(RecordRange ctus) {
    return ctus.size() == 1 ? QString("CTU %1").arg(ctus.begin)
                            : QString("CTUs %1–%2").arg(ctus.begin).arg(ctus.end - 1);
}

/// Where each row's states came from, and where its bytes are.
class RowsPage : public EntropyPage {
public:
    explicit RowsPage(Session& session)
        : EntropyPage("entropyRows", session),
          map_(new CtuMap("entropyRowMap", 240, [this](RecordIndex ctu) { selectCtu(ctu); })),
          origin_(new FactTable("entropyOrigin")), bytes_(new LaneChart("entropyBytes", 100)),
          overhead_(new FactTable("entropyOverhead")),
          lengths_(new BarList("entropySubstreams", [this](std::size_t bar) { selectSubstream(bar); })) {
        map_->showStateMarks();
        auto* legend = new LegendBar;
        legend->setGroups({{"States", stateMarksLegend()}});
        column().addWidget(map_);
        column().addWidget(legend);
        column().addWidget(origin_);
        addSection("Substreams in the bytes", bytes_);
        column().addWidget(overhead_);
        column().addWidget(lengths_);
    }

protected:
    void present(const std::shared_ptr<const ShownPicture>& picture) override {
        if (std::exchange(picture_, picture) != picture) {
            mapSubstreams();
            showOverhead();
        }
        const RecordIndex ctu = session().selection().ctu;
        map_->setSelected(ctu);
        showOrigin(ctu);
        showSubstreams(ctu);
    }

private:
    void mapSubstreams() {
        const PictureEvents& events = picture_->events();
        std::vector<CtuMap::Cell> cells;
        for (RecordIndex ctu = 0; ctu < events.ctus.size(); ++ctu)
            cells.push_back({.toolTip = "states " + toQString(describe(stateOrigin(events, ctu),
                                                                       picture_->codec().probabilityModel))});
        for (std::size_t i = 0; i < events.substreams.size(); ++i) {
            for (RecordIndex ctu = events.substreams[i].ctus.begin; ctu < events.substreams[i].ctus.end; ++ctu)
                cells[ctu].colour = withAlpha(laneColour(i), 90);
        }
        map_->setCells(picture_, std::move(cells));
    }

    void showOrigin(RecordIndex ctu) {
        if (ctu == kNoRecord) {
            origin_->setFacts({{"States", "Click a CTU."}});
            return;
        }
        const PictureEvents& events = picture_->events();
        RecordIndex first = ctu;
        while (stateOrigin(events, first).start == StateOrigin::Start::Nothing)
            --first;
        const auto fact = [&](RecordIndex index) {
            const StateOrigin origin = stateOrigin(events, index);
            return toQString(describe(origin, picture_->codec().probabilityModel)) +
                   (origin.saves ? "; saved afterwards" : "");
        };
        origin_->setFacts({{QString("CTU %1").arg(first), fact(first)},
                           {QString("CTU %1").arg(ctu), ctu == first ? QString() : fact(ctu)}});
    }

    void showOverhead() {
        const PictureEvents& events = picture_->events();
        std::uint64_t bytes = 0;
        std::uint64_t entryPoints = 0;
        std::uint64_t entryBits = 0;
        std::uint64_t wrong = 0;
        std::size_t covered = 0;
        for (const SubstreamRecord& substream : events.substreams) {
            bytes += substream.bytes;
            entryPoints += std::uint64_t(substream.signalledBytes.has_value());
            entryBits += substream.entryPointBits;
            wrong += std::uint64_t(signalledWrongly(substream));
            covered += substream.ctus.size();
        }
        const double share = 100.0 * double(entryBits) / double(8 * picture_->entry().bytes);
        const std::size_t lost = events.ctus.size() - covered;
        overhead_->setFacts(
            {{"Slice data", countText(bytes, "byte") + " in " + countText(events.substreams.size(), "substream")},
             {"Entry points", entryPoints == 0 ? "none"
                                               : QString("%1, which take %2: %3% of the picture")
                                                     .arg(numberText(entryPoints), countText(entryBits, "bit"))
                                                     .arg(share, 0, 'f', 2)},
             {"Wrong", wrong == 0 ? QString() : countText(wrong, "signalled length")},
             {"Damaged",
              lost == 0 ? QString() : countText(lost, "CTU") + " in substreams that did not reach their end"}});
    }

    void showSubstreams(RecordIndex ctu) {
        const std::vector<SubstreamRecord>& substreams = picture_->events().substreams;
        QStringList units;
        std::vector<LaneBox> boxes;
        std::vector<Bar> bars;
        double longest = 0;
        for (std::size_t i = 0; i < substreams.size(); ++i) {
            const SubstreamRecord& substream = substreams[i];
            const double start = substream.byteOffset;
            if (i == 0 || substream.unit != substreams[i - 1].unit) {
                units.append(QString("Unit %1").arg(substream.unit));
                boxes.push_back({int(units.size()) - 1, 0, start, theme().mutedText,
                                 [=] { return "Headers: " + countText(substream.byteOffset, "byte"); },
                                 [this, substream] { session().selectUnit(substream.unit); }});
            }
            const QColor colour = signalledWrongly(substream) ? theme().error : laneColour(i);
            boxes.push_back({int(units.size()) - 1, start, start + substream.bytes, colour,
                             [=] { return ctusText(substream.ctus) + ": " + lengthText(substream); },
                             [this, i] { selectSubstream(i); }, substream.ctus.contains(ctu)});
            longest = std::max(longest, boxes.back().end);
            bars.push_back({ctusText(substream.ctus), double(substream.bytes), lengthText(substream),
                            QString("From byte %1 of unit %2").arg(substream.byteOffset).arg(substream.unit), colour,
                            substream.ctus.contains(ctu)});
        }
        bytes_->setBoxes(units, std::move(boxes), longest, "bytes");
        lengths_->setBars(std::move(bars));
    }

    void selectSubstream(std::size_t index) {
        const PictureEvents& events = picture_->events();
        session().selectBin(events.ctus[events.substreams[index].ctus.begin].bins.begin);
    }

    CtuMap* map_;
    FactTable* origin_;
    LaneChart* bytes_;
    FactTable* overhead_;
    BarList* lengths_;
    std::shared_ptr<const ShownPicture> picture_;
};

} // namespace

QWidget* createRowsPage(Session& session) {
    return new RowsPage(session);
}

} // namespace codeclens::ui
