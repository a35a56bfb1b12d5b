#include "decoder/vvc/prediction/reference_sampler.h"

#include "decoder/core/kernels/interpolation.h"
#include "decoder/core/reference_window.h"
#include "decoder/vvc/prediction/prediction_recorder.h"
#include "decoder/vvc/tables/interpolation_tables.h"

#include <numeric>

namespace codeclens::vvc {

namespace {

constexpr int kPositionBits = 10;

int tapCountOf(Component c) {
    return c == Luma ? 8 : 4;
}

/// Luma has 16 phases and chroma 32.
int phaseBitsOf(Component c) {
    return c == Luma ? 4 : 5;
}

/// A block moved by a vector, in a component's samples.
struct Displaced {
    Displaced(const FrameFormat& format, Component c, const Rect& lumaArea, Point mv)
        : area(format.scaled(lumaArea, c)) {
        const int bitsX = 4 + format.shiftX(c);
        const int bitsY = 4 + format.shiftY(c);
        area.x += mv.x >> bitsX;
        area.y += mv.y >> bitsY;
        phase = {(mv.x & ((1 << bitsX) - 1)) << (phaseBitsOf(c) - bitsX), (mv.y & ((1 << bitsY) - 1))
                                                                              << (phaseBitsOf(c) - bitsY)};
    }

    Rect area;
    Point phase;
};

/// The samples that a filter reads for an area.
Rect withFilterMargin(const Rect& area, int taps) {
    return {area.x - (taps / 2 - 1), area.y - (taps / 2 - 1), area.w + taps - 1, area.h + taps - 1};
}

/// The same, less what a direction without a filter does not need.
Rect footprintOf(const Displaced& block, int taps, bool border) {
    const Rect whole = withFilterMargin(block.area, taps);
    const int ring = int(border);
    const Rect least{block.area.x - ring, block.area.y - ring, block.area.w + 2 * ring, block.area.h + 2 * ring};
    const Rect& across = block.phase.x != 0 ? whole : least;
    const Rect& down = block.phase.y != 0 ? whole : least;
    return {across.x, down.y, across.w, down.h};
}

const std::int16_t* filterFor(const SamplingRequest& request, int strength, bool maySmooth, int phase) {
    if (request.component != Luma)
        return kChromaFilters[strength][phase].data();
    int set = int(LumaFilterSet::Regular);
    if (request.affine)
        set = int(LumaFilterSet::Affine) + strength;
    else if (strength > 0)
        set = int(LumaFilterSet::Down15) + strength - 1;
    else if (maySmooth && request.motion.smoothHalfSample)
        set = int(LumaFilterSet::SmoothHalfSample);
    return kLumaFilters[set][phase].data();
}

void writeBorder(View<const Sample> nearest, Size size, int bitDepth, View<Prediction> out) {
    const auto copy = [&](int x, int y) {
        out.at(x, y) = Prediction((nearest.at(x, y) << (kPredictionBits - bitDepth)) - kPredictionBias);
    };
    // The rows above and below, as one block of two rows that lie far apart.
    dsp::kernels().lift({nearest.row(-1), nearest.stride * (size.h + 1)}, {out.row(-1), out.stride * (size.h + 1)},
                        {size.w, 2}, bitDepth);
    for (int y = 0; y < size.h; ++y) {
        copy(-1, y);
        copy(size.w, y);
    }
}

} // namespace

View<const Sample> ReferenceSampler::window(const SamplingRequest& request, const Rect& wanted, const Rect& limit) {
    const Component c = request.component;
    const ReferencePicture& picture = *references_[request.list][request.motion.reference[request.list]];
    const FrameFormat& format = picture.frame.format();
    Rect readable = format.bounds();
    if (picture.hasSubpictures && slice_.motionBounds != slice_.format.bounds() &&
        readable.contains(slice_.motionBounds))
        readable = slice_.motionBounds;
    readable = format.scaled(readable, c);
    const View<const Sample> plane = picture.frame.plane(c);
    if (readable.contains(wanted) && limit.contains(wanted))
        return plane.from(wanted.origin());

    padded_.resize(std::max(padded_.size(), std::size_t(wanted.area())));
    const View<Sample> padded{padded_.data(), wanted.w};
    copyWithRepeatedEdges(plane, heldInside(limit, readable), wanted, padded);
    const int width = picture.frame.size(c).w;
    const int wrap = isResampled(request.motion, request.list) ? 0 : slice_.layout.wraparoundOffset >> format.shiftX(c);
    for (int x = 0; wrap != 0 && x < wanted.w; ++x) {
        const int column = clip(wanted.x + x, limit.x, limit.right() - 1);
        if (column >= 0 && column < width)
            continue;
        const Rect wrapped{column + (column < 0 ? wrap : -wrap), wanted.y, 1, wanted.h};
        copyWithRepeatedEdges(plane, heldInside({wrapped.x, limit.y, 1, limit.h}, readable), wrapped,
                              padded.from(x, 0));
    }
    return padded;
}

ReferenceSampler::Source ReferenceSampler::locate(const SamplingRequest& request) {
    const Component c = request.component;
    const int taps = tapCountOf(c);
    const Displaced block(slice_.format, c, request.area, request.motion.vector[request.list]);
    const Rect wanted = footprintOf(block, taps, request.border);
    const Rect limit = request.unrefined
                           ? withFilterMargin(Displaced(slice_.format, c, request.area, *request.unrefined).area, taps)
                           : wanted;
    const auto filter = [&](int phase) { return phase == 0 ? nullptr : filterFor(request, 0, true, phase); };
    return {window(request, wanted, limit).from(block.area.origin() - wanted.origin()),
            {filter(block.phase.x), filter(block.phase.y)},
            block.phase};
}

void ReferenceSampler::predictSamples(const SamplingRequest& request, Target target) {
    const Source source = locate(request);
    dsp::interpolateSamples(request.component, source.samples, source.taps, target);
}

void ReferenceSampler::predict(const SamplingRequest& request, View<Prediction> out) {
    if (isResampled(request.motion, request.list)) {
        predictResampled(request, out);
        return;
    }
    const Source source = locate(request);
    const Size size = slice_.format.scaled(request.area, request.component).size();
    dsp::interpolatePrediction(request.component, source.samples, source.taps, out, size, slice_.format.bitDepth);
    if (request.border)
        writeBorder(source.samples.from(source.phase.x >> 3, source.phase.y >> 3), size, slice_.format.bitDepth, out);
}

std::array<ResampledAxis, 2> ReferenceSampler::resampledAxes(const SamplingRequest& request) const {
    const Component c = request.component;
    const Reference& reference = slice_.reference(request.list, request.motion.reference[request.list]);
    const auto axis = [&](int position, int mv, int scale, int referenceOrigin, int subsampling, bool collocated) {
        const std::int64_t siting = c == Luma || collocated ? 0 : 8 * (scale - kUnitScale);
        const std::int64_t scaled = (std::int64_t{position} * 16 + mv) * scale + siting;
        const std::int64_t size = (std::abs(scaled) + (128 << subsampling)) >> (8 + subsampling);
        const int halfPhase = 1 << (kPositionBits - phaseBitsOf(c) - 1);
        const std::int64_t start =
            (scaled < 0 ? -size : size) + (std::int64_t{referenceOrigin} << (kPositionBits - subsampling)) + halfPhase;
        // Far outside the reference every position reads the same samples.
        return ResampledAxis{int(clip<std::int64_t>(start, -(1 << 29), 1 << 29)), (scale + 8) >> 4,
                             int(scale > kUnitScale * 5 / 4) + int(scale > kUnitScale * 7 / 4)};
    };
    const Point position = request.area.origin() - slice_.layout.scalingWindow.origin();
    const Point mv = request.motion.vector[request.list];
    return {axis(position.x, mv.x, reference.scale.x, reference.scalingWindow.x, slice_.format.shiftX(c),
                 slice_.sps.chromaHorizontalCollocated),
            axis(position.y, mv.y, reference.scale.y, reference.scalingWindow.y, slice_.format.shiftY(c),
                 slice_.sps.chromaVerticalCollocated)};
}

void ReferenceSampler::predictResampled(const SamplingRequest& request, View<Prediction> out) {
    const int taps = tapCountOf(request.component);
    const int phaseBits = phaseBitsOf(request.component);
    const Size size = slice_.format.scaled(request.area, request.component).size();
    const std::array<ResampledAxis, 2> axes = resampledAxes(request);
    recorder_.noteResampled(request, axes);
    if (slice_.layout.wraparoundOffset != 0 && request.component == Luma)
        recorder_.noteLostToResampling(kWraparound);
    const Point scale = slice_.reference(request.list, request.motion.reference[request.list]).scale;
    const auto offsetOf = [](const ResampledAxis& axis, int i) {
        return ((axis.start + i * axis.step) >> kPositionBits) - (axis.start >> kPositionBits);
    };
    const auto filterOf = [&](const ResampledAxis& axis, int ratio, int i) {
        const int phase = ((axis.start + i * axis.step) >> (kPositionBits - phaseBits)) & ((1 << phaseBits) - 1);
        return filterFor(request, axis.filterStrength, ratio == kUnitScale, phase);
    };

    const Rect wanted = withFilterMargin({axes[0].start >> kPositionBits, axes[1].start >> kPositionBits,
                                          offsetOf(axes[0], size.w - 1) + 1, offsetOf(axes[1], size.h - 1) + 1},
                                         taps);
    const View<const Sample> source = window(request, wanted, wanted);
    resampledRows_.resize(std::max(resampledRows_.size(), std::size_t(size.w) * wanted.h));
    const View<Prediction> rows{resampledRows_.data(), size.w};
    for (int x = 0; x < size.w; ++x) {
        const std::int16_t* filter = filterOf(axes[0], scale.x, x);
        const View<const Sample> column = source.from(offsetOf(axes[0], x), 0);
        for (int y = 0; y < wanted.h; ++y)
            rows.at(x, y) = Prediction(
                (std::inner_product(filter, filter + taps, column.row(y), 0) >> (slice_.format.bitDepth - 8)) -
                kPredictionBias);
    }
    for (int y = 0; y < size.h; ++y) {
        const std::int16_t* filter = filterOf(axes[1], scale.y, y);
        std::array<int, 128> sums{};
        for (int i = 0; i < taps; ++i) {
            const Prediction* row = rows.row(offsetOf(axes[1], y) + i);
            for (int x = 0; x < size.w; ++x)
                sums[x] += filter[i] * row[x];
        }
        for (int x = 0; x < size.w; ++x)
            out.at(x, y) = Prediction(sums[x] >> 6);
    }
}

} // namespace codeclens::vvc
