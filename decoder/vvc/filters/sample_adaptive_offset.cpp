#include "decoder/vvc/filters/loop_filters.h"

namespace codeclens::vvc {

SampleAdaptiveOffset::SampleAdaptiveOffset(const PictureState& state) : state_(state) {
    for (int c = 0; c < state.blocks.layout.format.componentCount(); ++c)
        unfiltered_.emplace_back(state.picture.frame, Component(c), state.blocks.layout.ctbLog2Size);
}

void SampleAdaptiveOffset::filterRow(int row) {
    for (std::size_t c = 0; c < unfiltered_.size(); ++c) {
        bool captured = false;
        for (int x = 0; x < state_.blocks.layout.sizeInCtus.w; ++x) {
            const Ctu& ctu = state_.blocks.ctuAt({x, row});
            if (!ctu.complete || ctu.sao[c].type == SaoParameters::Type::Off)
                continue;
            if (!captured)
                unfiltered_[c].capture(row);
            captured = true;
            filterBlock({x, row}, Component(c));
        }
    }
}

void SampleAdaptiveOffset::filterBlock(Point ctu, Component c) {
    const FrameFormat& format = state_.blocks.layout.format;
    const SaoParameters& sao = state_.blocks.ctuAt(ctu).sao[c];
    const Rect area = format.scaled(state_.blocks.ctuArea(ctu), c);
    const View<const Sample> source = unfiltered_[c].at(area.origin());
    const Target target{state_.picture.frame.plane(c).from(area.origin()), area.size(), format.bitDepth};
    if (sao.type == SaoParameters::Type::Band) {
        kernels().filters.saoBand(source, sao.bandOrDirection, sao.offsets, target);
        return;
    }
    constexpr std::array<Point, 4> kSteps{{{1, 0}, {0, 1}, {1, 1}, {-1, 1}}};
    const Point step = kSteps[sao.bandOrDirection];
    kernels().filters.saoEdge(source, step, sao.offsets, target);

    // Samples that were compared across a closed boundary get their values back.
    const Rect block{0, 0, area.w, area.h};
    const auto restore = [&](const Rect& part) {
        if (const Rect inside = part.intersected(block); !inside.empty())
            copyBlock(source.from(inside.origin()), target.samples.from(inside.origin()), inside.size());
    };
    for (int y = -1; y <= 1; ++y) {
        for (int x = -1; x <= 1; ++x) {
            if (state_.mayFilterAcross(ctu, ctu + Point{x, y}))
                continue;
            for (const Point reach : {step, Point{} - step})
                restore({x * area.w - reach.x, y * area.h - reach.y, area.w, area.h});
        }
    }
    const VirtualBoundaries& boundaries = state_.headers.header->derived.virtualBoundaries;
    for (const int x : boundaries.x)
        restore({(x >> format.shiftX(c)) - area.x - 1, 0, 2 * std::abs(step.x), area.h});
    for (const int y : boundaries.y)
        restore({0, (y >> format.shiftY(c)) - area.y - 1, area.w, 2 * step.y});
}

} // namespace codeclens::vvc
