#include "analyzer/block_numbers.h"
#include "analyzer/cli/commands.h"
#include "analyzer/cli/json_writer.h"
#include "analyzer/export/block_export.h"
#include "analyzer/frame_bytes.h"
#include "analyzer/naming.h"
#include "analyzer/replay.h"

#include <fmt/core.h>

#include <charconv>

namespace codeclens::cli {

namespace {

struct StagesOptions {
    unsigned picture = 0;
    std::optional<std::string> at;
    std::optional<std::string> stage;
    std::optional<std::string> output;
    bool replay = false;
    bool json = false;
};

Point positionFrom(std::string_view text, const FrameFormat& format) {
    const auto read = [](std::string_view digits, int& number) {
        const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
        return error == std::errc() && end == digits.data() + digits.size();
    };
    const std::size_t comma = text.find(',');
    Point position;
    if (comma == std::string_view::npos || !read(text.substr(0, comma), position.x) ||
        !read(text.substr(comma + 1), position.y))
        throw CommandError(fmt::format("--at takes a luma position such as 64,32, not \"{}\".", text));
    if (!format.bounds().contains(position))
        throw CommandError(
            fmt::format("{} lies outside the picture, which is {}x{}.", text, format.size.w, format.size.h));
    return position;
}

JsonWriter& areaFields(JsonWriter& json, const Rect& area) {
    return json.field("x", area.x).field("y", area.y).field("w", area.w).field("h", area.h);
}

/// Begins the one object of the output, and finishes it after `content`.
void printJson(const StagedPicture& picture, const std::function<void(JsonWriter&)>& content) {
    OutputFile out;
    JsonWriter json(out);
    json.beginObject().field("format_version", kFormatVersion).field("picture", picture.summary().index);
    json.field("poc", picture.summary().poc).field("bit_depth", picture.format().bitDepth);
    content(json);
    json.endLine();
    json.flush();
}

// The list of stages

std::string stagesText(const StagedPicture& picture) {
    const FrameFormat& format = picture.format();
    std::string text =
        fmt::format("Picture {}, POC {}, {}x{} {} {}-bit\n\n{:<18}", picture.summary().index, picture.summary().poc,
                    format.size.w, format.size.h, nameOf(format.chroma), format.bitDepth, "Stage");
    for (int c = 0; c < format.componentCount(); ++c)
        text += fmt::format(" {:>12} {:>12}", fmt::format("{} non-zero", nameOf(Component(c))), "range");
    for (const SampleStage& stage : picture.stages()) {
        text += fmt::format("\n{:<{}}", stage.name + (stage.mappedLuma ? " *" : ""), stage.isSigned() ? 18 : 0);
        for (int c = 0; stage.isSigned() && c < format.componentCount(); ++c) {
            const Departure& departure = stage.departures[c];
            text += fmt::format(" {:>12} {:>12}", departure.nonZero,
                                fmt::format("{}..{}", departure.lowest, departure.highest));
        }
    }
    return text + (picture.stages().front().mappedLuma ? "\n\n* Luma is in the mapped domain.\n" : "\n");
}

void writeStages(JsonWriter& json, const StagedPicture& picture) {
    json.key("stages").beginArray();
    for (const SampleStage& stage : picture.stages()) {
        json.beginObject()
            .field("name", stage.name)
            .field("signed", stage.isSigned())
            .field("mapped_luma", stage.mappedLuma);
        if (stage.isSigned()) {
            json.key("components").beginArray();
            for (int c = 0; c < picture.format().componentCount(); ++c) {
                const Departure& departure = stage.departures[c];
                json.beginObject().field("component", nameOf(Component(c))).field("non_zero", departure.nonZero);
                json.field("min", departure.lowest).field("max", departure.highest).endObject();
            }
            json.endArray();
        }
        json.endObject();
    }
    json.endArray();
}

// One stage as a file

std::vector<std::uint8_t> packStage(const StagedPicture& picture, const SampleStage& stage) {
    const FrameFormat& format = picture.format();
    const Rect window = picture.summary().outputWindow.intersected(format.bounds());
    std::vector<std::uint8_t> bytes;
    if (!stage.isSigned())
        packFrame(picture.frame(stage), window, bytes);
    for (int c = 0; stage.isSigned() && !window.empty() && c < format.componentCount(); ++c) {
        for (const int value : picture.numbers(stage, Component(c), format.scaled(window, Component(c))).values) {
            const auto word = std::uint16_t(std::clamp(value, INT16_MIN, INT16_MAX));
            bytes.push_back(std::uint8_t(word));
            bytes.push_back(std::uint8_t(word >> 8));
        }
    }
    return bytes;
}

// A block's numbers

template <typename T>
std::string rowText(std::span<const T> values, std::size_t width) {
    std::string text;
    for (const T value : values)
        text += fmt::format(" {:>{}}", value, width);
    return text + '\n';
}

std::string gridText(const NumberGrid& grid) {
    std::size_t width = 0;
    for (const int value : grid.values)
        width = std::max(width, std::to_string(value).size());
    std::string text;
    for (int y = 0; y < grid.area.h; ++y)
        text += "   " + rowText(std::span(grid.values).subspan(std::size_t(y) * grid.area.w, grid.area.w), width);
    return text;
}

std::string partText(const StagedPicture& picture, const BlockPart& part, const PartNumbers& numbers) {
    const BlockRecord& block = picture.events().blocks[part.block];
    std::string text = fmt::format("{} {} (in the {}x{} {} block at {}, {})\n", nameOf(part.component),
                                   describe(part, picture.format()), block.area.w, block.area.h, nameOf(block.mode),
                                   block.area.x, block.area.y);
    for (const IntraReferences* lines : numbers.neighbours)
        text += fmt::format("  {}\n    above{}    left {}", describe(*lines), rowText<Sample>(lines->above, 0),
                            rowText<Sample>(lines->left, 0));
    for (const Footprint& footprint : numbers.footprints) {
        const Rect& area = footprint.samples.area;
        text +=
            fmt::format("  footprint in {}: {}\n{}", describe(footprint, picture.codec()),
                        area.empty() ? "no samples" : fmt::format("{}x{} at {}, {}", area.w, area.h, area.x, area.y),
                        gridText(footprint.samples));
    }
    for (const NamedGrid& grid : numbers.grids)
        text += fmt::format("  {}{}\n{}", grid.name, grid.mappedLuma ? " (mapped domain)" : "", gridText(grid.numbers));
    return text + '\n';
}

template <typename T>
void writeRow(JsonWriter& json, std::span<const T> values) {
    json.beginArray();
    for (const T value : values)
        json.value(value);
    json.endArray();
}

void writeGrid(JsonWriter& json, const NumberGrid& grid) {
    json.beginArray();
    for (int y = 0; y < grid.area.h; ++y)
        writeRow(json, std::span(grid.values).subspan(std::size_t(y) * grid.area.w, grid.area.w));
    json.endArray();
}

void writePart(JsonWriter& json, const StagedPicture& picture, const BlockPart& part, const PartNumbers& numbers) {
    const BlockRecord& block = picture.events().blocks[part.block];
    json.beginObject().field("component", nameOf(part.component));
    areaFields(json, picture.format().scaled(part.lumaArea, part.component));
    areaFields(json.key("block").beginObject(), block.area).field("mode", nameOf(block.mode)).endObject();
    if (part.transform && part.transform->coded && part.transform->transform)
        json.field("transform", part.transform->transform->name).field("qp", part.transform->qp);
    json.field("mapped", numbers.grids.front().mappedLuma).key("neighbours").beginArray();
    for (const IntraReferences* lines : numbers.neighbours) {
        areaFields(json.beginObject(), lines->area).field("filtered", lines->filtered);
        json.field("distance", lines->distance).field("with_corner", lines->withCorner);
        writeRow<Sample>(json.key("above"), lines->above);
        writeRow<Sample>(json.key("left"), lines->left);
        json.endObject();
    }
    json.endArray().key("footprints").beginArray();
    for (const Footprint& footprint : numbers.footprints) {
        areaFields(json.beginObject(), footprint.samples.area)
            .field("list", footprint.list)
            .field("poc", footprint.poc);
        json.field("mv", footprint.vector).field("resampled", footprint.resampled);
        writeGrid(json.key("samples"), footprint.samples);
        json.endObject();
    }
    json.endArray().key("grids").beginObject();
    for (const NamedGrid& grid : numbers.grids)
        writeGrid(json.key(grid.name), grid.numbers);
    json.endObject().endObject();
}

void printBlock(const StagedPicture& picture, Point position, const SampleStage* stage, bool asJson) {
    std::vector<BlockPart> parts;
    for (const Component c : {Luma, Cb, Cr})
        std::ranges::copy(partsAt(picture, position, c), std::back_inserter(parts));
    if (asJson) {
        printJson(picture, [&](JsonWriter& json) {
            json.key("parts").beginArray();
            for (const BlockPart& part : parts)
                writePart(json, picture, part, numbersOf(picture, part, position, stage));
            json.endArray();
        });
        return;
    }
    OutputFile out;
    for (const BlockPart& part : parts)
        out.write(partText(picture, part, numbersOf(picture, part, position, stage)));
    if (parts.empty())
        out.write("No block was decoded there.\n");
}

// A CTU's replay

void printReplay(const StagedPicture& picture, Point position, bool asJson) {
    std::vector<ReplayStep> steps;
    for (RecordIndex ctu = 0; ctu < picture.events().ctus.size(); ++ctu)
        if (picture.events().ctus[ctu].area.contains(position))
            steps = Replay(picture, ctu).steps();
    if (asJson) {
        printJson(picture, [&](JsonWriter& json) {
            json.key("steps").beginArray();
            for (const ReplayStep& step : steps)
                areaFields(json.beginObject().field("kind", nameOf(step.kind)), step.area)
                    .field("text", step.sentence)
                    .endObject();
            json.endArray();
        });
        return;
    }
    std::string text = steps.empty() ? "No CTU was decoded there.\n" : "";
    for (std::size_t i = 0; i < steps.size(); ++i)
        text += fmt::format("{:>4}  {}\n", i, steps[i].sentence);
    OutputFile().write(text);
}

void checkStagesCall(const Stream& stream, const StagesOptions& options) {
    const std::size_t pictures = stream.index().pictures.size();
    if (options.picture >= pictures)
        throw CommandError(
            fmt::format("There is no picture {}; {}.", options.picture,
                        pictures == 0 ? "the stream has none" : fmt::format("the last is {}", pictures - 1)));
    if (options.output && (!options.stage || options.at || options.json))
        throw CommandError("-o writes one stage: it needs --stage, and takes neither --at nor --json.");
    if (options.stage && !options.output && !options.at)
        throw CommandError("--stage needs -o to write the stage, or --at to print it for a block.");
    if (options.replay && !options.at)
        throw CommandError("--replay needs --at, a position in the CTU.");
    if (options.output && *options.output != OutputFile::kStandardOutput)
        refuseToOverwrite(stream, *options.output);
}

void runStages(const std::shared_ptr<const Stream>& stream, const StagesOptions& options, Reporter& reporter) {
    checkStagesCall(*stream, options);
    const FrameFormat& format = stream->index().pictures[options.picture].summary.format;
    const Point position = options.at ? positionFrom(*options.at, format) : Point{};
    PictureStore store(stream);
    const StagedPicture picture(stream, store, options.picture, reporter.progress("Decoding"));
    reporter.report(*stream, picture.events().diagnostics);
    const SampleStage* stage = options.stage ? picture.find(*options.stage) : nullptr;
    if (options.stage && !stage)
        throw CommandError(picture.noSuchStage(*options.stage));

    if (options.output && stage) {
        const std::vector<std::uint8_t> bytes = packStage(picture, *stage);
        OutputFile file(*options.output);
        file.write(std::as_bytes(std::span(bytes)));
        file.close();
    } else if (options.replay) {
        printReplay(picture, position, options.json);
    } else if (options.at) {
        printBlock(picture, position, stage, options.json);
    } else if (options.json) {
        printJson(picture, [&](JsonWriter& json) { writeStages(json, picture); });
    } else {
        OutputFile().write(stagesText(picture));
    }
}

} // namespace

Command stagesCommand() {
    const auto options = std::make_shared<StagesOptions>();
    return {"stages",
            "Show a picture's prediction, residual and loop filters, or a block's numbers",
            {{"--picture", &options->picture, "The picture, counted from 0 in decode order; 0 by default", "N"},
             {"--at", &options->at, "Print the numbers of the block at this luma position", "X,Y"},
             {"--stage", &options->stage, "A stage from the list, for -o or in addition with --at", "NAME"},
             {"-o,--output", &options->output, "Write that stage as raw YUV; a signed one has 16 bits a sample", "OUT"},
             {.names = "--replay",
              .target = &options->replay,
              .help = "With --at, print the steps of the CTU's decoding",
              .excludes = "--stage"},
             jsonFlag(options->json)},
            [options](const auto& stream, Reporter& reporter) { runStages(stream, *options, reporter); }};
}

} // namespace codeclens::cli
