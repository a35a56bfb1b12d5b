#include "tests/cli/cli_runner.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

// Containers as FFmpeg writes them, around streams that x265 makes of a test pattern.

namespace codeclens::test {
namespace {

using nlohmann::json;
using testing::HasSubstr;

class Containers : public testing::Test {
protected:
    /// Runs a command in the scratch folder, and returns what it prints.
    std::string shell(const std::string& command) {
        const std::string line = "cd '" + folder.path().string() + "' && " + command + " </dev/null >printed 2>log";
        EXPECT_EQ(std::system(line.c_str()), 0) << command << '\n' << readFile(path("log"));
        return readFile(path("printed"));
    }

    std::string ffmpeg(const std::string& arguments, const std::string& output) {
        shell("ffmpeg -v error -y " + arguments + ' ' + output);
        return path(output);
    }

    /// Ten pictures at 25 Hz, of which the first is the only one to start from.
    std::string encode(const std::string& output, const std::string& size = "70x50",
                       const std::string& samples = "yuv420p") {
        return ffmpeg("-f lavfi -i testsrc=d=0.4:s=" + size + " -pix_fmt " + samples +
                          " -c:v libx265 -preset ultrafast -x265-params hash=1:pools=none:frame-threads=1",
                      output);
    }

    std::string samplesOf(const std::string& name) { return shell("ffmpeg -v error -i " + name + " -f rawvideo -"); }

    static void expectPictures(std::vector<std::string> arguments, const std::string& samples) {
        arguments.insert(arguments.begin(), {"decode", "--md5"});
        const Outcome outcome = runCli(arguments);
        EXPECT_EQ(outcome.status, 0) << arguments[2] << ": " << outcome.err;
        EXPECT_EQ(outcome.out, md5Of(samples) + '\n') << arguments[2];
    }

    static void expectRefusal(const std::string& file, const std::string& reason) {
        const Outcome outcome = runCli({"info", file});
        EXPECT_EQ(outcome.status, 2) << file;
        EXPECT_THAT(outcome.err, HasSubstr(reason));
        EXPECT_EQ(std::ranges::count(outcome.err, '\n'), 1) << outcome.err;
    }

    static json infoOf(const std::string& file) { return jsonLines(runCli({"info", file, "--json"}).out).at(0); }

    [[nodiscard]] std::string path(const std::string& name) const { return folder.path() / name; }

    ScratchFolder folder;
};

TEST_F(Containers, HaveThePicturesAndTimestampsThatFfmpegFinds) {
    encode("source.mp4");
    const std::string samples = samplesOf("source.mp4");
    shell("ffmpeg -v error -i source.mp4 -c copy -tag:v hvc1 a.mov -c copy -movflags empty_moov -frag_size 1 b.mp4 "
          "-c copy c.mkv -c copy d.ts -c copy e.m2ts");
    for (const std::string name : {"source.mp4", "a.mov", "b.mp4", "c.mkv", "d.ts", "e.m2ts"}) {
        expectPictures({path(name)}, samples);
        const json packets = json::parse(shell("ffprobe -ignore_editlist 1 -of json -show_entries packet " + name));
        const std::vector<json> pictures = jsonLines(runCli({"events", path(name), "--kinds", "picture"}).out);
        ASSERT_EQ(pictures.size(), 10U);
        for (std::size_t i = 0; i < pictures.size(); ++i) {
            const json& packet = packets.at("packets").at(i);
            EXPECT_EQ(pictures[i].at("pts"), packet.at("pts")) << name;
            EXPECT_EQ(pictures[i].at("dts"), name == "c.mkv" ? json() : packet.at("dts")) << name;
            EXPECT_NEAR(pictures[i].at("presentation_time"), std::stod(std::string(packet.at("pts_time"))), 1e-4);
        }
        EXPECT_EQ(infoOf(path(name)).at("bit_rate").at("duration"), 0.4) << name;
    }
}

TEST_F(Containers, LendTheirFrameRateToAStreamThatSignalsNone) {
    for (const auto& [rate, name, field] : {std::tuple{"30000/1001", "a.mp4", " F30000:1001 "},
                                            {"60", "b.mkv", " F60:1 "},
                                            {"25/2", "c.ts", " F12500:1000 "},
                                            {"60", "d.265", " F25:1 "}}) {
        const std::string file = ffmpeg(std::string("-f lavfi -i testsrc=d=2:s=64x64:r=") + rate +
                                            " -c:v libx265 -preset ultrafast -x265-params vui-timing-info=0",
                                        name);
        ASSERT_EQ(infoOf(file).at("frame_rate"), json()) << name;
        ASSERT_EQ(runCli({"decode", file, "-o", path("out.y4m")}).status, 0);
        EXPECT_THAT(readFile(path("out.y4m")).substr(0, 60), HasSubstr(field)) << name;
    }
}

TEST_F(Containers, GiveOffsetsOfTheFile) {
    encode("a.ts");
    for (const std::string& file : {path("a.ts"), ffmpeg("-i a.ts -c copy", "a.mp4")}) {
        const std::string bytes = readFile(file);
        int checked = 0;
        for (const json& event : jsonLines(runCli({"events", file, "--kinds", "syntax", "--pictures", "0"}).out)) {
            if (event.at("name") != "nal_unit_type")
                continue;
            const std::size_t bit = event.at("bit_offset");
            EXPECT_EQ(bytes.at(bit / 8) >> 1, event.at("value"));
            ++checked;
        }
        EXPECT_GE(checked, 5);
    }
}

TEST_F(Containers, ListTheirTracksAndLetOneBeChosen) {
    encode("first.mp4");
    encode("second.mp4", "64x48");
    ffmpeg("-f lavfi -i color=s=16x16 -frames 1", "cover.png");
    const std::string file =
        ffmpeg("-f lavfi -i sine=d=0.4 -i first.mp4 -i second.mp4 -i cover.png -map 0 -map 1 -map 2 "
               "-map 3 -c:v copy -disposition:3 attached_pic -metadata:s:1 rotate=90",
               "all.mp4");
    const json container = infoOf(file).at("container");
    EXPECT_EQ(container.at("format"), "mp4");
    EXPECT_EQ(container.at("track"), 1);
    EXPECT_EQ(container.at("rotation"), 270); // FFmpeg counts the other way round.
    EXPECT_EQ(container.at("edits"), json::parse(R"([{"duration":0.4,"media_time":0.08,"rate":1}])"));
    EXPECT_EQ(container.at("tracks").at(2), json::parse(R"({"track":2,"kind":"video","codec":"hevc","tag":"hev1",
                                                            "id":3,"program":null,"readable":true})"));
    EXPECT_THAT(runCli({"info", file}).out, HasSubstr("Track 0     audio: aac (mp4a), ID 1\n"));
    expectPictures({file}, samplesOf("first.mp4"));
    expectPictures({file, "--track", "2"}, samplesOf("second.mp4"));
    EXPECT_THAT(runCli({"info", file, "--track", "3"}).err, HasSubstr("track 3 is cover art"));
    expectRefusal(ffmpeg("-i all.mp4 -map 0:0 -map 0:3 -c copy", "song.m4a"), "has no video track");
}

TEST_F(Containers, JoinedStreamsMayChangeSizeAndDepth) {
    const std::string joined = readFile(encode("a.265")) + readFile(encode("b.265", "34x66", "yuv420p10le"));
    const std::string file = folder.write("joined", joined);
    expectPictures({file}, samplesOf("a.265") + samplesOf("b.265"));
    EXPECT_THAT(runCli({"info", file}).out, HasSubstr("4:2:0, 8 bits (10), 4:2:0, 10 bits (10)"));
}

TEST_F(Containers, JoinedStreamsOfTheOtherCodecsMayToo) {
    const std::string streams = CODECLENS_SOURCE_DIR "/tests/streams/";
    for (const auto& [first, second] : {std::pair{"vvc/unfiltered.266", "vvc/weighted_400.266"},
                                        {"avs3/high8_screen_patches.avs3", "avs3/high_ctu64.avs3"}})
        expectPictures({folder.write("joined", readFile(streams + first) + readFile(streams + second))},
                       runCli({"decode", streams + first, "-o", "-"}).out +
                           runCli({"decode", streams + second, "-o", "-"}).out);
}

TEST_F(Containers, OtherCodecsAndEncryptionAreNamed) {
    shell("ffmpeg -v error -f lavfi -i color=s=64x64:d=0.2 -c:v libx264 avc.mp4 -c:v libvpx-vp9 vp9.webm "
          "-c:v libaom-av1 -cpu-used 8 av1.mp4");
    shell("ffmpeg -v error -i avc.mp4 -i vp9.webm -i av1.mp4 -c copy -map 0 avc.264 -c copy -map 0 avc.ts "
          "-c copy -map 0 avc.mkv -c copy -map 1 vp9.ivf -c copy -map 1 vp9.mp4 -c copy -map 1 -f rawvideo vp9.raw "
          "-c copy -map 2 av1.ivf -c copy -map 2 av1.obu -c copy -map 2 av1.webm");
    for (const auto& [prefix, name] : {std::pair{"avc", "H.264"}, {"vp9", "VP9"}, {"av1", "AV1"}})
        for (const auto& file : std::filesystem::directory_iterator(folder.path()))
            if (file.path().stem() == prefix)
                expectRefusal(file.path(), name);

    encode("clear.mp4");
    const std::string key(32, '1');
    expectRefusal(ffmpeg("-i clear.mp4 -c copy -encryption_scheme cenc-aes-ctr -encryption_key " + key +
                             " -encryption_kid " + key,
                         "hidden.mp4"),
                  "track 0 is encrypted");
}

TEST_F(Containers, AnyPathOpens) {
    const std::string content = readFile(encode("a.mkv"));
    for (const char* name : {"concat:a.mkv|a.mkv", "two\nlines.m3u8", "\xFF\xE6\xB5 %d.jpg"})
        expectPictures({folder.write(name, content)}, samplesOf("a.mkv"));
}

TEST(Info, GivesTheBitRateOverTime) {
    double bits = 0;
    for (const json& picture : demoEvents("0-24", "picture"))
        bits += 8 * picture.at("bytes").get<double>();
    const json info = jsonLines(runCli({"info", kDemo, "--json"}).out).at(0);
    EXPECT_TRUE(info.at("container").is_null());
    EXPECT_EQ(info.at("bit_rate").at("time_source"), "assumed");
    EXPECT_NEAR(info.at("bit_rate").at("series").at(0), bits, 1e-3);
    const json finer = jsonLines(runCli({"info", kDemo, "--json", "--window", "0.2"}).out).at(0);
    EXPECT_EQ(finer.at("bit_rate").at("series").size(), 7U);
    EXPECT_THAT(runCli({"info", kDemo}).out, HasSubstr("1.32 s, assuming 25 Hz"));
}

} // namespace
} // namespace codeclens::test
