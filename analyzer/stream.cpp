#include "analyzer/stream.h"

#include "analyzer/input/annex_b_scanner.h"
#include "analyzer/input/format_probe.h"
#include "decoder/core/buffers.h"
#include "decoder/registry.h"

#include <fmt/core.h>

namespace codeclens {

namespace {

class IndexBuilder final : public IndexListener {
public:
    StreamIndex build(const InputFile& file, const Codec& codec, const Task& task) {
        const std::unique_ptr<Indexer> indexer = codec.createIndexer(*this);
        AnnexBScanner scanner(file, {}, task);
        while (const std::optional<ScannedUnit> unit = scanner.next())
            addUnit(*indexer, *unit);
        indexer->finish();

        if (scanner.leadingJunk() > 0)
            report(Severity::Warning, 0,
                   fmt::format("{} bytes before the first start code were skipped", scanner.leadingJunk()));
        if (index_.pictures.empty())
            report(Severity::Error, UnitIndex(index_.units.size() - 1), "the stream ends without any picture");
        placeDiagnostics();
        index_.buffers = std::make_shared<const BufferHistory>(std::move(buffers_));
        return std::move(index_);
    }

    void onPicture(PictureSummary picture) override {
        std::uint64_t bytes = 0;
        for (const UnitIndex unit : picture.units) {
            index_.units.at(unit).picture = picture.index;
            bytes += index_.units[unit].size;
        }
        index_.pictures.push_back({.summary = std::move(picture), .bytes = bytes});
    }

    void onOutput(PictureIndex picture) override {
        index_.pictures.at(picture).outputIndex = std::uint32_t(index_.outputOrder.size());
        index_.outputOrder.push_back(picture);
    }

    void onDiagnostic(Diagnostic diagnostic) override { index_.diagnostics.push_back(std::move(diagnostic)); }

    void onBuffers(const PictureBuffers& buffers) override { buffers_.pictures.push_back(buffers); }

private:
    void addUnit(Indexer& indexer, const ScannedUnit& unit) {
        const auto number = UnitIndex(index_.units.size());
        // The entry comes first, since the unit can complete a picture that lists it.
        index_.units.push_back({.offset = unit.offset, .size = std::uint32_t(unit.bytes.size())});
        index_.units.back().summary = indexer.addUnit(number, unit.bytes);
        if (unit.clipped)
            report(Severity::Error, number,
                   fmt::format("no start code follows within {} bytes; the rest of the unit was skipped",
                               unit.bytes.size()));
    }

    void report(Severity severity, UnitIndex unit, std::string message) {
        onDiagnostic({.severity = severity, .message = std::move(message), .unit = unit});
    }

    /// Puts them in file order, and names the pictures that were not yet complete when they were reported.
    void placeDiagnostics() {
        for (Diagnostic& diagnostic : index_.diagnostics)
            if (!diagnostic.picture && diagnostic.unit < index_.units.size())
                diagnostic.picture = index_.units[diagnostic.unit].picture;
        std::stable_sort(index_.diagnostics.begin(), index_.diagnostics.end(),
                         [](const Diagnostic& a, const Diagnostic& b) { return a.unit < b.unit; });
    }

    StreamIndex index_;
    BufferHistory buffers_;
};

} // namespace

std::shared_ptr<const Stream> Stream::open(const std::filesystem::path& path, const Task& task) {
    return openWith(codecs(), path, task);
}

std::shared_ptr<const Stream> Stream::openAs(const std::filesystem::path& path, const OpenOptions& options,
                                             const Task& task) {
    if (options.codec || options.track)
        throw InputError("Choosing a codec or a track is not supported.");
    return open(path, task);
}

std::shared_ptr<const Stream> Stream::openWith(std::span<const Codec* const> candidates,
                                               const std::filesystem::path& path, const Task& task) {
    auto stream = std::make_shared<Stream>();
    stream->file_ = std::make_shared<const InputFile>(path);
    stream->codec_ = &probeCodec(*stream->file_, candidates);
    stream->index_ = IndexBuilder().build(*stream->file_, *stream->codec_, task);
    return stream;
}

const std::filesystem::path& Stream::path() const {
    return file_->path();
}

std::uint64_t Stream::fileSize() const {
    return file_->size();
}

std::vector<std::uint8_t> Stream::read(std::uint64_t offset, std::size_t size) const {
    if (offset >= fileSize())
        return {};
    std::vector<std::uint8_t> bytes(std::min<std::uint64_t>(size, fileSize() - offset));
    bytes.resize(file_->readSome(offset, bytes));
    return bytes;
}

std::vector<std::uint8_t> Stream::readUnit(UnitIndex unit) const {
    const UnitEntry& entry = index_.units.at(unit);
    std::vector<std::uint8_t> bytes(entry.size);
    file_->readAll(entry.offset, bytes);
    return bytes;
}

std::vector<SyntaxRecord> Stream::unitSyntax(UnitIndex unit) const {
    const UnitEntry& entry = index_.units.at(unit);
    const std::vector<std::uint8_t> bytes = read(entry.offset, entry.size);
    return codec_->traceUnit({unit, bytes, entry.summary.state.get()});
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
    return unit < index_.units.size() ? index_.units[unit].offset * 8 + bitOffset : fileSize() * 8;
}

std::vector<FileRange> Stream::rangesOf(UnitIndex unit) const {
    const UnitEntry& entry = index_.units.at(unit);
    return {{entry.offset, entry.size}};
}

} // namespace codeclens
