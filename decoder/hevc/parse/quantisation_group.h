#pragma once

#include "decoder/hevc/picture/coded_blocks.h"

namespace codeclens::hevc {

/// QpC of table 8-10, for the index qPi.
constexpr int chromaQpOf(int index, ChromaFormat format) {
    constexpr std::array<std::uint8_t, 14> kFrom30{29, 30, 31, 32, 33, 33, 34, 34, 35, 35, 36, 36, 37, 37};
    if (format != ChromaFormat::Yuv420)
        return std::min(index, 51);
    if (index < 30)
        return index;
    return index > 43 ? index - 6 : kFrom30[index - 30];
}

/// The running state of 8.6.1.
struct QuantisationGroup {
    int previous = 0; ///< Of the last coding unit.
    int qp = 0;       ///< The predicted one, until a difference is coded.
    bool deltaCoded = false;
    bool chromaOffsetsCoded = false;
    ChromaQpOffsets chromaOffsets{};

    /// Only neighbours in the same CTU count.
    void begin(const CodedBlocks& blocks, Point origin, Point ctuOrigin) {
        const int left = origin.x > ctuOrigin.x ? blocks.cells.at({origin.x - 1, origin.y}).qp : previous;
        const int above = origin.y > ctuOrigin.y ? blocks.cells.at({origin.x, origin.y - 1}).qp : previous;
        qp = (left + above + 1) >> 1;
        deltaCoded = false;
    }

    [[nodiscard]] int qpOf(Component c, const SliceHeader& header) const {
        if (c == Luma)
            return qp;
        const int index = qp + header.pps->chromaQpOffsets[c] + header.chromaQpOffsets[c] + chromaOffsets[c];
        return chromaQpOf(std::clamp(index, -header.sps->qpBdOffset(c), 57), header.sps->format.chroma);
    }
};

} // namespace codeclens::hevc
