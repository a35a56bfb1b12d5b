#include "tests/cli/cli_runner.h"
#include "tests/support/x265_clip.h"

#include <gmock/gmock.h>

namespace codeclens::test {
namespace {

struct Encode {
    std::string name;
    std::string options;
    ClipFormat format;

    // NOLINTNEXTLINE(readability-identifier-naming): GoogleTest's name
    friend void PrintTo(const Encode& encode, std::ostream* out) { *out << encode.options; }
};

std::vector<Encode> encodes() {
    std::vector<Encode> all{
        {"lossless", "--lossless --hash 1"},
        {"lossless_blocks", "--cu-lossless --tskip --qp 4 --rd 6 --hash 1"},
        // x265 3.5 gets the CRC of chroma right only in a picture of one CTU row.
        {"crc", "--hash 2", {"128x64"}},
        // With SAO at this CTU size, ffmpeg 5.1 can fail the stream's own hash of chroma.
        {"small_ctus", "--ctu 16 --no-sao --max-tu-size 8 --tu-intra-depth 2 --tu-inter-depth 3 --hash 3"},
        {"large_blocks_only", "--ctu 32 --min-cu-size 16 --rect --amp --no-signhide --no-wpp"},
        {"slices", "--ctu 32 --slices 3 --no-strong-intra-smoothing"},
        {"constrained_intra", "--constrained-intra --qp 22 --b-intra --rect"},
        {"scaling_lists", "--scaling-list default --tskip --cbqpoffs -7 --crqpoffs 9"},
        {"adaptive_qp", "--aq-mode 3 --aq-strength 3 --qg-size 8 --crf 20 --deblock -3:4"},
        {"weighted", "--weightp --weightb --bframes 3 --b-adapt 0 --ref 4"},
        {"no_filters", "--no-deblock --no-sao --no-temporal-mvp --max-merge 1"},
        {"open_gop",
         "--keyint 6 --min-keyint 6 --bframes 3 --b-adapt 0 --open-gop --temporal-layers --aud",
         {.frames = 20}},
        {"leading_pictures",
         "--keyint 6 --min-keyint 6 --no-open-gop --radl 2 --bframes 3 --repeat-headers",
         {.frames = 16}},
        {"short_poc", "--log2-max-poc-lsb 4 --bframes 0 --preset ultrafast", {"64x64", "yuv420p", 40}},
        {"highest_qp", "--qp 51"},
        {"lowest_qp", "--qp 0 --ipratio 1 --frames 3"},
        {"still_picture", "--profile mainstillpicture --frames 1"},
        {"cropped", "--preset fast", {"150x98"}},
        {"fields", "--interlace tff --preset fast"},
        {"main10", "-D 10 --preset slow --weightb --hash 1", {.pixelFormat = "yuv420p10le"}},
        {"main12", "-D 12 --tskip --weightb --hash 1", {.pixelFormat = "yuv420p12le"}},
        {"monochrome", "--hash 1", {.pixelFormat = "gray"}},
        {"chroma422", "-D 10 --preset slower --qp 20 --tskip --frames 5 --hash 3", {.pixelFormat = "yuv422p10le"}},
        {"chroma444", "--preset slow --qp 20 --scaling-list default --frames 5", {"131x97", "yuv444p"}},
        {"chroma444_12bit", "-D 12 --qp 8 --constrained-intra --frames 4 --hash 1", {.pixelFormat = "yuv444p12le"}},
    };
    for (const std::string preset :
         {"ultrafast", "superfast", "veryfast", "faster", "fast", "medium", "slow", "slower", "veryslow", "placebo"})
        all.push_back({preset, "--hash 1 --preset " + preset, {.frames = 6}});
    return all;
}

class X265Test : public testing::TestWithParam<Encode> {};

TEST_P(X265Test, ThePicturesEqualFfmpegs) {
    const ScratchFolder scratch;
    const std::string stream = encodeWithX265(scratch, GetParam().options, GetParam().format);
    const Outcome ours = runCli({"decode", stream, "-o", "-"});
    EXPECT_EQ(ours.status, 0);
    EXPECT_THAT(ours.err, testing::MatchesRegex("[^\n]* 0 mismatched[^\n]*\n"));
    const Outcome theirs = runTool("ffmpeg -v error -i", {stream, "-fps_mode", "passthrough", "-f", "rawvideo", "-"});
    ASSERT_FALSE(theirs.out.empty());
    EXPECT_EQ(md5Of(ours.out), md5Of(theirs.out));
}

INSTANTIATE_TEST_SUITE_P(Options, X265Test, testing::ValuesIn(encodes()),
                         [](const auto& row) { return row.param.name; });

} // namespace
} // namespace codeclens::test
