#include "decoder/avs3/filters/offset_filters.h"

namespace codeclens::avs3 {

OffsetFilters::OffsetFilters(const PictureState& state, const Frame& deblocked)
    : state_(state), deblocked_{{{deblocked, Luma, state.sequence.log2CtuSize, 1},
                                 {deblocked, Cb, state.sequence.log2CtuSize, 1},
                                 {deblocked, Cr, state.sequence.log2CtuSize, 1}}} {}

void OffsetFilters::capture(int row) {
    const CodedBlocks& blocks = state_.blocks;
    const Size ctus = blocks.grid.sizeInCtus();
    for (int address = row * ctus.w; address < (row + 1) * ctus.w; ++address) {
        const Ctu& ctu = blocks.ctus[address];
        const Ctu& below = row + 1 < ctus.h ? blocks.ctus[address + ctus.w] : ctu;
        for (const Component c : {Luma, Cb, Cr}) {
            const bool bySao =
                ctu.sao[c].type != SaoParameters::Type::Off || below.sao[c].type != SaoParameters::Type::Off;
            const bool byCcsao = c == Luma ? ctu.ccsao[Cb] != 0 || ctu.ccsao[Cr] != 0 : ctu.ccsao[c] != 0;
            if (!bySao && !byCcsao && ctu.esao[c] == 0)
                continue;
            const Rect area = state_.format.scaled(blocks.grid.ctuArea(address), c);
            deblocked_[c].capture(row, area.x - kFilterLag, area.right());
        }
    }
}

} // namespace codeclens::avs3
