#include "decoder/avs3/kernels/kernels.h"
#include "decoder/core/math.h"
#include "decoder/core/sample_loops.h"

namespace codeclens::avs3 {

namespace {

using Narrow = std::int16_t;

/// The offset whose key matches, or else 0. Selections in place of a table let the loop vectorise.
Narrow select(Narrow value, const std::array<Narrow, 4>& keys, const std::array<std::int8_t, 4>& offsets) {
    const auto pick = [&](int i) { return Narrow(-Narrow(value == keys[i]) & Narrow(offsets[i])); };
    return Narrow(pick(0) | pick(1) | pick(2) | pick(3));
}

void offsetBands(Samples source, std::array<std::uint8_t, 2> bands, std::array<std::int8_t, 4> offsets, Target target) {
    const std::array<Narrow, 4> keys{bands[0], Narrow((bands[0] + 1) % 32), bands[1], Narrow((bands[1] + 1) % 32)};
    generateBlock(target.samples, target.size, [=](std::ptrdiff_t x, int y) {
        const Sample sample = source.row(y)[x];
        return clipSample(sample + select(Narrow(sample >> (target.bitDepth - 5)), keys, offsets), target.bitDepth);
    });
}

void offsetEdges(Samples source, std::ptrdiff_t step, std::array<std::int8_t, 4> offsets, Target target) {
    const auto highest = Narrow((1 << target.bitDepth) - 1);
    generateBlock(target.samples, target.size, [=](std::ptrdiff_t x, int y) {
        const Sample* centre = source.row(y) + x;
        const auto compare = [&](Narrow other) {
            return Narrow(Narrow(Narrow(*centre) > other) - Narrow(Narrow(*centre) < other));
        };
        const auto shape = Narrow(compare(Narrow(centre[-step])) + compare(Narrow(centre[step])));
        return clip(Narrow(*centre + select(shape, {-2, -1, 1, 2}, offsets)), Narrow{0}, highest);
    });
}

template <bool kLarge>
void filterAdaptively(Samples source, const std::array<std::int16_t, 15>& filter, int shift, Target target) {
    const std::array<std::int16_t, 15> taps = filter;
    generateBlock(target.samples, target.size, [=](std::ptrdiff_t x, int y) {
        const Sample* centre = source.row(y) + x;
        const auto pair = [&](int tap, int dx, int dy) {
            const std::ptrdiff_t offset = dy * source.stride + dx;
            return taps[tap] * Narrow(centre[offset] + centre[-offset]);
        };
        int sum = pair(0, 0, 3) + pair(3, 0, 2) + pair(7, 1, 1) + pair(8, 0, 1) + pair(9, -1, 1) + pair(11, 3, 0) +
                  pair(12, 2, 0) + pair(13, 1, 0) + taps[14] * Narrow(*centre);
        if constexpr (kLarge)
            sum += pair(1, 2, 2) + pair(2, 1, 2) + pair(4, -1, 2) + pair(5, -2, 2) + pair(6, 2, 1) + pair(10, -2, 1);
        return clipSample(roundShift(sum, shift), target.bitDepth);
    });
}

} // namespace

void bindFilterKernels(Kernels& table, InstructionSet set) {
    bindKernel<offsetBands>(table.offsetBands, set);
    bindKernel<offsetEdges>(table.offsetEdges, set);
    bindKernel<filterAdaptively<false>>(table.filterAdaptively[0], set);
    bindKernel<filterAdaptively<true>>(table.filterAdaptively[1], set);
}

} // namespace codeclens::avs3
