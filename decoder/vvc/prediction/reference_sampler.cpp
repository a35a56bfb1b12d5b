#include "decoder/vvc/prediction/reference_sampler.h"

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
    for (int x = 0; x < size.w; ++x) {
        copy(x, -1);
        copy(x, size.h);
    }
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
    const Rect direct = wanted.intersected(limit).intersected(readable);
    if (direct == wanted)
        return plane.from(wanted.origin());

    const int width = picture.frame.size(c).w;
    const int wrap = isResampled(request.motion, request.list) ? 0 : slice_.layout.wraparoundOffset >> format.shiftX(c);
    const auto columnOf = [&](int x) {
        const int limited = clip(x, limit.x, limit.right() - 1);
        const int wrapped = limited < 0 ? limited + wrap : (limited >= width ? limited - wrap : limited);
        return clip(wrapped, readable.x, readable.right() - 1);
    };
    padded_.resize(std::max(padded_.size(), std::size_t(wanted.area())));
    const View<Sample> padded{padded_.data(), wanted.w};
    const int directBegin = direct.w > 0 ? direct.x - wanted.x : 0;
    const int directEnd = directBegin + std::max(direct.w, 0);
    for (int y = 0; y < wanted.h; ++y) {
        const Sample* source =
            plane.row(clip(clip(wanted.y + y, limit.y, limit.bottom() - 1), readable.y, readable.bottom() - 1));
        Sample* row = padded.row(y);
        for (int x = 0; x < directBegin; ++x)
            row[x] = source[columnOf(wanted.x + x)];
        if (directEnd > 0)
            std::copy_n(source + direct.x, direct.w, row + directBegin);
        for (int x = directEnd; x < wanted.w; ++x)
            row[x] = source[columnOf(wanted.x + x)];
    }
    return padded;
}

bool ReferenceSampler::tryCopy(const SamplingRequest& request, View<Sample> out) {
    const Displaced block(slice_.format, request.component, request.area, request.motion.vector[request.list]);
    if (block.phase != Point{} || isResampled(request.motion, request.list))
        return false;
    copyBlock(window(request, block.area, block.area), out, block.area.size());
    return true;
}

void ReferenceSampler::predict(const SamplingRequest& request, View<Prediction> out) {
    if (isResampled(request.motion, request.list)) {
        predictResampled(request, out);
        return;
    }
    const Component c = request.component;
    const int taps = tapCountOf(c);
    const Displaced block(slice_.format, c, request.area, request.motion.vector[request.list]);
    const Rect wanted = withFilterMargin(block.area, taps);
    const Rect limit = request.unrefined
                           ? withFilterMargin(Displaced(slice_.format, c, request.area, *request.unrefined).area, taps)
                           : wanted;
    const View<const Sample> source = window(request, wanted, limit).from(block.area.origin() - wanted.origin());

    const auto filter = [&](int phase) { return phase == 0 ? nullptr : filterFor(request, 0, true, phase); };
    const InterKernels& inter = kernels().inter;
    (c == Luma ? inter.interpolateLuma : inter.interpolateChroma)(
        source, out, block.area.size(), {filter(block.phase.x), filter(block.phase.y)}, slice_.format.bitDepth);
    if (request.border)
        writeBorder(source.from(block.phase.x >> 3, block.phase.y >> 3), block.area.size(), slice_.format.bitDepth,
                    out);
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
