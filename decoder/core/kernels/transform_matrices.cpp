#include "decoder/core/kernels/transform_matrices.h"

#include "decoder/core/kernels/kernels.h"

// Every entry of a matrix is one of a few integer approximations of a sine or cosine, so the matrices are unfolded
// from those by the functions' symmetries.

namespace codeclens::dsp {

namespace {

/// cos(i * pi / 128), for i from 0 to 64. The first is scaled as for the constant basis function.
constexpr std::array<std::int16_t, 65> kCosines{64, 91, 90, 90, 90, 90, 90, 90, 89, 88, 88, 87, 87, 86, 85, 84, 83,
                                                83, 82, 81, 80, 79, 78, 77, 75, 73, 73, 71, 70, 69, 67, 65, 64, 62,
                                                61, 59, 57, 56, 54, 52, 50, 48, 46, 44, 43, 41, 38, 37, 36, 33, 31,
                                                28, 25, 24, 22, 20, 18, 15, 13, 11, 9,  7,  4,  2,  0};

/// sin(i * pi / (2N + 1)) for i from 1 to N, for N = 4, 8, 16 and 32 in turn.
constexpr std::array<std::int16_t, 60> kSines{29, 55, 74, 84,                                                 //
                                              17, 32, 46, 60, 71, 78, 85, 86,                                 //
                                              8,  17, 25, 33, 40, 48, 55, 62, 68, 73, 77, 81, 85, 87, 88, 88, //
                                              4,  9,  13, 17, 21, 26, 30, 34, 38, 42, 46, 50, 53, 56, 60, 63, //
                                              66, 68, 72, 74, 77, 78, 80, 82, 84, 85, 86, 87, 88, 89, 90, 90};

constexpr int dct2Entry(int size, int frequency, int position) {
    const int phase = frequency * (2 * position + 1) * (64 / size) % 256;
    const int folded = phase > 128 ? 256 - phase : phase;
    return folded > 64 ? -kCosines[128 - folded] : kCosines[folded];
}

constexpr int dst7Entry(int size, int frequency, int position) {
    const int halfPeriod = 2 * size + 1;
    const int phase = (2 * frequency + 1) * (position + 1) % (2 * halfPeriod);
    const int folded = std::min(phase % halfPeriod, halfPeriod - phase % halfPeriod);
    const int value = folded == 0 ? 0 : kSines[size - 4 + folded - 1];
    return phase > halfPeriod ? -value : value;
}

constexpr int dct8Entry(int size, int frequency, int position) {
    const int mirrored = dst7Entry(size, frequency, size - 1 - position);
    return frequency % 2 == 0 ? mirrored : -mirrored;
}

/// All sizes lie one after another, from 2 upwards, placed so that those from 4 on are aligned for vectors.
constexpr int offsetOf(int size) {
    return (size * size - 4) / 3 + 12;
}

template <int kSmallest, int kLargest>
constexpr auto unfold(int (*entry)(int, int, int)) {
    std::array<std::int16_t, offsetOf(2 * kLargest)> all{};
    for (int size = kSmallest; size <= kLargest; size *= 2)
        for (int i = 0; i < size * size; ++i)
            all[offsetOf(size) + matrixIndex(size, i / size, i % size)] = std::int16_t(entry(size, i / size, i % size));
    return all;
}

alignas(32) constexpr auto kDct2 = unfold<2, 64>(dct2Entry);
alignas(32) constexpr auto kDst7 = unfold<4, 32>(dst7Entry);
alignas(32) constexpr auto kDct8 = unfold<4, 32>(dct8Entry);

} // namespace

const std::int16_t* transformMatrix(TransformKind kind, int size) {
    const std::array matrices{kDct2.data(), kDst7.data(), kDct8.data()};
    return matrices[int(kind)] + offsetOf(size);
}

} // namespace codeclens::dsp
