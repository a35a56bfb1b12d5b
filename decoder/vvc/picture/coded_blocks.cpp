#include "decoder/vvc/picture/coded_blocks.h"

namespace codeclens::vvc {

CodedBlocks::CodedBlocks(const PictureLayout& pictureLayout)
    : layout(pictureLayout), ctus(pictureLayout.sizeInCtus.area()) {
    unitMap[LumaChannel] = Grid<RecordIndex, 2>(layout.format.size, kNoRecord);
    if (layout.format.chroma != ChromaFormat::Monochrome)
        unitMap[ChromaChannel] = unitMap[LumaChannel];
}

void CodedBlocks::add(const CodingUnit& cu) {
    codingUnits.push_back(cu);
    for (RecordIndex i = cu.transformUnits.begin; i < cu.transformUnits.end; ++i) {
        const TransformUnit& tu = transformUnits[i];
        if (cu.hasLuma)
            unitMap[LumaChannel].fill(tu.area, i);
        if (tu.hasChroma)
            unitMap[ChromaChannel].fill(tu.areaOf(ChromaChannel, cu), i);
    }
}

Neighbourhood::Neighbourhood(const CodedBlocks& blocks, Point ctu, bool wavefronts)
    : blocks_(&blocks), ctu_(ctu), pictureSize_(blocks.layout.format.size), ctbLog2Size_(blocks.layout.ctbLog2Size),
      availableCtus_(bitOf({0, 0})) {
    const Ctu& current = blocks.ctuAt(ctu);
    for (const Point offset : {Point{-1, 0}, Point{-1, -1}, Point{0, -1}, Point{1, -1}}) {
        const Ctu* other = blocks.findCtu(ctu + offset);
        // A wavefront row runs only one CTU behind the row above.
        if (other && other->slice == current.slice && other->tile == current.tile && !(wavefronts && offset.x > 0))
            availableCtus_ |= bitOf(offset);
    }
}

} // namespace codeclens::vvc
