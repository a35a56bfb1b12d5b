#include "decoder/avs3/transform/residual_builder.h"

#include "decoder/avs3/tables/residual_tables.h"
#include "decoder/core/math.h"
#include "decoder/core/stages.h"

#include <numbers>

namespace codeclens::avs3 {

namespace {

/// Higher frequencies are dropped.
constexpr int kMaxFrequencies = 32;

double basisFunction(Basis basis, int size, int frequency, int position) {
    using std::numbers::pi;
    if (basis == Basis::Dct2)
        return frequency == 0 ? 1 : std::numbers::sqrt2 * std::cos(pi * frequency * (position + 0.5) / size);
    const double phase = pi * (frequency + 0.5) / (size + 0.5);
    return std::sqrt(2 * size / (size + 0.5)) *
           (basis == Basis::Dct8 ? std::cos(phase * (position + 0.5)) : std::sin(phase * (position + 1)));
}

template <typename EntryAt>
std::vector<Signed> makeMatrix(int side, EntryAt entryAt) {
    std::vector<Signed> matrix(std::size_t(side) * side);
    for (int i = 0; i < side * side; ++i)
        matrix[dsp::matrixIndex(side, i / side, i % side)] = Signed(entryAt(i / side, i % side));
    return matrix;
}

/// The standard's tables are the basis functions, times 32 and rounded.
const Signed* matrixOf(Basis basis, int size) {
    static const auto kMatrices = [] {
        Table<std::vector<Signed>, 3, 5> all;
        for (int kind = 0; kind < 3; ++kind)
            for (int i = 0, side = 4; i < 5; ++i, side *= 2)
                all[kind][i] = makeMatrix(side, [&](int frequency, int position) {
                    return std::lround(32 * basisFunction(Basis(kind), side, frequency, position));
                });
        return all;
    }();
    return kMatrices[int(basis)][floorLog2(size) - 2].data();
}

const Signed* smallSecondaryMatrix() {
    static const auto kMatrix =
        makeMatrix(4, [](int frequency, int position) { return kSmallSecondaryTransform[frequency][position]; });
    return kMatrix.data();
}

/// For four values that lie `step` apart.
void undoSecondaryLine(Signed* values, std::ptrdiff_t step) {
    std::array<int, 4> sums{};
    for (int k = 0; k < 4; ++k)
        for (int i = 0; i < 4; ++i)
            sums[i] += values[k * step] * kSecondaryTransform[k][i];
    for (int i = 0; i < 4; ++i)
        values[i * step] = Signed(clipToSignedBits(roundShift(sums[i], 7), 16));
}

/// The bits that the transforms leave unused.
int headroom(Size size, int bitDepth) {
    return 15 - bitDepth - floorLog2(size.area()) / 2;
}

} // namespace

Size ResidualBuilder::dequantise(const TransformBlock& block, Size size) {
    const std::span levels = block.coefficients.of(state_.blocks.coefficients);
    const bool skipped = block.transform.kind >= Transform::Kind::Skip;
    Size used = skipped ? size : Size{4, 4};
    for (const Coefficient& level : levels)
        used = {std::max(used.w, std::min((level.x | 3) + 1, kMaxFrequencies)),
                std::max(used.h, std::min((level.y | 3) + 1, kMaxFrequencies))};
    fillBlock(coefficients_.view(), used, Signed{0});

    const QuantisationWeights& weights = state_.header.weights;
    const int longest = std::max(size.w, size.h);
    const int weightShift = std::max(floorLog2(longest) - 3, 0);
    const int shift = kLevelShifts[block.qp] + 1 - headroom(size, state_.format.bitDepth);
    const bool oddLog2Area = floorLog2(size.area()) % 2 != 0;
    for (const auto [x, y, level] : levels) {
        if (x >= kMaxFrequencies || y >= kMaxFrequencies)
            continue;
        const int weight =
            longest == 4 ? weights.small[4 * y + x] : weights.large[8 * (y >> weightShift) + (x >> weightShift)];
        const std::int64_t scaled = std::int64_t{level * weight >> 2} * kLevelScales[block.qp] >> 4;
        const std::int64_t shifted = shift > 0 ? (scaled + (1 << (shift - 1))) >> shift : scaled * (1 << -shift);
        const auto value = int(std::clamp<std::int64_t>(shifted, -32768, 32767));
        coefficients_.view().at(x, y) = Signed(oddLog2Area ? roundShift(181 * value, 8) : value);
    }
    return used;
}

void ResidualBuilder::undoSecondary(const Transform& transform) {
    const View<Signed> corner = coefficients_.view();
    for (int y = 0; transform.secondaryOnRows && y < 4; ++y)
        undoSecondaryLine(corner.row(y), 1);
    for (int x = 0; transform.secondaryOnColumns && x < 4; ++x)
        undoSecondaryLine(&corner.at(x, 0), corner.stride);
}

void ResidualBuilder::skipTransform(Size size, bool rotated) {
    const int bitDepth = state_.format.bitDepth;
    const int shift = headroom(size, bitDepth);
    const View<Signed> out = residual_.view();
    for (int y = 0; y < size.h; ++y) {
        for (int x = 0; x < size.w; ++x) {
            const int value =
                rotated ? coefficients_.view().at(size.w - 1 - x, size.h - 1 - y) : coefficients_.view().at(x, y);
            out.at(x, y) = Signed(clipToSignedBits(roundShift(value, shift), bitDepth + 1));
        }
    }
    // The two central samples on the rising diagonal stay where they are.
    if (rotated)
        std::swap(out.at(size.w / 2 - 1, size.h / 2), out.at(size.w / 2, size.h / 2 - 1));
}

void ResidualBuilder::invertTransform(const Transform& transform, Size used, Size size) {
    const bool small = transform.kind == Transform::Kind::SmallSecondary;
    const Signed* vertical = small ? smallSecondaryMatrix() : matrixOf(transform.vertical, size.h);
    const Signed* horizontal = small ? vertical : matrixOf(transform.horizontal, size.w);
    const int bitDepth = state_.format.bitDepth;
    dsp::kernels().inverseTransform(coefficients_.view(),
                                    {horizontal, vertical, size, used, 5, (small ? 22 : 20) - bitDepth, bitDepth + 1},
                                    residual_.view());
}

View<const Signed> ResidualBuilder::build(const TransformBlock& block) {
    const Transform& transform = block.transform;
    const Rect area = state_.format.scaled(block.area, block.component);
    PictureStages* stages = state_.events.stages.get();
    const auto record = [&](TransformStep step, View<const Signed> values, Size stored) {
        if (stages)
            stages->recordTransform(step, block.component, area, values, stored);
    };
    if (stages)
        stages->recordLevels(block.component, area, block.coefficients.of(state_.blocks.coefficients));
    const Size used = dequantise(block, area.size());
    record(TransformStep::Scaled, coefficients_.view(), used);
    if (transform.kind >= Transform::Kind::Skip) {
        skipTransform(area.size(), transform.kind == Transform::Kind::SkipRotated);
    } else {
        if (transform.secondaryOnRows || transform.secondaryOnColumns) {
            undoSecondary(transform);
            record(TransformStep::Secondary, coefficients_.view(), used);
        }
        invertTransform(transform, used, area.size());
    }
    record(TransformStep::Residual, residual_.view(), area.size());
    return residual_.view();
}

} // namespace codeclens::avs3
