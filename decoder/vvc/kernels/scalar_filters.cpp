#include "decoder/core/kernels/edge_line.h"
#include "decoder/core/sample_loops.h"
#include "decoder/vvc/kernels/kernels.h"

namespace codeclens::vvc {

namespace {

using dsp::EdgeLine;
using dsp::EdgeSide;

int longCurvature(const EdgeSide& side, int length) {
    return length > 3 ? (side.curvature() + side.curvature(3) + 1) >> 1 : side.curvature();
}

int longUnevenness(const EdgeSide& side, int length) {
    const int near = std::abs(side[3] - side[0]) + (length == 7 ? std::abs(side[4] - side[5] - side[6] + side[7]) : 0);
    return length > 3 ? (near + std::abs(side[3] - side[length]) + 1) >> 1 : near;
}

int shareOfMiddle(const EdgeSide& side, int length, const LongFilterSide& shape) {
    int sum = 0;
    for (int i = 0; i <= std::min(length, 6); ++i)
        sum += shape.shareOfMiddle[i] * side[i];
    return sum;
}

/// From the middle value to the mean of the side's two outermost samples.
void ramp(const EdgeSide& side, int length, const LongFilterSide& shape, int middle, int tc) {
    const int outer = (side[length] + side[length - 1] + 1) >> 1;
    for (int i = 0; i < length; ++i)
        side.moveTowards(i, outer + roundShift((middle - outer) * shape.weights[i], 6), tc * shape.limits[i] >> 1);
}

/// 8.8.3.6
template <bool kVertical>
bool deblockLong(const dsp::EdgeSegment& edge, int lengthP, int lengthQ) {
    const auto lineAt = [&](int i) { return EdgeLine(edge, kVertical, i); };
    const auto suits = [&](const EdgeLine& line) {
        return 2 * (longCurvature(line.p, lengthP) + longCurvature(line.q, lengthQ)) < edge.beta >> 4 &&
               longUnevenness(line.p, lengthP) + longUnevenness(line.q, lengthQ) < (3 * edge.beta) >> 5 &&
               std::abs(line.p[0] - line.q[0]) < (5 * edge.tc + 1) >> 1;
    };
    if (!suits(lineAt(0)) || !suits(lineAt(3)))
        return false;
    const LongFilterSide shapeP = longFilterSide(lengthP, lengthQ);
    const LongFilterSide shapeQ = longFilterSide(lengthQ, lengthP); // NOLINT(readability-suspicious-call-argument)
    for (int i = 0; i < 4; ++i) {
        const EdgeLine line = lineAt(i);
        const int middle =
            roundShift(shareOfMiddle(line.p, lengthP, shapeP) + shareOfMiddle(line.q, lengthQ, shapeQ), 4);
        ramp(line.p, lengthP, shapeP, middle, edge.tc);
        ramp(line.q, lengthQ, shapeQ, middle, edge.tc);
    }
    return true;
}

template <std::size_t kTaps>
int filteredSample(AlfBlock block, int x, int y, const std::array<Point, kTaps>& shape, const AlfTaps<kTaps>& taps) {
    const Sample* centre = &block.source.at(x, y);
    int sum = 0;
    for (std::size_t i = 0; i < kTaps; ++i) {
        const std::ptrdiff_t offset = block.offsetOf(shape[i], y);
        const int limit = taps.limits[i];
        sum += taps.coefficients[i] *
               (clip(centre[offset] - *centre, -limit, limit) + clip(centre[-offset] - *centre, -limit, limit));
    }
    return *centre + roundShift(sum, block.shiftAt(y));
}

/// Sorts a 4x4 by the direction and strength of its gradients (8.8.5.3).
int filterIndexOf(AlfBlock block, Point corner, int bitDepth) {
    enum Direction : std::uint8_t { Vertical, Horizontal, Falling, Rising };
    constexpr std::array<Point, 4> kSteps{{{0, 1}, {1, 0}, {1, 1}, {-1, 1}}};
    const int top = corner.y == block.boundary ? corner.y : corner.y - 2;
    const int bottom = corner.y + 4 == block.boundary ? block.boundary : corner.y + 6;
    std::array<int, 4> sums{};
    for (int y = top; y < bottom; ++y) {
        for (int x = corner.x - 2 + (y & 1); x < corner.x + 6; x += 2) {
            for (int d = 0; d < 4; ++d) {
                const int before = block.source.at(x - kSteps[d].x, y == block.boundary ? y : y - kSteps[d].y);
                const int after = block.source.at(x + kSteps[d].x, y + 1 == block.boundary ? y : y + kSteps[d].y);
                sums[d] += std::abs(2 * block.source.at(x, y) - before - after);
            }
        }
    }
    const auto [weakAxis, strongAxis] = std::minmax(sums[Vertical], sums[Horizontal]);
    const auto [weakDiagonal, strongDiagonal] = std::minmax(sums[Falling], sums[Rising]);
    const bool diagonal = std::int64_t{strongDiagonal} * weakAxis > std::int64_t{strongAxis} * weakDiagonal;
    const int strong = diagonal ? strongDiagonal : strongAxis;
    const int weak = diagonal ? weakDiagonal : weakAxis;
    const int strength = int(strong > 2 * weak) + int(2 * strong > 9 * weak);

    constexpr std::array<std::uint8_t, 16> kActivityClasses{0, 1, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3, 4};
    const int activity =
        std::min((sums[Vertical] + sums[Horizontal]) * (bottom - top == 8 ? 2 : 3) >> (bitDepth - 1), 15);
    const int directionClass = strength + (strength > 0 && !diagonal ? 2 : 0);
    const int transposition = 2 * int(sums[Falling] <= sums[Rising]) + int(sums[Vertical] <= sums[Horizontal]);
    return 4 * (kActivityClasses[activity] + 5 * directionClass) + transposition;
}

void alfLuma(AlfBlock block, const AlfLumaTaps& taps, Target target) {
    for (int top = 0; top < target.size.h; top += 4) {
        for (int left = 0; left < target.size.w; left += 4) {
            const AlfTaps<12>& chosen = taps.filters[filterIndexOf(block, {left, top}, target.bitDepth)];
            generateSamples(Target{target.samples.from(left, top), {4, 4}, target.bitDepth}, [&](int x, int y) {
                return filteredSample(block, left + x, top + y, kAlfLumaShape, chosen);
            });
        }
    }
}

void alfChroma(AlfBlock block, const AlfTaps<6>& taps, Target target) {
    generateSamples(target, [&](int x, int y) { return filteredSample(block, x, y, kAlfChromaShape, taps); });
}

void alfCrossComponent(AlfBlock luma, const std::array<std::int16_t, 7>& taps, Size log2Subsampling, Target target) {
    generateSamples(target, [&](int x, int y) {
        const int lumaY = y << log2Subsampling.h;
        const Sample* centre = &luma.source.at(x << log2Subsampling.w, lumaY);
        const std::array<std::ptrdiff_t, 7> offsets = luma.crossOffsets(lumaY);
        int sum = 0;
        for (int i = 0; i < 7 && !luma.crossSkips(lumaY, log2Subsampling); ++i)
            sum += taps[i] * (centre[offsets[i]] - *centre);
        return target.samples.at(x, y) + clipToSignedBits(roundShift(sum, 7), target.bitDepth);
    });
}

} // namespace

void addScalarFilterKernels(Kernels& table) {
    table.deblockLong = {deblockLong<false>, deblockLong<true>};
    table.alfLuma = alfLuma;
    table.alfChroma = alfChroma;
    table.alfCrossComponent = alfCrossComponent;
}

} // namespace codeclens::vvc
