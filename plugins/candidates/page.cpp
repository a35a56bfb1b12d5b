#include "analyzer/naming.h"
#include "plugins/candidates/parts.h"
#include "ui/api/text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QTabBar>

namespace codeclens::ui {

namespace {

/// Why a block shows no list.
QString absenceText(const ShownPicture& picture, const BlockRecord& block) {
    if (!picture.hasBins())
        return "Pause to see candidate lists.";
    if (block.channels == Channels::ChromaOnly)
        return "A chroma block has no candidate list. Click the luma block.";
    if (block.mode == PredictionMode::String)
        return "No list is recorded for a block of strings. The syntax tree has their vectors and lengths.";
    if (block.mode == PredictionMode::Inter || block.mode == PredictionMode::Ibc)
        return picture.decoded() ? "This block's motion could not be derived."
                                 : "Lists of motion are known once the samples are decoded.";
    return QString("This block (%1) codes its prediction without a candidate list.")
        .arg(dotted({toQString(nameOf(block.mode)), toQString(describe(block.lumaIntra))}));
}

/// "L0[1] is POC 8", for each reference picture of a motion.
QString referencesText(const ShownList& list, const Candidate& result) {
    QStringList references;
    const int slice = list.events().ctus[list.block().ctu].slice;
    for (const ReferenceRecord& reference : list.events().references)
        if (reference.slice == slice && result.points[0].reference.at(reference.list) == reference.index)
            references << QString("L%1[%2] is POC %3").arg(reference.list).arg(reference.index).arg(reference.poc);
    return references.join(", ");
}

/// Predictor + difference = final, for each choice.
std::vector<Fact> outcomeFacts(const ShownList& list) {
    const CandidateListRecord& record = *list.record;
    const auto textOf = [&](const Candidate& c) { return list.linesOf(c).join(c.pointCount > 1 ? "\n" : " · "); };
    std::vector<Fact> facts;
    for (std::size_t slot = 0; slot < record.chosen.size(); ++slot) {
        const Candidate& result = record.result[slot];
        if (const CandidateStep* entry = entryAt(list.events(), record, record.chosen[slot]))
            facts.push_back({QString("predictor: entry %1").arg(entry->position), textOf(entry->candidate)});
        else if (slot == 0)
            facts.push_back({"predictor", "none: the block codes a value outside the list"});
        else
            break;
        facts.push_back({"+ difference", textOf(differenceOf(list.events(), record, slot))});
        QString value = textOf(result);
        if (list.block().mode == PredictionMode::Inter)
            value += (result.pointCount > 1 ? "\n" : " · ") + referencesText(list, result);
        facts.push_back({record.chosen[1] < 0 ? "= final" : QString("= part %1").arg(slot), value});
    }
    facts.push_back({"adjusted", toQString(describe(RuleHit{record.adjustment}))});
    return facts;
}

class CandidatesPage : public LensPage {
public:
    explicit CandidatesPage(Session& session)
        : LensPage("candidatesPage", session), title_(makePlainLabel("candidatesTitle")), chooser_(new QTabBar),
          meaning_(makeNote({})),
          outcome_(new FactTable("candidatesOutcome")), drawings_{makeNeighbourDrawing(session), makeEntryPlot(),
                                                                  makeEntryTiles(), makeStepTable(session),
                                                                  makeHistoryDrawing()} {
        const auto [neighbours, plot, tiles, steps, history] = drawings_;
        title_->setProperty("role", "heading");
        title_->setIndent(0);
        chooser_->setObjectName("candidatesLists");
        chooser_->setAccessibleName("List");
        chooser_->setUsesScrollButtons(false);
        connect(chooser_, &QTabBar::currentChanged, this, &CandidatesPage::invalidate);
        auto* top = new QHBoxLayout;
        top->addWidget(title_, 1);
        top->addWidget(chooser_);
        auto* pictures = new QHBoxLayout;
        for (ListDrawing* drawing : {neighbours, plot}) {
            drawing->setFixedHeight(176);
            pictures->addWidget(drawing, 1);
        }
        column().setSpacing(3);
        column().addLayout(top);
        column().addWidget(meaning_);
        column().addLayout(pictures);
        column().addWidget(outcome_);
        tileSection_ = addSection("Entries made of corners or sub-blocks", tiles);
        addSection("Sources, in the order tried", steps);
        historySection_ = addSection("History table", history);
    }

protected:
    QString refresh(const std::shared_ptr<const ShownPicture>& picture) override {
        const PictureEvents& events = picture->events();
        const RecordIndex block = session().selection().block;
        if (events.blocks.empty())
            return "No block was decoded in this picture.";
        if (block >= events.blocks.size())
            return "Click a block in the picture to see its candidates.";
        const std::span<const CandidateListRecord> lists = recordsOfBlock(events.candidateLists, block);
        if (lists.empty())
            return absenceText(*picture, events.blocks[block]);

        const ShownList list{picture, &lists[chooseAmong(events, lists)]};
        title_->setText((list.area() == list.block().area ? "Block " : "Part ") + areaText(list.area()));
        meaning_->setText(toQString(list.record->list->meaning));
        for (ListDrawing* drawing : drawings_)
            drawing->showList(list);
        outcome_->setFacts(outcomeFacts(list));
        tileSection_->setVisible(
            std::ranges::any_of(list.steps(), [&](const CandidateStep& step) { return list.isComposite(step); }));
        historySection_->setVisible(list.record->historyBefore.size() + list.record->historyAfter.size() > 0);
        return {};
    }

private:
    /// Offers the lists as tabs, and returns the one in front.
    std::size_t chooseAmong(const PictureEvents& events, std::span<const CandidateListRecord> lists) {
        const QSignalBlocker quiet(chooser_);
        while (chooser_->count() > std::ssize(lists))
            chooser_->removeTab(chooser_->count() - 1);
        while (chooser_->count() < std::ssize(lists))
            chooser_->addTab({});
        const bool hasParts = areaOf(events, lists.front()) != areaOf(events, lists.back());
        for (int i = 0, part = 0; i < chooser_->count(); ++i) {
            part += int(i > 0 && (!hasParts || areaOf(events, lists[i]) != areaOf(events, lists[i - 1])));
            const bool numbered = hasParts || std::ranges::count(lists, lists[i].list, &CandidateListRecord::list) > 1;
            chooser_->setTabText(i, toQString(lists[i].list->name) + (numbered ? QString(" %1").arg(part) : QString()));
        }
        if (const std::optional<Point> position = session().selection().position;
            std::exchange(followed_, position) != position && hasParts)
            chooser_->setCurrentIndex(int(listsAt(events, lists, position).data() - lists.data()));
        return std::size_t(chooser_->currentIndex());
    }

    QLabel* title_;
    QTabBar* chooser_;
    QLabel* meaning_;
    FactTable* outcome_;
    std::array<ListDrawing*, 5> drawings_;
    QWidget* tileSection_ = nullptr;
    QWidget* historySection_ = nullptr;
    std::optional<Point> followed_; ///< A newly selected sample brings up its prediction unit.
};

} // namespace

QWidget* makeCandidatesPage(Session& session) {
    return new CandidatesPage(session);
}

} // namespace codeclens::ui
