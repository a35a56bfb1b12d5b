#pragma once

#include "decoder/core/codec.h"

namespace codeclens::comparison {

struct SampleDifference {
    Component component = Luma;
    Point position;     ///< In its plane.
    Point lumaPosition; ///< The same place in luma samples.
    int ours = 0;
    int theirs = 0;
};

/// A decoded picture, and another laid over it. Both have our geometry and the greater of the two bit depths, to which
/// the shallower was shifted. Areas are in luma samples of our coded picture. Copies share the samples.
class SamplePair {
public:
    struct Other {
        const Frame& frame;
        Point origin;                                     ///< What lies on the corner of the area.
        PictureStructure lines = PictureStructure::Frame; ///< Which field of the frame, if any. `origin` counts in it.
        /// It is meant to be our picture. With fewer bits, a sample then equals ours if it is ours rounded, or
        /// truncated where the picture does that more often.
        bool isCopy = false;
    };

    SamplePair(DecodedPicturePtr ours, const Rect& area, const Other& other);

    [[nodiscard]] const Frame& ours() const { return ours_->frame; }
    /// Grey outside what is compared.
    [[nodiscard]] const Frame& theirs() const { return theirs_->frame; }
    [[nodiscard]] const DecodedPicturePtr& theirPicture() const { return theirs_; }
    [[nodiscard]] const FrameFormat& format() const { return ours().format(); }
    [[nodiscard]] const Rect& area() const { return area_; }
    /// Luma alone, unless the chroma formats agree.
    [[nodiscard]] std::span<const Component> components(Channels channels = Channels::All) const;
    /// The compared part of an area, in the samples of a plane.
    [[nodiscard]] Rect planeArea(const Rect& area, Component component) const;

    [[nodiscard]] std::uint64_t countDifferences() const;
    /// The first `most`, plane by plane and in raster order.
    [[nodiscard]] std::vector<SampleDifference> differences(const Rect& area, Channels channels,
                                                            std::size_t most) const;

private:
    DecodedPicturePtr ours_;
    DecodedPicturePtr theirs_;
    Rect area_;
    bool withChroma_;
};

} // namespace codeclens::comparison
