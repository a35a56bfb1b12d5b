#include "tests/cli/cli_runner.h"
#include "tests/support/bundled_samples.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <set>

namespace codeclens::test {

namespace {

using nlohmann::json;
using testing::HasSubstr;

std::vector<std::string> pieces(const std::string& text, char separator) {
    std::vector<std::string> parts;
    std::istringstream in(text);
    for (std::string part; std::getline(in, part, separator);)
        parts.push_back(part);
    return parts;
}

class SampleBlocks : public testing::TestWithParam<std::string> {
protected:
    /// For the first three pictures; expects a clean exit.
    static std::string run(const std::string& command, std::vector<std::string> arguments) {
        arguments.insert(arguments.begin(), {command, GetParam(), "--pictures", "0-2"});
        const Outcome outcome = runCli(arguments);
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        return outcome.out;
    }
};

INSTANTIATE_TEST_SUITE_P(Samples, SampleBlocks, testing::ValuesIn(bundledSamples()), sampleSuffix);

TEST_P(SampleBlocks, FindPrintsTheLinesOfEvents) {
    const std::string all = run("events", {"--kinds", "cu"});
    std::vector<std::string> wanted;
    std::multimap<double, std::string, std::greater<>> byBits;
    for (const std::string& line : pieces(all, '\n')) {
        const json block = json::parse(line);
        if (block["mode"] != "intra" && block["w"] >= 16)
            wanted.push_back(line);
        byBits.emplace(block["bits"], line + '\n');
    }
    ASSERT_GT(wanted.size(), 2);
    EXPECT_EQ(run("find", {"all"}), all);
    EXPECT_EQ(pieces(run("find", {"mode != intra && w >= 16"}), '\n'), wanted);
    EXPECT_EQ(run("find", {"mode != intra && w >= 16", "--limit", "2"}), wanted[0] + '\n' + wanted[1] + '\n');
    EXPECT_EQ(run("find", {"all", "--sort", "bits", "--limit", "2"}),
              byBits.begin()->second + std::next(byBits.begin())->second);
    EXPECT_EQ(run("find", {"all", "--sort", "bits:asc", "--limit", "1"}), byBits.find(byBits.rbegin()->first)->second);
}

TEST_P(SampleBlocks, TablesHoldTheEvents) {
    const std::vector<json> blocks = jsonLines(run("events", {"--kinds", "cu"}));
    const json table = json::parse(run("export", {"--format", "json", "-o", "-"}));
    const std::vector<std::string> csv = pieces(run("export", {"--format", "csv", "-o", "-"}), '\n');
    EXPECT_EQ(table["format_version"], 1);
    ASSERT_EQ(table["rows"].size(), blocks.size());
    ASSERT_EQ(csv.size(), blocks.size() + 1);
    const std::vector<std::string> columns = pieces(csv[0], ',');
    EXPECT_EQ(table["columns"], json(columns));
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        const std::vector<std::string> cells = pieces(csv[i + 1] + ',', ',');
        ASSERT_EQ(cells.size(), columns.size());
        for (const char* name : {"picture", "x", "y", "w", "h", "chroma", "mode", "skip", "qp", "bits"}) {
            const json& expected = blocks[i][name];
            const std::string& cell = cells.at(std::ranges::find(columns, name) - columns.begin());
            ASSERT_EQ(table["rows"][i][name], expected) << name;
            ASSERT_EQ(expected.is_string() ? json(cell) : json::parse(cell), expected) << name;
        }
    }
    const std::string manual = readFile(CODECLENS_SOURCE_DIR "/docs/queries.md");
    for (const std::string& column : columns)
        EXPECT_THAT(manual, HasSubstr('`' + column + '`'));
}

/// By frame, the luma samples that PredMode covers. Checks all that YUView needs.
std::map<int, int> coveredAreas(const std::string& statistics) {
    std::map<int, int> areas;
    std::set<std::string> declared;
    int width = 0;
    int height = 0;
    for (const std::string& line : pieces(statistics, '\n')) {
        std::array<char, 64> name{};
        std::array<int, 5> numbers{};
        auto& [frame, x, y, w, h] = numbers;
        if (line.starts_with('#')) {
            std::sscanf(line.c_str(), "# Sequence size: [%dx%d]", &width, &height);
            if (std::sscanf(line.c_str(), "# Block Statistic Type: %63[A-Za-z0-9_];", name.data()) == 1)
                declared.insert(name.data());
            continue;
        }
        const int read = std::sscanf(line.c_str(), "BlockStat: POC %d @(%d,%d) [%dx%d] %63[^=]", &frame, &x, &y, &w, &h,
                                     name.data());
        const bool inside = x >= 0 && y >= 0 && x + w <= width && y + h <= height;
        if (read != 6 || !inside || !declared.contains(name.data()) ||
            (!areas.empty() && frame < areas.rbegin()->first))
            throw std::runtime_error("YUView would not take " + line);
        areas[frame] += std::string_view(name.data()) == "PredMode" ? w * h : 0;
    }
    return areas;
}

TEST_P(SampleBlocks, StatisticsCoverEachOutputFrameOnce) {
    std::map<int, int> expected;
    for (const json& picture : jsonLines(run("events", {"--kinds", "picture"}))) {
        const int width = picture["width"] == 432 ? 426 : picture["width"].get<int>(); // The one size that is cropped.
        expected[picture["output_index"]] = width * picture["height"].get<int>();
    }
    EXPECT_EQ(coveredAreas(run("export", {"--format", "vtmbmsstats", "-o", "-"})), expected);
}

TEST(Export, StatisticsMatchTheDecodedFramesOfLayersAndRepeatedPocs) {
    const ScratchFolder folder;
    const std::string layers = readFile(CODECLENS_SOURCE_DIR "/tests/streams/vvc/two_layers.266");
    const std::string twice = folder.write("twice.266", layers + layers);
    const Outcome outcome = runCli({"export", twice, "-o", folder.path() / "out.vtmbmsstats"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.err, HasSubstr("not output"));
    const std::map<int, int> areas = coveredAreas(readFile(folder.path() / "out.vtmbmsstats"));
    ASSERT_FALSE(areas.empty());
    EXPECT_EQ(areas.rbegin()->first + 1, areas.size());
    constexpr int kBytesALumaSample = 3; // 4:2:0 at 10 bits.
    EXPECT_EQ(runCli({"decode", twice, "-o", "-"}).out.size(),
              areas.size() * areas.begin()->second * kBytesALumaSample);
}

TEST(Export, LeavesFilesAloneWhenItRefuses) {
    const ScratchFolder folder;
    const std::string stream = folder.write("stream.266", readFile(kDemo));
    const std::string out = folder.write("out.txt", "before");
    EXPECT_EQ(runCli({"export", stream, "-o", out}).status, 2);
    EXPECT_EQ(runCli({"export", stream, "-o", out, "--format", "xls"}).status, 2);
    EXPECT_EQ(runCli({"export", stream, "-o", out, "--format", "csv", "--pictures", "99"}).status, 2);
    EXPECT_THAT(runCli({"export", stream, "-o", stream, "--format", "csv"}).err, HasSubstr("the stream itself"));
    EXPECT_THAT(runCli({"export", stream, "-o", folder.path() / "absent" / "out.csv"}).err,
                HasSubstr("cannot be written"));
    EXPECT_EQ(readFile(out), "before");
    EXPECT_EQ(readFile(stream), readFile(kDemo));
}

TEST(Find, AToolFindsItsBlends) {
    const std::string sample = CODECLENS_SOURCE_DIR "/resources/samples/demo.avs3";
    const auto places = [](const Outcome& outcome) {
        std::vector<json> found;
        for (const json& event : jsonLines(outcome.out))
            if (event["kind"] == "cu" || event["tool"] == "awp")
                found.push_back({event["picture"], event["x"], event["y"], event["w"], event["h"]});
        return found;
    };
    const std::vector<json> blends = places(runCli({"events", sample, "--kinds", "blend", "--pictures", "2-4"}));
    EXPECT_FALSE(blends.empty());
    EXPECT_EQ(places(runCli({"find", sample, "tool == awp", "--pictures", "2-4"})), blends);

    const Outcome foreign = runCli({"find", kDemo, "tool == awp"});
    EXPECT_EQ(foreign.status, 0);
    EXPECT_EQ(foreign.out, "");
    EXPECT_THAT(foreign.err, HasSubstr("has no tool awp"));
}

TEST(Find, ABadQueryGetsACaretAndTheFields) {
    const Outcome outcome = runCli({"find", kDemo, "w > 8 && bitz > 200"});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_EQ(outcome.out, "");
    EXPECT_THAT(outcome.err, HasSubstr("\nw > 8 && bitz > 200\n         ^^^^\nThe fields are picture, "));
    EXPECT_EQ(runCli({"find", kDemo, "all", "--sort", "cost"}).status, 2);
}

} // namespace

} // namespace codeclens::test
