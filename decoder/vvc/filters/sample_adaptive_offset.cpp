#include "decoder/vvc/filters/loop_filters.h"

namespace codeclens::vvc {

SampleAdaptiveOffset::SampleAdaptiveOffset(const PictureState& state) : state_(state) {
    for (int c = 0; c < state.blocks.layout.format.componentCount(); ++c)
        unfiltered_.emplace_back(state.picture.frame, Component(c), state.blocks.layout.ctbLog2Size, 1);
}

void SampleAdaptiveOffset::filterRow(int row) {
    for (int x = 0; x < state_.blocks.layout.sizeInCtus.w; ++x) {
        const Ctu& ctu = state_.blocks.ctuAt({x, row});
        for (std::size_t c = 0; ctu.complete && c < unfiltered_.size(); ++c)
            if (ctu.sao[c].type != SaoParameters::Type::Off)
                filterBlock({x, row}, Component(c));
    }
}

void SampleAdaptiveOffset::filterBlock(Point ctu, Component c) {
    const FrameFormat& format = state_.blocks.layout.format;
    const SaoParameters& sao = state_.blocks.ctuAt(ctu).sao[c];
    const Rect area = format.scaled(state_.blocks.ctuArea(ctu), c);
    unfiltered_[c].capture(ctu.y, area.x, area.right());
    const SaoBlock block{unfiltered_[c].at(area.origin()),
                         {state_.picture.frame.plane(c).from(area.origin()), area.size(), format.bitDepth}};
    block.filter(sao, [&](Point offset) { return state_.mayFilterAcross(ctu, ctu + offset); });
    if (sao.type == SaoParameters::Type::Band)
        return;
    const VirtualBoundaries& boundaries = state_.headers.header->derived.virtualBoundaries;
    for (const int x : boundaries.x)
        block.restore({(x >> format.shiftX(c)) - area.x - 1, 0, 2 * std::abs(sao.edgeStep().x), area.h});
    for (const int y : boundaries.y)
        block.restore({0, (y >> format.shiftY(c)) - area.y - 1, area.w, 2 * sao.edgeStep().y});
}

} // namespace codeclens::vvc
