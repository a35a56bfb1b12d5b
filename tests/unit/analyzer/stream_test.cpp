#include "tests/unit/analyzer/fake_codec.h"

#include <gmock/gmock.h>

#include <sys/stat.h>

namespace codeclens::test {
namespace {

using namespace std::string_literals;
using testing::HasSubstr;

std::string refusalOf(const std::filesystem::path& path) {
    const FakeCodec codec({});
    const std::array<const Codec*, 1> candidates{&codec};
    try {
        Stream::openWith(candidates, path);
    } catch (const InputError& error) {
        return error.what();
    }
    return "it opened";
}

std::string refusalOfContent(std::string_view content) {
    return refusalOf(ScratchFolder().write("video.266", content));
}

TEST(Stream, IndexesUnitsPicturesAndOutputOrder) {
    const FakeCodec codec(chainOf(3), {2, 0});
    const auto stream = codec.open();
    const StreamIndex& index = stream->index();
    ASSERT_EQ(index.units.size(), 4U);
    EXPECT_EQ(index.units[0].picture, std::nullopt);
    EXPECT_EQ(index.units[2].picture, 1U);
    EXPECT_EQ(index.pictures[1].bytes, 7U);
    EXPECT_EQ(index.pictures[0].outputIndex, 1U);
    EXPECT_EQ(index.pictures[1].outputIndex, std::nullopt);
    EXPECT_TRUE(index.diagnostics.empty());
    EXPECT_EQ(stream->fileBit(1, 3), 10U * 8 + 3);
    EXPECT_EQ(stream->unitSyntax(1).at(0).value, 'p');
    EXPECT_EQ(stream->read(stream->fileSize() - 2, SIZE_MAX), (std::vector<std::uint8_t>{'r', 'e'}));
    EXPECT_TRUE(stream->read(stream->fileSize() + 1, 4).empty());
}

TEST(Stream, WarnsOfJunkBeforeTheFirstUnit) {
    const FakeCodec codec(chainOf(1));
    const auto stream = codec.open("junk!");
    ASSERT_EQ(stream->index().diagnostics.size(), 1U);
    EXPECT_EQ(stream->index().diagnostics[0].severity, Severity::Warning);
    EXPECT_THAT(stream->index().diagnostics[0].message, HasSubstr("5 bytes"));
}

TEST(Stream, OpensWithoutAPictureAndSaysSo) {
    const FakeCodec codec({});
    const auto stream = codec.open();
    EXPECT_EQ(stream->index().units.size(), 1U);
    ASSERT_EQ(stream->index().diagnostics.size(), 1U);
    EXPECT_EQ(stream->index().diagnostics[0].severity, Severity::Error);
}

TEST(Stream, OpeningCanBeCancelled) {
    const FakeCodec codec(chainOf(1));
    std::stop_source source;
    source.request_stop();
    EXPECT_THROW(codec.open({}, {.stop = source.get_token()}), Cancelled);
}

TEST(Stream, SaysWhyAPathIsNoReadableFile) {
    const ScratchFolder folder;
    EXPECT_THAT(refusalOf(folder.path() / "absent"), HasSubstr("absent\" does not exist."));
    EXPECT_THAT(refusalOf(folder.path()), HasSubstr("is a directory"));
    EXPECT_THAT(refusalOf(folder.write("empty", "")), HasSubstr("is empty"));
    EXPECT_THAT(refusalOf(folder.path() / "empty" / "below"), HasSubstr("cannot be read: "));
    ASSERT_EQ(::mkfifo((folder.path() / "pipe").c_str(), 0600), 0);
    EXPECT_THAT(refusalOf(folder.path() / "pipe"), HasSubstr("is a pipe"));
}

TEST(Stream, NamesAContainerEvenIfUnitsShowThroughIt) {
    const std::string units = "\0\0\1fake\0\0\1"s;
    EXPECT_THAT(refusalOfContent("\0\0\0\x18"s + "ftypisom" + units), HasSubstr("MP4"));
    EXPECT_THAT(refusalOfContent("\x1A\x45\xDF\xA3" + units), HasSubstr("Matroska"));
    EXPECT_THAT(refusalOfContent("\0\0\1\xBA"s + units), HasSubstr("program stream"));
}

TEST(Stream, NamesOtherCodecs) {
    EXPECT_THAT(refusalOfContent("\0\0\0\1\x67\x64\0\x1F\xAC\0\0\0\1\x68\xEB\xE3"s), HasSubstr("H.264"));
    EXPECT_THAT(refusalOfContent("\x8A\x03\x88\x03\x01\x10\x0B\x08\0\0"s), HasSubstr("AV1"));
    EXPECT_THAT(refusalOfContent("\x82\x49\x83\x42\0\x03\xF0"s), HasSubstr("VP9"));
    EXPECT_THAT(refusalOfContent("\0\0\1\xB0\x32\x6A\x88\x34\x10\x3C\x12\xA2\xBA"s), HasSubstr("AVS2"));
}

TEST(Stream, RefusesWhatIsNoVideo) {
    for (const std::string& content : {"Dear reader"s, std::string(5000, '\0'), std::string(5000, 'G'), "\0\0\1"s})
        EXPECT_THAT(refusalOfContent(content), HasSubstr("holds no video"));
}

} // namespace
} // namespace codeclens::test
