#include "decoder/avs3/prediction/reference_sampler.h"

#include "decoder/avs3/prediction/interpolation.h"
#include "decoder/avs3/tables/inter_tables.h"
#include "decoder/core/reference_window.h"

namespace codeclens::avs3 {

Samples ReferenceSampler::fetch(const Frame& frame, Component c, const Rect& area, const Rect& window) {
    const Size size = frame.size(c);
    const Samples plane = frame.plane(c);
    if (Rect{0, 0, size.w, size.h}.contains(area) && window.contains(area))
        return plane.from(area.origin());

    copyWithRepeatedEdges(plane, heldInside(window, {0, 0, size.w, size.h}), area, padded_.view());
    return padded_.view();
}

Samples ReferenceSampler::fetchForFilter(const Request& request, const Rect& scaled, int fractionBits) {
    const int taps = request.component == Luma ? 8 : 4;
    const int before = taps / 2 - 1;
    const auto footprint = [&](Point vector, int extra) {
        return Rect{scaled.x + (vector.x >> fractionBits) - before, scaled.y + (vector.y >> fractionBits) - before,
                    scaled.w + extra, scaled.h + extra};
    };
    const Rect area = footprint(request.vector, taps - 1);
    return fetch(request.frame, request.component, area, request.unrefined ? footprint(*request.unrefined, taps) : area)
        .from(before, before);
}

void ReferenceSampler::interpolate(const Request& request, View<Sample> out) {
    if (const Samples samples = predict(request, out); samples.data != out.data)
        dsp::kernels().copy(samples, {out, request.frame.format().scaled(request.area, request.component).size()});
}

[[gnu::flatten]] Samples ReferenceSampler::predict(const Request& request, View<Sample> room) {
    const bool luma = request.component == Luma;
    const bool fine = request.precision == Precision::Sixteenth;
    const int fractionBits = (fine ? 4 : 2) + (luma ? 0 : 1);
    const auto tapsFor = [&](int component) -> const std::int16_t* {
        const int phase = component & ((1 << fractionBits) - 1);
        if (phase == 0)
            return nullptr;
        if (luma)
            return fine ? kAffineLumaFilters[phase].data() : kLumaFilters[phase].data();
        return fine ? kAffineChromaFilters[phase].data() : kChromaFilters[phase].data();
    };
    const FrameFormat& format = request.frame.format();
    const Rect scaled = format.scaled(request.area, request.component);
    const Samples source = fetchForFilter(request, scaled, fractionBits);
    const dsp::InterpolationTaps taps{tapsFor(request.vector.x), tapsFor(request.vector.y)};
    if (!taps.any())
        return source;
    interpolateBlock(request.component, source, taps, {room, scaled.size(), format.bitDepth});
    return room;
}

void ReferenceSampler::gradients(const Request& request, View<Signed> alongX, View<Signed> alongY) {
    const Samples source = fetchForFilter(request, request.area, 2);
    const Point phase{request.vector.x & 3, request.vector.y & 3};
    const auto measure = [&](dsp::InterpolationTaps taps, View<Signed> out) {
        dsp::kernels().interpolate8(source, {taps, rounding(2), rounding(14)}, out, request.area.size());
    };
    measure({kGradientFilters[phase.x].data(), kLumaFilters[phase.y].data()}, alongX);
    measure({kLumaFilters[phase.x].data(), kGradientFilters[phase.y].data()}, alongY);
}

} // namespace codeclens::avs3
