#pragma once

#include "decoder/core/codec.h"

namespace codeclens::test {

/// A picture of 16x16 CTUs in raster order, all of one slice and tile, and without bins.
struct CtuGrid {
    static constexpr int kCtuSize = 16;

    explicit CtuGrid(Size cells) {
        summary.format.size = {cells.w * kCtuSize, cells.h * kCtuSize};
        summary.sequence = std::make_shared<SequenceSummary>(SequenceSummary{.ctuSize = kCtuSize});
        for (int i = 0; i < cells.area(); ++i)
            events.ctus.push_back({{i % cells.w * kCtuSize, i / cells.w * kCtuSize, kCtuSize, kCtuSize}});
    }

    PictureSummary summary;
    PictureEvents events;
};

} // namespace codeclens::test
