#include "decoder/avs3/kernels/kernels.h"
#include "decoder/core/math.h"
#include "decoder/core/sample_loops.h"

namespace codeclens::avs3 {

namespace {

template <int kWidth>
void multiplyStrip(const MatrixProduct& product, View<Signed> out, int left, int rows) {
    for (int y = 0; y < rows; ++y) {
        std::array<int, kWidth> sums{};
        for (int k = 0; k < product.terms; ++k) {
            const Signed factor = product.left[y * product.rowStep + k * product.termStep];
            const Signed* row = product.right.row(k) + left;
#pragma GCC unroll 1
            for (int x = 0; x < kWidth; ++x)
                sums[x] += factor * row[x];
        }
        generateStrip<kWidth>(out.from(left, y), 0, kWidth, 1, [&](std::ptrdiff_t x, int /*y*/) {
            return clipToSignedBits(roundShift(sums[x], product.shift), product.bits);
        });
    }
}

void multiply(const MatrixProduct& product, View<Signed> out, Size size) {
    int x = 0;
    for (; x + 16 <= size.w; x += 16)
        multiplyStrip<16>(product, out, x, size.h);
    if ((size.w & 8) != 0)
        multiplyStrip<8>(product, out, x, size.h);
    if ((size.w & 4) != 0)
        multiplyStrip<4>(product, out, size.w - 4, size.h);
}

void addResidual(View<const Signed> residual, Target target) {
    generateBlock(target.samples, target.size, [=](std::ptrdiff_t x, int y) {
        return clipSample(target.samples.row(y)[x] + residual.row(y)[x], target.bitDepth);
    });
}

} // namespace

void bindResidualKernels(Kernels& table, InstructionSet set) {
    bindKernel<multiply>(table.multiply, set);
    bindKernel<addResidual>(table.addResidual, set);
}

} // namespace codeclens::avs3
