#include "decoder/hevc/filters/loop_filters.h"

namespace codeclens::hevc {

SampleAdaptiveOffset::SampleAdaptiveOffset(const PictureState& state) : state_(state) {
    for (int c = 0; c < state.blocks.layout.format.componentCount(); ++c)
        unfiltered_.emplace_back(state.picture.frame, Component(c), state.blocks.layout.ctbLog2Size, 1);
}

void SampleAdaptiveOffset::filterRow(int row) {
    const CodedBlocks& blocks = state_.blocks;
    const FrameFormat& format = blocks.layout.format;
    for (Point position{0, row}; position.x < blocks.layout.sizeInCtus.w; ++position.x) {
        const Ctu& ctu = blocks.ctuAt(position);
        for (int i = 0; ctu.complete && i < format.componentCount(); ++i) {
            const auto c = Component(i);
            if (ctu.sao[c].type == SaoParameters::Type::Off)
                continue;
            const Rect area = format.scaled(blocks.ctuArea(position), c);
            unfiltered_[c].capture(row, area.x, area.right());
            const SaoBlock block{
                unfiltered_[c].at(area.origin()),
                {state_.picture.frame.plane(c).from(area.origin()), area.size(), blocks.layout.depths[c]}};
            block.filter(ctu.sao[c],
                         [&](Point offset) { return mayFilterAcross(blocks, position, position + offset); });
            for (const CodingUnit& cu : ctu.codingUnits.of(blocks.codingUnits)) {
                if (const Rect kept = format.scaled(cu.area, c); cu.unfiltered)
                    block.restore({kept.x - area.x, kept.y - area.y, kept.w, kept.h});
            }
        }
    }
}

} // namespace codeclens::hevc
