#include "analyzer/lenses/context_replay.h"
#include "analyzer/lenses/entropy_what_ifs.h"
#include "plugins/entropy/pages.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QSpinBox>

namespace codeclens::ui {

namespace {

/// By ContextPolicy.
constexpr std::array<const char*, kContextPolicies.size()> kPolicyTitles{
    "This stream's own",      "No row reset",           "Reset each row",   "Inherit after one CTU",
    "Inherit after two CTUs", "Blend with above-right", "Previous picture", "Blend with co-located"};

/// A few CTUs, with arrows for the ways in which a policy hands states on.
class PolicySketch : public Drawing {
public:
    PolicySketch() : Drawing("entropyPolicySketch") { setFixedHeight(kRows * kCell + 30); }

    void setPolicy(ContextPolicy policy) {
        policy_ = policy;
        update();
    }

protected:
    void draw(QPainter& painter) override {
        const bool temporal = policy_ >= ContextPolicy::PreviousPicture;
        const double pictureWidth = kColumns * kCell;
        const QPointF current((width() - pictureWidth) / 2 + (temporal ? pictureWidth / 2 + 15 : 0), 22);
        const QPointF previous = current - QPointF(pictureWidth + 30, 0);
        drawPicture(painter, current, "This picture");
        if (temporal)
            drawPicture(painter, previous, "Previous picture");
        const auto centre = [](QPointF picture, int x, int y) { return picture + QPointF(x + 0.5, y + 0.5) * kCell; };
        const auto hand = [&](QPointF from, QPointF to, Qt::PenStyle style = Qt::SolidLine) {
            drawArrow(painter, from, to, style == Qt::SolidLine ? colours::kOrange : colours::kSky, style);
        };
        for (int y = 0; y < kRows; ++y) {
            const QPointF first = centre(current, 0, y);
            if (y == 0 && policy_ == ContextPolicy::PreviousPicture)
                hand(centre(previous, kColumns - 1, kRows - 1), first);
            else if (y == 0 || policy_ == ContextPolicy::ResetRows)
                painter.fillRect(QRectF(first - QPointF(4, 4), QSizeF(8, 8)), colours::kVermilion);
            else
                hand(centre(current, sourceColumn(), y - 1), first);
            for (int x = 1; y > 0 && x + 1 < kColumns && policy_ == ContextPolicy::BlendAboveRight; ++x)
                hand(centre(current, x + 1, y - 1), centre(current, x, y), Qt::DashLine);
        }
        if (policy_ == ContextPolicy::BlendColocated)
            hand(centre(previous, 2, kRows - 1), centre(current, 2, kRows - 1), Qt::DashLine);
    }

private:
    static constexpr int kColumns = 5;
    static constexpr int kRows = 3;
    static constexpr int kCell = 30;

    [[nodiscard]] int sourceColumn() const {
        if (policy_ == ContextPolicy::NoRowReset)
            return kColumns - 1;
        return policy_ == ContextPolicy::InheritAfterOne ? 0 : 1;
    }

    static void drawPicture(QPainter& painter, QPointF corner, const QString& title) {
        painter.setPen(theme().mutedText);
        painter.drawText(corner - QPointF(0, 6), title);
        for (int y = 0; y < kRows; ++y) {
            for (int x = 0; x < kColumns; ++x)
                painter.fillRect(QRectF(corner + QPointF(x, y) * kCell, QSizeF(kCell - 1, kCell - 1)),
                                 withAlpha(theme().line, 150));
        }
    }

    ContextPolicy policy_ = ContextPolicy::NoRowReset;
};

class PoliciesPage : public EntropyPage {
public:
    explicit PoliciesPage(Session& session)
        : EntropyPage("entropyPolicies", session), scope_(new QComboBox),
          blend_(makeSetting("entropyBlend", 0, 100, kStandardBlendPercent, "%")),
          status_(makeNote({}, "entropyReplayStatus")), bars_(new BarList("entropyPolicyBars",
                                                                          [this](std::size_t bar) {
                                                                              chosen_ = ContextPolicy(bar);
                                                                              invalidate();
                                                                          })),
          sketch_(new PolicySketch), facts_(new FactTable("entropyReplayFacts")), job_(session, status_) {
        scope_->setObjectName("entropyScope");
        scope_->addItems({"this picture", "the whole stream"});
        connect(scope_, &QComboBox::currentIndexChanged, this, [this] { invalidate(); });
        auto* box = new EstimateBox(toQString(kEntropyWhatIf.question), toQString(kEntropyWhatIf.assumption));
        box->column().addLayout(makeSettingsRow({{"Replay", scope_}, {"Blend in", blend_}}));
        box->column().addWidget(makeNote("Bits against no row reset. Click a policy to see what it does."));
        for (QWidget* part : std::initializer_list<QWidget*>{status_, bars_, sketch_, facts_})
            box->column().addWidget(part);
        column().addWidget(box);
        column().addWidget(makeNote("For orientation, figures published for an early HEVC model, against no row reset: "
                                    "two-CTU inheritance +0.1 to +1.0%, with blending −0.3 to +0.5%, temporal −0.8 to "
                                    "+0.2%."));
    }

protected:
    void present(const std::shared_ptr<const ShownPicture>& picture) override {
        const bool modelled = picture->codec().probabilityModel != nullptr;
        const bool ready = modelled && requestReplay(picture->index());
        if (!modelled) {
            status_->setText("The bins of this codec cannot be replayed.");
            status_->show();
        }
        bars_->setVisible(ready);
        facts_->setVisible(ready);
        sketch_->setVisible(ready && chosen_ != ContextPolicy::Own);
        sketch_->setPolicy(chosen_);
        if (ready)
            showCosts();
    }

private:
    bool requestReplay(PictureIndex picture) {
        const RecordRange range =
            scope_->currentIndex() == 0 ? RecordRange{picture, picture + 1} : RecordRange{0, kNoRecord};
        const int percent = blend_->value();
        const auto replay = [this, range, percent, stream = session().stream()](const Task& task) -> Job::Result {
            return [this, costs = replayContexts(*stream, range, percent, task).costs] {
                costs_ = costs;
                invalidate();
            };
        };
        return job_.request({range.begin, range.end, std::uint32_t(percent)}, "Replaying the bins", replay);
    }

    void showCosts() {
        std::vector<Bar> bars;
        for (std::size_t i = 0; i < kContextPolicies.size(); ++i) {
            const auto policy = ContextPolicy(i);
            const double change = costs_.change(policy, ContextPolicy::NoRowReset);
            bars.push_back({kPolicyTitles[i], change, QString::asprintf("%+.2f%%", change),
                            toQString(kContextPolicies[i].meaning),
                            policy == ContextPolicy::Own ? theme().accent : theme().warning, policy == chosen_});
        }
        bars_->setBars(std::move(bars));
        const QString bins = countText(costs_.contextBins, "context-coded bin");
        const bool idle =
            chosen_ >= ContextPolicy::PreviousPicture &&
            costs_.bitsOf(ContextPolicy::PreviousPicture) == costs_.bitsOf(ContextPolicy::InheritAfterTwo);
        facts_->setFacts(
            {{"Policy", toQString(kContextPolicies[int(chosen_)].meaning)},
             {"Here", idle ? "The temporal layer has no previous picture since the last random access point." : ""},
             {"Estimate",
              bitsText(costs_.bitsOf(chosen_)) + QString::asprintf(" bits, %+.2f%% against the stream's own policy",
                                                                   costs_.change(chosen_, ContextPolicy::Own))},
             {"As coded", bitsText(costs_.codedBits) + " bits, with the arithmetic decoder's rounding"},
             {"Check",
              costs_.mismatches == 0
                  ? "The stream's own policy reproduces the probabilities of all " + bins + '.'
                  : "The stream's own policy fails for " + numberText(costs_.mismatches) + " of " + bins + '.'}});
    }

    QComboBox* scope_;
    QSpinBox* blend_;
    QLabel* status_;
    BarList* bars_;
    PolicySketch* sketch_;
    FactTable* facts_;
    ContextPolicy chosen_ = ContextPolicy::BlendAboveRight;
    ReplayCosts costs_;
    PageJob job_;
};

} // namespace

QWidget* createPoliciesPage(Session& session) {
    return new PoliciesPage(session);
}

} // namespace codeclens::ui
