#include "tests/cli/cli_runner.h"

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include <set>

// Literal values are what the reference decoder traces for the demo stream.

namespace codeclens::test {
namespace {

using nlohmann::json;

/// Whether the event has these fields, among others.
bool has(const json& event, std::string_view fields) {
    json merged = event;
    merged.update(json::parse(fields));
    return merged == event;
}

double sumOfBits(const std::vector<json>& events) {
    double bits = 0;
    for (const json& event : events)
        bits += event.at("bits").get<double>();
    return bits;
}

TEST(Events, DescribePicturesAndReferences) {
    const std::vector<json> events = demoEvents("0-1", "ref,picture");
    ASSERT_EQ(events.size(), 4U);
    EXPECT_PRED2(has, events[0], R"({"kind":"picture","picture":0,"poc":0,"width":640,"type":"I","format_version":1})");
    EXPECT_PRED2(has, events[1], R"({"picture":1,"poc":16,"width":432,"height":240,"output_index":16})");
    EXPECT_PRED2(has, events[3], R"({"kind":"ref","picture":1,"list":1,"index":0,"poc":0,"scale":[24614,24576]})");
}

TEST(Events, DescribeBlendsWithTheirCandidates) {
    const json blend = demoEvents("1", "blend").at(0);
    EXPECT_PRED2(has, blend, R"({"x":24,"y":16,"w":8,"h":16,"tool":"gpm","index":48})");
    EXPECT_EQ(blend.at("weights").get<std::string>().size(), 8U * 16);

    const std::vector<json> lists = demoEvents("1", "candidates");
    const auto list =
        std::find_if(lists.begin(), lists.end(), [](const json& event) { return event.at("list") == "gpm"; });
    ASSERT_NE(list, lists.end());
    EXPECT_PRED2(has, *list, R"({"x":24,"y":16,"w":8,"h":16})");
    EXPECT_NE(list->at("chosen"), list->at("second_chosen"));
    EXPECT_EQ(list->at("motion").at(0).at("mv"), blend.at("mv0"));
    EXPECT_PRED2(has, list->at("steps").at(0), R"({"source":"B1","at":[31,15]})");
}

TEST(Events, GiveTheSamplesThatMakeABlend) {
    const std::vector<json> blends = demoEvents("1", "blend_samples");
    ASSERT_FALSE(blends.empty());
    EXPECT_PRED2(has, blends[0], R"({"x":24,"y":16,"w":8,"h":16,"tool":"gpm","mask":48,"extra_bits":4})");
    bool anyResidual = false;
    for (const json& blend : blends) {
        const std::string weights = blend.at("weights");
        const auto first = blend.at("predictors").at(0).at("samples").get<std::vector<int>>();
        const auto second = blend.at("predictors").at(1).at("samples").get<std::vector<int>>();
        std::vector<int> expected;
        for (std::size_t i = 0; i < weights.size(); ++i)
            expected.push_back(
                std::clamp((first.at(i) * (weights[i] - '0') + second.at(i) * ('8' - weights[i]) + 64) >> 7, 0, 1023));
        ASSERT_EQ(blend.at("blended").get<std::vector<int>>(), expected);
        ASSERT_EQ(blend.at("chroma_weights").get<std::string>().size(), weights.size() / 4);
        ASSERT_EQ(blend.at("stored").size(), weights.size() / 16);
        ASSERT_EQ(blend.at("residual").size(), weights.size());
        anyResidual = anyResidual || blend.at("residual") != json(std::vector<int>(weights.size()));
    }
    EXPECT_TRUE(anyResidual);
}

// Mask 5 at 16x16 has L = 48, B = 24 - 3 * 5 = 9, first = 9 - 4 - 16 = -11 and p = 2x - (2y >> 1).
TEST(Events, GiveAnAwpBlockItsLineOfWeights) {
    const std::string sample = CODECLENS_SOURCE_DIR "/resources/samples/demo.avs3";
    const std::vector<json> blends =
        jsonLines(runCli({"events", sample, "--pictures", "2", "--kinds", "blend_samples"}).out);
    const auto blend =
        std::ranges::find_if(blends, [](const json& event) { return has(event, R"({"x":224,"y":64})"); });
    ASSERT_NE(blend, blends.end());
    EXPECT_PRED2(has, blend->at("weight_line"),
                 R"({"side":"top","direction":-1,"slope_shift":1,"first":-11,"length":48})");
    EXPECT_TRUE(blend->at("predictors").at(1).contains("refinement"));
}

TEST(Events, GiveCandidatesTheirCornersSubblocksAndHistory) {
    std::set<std::string> seen;
    for (const json& list : demoEvents("2-3", "candidates")) {
        if (list.contains("history_after"))
            seen.insert("history");
        for (const json& step : list.at("steps")) {
            if (step.at("outcome") != "added")
                continue;
            if (step.at("source") == "sbtmvp") {
                ASSERT_EQ(step.at("parts").size(),
                          list.at("w").get<std::size_t>() * list.at("h").get<std::size_t>() / 64);
                seen.insert("parts");
            } else if (step.at("source") == "corners 1 2") {
                ASSERT_EQ(step.at("built_from").at(1).at("at").at(1), list.at("y").get<int>() - 1);
                seen.insert("corners");
            }
        }
    }
    EXPECT_EQ(seen.size(), 3U);
}

TEST(Events, GiveASplitItsFlagsAndTheNumbersOfItsRules) {
    const json root = demoEvents("0", "split_reasons").at(0);
    EXPECT_PRED2(has, root, R"({"x":0,"y":0,"chroma":false})");
    int routes = 0;
    int parsed = 0;
    for (const json& node : demoEvents("0", "split_reasons")) {
        routes += int(node.contains("other_route"));
        for (const json& pruned : node.at("pruned"))
            ASSERT_EQ(pruned.at("reason").get<std::string>().find('{'), std::string::npos) << node;
        for (const json& flag : node.at("flags")) {
            ASSERT_NE(flag.at("inferred").get<bool>(), flag.contains("inputs")) << node;
            parsed += int(flag.at("name") == "split_cu_flag" && flag.contains("context"));
        }
    }
    EXPECT_GT(routes, 0);
    EXPECT_EQ(parsed, std::ranges::count_if(demoEvents("0", "bin"),
                                            [](const json& bin) { return bin.at("element") == "split_cu_flag"; }));
}

TEST(Events, GiveABlockCopyItsPlaceInTheRing) {
    // With CTUs of 64, the ring is 256 * 128 / 64 wide.
    EXPECT_PRED2(
        has, demoEvents("0", "ibc_details").at(0),
        R"({"ring":[512,64],"reads":[[12,14,4,4]],"writes":[[12,28,4,4]],"reset_at":[0,0],"wraps":0,"small_block":true})");
}

TEST(Events, GiveStringsTheirVectors) {
    const std::string stream = CODECLENS_SOURCE_DIR "/tests/streams/avs3/high_screen_strings.avs3";
    const std::vector<json> pieces = jsonLines(runCli({"events", stream, "--pictures", "0", "--kinds", "string"}).out);
    EXPECT_TRUE(std::ranges::any_of(pieces, [](const json& piece) { return has(piece, R"({"bv":[0,-1]})"); }));
}

TEST(Events, GiveTheWindowsOfAPicture) {
    const std::vector<json> windows = demoEvents("1", "window");
    ASSERT_EQ(windows.size(), 2U);
    EXPECT_PRED2(has, windows[1],
                 R"({"window":"scaling","x":0,"y":0,"w":426,"h":240,"offsets":[0,6,0,0],"origin":"conformance"})");
}

TEST(Events, StepThroughTheArithmeticDecoderAndTallyEachCtu) {
    const std::vector<json> steps = demoEvents("7", "bin_step");
    const std::vector<json> bins = demoEvents("7", "bin");
    ASSERT_EQ(steps.size(), bins.size());
    EXPECT_EQ(steps.at(0).at("range"), 510);
    std::ptrdiff_t tallied = 0;
    for (const json& ctu : demoEvents("7", "ctu_contexts")) {
        EXPECT_EQ(ctu.at("states"), ctu.at("x") != 0 ? "carried" : (ctu.at("y") == 0 ? "reset" : "loaded"));
        for (const json& context : ctu.at("contexts"))
            tallied += context.at("bins").get<int>();
    }
    EXPECT_EQ(tallied, std::ranges::count_if(bins, [](const json& bin) { return bin.contains("context"); }));
}

TEST(Events, GiveABlockCopyItsLegalRegion) {
    const json copy = demoEvents("0", "ibc").at(0);
    EXPECT_PRED2(has, copy, R"({"x":12,"y":28,"w":4,"h":4,"bv":[0,-14],"violation":null})");
    const auto holds = [&](int x, int y) {
        return std::any_of(copy.at("legal").begin(), copy.at("legal").end(), [&](const json& area) {
            const auto [left, top, w, h] = area.get<std::array<int, 4>>();
            return x >= left && x < left + w && y >= top && y < top + h;
        });
    };
    EXPECT_TRUE(holds(12, 14));
    EXPECT_FALSE(holds(12, 28));
}

TEST(Events, ListTheSubstreamsOfWavefrontRows) {
    const std::vector<json> rows = demoEvents("0", "substream");
    ASSERT_EQ(rows.size(), 6U);
    EXPECT_EQ(rows[0].at("signalled_bytes"), rows[0].at("bytes"));
    EXPECT_EQ(rows[1].at("byte_offset"), rows[0].at("byte_offset").get<int>() + rows[0].at("bytes").get<int>());
    EXPECT_PRED2(has, rows[5], R"({"ctus":10,"signalled_bytes":null})");
}

TEST(Events, SayWhyAnInterBlockIsNoBlendAndHowItIsResampled) {
    for (const json& event : demoEvents("1", "no_blend"))
        EXPECT_EQ(event.at("rule") == "gpm-min-size", std::min(event.at("w"), event.at("h")) < 8) << event;
    // (24614 + 8) >> 4 and (24576 + 8) >> 4.
    EXPECT_PRED2(has, demoEvents("1", "resampled").at(0), R"({"step":[1538,1536],"filters":["1.5x","1.5x"]})");
}

TEST(Events, TakeOpenAndOverlongRanges) {
    EXPECT_EQ(demoEvents("7", "picture").size(), 1U);
    EXPECT_EQ(demoEvents("30-", "picture").size(), 3U);
    EXPECT_EQ(demoEvents("0-99999999999", "picture").size(), 33U);
}

TEST(Events, DescribeBlocksThatCoverThePicture) {
    const std::vector<json> blocks = demoEvents("0", "cu");
    EXPECT_PRED2(has, blocks.at(0), R"({"x":0,"y":0,"w":16,"h":8,"chroma":false,"mode":"intra","skip":false})");
    int area = 0;
    for (const json& block : blocks)
        area += block.at("chroma") ? 0 : block.at("w").get<int>() * block.at("h").get<int>();
    EXPECT_EQ(area, 640 * 360);
    EXPECT_PRED2(has, demoEvents("0", "ibc").at(0), R"({"x":12,"y":28,"w":4,"h":4,"bv":[0,-14]})");
}

TEST(Events, GiveARuleForEverySplitThatIsNotAllowed) {
    const std::vector<json> splits = demoEvents("1", "split");
    ASSERT_FALSE(splits.empty());
    for (const json& split : splits) {
        auto modes = split.at("allowed").get<std::set<std::string>>();
        EXPECT_TRUE(modes.contains(split.at("chosen"))) << split;
        for (const json& pruned : split.at("pruned"))
            modes.insert(pruned.at("mode").get<std::string>());
        ASSERT_EQ(modes.size(), 6U) << split;
    }
}

TEST(Events, GiveBinsWhoseCostsAddUpToTheCtus) {
    const std::vector<json> bins = demoEvents("0", "bin");
    EXPECT_PRED2(has, bins.at(0), R"({"coding":"context","value":0,"p1":18176})");
    const double ctuBits = sumOfBits(demoEvents("0", "ctu"));
    EXPECT_NEAR(sumOfBits(bins), ctuBits, ctuBits / 1000);
}

TEST(Events, ShowEachRowLoadingItsContextsFromTheRowAbove) {
    int loads = 0;
    for (const json& sync : demoEvents("0", "context_sync")) {
        if (sync.at("action") == "load") {
            EXPECT_EQ(sync.at("from").at(0), 0);
            EXPECT_LT(sync.at("from").at(1), sync.at("y"));
            ++loads;
        }
    }
    const int ctuSize = demoEvents("0", "ctu").at(0).at("h");
    EXPECT_EQ(loads, 359 / ctuSize);
}

TEST(Events, PointAtTheBitsOfAFlagInTheFile) {
    const std::string file = readFile(kDemo);
    int flags = 0;
    for (const json& element : demoEvents("1", "syntax")) {
        const std::string name = element.at("name");
        if (name.ends_with("_flag") && (name.starts_with("pps_") || name.starts_with("ph_")) &&
            !element.at("inferred")) {
            const std::size_t bit = element.at("bit_offset");
            EXPECT_EQ(element.at("value"), (file.at(bit / 8) >> (7 - bit % 8)) & 1) << element;
            ++flags;
        }
    }
    EXPECT_GT(flags, 10);
}

TEST(Events, CountEachBitOfAPictureOnce) {
    const double bits = demoEvents("1", "picture").at(0).at("bytes").get<double>() * 8;
    EXPECT_NEAR(sumOfBits(demoEvents("1", "syntax")), bits, bits / 100);
}

TEST(Events, OfAPictureAreTheSameWhateverElseIsAskedFor) {
    const std::string alone = runCli({"events", kDemo, "--pictures", "14"}).out;
    const std::string inRange = runCli({"events", kDemo, "--pictures", "13-15"}).out;
    EXPECT_NE(inRange.find(alone), std::string::npos);

    std::map<std::string, std::vector<json>> byKind;
    for (const json& event : jsonLines(alone))
        byKind[event.at("kind")].push_back(event);
    for (const char* kind :
         {"picture", "ref", "ctu", "context_sync", "filter", "split", "cu", "tu", "motion", "syntax", "bin"}) {
        EXPECT_FALSE(byKind[kind].empty()) << kind;
        EXPECT_TRUE(byKind[kind] == demoEvents("14", kind)) << kind;
    }
}

} // namespace
} // namespace codeclens::test
