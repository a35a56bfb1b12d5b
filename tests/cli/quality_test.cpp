#include "tests/cli/cli_runner.h"
#include "tests/support/encodes.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace codeclens::test {

namespace {

using nlohmann::json;
using testing::HasSubstr;

const std::string kTenBit = kOwnStreams + "vvc/random_access.266"; // 5 pictures of 192x128.
constexpr std::size_t kEightBitFrame = 192 * 128 * 3 / 2;

/// The numbers that follow each `label` in a text.
std::vector<double> numbersAfter(const std::string& text, const std::string& label) {
    std::vector<double> numbers;
    for (std::size_t at = text.find(label); at != std::string::npos; at = text.find(label, at + 1))
        numbers.push_back(std::strtod(&text[at + label.size()], nullptr));
    return numbers;
}

class QualityCommand : public testing::Test {
protected:
    [[nodiscard]] std::string path(const std::string& name) const { return folder.path() / name; }

    /// Decodes to decoded.y4m, and makes a noisy "source" of that.
    std::string makeSource(const std::string& stream, const std::string& pixels, const std::string& name) {
        EXPECT_EQ(runCli({"decode", stream, "-o", path("decoded.y4m")}).status, 0);
        runIn(folder, "ffmpeg -y -i decoded.y4m -vf noise=alls=9:allf=t -strict -1 -pix_fmt " + pixels + " " + name);
        return path(name);
    }

    static json measure(const std::string& stream, const std::string& source, std::vector<std::string> more = {}) {
        more.insert(more.begin(), {"quality", stream, source, "--json"});
        const Outcome outcome = runCli(more);
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        return json::parse(outcome.out);
    }

    /// Against source.y4m, with both inputs brought to `pixels`.
    void expectFiguresOfFfmpeg(const json& ours, const std::string& decoded, const std::string& pixels) {
        const std::string prepare = "format=" + pixels + ",settb=1,setpts=N";
        // The plain C of the filters, since the vector code of ssim miscounts at some widths.
        const std::string printed =
            runIn(folder, "ffmpeg -cpuflags 0 -i " + decoded + " -i source.y4m -lavfi '[0]" + prepare + "[a];[1]" +
                              prepare + ",split[b][c];[a][b]psnr[d];[d][c]ssim,metadata=print' -f null -");
        const auto expectEach = [&](const std::string& figure, const std::string& plane, const std::string& key,
                                    const std::string& total) {
            const std::vector<double> theirs = numbersAfter(printed, "lavfi." + figure + '.' + key + '=');
            ASSERT_EQ(theirs.size(), ours["pictures"].size()) << key;
            for (std::size_t i = 0; i < theirs.size(); ++i)
                EXPECT_NEAR(ours["pictures"][i][figure][plane], theirs[i], 6e-5) << key << " of frame " << i;
            const std::string summary = printed.substr(printed.rfind(figure == "psnr" ? "] PSNR" : "] SSIM"));
            EXPECT_NEAR(ours["average"][figure][plane], numbersAfter(summary, total).at(0), 6e-5) << total;
        };
        expectEach("psnr", "y", "psnr.y", " y:");
        expectEach("psnr", "all", "psnr_avg", " average:");
        expectEach("ssim", "y", "Y", " Y:");
        expectEach("ssim", "all", "All", " All:");
        if (pixels.starts_with("gray"))
            return;
        expectEach("psnr", "cb", "psnr.u", " u:");
        expectEach("psnr", "cr", "psnr.v", " v:");
        expectEach("ssim", "cb", "U", " U:");
        expectEach("ssim", "cr", "V", " V:");
    }

    ScratchFolder folder;
};

TEST_F(QualityCommand, EqualsFfmpegInEveryFormat) {
    for (const auto& [stream, source, compared] : {std::array{"vvc/unfiltered.266", "yuv420p", "yuv420p"},
                                                   {"vvc/random_access.266", "yuv420p10le", "yuv420p10le"},
                                                   {"vvc/random_access.266", "yuv420p", "yuv420p10le"},
                                                   {"vvc/unfiltered.266", "yuv420p10le", "yuv420p10le"},
                                                   {"vvc/scaling_lists_422.266", "yuv422p", "yuv422p"},
                                                   {"vvc/weighted_400.266", "gray10le", "gray10le"},
                                                   {"avs3/high_ctu64.avs3", "yuv420p", "yuv420p10le"}}) {
        SCOPED_TRACE(std::string(stream) + " against " + source);
        const std::string file = makeSource(kOwnStreams + stream, source, "source.y4m");
        expectFiguresOfFfmpeg(measure(kOwnStreams + stream, file), "decoded.y4m", compared);
    }
}

TEST_F(QualityCommand, EqualsFfmpegForRealEncodes) {
    for (const auto& [depth, pixels] : {std::array{"8", "yuv420p"}, {"10", "yuv420p10le"}}) {
        const std::string stream = encodeSource(folder, "a.265", std::string("--output-depth ") + depth);
        expectFiguresOfFfmpeg(measure(stream, path("source.y4m")), "a.265", pixels);
    }
}

TEST_F(QualityCommand, MeasuresEachFieldAgainstItsOwnLines) {
    const std::string stream = kOwnStreams + "vvc/fields.266";
    ASSERT_EQ(runCli({"decode", stream, "-o", path("woven.yuv")}).status, 0);
    std::string bytes = readFile(path("woven.yuv"));
    bytes[3 * 128 + 5] ^= 2; // In a line of the bottom field.
    const json result = measure(stream, folder.write("woven.yuv", bytes));
    EXPECT_EQ(result["source"]["height"], 72);
    std::vector<int> errors;
    for (const json& picture : result["pictures"])
        errors.push_back(picture["sse"]["all"]);
    EXPECT_THAT(errors, testing::ElementsAre(0, 4, 0, 0));
}

TEST_F(QualityCommand, GuessesEightBitsThoughTheLengthFitsTen) {
    const json expected = measure(kTenBit, makeSource(kTenBit, "yuv420p", "source.y4m"));
    const std::string frames = readFile(makeSource(kTenBit, "yuv420p", "source.yuv"));
    const json guessed = measure(kTenBit, folder.write("twice_10bit.yuv", frames + frames));
    EXPECT_EQ(guessed["source"]["bit_depth"], 8);
    EXPECT_EQ(guessed["pictures"], expected["pictures"]);
    EXPECT_THAT(guessed["notes"].dump(), HasSubstr("of its 10 frames, 0 to 4 are used"));
    const json forced = measure(kTenBit, path("twice_10bit.yuv"), {"--format", "yuv420p10le"});
    EXPECT_EQ(forced["source"]["bit_depth"], 10);
    EXPECT_THAT(forced["notes"].dump(), HasSubstr("probably not the stream's source"));
}

TEST_F(QualityCommand, FindsLumaInASourceWithChromaForAMonochromeStream) {
    const std::string stream = kOwnStreams + "vvc/weighted_400.266";
    ASSERT_EQ(runCli({"decode", stream, "-o", path("luma.yuv")}).status, 0);
    const std::string luma = readFile(path("luma.yuv"));
    std::string frames;
    constexpr std::size_t kPlane = 128 * 64 * 2;
    for (std::size_t i = 0; i < 6; ++i) // As long as nine frames without chroma.
        frames += luma.substr(i % 4 * kPlane, kPlane) + std::string(kPlane / 2, '\2');
    const json result = measure(stream, folder.write("source.yuv", frames));
    EXPECT_EQ(result["source"]["chroma_format"], "4:2:0");
    EXPECT_EQ(result["average"]["sse"], (json{{"y", 0}, {"all", 0}}));
}

TEST_F(QualityCommand, ProposesAndTakesAStart) {
    const std::string frames = readFile(makeSource(kTenBit, "yuv420p", "source.yuv"));
    const std::string late = folder.write("late.yuv", std::string(2 * kEightBitFrame, 'x') + frames);
    EXPECT_THAT(measure(kTenBit, late)["notes"].dump(), HasSubstr("a start of 2"));
    const json started = measure(kTenBit, late, {"--start", "2"});
    EXPECT_EQ(started["average"], measure(kTenBit, path("source.yuv"))["average"]);
    EXPECT_EQ(started["pictures"][0]["frame"], 2);
}

TEST_F(QualityCommand, MeasuresWhatAShortOrSmallerSourceCovers) {
    const std::string frames = readFile(makeSource(kTenBit, "yuv420p", "source.yuv"));
    const json cut = measure(kTenBit, folder.write("short.yuv", frames.substr(0, 3 * kEightBitFrame)));
    EXPECT_EQ(cut["pictures"].size(), 3U);
    EXPECT_THAT(cut["notes"].dump(), HasSubstr("2 pictures are left out"));
    const json resized =
        measure(kDemo, folder.write("grey.yuv", std::string(33 * 640 * 360 * 3 / 2, 'x')), {"--pictures", "0-1"});
    EXPECT_EQ(resized["pictures"].size(), 1U);
    EXPECT_THAT(resized["notes"].dump(), HasSubstr("(first: picture 1): the stream changes its size"));
}

TEST_F(QualityCommand, ExplainsASourceThatDoesNotFit) {
    const std::string frames(5 * kEightBitFrame, 'x');
    const auto complaint = [&](const std::string& name, const std::string& content,
                               std::vector<std::string> more = {}) {
        more.insert(more.begin(), {"quality", kTenBit, folder.write(name, content), "--json"});
        const Outcome outcome = runCli(more);
        EXPECT_EQ(outcome.status, 2);
        EXPECT_EQ(outcome.out, "");
        return outcome.err;
    };
    EXPECT_THAT(complaint("a.y4m", "YUV4MPEG2 W2 H2\nFRAME\n123456"),
                HasSubstr("frames of 2x2, but the stream's pictures are 192x128"));
    EXPECT_THAT(complaint("a_96x64.yuv", frames), HasSubstr("96x64 by its name"));
    EXPECT_THAT(complaint("a.yuv", frames.substr(kEightBitFrame / 2)), HasSubstr("4.50 frames of 192x128 4:2:0 8-bit"));
    EXPECT_THAT(complaint("a.yuv", frames, {"--start", "5"}), HasSubstr("no frame 5"));
    EXPECT_THAT(complaint("a.yuv", frames, {"--format", "nv12"}), HasSubstr("\"nv12\" is no size"));
    EXPECT_THAT(complaint("a.yuv", ""), HasSubstr("is empty"));
    EXPECT_EQ(measure(kTenBit, folder.write("a_96x64.yuv", frames + "xx"), {"--format", "192x128"})["pictures"].size(),
              5U);
}

TEST_F(QualityCommand, WritesInfinityAsNullAndInf) {
    ASSERT_EQ(runCli({"decode", kTenBit, "-o", path("same.yuv")}).status, 0);
    const json result = measure(kTenBit, path("same.yuv"));
    EXPECT_TRUE(result["average"]["psnr"].at("y").is_null());
    EXPECT_EQ(result["average"]["ssim"]["y"], 1);
    EXPECT_THAT(runCli({"quality", kTenBit, path("same.yuv"), "--csv"}).out,
                testing::ContainsRegex(
                    "^picture,frame,poc,type,qp,bits,psnr_y,.*,sse_all\n0,0,0,I,[0-9,]*inf,inf,inf,inf,1.0"));
}

TEST_F(QualityCommand, BlocksAddUpToThePictures) {
    for (const std::string& stream : {kTenBit, kOwnStreams + "avs3/high_ctu64.avs3"}) {
        const json result = measure(stream, makeSource(stream, "yuv420p", "source.y4m"), {"--blocks"});
        for (const char* plane : {"y", "cb", "cr"}) {
            std::int64_t sum = 0;
            for (const json& block : result["blocks"])
                sum += block["sse"].value(plane, std::int64_t{0});
            EXPECT_EQ(sum, result["average"]["sse"][plane]) << stream << ' ' << plane;
        }
    }
}

} // namespace

} // namespace codeclens::test
