#include "analyzer/cli/commands.h"
#include "analyzer/cli/json_writer.h"
#include "analyzer/naming.h"

#include <fmt/core.h>

namespace codeclens::cli {

namespace {

struct InfoOptions {
    bool json = false;
};

/// How often each name occurs, in the order of first occurrence.
class Census {
public:
    void add(std::string_view name) {
        const auto found =
            std::find_if(rows_.begin(), rows_.end(), [name](const Row& row) { return row.name == name; });
        if (found == rows_.end())
            rows_.push_back({std::string(name), 1});
        else
            ++found->count;
    }

    /// "2 SPS, 4 PPS"
    [[nodiscard]] std::string countsFirst() const {
        std::string text;
        for (const Row& row : rows_)
            text += fmt::format("{}{} {}", text.empty() ? "" : ", ", row.count, row.name);
        return text;
    }

    /// For what usually holds for all pictures: "640x360", or else "640x360 (17), 432x240 (16)".
    [[nodiscard]] std::string namesFirst() const {
        if (rows_.size() == 1)
            return rows_[0].name;
        std::string text;
        for (const Row& row : rows_)
            text += fmt::format("{}{} ({})", text.empty() ? "" : ", ", row.name, row.count);
        return text;
    }

private:
    struct Row {
        std::string name;
        std::size_t count = 0;
    };

    std::vector<Row> rows_;
};

std::optional<double> frameRateOf(const SequenceSummary& sequence) {
    if (!sequence.frameRate || sequence.frameRate->numerator == 0 || sequence.frameRate->denominator == 0)
        return std::nullopt;
    return double(sequence.frameRate->numerator) / sequence.frameRate->denominator;
}

std::string sizeOf(const PictureSummary& picture) {
    std::string text = fmt::format("{}x{}", picture.outputWindow.w, picture.outputWindow.h);
    if (picture.outputWindow != picture.format.bounds())
        text += fmt::format(" cropped from {}x{}", picture.format.size.w, picture.format.size.h);
    return text;
}

std::string profileOf(const SequenceSummary& sequence) {
    std::string text = sequence.profile.empty() ? "not signalled" : sequence.profile;
    if (!sequence.tier.empty())
        text += fmt::format(", {} tier", sequence.tier);
    if (!sequence.level.empty())
        text += fmt::format(", level {}", sequence.level);
    return text;
}

std::string colourOf(const ColourDescription& colour) {
    const auto codePoint = [](int code) { return code == 2 ? "unspecified" : std::to_string(code); };
    return fmt::format("primaries {}, transfer {}, matrix {}, {} range", codePoint(colour.primaries),
                       codePoint(colour.transfer), codePoint(colour.matrix), colour.fullRange ? "full" : "limited");
}

std::string row(std::string_view label, std::string_view text) {
    return fmt::format("{:<12}{}\n", label, text);
}

std::string pictureRows(const Stream& stream) {
    const StreamIndex& index = stream.index();
    Census profiles;
    Census sizes;
    Census samples;
    Census colours;
    Census types;
    for (const PictureEntry& entry : index.pictures) {
        const PictureSummary& picture = entry.summary;
        profiles.add(profileOf(*picture.sequence));
        sizes.add(sizeOf(picture));
        samples.add(fmt::format("{}, {} bits", nameOf(picture.format.chroma), picture.format.bitDepth));
        colours.add(colourOf(picture.sequence->colour));
        types.add(nameOf(picture.type));
    }

    std::string text = row("Profile", profiles.namesFirst()) + row("Size", sizes.namesFirst()) +
                       row("Samples", samples.namesFirst()) + row("Colour", colours.namesFirst());
    const std::optional<double> frameRate = frameRateOf(*index.pictures[0].summary.sequence);
    text += row("Frame rate", frameRate ? fmt::format("{:.5g} Hz", *frameRate) : "not signalled");
    if (frameRate && !index.outputOrder.empty()) {
        const double seconds = double(index.outputOrder.size()) / *frameRate;
        text += row("Duration",
                    fmt::format("{:.2f} s at {:.1f} kbit/s", seconds, double(stream.fileSize()) * 8 / 1000 / seconds));
    }
    return text + row("Pictures", fmt::format("{} ({}), {} output", index.pictures.size(), types.countsFirst(),
                                              index.outputOrder.size()));
}

std::string infoText(const Stream& stream) {
    const StreamIndex& index = stream.index();
    Census unitTypes;
    for (const UnitEntry& unit : index.units)
        unitTypes.add(unit.summary.type != nullptr ? unit.summary.type->name : "unknown");
    return row("File", fmt::format("{} ({} bytes)", stream.path().string(), stream.fileSize())) +
           row("Codec", stream.codec().description().name) +
           (index.pictures.empty() ? row("Pictures", "0") : pictureRows(stream)) +
           row("Units", fmt::format("{} ({})", index.units.size(), unitTypes.countsFirst()));
}

void writeFormatFields(JsonWriter& json, const PictureSummary& picture) {
    json.field("width", picture.outputWindow.w).field("height", picture.outputWindow.h);
    json.field("chroma_format", nameOf(picture.format.chroma)).field("bit_depth", picture.format.bitDepth);
    const SequenceSummary& sequence = *picture.sequence;
    json.field("profile", sequence.profile).field("tier", sequence.tier).field("level", sequence.level);
    json.field("frame_rate", frameRateOf(sequence));
}

void writeInfoJson(const Stream& stream, OutputFile& out) {
    const StreamIndex& index = stream.index();
    JsonWriter json(out);
    json.beginObject().field("format_version", kFormatVersion);
    json.field("file", stream.path().string()).field("bytes", stream.fileSize());
    json.field("codec", stream.codec().description().id);
    if (index.pictures.empty()) {
        for (const std::string_view name :
             {"width", "height", "chroma_format", "bit_depth", "profile", "tier", "level", "frame_rate"})
            json.field(name, std::nullopt);
    } else {
        writeFormatFields(json, index.pictures[0].summary);
    }
    json.field("pictures", index.pictures.size()).field("output_pictures", index.outputOrder.size());
    json.field("units", index.units.size()).endLine();
    json.flush();
}

void runInfo(const Stream& stream, const InfoOptions& options) {
    OutputFile out;
    if (options.json)
        writeInfoJson(stream, out);
    else
        out.write(infoText(stream));
}

} // namespace

Command infoCommand() {
    const auto options = std::make_shared<InfoOptions>();
    return {"info",
            "Summarise a stream from its headers",
            {jsonFlag(options->json)},
            [options](const auto& stream, Reporter&) { runInfo(*stream, *options); }};
}

} // namespace codeclens::cli
