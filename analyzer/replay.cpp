#include "analyzer/replay.h"

#include "analyzer/block_numbers.h"
#include "analyzer/naming.h"

#include <fmt/core.h>

namespace codeclens {

namespace {

using StepKind = ReplayStep::Kind;

std::string counted(std::uint64_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string placed(std::string_view noun, const Rect& area) {
    return fmt::format("{}x{} {} at {}, {}", area.w, area.h, noun, area.x, area.y);
}

std::string placed(const BlockRecord& block) {
    constexpr std::array kNouns{"block", "luma block", "chroma block"};
    return placed(kNouns[std::size_t(block.channels)], block.area);
}

std::vector<Component> componentsOf(Channels channels, const FrameFormat& format) {
    if (channels == Channels::LumaOnly || format.componentCount() == 1)
        return {Luma};
    return channels == Channels::All ? std::vector{Luma, Cb, Cr} : std::vector{Cb, Cr};
}

Departure departureOf(const StagedPicture& picture, const SampleStage& stage, Channels channels, const Rect& area) {
    Departure total;
    for (const Component c : componentsOf(channels, picture.format()))
        total += picture.departure(stage, c, area);
    return total;
}

std::string startSentence(const CtuRecord& ctu, RecordIndex index) {
    return fmt::format("CTU {}, the {}, is still empty. Its {:.0f} bits describe {}.", index, placed("area", ctu.area),
                       ctu.bits, counted(ctu.blocks.size(), "block"));
}

std::string splitSentence(const SplitRecord& split) {
    constexpr std::array kWays{"",
                               "into four quarters",
                               "into an upper and a lower half",
                               "into a left and a right half",
                               "into three rows, as 1:2:1",
                               "into three columns, as 1:2:1",
                               "into two thin rows, with two parts between them",
                               "into two thin columns, with two parts between them"};
    std::string others;
    for (std::size_t i = 0; i < kWays.size(); ++i) {
        const auto mode = SplitMode(i);
        if (mode != split.chosen && split.allowed.has(mode))
            others.append(others.empty() ? "" : ", ").append(mode == SplitMode::None ? "no split" : nameOf(mode));
    }
    return fmt::format("The {} splits {} ({}). {}.", placed(split.chroma ? "chroma node" : "node", split.area),
                       kWays[std::size_t(split.chosen)], nameOf(split.chosen),
                       others.empty() ? "The rules leave no other choice" : "The rules also allow " + others);
}

std::string sourceOf(const StagedPicture& picture, RecordIndex index, Component c) {
    const BlockRecord& block = picture.events().blocks[index];
    if (block.mode == PredictionMode::Palette)
        return "is painted from a palette";
    if (block.mode == PredictionMode::String)
        return "is made of strings of earlier samples";
    if (block.mode == PredictionMode::Intra) {
        const std::string mode = describe(c == Luma ? block.lumaIntra : block.chromaIntra);
        return mode.empty() ? "is coded as plain samples" : fmt::format("is intra predicted ({})", mode);
    }
    std::string sources;
    for (const Footprint& footprint : footprintsOf(picture, {index, c, block.area}, block.area.origin()))
        sources += (sources.empty() ? " from " : ", and from ") + describe(footprint, picture.codec());
    const bool subBlocks = block.motion.size() > 1 && recordsOfBlock(picture.events().blends, index).empty();
    if (subBlocks)
        return fmt::format("is predicted in {} sub-blocks, the first{}", block.motion.size(), sources);
    return sources.empty() ? "is predicted with the motion of its luma" : "is predicted" + sources;
}

std::string predictionSentence(const StagedPicture& picture, RecordIndex index) {
    const BlockRecord& block = picture.events().blocks[index];
    const Component c = block.channels == Channels::ChromaOnly ? Cb : Luma;
    const SampleStage& stage = picture.stage(SampleStage::Kind::Prediction);
    const NumberGrid grid = picture.numbers(stage, c, picture.format().scaled(block.area, c));
    const auto [lowest, highest] = std::minmax_element(grid.values.begin(), grid.values.end());
    std::string tools;
    for (const std::string_view tool : toolsOf(block, picture.codec()))
        tools.append(tools.empty() ? " and uses " : ", ").append(tool);
    return fmt::format("The {} {}. That gives {}{} {}. The block costs {:.1f} bits{}.", placed(block),
                       sourceOf(picture, index, c), stage.mappedLuma && c == Luma ? "mapped " : "", nameOf(c),
                       *lowest == *highest ? fmt::format("a flat {}", *lowest)
                                           : fmt::format("values from {} to {}", *lowest, *highest),
                       block.bits, tools);
}

std::optional<ReplayStep> residualStep(const StagedPicture& picture, RecordIndex index) {
    const BlockRecord& block = picture.events().blocks[index];
    const Departure residual =
        departureOf(picture, picture.stage(SampleStage::Kind::Residual), block.channels, block.area);
    if (residual.nonZero == 0)
        return std::nullopt;
    std::uint64_t levels = 0;
    std::uint64_t coded = 0;
    for (const TransformRecord& transform : block.transforms.of(picture.events().transforms)) {
        levels += transform.nonZeroLevels;
        coded += std::uint64_t(transform.nonZeroLevels > 0);
    }
    return ReplayStep{StepKind::Residual, index, block.area,
                      fmt::format("The {} gets its residual, from {} in {} at QP {}. It corrects {} by {} to {}.",
                                  placed(block), counted(levels, "non-zero level"), counted(coded, "transform block"),
                                  block.qp, counted(residual.nonZero, "sample"), residual.lowest, residual.highest)};
}

std::string filterSentence(const StagedPicture& picture, const SampleStage& change, const Rect& area) {
    const Departure departure = departureOf(picture, change, Channels::All, area);
    const std::string effect =
        departure.nonZero == 0 ? "leaves the CTU as it is"
                               : fmt::format("changes {} of the CTU, by {} to {}", counted(departure.nonZero, "sample"),
                                             departure.lowest, departure.highest);
    return fmt::format("The {} stage {}. {}", change.filter->name, effect, change.filter->meaning);
}

} // namespace

std::string_view nameOf(ReplayStep::Kind kind) {
    constexpr std::array kNames{"start", "split", "prediction", "residual", "filter"};
    return kNames[std::size_t(kind)];
}

Replay::Replay(const StagedPicture& picture, RecordIndex ctu, Order order) : picture_(picture), ctu_(ctu) {
    const PictureEvents& events = picture.events();
    const CtuRecord& record = events.ctus[ctu];
    steps_.push_back({StepKind::Start, kNoRecord, record.area, startSentence(record, ctu)});
    for (RecordIndex i = record.splits.begin; i < record.splits.end; ++i)
        if (const SplitRecord& split = events.splits[i]; split.chosen != SplitMode::None)
            steps_.push_back({StepKind::Split, i, split.area.intersected(record.area), splitSentence(split)});
    for (RecordIndex i = record.blocks.begin; i < record.blocks.end; ++i) {
        steps_.push_back({StepKind::Prediction, i, events.blocks[i].area, predictionSentence(picture, i)});
        if (std::optional<ReplayStep> step = residualStep(picture, i))
            steps_.push_back(std::move(*step));
    }
    for (RecordIndex i = 0; i < picture.stages().size(); ++i)
        if (const SampleStage& stage = picture.stages()[i]; stage.kind == SampleStage::Kind::Change)
            steps_.push_back({StepKind::Filter, i - 1, record.area, filterSentence(picture, stage, record.area)});
    if (order == Order::Phases)
        std::stable_sort(steps_.begin(), steps_.end(),
                         [](const ReplayStep& a, const ReplayStep& b) { return a.kind < b.kind; });
}

std::size_t Replay::endOf(ReplayStep::Kind kind) const {
    const auto last =
        std::find_if(steps_.rbegin(), steps_.rend(), [=](const ReplayStep& step) { return step.kind <= kind; });
    return std::size_t(steps_.rend() - last) - 1;
}

std::vector<const SplitRecord*> Replay::nodesAt(std::size_t step) const {
    const PictureEvents& events = picture_.events();
    const ReplayStep& lastSplit = steps_[std::min(step, endOf(StepKind::Split))];
    std::vector<const SplitRecord*> nodes;
    for (const SplitRecord& node : events.ctus[ctu_].splits.of(events.splits))
        if (lastSplit.kind == StepKind::Split && node.parent <= lastSplit.record)
            nodes.push_back(&node);
    return nodes;
}

Frame Replay::frameAt(std::size_t step) const {
    if (steps_[step].kind == StepKind::Filter)
        return copyOf(picture_.frame(picture_.stages()[steps_[step].record]));
    const PictureEvents& events = picture_.events();
    const Frame& unfiltered = picture_.frame(picture_.stage(SampleStage::Kind::Unfiltered));
    Frame frame = copyOf(unfiltered);
    for (const CtuRecord& ctu : std::span(events.ctus).subspan(ctu_))
        frame.fillGrey(ctu.area);
    for (const ReplayStep& done : std::span(steps_).first(step + 1)) {
        if (done.kind != StepKind::Prediction && done.kind != StepKind::Residual)
            continue;
        const Frame& source = done.kind == StepKind::Residual ? unfiltered : events.stages->prediction();
        for (const Component c : componentsOf(events.blocks[done.record].channels, frame.format())) {
            const Rect area = frame.format().scaled(done.area, c);
            copyBlock(source.plane(c).from(area.origin()), frame.plane(c).from(area.origin()), area.size());
        }
    }
    return frame;
}

} // namespace codeclens
