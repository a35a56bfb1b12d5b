#include "decoder/vvc/prediction/inter_prediction.h"

#include "decoder/vvc/motion/gpm_partition.h"
#include "decoder/vvc/prediction/motion_refinement.h"
#include "decoder/vvc/tools.h"

namespace codeclens::vvc {

namespace {

/// DMVR and BDOF work on blocks of at most this side.
constexpr int kRefinementSize = 16;
/// One past the coded BCW indices: equal weights that, unlike index 0, still override explicit weighting.
constexpr std::uint8_t kEqualWeights = 5;

ProfOffsets profOffsetsOf(const AffineModel& model) {
    ProfOffsets offsets{};
    for (int i = 0; i < 16; ++i) {
        // From the centre of the 4x4, in quarter samples.
        const int x = 4 * (i % 4) - 6;
        const int y = 4 * (i / 4) - 6;
        const Point offset =
            roundVector({x * model.perColumn.x + y * model.perRow.x, x * model.perColumn.y + y * model.perRow.y}, 8);
        offsets.x[i] = std::int16_t(clip(offset.x, -31, 31));
        offsets.y[i] = std::int16_t(clip(offset.y, -31, 31));
    }
    return offsets;
}

} // namespace

InterPredictor::InterPredictor(const SliceContext& slice, const ResolvedReferences& references,
                               const MotionField& field, ReferencePicture& picture, PredictionRecorder& recorder)
    : slice_(slice), field_(field), picture_(picture), recorder_(recorder), sampler_(slice, references, recorder) {
    if (!slice.isIntra())
        buffers_.fill(std::vector<Prediction>(std::size_t{kStride} * (kMaxBlockSize + 3)));
}

void InterPredictor::predict(const CodingUnit& cu, const MotionSyntax& syntax, const BlockMotion& motion) {
    if (cu.motionCoding == MotionCoding::Gpm) {
        predictGpm(motion.parts, syntax.gpmPartition, cu.area);
    } else if (motion.affine) {
        predictAffine(*motion.affine, cu.area);
    } else if (cu.hasSubblockMotion()) {
        predictSubblocks(cu.area);
    } else {
        predictWhole(cu, syntax, motion.parts[0]);
        return;
    }
    keepStoredMotion(cu.area);
}

void InterPredictor::predictWhole(const CodingUnit& cu, const MotionSyntax& syntax, MotionInfo motion) {
    const bool symmetric = isSymmetricBi(cu, motion);
    const bool resampled = sampler_.isResampled(motion, 0) || sampler_.isResampled(motion, 1);
    const auto unlessResampled = [&](Tool tool, bool wanted) {
        if (wanted && resampled)
            recorder_.noteLostToResampling(kTools[int(tool)]);
        return wanted && !resampled;
    };
    const bool dmvr = unlessResampled(Tool::Dmvr, symmetric && !slice_.pictureHeader.dmvrDisabled &&
                                                      cu.motionCoding == MotionCoding::Merge);
    const bool bdof = unlessResampled(Tool::Bdof, symmetric && !slice_.pictureHeader.bdofDisabled && !syntax.symmetric);
    if (!dmvr)
        picture_.motion.fillOrigins(cu.area, {motion, slice_});
    if (dmvr || bdof) {
        predictRefined(motion, cu.area, dmvr, bdof);
        return;
    }
    // CIIP inherits a BCW index for its neighbours' sake, but averages equally itself.
    if (cu.motionCoding == MotionCoding::Ciip && motion.bcwIndex != 0)
        motion.bcwIndex = kEqualWeights;
    predictPlain(motion, cu.area);
}

Target InterPredictor::targetOf(Component c, const Rect& area) const {
    const Rect scaled = slice_.format.scaled(area, c);
    return {picture_.frame.plane(c).from(scaled.origin()), scaled.size(), slice_.format.bitDepth};
}

/// What DMVR and BDOF both need: two equally weighted references at the same distance on either side.
bool InterPredictor::isSymmetricBi(const CodingUnit& cu, const MotionInfo& motion) const {
    if (!motion.isBi() || motion.bcwIndex != 0 || cu.motionCoding == MotionCoding::Ciip ||
        std::min(cu.area.w, cu.area.h) < 8 || cu.area.area() < 128)
        return false;
    const auto plain = [&](int list) {
        const Reference& reference = slice_.reference(list, motion.reference[list]);
        return !reference.longTerm && !slice_.isWeighted(list, motion.reference[list]);
    };
    return plain(0) && plain(1) &&
           slice_.distanceTo(slice_.reference(0, motion.reference[0])) ==
               -slice_.distanceTo(slice_.reference(1, motion.reference[1]));
}

/// Empty where a plain rounding or average gives the same.
std::optional<Weighting> InterPredictor::weightingOf(const MotionInfo& motion, Component c) const {
    const int precision = kPredictionBits - slice_.format.bitDepth;
    if (motion.isBi() && motion.bcwIndex != 0) {
        constexpr std::array kSecondWeights{4, 5, 3, 10, -2, 4};
        const int second = kSecondWeights[motion.bcwIndex];
        return Weighting{{8 - second, second}, 4 << precision, precision + 3};
    }
    if (!slice_.header.derived.explicitWeights)
        return {};
    const PredWeightTable& table = slice_.header.weights;
    const int shift = table.log2Denominator[c] + precision;
    const auto entry = [&](int list) { return table.weights[list][motion.reference[list]][c]; };
    if (motion.isBi())
        return Weighting{
            {entry(0).weight, entry(1).weight}, (entry(0).offset + entry(1).offset + 1) << shift, shift + 1};
    const PredictionWeight only = entry(motion.uses(0) ? 0 : 1);
    if (!only.present)
        return {};
    return Weighting{{only.weight, 0}, (2 * only.offset + 1) << (shift - 1), shift};
}

void InterPredictor::combine(const MotionInfo& motion, Component c, const Rect& area) {
    const dsp::Kernels& inter = dsp::kernels();
    const View<Prediction> first = buffer(motion.uses(0) ? 0 : 1);
    if (const std::optional<Weighting> weighting = weightingOf(motion, c))
        inter.weigh(first, buffer(1), *weighting, targetOf(c, area));
    else if (motion.isBi())
        inter.average(first, buffer(1), targetOf(c, area));
    else
        inter.round(first, targetOf(c, area));
}

void InterPredictor::noteTools(const MotionInfo& motion) {
    const bool bcw = motion.isBi() && motion.bcwIndex != 0;
    recorder_.noteTool(Tool::Bcw, bcw && motion.bcwIndex != kEqualWeights);
    for (int list = 0; list < 2; ++list)
        recorder_.noteTool(Tool::Weighted,
                           !bcw && motion.uses(list) && slice_.isWeighted(list, motion.reference[list]));
}

void InterPredictor::keepStoredMotion(const Rect& area) {
    constexpr int kStep = CollocatedField::kCellSize;
    for (int y = (area.y + kStep - 1) / kStep * kStep; y < area.bottom(); y += kStep)
        for (int x = (area.x + kStep - 1) / kStep * kStep; x < area.right(); x += kStep)
            picture_.motion.at({x, y}) = {field_.at({x, y}), slice_};
}

void InterPredictor::predictPlain(const MotionInfo& motion, const Rect& area) {
    noteTools(motion);
    const int only = motion.uses(0) ? 0 : 1;
    for (int i = 0; i < slice_.format.componentCount(); ++i) {
        const auto c = Component(i);
        if (!motion.isBi() && !weightingOf(motion, c) && !sampler_.isResampled(motion, only)) {
            sampler_.predictSamples({motion, only, c, area}, targetOf(c, area));
            continue;
        }
        for (int list = 0; list < 2; ++list)
            if (motion.uses(list))
                sampler_.predict({motion, list, c, area}, buffer(list));
        combine(motion, c, area);
    }
}

void InterPredictor::predictRefined(const MotionInfo& motion, const Rect& area, bool dmvr, bool bdof) {
    const Size size{std::min(area.w, kRefinementSize), std::min(area.h, kRefinementSize)};
    for (int y = area.y; y < area.bottom(); y += size.h) {
        for (int x = area.x; x < area.right(); x += size.w) {
            const Rect part{x, y, size.w, size.h};
            RefinedMotion refined{motion, std::numeric_limits<int>::max()};
            if (dmvr) {
                refined = refineMotion(sampler_, motion, part, slice_.format.bitDepth);
                picture_.motion.fillOrigins(part, {refined.motion, slice_});
            }
            // Predictions that already agree leave optical flow nothing to find.
            const bool flow = bdof && refined.cost >= 2 * part.area();
            recorder_.noteTool(Tool::Dmvr, dmvr);
            recorder_.noteTool(Tool::Bdof, flow);
            for (int i = 0; i < slice_.format.componentCount(); ++i) {
                const auto c = Component(i);
                const bool withFlow = flow && c == Luma;
                for (int list = 0; list < 2; ++list)
                    sampler_.predict({refined.motion, list, c, part, false, withFlow, motion.vector[list]},
                                     buffer(list));
                (withFlow ? kernels().bdof : dsp::kernels().average)(buffer(0), buffer(1), targetOf(c, part));
            }
        }
    }
}

void InterPredictor::predictSubblocks(const Rect& area) {
    recorder_.noteTool(Tool::SbTmvp);
    for (int y = area.y; y < area.bottom(); y += 8) {
        for (int x = area.x; x < area.right();) {
            // Neighbours with one motion are predicted together, except where each would round its position anew.
            const MotionInfo& motion = field_.at({x, y});
            const bool resampled = sampler_.isResampled(motion, 0) || sampler_.isResampled(motion, 1);
            int end = x + 8;
            while (!resampled && end < area.right() && field_.at({end, y}).sameMotion(motion))
                end += 8;
            predictPlain(motion, {x, y, end - x, 8});
            x = end;
        }
    }
}

void InterPredictor::predictAffine(const AffineMotion& affine, const Rect& area) {
    const MotionInfo& common = affine.points[0];
    recorder_.noteTool(Tool::Affine);
    noteTools(common);
    for (int i = 0; i < slice_.format.componentCount(); ++i) {
        for (int list = 0; list < 2; ++list) {
            if (common.uses(list) && i == Luma)
                predictAffineLuma(affine, list, area);
            else if (common.uses(list))
                predictAffineChroma(Component(i), list, area);
        }
        combine(common, Component(i), area);
    }
}

void InterPredictor::predictAffineLuma(const AffineMotion& affine, int list, const Rect& area) {
    const AffineModel model(affine, list, area.size());
    const bool varies = model.perColumn != Point{} || model.perRow != Point{};
    const bool wanted =
        !slice_.pictureHeader.profDisabled && varies && !model.exceedsBandwidth(affine.points[0].isBi());
    const bool prof = wanted && !sampler_.isResampled(affine.points[0], list);
    if (wanted && !prof)
        recorder_.noteLostToResampling(kTools[int(Tool::Prof)]);
    recorder_.noteTool(Tool::Prof, prof);
    const ProfOffsets offsets = prof ? profOffsetsOf(model) : ProfOffsets{};
    std::array<Prediction, std::size_t{6} * 8> storage;
    const View<Prediction> bordered = View<Prediction>{storage.data(), 8}.from(1, 1);
    for (int y = 0; y < area.h; y += 4) {
        for (int x = 0; x < area.w; x += 4) {
            const Rect part{area.x + x, area.y + y, 4, 4};
            const View<Prediction> out = buffer(list).from(x, y);
            sampler_.predict({field_.at(part.origin()), list, Luma, part, true, prof}, prof ? bordered : out);
            if (prof)
                kernels().prof(bordered, offsets, out);
        }
    }
}

/// Each 4x4 of chroma takes the mean of the first and the last luma vector that it covers.
void InterPredictor::predictAffineChroma(Component c, int list, const Rect& area) {
    const int shiftX = slice_.format.shiftX(c);
    const int shiftY = slice_.format.shiftY(c);
    for (int y = 0; y < area.h; y += 4 << shiftY) {
        for (int x = 0; x < area.w; x += 4 << shiftX) {
            const Rect part{area.x + x, area.y + y, 4 << shiftX, 4 << shiftY};
            MotionInfo motion = field_.at(part.origin());
            motion.vector[list] =
                roundVector(motion.vector[list] + field_.at({part.right() - 1, part.bottom() - 1}).vector[list], 1);
            sampler_.predict({motion, list, c, part}, buffer(list).from(x >> shiftX, y >> shiftY));
        }
    }
}

void InterPredictor::predictGpm(const std::array<MotionInfo, 2>& parts, int partitionIndex, const Rect& area) {
    const GpmPartition partition(partitionIndex, area.size());
    recorder_.beginBlend(parts, partitionIndex);
    std::array<std::uint8_t, std::size_t{64} * 64> storage;
    for (int i = 0; i < slice_.format.componentCount(); ++i) {
        const auto c = Component(i);
        const Target target = targetOf(c, area);
        const View<std::uint8_t> mask{storage.data(), target.size.w};
        const int shiftX = slice_.format.shiftX(c);
        const int shiftY = slice_.format.shiftY(c);
        for (int y = 0; c != Cr && y < target.size.h; ++y)
            for (int x = 0; x < target.size.w; ++x)
                mask.at(x, y) = std::uint8_t(partition.weight({x << shiftX, y << shiftY}));
        for (int part = 0; part < 2; ++part) {
            const int list = parts[part].uses(0) ? 0 : 1;

            sampler_.predict({parts[part], list, c, area}, buffer(part));
        }
        kernels().blend(buffer(0), buffer(1), mask, target);
        if (c != Cr)
            recorder_.noteBlendMask(c, mask, target.size);
        if (c == Luma)
            recorder_.noteBlendSamples({buffer(0), buffer(1)}, target);
    }
}

} // namespace codeclens::vvc
