#include "decoder/core/sample_loops.h"
#include "decoder/vvc/kernels/kernels.h"

namespace codeclens::vvc {

namespace {

template <int kSize>
void inverseTransformOfSize(View<const Residual> in, Residual* out, TransformPass pass) {
    for (int line = 0; line < pass.lines; ++line) {
        std::array<int, kSize> sums{};
        for (int k = 0; k < pass.inputs; ++k) {
            const Residual value = in.at(line, k);
            const std::int16_t* basis = pass.matrix + std::ptrdiff_t{k} * kSize;
#pragma GCC unroll 1
            for (int i = 0; i < kSize; ++i)
                sums[i] += value * basis[i];
        }
        generateStrip<kSize>(
            View<Residual>{out + std::ptrdiff_t{line} * kSize, 0}, 0, kSize, 1,
            [&](std::ptrdiff_t i, int) { return clipToSignedBits(roundShift(sums[i], pass.shift), 16); });
    }
}

void inverseTransform(View<const Residual> in, Residual* out, TransformPass pass) {
    switch (pass.size) {
    case 2:
        return inverseTransformOfSize<2>(in, out, pass);
    case 4:
        return inverseTransformOfSize<4>(in, out, pass);
    case 8:
        return inverseTransformOfSize<8>(in, out, pass);
    case 16:
        return inverseTransformOfSize<16>(in, out, pass);
    case 32:
        return inverseTransformOfSize<32>(in, out, pass);
    default:
        return inverseTransformOfSize<64>(in, out, pass);
    }
}

void addResidual(const Residual* residual, Target target) {
    const View<const Residual> rows{residual, target.size.w};
    generateBlock(target.samples, target.size, [=](std::ptrdiff_t x, int y) {
        return clipSample(target.samples.row(y)[x] + rows.row(y)[x], target.bitDepth);
    });
}

void scaleChroma(Residual* residual, int count, int scale, int bitDepth) {
    for (int i = 0; i < count; ++i) {
        const int value = clipToSignedBits(residual[i], bitDepth + 1);
        const int size = roundShift(std::abs(value) * scale, 11);
        residual[i] = Residual(clipToSignedBits(value < 0 ? -size : size, 16));
    }
}

} // namespace

ResidualKernels makeResidualKernels(InstructionSet set) {
    ResidualKernels table{};
    bindKernel<inverseTransform>(table.inverseTransform, set);
    bindKernel<addResidual>(table.add, set);
    bindKernel<scaleChroma>(table.scaleChroma, set);
    return table;
}

} // namespace codeclens::vvc
