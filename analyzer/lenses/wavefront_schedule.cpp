#include "analyzer/lenses/wavefront_schedule.h"

namespace codeclens {

namespace {

/// The last CTU of the row above that must be finished, or kNoRecord. At the row's end, that is its last.
RecordIndex awaitedAbove(const CtuLayout& layout, RecordIndex ctu, int lag) {
    for (int columns = lag - 1; columns >= 0; --columns) {
        if (const RecordIndex above = layout.above(ctu, columns); above != kNoRecord)
            return above;
    }
    return kNoRecord;
}

} // namespace

WavefrontScheduler::WavefrontScheduler(const ScheduleOptions& options)
    : options_(options), threadFree_(std::max(options.threads, 1)) {}

PictureSchedule WavefrontScheduler::add(const PictureWork& work, std::span<const double> arrivals) {
    if (!options_.overlapPictures)
        std::fill(threadFree_.begin(), threadFree_.end(), end_);
    const int lag = options_.lagOf(work);
    PictureSchedule schedule{{}, end_, end_};
    for (const RecordRange row : work.layout.rows()) {
        const auto thread = std::min_element(threadFree_.begin(), threadFree_.end());
        for (RecordIndex ctu = row.begin; ctu < row.end; ++ctu) {
            double ready = *thread;
            if (const RecordIndex above = awaitedAbove(work.layout, ctu, lag); above != kNoRecord)
                ready = std::max(ready, schedule.ctus[above].end);
            for (const ReferenceRead& read : work.ctus[ctu].reads)
                ready = std::max(ready, readyAt(read));
            const double start = arrivals.empty() ? ready : std::max(ready, arrivals[ctu]);
            *thread = start + work.ctus[ctu].bins;
            schedule.ctus.push_back({int(thread - threadFree_.begin()), start, *thread, start - ready});
            schedule.start = ctu == 0 ? start : std::min(schedule.start, start);
            schedule.end = ctu == 0 ? *thread : std::max(schedule.end, *thread);
        }
    }
    bins_ += work.bins();
    end_ = std::max(end_, schedule.end);
    if (options_.overlapPictures)
        remember(work, schedule);
    return schedule;
}

double WavefrontScheduler::readyAt(const ReferenceRead& read) const {
    const auto found = finished_.find(read.picture);
    if (found == finished_.end())
        return 0;
    double ready = 0;
    for (int y = read.cells.y; y < read.cells.bottom(); ++y) {
        for (int x = read.cells.x; x < read.cells.right(); ++x)
            ready = std::max(ready, found->second.cellEnds.at(y * found->second.columns + x));
    }
    return ready;
}

void WavefrontScheduler::remember(const PictureWork& work, const PictureSchedule& schedule) {
    // A picture that ended before any thread is free can hold nothing up any more.
    const double soonest = *std::min_element(threadFree_.begin(), threadFree_.end());
    std::erase_if(finished_, [=](const auto& entry) { return entry.second.end <= soonest; });
    if (work.ctus.empty())
        return;
    // What was lost is concealed when the picture ends.
    const Size cells = work.layout.cells();
    Finished picture{cells.w, std::vector<double>(cells.area(), schedule.end), schedule.end};
    for (RecordIndex ctu = 0; ctu < work.layout.count(); ++ctu) {
        const Point cell = work.layout.cellOf(ctu);
        picture.cellEnds[cell.y * cells.w + cell.x] = schedule.ctus[ctu].end;
    }
    finished_[work.picture] = std::move(picture);
}

} // namespace codeclens
