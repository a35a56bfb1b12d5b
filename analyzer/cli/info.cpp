#include "analyzer/bit_rate.h"
#include "analyzer/cli/commands.h"
#include "analyzer/cli/info_container.h"
#include "analyzer/cli/json_writer.h"
#include "analyzer/naming.h"

#include <fmt/core.h>

#include <charconv>

namespace codeclens::cli {

namespace {

struct InfoOptions {
    bool json = false;
    std::string window = "1";
};

double secondsOf(const std::string& window) {
    constexpr double kShortest = 0.001;
    double seconds = 0;
    const char* end = window.data() + window.size();
    if (std::from_chars(window.data(), end, seconds).ptr != end || !std::isfinite(seconds) || seconds < kShortest)
        throw CommandError(fmt::format("--window takes seconds, at least {}, not \"{}\".", kShortest, window));
    return seconds;
}

/// How often each name occurs, in the order of first occurrence.
class Census {
public:
    void add(std::string_view name, std::size_t count = 1) {
        const auto found =
            std::find_if(rows_.begin(), rows_.end(), [name](const Row& row) { return row.name == name; });
        if (found == rows_.end())
            rows_.push_back({std::string(name), count});
        else
            found->count += count;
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

bool haveOneFormat(const PictureSummary& a, const PictureSummary& b) {
    return a.sequence == b.sequence && a.format == b.format && a.outputWindow == b.outputWindow;
}

std::string formatRows(std::span<const PictureEntry> pictures) {
    Census profiles;
    Census sizes;
    Census samples;
    Census colours;
    // A run at a time, since making these texts takes longer than indexing a small picture.
    while (!pictures.empty()) {
        const PictureSummary& picture = pictures.front().summary;
        std::size_t run = 1;
        while (run < pictures.size() && haveOneFormat(picture, pictures[run].summary))
            ++run;
        profiles.add(profileOf(*picture.sequence), run);
        sizes.add(sizeOf(picture), run);
        samples.add(fmt::format("{}, {} bits", nameOf(picture.format.chroma), picture.format.bitDepth), run);
        colours.add(colourOf(picture.sequence->colour), run);
        pictures = pictures.subspan(run);
    }
    return infoRow("Profile", profiles.namesFirst()) + infoRow("Size", sizes.namesFirst()) +
           infoRow("Samples", samples.namesFirst()) + infoRow("Colour", colours.namesFirst());
}

std::string timingRows(const StreamIndex& index, double window) {
    const BitRate rate(index);
    const std::optional<double> signalled = frameRateOf(*index.pictures[0].summary.sequence);
    std::string frameRate = signalled ? fmt::format("{:.5g} Hz", *signalled) : "not signalled";
    if (rate.timeSource() == TimeSource::Timestamps)
        frameRate += fmt::format("; {:.5g} Hz by the timestamps", rate.pictureRate());
    const BitRate::Peak peak = rate.peak(window);
    return infoRow("Frame rate", frameRate) +
           infoRow("Duration", fmt::format("{:.2f} s, {}", rate.duration(), describe(rate.timeSource()))) +
           infoRow("Bit rate",
                   fmt::format("{} on average; at most {}, in the {:.3g} s up to picture {}", rateText(rate.average()),
                               rateText(peak.rate), std::min(window, rate.duration()), peak.picture));
}

std::string pictureRows(const StreamIndex& index, double window) {
    Census types;
    for (const PictureEntry& entry : index.pictures)
        types.add(nameOf(entry.summary.type));
    return formatRows(index.pictures) + timingRows(index, window) +
           infoRow("Pictures", fmt::format("{} ({}), {} output", index.pictures.size(), types.countsFirst(),
                                           index.outputOrder.size()));
}

std::string infoText(const Stream& stream, double window) {
    const StreamIndex& index = stream.index();
    Census unitTypes;
    for (const UnitEntry& unit : index.units)
        unitTypes.add(unit.summary.type != nullptr ? unit.summary.type->name : "unknown");
    return infoRow("File", fmt::format("{} ({} bytes)", stream.path().string(), stream.fileSize())) +
           (index.container ? containerRows(*index.container) : "") +
           infoRow("Codec", stream.codec().description().name) +
           (index.pictures.empty() ? infoRow("Pictures", "0") : pictureRows(index, window)) +
           infoRow("Units", fmt::format("{} ({})", index.units.size(), unitTypes.countsFirst()));
}

void writeFormatFields(JsonWriter& json, const PictureSummary& picture) {
    json.field("width", picture.outputWindow.w).field("height", picture.outputWindow.h);
    json.field("chroma_format", nameOf(picture.format.chroma)).field("bit_depth", picture.format.bitDepth);
    const SequenceSummary& sequence = *picture.sequence;
    json.field("profile", sequence.profile).field("tier", sequence.tier).field("level", sequence.level);
    json.field("frame_rate", frameRateOf(sequence));
}

void writeBitRate(JsonWriter& json, const BitRate& rate, double window) {
    constexpr double kMostWindows = 10e6;
    if (rate.duration() / window > kMostWindows)
        window = rate.duration() / kMostWindows;
    const BitRate::Peak peak = rate.peak(window);
    json.beginObject().field("time_source", idOf(rate.timeSource())).field("duration", rate.duration());
    json.field("average", rate.average()).field("window", window);
    json.field("peak", peak.rate).field("peak_picture", peak.picture).key("series").beginArray();
    for (const double value : rate.series(window))
        json.value(value);
    json.endArray().endObject();
}

void writeInfoJson(const Stream& stream, double window, OutputFile& out) {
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
    json.field("units", index.units.size()).key("container");
    if (index.container)
        writeContainer(json, *index.container);
    else
        json.value(std::nullopt);
    json.key("bit_rate");
    if (index.pictures.empty())
        json.value(std::nullopt);
    else
        writeBitRate(json, BitRate(index), window);
    json.endLine();
    json.flush();
}

void runInfo(const Stream& stream, const InfoOptions& options) {
    const double window = secondsOf(options.window);
    OutputFile out;
    if (options.json)
        writeInfoJson(stream, window, out);
    else
        out.write(infoText(stream, window));
}

} // namespace

Command infoCommand() {
    const auto options = std::make_shared<InfoOptions>();
    return {"info",
            "Summarise a stream from its headers",
            {jsonFlag(options->json),
             {"--window", &options->window, "Measure the bit rate over this time; the default is 1", "SECONDS"}},
            [options](const auto& stream, Reporter&) { runInfo(*stream, *options); }};
}

} // namespace codeclens::cli
