#pragma once

#include "decoder/core/kernels/kernels.h"
#include "decoder/core/records.h"

// Sample adaptive offset, as H.265 and H.266 share it.

namespace codeclens {

struct SaoParameters {
    enum class Type : std::uint8_t { Off, Band, Edge };

    Type type = Type::Off;
    std::uint8_t bandOrDirection = 0;
    std::array<std::int16_t, 4> offsets{};

    /// From a sample to one of the two that it is compared with.
    [[nodiscard]] Point edgeStep() const {
        constexpr std::array<Point, 4> kSteps{{{1, 0}, {0, 1}, {1, 1}, {-1, 1}}};
        return kSteps[bandOrDirection];
    }
};

/// By Component.
using CtuSao = std::array<SaoParameters, 3>;

FilterRecord describeSao(const Term& filter, Component c, const SaoParameters& sao);

/// One component of a CTU: its samples before the filter, with a margin, and where they go.
struct SaoBlock {
    View<const Sample> source;
    dsp::Target target;

    /// `mayReach(offset)` tells whether samples of the neighbouring CTU at that offset may be looked at.
    template <typename MayReach>
    void filter(const SaoParameters& sao, const MayReach& mayReach) const {
        if (sao.type == SaoParameters::Type::Band) {
            const auto band = [&](int i) { return std::int16_t((sao.bandOrDirection + i) % 32); };
            dsp::kernels().saoBand(source, {band(0), band(1), band(2), band(3)}, sao.offsets, target);
            return;
        }
        dsp::kernels().saoEdge(source, sao.edgeStep(), sao.offsets, target);
        const Size size = target.size;
        for (int y = -1; y <= 1; ++y) {
            for (int x = -1; x <= 1; ++x) {
                if (mayReach(Point{x, y}))
                    continue;
                for (const Point reach : {sao.edgeStep(), Point{} - sao.edgeStep()})
                    restore({x * size.w - reach.x, y * size.h - reach.y, size.w, size.h});
            }
        }
    }

    /// Gives a part, relative to the block, its values back.
    void restore(const Rect& part) const;
};

} // namespace codeclens
