#pragma once

#include "decoder/avs3/picture/picture_state.h"

namespace codeclens::avs3 {

/// Reads blocks from a reference picture. Beyond its edges, the edge samples repeat.
class ReferenceSampler {
public:
    enum class Precision : std::uint8_t { Quarter, Sixteenth };

    static constexpr int kLargestFetch = kMaxBlockSize + 16;

    struct Request {
        const Frame& frame;
        Component component;
        Rect area; ///< In luma samples.
        Point vector;
        Precision precision = Precision::Quarter;
        /// For a refined vector: only samples that this one would have read, and one more row and column, are at hand.
        std::optional<Point> unrefined;
    };

    void interpolate(const Request& request, View<Sample> out);
    /// The same, but whole samples stay where they are, and are valid until the next call.
    Samples predict(const Request& request, View<Sample> room);
    /// For luma at quarter precision.
    void gradients(const Request& request, View<Signed> alongX, View<Signed> alongY);
    /// An area in the component's samples. It is valid until the next call.
    Samples fetch(const Frame& frame, Component c, const Rect& area) { return fetch(frame, c, area, area); }

private:
    Samples fetch(const Frame& frame, Component c, const Rect& area, const Rect& window);
    Samples fetchForFilter(const Request& request, const Rect& scaled, int fractionBits);

    Scratch<Sample, kLargestFetch> padded_;
};

} // namespace codeclens::avs3
