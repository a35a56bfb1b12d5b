#include "analyzer/naming.h"
#include "ui/api/lens_widgets.h"
#include "ui/api/text.h"
#include "ui/panels/table_view.h"
#include "ui/workbench/stages/sheet_browser.h"
#include "ui/workbench/stages/staged_panel.h"
#include "ui/workbench/tools.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>

#include <bit>

namespace codeclens::ui {

namespace {

constexpr int kHighestGain = 2048;

QString stageTitle(const SampleStage& stage) {
    constexpr std::array kTitles{"Prediction", "Residual", "Before the loop filters", "After ", "Change by ", "Final"};
    const QString filter = stage.filter ? titleText(stage.filter->name) : QString();
    return kTitles[std::size_t(stage.kind)] + (filter == filter.toUpper() ? filter : filter.toLower());
}

/// The magnitude that has full colour: at a gain of 1, half the range of a sample. Gain 0 chooses one that suits.
int limitOf(const SampleStage& stage, int gain, int bitDepth) {
    if (gain > 0)
        return std::max((1 << (bitDepth - 1)) / gain, 1);
    Departure all;
    for (const Departure& departure : stage.departures)
        all += departure;
    return int(std::bit_ceil(2 * all.magnitude / std::max<std::uint64_t>(all.nonZero, 1)));
}

class StagesPanel : public StagedPanel {
public:
    explicit StagesPanel(Desk& desk) : StagedPanel("stages", desk) {
        list_ = new TableView(
            {{"Stage"},
             {"Changed Y", 11, Qt::AlignRight},
             {"Cb", 9, Qt::AlignRight},
             {"Cr", 9, Qt::AlignRight},
             {"Range", 14, Qt::AlignRight}},
            [this](int row, int field, int role) { return cell(*rows_[row], field, role); },
            [this](int row) { chooseRow(row); });
        list_->setObjectName("stagesList");
        list_->setAccessibleName("Stages");
        list_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setFirstControl(list_);
        column().addWidget(list_);
        addViewControls();
        column().addWidget(note_);
        addPartControls();
        column().addWidget(browser_, 1);
        overlay().legend = [this](const ShownPicture&) { return legend(); };
    }

    void applyOptions(const ToolOptions& options) override {
        if (options.contains("stage-gain")) {
            const QString text = options["stage-gain"];
            const int index = text.isEmpty() ? 0 : gain_->findData(text);
            if (index < 0)
                emit session().activity().failed(
                    QString("--stage-gain takes auto, or a power of two up to %1, not '%2'.")
                        .arg(kHighestGain)
                        .arg(text));
            gain_->setCurrentIndex(std::max(index, 0));
        }
        if (options.contains("stage")) {
            unchecked_ = !options["stage"].isEmpty();
            wanted_ = unchecked_ ? options["stage"] : "final";
            browser_->choose(wanted_);
        }
        invalidate();
    }

    [[nodiscard]] ToolOptions options() const override {
        if (!isVisible())
            return {};
        return {{"stage", wanted_}, {"stage-gain", gain_->currentData().toString()}};
    }

protected:
    QString refresh(const StagedPicturePtr& picture) override {
        if (picture != picture_)
            listStages(picture);
        const SampleStage* found = picture->find(wanted_.toStdString());
        if (std::exchange(unchecked_, false) && !found)
            emit session().activity().failed(toQString(picture->noSuchStage(wanted_.toStdString())));
        const SampleStage& stage = found ? *found : picture->stages().back();
        const int limit =
            stage.isSigned() ? limitOf(stage, gain_->currentData().toInt(), picture->format().bitDepth) : 0;
        if (std::pair(std::exchange(stage_, &stage), std::exchange(limit_, limit)) != std::pair(&stage, limit))
            displayStage();

        const bool isChange = stage.kind == SampleStage::Kind::Change;
        list_->showRow(int(std::find(rows_.begin(), rows_.end(), isChange ? &stage - 1 : &stage) - rows_.begin()));
        change_->setEnabled(stage.filter != nullptr);
        if (stage.filter)
            change_->setChecked(isChange);
        gain_->setEnabled(stage.isSigned());
        note_->setText((found ? "" : "This picture has no stage '" + wanted_ + "'. ") + toQString(stage.meaning) +
                       (stage.mappedLuma ? " Luma is in the mapped domain." : ""));
        showPart();
        return {};
    }

    void forget() override {
        list_->setRowCount(0);
        rows_.clear();
        parts_.clear();
        stage_ = nullptr;
        picture_.reset();
    }

    [[nodiscard]] bool changesPicture() const override { return wanted_ != "final"; }

private:
    void addViewControls() {
        change_->setObjectName("stagesChange");
        gain_->setObjectName("stagesGain");
        gain_->setAccessibleName("Gain");
        gain_->addItem("Automatic gain", "auto");
        for (int gain = 1; gain <= kHighestGain; gain *= 2)
            gain_->addItem(QString("Gain ×%1").arg(gain), QString::number(gain));
        connect(change_, &QCheckBox::clicked, this, [this] { chooseRow(list_->currentIndex().row()); });
        connect(gain_, &QComboBox::activated, this, [this] { invalidate(); });
        auto* row = new QHBoxLayout;
        row->addWidget(change_, 1);
        row->addWidget(gain_);
        column().addLayout(row);
    }

    void addPartControls() {
        component_->setObjectName("stagesComponent");
        component_->setAccessibleName("Component");
        component_->addItems({"Y", "Cb", "Cr"});
        part_->setObjectName("stagesPart");
        part_->setAccessibleName("Transform block");
        part_->setPlaceholderText("No block was decoded here");
        part_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(component_, &QComboBox::activated, this,
                [this] { select(session().selection().position.value_or(Point{})); });
        connect(part_, &QComboBox::activated, this, [this](int index) { select(parts_[index].lumaArea.origin()); });
        auto* row = new QHBoxLayout;
        row->setContentsMargins(0, 6, 0, 0);
        row->addWidget(component_);
        row->addWidget(part_, 1);
        column().addLayout(row);
    }

    void select(Point position) {
        session().selectSample(position, component_->currentIndex() == Luma ? Tree::Luma : Tree::Chroma);
    }

    void chooseRow(int row) {
        const SampleStage* stage = rows_[row];
        wanted_ = toQString((stage->filter && change_->isChecked() ? stage + 1 : stage)->name);
        browser_->choose(wanted_);
        invalidate();
    }

    /// A filter's result and its change share a row.
    void listStages(const StagedPicturePtr& picture) {
        forget();
        picture_ = picture;
        for (const SampleStage& stage : picture->stages())
            if (stage.kind != SampleStage::Kind::Change)
                rows_.push_back(&stage);
        list_->setRowCount(rows_.size());
        list_->setFixedHeight(list_->horizontalHeader()->sizeHint().height() + list_->verticalHeader()->length() +
                              2 * list_->frameWidth());
    }

    [[nodiscard]] QVariant cell(const SampleStage& stage, int field, int role) const {
        if (role == Qt::ToolTipRole)
            return plainToolTip(toQString(stage.meaning) +
                                (stage.filter ? "\nThe numbers are those of the samples that it changed." : ""));
        if (role != Qt::DisplayRole)
            return {};
        if (field == 0)
            return stageTitle(stage);
        const SampleStage& counted = stage.filter ? *(&stage + 1) : stage;
        if (!counted.isSigned())
            return {};
        if (const int c = field - 1; c < 3)
            return c < picture_->format().componentCount() ? numberText(counted.departures[c].nonZero) : QString();
        Departure all;
        for (const Departure& departure : counted.departures)
            all += departure;
        return all.nonZero == 0 ? "none" : valueText(all.lowest, true) + " to " + valueText(all.highest, true);
    }

    void displayStage() {
        const SampleStage* stage = stage_;
        const QString title = stageTitle(*stage) + (stage->mappedLuma ? " (mapped luma)" : "");
        overlay().title =
            stage->isSigned()
                ? QString("%1 ×%2").arg(stageTitle(*stage)).arg(double(1 << (picture_->format().bitDepth - 1)) / limit_)
                : QString();
        if (stage->kind == SampleStage::Kind::Final) {
            display(nullptr);
        } else if (!stage->isSigned()) {
            StandIn standIn = frameStandIn(picture_, title, {picture_, &picture_->frame(*stage)});
            standIn.equalsFinal = stage->kind == SampleStage::Kind::Filtered && stage == rows_[rows_.size() - 2];
            display(std::make_shared<StandIn>(std::move(standIn)));
        } else {
            display(std::make_shared<StandIn>(
                StandIn{&picture_->summary(), title, true,
                        [picture = picture_, stage](Component c, Point p) {
                            return picture->numbers(*stage, c, {p.x, p.y, 1, 1}).values[0];
                        },
                        [picture = picture_, stage, limit = limit_](std::optional<Component> plane) {
                            return signedImage(*picture, *stage, plane, limit);
                        }}));
        }
    }

    [[nodiscard]] Legend legend() const {
        if (!stage_ || !stage_->isSigned())
            return {};
        Legend entries = signedLegend(limit_);
        if (!displayedPlane(view().display(), picture_->format()) && picture_->format().componentCount() > 1)
            entries.push_back({LegendEntry::Mark::None, {}, "largest of Y, Cb, Cr"});
        return entries;
    }

    /// The component is one that the selected block has, and the part the one at the selected position.
    void showPart() {
        const Selection& selection = session().selection();
        const Point position = selection.position.value_or(Point{});
        const FrameFormat& format = picture_->format();
        const std::vector<BlockRecord>& blocks = picture_->events().blocks;
        const Channels channels = selection.block < blocks.size() ? blocks[selection.block].channels : Channels::All;
        if (channels == Channels::LumaOnly || format.componentCount() == 1)
            component_->setCurrentIndex(Luma);
        else if (channels == Channels::ChromaOnly && component_->currentIndex() == Luma)
            component_->setCurrentIndex(Cb);
        component_->setEnabled(format.componentCount() > 1);
        const auto c = Component(component_->currentIndex());

        parts_ = partsAt(*picture_, position, c);
        part_->clear();
        for (const BlockPart& part : parts_)
            part_->addItem(
                (parts_.size() > 1 ? QString("%1/%2 · ").arg(part_->count() + 1).arg(parts_.size()) : QString()) +
                toQString(describe(part, format)));
        const auto part = std::find_if(parts_.begin(), parts_.end(),
                                       [&](const BlockPart& p) { return p.lumaArea.contains(position); });
        part_->setCurrentIndex(int(part - parts_.begin()));
        browser_->setSheets(part == parts_.end()
                                ? std::vector<NumberSheet>{}
                                : sheetsOf(numbersOf(*picture_, *part, position, stage_), picture_->codec()),
                            {position.x >> format.shiftX(c), position.y >> format.shiftY(c)});
    }

    TableView* list_ = nullptr;
    QCheckBox* change_ = new QCheckBox("Show what the filter changed");
    QComboBox* gain_ = new QComboBox;
    QLabel* note_ = makeNote({}, "stagesNote");
    QComboBox* component_ = new QComboBox;
    QComboBox* part_ = new QComboBox;
    SheetBrowser* browser_ = new SheetBrowser;

    QString wanted_ = "final";
    bool unchecked_ = false; ///< It came as an option, so a picture without it is the user's error.
    StagedPicturePtr picture_;
    std::vector<const SampleStage*> rows_;
    std::vector<BlockPart> parts_;
    const SampleStage* stage_ = nullptr;
    int limit_ = 0;
};

} // namespace

Tool stagesTool() {
    return {.name = "stages",
            .title = "Stages",
            .key = "Ctrl+Shift+T",
            .side = Panel::Side::Right,
            .options = {{"stage", "NAME", "show prediction, residual, unfiltered, FILTER, FILTER-change or final"},
                        {"stage-gain", "N", "amplify a residual or a change by a power of two, or by auto"}},
            .create = [](Desk& desk) { return new StagesPanel(desk); }};
}

} // namespace codeclens::ui
