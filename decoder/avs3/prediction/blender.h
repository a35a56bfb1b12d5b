#pragma once

#include "decoder/avs3/picture/picture_state.h"
#include "decoder/avs3/prediction/angular_mask.h"

namespace codeclens::avs3 {

/// Blends two predictions through an angular mask, for AWP and SAWP, and records what went into that.
class Blender {
public:
    explicit Blender(const PictureState& state) : state_(state) {}

    /// Where a part's prediction goes.
    [[nodiscard]] View<Sample> part(int index) { return parts_[index].view(); }
    /// Starts a block. Returns its record for the caller to complete, or null where none is kept.
    BlendRecord* begin(RecordIndex block, Tool tool, int index, const AngularMask& mask);
    void blend(Component c, const Rect& area, const AngularMask& mask);
    /// For a luma transform block of any coding unit.
    void noteResidual(RecordIndex block, const Rect& area, View<const Signed> residual) const;

private:
    void record(Component c, Target blended);

    const PictureState& state_;
    std::array<Scratch<Sample, 64>, 2> parts_;
    std::array<std::uint8_t, std::size_t{64} * 64> weights_;
};

} // namespace codeclens::avs3
