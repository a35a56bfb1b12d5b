#include "analyzer/comparison/stream_quality.h"
#include "analyzer/naming.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"
#include "ui/picture/picture_pane.h"
#include "ui/workbench/comparison/comparison_page.h"
#include "ui/workbench/comparison/figure_views.h"
#include "ui/workbench/comparison/file_choosers.h"
#include "ui/workbench/comparison/quality_map.h"
#include "ui/workbench/tools.h"

#include <QComboBox>
#include <QPushButton>

namespace codeclens::ui {

namespace {

using comparison::PictureQuality;
using comparison::StreamQuality;

std::vector<TableView::Column> qualityColumns(const QString& first) {
    return {{first},
            {"Bits", 10, Qt::AlignRight},
            {"PSNR Y", 7, Qt::AlignRight},
            {"Cb", 6, Qt::AlignRight},
            {"Cr", 6, Qt::AlignRight},
            {"All", 6, Qt::AlignRight},
            {"SSIM Y", 7, Qt::AlignRight},
            {"All", 7, Qt::AlignRight}};
}

QStringList qualityRow(const QString& name, double bits, const comparison::PlaneDistortions& distortion) {
    const auto& [y, cb, cr] = distortion.planes;
    const comparison::Distortion all = distortion.all();
    return {name,
            bitsText(bits),
            psnrText(y.psnr()),
            psnrText(cb.psnr()),
            psnrText(cr.psnr()),
            psnrText(all.psnr()),
            ssimText(y.ssim()),
            ssimText(all.ssim())};
}

class QualityPage final : public ComparisonPage {
public:
    explicit QualityPage(Desk& desk)
        : ComparisonPage(desk), ofStream_(session().activity(), syncRequester()),
          ofPicture_(session().activity(), syncRequester()),
          map_(pane().view(), [this](const ShownPicture& picture) { return measured(&picture); }) {
        chooser_ = new YuvChooser(
            session(),
            {"source", "Open Source…", "Open the Source", "Y4M or raw YUV (*.y4m *.yuv);;All files (*)",
             "Open the video that the stream was encoded from, as Y4M or raw YUV, to see PSNR and SSIM for each "
             "picture and block, a map of the errors, and what the bits bought."},
            comparison::YuvRole::Source, [this] { forget(); }, syncRequester());
        setFocusProxy(chooser_);
        mapKind_ = makeChoiceBox("qualityMap", "What the picture shows",
                                 {"Map the errors", "Map PSNR a block", "Map SSIM a block", "No map"}, syncRequester());
        metric_ = makeChoiceBox("qualityMetric", "What the plots show", {"Plot PSNR", "Plot SSIM"}, syncRequester());
        dots_ = makeChoiceBox("qualityDots", "What a dot stands for", {"this picture's blocks", "pictures"},
                              syncRequester());
        figures_ = new FigureTable("qualityFigures", qualityColumns(""), 3);
        curves_ = new FigurePlot("qualityByPicture", 120, [this](PictureIndex p) { session().selectPicture(p); });
        scatter_ = new FigurePlot("bitsAgainstDistortion", 150, [this](std::uint32_t id) {
            if (dotsAreBlocks())
                session().selectBlock(id);
            else
                session().selectPicture(id);
        });
        pictures_ = new TableView(
            qualityColumns("Picture"), [this](int row, int field, int role) { return pictureCell(row, field, role); },
            [this](int row) { session().selectPicture(listed_->pictures[row].picture); });
        pictures_->setObjectName("qualityPictures");
        setVisibleRows(*pictures_, 6);
        results_ = makeColumnWidget({makeRowWidget({mapKind_, metric_}), figures_, curves_,
                                     makeRowWidget({makeSectionHeading("Bits against distortion, of"), dots_}),
                                     scatter_, pictures_});
        column().addWidget(chooser_);
        column().addWidget(&resumeButton());
        column().addWidget(results_);
    }

    void applyOptions(const ToolOptions& given) override { chooser_->applyOptions(given); }
    [[nodiscard]] ToolOptions options() const override { return chooser_->options(); }

private:
    void forget() {
        ofStream_.reset();
        ofPicture_.reset();
        requestSync();
    }

    void suspend() override {
        chooser_->suspend();
        ofStream_.dropUnfinished();
        ofPicture_.dropUnfinished();
    }

    void withdraw() override { map_.show(QualityMap::Kind::None); }

    void sync() override {
        const std::shared_ptr<const comparison::FittedYuv> source = chooser_->fit();
        if (source)
            measure(source);
        chooser_->showFit(source ? notesOn(*source) : QStringList());
        resumeButton().setVisible(chooser_->cancelled() || ofStream_.cancelled());
        results_->setVisible(source != nullptr);
        const bool mapped = source && session().picture() && source->frameOf(session().picture()->index());
        map_.show(mapped ? QualityMap::Kind(mapKind_->currentIndex()) : QualityMap::Kind::None);
        if (!source)
            return;
        showFigures();
        showPictures();
        if (dotsAreBlocks())
            scatter_->setContent(blockDots(), session().selection().block);
        else
            scatter_->setContent(pictureDots(), currentPicture());
    }

    void measure(const std::shared_ptr<const comparison::FittedYuv>& source) {
        if (const auto picture = pictureToWorkOn(ofPicture_.running())) {
            const auto work = [source, picture](const Task&) -> std::optional<MeasuredPicture> {
                if (auto pair = source->pairWith(picture->index(), inspectedOf(picture).decoded))
                    return MeasuredPicture(std::move(*pair), picture->events());
                return std::nullopt;
            };
            ofPicture_.ensure("Measuring the picture", work, picture);
        }
        ofStream_.ensure("Measuring the stream", [source](const Task& task) {
            return comparison::measureQuality(*source, {0, kNoRecord}, {}, task);
        });
    }

    [[nodiscard]] const MeasuredPicture* measured(const ShownPicture* picture) const {
        const std::optional<MeasuredPicture>* result = ofPicture_.of(picture);
        return result && *result ? &**result : nullptr;
    }

    [[nodiscard]] QStringList notesOn(const comparison::FittedYuv& source) const {
        QStringList notes{ofStream_.absence(), ofPicture_.failure()};
        if (const StreamQuality* quality = ofStream_.latest().get())
            notes.append(sentencesOf(quality->doubts));
        if (session().picture())
            notes.append(toQString(source.whyNotCompared(currentPicture())));
        return notes;
    }

    [[nodiscard]] PictureIndex currentPicture() const { return session().picture() ? session().picture()->index() : 0; }
    [[nodiscard]] bool dotsAreBlocks() const { return dots_->currentIndex() == 0; }
    [[nodiscard]] QString metricTitle() const { return metric_->currentIndex() == 0 ? "PSNR, dB" : "SSIM"; }
    [[nodiscard]] double metricOf(const comparison::Distortion& distortion) const {
        return metric_->currentIndex() == 0 ? distortion.psnr() : distortion.ssim();
    }
    [[nodiscard]] const PictureEntry& entryOf(const PictureQuality& picture) const {
        return session().stream()->index().pictures[picture.picture];
    }
    [[nodiscard]] std::span<const PictureQuality> listedPictures() const {
        return listed_ ? listed_->pictures : std::span<const PictureQuality>();
    }

    void showFigures() {
        std::vector<QStringList> rows{{"Stream"}, {"Picture"}, {"Block"}};
        if (const StreamQuality* quality = ofStream_.latest().get())
            rows[0] = qualityRow("Stream", double(quality->bits), quality->distortion);
        const ShownPicture* shown = session().picture().get();
        if (const MeasuredPicture* picture = measured(shown)) {
            rows[1] = qualityRow(QString("Picture %1").arg(shown->index()), 8.0 * double(shown->entry().bytes),
                                 picture->whole);
            if (const RecordIndex block = session().selection().block; block != kNoRecord) {
                const BlockRecord& record = shown->events().blocks[block];
                rows[2] = qualityRow("Block " + sizeText(record.area.size()), record.bits, picture->blocks[block]);
            }
        }
        figures_->setRows(std::move(rows));
    }

    void showPictures() {
        if (listed_ != ofStream_.latest()) {
            pictures_->setRowCount(0);
            listed_ = ofStream_.latest();
            pictures_->setRowCount(listedPictures().size());
            if (listed_)
                session().addDiagnostics(listed_->diagnostics);
        }
        const std::span<const PictureQuality> pictures = listedPictures();
        const auto current = std::ranges::find(pictures, session().requestedPicture(), &PictureQuality::picture);
        pictures_->showRow(current == pictures.end() ? -1 : int(current - pictures.begin()));

        FigurePlot::Content content{.xTitle = "Frame of the source", .yTitle = metricTitle()};
        for (const Component c : {Luma, Cb, Cr}) {
            content.series.push_back({toQString(nameOf(c)), categoryColour(c)});
            for (const PictureQuality& picture : pictures)
                content.series.back().dots.push_back(
                    {double(picture.frame), metricOf(picture.distortion.planes[c]), picture.picture});
        }
        curves_->setContent(std::move(content), currentPicture());
    }

    [[nodiscard]] QVariant pictureCell(int row, int field, int role) const {
        if (role != Qt::DisplayRole)
            return {};
        const PictureQuality& picture = listed_->pictures[row];
        return qualityRow(QString::number(picture.picture), double(picture.bits), picture.distortion)[field];
    }

    [[nodiscard]] FigurePlot::Content pictureDots() const {
        FigurePlot::Content content{FigurePlot::Content::Kind::LogarithmicScatter, "Bits", "Y " + metricTitle()};
        for (const PictureType type : {PictureType::I, PictureType::P, PictureType::B})
            content.series.push_back({toQString(nameOf(type)), categoryColour(std::array{0, 2, 1}[int(type)])});
        for (const PictureQuality& picture : listedPictures())
            content.series[std::size_t(entryOf(picture).summary.type)].dots.push_back(
                {double(picture.bits), metricOf(picture.distortion.planes[Luma]), picture.picture});
        return content;
    }

    [[nodiscard]] FigurePlot::Content blockDots() const {
        FigurePlot::Content content{FigurePlot::Content::Kind::LogarithmicScatter, "Bits a sample",
                                    "Y " + metricTitle()};
        constexpr std::array kColours{colours::kVermilion, colours::kSky, colours::kGreen, colours::kPurple,
                                      colours::kOrange};
        for (std::size_t mode = 0; mode < kColours.size(); ++mode)
            content.series.push_back({toQString(nameOf(PredictionMode(mode))), kColours[mode]});
        const MeasuredPicture* picture = measured(session().picture().get());
        for (RecordIndex i = 0; picture && i < picture->blocks.size(); ++i) {
            const BlockRecord& block = session().picture()->events().blocks[i];
            content.series[std::size_t(block.mode)].dots.push_back(
                {double(block.bits) / block.area.area(), metricOf(picture->blocks[i].planes[Luma]), i});
        }
        return content;
    }

    BackgroundResult<StreamQuality> ofStream_;
    BackgroundResult<std::optional<MeasuredPicture>> ofPicture_;
    std::shared_ptr<const StreamQuality> listed_; ///< What the table's rows are of.
    QualityMap map_;
    YuvChooser* chooser_;
    QComboBox* mapKind_;
    QComboBox* metric_;
    QComboBox* dots_;
    FigureTable* figures_;
    FigurePlot* curves_;
    FigurePlot* scatter_;
    TableView* pictures_;
    QWidget* results_;
};

} // namespace

Tool qualityTool() {
    return {.name = "quality",
            .title = "Quality",
            .key = "Ctrl+Shift+Q",
            .side = Panel::Side::Right,
            .options = YuvChooser::toolOptions("source", "measure the quality against this Y4M or raw YUV file"),
            .create = [](Desk& desk) { return new QualityPage(desk); }};
}

} // namespace codeclens::ui
