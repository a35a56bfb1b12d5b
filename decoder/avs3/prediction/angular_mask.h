#pragma once

#include "decoder/avs3/tools.h"
#include "decoder/core/blend_ramp.h"

namespace codeclens::avs3 {

/// One of the 56 ways in which AWP and SAWP share a block between two predictions: 8 angles at 7 offsets.
class AngularMask {
public:
    static constexpr int kCount = 56;

    using Ramp = BlendRamp;

    AngularMask(int index, Size block, Ramp ramp);

    [[nodiscard]] const WeightLine& weightLine() const { return line_; }
    [[nodiscard]] DividingLine dividingLine() const;
    /// The part whose motion or intra mode is stored for the 4x4 with this corner.
    [[nodiscard]] int storedPart(Point corner) const {
        return line_.positionOf(corner + Point{2, 2}) >= middle_ ? 0 : 1;
    }
    /// The first part's weights for a component, in raster order.
    void fill(Component c, std::uint8_t* weights) const;

private:
    Size block_;
    WeightLine line_;
    int middle_;
};

/// A block of a P picture chooses among some of the masks only.
[[nodiscard]] int awpMaskOf(int codedIndex, Size block, bool inBPicture);
[[nodiscard]] BlendMask awpMask(int index, Size block);

inline constexpr std::array kBlendTools{BlendTool{kTools[int(Tool::Awp)], AngularMask::kCount, &awpMask},
                                        BlendTool{kTools[int(Tool::Sawp)], AngularMask::kCount, &awpMask}};

} // namespace codeclens::avs3
