#include "analyzer/cli/comparison_output.h"

#include "analyzer/naming.h"

#include <fmt/core.h>

namespace codeclens::cli {

Argument yuvFormatOption(comparison::YuvOptions& options) {
    return {"--format", &options.format,
            "Of a raw file, any of size, chroma format and depth: 1920x1080,420,8 or yuv420p10le; the rest is guessed",
            "FORMAT"};
}

Argument yuvStartOption(comparison::YuvOptions& options) {
    return {"--start", &options.start, "The frame of the file, from 0, that belongs to the first output picture", "N"};
}

std::string yuvFileText(const comparison::FittedYuv& file) {
    return fmt::format("{}: {}, {}, {} frames", file.path().string(), file.isY4m() ? "Y4M" : "raw",
                       comparison::yuvFormatText(file.layout().format), file.layout().frameCount);
}

void writeYuvFile(JsonWriter& json, std::string_view key, const comparison::FittedYuv& file) {
    const comparison::YuvLayout& layout = file.layout();
    json.key(key).beginObject().field("file", file.path().string()).field("y4m", file.isY4m());
    json.field("width", layout.format.size.w).field("height", layout.format.size.h);
    json.field("chroma_format", nameOf(layout.format.chroma)).field("bit_depth", layout.format.bitDepth);
    json.field("cropped", layout.cropped).field("frames", layout.frameCount).endObject();
}

void reportNotes(Reporter& reporter, std::span<const std::string> notes) {
    for (const std::string& note : notes)
        reporter.note("note: " + note);
}

void writeNotes(JsonWriter& json, std::span<const std::string> notes) {
    json.key("notes").beginArray();
    for (const std::string& note : notes)
        json.value(note);
    json.endArray();
}

std::string blockAreaText(const Rect& area) {
    return fmt::format("{}x{} at {},{}", area.w, area.h, area.x, area.y);
}

void writeAreaFields(JsonWriter& json, const Rect& area) {
    json.field("x", area.x).field("y", area.y).field("w", area.w).field("h", area.h);
}

std::string mismatchText(const Stream& stream, const comparison::Mismatch& mismatch, const SideNames& names) {
    const PictureEntry& entry = stream.index().pictures[mismatch.picture];
    const comparison::SampleDifference& sample = mismatch.sample;
    const BlockRecord& block = mismatch.record;
    return fmt::format(
        "  picture {} (POC {}), {}\n  {} sample at {},{}: {} {}, {} {}\n  in this picture, {} samples in {} blocks "
        "differ\n",
        mismatch.picture, entry.summary.poc,
        mismatch.block == kNoRecord
            ? "in an area that was concealed"
            : fmt::format("{} {}block {}", nameOf(block.mode), block.channels == Channels::ChromaOnly ? "chroma " : "",
                          blockAreaText(block.area)),
        nameOf(sample.component), sample.position.x, sample.position.y, names.ours, sample.ours, names.theirs,
        sample.theirs, mismatch.sampleCount, mismatch.blockCount);
}

void beginMismatch(JsonWriter& json, const Stream& stream, const comparison::Mismatch& mismatch,
                   const SideNames& keys) {
    const comparison::SampleDifference& sample = mismatch.sample;
    json.beginObject().field("picture", mismatch.picture);
    json.field("poc", stream.index().pictures[mismatch.picture].summary.poc).key("block");
    if (mismatch.block == kNoRecord) {
        json.value(std::nullopt);
    } else {
        writeAreaFields(json.beginObject(), mismatch.record.area);
        json.field("chroma", mismatch.record.channels == Channels::ChromaOnly);
        json.field("mode", nameOf(mismatch.record.mode)).endObject();
    }
    json.field("component", nameOf(sample.component)).field("x", sample.position.x).field("y", sample.position.y);
    json.field(keys.ours, sample.ours).field(keys.theirs, sample.theirs);
    json.field("samples", mismatch.sampleCount).field("blocks", mismatch.blockCount);
}

} // namespace codeclens::cli
