#include "analyzer/cli/commands.h"
#include "analyzer/cli/json_writer.h"
#include "analyzer/cli/picture_range.h"
#include "analyzer/coded_buffer.h"
#include "analyzer/decoded_buffer.h"

#include <fmt/core.h>

namespace codeclens::cli {

namespace {

struct BuffersOptions {
    bool json = false;
    bool csv = false;
    std::optional<std::string> pictures;
};

struct BuffersReport {
    const StreamIndex& index;
    const CodedBuffer& coded;
    std::span<const PictureBuffers> pictures;

    [[nodiscard]] std::int32_t pocOf(const PictureBuffers& buffers) const {
        return index.pictures[buffers.picture].summary.poc;
    }
};

void appendWord(std::string& text, const std::string& word) {
    text += text.empty() ? word : ' ' + word;
}

std::string markedPoc(std::int32_t poc, bool longTerm, PictureIndex picture) {
    return fmt::format("{}{}{}", poc, longTerm ? "L" : "", picture == kAbsentPicture ? "?" : "");
}

std::string heldText(const PictureBuffers& buffers) {
    std::string text;
    for (const HeldPicture& held : buffers.held) {
        const std::string word =
            markedPoc(held.poc, held.marking == ReferenceMarking::LongTerm, held.picture) + (held.waiting ? "*" : "");
        appendWord(text, held.marking == ReferenceMarking::Unused ? '(' + word + ')' : word);
    }
    return text;
}

std::string listText(const PictureBuffers& buffers, int list) {
    std::string text;
    for (const int slice : slicesWithOwnLists(buffers)) {
        if (slice != buffers.lists.front().slice)
            appendWord(text, "/");
        for (const ListEntry& entry : referenceList(buffers, slice, list))
            appendWord(text, markedPoc(entry.poc, entry.longTerm, entry.picture));
    }
    return text;
}

std::string codedBufferHeadline(const CodedBuffer& coded) {
    if (coded.passages().empty())
        return "The stream does not describe its coded buffer.\n";
    const DeliverySchedule& first = coded.passages().front().nominal.schedule;
    return fmt::format("Coded buffer: {} bits, filled at {} {} bit/s. Underflows: {}. Overflows: {}.\n", first.size,
                       first.constantRate ? "a constant" : "up to", first.bitRate,
                       coded.count(CodedBufferFault::Underflow), coded.count(CodedBufferFault::Overflow));
}

void writeBuffersText(const BuffersReport& report, OutputFile& out) {
    std::size_t width = std::string_view("List 0").size();
    for (const PictureBuffers& buffers : report.pictures)
        width = std::max({width, listText(buffers, 0).size(), listText(buffers, 1).size()});
    const bool timed = !report.coded.passages().empty();
    const auto row = [&](const auto& picture, const auto& poc, std::string_view timing, std::string_view list0,
                         std::string_view list1, std::string_view room, std::string_view held) {
        std::string line = fmt::format("{:>7} {:>6} {:<{}} {:<{}}  {:<{}} {:>6}  {}", picture, poc, timing,
                                       timed ? 44 : 0, list0, width, list1, width, room, held);
        out.write(line.erase(line.find_last_not_of(' ') + 1) + '\n');
    };
    out.write(codedBufferHeadline(report.coded));
    out.write("Pictures go by POC: L long-term, ? missing, * waits for output, ( ) no longer a reference.\n\n");
    row("Picture", "POC", timed ? fmt::format("{:>10} {:>10} {:>11}", "Bits", "Removal s", "Fullness") : "", "List 0",
        "List 1", "Room", "Held");
    for (const PictureBuffers& buffers : report.pictures) {
        const CodedBufferPassage* passage = report.coded.passageOf(buffers.picture);
        const std::string timing =
            passage == nullptr
                ? ""
                : fmt::format("{:>10} {:>10.4f} {:>11.0f} {}", passage->bits, passage->removal, passage->fullness,
                              passage->fault == CodedBufferFault::None ? "" : nameOf(passage->fault));
        row(buffers.picture, report.pocOf(buffers), timing, listText(buffers, 0), listText(buffers, 1),
            fmt::format("{}/{}", buffers.held.size() + 1, buffers.capacity), heldText(buffers));
    }
}

void writeBuffersCsv(const BuffersReport& report, OutputFile& out) {
    out.write("picture,poc,list0,list1,held,used,capacity,bits,arrival_start,arrival_end,removal,fullness,size,bit_"
              "rate,fault\n");
    for (const PictureBuffers& buffers : report.pictures) {
        out.write(fmt::format("{},{},{},{},{},{},{},", buffers.picture, report.pocOf(buffers), listText(buffers, 0),
                              listText(buffers, 1), heldText(buffers), buffers.held.size() + 1, buffers.capacity));
        const CodedBufferPassage* passage = report.coded.passageOf(buffers.picture);
        out.write(passage == nullptr ? ",,,,,,,\n"
                                     : fmt::format("{},{:.6f},{:.6f},{:.6f},{:.0f},{},{},{}\n", passage->bits,
                                                   passage->arrivalStart, passage->arrivalEnd, passage->removal,
                                                   passage->fullness, passage->nominal.schedule.size,
                                                   passage->nominal.schedule.bitRate, nameOf(passage->fault)));
    }
}

JsonWriter& beginPicture(JsonWriter& json, PictureIndex picture, std::int32_t poc) {
    return json.beginObject()
        .field("picture", picture == kAbsentPicture ? std::nullopt : std::optional(picture))
        .field("poc", poc);
}

void writeLists(const PictureBuffers& buffers, JsonWriter& json) {
    json.key("slices").beginArray();
    for (const int slice : slicesWithOwnLists(buffers)) {
        json.beginObject().field("slice", slice);
        for (int list = 0; list < 2; ++list) {
            json.key(list == 0 ? "list0" : "list1").beginArray();
            for (const ListEntry& entry : referenceList(buffers, slice, list))
                beginPicture(json, entry.picture, entry.poc).field("long_term", entry.longTerm).endObject();
            json.endArray();
        }
        json.endObject();
    }
    json.endArray();
}

void writePassage(const CodedBufferPassage& passage, JsonWriter& json) {
    const DeliverySchedule& delivery = passage.nominal.schedule;
    json.beginObject()
        .field("bits", passage.bits)
        .field("arrival_start", passage.arrivalStart)
        .field("arrival_end", passage.arrivalEnd);
    json.field("removal", passage.removal).field("fullness", passage.fullness).field("fault", nameOf(passage.fault));
    json.field("size", delivery.size).field("bit_rate", delivery.bitRate).field("constant_rate", delivery.constantRate);
    json.field("restarts", passage.nominal.restarts).endObject();
}

void writeBuffersJson(const BuffersReport& report, OutputFile& out) {
    JsonWriter json(out);
    json.beginObject().field("format_version", kFormatVersion);
    json.field("underflows", report.coded.count(CodedBufferFault::Underflow))
        .field("overflows", report.coded.count(CodedBufferFault::Overflow));
    json.key("pictures").beginArray();
    for (const PictureBuffers& buffers : report.pictures) {
        beginPicture(json, buffers.picture, report.pocOf(buffers))
            .field("capacity", buffers.capacity)
            .key("held")
            .beginArray();
        for (const HeldPicture& held : buffers.held)
            beginPicture(json, held.picture, held.poc)
                .field("marking", nameOf(held.marking))
                .field("waiting", held.waiting)
                .endObject();
        json.endArray();
        writeLists(buffers, json);
        json.key("coded_buffer");
        if (const CodedBufferPassage* passage = report.coded.passageOf(buffers.picture))
            writePassage(*passage, json);
        else
            json.value(std::nullopt);
        json.endObject();
    }
    json.endArray().endLine();
    json.flush();
}

void runBuffers(const Stream& stream, const BuffersOptions& options, Reporter& reporter) {
    const StreamIndex& index = stream.index();
    const CodedBuffer coded(index);
    BuffersReport report{index, coded, index.buffers->pictures};
    if (options.pictures) {
        const RecordRange range = selectPictures(*options.pictures, report.pictures.size());
        report.pictures = report.pictures.subspan(range.begin, range.end - range.begin);
    }
    reporter.report(stream, bufferDiagnostics(index, coded));
    OutputFile out;
    if (options.json)
        writeBuffersJson(report, out);
    else if (options.csv)
        writeBuffersCsv(report, out);
    else
        writeBuffersText(report, out);
}

} // namespace

Command buffersCommand() {
    const auto options = std::make_shared<BuffersOptions>();
    return {"buffers",
            "List each picture's references, the decoded picture buffer and the coded buffer's fullness",
            {picturesOption(options->pictures), jsonFlag(options->json), csvFlag(options->csv)},
            [options](const auto& stream, Reporter& reporter) { runBuffers(*stream, *options, reporter); }};
}

} // namespace codeclens::cli
