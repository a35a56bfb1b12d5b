#include "decoder/vvc/prediction/intra_geometry.h"
#include "decoder/vvc/prediction/intra_prediction.h"
#include "decoder/vvc/tables/intra_tables.h"

#include <numeric>

namespace codeclens::vvc {

namespace {

void reduceSide(const Sample* side, int length, std::span<int> out) {
    const int group = length / int(out.size());
    for (int& value : out) {
        value = roundShift(std::accumulate(side, side + group, 0), floorLog2(group));
        side += group;
    }
}

/// The small prediction, in raster order.
template <std::size_t kInputs, std::size_t kOutputs>
void multiply(const std::array<std::array<std::uint8_t, kInputs>, kOutputs>& matrix, const std::array<int, 8>& boundary,
              int bitDepth, std::array<Sample, 64>& out) {
    // Inputs are relative to the first boundary value. The largest matrices leave that one out.
    constexpr std::size_t kSkipped = kInputs % 2;
    std::array<int, kInputs> inputs{};
    for (std::size_t i = 0; i < kInputs; ++i)
        inputs[i] = boundary[i + kSkipped] - boundary[0];
    if (kSkipped == 0)
        inputs[0] = (1 << (bitDepth - 1)) - boundary[0];
    for (std::size_t n = 0; n < kOutputs; ++n) {
        int sum = 0;
        for (std::size_t i = 0; i < kInputs; ++i)
            sum += (matrix[n][i] - 32) * inputs[i];
        out[n] = clipSample(roundShift(sum, 6) + boundary[0], bitDepth);
    }
}

Sample between(int before, int after, int step, int log2Steps) {
    return Sample(before + roundShift((after - before) * step, log2Steps));
}

} // namespace

void predictWithMatrix(const Sample* above, const Sample* left, int mode, bool transposed, Target target) {
    const Size size = target.size;
    const int sizeId = matrixSizeId(size);
    const std::size_t perSide = sizeId == 0 ? 2 : 4;
    std::array<int, 8> boundary{};
    reduceSide(above, size.w, std::span(boundary).subspan(transposed ? perSide : 0, perSide));
    reduceSide(left, size.h, std::span(boundary).subspan(transposed ? 0 : perSide, perSide));

    std::array<Sample, 64> small{};
    if (sizeId == 0)
        multiply(kMipWeightsSmall[mode], boundary, target.bitDepth, small);
    else if (sizeId == 1)
        multiply(kMipWeightsMedium[mode], boundary, target.bitDepth, small);
    else
        multiply(kMipWeightsLarge[mode], boundary, target.bitDepth, small);

    // Each small value lands on the bottom-right sample of its cell. Rows are stretched first, then the gaps filled.
    const int side = sizeId == 2 ? 8 : 4;
    const Size cell{size.w / side, size.h / side};
    const Sample* previousRow = above;
    for (int j = 0; j < side; ++j) {
        const int y = (j + 1) * cell.h - 1;
        Sample* row = target.samples.row(y);
        int before = left[y];
        for (int i = 0; i < side; ++i) {
            const int after = small[transposed ? i * side + j : j * side + i];
            for (int step = 1; step <= cell.w; ++step)
                row[i * cell.w + step - 1] = between(before, after, step, floorLog2(cell.w));
            before = after;
        }
        for (int step = 1; step < cell.h; ++step) {
            Sample* gap = target.samples.row(y - cell.h + step);
            for (int x = 0; x < size.w; ++x)
                gap[x] = between(previousRow[x], row[x], step, floorLog2(cell.h));
        }
        previousRow = row;
    }
}

} // namespace codeclens::vvc
