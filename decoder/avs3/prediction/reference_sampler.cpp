#include "decoder/avs3/prediction/reference_sampler.h"

#include "decoder/avs3/tables/inter_tables.h"

namespace codeclens::avs3 {

Samples ReferenceSampler::fetch(const Frame& frame, Component c, const Rect& area, const std::optional<Rect>& window) {
    const Size size = frame.size(c);
    const Samples plane = frame.plane(c);
    if (Rect{0, 0, size.w, size.h}.contains(area) && (!window || window->contains(area)))
        return plane.from(area.origin());

    const Rect limit = window.value_or(area);
    const Point first{std::clamp(limit.x, 0, size.w - 1), std::clamp(limit.y, 0, size.h - 1)};
    const Point last{std::clamp(limit.right() - 1, 0, size.w - 1), std::clamp(limit.bottom() - 1, 0, size.h - 1)};
    const int before = std::clamp(first.x - area.x, 0, area.w);
    const int inside = std::clamp(last.x + 1 - area.x, before, area.w) - before;
    for (int y = 0; y < area.h; ++y) {
        const Sample* row = plane.row(std::clamp(area.y + y, first.y, last.y));
        Sample* out = std::fill_n(padded_.view().row(y), before, row[first.x]);
        out = std::copy_n(row + std::clamp(area.x, first.x, last.x), inside, out);
        std::fill_n(out, area.w - before - inside, row[last.x]);
    }
    return padded_.view();
}

Samples ReferenceSampler::fetchForFilter(const Request& request, const Rect& scaled, int fractionBits) {
    const int taps = request.component == Luma ? 8 : 4;
    const int before = taps / 2 - 1;
    const auto footprint = [&](Point vector, int extra) {
        return Rect{scaled.x + (vector.x >> fractionBits) - before, scaled.y + (vector.y >> fractionBits) - before,
                    scaled.w + extra, scaled.h + extra};
    };
    const std::optional<Rect> window =
        request.unrefined ? std::optional(footprint(*request.unrefined, taps)) : std::nullopt;
    return fetch(request.frame, request.component, footprint(request.vector, taps - 1), window).from(before, before);
}

void ReferenceSampler::interpolate(const Request& request, View<Sample> out) {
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
    kernels().interpolate[luma ? 0 : 1](fetchForFilter(request, scaled, fractionBits),
                                        {tapsFor(request.vector.x), tapsFor(request.vector.y)},
                                        {out, scaled.size(), format.bitDepth});
}

void ReferenceSampler::gradients(const Request& request, View<Signed> alongX, View<Signed> alongY) {
    const Samples source = fetchForFilter(request, request.area, 2);
    const Point phase{request.vector.x & 3, request.vector.y & 3};
    kernels().gradient(source, {kGradientFilters[phase.x].data(), kLumaFilters[phase.y].data()}, alongX,
                       request.area.size());
    kernels().gradient(source, {kLumaFilters[phase.x].data(), kGradientFilters[phase.y].data()}, alongY,
                       request.area.size());
}

} // namespace codeclens::avs3
