#pragma once

#include "analyzer/pipeline.h"

#include <gmock/gmock.h>

namespace codeclens::test {

/// A row of a `streams.tsv` below tests/streams.
struct OwnStream {
    std::string name; ///< "vvc_demo"
    std::filesystem::path path;
    std::string md5;                ///< Of the reference decoder's output.
    std::vector<std::string> tools; ///< Names of tools and prediction modes that it is there to exercise.

    // NOLINTNEXTLINE(readability-identifier-naming): GoogleTest's name
    friend void PrintTo(const OwnStream& stream, std::ostream* out) { *out << stream.name; }
};

std::vector<OwnStream> ownStreams();

/// Whether an element of slice data stands outside the arithmetic code.
inline bool isRawBits(const SyntaxRecord& record) {
    return record.origin == SyntaxOrigin::Parsed && record.element->name.starts_with("pcm_") &&
           record.element->name != "pcm_flag";
}

/// Its tests run on every stream of every codec.
class StreamTest : public testing::TestWithParam<OwnStream> {
protected:
    using Visit = std::function<void(const PictureSummary&, const InspectedPicture&)>;

    /// In decode order, reconstructed. It stops after the first picture in which an expectation fails.
    void forEachPicture(const Visit& visit, Detail detail = Detail::Bins) const;

    const std::shared_ptr<const Stream> stream = Stream::open(GetParam().path);
    const CodecDescription& codec = stream->codec().description();
};

} // namespace codeclens::test
