#include "tests/cli/cli_runner.h"
#include "tests/support/encodes.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace codeclens::test {

namespace {

using nlohmann::json;
using testing::HasSubstr;

const std::string kFivePictures = kOwnStreams + "vvc/random_access.266"; // 192x128 at 10 bits.

json resultOf(std::vector<std::string> arguments) {
    arguments.emplace_back("--json");
    const Outcome outcome = runCli(arguments);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return json::parse(outcome.out);
}

bool holds(const json& block, int x, int y) {
    const int across = x - block["x"].get<int>();
    const int down = y - block["y"].get<int>();
    return across >= 0 && across < block["w"] && down >= 0 && down < block["h"];
}

class Comparing : public testing::Test {
protected:
    [[nodiscard]] std::string path(const std::string& name) const { return folder.path() / name; }

    std::string decoded(const std::string& stream) {
        EXPECT_EQ(runCli({"decode", stream, "-o", path("decoded.yuv")}).status, 0);
        return readFile(path("decoded.yuv"));
    }

    ScratchFolder folder;
};

TEST_F(Comparing, OtherStartCodesAreNoDifference) {
    std::string padded = readFile(kFivePictures);
    for (std::size_t at = padded.find(kStartCode); at != std::string::npos; at = padded.find(kStartCode, at + 5))
        padded.insert(at, 2, '\0');
    const json result = resultOf({"compare", kFivePictures, folder.write("padded.266", padded), "--blocks"});
    EXPECT_TRUE(result.at("first_difference").is_null());
    EXPECT_TRUE(result.at("first_sample_difference").is_null());
    EXPECT_EQ(result["blocks"], json::array());
    EXPECT_EQ(result["statistics"]["modes"][0]["a"], result["statistics"]["modes"][0]["b"]);
}

TEST_F(Comparing, AContainerIsNoDifferenceButHidesNone) {
    const std::string stream = encodeSource(folder, "a.265", "--keyint 3");
    const std::string other = encodeSource(folder, "b.265", "--keyint 3 --no-info --no-sao");
    // The edit list of an MP4 that was made without time stamps would drop the first picture.
    runIn(folder, "ffmpeg -i a.265 -c copy a.mp4 && ffmpeg -ignore_editlist 1 -i a.mp4 -c copy a.ts -c copy a.mkv");
    for (const char* name : {"a.mp4", "a.ts", "a.mkv"}) {
        EXPECT_TRUE(resultOf({"compare", stream, path(name)}).at("first_difference").is_null()) << name;
        EXPECT_TRUE(resultOf({"compare", path(name), path("a.mp4")}).at("first_difference").is_null()) << name;
        EXPECT_EQ(resultOf({"compare", path(name), other})["first_difference"]["name"],
                  "sample_adaptive_offset_enabled_flag");
    }
}

TEST_F(Comparing, NamesTheHeaderElementOfAFlippedBit) {
    const std::vector<json> syntax = demoEvents("0", "syntax");
    const json& level = *std::ranges::find(syntax, "general_level_idc", [](const json& e) { return e["name"]; });
    std::string bytes = readFile(kDemo).substr(0, sliceOffsets(readFile(kDemo))[1]);
    const std::string original = folder.write("a.266", bytes);
    bytes[level["bit_offset"].get<std::size_t>() / 8] ^= 3; // Level 4.1 becomes 4.
    const json result = resultOf({"compare", original, folder.write("b.266", bytes)});
    const json& found = result["first_difference"];
    EXPECT_EQ(found["name"], "general_level_idc");
    EXPECT_EQ(found["a"]["value"], 67);
    EXPECT_EQ(found["b"]["value"], 64);
    EXPECT_EQ(found["b"]["bit_offset"], level["bit_offset"]);
    EXPECT_TRUE(result.at("first_slice_data_difference").is_null());
    EXPECT_TRUE(result.at("first_sample_difference").is_null());
}

TEST_F(Comparing, FindsTheElementAndBlockWhereSliceDataParts) {
    for (const std::string& stream : {kFivePictures, kOwnStreams + "avs3/high_ctu64.avs3"}) {
        std::string bytes = readFile(stream);
        bytes[900] ^= 0x10;
        const std::string other = folder.write("other", bytes);
        const Outcome outcome = runCli({"compare", stream, other, "--json"});
        EXPECT_EQ(outcome.status, 1);
        EXPECT_THAT(outcome.err, HasSubstr("in B: "));
        const json result = json::parse(outcome.out);
        const auto syntaxOf = [](const std::string& file) {
            std::vector<json> read = jsonLines(runCli({"events", file, "--kinds", "syntax", "--pictures", "0"}).out);
            std::erase_if(read, [](const json& e) { return e["inferred"] == true; });
            return read;
        };
        const std::vector<json> a = syntaxOf(stream);
        const std::vector<json> b = syntaxOf(other);
        const auto same = [](const json& x, const json& y) {
            return x["name"] == y["name"] && x["value"] == y["value"];
        };
        const auto [inA, inB] = std::ranges::mismatch(a, b, same);
        for (const char* field : {"picture", "unit", "name", "value", "bit_offset"}) {
            EXPECT_EQ(result["first_difference"]["a"][field], (*inA)[field]) << field;
            EXPECT_EQ(result["first_difference"]["b"][field], (*inB)[field]) << field;
        }
        EXPECT_TRUE(result["first_difference"]["a"]["block"].is_object());
        EXPECT_EQ(result["first_slice_data_difference"], result["first_difference"]);
    }
}

TEST_F(Comparing, LooksPastTheTextInWhichTwoEncodesFirstDiffer) {
    const std::string a = encodeSource(folder, "a.265", "");
    const std::string b = encodeSource(folder, "b.265", "--zones 2,2,q=40");
    const json result = resultOf({"compare", a, b, "--blocks"});
    EXPECT_THAT(result["first_difference"]["a"]["unit_type"].get<std::string>(), HasSubstr("SEI"));
    // Zones count from 1 in decode order, in which the last frame is second.
    EXPECT_EQ(result["first_slice_data_difference"]["picture"], 1);
    EXPECT_EQ(result["first_sample_difference"]["poc"], 5);
    EXPECT_EQ(result["blocks"].at(0)["picture"], 1);
    const std::string c = encodeSource(folder, "c.265", "--merange 58");
    EXPECT_THAT(resultOf({"compare", a, c})["first_difference"]["b"]["text"].get<std::string>(),
                HasSubstr("merange=58"));
}

TEST_F(Comparing, CopesWithOtherLengthsOrdersSizesAndCodecs) {
    const std::string whole = readFile(kFivePictures);
    const std::string cut = folder.write("cut.266", whole.substr(0, sliceOffsets(whole).back()));
    const json shorter = resultOf({"compare", kFivePictures, cut});
    EXPECT_EQ(shorter["first_difference"]["b"]["name"], "end of stream");
    EXPECT_EQ(shorter["first_difference"]["picture"], 4);
    EXPECT_THAT(shorter["notes"].dump(), HasSubstr("A outputs 5 pictures and B 4"));
    EXPECT_EQ(resultOf({"compare", cut, kFivePictures})["first_difference"]["name"], "end of stream");

    const json codecs = resultOf({"compare", kFivePictures, kOwnStreams + "avs3/high_ctu64.avs3", "--blocks"});
    EXPECT_FALSE(codecs["first_difference"].is_null());
    EXPECT_TRUE(codecs.at("first_sample_difference").is_null());
    EXPECT_THAT(codecs["notes"].dump(), testing::AllOf(HasSubstr("AVS3"), HasSubstr("192x128 and its partner 100x70")));
}

TEST_F(Comparing, PairsPicturesInOutputOrder) {
    const json result = resultOf({"compare", encodeSource(folder, "a.265", "--lossless"),
                                  encodeSource(folder, "b.265", "--lossless --bframes 0")});
    EXPECT_THAT(result["notes"].dump(), HasSubstr("different orders"));
    EXPECT_FALSE(result["first_slice_data_difference"].is_null());
    EXPECT_TRUE(result.at("first_sample_difference").is_null());
}

TEST_F(Comparing, NoMismatchWithWhatWasDecoded) {
    for (const std::string& stream : {kDemo, kOwnStreams + "vvc/fields.266", kOwnStreams + "vvc/weighted_400.266",
                                      kOwnStreams + "vvc/two_layers.266", kOwnStreams + "avs3/high_ctu64.avs3"}) {
        decoded(stream);
        const json result = resultOf({"mismatch", stream, path("decoded.yuv")});
        EXPECT_TRUE(result.at("first_mismatch").is_null()) << stream;
        EXPECT_EQ(result["compared_pictures"], resultOf({"info", stream})["output_pictures"]) << stream;
    }
}

TEST_F(Comparing, NoMismatchWithAnEncodersOwnReconstruction) {
    for (const std::string name : {"r.yuv", "r.y4m"}) {
        const std::string stream = encodeSource(folder, "a.265", "--recon " + name);
        const json result = resultOf({"mismatch", stream, path(name)});
        EXPECT_TRUE(result.at("first_mismatch").is_null()) << name;
        EXPECT_EQ(result["compared_pictures"], 6);
    }
}

TEST_F(Comparing, TheFirstMismatchIsFirstInDecodeOrder) {
    constexpr std::size_t kLuma = 192 * 128;
    constexpr std::size_t kFrame = kLuma * 3 / 2;
    std::string bytes = decoded(kFivePictures);
    // Frame 4 is decoded before frame 1, and in it the first 128x128 CTU before the second.
    const std::size_t inCr = 2 * (4 * kFrame + kLuma * 5 / 4 + 50 * 96 + 20);
    const int original = std::uint8_t(bytes[inCr]) | std::uint8_t(bytes[inCr + 1]) << 8;
    for (const std::size_t offset : {2 * kFrame, 2 * (4 * kFrame + 130), inCr})
        bytes[offset] ^= 1;
    const json result = resultOf({"mismatch", kFivePictures, folder.write("r.yuv", bytes), "--all"});
    const json& first = result["first_mismatch"];
    EXPECT_EQ(first["picture"], 1);
    EXPECT_EQ(first["frame"], 4);
    EXPECT_EQ(first["component"], "Cr");
    EXPECT_EQ(first["x"], 20);
    EXPECT_EQ(first["y"], 50);
    EXPECT_TRUE(holds(first["block"], 40, 100));
    EXPECT_EQ(first["decoded"], original);
    EXPECT_EQ(first["reconstruction"], original ^ 1);
    EXPECT_EQ(first["samples"], 2);
    ASSERT_EQ(result["mismatches"].size(), 2U);
    EXPECT_EQ(result["mismatches"][1]["frame"], 1);
}

TEST_F(Comparing, AnUncroppedReconstructionIsComparedBeyondTheWindow) {
    const std::string stream = encodeSource(folder, "a.265", "");
    runIn(folder, "ffmpeg -apply_cropping 0 -i a.265 r.yuv");
    std::string bytes = readFile(path("r.yuv"));
    bytes.at(70 * 136 + 134) ^= 1;
    const json result = resultOf({"mismatch", stream, folder.write("r.yuv", bytes)});
    EXPECT_EQ(result["reconstruction"]["cropped"], false);
    EXPECT_EQ(result["first_mismatch"]["samples"], 1);
    EXPECT_TRUE(holds(result["first_mismatch"]["block"], 134, 70));
}

} // namespace

} // namespace codeclens::test
