#include "analyzer/lenses/split_what_if.h"
#include "analyzer/naming.h"
#include "plugins/splits/survey_page.h"
#include "ui/api/text.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QSpinBox>

namespace codeclens::ui {

namespace {

constexpr std::size_t kMostListed = 1000;

/// By SplitProposal.
constexpr std::array<const char*, kSplitProposalCount> kProposalLabels{"Aspect ≥ T: no thinner parts",
                                                                       "Area ≤ quad leaf / T: no split",
                                                                       "Only one half repeats a binary split",
                                                                       "Outer parts repeat no ternary split",
                                                                       "The middle repeats no ternary split",
                                                                       "Side ≤ T × minimum: no ternary",
                                                                       "Area ≤ T: no split"};

/// The share of all candidates that a proposal saves, above the share of the actual splits that it forbids.
class EffectBars : public Drawing {
public:
    explicit EffectBars(const QString& name) : Drawing(name) { setFixedHeight(32); }

    void showEffect(const ProposalEffect& effect, const ProposalTrial& trial) {
        const auto row = [](std::uint64_t part, std::uint64_t whole, const char* verb) {
            const double share = whole == 0 ? 0 : double(part) / double(whole);
            const QString percent = QString::number(100 * share, 'f', 1) + '%';
            return Row{share, QString("%1 %2 (%3)").arg(numberText(part), verb, percent), percent + ' ' + verb};
        };
        showRows({row(effect.candidatesSaved, trial.candidates, "saved"),
                  row(effect.splitsForbidden, trial.splits, "forbidden")});
    }

    void showIrrelevant() { showRows({Row{0, "no such split in this codec", "no such split"}, Row{}}); }
    void clear() { showRows({}); }

protected:
    void draw(QPainter& painter) override {
        for (int i = 0; i < 2; ++i) {
            const QRectF line(0, i * height() / 2.0, width(), height() / 2.0);
            painter.fillRect(QRectF(line.x(), line.y() + 1, line.width() * rows_[i].share, line.height() - 2),
                             withAlpha(i == 0 ? colours::kGreen : kForbiddenCut, 190));
            const QFontMetrics metrics = painter.fontMetrics();
            const int room = width() - 8;
            const bool fits = metrics.horizontalAdvance("0,000 forbidden (00.0%)") <= room;
            painter.drawText(line.adjusted(4, 0, -4, 0), Qt::AlignVCenter | Qt::AlignRight,
                             metrics.elidedText(fits ? rows_[i].text : rows_[i].shortText, Qt::ElideRight, room));
        }
    }

    [[nodiscard]] QString toolTipAt(QPointF /*pixel*/) const override { return accessibleDescription(); }

private:
    struct Row {
        double share = 0;
        QString text;
        QString shortText;
    };

    void showRows(const std::array<Row, 2>& rows) {
        rows_ = rows;
        setAccessibleDescription(dotted({rows[0].text, rows[1].text}));
        update();
    }

    std::array<Row, 2> rows_;
};

class SplitWhatIfPage : public SurveyPage {
public:
    explicit SplitWhatIfPage(Session& session)
        : SurveyPage("splitsWhatIf", session, Detail::Blocks), together_(new EffectBars("splitsEffect_together")),
          listTitle_(makeNote({}, "splitsForbiddenTitle")), list_(new QListWidget) {
        auto* grid = new QGridLayout;
        grid->setVerticalSpacing(3);
        grid->setColumnStretch(2, 1);
        for (std::size_t i = 0; i < kSplitProposalCount; ++i)
            addControls(*grid, i);
        grid->addWidget(makeNote("All that are ticked, together"), kSplitProposalCount, 0, 1, 2);
        grid->addWidget(together_, kSplitProposalCount, 2);

        list_->setObjectName("splitsForbidden");
        list_->setAccessibleName("Forbidden splits");
        list_->setFont(smallFont());
        list_->setFixedHeight(150);
        list_->setUniformItemSizes(true);
        // Not currentRowChanged: a list makes its first row current as soon as it gets the focus.
        connect(list_, &QListWidget::itemSelectionChanged, this, [this] {
            if (const QList<QListWidgetItem*> chosen = list_->selectedItems(); !chosen.isEmpty())
                goToForbidden(list_->row(chosen.front()));
        });
        auto* box = new EstimateBox(toQString(kSplitsWhatIf.question), toQString(kSplitsWhatIf.assumption));
        box->column().addLayout(grid);
        box->column().addWidget(listTitle_);
        box->column().addWidget(list_);
        column().addWidget(box);
    }

protected:
    Survey newSurvey() override {
        const auto trial = std::make_shared<ProposalTrial>();
        trial->listLimit = kMostListed;
        for (std::size_t i = 0; i < kSplitProposalCount; ++i)
            if (controls_[i].on->isChecked())
                trial->settings[i] = controls_[i].threshold ? controls_[i].threshold->value() : 1;
        return {
            [trial](const PictureSummary& picture, const PictureEvents& events) { trial->add(picture, events); },
            [this, trial] {
                showTrial(*trial);
                return dotted({countText(trial->candidates, "candidate"), countText(trial->splits, "actual split")});
            }};
    }

    void clearFigures() override {
        for (const Controls& controls : controls_)
            controls.effect->clear();
        together_->clear();
        listTitle_->clear();
        forbidden_.clear();
        list_->clear();
    }

private:
    struct Controls {
        QCheckBox* on = nullptr;
        QSpinBox* threshold = nullptr; ///< Null for a plain switch.
        EffectBars* effect = nullptr;
    };

    void addControls(QGridLayout& grid, std::size_t proposal) {
        const WhatIfParameter& parameter = kSplitsWhatIf.parameters[proposal];
        const QString name = toQString(parameter.name);
        Controls& controls = controls_[proposal];
        controls = {new QCheckBox(kProposalLabels[proposal]), nullptr, new EffectBars("splitsEffect_" + name)};
        controls.on->setObjectName("splitsOn_" + name);
        controls.on->setFont(smallFont());
        controls.on->setToolTip(plainToolTip(name + ": " + toQString(parameter.meaning).section(';', 0, 0)));
        controls.on->setChecked(true);
        connect(controls.on, &QCheckBox::toggled, this, &SplitWhatIfPage::surveyAgain);
        const bool isSwitch = parameter.most == 1;
        grid.addWidget(controls.on, int(proposal), 0, 1, isSwitch ? 2 : 1);
        grid.addWidget(controls.effect, int(proposal), 2);
        if (isSwitch)
            return;
        controls.threshold = new QSpinBox;
        controls.threshold->setObjectName("splitsT_" + name);
        controls.threshold->setAccessibleName("T of " + name);
        controls.threshold->setPrefix("T = ");
        controls.threshold->setFont(smallFont());
        controls.threshold->setRange(1, int(parameter.most));
        controls.threshold->setValue(int(parameter.standard.value_or(1)));
        controls.threshold->setKeyboardTracking(false);
        connect(controls.threshold, &QSpinBox::valueChanged, this, &SplitWhatIfPage::surveyAgain);
        connect(controls.on, &QCheckBox::toggled, controls.threshold, &QWidget::setEnabled);
        grid.addWidget(controls.threshold, int(proposal), 1);
    }

    void showTrial(const ProposalTrial& trial) {
        clearFigures();
        for (std::size_t i = 0; i < kSplitProposalCount; ++i) {
            if (!concerns(SplitProposal(i), session().stream()->codec().description().splitModes))
                controls_[i].effect->showIrrelevant();
            else if (trial.settings[i] != 0)
                controls_[i].effect->showEffect(trial.alone[i], trial);
        }
        together_->showEffect(trial.together, trial);
        const bool cut = trial.together.splitsForbidden > trial.forbidden.size();
        listTitle_->setText(trial.forbidden.empty() ? "No actual split would have been forbidden."
                                                    : (cut ? "The first " + numberText(kMostListed) : "The") +
                                                          " actual splits that would have been forbidden; click one:");
        for (const ForbiddenSplit& split : trial.forbidden)
            list_->addItem(dotted({QString("Picture %1").arg(split.picture),
                                   (split.chroma ? "chroma " : "") + areaText(split.area),
                                   toQString(nameOf(split.chosen)), toQString(proposalNames(split))}));
        forbidden_ = trial.forbidden;
    }

    void goToForbidden(int row) {
        if (row < 0 || row >= std::ssize(forbidden_))
            return;
        const ForbiddenSplit split = forbidden_[row];
        const auto select = [&session = session(), node = split.node] {
            if (const auto& nodes = session.picture()->events().splits; node < nodes.size())
                session.selectSyntax(nodes[node].syntax);
        };
        session().selectPicture(split.picture, select);
    }

    std::array<Controls, kSplitProposalCount> controls_;
    EffectBars* together_;
    QLabel* listTitle_;
    QListWidget* list_;
    std::vector<ForbiddenSplit> forbidden_;
};

} // namespace

QWidget* makeSplitWhatIfPage(Session& session) {
    return new SplitWhatIfPage(session);
}

} // namespace codeclens::ui
