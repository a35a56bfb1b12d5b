#include "decoder/avs3/prediction/affine_prediction.h"

namespace codeclens::avs3 {

namespace {

constexpr auto kSixteenth = ReferenceSampler::Precision::Sixteenth;

} // namespace

AffinePredictor::AffinePredictor(const PictureState& state, const Rect& area, const AffineModel& model, int list,
                                 int subblockSize)
    : reference_(state.references[list][model.reference[list]]->frame), area_(area),
      field_(model.corners[list], model.cornerCount, area.size()), size_(subblockSize) {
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
    const Point vector = vectorOf(subblock);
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

void AffinePredictor::predict(Component c, ReferenceSampler& sampler, View<Sample> out) const {
    if (field_.perColumn() == Point{} && field_.perRow() == Point{})
        return sampler.interpolate({reference_, c, area_, field_.at({}), kSixteenth}, out);
    const int step = c == Luma ? size_ : 8;
    for (int y = 0; y < area_.h; y += step) {
        for (int x = 0; x < area_.w; x += step) {
            if (c == Luma && correctsSamples()) {
                predictCorrected({x, y}, sampler, out.from(x, y));
                continue;
            }
            Point vector = vectorOf({x, y});
            if (step > size_) {
                const Point sum = vector + vectorOf({x + 4, y}) + vectorOf({x, y + 4}) + vectorOf({x + 4, y + 4});
                vector = {roundShift(sum.x, 2), roundShift(sum.y, 2)};
            }
            sampler.interpolate({reference_, c, {area_.x + x, area_.y + y, step, step}, vector, kSixteenth},
                                c == Luma ? out.from(x, y) : out.from(x / 2, y / 2));
        }
    }
}

} // namespace codeclens::avs3
