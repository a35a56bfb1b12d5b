#include "tests/fuzz/harness/header_editor.h"
#include "tests/support/damage.h"
#include "tests/support/run_program.h"

#include <gmock/gmock.h>

#include <unistd.h>

// Each limit of docs/limits.md, passed by a file and tried with the real command line.

namespace codeclens::test {
namespace {

using fuzz::HeaderEditor;
using testing::HasSubstr;

constexpr const char* kVvc = "vvc/weighted_400.266";
constexpr const char* kHevc = "hevc/tiles.265";
constexpr const char* kAvs3 = "avs3/high_weights.avs3";

std::filesystem::path ownPath(const char* name) {
    return std::filesystem::path(CODECLENS_SOURCE_DIR "/tests/streams") / name;
}

std::string times(std::size_t count, const std::string& text) {
    std::string all;
    while (count-- > 0)
        all += text;
    return all;
}

/// The units of a stream, with the first element of each of these names set to its bits.
fuzz::Units edited(const char* name, std::initializer_list<std::pair<std::string_view, std::string>> changes) {
    HeaderEditor editor(Stream::open(ownPath(name))->codec(), clipOf(ownPath(name)).units());
    for (const auto& [element, bits] : changes)
        editor.replace(element, bits);
    return editor.units();
}

std::string ue(std::uint64_t value) {
    return HeaderEditor::expGolombBits(value);
}

class Limits : public testing::Test {
protected:
    /// prlimit calls setrlimit, and then runs the program.
    void expectRefusal(const std::filesystem::path& file, const std::string& reason, int status = 2) const {
        std::vector<std::string> arguments{"prlimit",
                                           "--cpu=" + std::to_string(seconds),
                                           "--data=" + std::to_string(mebibytes << 20),
                                           CODECLENS_CLI,
                                           command.front(),
                                           file};
        arguments.insert(arguments.end(), command.begin() + 1, command.end());
        const Outcome outcome = runProgram(arguments);
        EXPECT_EQ(outcome.status, status) << reason;
        EXPECT_THAT(outcome.err +
                        outcome.out.substr(outcome.out.size() - std::min<std::size_t>(outcome.out.size(), 500)),
                    HasSubstr(reason));
    }

    [[nodiscard]] std::filesystem::path file(const std::string& content) const { return folder.write("file", content); }
    [[nodiscard]] std::filesystem::path file(const fuzz::Units& units) const { return file(framed(units)); }

    ScratchFolder folder;
    int seconds = 10;
    std::uint64_t mebibytes = 256;
    std::vector<std::string> command{"decode", "--threads", "1"};
};

TEST_F(Limits, PictureSize) {
    expectRefusal(file(edited(kVvc, {{"sps_pic_width_max_in_luma_samples", ue(25'336)}})), "25332 on a side");
    expectRefusal(file(edited(kHevc, {{"pic_width_in_luma_samples", ue(25'336)}})), "25332 on a side");
    expectRefusal(file(edited(kVvc, {{"sps_pic_width_max_in_luma_samples", ue(9000)},
                                     {"sps_pic_height_max_in_luma_samples", ue(9000)}})),
                  "80216064 luma samples");
    expectRefusal(
        file(edited(kHevc, {{"pic_width_in_luma_samples", ue(9008)}, {"pic_height_in_luma_samples", ue(9008)}})),
        "80216064 luma samples");
    const std::string side = HeaderEditor::fixedBits(9000, 14);
    expectRefusal(file(edited(kAvs3, {{"horizontal_size", side}, {"vertical_size", side}})), "80 million samples");
}

TEST_F(Limits, APictureWithinThemCanStillLackMemory) {
    mebibytes = 128;
    const std::string side = HeaderEditor::fixedBits(8192, 14);
    expectRefusal(file(edited(kAvs3, {{"horizontal_size", side}, {"vertical_size", side}})), "not enough memory");
}

TEST_F(Limits, Layers) {
    expectRefusal(file(edited("vvc/two_layers.266", {{"vps_max_layers_minus1", HeaderEditor::fixedBits(56, 6)}})),
                  "57 layers are not supported");
}

TEST_F(Limits, SlicesAndTiles) {
    expectRefusal(file(edited("vvc/subpictures.266", {{"sps_num_subpics_minus1", ue(1000)}})), "range of 0 to 999", 1);
    expectRefusal(file(edited(kHevc, {{"num_tile_columns_minus1", ue(990)}})), "range of 0 to 989", 1);
}

TEST_F(Limits, UnitSize) {
    const Clip clip = clipOf(ownPath(kAvs3));
    const std::filesystem::path path = file(framed(clip.units()) + framed({"\xB2"}));
    std::filesystem::resize_file(path, std::uint64_t{513} << 20);
    std::ofstream(path, std::ios::app) << "end";
    mebibytes = 1280;
    command = {"info"};
    expectRefusal(path, "does not end within 536870911 bytes", 1);
}

TEST_F(Limits, RowsOfAHeader) {
    // Empty filler messages, each of which makes four rows.
    const std::string messages = "\x4E\x01" + times(300'000, std::string("\3\0", 2)) + '\x80';
    expectRefusal(file(readFile(ownPath(kHevc)) + framed({messages})), "more than 1048576 syntax elements");
}

TEST_F(Limits, RowsOfAPicture) {
    fuzz::Units units = clipOf(ownPath(kVvc)).units();
    units[unitsWithRole(*Stream::open(ownPath(kVvc)), UnitRole::Slice).back()].append(std::size_t{32} << 20, 'U');
    command = {"events", "--kinds", "bin"};
    expectRefusal(file(units), "more than 32 MiB are not listed");
}

TEST_F(Limits, UnitsAndParameterSetsForOnePicture) {
    for (const auto& [name, filler] :
         {std::pair{kVvc, std::string("\0\xC9\x80", 3)}, {kHevc, "\x4C\x01\x80"}, {kAvs3, "\xB2x"}}) {
        const std::string stream = readFile(ownPath(name));
        expectRefusal(file(stream + times(300'000, framed({filler}))), "more than 100000 units for one picture");
        expectRefusal(file(stream + times(5000, framed({clipOf(ownPath(name)).parameterSets.back()}))),
                      "more than 4096 parameter sets for one picture");
    }
}

TEST_F(Limits, Layouts) {
    const fuzz::Units large =
        edited(kHevc, {{"pic_width_in_luma_samples", ue(8192)}, {"pic_height_in_luma_samples", ue(8192)}});
    const Codec& codec = Stream::open(ownPath(kHevc))->codec();
    std::string content;
    for (std::size_t i = 0; i < 200; ++i) {
        HeaderEditor editor(codec, large);
        editor.replace("pic_width_in_luma_samples", ue(8192 - 16 * (i % 20)));
        content += framed(editor.units());
    }
    mebibytes = 512;
    command = {"info"};
    expectRefusal(file(content), "more than 256 MiB are not supported");
}

TEST_F(Limits, Diagnostics) {
    command = {"events", "--kinds", "diagnostic"};
    const std::string stream = readFile(ownPath(kAvs3));
    // Each of these patches has no picture header.
    expectRefusal(file(times(3, stream + framed({"\xB1"}) + times(40'000, framed({"\1x"})))),
                  "20000 more diagnostics of this severity are not listed", 1);
}

TEST_F(Limits, UnitsAndPictures) {
    const Clip clip = clipOf(ownPath(kHevc));
    const std::string head = framed(clip.parameterSets);
    const std::string picture = framed({clip.samples.front().front().substr(0, 12) + '\x80'});
    const std::string filler = times(90'000, framed({"\x4C\x01\x80"}));
    const bool roomy = std::uint64_t(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE)) >= std::uint64_t{8} << 30;
    command = {"info"};
    seconds = 60;
    for (const auto& [repeated, count, reason] : {std::tuple{picture, (1 << 22) + 2, "more than 4194304 pictures"},
                                                  {picture + filler, 373, "more than 33554432 units"}}) {
        const std::filesystem::path path = file(head + times(count, repeated));
        mebibytes = 256;
        expectRefusal(path, "not enough memory");
        mebibytes = 4096;
        if (roomy)
            expectRefusal(path, reason);
    }
    if (!roomy)
        GTEST_SKIP() << "An index at these limits takes 3 GiB.";
}

TEST_F(Limits, ContainerTables) {
    const Clip clip = clipOf(ownPath(kHevc));
    const auto withWords = [](std::string bytes, const char* type, std::size_t offset, const std::string& values) {
        return bytes.replace(bytes.rfind(type) + 4 + offset, values.size(), values);
    };
    const std::string mp4 = Mp4Muxer{{clip}}.file();
    // One size for all samples, so that the table needs no room for them.
    const std::string inOneChunk = withWords(mp4, "stsc", 12, words({100'000'000}));
    expectRefusal(file(withWords(inOneChunk, "stsz", 4, words({1, 100'000'000}))), "count of samples to 100000000");
    const std::string fragments = Mp4Muxer{.clips = {clip}, .fragmented = true}.file();
    expectRefusal(file(withWords(fragments, "trun", 0, words({1, 100'000'000}))), "the limit is 16777216", 1);
    expectRefusal(file(withWords(mp4, "stts", 4, words({200'000'000}))), "its headers are damaged");

    expectRefusal(file(box("moov", times(1001, box("trak", "")))), "more than 1000 tracks");
    const std::string tracks = element(0x1654AE6B, times(1001, element(0xAE, element(0xD7, "\1"))));
    expectRefusal(file(element(0x1A45DFA3, "") + element(0x18538067, tracks)), "more than 1000 tracks");
}

TEST_F(Limits, OverlappingSamples) {
    Clip clip = clipOf(ownPath(kHevc));
    clip.samples = {{"\x4C\x01" + std::string(100'000, '\xFF') + '\x80'}};
    clip.outputIndices = {0};
    Clip tiny = clip;
    tiny.samples = {{"\x4C\x01\x80"}};
    std::vector<Clip> clips(500, tiny);
    clips.front() = clip;
    std::string mp4 = Mp4Muxer{clips}.file();
    // Every chunk becomes the first.
    const std::size_t offsets = mp4.rfind("co64") + 12;
    const std::size_t sizes = mp4.rfind("stsz") + 16;
    mp4.replace(offsets, 8 * clips.size(), times(clips.size(), mp4.substr(offsets, 8)));
    mp4.replace(sizes, 4 * clips.size(), times(clips.size(), mp4.substr(sizes, 4)));
    expectRefusal(file(mp4), "its samples overlap");
}

TEST_F(Limits, QueryDepth) {
    for (const char opening : {'(', '!'}) {
        command = {"find", std::string(100'000, opening) + "skip"};
        expectRefusal(ownPath(kVvc), "nested 64 levels deep at most");
    }
}

} // namespace
} // namespace codeclens::test
