#pragma once

#include "decoder/avs3/filters/filter_areas.h"
#include "decoder/core/filters/unfiltered_row.h"

namespace codeclens::avs3 {

/// SAO, ESAO and CCSAO, which all classify the deblocked samples. Each changes the lines of one row of CTUs.
class OffsetFilters {
public:
    /// `deblocked` may be the picture itself.
    OffsetFilters(const PictureState& state, const Frame& deblocked);

    /// Comes first for each row, from the top down, once the row below is deblocked.
    void capture(int row);
    void applySao(int row) const;
    void applyEsao(int row) const;
    void applyCcsao(int row) const;

private:
    void offsetArea(Component c, const SaoParameters& sao, const Rect& area, const Rect& bounds) const;

    const PictureState& state_;
    std::array<UnfilteredRow, 3> deblocked_;
};

} // namespace codeclens::avs3
