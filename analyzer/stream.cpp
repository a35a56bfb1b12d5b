#include "analyzer/stream.h"

#include "analyzer/input/format_probe.h"
#include "analyzer/input/scan_ahead.h"
#include "analyzer/input/track_choice.h"
#include "decoder/registry.h"

#include <fmt/core.h>

namespace codeclens {

namespace {

using Indexed = std::tuple<const Codec*, StreamIndex, std::shared_ptr<const UnitLocations>>;
using HeadHandler = std::function<void(Indexed)>;

/// A smaller file is indexed in less time than its first picture is decoded.
constexpr std::uint64_t kLeastFileWithHead = std::uint64_t{16} << 20;

Indexed indexContainer(Container& container, const Opening& opening, const HeadHandler& onHead) {
    const Codec& codec = chooseTrack(container.summary, opening);
    IndexBuilder index(codec, opening.file.size());
    if (onHead)
        index.awaitHead([&] { onHead({&codec, index.head(container.summary), container.locationsSoFar()}); });
    std::shared_ptr<const UnitLocations> locations = container.readTrack(codec, index);
    if (index.unitCount() == 0)
        opening.file.refuse(fmt::format("cannot be opened: track {} is empty", container.summary.track));
    return {&codec, index.finish(std::move(container.summary)), std::move(locations)};
}

Indexed indexElementaryStream(const Opening& opening, const HeadHandler& onHead) {
    const Codec& codec = opening.codec != nullptr ? *opening.codec : probeCodec(opening);
    if (opening.track.value_or(0) != 0)
        opening.file.refuse(
            fmt::format("has no track {}: it is an elementary stream, not a container", *opening.track));
    IndexBuilder index(codec, opening.file.size());
    AnnexBScanner scanner(opening.file, {}, opening.task);
    if (onHead)
        index.awaitHead([&] { onHead({&codec, index.head({}), nullptr}); });
    scanAhead(scanner, [&index](const ScannedUnit& unit) {
        index.addUnit(unit);
        return !index.full();
    });
    if (index.unitCount() == 0)
        opening.file.refuse(fmt::format("has no start code, so it is no {} stream", codec.description().name));
    index.reportJunk(scanner);
    return {&codec, index.finish(), nullptr};
}

Indexed indexFile(const Opening& opening, const HeadHandler& onHead = {}) {
    const std::unique_ptr<Container> container = openContainer(opening);
    Indexed indexed = container ? indexContainer(*container, opening, onHead) : indexElementaryStream(opening, onHead);
    opening.task.advance(opening.file.size(), opening.file.size());
    return indexed;
}

const Codec& codecNamed(const std::string& id) {
    if (const Codec* codec = findCodec(codecs(), id))
        return *codec;
    std::string known;
    for (const Codec* codec : codecs())
        known.append(known.empty() ? "" : ", ").append(codec->description().id);
    throw InputError(fmt::format("\"{}\" is no codec that CodecLens reads; the codecs are {}.", id, known));
}

/// As much of a unit as the file still has.
std::vector<std::uint8_t> readSomeOf(const InputFile& file, const UnitLocations* locations, const StreamIndex& index,
                                     UnitIndex unit) {
    const UnitEntry& entry = index.units.at(unit);
    if (locations == nullptr)
        return file.read(entry.offset, entry.size);
    std::vector<std::uint8_t> bytes(entry.size);
    bytes.resize(locations->payload.readSome(file, locations->starts[unit], bytes));
    return bytes;
}

} // namespace

std::shared_ptr<const Stream> Stream::open(const std::filesystem::path& path, const Task& task) {
    return openAs(path, {}, task);
}

std::shared_ptr<const Stream> Stream::openAs(const std::filesystem::path& path, const OpenOptions& options,
                                             const Task& task) {
    return openInSteps(path, options, {}, task);
}

std::shared_ptr<const Stream> Stream::openInSteps(const std::filesystem::path& path, const OpenOptions& options,
                                                  const std::function<void(std::shared_ptr<const Stream>)>& onHead,
                                                  const Task& task) {
    const Codec* named = options.codec ? &codecNamed(*options.codec) : nullptr;
    auto stream = std::make_shared<Stream>();
    stream->options_ = options;
    stream->file_ = std::make_shared<const InputFile>(path);
    HeadHandler offerHead;
    if (onHead && stream->fileSize() >= kLeastFileWithHead) {
        offerHead = [&](Indexed indexed) {
            auto head = std::make_shared<Stream>(*stream);
            std::tie(head->codec_, head->index_, head->locations_) = std::move(indexed);
            head->complete_ = false;
            onHead(std::move(head));
        };
    }
    std::tie(stream->codec_, stream->index_, stream->locations_) =
        indexFile({*stream->file_, codecs(), named, options.track, task}, offerHead);
    return stream;
}

std::shared_ptr<const Stream> Stream::openWith(std::span<const Codec* const> candidates,
                                               const std::filesystem::path& path, const Task& task) {
    auto stream = std::make_shared<Stream>();
    stream->file_ = std::make_shared<const InputFile>(path);
    std::tie(stream->codec_, stream->index_, stream->locations_) =
        indexFile({.file = *stream->file_, .candidates = candidates, .task = task});
    return stream;
}

const std::filesystem::path& Stream::path() const {
    return file_->path();
}

std::uint64_t Stream::fileSize() const {
    return file_->size();
}

std::vector<std::uint8_t> Stream::read(std::uint64_t offset, std::size_t size) const {
    return file_->read(offset, size);
}

std::vector<std::uint8_t> Stream::readUnit(UnitIndex unit) const {
    std::vector<std::uint8_t> bytes = readSomeOf(*file_, locations_.get(), index_, unit);
    if (bytes.size() < index_.units[unit].size)
        file_->refuseShortRead();
    return bytes;
}

std::vector<SyntaxRecord> Stream::unitSyntax(UnitIndex unit) const {
    const std::vector<std::uint8_t> bytes = readSomeOf(*file_, locations_.get(), index_, unit);
    return codec_->traceUnit({unit, bytes, index_.units[unit].summary.state.get()});
}

std::vector<SyntaxRecord> Stream::headerSyntax(UnitIndex unit) const {
    std::vector<SyntaxRecord> records = unitSyntax(unit);
    const UnitEntry& entry = index_.units[unit];
    const bool parsedWithPicture =
        entry.summary.role == UnitRole::Slice && entry.picture && index_.pictures[*entry.picture].summary.decodable;
    if (parsedWithPicture && !records.empty() && records.back().origin == SyntaxOrigin::Bytes)
        records.pop_back();
    return records;
}

std::uint64_t Stream::fileBit(UnitIndex unit, std::uint64_t bitOffset) const {
    if (unit >= index_.units.size())
        return fileSize() * 8;
    const UnitEntry& entry = index_.units[unit];
    if (!locations_)
        return entry.offset * 8 + bitOffset;
    // A decoder can run past a unit's end. Such bits count on from its last byte.
    const std::uint64_t byte = std::min<std::uint64_t>(bitOffset / 8, entry.size - 1);
    return locations_->payload.fileOffsetOf(locations_->starts[unit] + byte) * 8 + (bitOffset - byte * 8);
}

std::vector<FileRange> Stream::rangesOf(UnitIndex unit) const {
    const UnitEntry& entry = index_.units.at(unit);
    if (locations_)
        return locations_->payload.rangesOf(locations_->starts[unit], entry.size);
    return {{entry.offset, entry.size}};
}

} // namespace codeclens
