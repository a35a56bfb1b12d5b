#include "analyzer/input/matroska_elements.h"

#include "analyzer/input/byte_cursor.h"
#include "analyzer/input/demuxer.h"

#include <fmt/core.h>

#include <bit>

namespace codeclens {

namespace {

enum class Id : std::uint32_t {
    Segment = 0x18538067,
    Tracks = 0x1654AE6B,
    TrackEntry = 0xAE,
    TrackNumber = 0xD7,
    TrackType = 0x83,
    CodecId = 0x86,
    CodecPrivate = 0x63A2,
    ContentEncodings = 0x6D80,
    ContentEncoding = 0x6240,
    ContentEncodingScope = 0x5032,
    ContentEncodingType = 0x5033,
    ContentCompression = 0x5034,
    ContentCompAlgo = 0x4254,
    ContentCompSettings = 0x4255,
};

struct VariableInteger {
    std::uint64_t stored = 0;
    std::uint64_t marker = 0; ///< The first 1, whose place tells the length.

    [[nodiscard]] std::uint64_t value() const { return stored ^ marker; }
    [[nodiscard]] bool unknown() const { return value() == marker - 1; }
};

VariableInteger readVariable(ByteCursor& in) {
    const std::uint64_t first = in.number(1);
    const int more = std::min(std::countl_zero(std::uint8_t(first)), 7);
    return {first << 8 * more | in.number(more), std::uint64_t{1} << 7 * (more + 1)};
}

struct EbmlElement {
    Id id{};
    FileRange content; ///< As far as what holds it goes.
    std::optional<std::uint64_t> claimedEnd;
};

class ElementReader {
public:
    ElementReader(const InputFile& file, const Task& task) : file_(file), task_(task) {}

    /// Takes the first element off a range.
    std::optional<EbmlElement> next(FileRange& range) const {
        if (task_.stop.stop_requested())
            throw Cancelled();
        const std::vector<std::uint8_t> header = load(range, 12);
        ByteCursor in(header);
        EbmlElement element{.id = Id(readVariable(in).stored)};
        const VariableInteger size = readVariable(in);
        if (in.overran() || header[0] == 0)
            return std::nullopt;
        const std::uint64_t left = range.size - in.position();
        element.content = {range.offset + in.position(), size.unknown() ? left : std::min(size.value(), left)};
        if (!size.unknown())
            element.claimedEnd = element.content.offset + size.value();
        range = {element.content.offset + element.content.size, left - element.content.size};
        return element;
    }

    /// Takes elements off a range up to the first of a kind.
    std::optional<EbmlElement> next(FileRange& range, Id id) const {
        std::optional<EbmlElement> element = next(range);
        while (element && element->id != id)
            element = next(range);
        return element;
    }

    [[nodiscard]] FileRange find(FileRange range, Id id) const {
        return next(range, id).value_or(EbmlElement{}).content;
    }

    [[nodiscard]] std::uint64_t number(FileRange parent, Id id, std::uint64_t absent = 0) const {
        const FileRange content = find(parent, id);
        return content.size == 0 ? absent : ByteCursor(load(content, 8)).number(8);
    }

    [[nodiscard]] std::string text(FileRange parent, Id id) const {
        constexpr std::size_t kLongest = 64;
        const std::string padded = ByteCursor(load(find(parent, id), kLongest)).text(kLongest);
        return padded.substr(0, padded.find('\0'));
    }

private:
    [[nodiscard]] std::vector<std::uint8_t> load(FileRange range, std::uint64_t most) const {
        return file_.read(range.offset, std::min(range.size, most));
    }

    const InputFile& file_;
    const Task& task_;
};

void readEncodings(const ElementReader& in, FileRange encodings, MatroskaVideo& video) {
    constexpr std::array kAlgorithms{"zlib", "bzip2", "LZO"};
    constexpr std::uint64_t kHeaderStripping = 3;
    constexpr std::uint64_t kFramesOnly = 1;
    for (int count = 0; const std::optional<EbmlElement> encoding = in.next(encodings, Id::ContentEncoding); ++count) {
        if (in.number(encoding->content, Id::ContentEncodingType) != 0) {
            video.obstacle = "is encrypted";
            return;
        }
        const FileRange compression = in.find(encoding->content, Id::ContentCompression);
        const std::uint64_t algorithm = in.number(compression, Id::ContentCompAlgo);
        if (algorithm != kHeaderStripping)
            video.obstacle = fmt::format("is compressed with {}, which is not supported; remux it without compression",
                                         algorithm < kAlgorithms.size() ? kAlgorithms[algorithm] : "an unknown method");
        else if (count > 0 || in.number(encoding->content, Id::ContentEncodingScope, kFramesOnly) != kFramesOnly)
            video.obstacle = "uses header stripping twice or beyond its frames, which is not supported";
        video.strippedBytes = in.find(compression, Id::ContentCompSettings).size;
    }
}

} // namespace

MatroskaLayout readMatroskaLayout(const InputFile& file, const Task& task) {
    constexpr std::uint64_t kVideo = 1;
    const ElementReader in(file, task);
    FileRange whole{0, file.size()};
    const EbmlElement segment = in.next(whole, Id::Segment).value_or(EbmlElement{});
    MatroskaLayout layout{.end = segment.claimedEnd};
    FileRange tracks = in.find(segment.content, Id::Tracks);
    for (std::size_t count = 1; const std::optional<EbmlElement> entry = in.next(tracks, Id::TrackEntry); ++count) {
        checkTrackCount(file, count);
        MatroskaVideo video{.number = unsigned(in.number(entry->content, Id::TrackNumber)),
                            .codecId = in.text(entry->content, Id::CodecId),
                            .codecPrivate = in.find(entry->content, Id::CodecPrivate)};
        if (in.number(entry->content, Id::TrackType) != kVideo || !video.codecId.starts_with('V'))
            continue;
        readEncodings(in, in.find(entry->content, Id::ContentEncodings), video);
        layout.videos.push_back(std::move(video));
    }
    return layout;
}

std::uint64_t firstFrameOf(const InputFile& file, std::uint64_t block) {
    enum Lacing : std::uint8_t { NoLacing, XiphLacing, FixedLacing, EbmlLacing };
    // The sizes of laced frames make a header long, but video is hardly ever laced.
    for (std::uint64_t length = 16;; length *= 16) {
        const std::vector<std::uint8_t> header = file.read(block, length);
        ByteCursor in(header);
        readVariable(in); // The track.
        const auto lacing = Lacing(in.number(3) >> 1 & 3);
        std::uint64_t sizes = lacing == NoLacing ? 0 : in.number(1);
        for (; lacing == EbmlLacing && sizes > 0; --sizes)
            readVariable(in);
        while (lacing == XiphLacing && sizes > 0)
            sizes -= in.number(1) < UINT8_MAX ? 1 : 0;
        if (!in.overran() || header.size() < length)
            return block + in.position();
    }
}

} // namespace codeclens
