#include "tests/unit/decoder/avs3/decoded_stream.h"

#include "decoder/avs3/avs3_codec.h"

#include <fmt/format.h>

extern "C" {
#include <libavutil/md5.h>
}

#include <fstream>

namespace codeclens::avs3::test {

namespace {

void appendPlane(const Frame& frame, Component c, Size window, ByteVector& bytes) {
    const int shift = c == Luma ? 0 : 1;
    for (int y = 0; y < window.h >> shift; ++y) {
        for (const Sample sample : std::span(frame.plane(c).row(y), window.w >> shift)) {
            bytes.push_back(std::uint8_t(sample));
            if (frame.format().bitDepth > 8)
                bytes.push_back(std::uint8_t(sample >> 8));
        }
    }
}

} // namespace

ByteVector readFile(const std::string& path) {
    std::ifstream file(CODECLENS_SOURCE_DIR "/" + path, std::ios::binary);
    return {std::istreambuf_iterator<char>(file), {}};
}

DecodedStream::DecodedStream(ByteVector file, Detail detail) : file_(std::move(file)) {
    index();
    for (Picture& picture : pictures)
        if (picture.summary.decodable)
            decode(picture, detail);
}

void DecodedStream::index() {
    constexpr std::array<std::uint8_t, 3> kStartCode{0, 0, 1};
    const auto nextStart = [&](ByteVector::iterator from) {
        return std::search(from, file_.end(), kStartCode.begin(), kStartCode.end());
    };
    const std::unique_ptr<Indexer> indexer = codec().createIndexer(*this);
    for (auto start = nextStart(file_.begin()); file_.end() - start > 3;) {
        const auto end = nextStart(start + 4);
        UnitData unit{UnitIndex(units.size()), {start + 3, end}};
        unit.state = summaries_.emplace_back(indexer->addUnit(unit.index, unit.bytes)).state.get();
        units.push_back(unit);
        start = end;
    }
    indexer->finish();
}

void DecodedStream::decode(Picture& picture, Detail detail) {
    std::vector<UnitData> own;
    for (const UnitIndex unit : picture.summary.units)
        own.push_back(units[unit]);
    std::vector<DecodedPicturePtr> references;
    for (const PictureIndex reference : picture.summary.references)
        references.push_back(pictures[reference].decoded);
    PictureEvents& events = picture.events;
    events.detail = detail;
    picture.decoded = codec().parse(picture.summary, own, events)->reconstruct(references, events);
    diagnostics_.insert(diagnostics_.end(), events.diagnostics.begin(), events.diagnostics.end());
}

std::string DecodedStream::md5() const {
    ByteVector bytes;
    for (const PictureIndex index : outputOrder_)
        for (const Component c : {Luma, Cb, Cr})
            appendPlane(pictures[index].decoded->frame, c, pictures[index].summary.outputWindow.size(), bytes);
    std::array<std::uint8_t, 16> digest{};
    av_md5_sum(digest.data(), bytes.data(), bytes.size());
    return fmt::format("{:02x}", fmt::join(digest, ""));
}

std::vector<std::string> DecodedStream::messages(Severity severity) const {
    std::vector<std::string> texts;
    for (const Diagnostic& diagnostic : diagnostics_)
        if (diagnostic.severity == severity)
            texts.push_back(diagnostic.message);
    return texts;
}

} // namespace codeclens::avs3::test
