#include "decoder/avs3/prediction/affine_prediction.h"

#include "decoder/core/sample_loops.h"

namespace codeclens::avs3 {

namespace {

constexpr auto kSixteenth = ReferenceSampler::Precision::Sixteenth;

} // namespace

AffinePredictor::AffinePredictor(const PictureState& state, const Rect& area, const AffineModel& model, int list,
                                 int subblockSize, View<const Point> vectors)
    : reference_(state.references[list][model.reference[list]]->frame), area_(area),
      field_(model.corners[list], model.cornerCount, area.size()), size_(subblockSize), vectors_(vectors) {
    constexpr int kNoticeable = 320;
    const int toCorner = 2 * (size_ - 1);
    for (const int side : {-toCorner, toCorner}) {
        const Point farthest = deviation({toCorner, side});
        correctsX_ |= state.sequence.tools.asp && std::abs(farthest.x) >= kNoticeable;
        correctsY_ |= state.sequence.tools.asp && std::abs(farthest.y) >= kNoticeable;
    }
}

/// How the vector changes over a distance, in 1/8192 sample.
Point AffinePredictor::deviation(Point quarterSamples) const {
    const auto [x, y] = quarterSamples;
    return {field_.perColumn().x * x + field_.perRow().x * y, field_.perColumn().y * x + field_.perRow().y * y};
}

void AffinePredictor::predictCorrected(Point subblock, ReferenceSampler& sampler, View<Sample> out) const {
    // The sub-block's prediction, in a frame of the nearest whole samples.
    Scratch<Sample, 10> framed;
    const Point vector = vectors_.at(subblock.x / size_, subblock.y / size_);
    const Rect area{area_.x + subblock.x, area_.y + subblock.y, size_, size_};
    const Rect frame{area.x + ((vector.x - 9) >> 4), area.y + ((vector.y - 9) >> 4), size_ + 2, size_ + 2};
    copyBlock(sampler.fetch(reference_, Luma, frame), framed.view(), frame.size());
    const View<Sample> plain = framed.view().from(1, 1);
    sampler.interpolate({reference_, Luma, area, vector, kSixteenth}, plain);

    // An anchor on the sub-block's far edge counts as its last sample.
    const Point anchor = field_.anchorOf(subblock, size_) - subblock;
    const auto inQuarters = [&](int at) { return 4 * at * (size_ - 1) / size_; };
    const int bitDepth = reference_.format().bitDepth;
    for (int y = 0; y < size_; ++y) {
        for (int x = 0; x < size_; ++x) {
            const Point exact = scaledDown(deviation({4 * x - inQuarters(anchor.x), 4 * y - inQuarters(anchor.y)}), 8);
            const int dx = correctsX_ ? clip(exact.x, -31, 31) : 0;
            const int dy = correctsY_ ? clip(exact.y, -31, 31) : 0;
            const auto slope = [&](int stepX, int stepY) {
                return plain.at(x + stepX, y + stepY) - plain.at(x - stepX, y - stepY);
            };
            const int diagonals = correctsX_ && correctsY_ ? (dx + dy) * slope(1, 1) + (dx - dy) * slope(1, -1) : 0;
            out.at(x, y) = clipSample(
                plain.at(x, y) + roundShift(8 * (dx * slope(1, 0) + dy * slope(0, 1)) + diagonals, 9), bitDepth);
        }
    }
}

/// Holds all that the sub-blocks read, in the component's samples. No vector goes beyond those at the corners.
Rect AffinePredictor::footprint(Component c) const {
    const std::array corners{field_.at({}), field_.at({area_.w, 0}), field_.at({0, area_.h}),
                             field_.at({area_.w, area_.h})};
    const int fractionBits = c == Luma ? 4 : 5;
    Point least = corners[0];
    Point most = corners[0];
    for (const Point corner : corners) {
        least = {std::min(least.x, corner.x), std::min(least.y, corner.y)};
        most = {std::max(most.x, corner.x), std::max(most.y, corner.y)};
    }
    least = {least.x >> fractionBits, least.y >> fractionBits};
    const int taps = c == Luma ? 8 : 4;
    const Rect block = reference_.format().scaled(area_, c);
    return {block.x + least.x - (taps / 2 - 1), block.y + least.y - (taps / 2 - 1),
            block.w + (most.x >> fractionBits) - least.x + taps,
            block.h + (most.y >> fractionBits) - least.y + taps - 1};
}

void AffinePredictor::predictSubblocks(Component c, View<const Point> vectors, ReferenceSampler& sampler,
                                       View<Sample> out) const {
    const FrameFormat& format = reference_.format();
    const Rect read = footprint(c);
    const Rect block = format.scaled(area_, c);
    const int step = c == Luma ? size_ : 8;
    if (std::max(read.w, read.h) <= ReferenceSampler::kLargestFetch) {
        const Kernels& kernel = kernels();
        const auto predict =
            c != Luma ? kernel.predictChroma4x4s : (step == 4 ? kernel.predictLuma4x4s : kernel.predictLuma8x8s);
        predict(sampler.fetch(reference_, c, read), block.origin() - read.origin(), vectors,
                {out, block.size(), format.bitDepth});
        return;
    }
    for (int y = 0; y < area_.h; y += step)
        for (int x = 0; x < area_.w; x += step)
            sampler.interpolate(
                {reference_, c, {area_.x + x, area_.y + y, step, step}, vectors.at(x / step, y / step), kSixteenth},
                out.from(x >> format.shiftX(c), y >> format.shiftY(c)));
}

void AffinePredictor::predict(Component c, ReferenceSampler& sampler, View<Sample> out) const {
    if (field_.perColumn() == Point{} && field_.perRow() == Point{})
        return sampler.interpolate({reference_, c, area_, field_.at({}), kSixteenth}, out);
    if (c == Luma && correctsSamples()) {
        for (int y = 0; y < area_.h; y += size_)
            for (int x = 0; x < area_.w; x += size_)
                predictCorrected({x, y}, sampler, out.from(x, y));
        return;
    }
    if (c == Luma || size_ == 8)
        return predictSubblocks(c, vectors_, sampler, out);

    // Chroma takes the mean of four.
    std::array<Point, kMostAffineSubblocks / 4> means;
    const Size count{area_.w / 8, area_.h / 8};
    generateBlock(View<Point>{means.data(), count.w}, count, [vectors = vectors_](int x, int y) {
        const View<const Point> four = vectors.from(2 * x, 2 * y);
        const Point sum = four.at(0, 0) + four.at(1, 0) + four.at(0, 1) + four.at(1, 1);
        return Point{roundShift(sum.x, 2), roundShift(sum.y, 2)};
    });
    predictSubblocks(c, {means.data(), count.w}, sampler, out);
}

} // namespace codeclens::avs3
