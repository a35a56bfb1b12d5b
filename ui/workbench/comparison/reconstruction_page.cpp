#include "analyzer/naming.h"
#include "ui/api/lens_widgets.h"
#include "ui/api/selecting.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"
#include "ui/picture/picture_pane.h"
#include "ui/workbench/comparison/block_stepper.h"
#include "ui/workbench/comparison/companion_view.h"
#include "ui/workbench/comparison/compare_pages.h"
#include "ui/workbench/comparison/comparison_page.h"
#include "ui/workbench/comparison/difference_image.h"
#include "ui/workbench/comparison/figure_views.h"
#include "ui/workbench/comparison/file_choosers.h"

#include <QLabel>
#include <QPushButton>

namespace codeclens::ui {

namespace {

using comparison::FittedYuv;
using comparison::Mismatch;

/// One picture against its frame of the reconstruction.
struct CheckedPicture {
    std::optional<comparison::SamplePair> pair;
    std::vector<RecordIndex> blocks;            ///< Those that mismatch.
    std::shared_ptr<const ShownPicture> theirs; ///< The file's samples with the stream's events.
};

CheckedPicture checkPicture(const std::shared_ptr<const Stream>& stream, const FittedYuv& file,
                            const std::shared_ptr<const ShownPicture>& picture) {
    CheckedPicture checked{file.pairWith(picture->index(), inspectedOf(picture).decoded)};
    if (checked.pair) {
        checked.blocks = comparison::mismatchingBlocks(*checked.pair, picture->events());
        InspectedPicture theirs = inspectedOf(picture);
        theirs.decoded = checked.pair->theirPicture();
        checked.theirs = std::make_shared<ShownPicture>(stream, theirs);
    }
    return checked;
}

/// A single sample is easily missed.
void pointAtSample(const Canvas& canvas, const comparison::SampleDifference& sample, int value) {
    QPainter& painter = canvas.painter;
    const double radius = 8 + canvas.viewport.zoom;
    const QPointF centre = canvas.viewport.map(sample.lumaPosition.x + 0.5, sample.lumaPosition.y + 0.5);
    painter.setClipping(false);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(Qt::black, 4), QPen(colours::kWhite, 2)}) {
        painter.setPen(pen);
        painter.drawEllipse(centre, radius, radius);
    }
    const QString text = toQString(nameOf(sample.component)) + ' ' + QString::number(value);
    QRectF box({}, painter.fontMetrics().size(Qt::TextSingleLine, text) + QSize(6, 2));
    box.moveCenter(centre + QPointF(radius + 3 + box.width() / 2, 0));
    painter.fillRect(box, QColor(0, 0, 0, 200));
    painter.drawText(box, Qt::AlignCenter, text);
}

class ReconstructionPage final : public ComparisonPage {
public:
    explicit ReconstructionPage(Desk& desk)
        : ComparisonPage(desk), search_(session().activity(), syncRequester()),
          checked_(session().activity(), syncRequester()), overlay_(makeOverlay()),
          companion_(new CompanionView(session(), desk.registry(), pane().view(), overlay_)),
          verdict_(makePlainLabel("mismatchVerdict")), facts_(new FactTable("mismatchFacts")),
          stepper_(new BlockStepper(session(), "mismatching")) {
        chooser_ = new YuvChooser(
            session(),
            {"recon", "Open Reconstruction…", "Open the Reconstruction", "Y4M or raw YUV (*.y4m *.yuv);;All files (*)",
             "Open the pictures that the encoder itself reconstructed, as Y4M or raw YUV, to jump to the first block "
             "in decode order where a decoder gets other samples."},
            comparison::YuvRole::Reconstruction, [this] { forget(); }, syncRequester());
        setFocusProxy(chooser_);
        companion_->setObjectName("reconstructionView");
        companion_->setParent(this);
        companion_->hide();
        verdict_->setProperty("role", "heading");
        verdict_->setWordWrap(true);
        first_ = makeActionButton("firstMismatch", "Go to the First Mismatch", [this] { goTo(*firstMismatch()); });
        samples_ = new FigureTable("mismatchSamples",
                                   {{"Plane"},
                                    {"x", 6, Qt::AlignRight},
                                    {"y", 6, Qt::AlignRight},
                                    {"Decoded", 11, Qt::AlignRight},
                                    {"Reconstruction", 15, Qt::AlignRight},
                                    {"Difference", 11, Qt::AlignRight}},
                                   12);
        details_ = makeColumnWidget({facts_, makeRowWidget({first_}), stepper_,
                                     makeSectionHeading("Mismatching samples of the selected block"), samples_});
        for (QWidget* part : std::initializer_list<QWidget*>{chooser_, verdict_, &resumeButton(), details_})
            column().addWidget(part);
    }

    void applyOptions(const ToolOptions& given) override { chooser_->applyOptions(given); }
    [[nodiscard]] ToolOptions options() const override { return chooser_->options(); }

private:
    Overlay makeOverlay() {
        return {.name = "mismatch",
                .title = "Mismatch",
                .paint = [this](Canvas& canvas) { paintMismatches(canvas); },
                .legend =
                    [](const ShownPicture&) {
                        return Legend{{LegendEntry::Mark::Patch, colours::kVermilion, "sample"},
                                      {LegendEntry::Mark::Line, colours::kVermilion, "block"}};
                    },
                .readout =
                    [this](const ShownPicture& shown, Point position) {
                        const CheckedPicture* picture = checked_.of(&shown);
                        return picture && picture->pair ? theirSamplesText("reconstruction", *picture->pair, position)
                                                        : QString();
                    }};
    }

    void paintMismatches(Canvas& canvas) {
        const CheckedPicture* picture = checked_.latest().get();
        if (!picture || !picture->pair || (!checked_.of(&canvas.picture) && picture->theirs.get() != &canvas.picture))
            return;
        marks_.paint(canvas, *picture->pair, displayedPlane(pane().view().display(), picture->pair->format()));
        for (const RecordIndex block : picture->blocks) {
            if (const Rect& area = canvas.picture.events().blocks[block].area; canvas.shows(area))
                canvas.outline(area, colours::kVermilion);
        }
        if (canvas.selection.block == kNoRecord)
            return;
        const BlockRecord& block = canvas.picture.events().blocks[canvas.selection.block];
        for (const comparison::SampleDifference& first : picture->pair->differences(block.area, block.channels, 1))
            pointAtSample(canvas, first, picture->theirs.get() == &canvas.picture ? first.theirs : first.ours);
    }

    void forget() {
        search_.reset();
        checked_.reset();
        stepper_->cancel();
        jumped_ = false;
        details_->hide(); // Its buttons lead to what is gone.
        requestSync();
    }

    void suspend() override {
        chooser_->suspend();
        search_.dropUnfinished();
        checked_.dropUnfinished();
        stepper_->cancel();
    }

    void withdraw() override {
        pane().view().showToolOverlay(overlay_, false);
        pane().hideCompanion(*companion_);
    }

    void sync() override {
        const std::shared_ptr<const FittedYuv> file = chooser_->fit();
        if (file)
            check(file);
        chooser_->showFit({});
        resumeButton().setVisible(chooser_->cancelled() || search_.cancelled());
        verdict_->setVisible(file != nullptr);
        details_->setVisible(file && firstMismatch());
        if (!file) {
            withdraw();
            return;
        }
        showVerdict(*file);
        showPicture(file);
        if (firstMismatch() && session().picture() && !std::exchange(jumped_, true) &&
            (chooser_->chosenByUser() || selectionIsUntouched()))
            goTo(*firstMismatch());
    }

    void check(const std::shared_ptr<const FittedYuv>& file) {
        if (const auto picture = pictureToWorkOn(checked_.running())) {
            const auto work = [stream = session().stream(), file, picture](const Task&) {
                return checkPicture(stream, *file, picture);
            };
            checked_.ensure("Comparing the picture", work, picture);
        }
        search_.ensure("Looking for the first mismatch", [file](const Task& task) {
            return comparison::findMismatches(*file, comparison::SearchExtent::ToFirst, task);
        });
    }

    [[nodiscard]] const Mismatch* firstMismatch() const {
        const comparison::MismatchSearch* search = search_.latest().get();
        return search && !search->mismatches.empty() ? &search->mismatches.front() : nullptr;
    }

    /// With options, as from a bookmark, a place that was asked for too wins over the first mismatch.
    [[nodiscard]] bool selectionIsUntouched() const {
        return session().requestedPicture() == 0 &&
               session().selection().block == selecting::costliestBlock(*session().picture());
    }

    void showVerdict(const FittedYuv& file) {
        const std::vector<PictureEntry>& pictures = file.stream().index().pictures;
        const Mismatch* mismatch = firstMismatch();
        if (!search_.latest()) {
            verdict_->setText(search_.absence());
        } else if (!mismatch) {
            verdict_->setText(QString("No mismatch in the %1 compared, of %2")
                                  .arg(countText(search_.latest()->comparedPictures, "picture"))
                                  .arg(pictures.size()));
        } else {
            verdict_->setText("First mismatch in decode order");
            const comparison::SampleDifference& sample = mismatch->sample;
            facts_->setFacts(
                {{"Picture", dotted({QString::number(mismatch->picture),
                                     QString("POC %1").arg(pictures[mismatch->picture].summary.poc),
                                     QString("frame %1 of the file").arg(*file.frameOf(mismatch->picture))})},
                 {"Block", mismatchBlockText(*mismatch)},
                 {"Sample", samplePlaceText(sample)},
                 {"Values", QString("decoded %1, reconstruction %2").arg(sample.ours).arg(sample.theirs)},
                 {"In that picture",
                  countText(mismatch->sampleCount, "sample") + " in " + countText(mismatch->blockCount, "block")}});
        }
    }

    void showPicture(const std::shared_ptr<const FittedYuv>& file) {
        const ShownPicture* shown = session().picture().get();
        const CheckedPicture* latest = checked_.latest().get();
        const QString reason = shown ? toQString(file->whyNotCompared(shown->index())) : QString();
        companion_->setPicture(latest ? latest->theirs : nullptr, reason.isEmpty() ? checked_.absence() : reason);
        const auto frame = latest && latest->theirs ? file->frameOf(latest->theirs->index()) : std::nullopt;
        pane().showCompanion(*companion_, Qt::Horizontal, "Decoded",
                             dotted({"Reconstruction", frame ? QString("frame %1").arg(*frame) : QString()}));
        pane().view().showToolOverlay(overlay_, true);

        const CheckedPicture* picture = checked_.of(shown);
        stepper_->setMarks(picture ? std::optional(picture->blocks) : std::nullopt,
                           [file, store = session().store()](PictureIndex index, const Task& task) {
                               if (!file->frameOf(index))
                                   return std::vector<RecordIndex>();
                               const InspectedPicture decoded = store->decode(index, Detail::Blocks, task);
                               const auto pair = file->pairWith(index, decoded.decoded);
                               return comparison::mismatchingBlocks(*pair, *decoded.events);
                           });
        showSamples(picture && picture->pair ? &*picture->pair : nullptr);
    }

    void showSamples(const comparison::SamplePair* pair) {
        std::vector<QStringList> rows;
        if (const RecordIndex selected = session().selection().block; pair && selected != kNoRecord) {
            const BlockRecord& block = session().picture()->events().blocks[selected];
            for (const comparison::SampleDifference& sample : pair->differences(block.area, block.channels, SIZE_MAX))
                rows.push_back({toQString(nameOf(sample.component)), QString::number(sample.position.x),
                                QString::number(sample.position.y), QString::number(sample.ours),
                                QString::number(sample.theirs), QString::asprintf("%+d", sample.theirs - sample.ours)});
        }
        samples_->setRows(std::move(rows));
    }

    BackgroundResult<comparison::MismatchSearch> search_;
    BackgroundResult<CheckedPicture> checked_;
    bool jumped_ = false;
    DifferenceImage marks_{DifferenceImage::Style::Marks};
    Overlay overlay_;
    CompanionView* companion_;
    QLabel* verdict_;
    FactTable* facts_;
    BlockStepper* stepper_;
    YuvChooser* chooser_;
    QPushButton* first_;
    FigureTable* samples_;
    QWidget* details_;
};

} // namespace

ToolPanel* createReconstructionPage(Desk& desk) {
    return new ReconstructionPage(desk);
}

} // namespace codeclens::ui
