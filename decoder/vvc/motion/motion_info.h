#pragma once

#include "decoder/core/grid.h"
#include "decoder/core/math.h"
#include "decoder/core/tool_records.h"

// Vectors are in 1/16 luma sample.

namespace codeclens::vvc {

/// A motion with what merging inherits beside it. An unused list has a zero vector, so that equality is plain.
struct MotionInfo : Motion {
    std::uint8_t bcwIndex = 0;
    bool smoothHalfSample = false; ///< hpelIfIdx

    [[nodiscard]] bool uses(int list) const { return reference[list] >= 0; }
    [[nodiscard]] bool isBi() const { return uses(0) && uses(1); }
    [[nodiscard]] bool empty() const { return !uses(0) && !uses(1); }
    [[nodiscard]] bool sameMotion(const Motion& other) const { return static_cast<const Motion&>(*this) == other; }
    void set(int list, int index, Point mv) {
        reference[list] = std::int8_t(index);
        vector[list] = mv;
    }
    void take(int list, const Motion& from) { set(list, from.reference[list], from.vector[list]); }
};

inline MotionInfo uniMotion(int list, int index, Point mv) {
    MotionInfo motion;
    motion.set(list, index, mv);
    return motion;
}

inline Candidate asCandidate(const MotionInfo& motion) {
    return {.points = {motion}, .pointCount = 1};
}

/// Valid inside inter and IBC blocks.
using MotionField = Grid<MotionInfo, 2>;

inline constexpr int kVectorBits = 18;

/// Rounds halves towards zero (8.5.2.14).
template <typename T>
constexpr T roundComponent(T value, int shift) {
    return shift == 0 ? value : (value + (T{1} << (shift - 1)) - T{value >= 0}) >> shift;
}

constexpr Point roundVector(Point mv, int shift) {
    return {roundComponent(mv.x, shift), roundComponent(mv.y, shift)};
}

constexpr Point scaleUp(Point mv, int shift) {
    return {mv.x << shift, mv.y << shift};
}

constexpr Point roundToPrecision(Point mv, int shift) {
    return scaleUp(roundVector(mv, shift), shift);
}

constexpr Point clipVector(Point mv) {
    return {clipToSignedBits(mv.x, kVectorBits), clipToSignedBits(mv.y, kVectorBits)};
}

/// A predictor plus a coded difference wraps round rather than saturating.
constexpr Point wrapVector(Point mv) {
    constexpr int kUnused = 32 - kVectorBits;
    return {(mv.x << kUnused) >> kUnused, (mv.y << kUnused) >> kUnused};
}

/// Stretches a vector that spans `from` pictures to span `to` (8.5.2.12).
constexpr Point scaleVector(Point mv, int from, int to) {
    // Only a damaged stream has a short-term reference at no distance.
    if (from == to || from == 0)
        return clipVector(mv);
    const int td = clipToSignedBits(from, 8);
    const int reciprocal = (16384 + (std::abs(td) >> 1)) / td;
    const int factor = clipToSignedBits((clipToSignedBits(to, 8) * reciprocal + 32) >> 6, 13);
    return clipVector(roundVector({factor * mv.x, factor * mv.y}, 8));
}

/// The motion of the latest blocks, oldest first, without repeats (8.5.2.16).
class MotionHistory {
public:
    static constexpr int kCapacity = 5;

    [[nodiscard]] std::span<const MotionInfo> entries() const { return std::span(entries_).first(size_); }
    /// 0 is the latest.
    [[nodiscard]] const MotionInfo& byAge(int age) const { return entries_[size_ - 1 - age]; }
    [[nodiscard]] int size() const { return size_; }
    void clear() { size_ = 0; }

    void push(const MotionInfo& motion) {
        int dropped = 0;
        while (dropped < size_ && !entries_[dropped].sameMotion(motion))
            ++dropped;
        if (dropped == kCapacity)
            dropped = 0;
        else if (dropped == size_)
            ++size_;
        for (int i = dropped; i + 1 < size_; ++i)
            entries_[i] = entries_[i + 1];
        entries_[size_ - 1] = motion;
    }

private:
    std::array<MotionInfo, kCapacity> entries_;
    int size_ = 0;
};

} // namespace codeclens::vvc
