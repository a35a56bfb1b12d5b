#pragma once

#include "decoder/vvc/headers/aps.h"
#include "decoder/vvc/picture/coded_blocks.h"

namespace codeclens::vvc {

/// Luma mapping with chroma scaling. Luma is reconstructed in a domain that is stretched piece by piece.
class LumaMapping {
public:
    LumaMapping(const LmcsAps& aps, int bitDepth);

    void map(View<Sample> samples, Size size) const { apply(forward_, samples, size); }
    void unmap(View<Sample> samples, Size size) const { apply(inverse_, samples, size); }
    /// The factor for chroma residuals, in 1/2048, from the mapped luma left of and above a pipeline unit (8.7.5.3).
    [[nodiscard]] int chromaScale(const Frame& frame, const Neighbourhood& neighbourhood, const Rect& unit) const;

private:
    static constexpr int kPieces = 16;

    static void apply(const std::vector<Sample>& table, View<Sample> samples, Size size);
    [[nodiscard]] int pieceOfMapped(int value) const;

    int firstPiece_;
    int lastPiece_;
    std::array<int, kPieces + 1> pivots_{};
    std::array<int, kPieces> chromaScales_{};
    std::vector<Sample> forward_;
    std::vector<Sample> inverse_;
};

} // namespace codeclens::vvc
