#include "decoder/vvc/filters/luma_mapping.h"

#include "decoder/core/math.h"

namespace codeclens::vvc {

namespace {

constexpr int kScaleBits = 11;

} // namespace

LumaMapping::LumaMapping(const LmcsAps& aps, int bitDepth)
    : firstPiece_(aps.minBinIdx), lastPiece_(aps.maxBinIdx), forward_(std::size_t{1} << bitDepth),
      inverse_(forward_.size()) {
    const int plainWidth = (1 << bitDepth) / kPieces;
    std::array<int, kPieces> slopes{};
    std::array<int, kPieces> inverseSlopes{};
    for (int i = 0; i < kPieces; ++i) {
        const int width = i >= firstPiece_ && i <= lastPiece_ ? plainWidth + aps.deltaCw[i] : 0;
        pivots_[i + 1] = pivots_[i] + width;
        slopes[i] = roundShift(width << kScaleBits, floorLog2(plainWidth));
        inverseSlopes[i] = width == 0 ? 0 : (plainWidth << kScaleBits) / width;
        chromaScales_[i] = width == 0 ? 1 << kScaleBits : (plainWidth << kScaleBits) / (width + aps.deltaCrs);
    }
    for (int value = 0; value < 1 << bitDepth; ++value) {
        const int plain = value / plainWidth;
        forward_[value] =
            clipSample(pivots_[plain] + roundShift(slopes[plain] * (value % plainWidth), kScaleBits), bitDepth);
        const int mapped = pieceOfMapped(value);
        inverse_[value] = clipSample(
            mapped * plainWidth + roundShift(inverseSlopes[mapped] * (value - pivots_[mapped]), kScaleBits), bitDepth);
    }
}

int LumaMapping::pieceOfMapped(int value) const {
    int piece = firstPiece_;
    while (piece <= lastPiece_ && value >= pivots_[piece + 1])
        ++piece;
    return std::min(piece, kPieces - 1);
}

void LumaMapping::apply(const std::vector<Sample>& table, View<Sample> samples, Size size) {
    const Sample* entries = table.data();
    for (int y = 0; y < size.h; ++y) {
        Sample* row = samples.row(y);
        // Widths are multiples of 4. Loading before storing lets the look-ups overlap.
        for (int x = 0; x < size.w; x += 4) {
            const std::array values{entries[row[x]], entries[row[x + 1]], entries[row[x + 2]], entries[row[x + 3]]};
            std::copy(values.begin(), values.end(), row + x);
        }
    }
}

int LumaMapping::chromaScale(const Frame& frame, const Neighbourhood& neighbourhood, const Rect& unit) const {
    const View<const Sample> luma = frame.plane(Luma);
    const Size picture = frame.format().size;
    int sum = 0;
    int count = 0;
    if (neighbourhood.available(LumaChannel, {unit.x - 1, unit.y}))
        for (int y = unit.y; y < unit.bottom(); ++y, ++count)
            sum += luma.at(unit.x - 1, std::min(y, picture.h - 1));
    if (neighbourhood.available(LumaChannel, {unit.x, unit.y - 1}))
        for (int x = unit.x; x < unit.right(); ++x, ++count)
            sum += luma.at(std::min(x, picture.w - 1), unit.y - 1);
    return chromaScales_[pieceOfMapped(count > 0 ? roundShift(sum, floorLog2(count))
                                                 : 1 << (frame.format().bitDepth - 1))];
}

} // namespace codeclens::vvc
