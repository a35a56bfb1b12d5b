#pragma once

#include "decoder/avs3/headers/sequence_header.h"
#include "decoder/avs3/picture/coding_unit.h"
#include "decoder/core/math.h"
#include "decoder/core/tool_records.h"

namespace codeclens::avs3 {

[[nodiscard]] constexpr Point scaledUp(Point p, int shift) {
    return {p.x * (1 << shift), p.y * (1 << shift)};
}

/// Rounds halves away from zero.
[[nodiscard]] constexpr Point scaledDown(Point p, int shift) {
    const auto down = [=](int value) { return (value + (((1 << shift) - int(value < 0)) >> 1)) >> shift; };
    return {down(p.x), down(p.y)};
}

[[nodiscard]] constexpr Point roundTo(Point p, int shift) {
    return scaledUp(scaledDown(p, shift), shift);
}

[[nodiscard]] constexpr Point clipVector(Point p, int bits = 16) {
    return {clipToSignedBits(p.x, bits), clipToSignedBits(p.y, bits)};
}

/// Stretches a vector that spans `from` pictures to one that spans `to`.
[[nodiscard]] inline Point scaleVector(Point vector, int to, int from) {
    constexpr int kBits = 14;
    if (from == 0)
        return vector;
    const std::int64_t ratio = (1 << kBits) / (2 * std::int64_t{from}) * 2 * to;
    const auto scale = [=](int value) {
        const std::int64_t product = value * ratio;
        const std::int64_t size = (std::abs(product) + (1 << (kBits - 1))) >> kBits;
        return int(std::clamp<std::int64_t>(product < 0 ? -size : size, -32768, 32767));
    };
    return {scale(vector.x), scale(vector.y)};
}

/// In quarter samples. An unused list has a zero vector, so equal motions compare equal. The lean does not count.
struct MotionInfo : Motion {
    Lean lean = Lean::None;

    [[nodiscard]] bool uses(int list) const { return reference[list] >= 0; }
    [[nodiscard]] bool isInter() const { return uses(0) || uses(1); }
    [[nodiscard]] bool isBi() const { return uses(0) && uses(1); }
    void set(int list, int index, Point to) {
        reference[list] = std::int8_t(index);
        vector[list] = to;
    }
    [[nodiscard]] MotionInfo only(int list) const {
        MotionInfo single;
        single.set(list, reference[list], vector[list]);
        return single;
    }
};

inline constexpr MotionInfo kStillList0{{{}, {0, -1}}};

[[nodiscard]] inline Candidate asCandidate(const MotionInfo& motion) {
    return {{motion}, 1};
}

/// The temporal candidate and three spatial ones.
inline constexpr int kBasicCandidates = 4;
inline constexpr int kAngularCandidates = 5;

[[nodiscard]] inline int directListSize(const SequenceTools& tools) {
    return kBasicCandidates + std::max(tools.historyLength, tools.etmvpAndMvap ? kAngularCandidates : 0);
}

} // namespace codeclens::avs3
