#include "analyzer/input/mp4_boxes.h"

#include "analyzer/input/byte_cursor.h"
#include "analyzer/input/demuxer.h"

#include <fmt/core.h>

#include <numbers>
#include <utility>

namespace codeclens {

namespace {

using namespace std::string_view_literals;

constexpr std::uint64_t kLargestTable = std::uint64_t{64} << 20;
constexpr std::size_t kMostDescriptions = 1024; // As in libavformat.
/// libavformat makes an entry for each sample before it looks whether the file has it.
constexpr std::uint64_t kMostSamples = std::uint64_t{1} << 24;
constexpr std::uint64_t kVersionAndFlags = 4;
constexpr std::uint64_t kVisualSampleEntryFields = 78;

struct Box {
    std::string type;
    std::uint64_t offset = 0;
    FileRange content;
    bool cut = false; ///< It claims to go on past the end of what holds it.
};

FileRange after(FileRange range, std::uint64_t bytes) {
    bytes = std::min(bytes, range.size);
    return {range.offset + bytes, range.size - bytes};
}

RecordKind recordKindOf(std::string_view boxType) {
    constexpr std::array kKinds{std::pair{"hvcC"sv, RecordKind::HvcC}, std::pair{"lhvC"sv, RecordKind::LhvC},
                                std::pair{"vvcC"sv, RecordKind::VvcC}, std::pair{"av3c"sv, RecordKind::Av3c}};
    for (const auto& [type, kind] : kKinds)
        if (type == boxType)
            return kind;
    return RecordKind::None;
}

void useDescription(Mp4Track& track, std::uint64_t sample, std::uint64_t description) {
    if (track.switches.empty() || track.switches.back().description != description)
        track.switches.push_back({sample, description});
}

class LayoutReader {
public:
    LayoutReader(const InputFile& file, const Task& task) : file_(file), task_(task) {}

    Mp4Layout read() {
        bool hasIndex = false;
        bool hasFragments = false;
        bool hasItems = false;
        forEach({0, file_.size()}, [&](const Box& box) {
            hasFragments = hasFragments || box.type == "moof";
            hasItems = hasItems || box.type == "meta";
            if (box.type == "ftyp")
                refuseImage(box);
            else if (box.type == "moov" && !std::exchange(hasIndex, true))
                readMovie(box);
            else if (box.type == "moov")
                layout_.secondIndex = layout_.secondIndex.value_or(box.offset);
            else if ((box.type == "moof" || box.type == "sidx") && !layout_.badFragment)
                readFragmentHeader(box);
        });
        if (!hasIndex && hasFragments)
            file_.refuse("is a fragment of an MP4 file without its index (the moov box); put the initialisation "
                         "segment before it");
        if (!hasIndex && hasItems && mayBeImage_)
            file_.refuse("is a HEIF image, which is not supported");
        if (!hasIndex)
            file_.refuse("is an MP4 or QuickTime file without its index (the moov box), as an interrupted recording "
                         "or download leaves it");
        return std::move(layout_);
    }

private:
    void forEach(FileRange range, const std::function<void(const Box&)>& visit) const {
        while (range.size >= 8) {
            if (task_.stop.stop_requested())
                throw Cancelled();
            const std::vector<std::uint8_t> header = load(range, 16);
            ByteCursor in(header);
            std::uint64_t size = in.number(4);
            Box box{.type = in.text(4), .offset = range.offset};
            if (size <= 1)
                size = size == 0 ? range.size : in.number(8);
            if (in.overran() || size < in.position())
                return;
            box.content = after({range.offset, std::min(size, range.size)}, in.position());
            box.cut = size > range.size;
            visit(box);
            range = after(range, size);
        }
    }

    void forEach(FileRange range, std::string_view type, const std::function<void(FileRange)>& visit) const {
        forEach(range, [&](const Box& box) {
            if (box.type == type)
                visit(box.content);
        });
    }

    /// The content of the first box of each type in turn, or an empty range.
    [[nodiscard]] FileRange find(FileRange range, std::initializer_list<std::string_view> path) const {
        for (const std::string_view type : path) {
            std::optional<FileRange> found;
            forEach(range, type, [&found](FileRange content) { found = found.value_or(content); });
            range = found.value_or(FileRange{});
        }
        return range;
    }

    [[nodiscard]] std::vector<std::uint8_t> load(FileRange range, std::uint64_t most = kLargestTable) const {
        return file_.read(range.offset, std::min(range.size, most));
    }

    [[nodiscard]] std::uint64_t numberAt(FileRange range, std::uint64_t offset, std::size_t size = 4) const {
        return ByteCursor(load(after(range, offset), size)).number(size);
    }

    [[nodiscard]] std::string codeAt(FileRange range, std::uint64_t offset) const {
        return ByteCursor(load(after(range, offset), 4)).text(4);
    }

    /// The field that follows the times of creation and modification, whose size goes by the box's version.
    [[nodiscard]] std::uint64_t numberAfterDates(FileRange box) const {
        return numberAt(box, numberAt(box, 0, 1) == 1 ? 20 : 12);
    }

    void refuseImage(const Box& fileType) {
        const std::string brand = codeAt(fileType.content, 0);
        if (brand == "avif" || brand == "avis")
            file_.refuse("is an AVIF image (AV1 in HEIF), which is not supported");
        constexpr std::array kBrands{"heic", "heix", "heim", "heis", "hevc", "hevx", "mif1", "mif2", "msf1", "vvic"};
        if (std::ranges::find(kBrands, brand) != kBrands.end())
            file_.refuse("is a HEIF image, which is not supported");
        mayBeImage_ = ByteCursor(load(fileType.content, 256)).text(256).find("mif1") != std::string::npos;
    }

    void readMovie(const Box& movie) {
        if (find(movie.content, {"cmov"}).size > 0)
            file_.refuse("is a QuickTime file with a compressed index (the cmov box), which is not supported");
        const std::uint64_t timeScale = numberAfterDates(find(movie.content, {"mvhd"}));
        forEach(movie.content, [&](const Box& box) {
            if (box.type == "trak" && box.cut && movie.cut)
                file_.refuse("is an MP4 or QuickTime file whose index (the moov box) is cut short");
            if (box.type != "trak")
                return;
            checkTrackCount(file_, layout_.tracks.size() + 1);
            layout_.tracks.push_back(readTrack(box.content, timeScale));
        });
        if (samples_ > mostSamples())
            file_.refuse("cannot be opened: its index " + excessOfSamples());
        forEach(find(movie.content, {"mvex"}), "trex", [this](FileRange defaults) {
            if (Mp4Track* track = trackWithId(numberAt(defaults, 4)))
                track->fragmentDescription = numberAt(defaults, 8);
        });
    }

    [[nodiscard]] std::uint64_t mostSamples() const { return std::min(kMostSamples, file_.size()); }

    [[nodiscard]] std::string excessOfSamples() const {
        return fmt::format("brings the count of samples to {}; the limit is {}, and one for each byte of the file",
                           samples_, kMostSamples);
    }

    Mp4Track* trackWithId(std::uint64_t id) {
        const auto found = std::ranges::find(layout_.tracks, id, &Mp4Track::id);
        return found == layout_.tracks.end() ? nullptr : &*found;
    }

    [[nodiscard]] Mp4Track readTrack(FileRange box, std::uint64_t movieScale) {
        const FileRange header = find(box, {"tkhd"});
        const FileRange media = find(box, {"mdia"});
        Mp4Track track{.id = numberAfterDates(header)};
        const std::string handler = codeAt(find(media, {"hdlr"}), 8);
        const FileRange tables = find(media, {"minf", "stbl"});
        forEach(tables, [&](const Box& table) {
            if (handler == "soun" && table.type != "stsd")
                layout_.soundTables.push_back(table.offset + 4);
            else if (table.type == "stsz" || table.type == "stz2")
                track.samples = std::max(track.samples, numberAt(table.content, 8));
        });
        samples_ += track.samples;
        if (handler != "vide" && handler != "auxv" && handler != "pict")
            return track;
        const std::vector<bool> external = findExternalData(after(find(media, {"minf", "dinf", "dref"}), 8));
        const FileRange descriptions = find(tables, {"stsd"});
        const std::uint64_t count = std::min<std::uint64_t>(numberAt(descriptions, 4), kMostDescriptions);
        forEach(after(descriptions, 8), [&](const Box& entry) {
            if (track.descriptions.size() < count)
                track.descriptions.push_back(readDescription(entry, external));
        });
        readChunks(track, find(tables, {"stsc"}));
        readMatrix(track.presentation, header);
        track.presentation.edits =
            readEdits(find(box, {"edts", "elst"}), movieScale, numberAfterDates(find(media, {"mdhd"})));
        return track;
    }

    /// For each data reference, whether it names another file.
    [[nodiscard]] std::vector<bool> findExternalData(FileRange references) const {
        std::vector<bool> external;
        forEach(references, [&](const Box& location) {
            const bool selfContained = (numberAt(location.content, 0) & 1) != 0;
            external.push_back(!selfContained && location.content.size > kVersionAndFlags + 1);
        });
        return external;
    }

    [[nodiscard]] SampleDescription readDescription(const Box& entry, const std::vector<bool>& external) const {
        SampleDescription description{.type = entry.type, .format = entry.type, .typeOffset = entry.offset + 4};
        forEach(after(entry.content, kVisualSampleEntryFields), [&](const Box& box) {
            if (const RecordKind kind = recordKindOf(box.type); kind != RecordKind::None || box.type == "glbl")
                description.records.push_back({kind, box.content});
            else if (box.type == "sinf" || box.type == "rinf")
                description.format = codeAt(find(box.content, {"frma"}), 0);
        });
        if (entry.type == "encv" || entry.type == "drmi")
            description.obstacle = "is encrypted";
        if (const std::uint64_t reference = numberAt(entry.content, 6, 2) - 1;
            reference < external.size() && external[reference])
            description.obstacle = "keeps its pictures in another file, and references are never followed";
        return description;
    }

    void readChunks(Mp4Track& track, FileRange box) const {
        const std::vector<std::uint8_t> table = load(after(box, kVersionAndFlags));
        ByteCursor in(table);
        std::uint64_t sample = 0;
        std::uint64_t chunk = 1;
        std::uint64_t samplesPerChunk = 0;
        for (std::uint64_t entries = in.number(4); entries > 0 && in.left() >= 12; --entries) {
            const std::uint64_t firstChunk = std::max(in.number(4), chunk);
            sample += (firstChunk - chunk) * samplesPerChunk;
            chunk = firstChunk;
            samplesPerChunk = in.number(4);
            useDescription(track, sample, in.number(4));
        }
    }

    void readFragmentHeader(const Box& box) {
        if (box.cut) {
            layout_.badFragment = {
                box.offset, fmt::format("the file ends within the header of the fragment at byte {}", box.offset)};
        } else if (box.type == "moof") {
            forEach(box.content, "traf", [this](FileRange fragment) { readFragment(fragment); });
            if (samples_ > mostSamples())
                layout_.badFragment = {box.offset,
                                       fmt::format("the fragment at byte {} {}", box.offset, excessOfSamples())};
        }
    }

    void readFragment(FileRange fragment) {
        constexpr std::uint64_t kHasBaseOffset = 1;
        constexpr std::uint64_t kHasDescription = 2;
        const FileRange header = find(fragment, {"tfhd"});
        Mp4Track* track = trackWithId(numberAt(header, 4));
        if (track == nullptr)
            return;
        const std::uint64_t flags = numberAt(header, 0);
        useDescription(*track, track->samples,
                       (flags & kHasDescription) != 0 ? numberAt(header, (flags & kHasBaseOffset) != 0 ? 16 : 8)
                                                      : track->fragmentDescription);
        forEach(fragment, "trun", [&](FileRange run) {
            const std::uint64_t count = numberAt(run, 4);
            track->samples += count;
            samples_ += count;
        });
    }

    void readMatrix(Presentation& presentation, FileRange trackHeader) const {
        const FileRange matrix = after(trackHeader, numberAt(trackHeader, 0, 1) == 1 ? 52 : 40);
        const auto at = [&](int entry) { return double(std::int32_t(numberAt(matrix, 4 * entry))); };
        presentation.rotation = std::fmod(std::atan2(at(1), at(0)) * 180 / std::numbers::pi + 360, 360);
        presentation.mirrored = at(0) * at(4) < at(1) * at(3);
    }

    [[nodiscard]] std::vector<Edit> readEdits(FileRange box, std::uint64_t movieScale, std::uint64_t mediaScale) const {
        const std::vector<std::uint8_t> table = load(box);
        ByteCursor in(table);
        const std::size_t size = in.number(4) >> 24 == 1 ? 8 : 4;
        std::vector<Edit> edits;
        for (std::uint64_t entries = in.number(4); entries > 0 && in.left() >= 2 * size + 4; --entries) {
            Edit& edit = edits.emplace_back();
            edit.duration = double(in.number(size)) / std::max(double(movieScale), 1.0);
            if (const std::uint64_t time = in.number(size); time >> (8 * size - 1) == 0)
                edit.mediaTime = double(time) / std::max(double(mediaScale), 1.0);
            edit.rate = std::int32_t(in.number(4)) / 65536.0;
        }
        return edits;
    }

    const InputFile& file_;
    const Task& task_;
    Mp4Layout layout_;
    std::uint64_t samples_ = 0; ///< Of all tracks.
    bool mayBeImage_ = false;
};

} // namespace

Mp4Layout readMp4Layout(const InputFile& file, const Task& task) {
    return LayoutReader(file, task).read();
}

} // namespace codeclens
