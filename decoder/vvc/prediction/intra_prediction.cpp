#include "decoder/vvc/prediction/intra_prediction.h"

#include "decoder/core/stages.h"
#include "decoder/vvc/prediction/intra_geometry.h"
#include "decoder/vvc/tables/intra_tables.h"

#include <numeric>

namespace codeclens::vvc {

namespace {

using namespace intra_mode;

constexpr int kMaxSide = 64;

/// The reference samples along one side. Index 0 is the corner; angular modes extend it at both ends.
class ReferenceSide {
public:
    Sample& operator[](int i) { return samples_[kBeforeCorner + i]; }
    const Sample& operator[](int i) const { return samples_[kBeforeCorner + i]; }

private:
    static constexpr int kBeforeCorner = kMaxSide;
    std::array<Sample, kBeforeCorner + 2 * kMaxSide + 48> samples_;
};

struct References {
    ReferenceSide above;
    ReferenceSide left;
    Size reach; ///< refW and refH
    int line;
};

/// What is missing repeats the nearest sample that is there (8.4.5.2.8, 8.4.5.2.9).
void gather(const IntraBlock& block, References& refs) {
    const int first = refs.line + 1;
    const View<const Sample> corner =
        block.frame.plane(block.component).from(block.area.x - first, block.area.y - first);
    const int above = block.availableAbove(refs.reach.w);
    const int left = block.availableLeft(refs.reach.h);
    // Slices and tiles are shaped so that the corner is there exactly when both sides are.
    const int from = above > 0 && left > 0 ? 0 : first;
    if (above > 0)
        std::copy(corner.row(0) + from, corner.row(0) + first + above, &refs.above[from]);
    for (int i = from; left > 0 && i < first + left; ++i)
        refs.left[i] = corner.at(0, i);
    if (from > 0) {
        const auto grey = Sample(1 << (block.slice.format.bitDepth - 1));
        const Sample nearest = left > 0 ? refs.left[first] : (above > 0 ? refs.above[first] : grey);
        std::fill_n(&refs.above[0], first, nearest);
        std::fill_n(&refs.left[0], first, nearest);
    }
    std::fill_n(&refs.above[first + above], refs.reach.w - above, refs.above[first + above - 1]);
    std::fill_n(&refs.left[first + left], refs.reach.h - left, refs.left[first + left - 1]);
}

void smooth(References& refs) {
    const auto corner = Sample((refs.left[1] + 2 * refs.above[0] + refs.above[1] + 2) >> 2);
    const auto smoothSide = [&](ReferenceSide& side, int length) {
        const ReferenceSide original = side;
        side[0] = corner;
        for (int i = 1; i < length; ++i)
            side[i] = Sample((original[i - 1] + 2 * original[i] + original[i + 1] + 2) >> 2);
    };
    smoothSide(refs.above, refs.reach.w);
    smoothSide(refs.left, refs.reach.h);
}

void recordReferences(const IntraBlock& block, const References& refs, bool filtered) {
    const int distance = refs.line + 1;
    block.stages->recordReferences({block.component,
                                    block.area,
                                    {&refs.above[0], &refs.above[distance + refs.reach.w]},
                                    {&refs.left[0], &refs.left[distance + refs.reach.h]},
                                    filtered,
                                    distance});
}

void predictDc(const Sample* above, const Sample* left, Target target) {
    // An oblong block averages its longer side only, which saves a division.
    const int aboveCount = target.size.w >= target.size.h ? target.size.w : 0;
    const int leftCount = target.size.h >= target.size.w ? target.size.h : 0;
    const int sum = std::accumulate(above, above + aboveCount, 0) + std::accumulate(left, left + leftCount, 0);
    fillBlock(target.samples, target.size, Sample(roundShift(sum, floorLog2(aboveCount + leftCount))));
}

/// A direction, seen so that it points at the row above.
struct Direction {
    ReferenceSide& main;
    const ReferenceSide& side;
    int mainReach;
    int line;
    int angle;

    [[nodiscard]] int inverseAngle() const { return (2 * 512 * 32 / std::abs(angle) + 1) / 2; }
};

void extendMainSide(const Direction& direction, Size size) {
    const int last = direction.mainReach + direction.line;
    std::fill_n(&direction.main[last + 1], std::max(1, size.w / size.h) * direction.line + 2, direction.main[last]);
    if (direction.angle >= 0)
        return;
    const int inverse = direction.inverseAngle();
    for (int i = 1; i <= size.h; ++i)
        direction.main[-i] = direction.side[std::min((i * inverse + 256) >> 9, size.h)];
}

/// Near the other side, mixes in the sample where the direction, followed backwards, meets it (8.4.5.2.15).
void combineWithSide(const Direction& direction, Target target) {
    const Size size = target.size;
    const bool straight = direction.angle == 0;
    const int inverse = straight ? 0 : direction.inverseAngle();
    const int scale =
        straight ? (floorLog2(size.area()) - 2) >> 2 : std::min(2, floorLog2(size.h) - floorLog2(3 * inverse - 2) + 8);
    for (int x = 0; scale >= 0 && x < std::min(size.w, 3 << scale); ++x) {
        const int weight = 32 >> (2 * x >> scale);
        const Sample* side = &direction.side[1 + (((x + 1) * inverse + 256) >> 9)];
        for (int y = 0; y < size.h; ++y) {
            Sample& value = target.samples.at(x, y);
            const int pull = side[y] - (straight ? direction.side[0] : value);
            value = clipSample(value + roundShift(weight * pull, 6), target.bitDepth);
        }
    }
}

void predictAngular(References& refs, int mode, const Table<std::int16_t, 32, 4>* filters, bool combine,
                    Target target) {
    const bool vertical = mode >= kDiagonal;
    const Direction direction{vertical ? refs.above : refs.left, vertical ? refs.left : refs.above,
                              vertical ? refs.reach.w : refs.reach.h, refs.line, intraAngle(mode)};
    std::array<Sample, std::size_t{kMaxSide} * kMaxSide> transposed;
    const Target upright =
        vertical ? target : Target{{transposed.data(), target.size.h}, {target.size.h, target.size.w}, target.bitDepth};
    extendMainSide(direction, upright.size);
    dsp::kernels().angular({&direction.main[refs.line], direction.angle, (1 + refs.line) * direction.angle, filters},
                           upright);
    if (combine && direction.angle >= 0)
        combineWithSide(direction, upright);
    if (!vertical)
        dsp::kernels().transpose(upright.samples, target);
}

/// Whether a direction is far enough from horizontal and vertical, for a block's size, to be smoothed.
bool wantsSmoothing(int mode, Size size) {
    constexpr std::array kThresholds{24, 24, 24, 14, 2, 0, 0};
    return std::min(std::abs(mode - kVertical), std::abs(mode - kHorizontal)) >
           kThresholds[floorLog2(size.area()) >> 1];
}

template <typename PositionAt>
int countAvailable(const IntraBlock& block, int wanted, int step, PositionAt positionAt) {
    const Channel channel = channelOf(block.component);
    int count = 0;
    while (count < wanted && block.neighbourhood.available(channel, positionAt(count), block.decodedUnits))
        count += step;
    return std::min(count, wanted);
}

} // namespace

int IntraBlock::availableAbove(int wanted) const {
    const int shiftX = slice.format.shiftX(component);
    const int y = (area.y << slice.format.shiftY(component)) - 1;
    return countAvailable(*this, wanted, 4 >> shiftX, [&](int i) { return Point{(area.x + i) << shiftX, y}; });
}

int IntraBlock::availableLeft(int wanted) const {
    const int shiftY = slice.format.shiftY(component);
    const int x = (area.x << slice.format.shiftX(component)) - 1;
    // Strips one or two samples high start between the cells of the availability map.
    const int step = component == Luma ? std::min(area.h, 4) : 4 >> shiftY;
    return countAvailable(*this, wanted, step, [&](int i) { return Point{x, (area.y + i) << shiftY}; });
}

void predictIntra(const IntraBlock& block, View<Sample> out) {
    const IntraModes& modes = block.cu.intra;
    const Channel channel = channelOf(block.component);
    const bool luma = channel == LumaChannel;
    const bool strips = luma && modes.subpartitions != Cut::None;
    const Size size = block.area.size();
    const Size whole = strips ? block.cu.area.size() : size;
    const Target target = block.target(out);

    References refs; // NOLINT(cppcoreguidelines-pro-type-member-init): `gather` sets what is read
    refs.reach = {whole.w + size.w, whole.h + size.h};
    refs.line = luma ? modes.referenceLine : 0;
    gather(block, refs);
    if (block.stages)
        recordReferences(block, refs, false);
    const Sample* above = &refs.above[refs.line + 1];
    const Sample* left = &refs.left[refs.line + 1];
    if (modes.matrix[channel]) {
        predictWithMatrix(above, left, modes.mode[channel], modes.matrixTransposed, target);
        return;
    }

    const int mode = wideAngleMode(modes.mode[channel], whole);
    const bool angular = mode != kPlanar && mode != kDc;
    const bool maySmooth = luma && !strips && refs.line == 0;
    const bool wholeSampleSlope = angular && intraAngle(mode) != 0 && intraAngle(mode) % 32 == 0;
    if (maySmooth && size.area() > 32 && (mode == kPlanar || wholeSampleSlope)) {
        smooth(refs);
        if (block.stages)
            recordReferences(block, refs, true);
    }
    const bool combine = std::min(size.w, size.h) >= 4 && refs.line == 0 && !modes.bdpcm[channel];

    if (angular) {
        const bool smoothing = maySmooth && !wholeSampleSlope && wantsSmoothing(mode, size);
        predictAngular(refs, mode, luma ? &kIntraFilters[int(smoothing)] : nullptr, combine, target);
        return;
    }
    if (mode == kPlanar)
        dsp::kernels().planar(above, left, target);
    else
        predictDc(above, left, target);
    if (combine)
        kernels().combineWithBoundary(above, left, target);
}

} // namespace codeclens::vvc
