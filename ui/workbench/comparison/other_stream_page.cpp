#include "ui/api/lens_widgets.h"
#include "ui/api/text.h"
#include "ui/picture/picture_pane.h"
#include "ui/workbench/comparison/block_stepper.h"
#include "ui/workbench/comparison/companion_view.h"
#include "ui/workbench/comparison/compare_pages.h"
#include "ui/workbench/comparison/comparison_page.h"
#include "ui/workbench/comparison/figure_views.h"
#include "ui/workbench/comparison/file_choosers.h"
#include "ui/workbench/comparison/pair_statistics.h"
#include "ui/workbench/comparison/paired_picture.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace codeclens::ui {

namespace {

using comparison::StreamPair;
using comparison::SyntaxDifference;
using comparison::SyntaxPlace;

struct OpenedPair {
    StreamPair streams;
    std::vector<std::string> notes;
    std::optional<SyntaxDifference> first;
};

OpenedPair openPair(const comparison::StoredStream& a, const std::filesystem::path& path, const Task& task) {
    OpenedPair opened{{a, {Stream::open(path, task)}}};
    opened.notes = opened.streams.notes();
    for (const Diagnostic& diagnostic : opened.streams.b.stream->index().diagnostics) {
        if (diagnostic.severity != Severity::Warning) {
            opened.notes.push_back("B has a fault in unit " + std::to_string(diagnostic.unit) + ": " +
                                   diagnostic.message + '.');
            break;
        }
    }
    opened.first = comparison::firstSyntaxDifference(*a.stream, *opened.streams.b.stream, task);
    return opened;
}

QString syntaxPlaceText(const QString& side, const Stream& stream, const SyntaxPlace& place) {
    const Term* type = stream.index().units[place.unit].summary.type;
    return side + ": " + toQString(describe(place)) + "\n    " +
           dotted({place.picture ? QString("picture %1").arg(*place.picture) : QString(),
                   QString("unit %1").arg(place.unit),
                   place.block ? areaText(*place.block)
                   : type      ? toQString(type->name)
                               : QString(),
                   "bit " + numberText(stream.fileBit(place.unit, place.bitOffset))});
}

QString syntaxDifferenceText(const StreamPair& pair, const SyntaxDifference& difference) {
    return syntaxPlaceText("A", *pair.a.stream, difference.a) + '\n' +
           syntaxPlaceText("B", *pair.b.stream, difference.b);
}

QString noDifferenceText(std::size_t pairs) {
    return pairs == 0 ? "Cannot be compared." : "None in " + countText(pairs, "pair") + " of pictures.";
}

std::vector<RecordIndex> indicesOfBlocks(std::span<const comparison::BlockDifference> differences) {
    std::vector<RecordIndex> indices(differences.size());
    std::ranges::transform(differences, indices.begin(), &comparison::BlockDifference::block);
    return indices;
}

/// A button that leads to a first difference, and what differs there.
class FindingRow : public QWidget {
public:
    FindingRow(const QString& name, const QString& title, const std::function<void()>& go)
        : button_(makeActionButton(name, title, go)), text_(makeNote({}, name + "Text")) {
        button_->setFixedWidth(fontMetrics().horizontalAdvance("First Difference") + 24);
        button_->setToolTip("Go there");
        text_->setProperty("role", QVariant());
        text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(button_, 0, Qt::AlignTop);
        layout->addWidget(text_, 1);
    }

    void setFinding(bool found, const QString& text) {
        button_->setEnabled(found);
        text_->setText(text);
    }

private:
    QPushButton* button_;
    QLabel* text_;
};

class OtherStreamPage final : public ComparisonPage {
public:
    explicit OtherStreamPage(Desk& desk)
        : ComparisonPage(desk), opened_(session().activity(), syncRequester()),
          content_(session().activity(), syncRequester()), paired_(session().activity(), syncRequester()),
          overlays_(pane().view(), [this](const ShownPicture& side) { return pairedWith(side); }),
          companion_(new CompanionView(session(), desk.registry(), pane().view(), overlays_.decisions())),
          chooser_(new FileChooser(session(),
                                   {"compare", "Open Stream B…", "Open the Stream to Compare With", "",
                                    "Open another encode, B, to see it beside this stream, A, with the first syntax "
                                    "element that differs, the blocks that were decided otherwise, and the statistics "
                                    "of both."},
                                   [this] { forget(); })),
          first_(new FindingRow("firstDifference", "First Difference", [this] { reveal(opened_.latest()->first->a); })),
          inSliceData_(
              new FindingRow("firstInSliceData", "In Slice Data", [this] { reveal(content_.latest()->sliceData->a); })),
          sample_(new FindingRow("firstSample", "In Samples", [this] { goTo(*content_.latest()->sample); })),
          arrangement_(makeChoiceBox("compareView", "How the two pictures are shown",
                                     {"Side by side", "A above B", "Difference"}, syncRequester())),
          marked_(new QCheckBox("Mark differing blocks")), stepper_(new BlockStepper(session(), "differing")),
          block_(new FigureTable("compareBlock", {{"Selected", 10}, {"A"}, {"B"}}, int(blockDecisionNames().size()))),
          statistics_(new PairStatistics(session(), syncRequester())),
          results_(makeColumnWidget(
              {first_, inSliceData_, sample_, makeRowWidget({arrangement_, marked_}), stepper_, block_, statistics_})) {
        setFocusProxy(chooser_);
        companion_->setObjectName("otherStreamView");
        companion_->setParent(this);
        companion_->hide();
        marked_->setObjectName("compareMarks");
        marked_->setChecked(true);
        connect(marked_, &QCheckBox::toggled, this, syncRequester());
        // Marks would hide the difference picture.
        connect(arrangement_, &QComboBox::activated, this, [this] { marked_->setChecked(!showsDifference()); });
        for (QWidget* part : std::initializer_list<QWidget*>{chooser_, &resumeButton(), results_})
            column().addWidget(part);
    }

    void applyOptions(const ToolOptions& given) override { chooser_->applyOptions(given); }
    [[nodiscard]] ToolOptions options() const override { return chooser_->options(); }

private:
    [[nodiscard]] bool showsDifference() const { return arrangement_->currentIndex() == 2; }

    [[nodiscard]] const PairedPicture* pairedWith(const ShownPicture& side) const {
        const PairedPicture* latest = paired_.latest().get();
        return latest && latest->b.get() == &side ? latest : paired_.of(&side);
    }

    void forget() {
        opened_.reset();
        content_.reset();
        paired_.reset();
        statistics_->reset();
        stepper_->cancel();
        results_->hide(); // Its buttons lead to what is gone.
        requestSync();
    }

    void suspend() override {
        opened_.dropUnfinished();
        content_.dropUnfinished();
        paired_.dropUnfinished();
        statistics_->suspend();
        stepper_->cancel();
    }

    void withdraw() override {
        overlays_.show(false, false);
        pane().hideCompanion(*companion_);
    }

    void sync() override {
        if (!chooser_->path().isEmpty() && session().stream())
            opened_.ensure("Opening B",
                           [a = comparison::StoredStream{session().stream(), session().store()},
                            path = toPath(chooser_->path())](const Task& task) { return openPair(a, path, task); });
        const OpenedPair* opened = opened_.latest().get();
        chooser_->showState(opened_.failure(), opened ? sentencesOf(opened->notes) : QStringList());
        results_->setVisible(opened != nullptr);
        if (opened) {
            compare(*opened);
            showFindings(*opened);
            showPictures(opened->streams);
            showBlocks(opened->streams);
        } else {
            withdraw();
        }
        resumeButton().setVisible(opened_.cancelled() || content_.cancelled() || statistics_->cancelled());
    }

    void compare(const OpenedPair& opened) {
        const StreamPair& pair = opened.streams;
        if (const auto picture = pictureToWorkOn(paired_.running()))
            paired_.ensure(
                "Decoding B", [pair, picture](const Task& task) { return pairPicture(pair, picture, task); }, picture);
        if (opened.first)
            content_.ensure("Comparing the pictures",
                            [pair](const Task& task) { return pair.firstContentDifferences(task); });
    }

    void reveal(const SyntaxPlace& place) {
        if (place.record == kNoRecord)
            session().selectBits(place.unit, {place.bitOffset, 1});
        else if (!place.inSliceData)
            session().selectUnit(place.unit, place.record);
        else
            session().selectPicture(*place.picture, [this, record = place.record] { session().selectSyntax(record); });
    }

    void showFindings(const OpenedPair& opened) {
        const StreamPair& pair = opened.streams;
        first_->setFinding(opened.first.has_value(),
                           opened.first ? syntaxDifferenceText(pair, *opened.first) : "None: the streams are equal.");
        inSliceData_->setVisible(opened.first.has_value());
        sample_->setVisible(opened.first.has_value());
        const comparison::ContentDifferences* content = content_.latest().get();
        if (!content) {
            inSliceData_->setFinding(false, content_.absence());
            sample_->setFinding(false, content_.absence());
            return;
        }
        inSliceData_->setFinding(content->sliceData.has_value(), content->sliceData
                                                                     ? syntaxDifferenceText(pair, *content->sliceData)
                                                                     : noDifferenceText(content->sliceDataPairs));
        if (const std::optional<comparison::Mismatch>& found = content->sample)
            sample_->setFinding(true, QString("%1: A %2, B %3\n    picture %4 · %5")
                                          .arg(samplePlaceText(found->sample))
                                          .arg(found->sample.ours)
                                          .arg(found->sample.theirs)
                                          .arg(found->picture)
                                          .arg(mismatchBlockText(*found)));
        else
            sample_->setFinding(false, noDifferenceText(content->samplePairs));
    }

    void showPictures(const StreamPair& pair) {
        const PairedPicture* latest = paired_.latest().get();
        const std::shared_ptr<const ShownPicture> b = latest ? latest->b : nullptr;
        companion_->setPicture(b, latest ? "B has no picture at this place in output order." : paired_.absence());
        overlays_.show(marked_->isChecked() && latest && latest->blocksOfA, showsDifference());
        if (showsDifference()) {
            pane().hideCompanion(*companion_);
            return;
        }
        const auto nameOfFile = [](const Stream& stream) { return pathText(stream.path().filename()); };
        pane().showCompanion(
            *companion_, arrangement_->currentIndex() == 0 ? Qt::Horizontal : Qt::Vertical,
            dotted({"A", nameOfFile(*pair.a.stream)}),
            dotted({"B", b ? QString("picture %1").arg(b->index()) : QString(), nameOfFile(*pair.b.stream)}));
    }

    void showBlocks(const StreamPair& pair) {
        const ShownPicture* shown = session().picture().get();
        const PairedPicture* paired = shown ? paired_.of(shown) : nullptr;
        stepper_->setMarks(paired && paired->blocksOfA ? std::optional(indicesOfBlocks(*paired->blocksOfA))
                                                       : std::nullopt,
                           [pair](PictureIndex picture, const Task& task) {
                               return indicesOfBlocks(pair.differingBlocks(picture, task));
                           });
        const QStringList names = blockDecisionNames();
        const QStringList ofA = blockDecisionTexts(shown, session().selection().block);
        const QStringList ofB = blockDecisionTexts(paired ? paired->b.get() : nullptr, companion_->selection().block);
        std::vector<QStringList> rows;
        rows.reserve(std::size_t(names.size()));
        for (qsizetype i = 0; i < names.size(); ++i)
            rows.push_back({names[i], ofA.value(i), ofB.value(i)});
        block_->setRows(std::move(rows));
        statistics_->sync(pair, paired ? paired->b : nullptr);
    }

    BackgroundResult<OpenedPair> opened_;
    BackgroundResult<comparison::ContentDifferences> content_;
    BackgroundResult<PairedPicture> paired_;
    PairOverlays overlays_;
    CompanionView* companion_;
    FileChooser* chooser_;
    FindingRow* first_;
    FindingRow* inSliceData_;
    FindingRow* sample_;
    QComboBox* arrangement_;
    QCheckBox* marked_;
    BlockStepper* stepper_;
    FigureTable* block_;
    PairStatistics* statistics_;
    QWidget* results_;
};

} // namespace

ToolPanel* createOtherStreamPage(Desk& desk) {
    return new OtherStreamPage(desk);
}

} // namespace codeclens::ui
