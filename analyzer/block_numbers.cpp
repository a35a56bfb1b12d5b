#include "analyzer/block_numbers.h"

#include <fmt/core.h>

namespace codeclens {

namespace {

/// By TransformStep, but for the last: the residual is a stage.
constexpr auto kTransformSteps = std::to_array<Term>({
    {"levels", "The quantised coefficients, as parsed."},
    {"accumulated", "The levels were coded as differences, and are summed up here."},
    {"scaled", "The coefficients: the levels times the quantiser's step."},
    {"secondary", "The coefficients after the inverse secondary transform."},
    {"interim", "The residual before a colour transform, or a scaling by or a share of luma, changes it."},
});

/// Rounded to the samples that a displaced run of them touches. `units` make one sample.
std::pair<int, int> displacedRun(int first, int count, int vector, int units) {
    const int fraction = (vector % units + units) % units;
    return {first + (vector - fraction) / units, count + int(fraction != 0)};
}

std::pair<int, int> resampledRun(const ResampledRecord::Axis& axis, int skipped, int count) {
    const std::int64_t start = axis.start + std::int64_t{axis.step} * skipped;
    const std::int64_t last = start + std::int64_t{axis.step} * (count - 1);
    return {int(start >> 10), int(((last + 1023) >> 10) - (start >> 10) + 1)};
}

class FootprintFinder {
public:
    FootprintFinder(const StagedPicture& picture, const BlockPart& part, Point position)
        : picture_(picture), events_(picture.events()), part_(part),
          block_(events_.blocks[part.block]), position_{
                                                  std::clamp(position.x, part.lumaArea.x, part.lumaArea.right() - 1),
                                                  std::clamp(position.y, part.lumaArea.y,
                                                             part.lumaArea.bottom() - 1)} {}

    [[nodiscard]] std::vector<Footprint> find() const {
        std::vector<Footprint> footprints;
        const auto add = [&](const Motion& motion, const Rect& area) {
            for (int list = 0; list < 2; ++list)
                if (motion.reference[list] >= 0)
                    footprints.push_back(footprintOf(motion, list, area));
        };
        // What a blend stores as its motion is not what it predicts from.
        const std::span blends = recordsOfBlock(events_.blends, part_.block);
        for (const BlendRecord& blend : blends)
            for (const Motion& motion : blend.parts)
                add(motion, part_.lumaArea);
        for (const MotionRecord& record : block_.motion.of(events_.motion))
            if (blends.empty() && record.area.contains(position_))
                add(record.motion, record.area.intersected(part_.lumaArea));
        return footprints;
    }

private:
    [[nodiscard]] Footprint footprintOf(const Motion& motion, int list, const Rect& lumaArea) const {
        Footprint footprint{.list = list, .vector = motion.vector[list], .lumaArea = lumaArea};
        const Frame* source = nullptr;
        if (block_.mode != PredictionMode::Inter) {
            source = &picture_.frame(picture_.stage(SampleStage::Kind::Unfiltered));
        } else if (const ReferenceRecord* reference = referenceOf(list, motion.reference[list])) {
            footprint.poc = reference->poc;
            source = reference->picture ? picture_.referenceFrame(*reference->picture) : nullptr;
        }
        Rect area = displaced(footprint);
        for (const ResampledRecord& record : recordsOfBlock(events_.resampled, part_.block)) {
            if (record.list != list || record.index != motion.reference[list] || !record.area.contains(position_))
                continue;
            footprint.resampled = true;
            footprint.lumaArea = lumaArea.intersected(record.area);
            area = resampled(record, footprint.lumaArea);
        }
        if (!source)
            return footprint;
        area = area.intersected(source->format().scaled(source->format().bounds(), part_.component));
        if (!area.empty())
            footprint.samples = gridOf(source->plane(part_.component), area);
        return footprint;
    }

    [[nodiscard]] const ReferenceRecord* referenceOf(int list, int index) const {
        for (const ReferenceRecord& record : events_.references)
            if (record.slice == events_.ctus[block_.ctu].slice && record.list == list && record.index == index)
                return &record;
        return nullptr;
    }

    [[nodiscard]] Rect displaced(const Footprint& footprint) const {
        const FrameFormat& format = picture_.format();
        const Component c = part_.component;
        const Rect area = format.scaled(footprint.lumaArea, c);
        const int units = picture_.codec().motionUnitsPerSample;
        const auto [x, w] = displacedRun(area.x, area.w, footprint.vector.x, units << format.shiftX(c));
        const auto [y, h] = displacedRun(area.y, area.h, footprint.vector.y, units << format.shiftY(c));
        return {x, y, w, h};
    }

    [[nodiscard]] Rect resampled(const ResampledRecord& record, const Rect& lumaArea) const {
        const auto [x, w] = resampledRun(record.axes[0], lumaArea.x - record.area.x, lumaArea.w);
        const auto [y, h] = resampledRun(record.axes[1], lumaArea.y - record.area.y, lumaArea.h);
        const int shiftX = picture_.format().shiftX(part_.component);
        const int shiftY = picture_.format().shiftY(part_.component);
        return {x >> shiftX, y >> shiftY, ((x + w - 1) >> shiftX) - (x >> shiftX) + 1,
                ((y + h - 1) >> shiftY) - (y >> shiftY) + 1};
    }

    const StagedPicture& picture_;
    const PictureEvents& events_;
    const BlockPart& part_;
    const BlockRecord& block_;
    Point position_;
};

} // namespace

std::vector<BlockPart> partsAt(const StagedPicture& picture, Point position, Component c) {
    const std::vector<BlockRecord>& blocks = picture.events().blocks;
    const auto block = std::find_if(blocks.begin(), blocks.end(), [&](const BlockRecord& each) {
        return each.area.contains(position) && each.channels != (c == Luma ? Channels::ChromaOnly : Channels::LumaOnly);
    });
    if (block == blocks.end() || c >= picture.format().componentCount())
        return {};
    const auto index = RecordIndex(block - blocks.begin());
    std::vector<BlockPart> parts;
    int covered = 0;
    for (const TransformRecord& transform : block->transforms.of(picture.events().transforms)) {
        if (transform.component == c) {
            parts.push_back({index, c, transform.area, &transform});
            covered += transform.area.area();
        }
    }
    if (covered < block->area.area())
        parts.push_back({index, c, block->area});
    return parts;
}

std::vector<Footprint> footprintsOf(const StagedPicture& picture, const BlockPart& part, Point position) {
    return FootprintFinder(picture, part, position).find();
}

PartNumbers numbersOf(const StagedPicture& picture, const BlockPart& part, Point position,
                      const SampleStage* alsoStage) {
    const PictureStages& recorded = *picture.events().stages;
    const Component c = part.component;
    const Rect area = picture.format().scaled(part.lumaArea, c);
    PartNumbers numbers{.footprints = footprintsOf(picture, part, position)};
    for (const IntraReferences& references : recorded.references())
        if (references.component == c && !references.area.intersected(area).empty())
            numbers.neighbours.push_back(&references);

    const auto addTransformSteps = [&] {
        for (const TransformNumbers& block : recorded.transforms()) {
            if (block.component != c || block.area != area || block.step == TransformStep::Residual)
                continue;
            const Term& step = kTransformSteps[std::size_t(block.step)];
            numbers.grids.push_back({.name = std::string(step.name),
                                     .meaning = step.meaning,
                                     .isSigned = true,
                                     .coefficients = block.step != TransformStep::InterimResidual,
                                     .numbers = {area, block.values}});
        }
    };
    for (const SampleStage& stage : picture.stages()) {
        if (stage.kind == SampleStage::Kind::Residual)
            addTransformSteps();
        if (!stage.filter || &stage == alsoStage)
            numbers.grids.push_back({.name = stage.name,
                                     .meaning = stage.meaning,
                                     .isSigned = stage.isSigned(),
                                     .mappedLuma = stage.mappedLuma && c == Luma,
                                     .numbers = picture.numbers(stage, c, area)});
    }
    return numbers;
}

std::string describe(const IntraReferences& lines) {
    const std::string start = lines.withCorner ? fmt::format("from the corner at {}, {}", lines.area.x - lines.distance,
                                                             lines.area.y - lines.distance)
                                               : "without a corner";
    return fmt::format("{}neighbours, {}", lines.filtered ? "filtered " : "", start);
}

std::string describe(const Footprint& footprint, const CodecDescription& codec) {
    const double units = codec.motionUnitsPerSample;
    return fmt::format(
        "{}{}, displaced by ({}, {})", footprint.poc ? fmt::format("POC {}", *footprint.poc) : "this picture",
        footprint.resampled ? ", resampled" : "", footprint.vector.x / units, footprint.vector.y / units);
}

std::string describe(const BlockPart& part, const FrameFormat& format) {
    const Rect area = format.scaled(part.lumaArea, part.component);
    const std::string place = fmt::format("{}x{} at {}, {}", area.w, area.h, area.x, area.y);
    const TransformRecord* transform = part.transform;
    if (!transform)
        return place + ": the whole block";
    if (!transform->coded || !transform->transform)
        return place + ": no levels";
    return fmt::format("{}: {}, QP {}, {} non-zero level{}", place, transform->transform->name, transform->qp,
                       transform->nonZeroLevels, transform->nonZeroLevels == 1 ? "" : "s");
}

} // namespace codeclens
