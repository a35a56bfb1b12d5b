#pragma once

#include "decoder/core/component_depths.h"
#include "decoder/core/syntax.h"

#include <span>
#include <vector>

// The samples of one picture at each step of its decoding. Unlike in records.h, areas are in their component's samples.

namespace codeclens {

/// What a transform block's numbers are, in the order in which they arise. Most blocks have only some.
enum class TransformStep : std::uint8_t {
    Levels,          ///< As parsed.
    Accumulated,     ///< Levels that were coded as differences, summed up.
    Scaled,          ///< After scaling, which a lossless block lacks.
    Secondary,       ///< After an inverse secondary transform.
    InterimResidual, ///< A residual that a colour transform, chroma scaling or the like goes on to change.
    Residual,        ///< What is added to the prediction.
};

struct TransformNumbers {
    TransformStep step = TransformStep::Levels;
    Component component = Luma;
    Rect area;
    std::vector<std::int32_t> values; ///< Row by row.
};

/// The neighbours that an area is intra predicted from. Both lines begin with the corner that they share.
struct IntraReferences {
    Component component = Luma;
    Rect area;
    std::vector<Sample> above; ///< Rightwards.
    std::vector<Sample> left;  ///< Downwards.
    bool filtered = false;
    int distance = 1;       ///< The corner is this far above and to the left of the area's first sample.
    bool withCorner = true; ///< If not, each line begins level with the area, and can be empty.
};

struct FrameSnapshot {
    const Term* filter = nullptr; ///< The one that has just run. Null before the first.
    Frame frame;
};

[[nodiscard]] Frame copyOf(const Frame& frame);

/// A decoder records into it where `events.stages` is set, in any order but for the snapshots:
///
///     if (stages) stages->recordPrediction(c, area, frame.plane(c).from(area.origin()));
///
/// Clipping prediction plus residual must give the unfiltered picture, so samples that are coded as they are (PCM, a
/// palette) are recorded as a prediction. Each view starts at the first sample of its area.
class PictureStages {
public:
    explicit PictureStages(const FrameFormat& format);

    /// The finished prediction, before a residual is added. Concealed areas need none.
    void recordPrediction(Component c, const Rect& area, View<const Sample> samples);
    /// The same for all components of a frame, in an area of luma samples.
    void recordPrediction(const Frame& frame, const Rect& lumaArea);

    /// Once as fetched, with missing samples substituted, and once more if they are then filtered.
    void recordReferences(IntraReferences references) { references_.push_back(std::move(references)); }

    /// For coded blocks only. `stored` is the top left part that `values` holds; the rest is zero.
    template <typename T>
    void recordTransform(TransformStep step, Component c, const Rect& area, View<T> values, Size stored) {
        TransformNumbers numbers{step, c, area, std::vector<std::int32_t>(std::size_t(area.area()))};
        for (int y = 0; y < stored.h; ++y)
            std::copy_n(values.row(y), stored.w, numbers.values.begin() + std::ptrdiff_t(y) * area.w);
        transforms_.push_back(std::move(numbers));
    }
    /// For a whole block whose rows follow each other without gaps.
    template <typename T>
    void recordTransform(TransformStep step, Component c, const Rect& area, const T* values) {
        recordTransform(step, c, area, View<const T>{values, area.w}, area.size());
    }
    /// For a list of the levels that are not zero, each with an `x`, a `y` and a `level`.
    template <typename Level>
    void recordLevels(Component c, const Rect& area, std::span<const Level> levels) {
        recordTransform(TransformStep::Levels, c, area, View<const int>{}, {});
        const View<std::int32_t> values{transforms_.back().values.data(), area.w};
        for (const Level& level : levels)
            values.at(level.x, level.y) = level.level;
    }

    /// Once all blocks are reconstructed or concealed, before any loop filter.
    void recordUnfiltered(const Frame& frame);
    /// After a filter has run over the whole frame, for each that the sequence may use. `filter` is static.
    void recordFiltered(const Term& filter, const Frame& frame);

    /// First of all, where the prediction will be recorded at these depths.
    void lowerToCodedDepths(ComponentDepths depths);
    /// Last of all, for samples and residuals that were recorded at their coded depths.
    void raiseToFrameDepth(ComponentDepths depths);

    /// Luma's prediction, residual and unfiltered samples are in a mapped domain, which the first filter leaves.
    void noteMappedLuma() { mappedLuma_ = true; }

    [[nodiscard]] const Frame& prediction() const { return prediction_; }
    [[nodiscard]] const std::vector<IntraReferences>& references() const { return references_; }
    [[nodiscard]] const std::vector<TransformNumbers>& transforms() const { return transforms_; }
    [[nodiscard]] const std::vector<FrameSnapshot>& snapshots() const { return snapshots_; }
    [[nodiscard]] bool mappedLuma() const { return mappedLuma_; }

private:
    Frame prediction_;
    std::vector<IntraReferences> references_;
    std::vector<TransformNumbers> transforms_;
    std::vector<FrameSnapshot> snapshots_;
    bool mappedLuma_ = false;
};

} // namespace codeclens
