#pragma once

#include "decoder/avs3/picture/picture_state.h"

namespace codeclens::avs3 {

/// The decoded samples above a block and to its left, each twice as many as the block's side. A side that is absent is
/// grey. Index -1 is the corner, and from there each side goes on round it into the other.
class BlockBorder {
public:
    /// `area` is in luma samples.
    BlockBorder(const Frame& frame, Component c, const Rect& area, const Neighbourhood& neighbours);

    [[nodiscard]] bool hasAbove() const { return hasAbove_; }
    [[nodiscard]] bool hasLeft() const { return hasLeft_; }
    [[nodiscard]] const Signed* above() const { return above_.data() + kBefore; }
    [[nodiscard]] const Signed* left() const { return left_.data() + kBefore; }
    /// Reports it as the block's reference samples, where stages are recorded.
    void record(const PictureEvents& events) const {
        if (events.stages)
            recordIn(*events.stages);
    }

    /// The last sample of a side is repeated up to three times the side's length, and this many more.
    static constexpr int kAfter = 8;

private:
    static constexpr int kBefore = 8;
    using Line = std::array<Signed, kBefore + 3 * kMaxBlockSize + kAfter>;

    void recordIn(PictureStages& stages) const;

    Component component_;
    Rect area_; ///< In the component's samples.
    bool hasAbove_;
    bool hasLeft_;
    Line above_;
    Line left_;
};

} // namespace codeclens::avs3
