#include "analyzer/stages.h"

#include "analyzer/picture_job.h"
#include "decoder/core/stages.h"

#include <fmt/core.h>

namespace codeclens {

Departure& Departure::operator+=(const Departure& other) {
    nonZero += other.nonZero;
    magnitude += other.magnitude;
    lowest = std::min(lowest, other.lowest);
    highest = std::max(highest, other.highest);
    return *this;
}

NumberGrid gridOf(View<const Sample> plane, const Rect& area) {
    NumberGrid grid{area};
    grid.values.reserve(std::size_t(area.area()));
    for (int y = area.y; y < area.bottom(); ++y)
        grid.values.insert(grid.values.end(), plane.row(y) + area.x, plane.row(y) + area.right());
    return grid;
}

StagedPicture::StagedPicture(std::shared_ptr<const Stream> stream, PictureStore& store, PictureIndex picture,
                             const Task& task)
    : stream_(std::move(stream)) {
    PictureJob job(*stream_, picture, Detail::Blocks);
    if (!job.summary().decodable)
        throw InputError(fmt::format("Picture {} cannot be decoded, so it has no stages.", picture));
    for (const PictureIndex reference : job.summary().references)
        references_.push_back(store.decode(reference, Detail::None, task).decoded);
    job.parse();
    task.advance(1, 2);
    job.recordStages();
    job.reconstruct(references_);
    picture_ = job.takeResult();
    if (events().stages->snapshots().empty())
        throw InputError(fmt::format("The decoder recorded no stages for picture {}.", picture));
    listStages();
    assembleResidual();
    for (SampleStage& each : stages_)
        for (int c = 0; each.isSigned() && c < format().componentCount(); ++c)
            each.departures[c] = departure(each, Component(c), format().bounds());
}

void StagedPicture::listStages() {
    using Kind = SampleStage::Kind;
    const PictureStages& recorded = *events().stages;
    const bool mapped = recorded.mappedLuma();
    stages_ = {{.kind = Kind::Prediction,
                .name = "prediction",
                .meaning = "What each block predicts, before its residual is added.",
                .mappedLuma = mapped},
               {.kind = Kind::Residual,
                .name = "residual",
                .meaning = "What is added to the prediction.",
                .mappedLuma = mapped},
               {.kind = Kind::Unfiltered,
                .name = "unfiltered",
                .meaning = "Prediction plus residual, clipped: the picture before the loop filters.",
                .mappedLuma = mapped}};
    for (std::size_t i = 1; i < recorded.snapshots().size(); ++i) {
        const Term* filter = recorded.snapshots()[i].filter;
        const std::string name(filter->name);
        stages_.push_back({Kind::Filtered, name, filter->meaning, filter, i});
        stages_.push_back(
            {Kind::Change, name + "-change", "The samples after the filter, minus those before it.", filter, i});
    }
    stages_.push_back({Kind::Final, "final", "The decoded picture, as it is output and referred to."});
}

void StagedPicture::assembleResidual() {
    for (int c = 0; c < format().componentCount(); ++c)
        residual_[c].resize(std::size_t(picture_.decoded->frame.size(Component(c)).area()));
    for (const TransformNumbers& block : events().stages->transforms()) {
        if (block.step != TransformStep::Residual)
            continue;
        const View<std::int32_t> plane{residual_[block.component].data(),
                                       picture_.decoded->frame.size(block.component).w};
        copyBlock<std::int32_t>({block.values.data(), block.area.w}, plane.from(block.area.origin()),
                                block.area.size());
    }
}

const Frame* StagedPicture::referenceFrame(PictureIndex picture) const {
    for (std::size_t i = 0; i < references_.size(); ++i)
        if (summary().references[i] == picture && references_[i])
            return &references_[i]->frame;
    return nullptr;
}

const SampleStage* StagedPicture::find(std::string_view name) const {
    const auto found =
        std::find_if(stages_.begin(), stages_.end(), [&](const SampleStage& s) { return s.name == name; });
    return found == stages_.end() ? nullptr : &*found;
}

const SampleStage& StagedPicture::stage(SampleStage::Kind kind) const {
    return *std::find_if(stages_.begin(), stages_.end(), [&](const SampleStage& s) { return s.kind == kind; });
}

std::string StagedPicture::noSuchStage(std::string_view name) const {
    std::string names;
    for (const SampleStage& each : stages_)
        names += (names.empty() ? "" : ", ") + each.name;
    return fmt::format("Picture {} has no stage \"{}\"; it has {}.", picture_.index, name, names);
}

const Frame& StagedPicture::frame(const SampleStage& stage) const {
    if (stage.kind == SampleStage::Kind::Prediction)
        return events().stages->prediction();
    return stage.kind == SampleStage::Kind::Final ? picture_.decoded->frame
                                                  : events().stages->snapshots()[stage.snapshot].frame;
}

NumberGrid StagedPicture::numbers(const SampleStage& stage, Component c, const Rect& area) const {
    if (stage.kind == SampleStage::Kind::Residual) {
        NumberGrid grid{area, std::vector<std::int32_t>(std::size_t(area.area()))};
        const View<const std::int32_t> plane{residual_[c].data(), picture_.decoded->frame.size(c).w};
        copyBlock<std::int32_t>(plane.from(area.origin()), {grid.values.data(), area.w}, area.size());
        return grid;
    }
    NumberGrid grid = gridOf(frame(stage).plane(c), area);
    if (stage.kind == SampleStage::Kind::Change) {
        const NumberGrid before = gridOf(events().stages->snapshots()[stage.snapshot - 1].frame.plane(c), area);
        std::transform(grid.values.begin(), grid.values.end(), before.values.begin(), grid.values.begin(),
                       std::minus());
    }
    return grid;
}

Departure StagedPicture::departure(const SampleStage& stage, Component c, const Rect& lumaArea) const {
    const Rect area = format().scaled(lumaArea, c);
    Departure total;
    for (int y = area.y; y < area.bottom(); ++y)
        for (const int value : numbers(stage, c, {area.x, y, area.w, 1}).values)
            total += {std::uint64_t(value != 0), std::uint64_t(std::abs(value)), value, value};
    return total;
}

} // namespace codeclens
