#include "decoder/hevc/transform/residual_builder.h"

#include "decoder/core/kernels/transform_matrices.h"
#include "decoder/core/stages.h"

namespace codeclens::hevc {

namespace {

using dsp::Residual;

Residual saturated(std::int64_t value) {
    return Residual(clip<std::int64_t>(value, INT16_MIN, INT16_MAX));
}

/// 8.6.4.2
class Scaler {
public:
    Scaler(const SliceHeader& header, const CodingUnit& cu, const TransformBlock& block)
        : log2Size_(block.log2Size), shift_(header.sps->depths[block.component] + log2Size_ - 5) {
        constexpr std::array kLevelScales{40, 45, 51, 57, 64, 72};
        const int qp = block.qp + header.sps->qpBdOffset(block.component);
        step_ = kLevelScales[qp % 6] << (qp / 6);
        if (const ScalingLists* lists = header.scalingLists(); lists && (!block.transformSkip || log2Size_ == 2))
            matrix_ = &(*lists)[log2Size_ - 2][block.component + (cu.intra ? 0 : 3)];
    }

    Residual operator()(Coefficient c) const {
        return saturated((c.level * step_ * weightAt(c) + (std::int64_t{1} << (shift_ - 1))) >> shift_);
    }

private:
    [[nodiscard]] int weightAt(Coefficient c) const {
        if (!matrix_)
            return 16;
        if (c.x == 0 && c.y == 0)
            return matrix_->dc;
        const int log2Side = std::min(log2Size_, 3);
        return matrix_->values[(c.y >> (log2Size_ - log2Side) << log2Side) + (c.x >> (log2Size_ - log2Side))];
    }

    int log2Size_;
    int shift_;
    std::int64_t step_;
    const ScalingMatrix* matrix_ = nullptr;
};

/// 8.6.8
void accumulate(View<Residual> block, int size, Rdpcm direction) {
    const Point step = direction == Rdpcm::Vertical ? Point{0, 1} : Point{1, 0};
    for (int y = step.y; y < size; ++y)
        for (int x = step.x; x < size; ++x)
            block.at(x, y) = saturated(block.at(x, y) + block.at(x - step.x, y - step.y));
}

} // namespace

void ResidualBuilder::transform(const SliceHeader& header, const CodingUnit& cu, const TransformBlock& block,
                                Block& out) {
    const std::span<const Coefficient> levels = block.coefficients.of(blocks_.coefficients);
    const View<Residual> coefficients{coefficients_.data(), kMaxSize};
    const Scaler scale(header, cu, block);
    Point last;
    for (const Coefficient c : levels) {
        coefficients.at(c.x, c.y) = scale(c);
        last = {std::max<int>(last.x, c.x), std::max<int>(last.y, c.y)};
    }
    const int n = block.size();
    const int finalShift = 20 - header.sps->depths[block.component];
    const bool sine = cu.usesSineTransform(block);
    if (last == Point{} && !sine) {
        std::fill_n(out.begin(), n * n, Residual(roundShift(64 * roundShift(64 * coefficients_[0], 7), finalShift)));
    } else {
        const std::int16_t* matrix =
            dsp::transformMatrix(sine ? dsp::TransformKind::Dst7 : dsp::TransformKind::Dct2, n);
        dsp::kernels().inverseTransform(coefficients,
                                        {matrix, matrix, {n, n}, {(last.x | 1) + 1, (last.y | 1) + 1}, 7, finalShift},
                                        {out.data(), n});
    }
    for (const Coefficient c : levels)
        coefficients.at(c.x, c.y) = 0;
}

void ResidualBuilder::placeUntransformed(const SliceHeader& header, const CodingUnit& cu, const TransformBlock& block,
                                         Block& out) const {
    const int n = block.size();
    const Scaler scale(header, cu, block);
    const bool rotated = header.sps->range.transformSkipRotationEnabled && cu.intra && n == 4;
    std::fill_n(out.begin(), n * n, 0);
    for (const Coefficient c : block.coefficients.of(blocks_.coefficients)) {
        const int place = c.y * n + c.x;
        out[rotated ? 15 - place : place] =
            cu.lossless
                ? c.level
                : saturated(roundShift(scale(c) * (32 << block.log2Size), 20 - header.sps->depths[block.component]));
    }
    if (block.rdpcm != Rdpcm::Off)
        accumulate({out.data(), n}, n, block.rdpcm);
}

void ResidualBuilder::recordLevels(const SliceHeader& header, const CodingUnit& cu, const TransformBlock& block,
                                   const Rect& area) const {
    const Scaler scale(header, cu, block);
    Block levels{};
    Block scaled{};
    for (const Coefficient c : block.coefficients.of(blocks_.coefficients)) {
        levels[c.y * area.w + c.x] = c.level;
        scaled[c.y * area.w + c.x] = scale(c);
    }
    stages_->recordTransform(TransformStep::Levels, block.component, area, levels.data());
    if (!cu.lossless)
        stages_->recordTransform(TransformStep::Scaled, block.component, area, scaled.data());
}

void ResidualBuilder::add(const SliceHeader& header, const CodingUnit& cu, const TransformBlock& block) {
    const FrameFormat& format = frame_.format();
    const ComponentDepths depths = header.sps->depths;
    const Component c = block.component;
    const Rect area = format.scaled(block.lumaArea(format), c);
    Block& residual = c == Luma ? luma_ : chroma_;
    if (cu.lossless || block.transformSkip || !block.coded())
        placeUntransformed(header, cu, block, residual);
    else
        transform(header, cu, block, residual);
    if (stages_ && block.coded()) [[unlikely]] {
        recordLevels(header, cu, block, area);
        if (block.lumaShare != 0)
            stages_->recordTransform(TransformStep::InterimResidual, c, area, residual.data());
    }
    for (int i = 0; block.lumaShare != 0 && i < area.area(); ++i)
        residual[i] =
            saturated(residual[i] + (block.lumaShare * (luma_[i] * (1 << depths.chroma) >> depths.luma) >> 3));
    if (stages_) [[unlikely]]
        stages_->recordTransform(TransformStep::Residual, c, area, residual.data());
    dsp::kernels().addResidual({residual.data(), area.w},
                               {frame_.plane(c).from(area.origin()), area.size(), depths[c]});
}

} // namespace codeclens::hevc
