#include "decoder/avs3/filters/offset_filters.h"

namespace codeclens::avs3 {

void OffsetFilters::offsetArea(Component c, const SaoParameters& sao, const Rect& area, const Rect& bounds) const {
    constexpr std::array<Point, 4> kDirections{{{1, 0}, {0, 1}, {1, 1}, {-1, 1}}};
    const Point step = sao.type == SaoParameters::Type::Edge ? kDirections[sao.direction] : Point{};
    const Rect inner = area.intersected(shrunk(bounds, std::abs(step.x), step.y));
    if (inner.empty())
        return;
    const Samples samples = deblocked_[c].at(inner.origin());
    const dsp::FourOffsets offsets{sao.offsets[0], sao.offsets[1], sao.offsets[2], sao.offsets[3]};
    const auto band = [&](int i) { return std::int16_t((sao.bands[i / 2] + i % 2) % 32); };
    if (sao.type == SaoParameters::Type::Band)
        dsp::kernels().saoBand(samples, {band(0), band(1), band(2), band(3)}, offsets, targetIn(state_, c, inner));
    else
        dsp::kernels().saoEdge(samples, step, offsets, targetIn(state_, c, inner));
}

void OffsetFilters::applySao(int row) const {
    const FrameFormat& format = state_.format;
    const Rect lines{0, row * state_.sequence.ctuSize(), format.size.w, state_.sequence.ctuSize()};
    const auto offsetCtu = [&](const Ctu& ctu, const Rect& luma) {
        for (const Component c : {Luma, Cb, Cr}) {
            if (ctu.sao[c].type == SaoParameters::Type::Off)
                continue;
            const Rect own = format.scaled(luma, c);
            const Rect area = format.scaled(lines, c).intersected(
                {own.x - kFilterLag, own.y - kFilterLag, own.w + (luma.right() == format.size.w ? kFilterLag : 0),
                 own.h + (luma.bottom() == format.size.h ? kFilterLag : 0)});
            // The shifted area can begin in the patch to the left.
            const Rect bounds = filterBounds(state_, {luma.x, lines.y});
            offsetArea(c, ctu.sao[c], area, format.scaled(bounds, c));
            if (luma.x == bounds.x && luma.x > 0)
                offsetArea(c, ctu.sao[c], area, format.scaled(filterBounds(state_, {luma.x - 1, lines.y}), c));
        }
    };
    forEachCompleteCtu(state_.blocks, row, offsetCtu);
    if (lines.bottom() < format.size.h)
        forEachCompleteCtu(state_.blocks, row + 1, offsetCtu);
}

} // namespace codeclens::avs3
