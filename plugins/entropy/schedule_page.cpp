#include "analyzer/lenses/entropy_what_ifs.h"
#include "analyzer/lenses/wavefront_schedule.h"
#include "plugins/entropy/ctu_map.h"
#include "plugins/entropy/lane_chart.h"
#include "plugins/entropy/pages.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSpinBox>

namespace codeclens::ui {

namespace {

/// Pictures are scheduled together in fixed groups, so that stepping through one needs no new decoding.
constexpr PictureIndex kGroupSize = 16;

QString speedUpText(const WavefrontScheduler& scheduler) {
    return QString::number(scheduler.speedUp(), 'f', 2) + "×";
}

WavefrontScheduler scheduled(std::span<const PictureWork> pictures, const ScheduleOptions& options) {
    WavefrontScheduler scheduler(options);
    for (const PictureWork& work : pictures)
        scheduler.add(work);
    return scheduler;
}

class SchedulePage : public EntropyPage {
public:
    explicit SchedulePage(Session& session)
        : EntropyPage("entropySchedule", session),
          threads_(makeSetting("entropyThreads", 1, 64, kStandardWavefrontThreads)),
          map_(new CtuMap("entropyFront", 146, [this](RecordIndex ctu) { selectCtu(ctu); })),
          speedUps_(new BarList("entropySpeedUps", [this](std::size_t bar) { threads_->setValue(1 << bar); })),
          within_(new LaneChart("entropyWithin", 112)), withinFacts_(new FactTable("entropyWithinFacts")),
          across_(new LaneChart("entropyAcross", 112)), acrossFacts_(new FactTable("entropyAcrossFacts")),
          status_(makeNote({}, "entropyAcrossStatus")), job_(session, status_) {
        auto* box = new EstimateBox(toQString(kWavefrontsWhatIf.question), toQString(kWavefrontsWhatIf.assumption));
        auto* side = new QVBoxLayout;
        side->addLayout(makeSettingsRow({{"Threads", threads_}}));
        side->addWidget(speedUps_);
        side->addStretch(1);
        auto* top = new QHBoxLayout;
        top->addWidget(map_, 1);
        top->addLayout(side, 1);
        map_->setAccessibleName("CTUs, from dark to light in the order in which they start");
        box->column().addLayout(top);
        for (QWidget* part : std::initializer_list<QWidget*>{withinFacts_, within_, acrossFacts_, across_, status_})
            box->column().addWidget(part);
        column().addWidget(box);
    }

protected:
    void present(const std::shared_ptr<const ShownPicture>& picture) override {
        if (std::exchange(picture_, picture) != picture)
            work_ = pictureWork(picture->summary(), picture->events());
        showWithin();
        const bool ready = requestGroup();
        across_->setVisible(ready);
        acrossFacts_->setVisible(ready);
        if (ready)
            showAcross();
    }

private:
    void showWithin() {
        WavefrontScheduler scheduler({.threads = threads_->value()});
        const PictureSchedule schedule = scheduler.add(work_);
        std::vector<CtuMap::Cell> cells;
        std::vector<LaneBox> boxes;
        const std::vector<RecordRange> rows = work_.layout.rows();
        for (std::size_t row = 0; row < rows.size(); ++row) {
            for (RecordIndex ctu = rows[row].begin; ctu < rows[row].end; ++ctu) {
                const CtuTiming& timing = schedule.ctus[ctu];
                const QString text =
                    QString("row %1, on thread %2 from bin %3 to %4")
                        .arg(row)
                        .arg(timing.thread)
                        .arg(numberText(std::uint64_t(timing.start)), numberText(std::uint64_t(timing.end)));
                // The same colour in the map and in the chart shows the front.
                const QColor colour = rampColour(0.15 + 0.85 * timing.start / schedule.end);
                cells.push_back({colour, {}, text});
                boxes.push_back({timing.thread, timing.start, timing.end, colour,
                                 [=] { return QString("CTU %1: %2").arg(ctu).arg(text); },
                                 [this, ctu] { selectCtu(ctu); }, ctu == session().selection().ctu});
            }
        }
        map_->setCells(picture_, std::move(cells));
        map_->setSelected(session().selection().ctu);
        within_->setBoxes(threadLanes(threads_->value()), std::move(boxes), schedule.end, "bins");
        withinFacts_->setFacts(
            {{"This picture", QString("%1 as fast as one thread; colour is starting time").arg(speedUpText(scheduler))},
             {"Rows", QString("%1, each %2 behind the one above%3")
                          .arg(rows.size())
                          .arg(countText(scheduler.options().lagOf(work_), "CTU"),
                               work_.lag ? "" : ", had the picture wavefronts")}});

        std::vector<Bar> bars;
        for (int threads = 1; threads <= 16; threads *= 2) {
            const WavefrontScheduler other = scheduled({&work_, 1}, {.threads = threads});
            bars.push_back({.name = countText(threads, "thread"),
                            .value = other.speedUp(),
                            .text = speedUpText(other),
                            .marked = threads == threads_->value()});
        }
        speedUps_->setBars(std::move(bars));
    }

    bool requestGroup() {
        const PictureIndex first = picture_->index() / kGroupSize * kGroupSize;
        const auto collect = [this, first, stream = session().stream()](const Task& task) -> Job::Result {
            auto group = std::make_shared<std::vector<PictureWork>>();
            collectWork(*stream, {first, first + kGroupSize}, kStandardReachMargin, task,
                        [&](PictureWork work) { group->push_back(std::move(work)); });
            return [this, group] {
                group_ = std::move(*group);
                invalidate();
            };
        };
        return job_.request({first}, "Following the motion of the neighbouring pictures", collect);
    }

    void showAcross() {
        WavefrontScheduler scheduler({.threads = threads_->value(), .overlapPictures = true});
        std::vector<LaneBox> boxes;
        int reach = 0;
        for (const PictureWork& work : group_) {
            const PictureIndex index = work.picture;
            const bool current = index == picture_->index();
            const auto toolTip = [index, own = work.reach] {
                return QString("Picture %1, which reads up to %2 below a CTU").arg(index).arg(countText(own, "sample"));
            };
            const PictureSchedule schedule = scheduler.add(work);
            for (const CtuTiming& timing : schedule.ctus) {
                const QColor colour = current ? theme().selection : laneColour(index);
                if (!boxes.empty() && boxes.back().lane == timing.thread && boxes.back().end == timing.start &&
                    &timing != schedule.ctus.data())
                    boxes.back().end = timing.end;
                else
                    boxes.push_back({timing.thread, timing.start, timing.end, colour, toolTip,
                                     [this, index] { session().selectPicture(index); }});
            }
            reach = std::max(reach, work.reach);
        }
        across_->setBoxes(threadLanes(threads_->value()), std::move(boxes), scheduler.end(), "bins");
        acrossFacts_->setFacts(
            {{QString("Pictures %1–%2").arg(group_.front().picture).arg(group_.back().picture),
              QString("%1 overlapped, %2 one after another; colour is picture")
                  .arg(speedUpText(scheduler), speedUpText(scheduled(group_, {.threads = threads_->value()})))},
             {"Motion reach", QString("up to %1 below a CTU, and a margin of %2")
                                  .arg(countText(reach, "sample"))
                                  .arg(kStandardReachMargin)}});
    }

    QSpinBox* threads_;
    CtuMap* map_;
    BarList* speedUps_;
    LaneChart* within_;
    FactTable* withinFacts_;
    LaneChart* across_;
    FactTable* acrossFacts_;
    QLabel* status_;
    std::shared_ptr<const ShownPicture> picture_;
    PictureWork work_;
    std::vector<PictureWork> group_;
    PageJob job_;
};

} // namespace

QWidget* createSchedulePage(Session& session) {
    return new SchedulePage(session);
}

} // namespace codeclens::ui
