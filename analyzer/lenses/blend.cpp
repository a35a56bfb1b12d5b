#include "analyzer/lenses/blend.h"

#include "analyzer/pipeline.h"
#include "decoder/core/math.h"

#include <fmt/core.h>

namespace codeclens {

namespace {

bool holdsPart(const Motion& stored, const Motion& part) {
    const std::size_t list = listOf(part);
    return stored.reference[list] == part.reference[list] && stored.vector[list] == part.vector[list];
}

} // namespace

const BlendRecord* blendOf(const PictureEvents& events, RecordIndex block) {
    const std::span<const BlendRecord> blends = recordsOfBlock(events.blends, block);
    return block == kNoRecord || blends.empty() ? nullptr : blends.data();
}

std::size_t listOf(const Motion& part) {
    return part.reference[0] >= 0 ? 0 : 1;
}

int maskOf(const BlendRecord& blend) {
    return blend.maskIndex.value_or(blend.index);
}

bool hasBaseVectors(const BlendRecord& blend) {
    return blend.bases[0] != Motion{};
}

std::optional<BlendArithmetic> blendArithmetic(const PictureEvents& events, const BlendRecord& blend, Point offset) {
    const Size size = events.blocks[blend.block].area.size();
    if (blend.blended.size() == 0 || !Rect{0, 0, size.w, size.h}.contains(offset))
        return std::nullopt;
    const auto i = RecordIndex(offset.y * size.w + offset.x);
    const auto sampleOf = [&](RecordRange range) { return events.samples[range.begin + i]; };
    BlendArithmetic result{.weight = events.weights[blend.lumaWeights.begin + i],
                           .predictors = {sampleOf(blend.predictors[0]), sampleOf(blend.predictors[1])},
                           .shift = floorLog2(kFullWeight) + blend.extraBits,
                           .blended = sampleOf(blend.blended),
                           .residual = sampleOf(blend.residual)};
    result.rounding = 1 << (result.shift - 1);
    result.unclipped = (result.predictors[0] * result.weight + result.predictors[1] * (kFullWeight - result.weight) +
                        result.rounding) >>
                       result.shift;
    return result;
}

std::string describe(const BlendArithmetic& arithmetic) {
    std::string text = fmt::format("({} × {} + {} × {} + {}) >> {} = {}", arithmetic.predictors[0], arithmetic.weight,
                                   arithmetic.predictors[1], kFullWeight - arithmetic.weight, arithmetic.rounding,
                                   arithmetic.shift, arithmetic.unclipped);
    if (arithmetic.unclipped != arithmetic.blended)
        text += fmt::format(", clipped to {}", arithmetic.blended);
    return text;
}

StoredPart storedPart(const BlendRecord& blend, const Motion& stored) {
    const bool first = holdsPart(stored, blend.parts[0]);
    const bool second = holdsPart(stored, blend.parts[1]);
    if (first)
        return second ? StoredPart::Both : StoredPart::First;
    return second ? StoredPart::Second : StoredPart::Other;
}

std::array<double, 2> centreOfPart(const PictureEvents& events, const BlendRecord& blend, std::size_t part) {
    const Size size = events.blocks[blend.block].area.size();
    const std::span<const std::uint8_t> weights = blend.lumaWeights.of(events.weights);
    Point moment;
    int mass = 0;
    for (int i = 0; i < std::ssize(weights); ++i) {
        const int weight = part == 0 ? weights[i] : kFullWeight - weights[i];
        moment = moment + Point{i % size.w * weight, i / size.w * weight};
        mass += weight;
    }
    if (mass == 0)
        return {size.w / 2.0, size.h / 2.0};
    return {double(moment.x) / mass + 0.5, double(moment.y) / mass + 0.5};
}

void MaskUse::add(const PictureEvents& events) {
    for (const BlendRecord& blend : events.blends)
        ++counts_[{blend.tool, withRamp(*blend.tool, maskOf(blend), rampOf(blend))}];
}

std::vector<std::uint64_t> MaskUse::countsOf(const BlendTool& tool) const {
    std::vector<std::uint64_t> counts(std::size_t(tool.maskCount));
    for (const auto& [mask, count] : counts_)
        if (mask.first == &tool)
            counts[std::size_t(mask.second % tool.maskCount)] += count;
    return counts;
}

std::vector<std::uint64_t> MaskUse::countsOf(const BlendTool& tool, BlendRamp ramp) const {
    std::vector<std::uint64_t> counts(std::size_t(tool.maskCount));
    for (int mask = 0; mask < tool.maskCount; ++mask)
        if (const auto found = counts_.find({&tool, withRamp(tool, mask, ramp)}); found != counts_.end())
            counts[std::size_t(mask)] = found->second;
    return counts;
}

MaskUse streamMaskUse(const Stream& stream, const Task& task) {
    MaskUse use;
    Pipeline pipeline(stream, {.detail = Detail::Blocks}, task);
    while (const std::optional<InspectedPicture> picture = pipeline.next())
        use.add(*picture->events);
    return use;
}

bool isEligible(const PictureEvents& events, RecordIndex block, const BlendTool& tool) {
    const std::span<const ExclusionRecord> exclusions = recordsOfBlock(events.blendExclusions, block);
    if (exclusions.empty())
        return events.blocks[block].mode == PredictionMode::Inter;
    return std::none_of(exclusions.begin(), exclusions.end(),
                        [&](const ExclusionRecord& exclusion) { return exclusion.tool->name == tool.term.name; });
}

std::vector<ExclusionCount> countExclusions(std::span<const ExclusionRecord> exclusions) {
    std::vector<ExclusionCount> counts;
    for (const ExclusionRecord& exclusion : exclusions) {
        auto count = std::find_if(counts.begin(), counts.end(), [&](const ExclusionCount& known) {
            return known.first.tool == exclusion.tool && known.first.reason.rule == exclusion.reason.rule;
        });
        if (count == counts.end())
            count = counts.insert(count, {exclusion});
        ++count->blocks;
    }
    std::stable_sort(counts.begin(), counts.end(),
                     [](const ExclusionCount& a, const ExclusionCount& b) { return a.blocks > b.blocks; });
    return counts;
}

} // namespace codeclens
