#include "decoder/avs3/filters/loop_filters.h"

namespace codeclens::avs3 {

namespace {

/// A CTU's offsets apply this far up and left of it, where deblocking is already complete when the CTU is.
constexpr int kLag = 4;

void offsetArea(const PictureState& state, const Frame& source, Component c, const SaoParameters& sao, const Rect& area,
                const Rect& bounds) {
    constexpr std::array<Point, 4> kDirections{{{1, 0}, {0, 1}, {1, 1}, {-1, 1}}};
    const Point step = sao.type == SaoParameters::Type::Edge ? kDirections[sao.direction] : Point{};
    const Rect inner = area.intersected(shrunk(bounds, std::abs(step.x), step.y));
    if (inner.empty())
        return;
    const Samples samples = source.plane(c).from(inner.origin());
    const dsp::FourOffsets offsets{sao.offsets[0], sao.offsets[1], sao.offsets[2], sao.offsets[3]};
    const auto band = [&](int i) { return std::int16_t((sao.bands[i / 2] + i % 2) % 32); };
    if (sao.type == SaoParameters::Type::Band)
        dsp::kernels().saoBand(samples, {band(0), band(1), band(2), band(3)}, offsets, targetIn(state, c, inner));
    else
        dsp::kernels().saoEdge(samples, step, offsets, targetIn(state, c, inner));
}

} // namespace

void applySao(const PictureState& state, const Frame& deblocked) {
    forEachCompleteCtu(state.blocks, [&](const Ctu& ctu, const Rect& luma) {
        for (const Component c : {Luma, Cb, Cr}) {
            if (ctu.sao[c].type == SaoParameters::Type::Off)
                continue;
            const Rect own = state.format.scaled(luma, c);
            const Rect area{own.x - kLag, own.y - kLag, own.w + (luma.right() == state.format.size.w ? kLag : 0),
                            own.h + (luma.bottom() == state.format.size.h ? kLag : 0)};
            // The shifted area can lie in up to four patches.
            std::array<Rect, 4> done{};
            for (int i = 0; i < 4; ++i) {
                const Rect bounds = filterBounds(state, {std::max(luma.x - i % 2, 0), std::max(luma.y - i / 2, 0)});
                if (std::find(done.begin(), done.end(), bounds) == done.end())
                    offsetArea(state, deblocked, c, ctu.sao[c], area, state.format.scaled(bounds, c));
                done[i] = bounds;
            }
        }
    });
}

} // namespace codeclens::avs3
