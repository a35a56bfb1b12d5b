#include "decoder/vvc/prediction/prediction_recorder.h"

#include "decoder/vvc/motion/gpm_partition.h"

#include <functional>

namespace codeclens::vvc {

namespace {

constexpr Rule kResampledReference{"resampled-reference",
                                   "a reference of the block has another size or scaling window"};

/// By ResampledAxis::filterStrength.
constexpr std::array<Term, 3> kFilterSets{
    {{"regular", "The filters of plain motion compensation, for ratios up to 1.25."},
     {"1.5x", "Low-pass filters, for ratios above 1.25."},
     {"2x", "Stronger low-pass filters, for ratios above 1.75."}}};

template <typename T, typename Stored, typename Convert>
RecordRange append(std::vector<Stored>& pool, View<const T> values, Size size, Convert convert) {
    const auto begin = RecordIndex(pool.size());
    for (int y = 0; y < size.h; ++y)
        std::transform(values.row(y), values.row(y) + size.w, std::back_inserter(pool), convert);
    return {begin, RecordIndex(pool.size())};
}

} // namespace

void PredictionRecorder::noteLostToResampling(const Term& tool) {
    std::vector<ExclusionRecord>& list = events_.resamplingExclusions;
    const std::span<const ExclusionRecord> known = recordsOfBlock(list, block_);
    const auto same = [&](const ExclusionRecord& record) { return record.tool == &tool; };
    if (events_.detail != Detail::None && std::none_of(known.begin(), known.end(), same))
        list.push_back({block_, &tool, {&kResampledReference}});
}

void PredictionRecorder::noteResampled(const SamplingRequest& request, const std::array<ResampledAxis, 2>& axes) {
    noteTool(Tool::Resampled);
    if (events_.detail == Detail::None || request.component != Luma)
        return;
    const auto describe = [](const ResampledAxis& axis) {
        return ResampledRecord::Axis{axis.start, axis.step, &kFilterSets[axis.filterStrength]};
    };
    events_.resampled.push_back({block_,
                                 request.area,
                                 std::uint8_t(request.list),
                                 std::uint8_t(request.motion.reference[request.list]),
                                 {describe(axes[0]), describe(axes[1])}});
}

void PredictionRecorder::beginBlend(const std::array<MotionInfo, 2>& parts, int partitionIndex) {
    if (events_.detail == Detail::None)
        return;
    BlendRecord record{.block = block_,
                       .tool = &kBlendTools[0],
                       .index = std::uint8_t(partitionIndex),
                       .line = GpmPartition(partitionIndex, events_.blocks[block_].area.size()).line(),
                       .parts = {parts[0], parts[1]}};
    for (int part = 0; part < 2; ++part) {
        const int list = parts[part].uses(0) ? 0 : 1;
        record.referencePoc[part] = slice_.reference(list, parts[part].reference[list]).poc;
    }
    events_.blends.push_back(record);
}

void PredictionRecorder::noteBlendMask(Component c, View<const std::uint8_t> mask, Size size) {
    if (events_.detail != Detail::None)
        (c == Luma ? events_.blends.back().lumaWeights : events_.blends.back().chromaWeights) =
            append(events_.weights, mask, size, std::identity());
}

void PredictionRecorder::noteBlendSamples(const std::array<View<const Prediction>, 2>& predictions, Target blended) {
    if (events_.detail != Detail::Bins)
        return;
    BlendRecord& record = events_.blends.back();
    std::vector<std::int32_t>& pool = events_.samples;
    record.extraBits = std::uint8_t(kPredictionBits - blended.bitDepth);
    for (int part = 0; part < 2; ++part)
        record.predictors[part] =
            append(pool, predictions[part], blended.size, [](int value) { return value + kPredictionBias; });
    record.blended = append<Sample>(pool, blended.samples, blended.size, std::identity());
    pool.resize(pool.size() + blended.size.area());
    record.residual = {record.blended.end, RecordIndex(pool.size())};
}

void PredictionRecorder::noteResidual(const Rect& area, const Residual* residual) {
    if (events_.detail != Detail::Bins || events_.blends.empty() || events_.blends.back().block != block_)
        return;
    const Rect& block = events_.blocks[block_].area;
    const View<std::int32_t> kept{&events_.samples[events_.blends.back().residual.begin], block.w};
    for (int y = 0; y < area.h; ++y)
        std::copy_n(residual + std::ptrdiff_t{y} * area.w, area.w, kept.from(area.origin() - block.origin()).row(y));
}

} // namespace codeclens::vvc
