#include "ui/api/text.h"
#include "ui/workbench/stages/replay_drawing.h"
#include "ui/workbench/stages/staged_panel.h"
#include "ui/workbench/tools.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QShortcut>
#include <QSlider>

namespace codeclens::ui {

namespace {

constexpr std::array kReplayPhases{ReplayStep::Kind::Split, ReplayStep::Kind::Prediction, ReplayStep::Kind::Residual,
                                   ReplayStep::Kind::Filter};

/// "splits"
QString phaseName(ReplayStep::Kind kind) {
    return toQString(nameOf(kind)) + 's';
}

std::optional<ReplayStep::Kind> phaseNamed(const QString& name) {
    for (const ReplayStep::Kind kind : kReplayPhases)
        if (name == phaseName(kind))
            return kind;
    return std::nullopt;
}

class ReplayPanel : public StagedPanel {
public:
    explicit ReplayPanel(Desk& desk) : StagedPanel("replay", desk) {
        column().addWidget(drawing_, 1);
        addTransport();
        addPhaseButtons();
        addSettings();
        addKeys();
        heading_->setProperty("role", "heading");
        heading_->setIndent(0);
        sentence_->setWordWrap(true);
        sentence_->setAlignment(Qt::AlignTop);
        sentence_->setTextInteractionFlags(Qt::TextSelectableByMouse);
        sentence_->setMinimumHeight(5 * fontMetrics().lineSpacing()); // So that the drawing keeps its size.
        column().addWidget(heading_);
        column().addWidget(sentence_);
        connect(&timer_, &QTimer::timeout, this, [this] { moveBy(1); });
        overlay().title = "Replay";
        overlay().legend = [this](const ShownPicture&) { return marks_.legend(); };
        overlay().paint = [this](Canvas& canvas) {
            if (picture_ && &picture_->summary() == &canvas.picture.summary())
                marks_.paint(canvas.painter, canvas.viewport);
        };
    }

    void applyOptions(const ToolOptions& options) override {
        if (options.contains("replay-order")) {
            const QString order = options["replay-order"];
            if (!QStringList{"", "phases", "blocks"}.contains(order))
                emit session().activity().failed("--replay-order takes phases or blocks, not '" + order + "'.");
            byBlock_->setChecked(order == "blocks");
            replay_.reset();
        }
        if (options.contains("replay")) {
            const QString step = options["replay"];
            bool isNumber = false;
            if (step.toUInt(&isNumber); !isNumber && !phaseNamed(step) && !step.isEmpty())
                emit session().activity().failed(
                    "--replay takes a step's number, splits, predictions, residuals or filters, not '" + step + "'.");
            else
                wanted_ = step;
            pinned_ = true;
            play_->setChecked(false);
        }
        invalidate();
    }

    [[nodiscard]] ToolOptions options() const override {
        if (!isVisible())
            return {};
        return {{"replay", wanted_.isEmpty() ? "0" : wanted_},
                {"replay-order", byBlock_->isChecked() ? "blocks" : "phases"}};
    }

protected:
    QString refresh(const StagedPicturePtr& picture) override {
        const RecordIndex ctu = session().selection().ctu;
        if (ctu >= picture->events().ctus.size()) {
            display(nullptr);
            forget();
            return "No CTU was decoded here. Click another part of the picture.";
        }
        if (const std::pair place(picture->summary().index, ctu); std::exchange(place_, place) != place && !pinned_) {
            play_->setChecked(false);
            wanted_.clear();
            replay_.reset();
        }
        if (!replay_ || picture != picture_ || ctu != replay_->ctu())
            begin(picture, ctu);
        const std::optional<ReplayStep::Kind> phase = phaseNamed(wanted_);
        const std::size_t step =
            phase ? replay_->endOf(*phase) : std::min<std::size_t>(wanted_.toUInt(), replay_->steps().size() - 1);
        if (std::exchange(shown_, step) != step)
            showStep(*replay_, step);
        return {};
    }

    void forget() override {
        play_->setChecked(false);
        replay_.reset();
        picture_.reset();
    }

    [[nodiscard]] bool changesPicture() const override { return true; }

private:
    QPushButton* addButton(QBoxLayout& row, const QString& name, const QString& text,
                           const std::function<void()>& run) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setFocusPolicy(Qt::TabFocus); // A click leaves the keys with the slider.
        connect(button, &QPushButton::clicked, this, run);
        row.addWidget(button);
        return button;
    }

    void addTransport() {
        auto* row = new QHBoxLayout;
        addButton(*row, "replayBack", "Back", [this] { moveBy(-1); })->setToolTip("Left");
        play_ = addButton(*row, "replayPlay", "Play", [this] {
            if (play_->isChecked() && slider_->value() == slider_->maximum())
                slider_->setValue(0);
        });
        play_->setToolTip("Enter");
        play_->setCheckable(true);
        connect(play_, &QPushButton::toggled, this, &ReplayPanel::followPlayButton);
        addButton(*row, "replayNext", "Next", [this] { moveBy(1); })->setToolTip("Right");
        slider_->setObjectName("replaySlider");
        slider_->setAccessibleName("Step");
        connect(slider_, &QSlider::valueChanged, this, &ReplayPanel::goTo);
        setFirstControl(slider_);
        row->addWidget(slider_, 1);
        column().addLayout(row);
    }

    void addPhaseButtons() {
        auto* row = new QHBoxLayout;
        for (const ReplayStep::Kind kind : kReplayPhases) {
            phases_.push_back(addButton(*row, "replay-" + phaseName(kind), {}, [this, kind] {
                if (replay_)
                    slider_->setValue(int(replay_->endOf(kind)));
            }));
            phases_.back()->setToolTip("Go to the last of the " + phaseName(kind));
        }
        column().addLayout(row);
    }

    void addSettings() {
        byBlock_->setObjectName("replayByBlock");
        byBlock_->setToolTip(plainToolTip("A decoder must finish a block before it can predict the next one from it."));
        connect(byBlock_, &QCheckBox::clicked, this, [this] {
            replay_.reset();
            invalidate();
        });
        speed_->setAccessibleName("Speed");
        for (const int rate : {1, 3, 10})
            speed_->addItem(countText(rate, "step") + " a second", 1000 / rate);
        speed_->setCurrentIndex(1);
        connect(speed_, &QComboBox::activated, this, &ReplayPanel::followPlayButton);
        auto* row = new QHBoxLayout;
        row->addWidget(byBlock_, 1);
        row->addWidget(speed_);
        column().addLayout(row);
    }

    /// A slider's own page keys go the other way than those of the timeline.
    void addKeys() {
        const auto add = [this](Qt::Key key, const std::function<void()>& run) {
            connect(new QShortcut(key, this, nullptr, nullptr, Qt::WidgetWithChildrenShortcut), &QShortcut::activated,
                    this, run);
        };
        add(Qt::Key_PageUp, [this] { moveBy(-10); });
        add(Qt::Key_PageDown, [this] { moveBy(10); });
        for (const Qt::Key key : {Qt::Key_Return, Qt::Key_Enter})
            add(key, [this] { play_->click(); });
    }

    void moveBy(int steps) { slider_->setValue(slider_->value() + steps); }

    void followPlayButton() {
        play_->setText(play_->isChecked() ? "Pause" : "Play");
        if (play_->isChecked())
            timer_.start(speed_->currentData().toInt());
        else
            timer_.stop();
    }

    void begin(const StagedPicturePtr& picture, RecordIndex ctu) {
        replay_ = std::make_unique<Replay>(*picture, ctu,
                                           byBlock_->isChecked() ? Replay::Order::Blocks : Replay::Order::Phases);
        picture_ = picture;
        shown_.reset();
        const std::vector<ReplayStep>& steps = replay_->steps();
        for (std::size_t i = 0; i < phases_.size(); ++i) {
            const auto count = std::count_if(steps.begin(), steps.end(),
                                             [&](const ReplayStep& s) { return s.kind == kReplayPhases[i]; });
            phases_[i]->setText(countText(count, toQString(nameOf(kReplayPhases[i]))));
            phases_[i]->setEnabled(count > 0);
        }
    }

    void showStep(const Replay& replay, std::size_t index) {
        const ReplayStep& step = replay.steps()[index];
        const int last = int(replay.steps().size()) - 1;
        const QSignalBlocker quiet(slider_);
        slider_->setRange(0, last);
        slider_->setValue(int(index));
        heading_->setText(dotted({QString("CTU %1").arg(replay.ctu()), QString("step %1 of %2").arg(index).arg(last),
                                  toQString(nameOf(step.kind))}));
        sentence_->setText(toQString(step.sentence));
        marks_ = {replay.steps().front().area, step.area};
        for (const SplitRecord* node : replay.nodesAt(index))
            marks_.nodes.push_back({node->area, node->chroma});
        const auto frame = std::make_shared<const Frame>(replay.frameAt(index));
        drawing_->setStep(*picture_, step, *frame, marks_);
        StandIn standIn = frameStandIn(picture_, QString("Replay, step %1").arg(index), frame);
        standIn.equalsFinal = int(index) == last && step.kind == ReplayStep::Kind::Filter;
        standIn.overlay = overlay().name;
        for (const CtuRecord& ctu : std::span(picture_->events().ctus).subspan(replay.ctu()))
            if (step.kind != ReplayStep::Kind::Filter)
                standIn.pending.push_back(ctu.area);
        display(std::make_shared<StandIn>(std::move(standIn)));
    }

    /// The user's own move, which takes the selection along.
    void goTo(int index) {
        if (!replay_ || !session().picture() || &session().picture()->summary() != &picture_->summary())
            return;
        wanted_ = QString::number(index);
        pinned_ = false;
        if (index == slider_->maximum())
            play_->setChecked(false);
        const ReplayStep::Kind kind = replay_->steps()[index].kind;
        const RecordIndex record = replay_->steps()[index].record;
        if (kind == ReplayStep::Kind::Split)
            session().selectSyntax(session().picture()->events().splits[record].syntax);
        else if (kind == ReplayStep::Kind::Prediction || kind == ReplayStep::Kind::Residual)
            session().selectBlock(record);
        invalidate();
    }

    void goToBlockAt(Point position) {
        for (std::size_t i = 0; replay_ && i < replay_->steps().size(); ++i) {
            const ReplayStep& step = replay_->steps()[i];
            if (step.kind == ReplayStep::Kind::Prediction && step.area.contains(position)) {
                slider_->setValue(int(i));
                return;
            }
        }
    }

    ReplayDrawing* drawing_ = new ReplayDrawing([this](Point position) { goToBlockAt(position); });
    QSlider* slider_ = new QSlider(Qt::Horizontal);
    QPushButton* play_ = nullptr;
    std::vector<QPushButton*> phases_;
    QCheckBox* byBlock_ = new QCheckBox("Each residual right after its prediction");
    QComboBox* speed_ = new QComboBox;
    QLabel* heading_ = makePlainLabel("replayHeading");
    QLabel* sentence_ = makePlainLabel("replaySentence");
    QTimer timer_;

    QString wanted_;      ///< A step's number or a phase's name.
    bool pinned_ = false; ///< It came as an option, so it holds for whichever CTU is selected next.
    std::pair<PictureIndex, RecordIndex> place_{0, kNoRecord};
    StagedPicturePtr picture_;
    std::unique_ptr<Replay> replay_;
    std::optional<std::size_t> shown_;
    ReplayMarks marks_;
};

} // namespace

Tool replayTool() {
    return {
        .name = "replay",
        .title = "Replay",
        .key = "Ctrl+Shift+Y",
        .side = Panel::Side::Right,
        .options = {{"replay", "STEP",
                     "replay the CTU up to a step, or through splits, predictions, residuals or filters"},
                    {"replay-order", "ORDER", "phases, or blocks to have each residual right after its prediction"}},
        .create = [](Desk& desk) { return new ReplayPanel(desk); }};
}

} // namespace codeclens::ui
