#pragma once

#include "decoder/core/filters/unfiltered_row.h"
#include "decoder/core/trailing_rows.h"
#include "decoder/vvc/kernels/kernels.h"
#include "decoder/vvc/picture/picture_state.h"

#include <map>
#include <variant>

// Each filter takes one row of CTUs at a time, from the top down, and leaves damaged CTUs alone.

namespace codeclens::vvc {

/// 8.8.3. It finishes the row above, and all but the last eight luma lines of this one.
void deblockRow(const PictureState& state, int row);

/// 8.8.4. The row below must be deblocked.
class SampleAdaptiveOffset {
public:
    explicit SampleAdaptiveOffset(const PictureState& state);
    void filterRow(int row);

private:
    void filterBlock(Point ctu, Component c);

    const PictureState& state_;
    std::vector<UnfilteredRow> unfiltered_; ///< By Component.
};

/// 8.8.5. The row below must have its sample adaptive offsets.
class AdaptiveLoopFilter {
public:
    enum class Parts : std::uint8_t { All, WithoutCrossComponent };

    /// `frame` is the picture's, or a copy of it.
    AdaptiveLoopFilter(const PictureState& state, Frame& frame, Parts parts = Parts::All);
    void filterRow(int row);

private:
    struct Region;

    void filterCtu(Point ctu);
    void filterRegion(Point position, const Region& region);
    View<const Sample> padded(Component c, const Region& region);
    const AlfLumaTaps& lumaTaps(const Ctu& ctu);

    const PictureState& state_;
    Frame& frame_;
    Parts parts_;
    std::vector<UnfilteredRow> unfiltered_;     ///< By Component.
    std::array<std::vector<Sample>, 2> padded_; ///< By Channel.
    /// By fixed set, or by parameter set.
    std::map<std::variant<int, const AlfAps*>, AlfLumaTaps> lumaTaps_;
};

/// Undoes luma mapping, and runs all filters over the picture while it is being reconstructed.
class LoopFilters {
public:
    explicit LoopFilters(const PictureState& state);

    void noteReconstructed(Point ctu) {
        if (!state_.events.stages)
            trailing_.noteReconstructed(ctu.y);
    }
    void finish();

private:
    void filterRow(int row);

    const PictureState& state_;
    SampleAdaptiveOffset sao_;
    AdaptiveLoopFilter alf_;
    TrailingRows trailing_; ///< Last, so that it stops before the filters go.
};

} // namespace codeclens::vvc
