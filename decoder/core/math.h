#pragma once

#include "decoder/core/frame.h"

#include <bit>
#include <cstdlib>

namespace codeclens {

/// For a positive value.
constexpr int floorLog2(int value) {
    return 31 - std::countl_zero(unsigned(value));
}

constexpr int sign(int value) {
    return int(value > 0) - int(value < 0);
}

/// Unlike std::clamp it takes values, which lets loops vectorise.
template <typename T>
constexpr T clip(T value, T low, T high) {
    const T raised = value < low ? low : value;
    return raised > high ? high : raised;
}

constexpr int clipToSignedBits(int value, int bits) {
    return clip(value, -(1 << (bits - 1)), (1 << (bits - 1)) - 1);
}

constexpr Sample clipSample(int value, int bitDepth) {
    return Sample(clip(value, 0, (1 << bitDepth) - 1));
}

/// Rounds halves up. `shift` may be 0.
constexpr int roundShift(int value, int shift) {
    return (value + ((1 << shift) >> 1)) >> shift;
}

} // namespace codeclens
