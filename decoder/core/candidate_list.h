#pragma once

#include "decoder/core/events.h"

namespace codeclens {

/// Where a candidate comes from.
struct CandidateSource {
    const Term* term;
    std::optional<Point> neighbour;

    // NOLINTNEXTLINE(google-explicit-constructor): most sources have no place in the picture
    CandidateSource(const Term& name, std::optional<Point> at = {}) : term(&name), neighbour(at) {}
};

/// The motion that one corner of a constructed affine candidate takes. It has no neighbour where none offers any.
template <typename AnyMotion>
struct CornerMotion {
    const Term* source = nullptr;
    std::optional<Point> neighbour;
    AnyMotion motion{};

    CornerMotion() = default;
    CornerMotion(const CandidateSource& from, const AnyMotion& found)
        : source(from.term), neighbour(from.neighbour), motion(found) {}
};

/// Which block's lists are being recorded, and where to.
struct CandidateLog {
    PictureEvents* events = nullptr; ///< Null where nothing is recorded.
    RecordIndex block = 0;
};

/// A candidate list under construction, which reports each step. Unrecorded, it is complete as soon as it holds the
/// entry that the block wants. `T` has a function `Candidate asCandidate(const T&)` in its namespace.
template <typename T, int kMaxCapacity = 6>
class CandidateList {
public:
    CandidateList(CandidateLog log, const Term& name, int capacity, int wanted)
        : events_(log.events), capacity_(capacity), limit_(events_ ? capacity : wanted + 1) {
        if (events_) [[unlikely]] {
            const auto firstStep = RecordIndex(events_->candidateSteps.size());
            events_->candidateLists.push_back({.block = log.block, .list = &name, .steps = {firstStep, firstStep}});
        }
    }

    [[nodiscard]] int size() const { return size_; }
    [[nodiscard]] int capacity() const { return capacity_; }
    [[nodiscard]] bool complete() const { return size_ >= limit_; }
    [[nodiscard]] const T& operator[](int position) const { return entries_[position]; }

    // Once the list is complete, these three do nothing.
    void add(const CandidateSource& source, const T& entry) {
        if (complete())
            return;
        if (events_) [[unlikely]]
            log(source, {.position = std::int8_t(size_), .candidate = asCandidate(entry)});
        entries_[size_++] = entry;
    }
    void reject(const CandidateSource& source, const Rule& reason) {
        if (events_ && !complete()) [[unlikely]]
            log(source, {.reason = &reason, .outcome = CandidateStep::Outcome::Unavailable});
    }
    void rejectDuplicate(const CandidateSource& source, const T& entry, const Term& original) {
        if (events_ && !complete()) [[unlikely]]
            log(source, {.duplicateOf = &original,
                         .outcome = CandidateStep::Outcome::Duplicate,
                         .candidate = asCandidate(entry)});
    }

    // These two describe the step that comes next.
    template <typename AnyMotion>
    void noteCorner(const CornerMotion<AnyMotion>& corner) {
        if (events_ && !complete() && corner.neighbour) [[unlikely]]
            events_->candidateCorners.push_back({nextStep(), corner.source, *corner.neighbour, corner.motion});
    }
    /// `motionAt` gets each sub-block's corner, relative to the block.
    template <typename MotionAt>
    void noteParts(const Rect& block, Size subblock, const MotionAt& motionAt) {
        if (!events_ || complete()) [[likely]]
            return;
        for (int y = 0; y < block.h; y += subblock.h)
            for (int x = 0; x < block.w; x += subblock.w)
                events_->candidateParts.push_back(
                    {nextStep(), {block.x + x, block.y + y, subblock.w, subblock.h}, motionAt(Point{x, y})});
    }

    /// Notes the block's choice. `slot` is 1 for the second predictor of a blend.
    const T& choose(int position, int slot = 0) {
        if (events_) [[unlikely]]
            events_->candidateLists.back().chosen[slot] = std::int8_t(position);
        return entries_[position];
    }
    void noteResult(const T& result, const Rule* adjustment = nullptr, int slot = 0) {
        if (events_) [[unlikely]] {
            events_->candidateLists.back().result[slot] = asCandidate(result);
            events_->candidateLists.back().adjustment = adjustment;
        }
    }
    void noteDifference(const T& difference) {
        if (events_) [[unlikely]]
            events_->candidateLists.back().difference = asCandidate(difference);
    }

private:
    [[nodiscard]] RecordIndex nextStep() const { return RecordIndex(events_->candidateSteps.size()); }

    void log(const CandidateSource& source, CandidateStep step) {
        step.source = source.term;
        step.neighbour = source.neighbour;
        events_->candidateSteps.push_back(step);
        ++events_->candidateLists.back().steps.end;
    }

    PictureEvents* events_;
    int capacity_;
    int limit_;
    int size_ = 0;
    std::array<T, kMaxCapacity> entries_;
};

} // namespace codeclens
