#include "analyzer/query/element_costs.h"
#include "analyzer/query/matches.h"
#include "tests/unit/analyzer/fake_codec.h"

#include <gmock/gmock.h>

#include <random>

namespace codeclens {

namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using Found = std::vector<RecordIndex>;

constexpr std::array kTestTools{Term{"merge", ""}, Term{"warp", ""}};
constexpr CodecDescription kTestCodec{.name = "Test", .motionUnitsPerSample = 4, .tools = kTestTools};

/// An intra block, a block copy, a bi-predicted block of two parts, and a chroma block.
class QueryTest : public testing::Test {
protected:
    void SetUp() override {
        events.ctus = {{.slice = 2, .splits = {0, 4}}};
        events.splits = {
            {{0, 0, 32, 32}}, {{0, 0, 32, 16}, 0}, {{0, 0, 16, 16}, 1}, {.area = {0, 0, 32, 32}, .chroma = true}};
        events.transforms = {{{}, Luma, true, 0, 5}, {{}, Cr, true, 0, 2}};
        events.motion = {{{}, {{{{-64, 0}}}, {0, -1}}},
                         {{}, {{{{-3, 4}}}, {1, -1}}, {8, 0}},
                         {{}, {{{{}, {12, -16}}}, {-1, 0}}, {0, -4}}};
        events.blocks = {
            {.area = {0, 0, 16, 16},
             .qp = 30,
             .bits = 250.1F,
             .lumaIntra = {IntraPrediction::Kind::Angular, 34},
             .transforms = {0, 2}},
            {.area = {16, 0, 16, 8}, .mode = PredictionMode::Ibc, .qp = 31, .bits = 8, .tools = 1, .motion = {0, 1}},
            {.area = {0, 16, 8, 16},
             .mode = PredictionMode::Inter,
             .skip = true,
             .qp = 32,
             .bits = 2,
             .tools = 3,
             .motion = {1, 3}},
            {.area = {0, 0, 32, 32}, .channels = Channels::ChromaOnly, .qp = -2, .bits = 200}};
        picture.summary.poc = 6;
        picture.summary.type = PictureType::B;
    }

    Found found(std::string_view text) { return matchingBlocks(Query(text, kTestCodec), kTestCodec, picture, events); }

    static QueryError errorOf(std::string_view text) {
        try {
            [[maybe_unused]] const Query query(text, kTestCodec);
        } catch (const QueryError& error) {
            return error;
        }
        throw std::logic_error("accepted: " + std::string(text));
    }

    PictureEntry picture;
    PictureEvents events;
};

TEST_F(QueryTest, FindsWhatItSays) {
    const std::vector<std::pair<std::string_view, Found>> cases{
        {"all", {0, 1, 2, 3}},
        {"mode == ibc && w >= 16", {1}},
        {"bits > 200", {0}},
        {"bits >= 200", {0, 3}},
        {"bits == 250.1", {0}},
        {"200 > bits", {1, 2}},
        {"30 != qp", {1, 2, 3}},
        {"qp < -1", {3}},
        {"h > w", {2}},
        {"area <= 128", {1, 2}},
        {"bits_per_sample == 0.0625", {1}},
        {"tool == merge", {1, 2}},
        {"tool == merge && tool != warp", {1}},
        {"skip", {2}},
        {"!chroma && skip == false", {0, 1}},
        {"skip || chroma && qp == 30", {2}},
        {"(skip || chroma) && qp < 0", {3}},
        {"!(mode == intra || skip)", {1}},
        {"poc == 6 && type == B && slice == 2 && x > 0", {1}},
        {"output_index >= 0", {}},
        {"depth == 2", {0}},
        {"depth == 0 && chroma", {3}},
        {"intra_type == angular && intra_mode == 34", {0}},
        {"intra_mode != 34", {}},
        {"!(intra_mode == 34)", {1, 2, 3}},
        {"coded && levels == 7 && luma_levels == 5 && chroma_levels == 2", {0}},
        {"bv_x == -16 && bv_y == 0", {1}},
        {"mv >= 0", {2}},
        {"lists == bi && mv == 5 && mv0_x == -0.75 && mv0_y == 1 && ref0 == 1 && ref0_poc == 8", {2}},
        {"mv1_x == 3 && mv1_y == -4 && ref1 == 0 && ref1_poc == -4", {2}},
    };
    for (const auto& [text, blocks] : cases)
        EXPECT_EQ(found(text), blocks) << text;
}

TEST_F(QueryTest, ForgivesWhatHasOneMeaning) {
    for (const char* text : {"MODE = Ibc AND W>=16", "mode==\"ibc\"&width≥16", "\uFEFF“mode\u00A0== ‘ibc’”\r\n",
                             "ibc == mode", "not (mode <> ibc) or bv-x = \u221216.0", "tools = merge and skip = no"})
        EXPECT_EQ(found(text), Found{1}) << text;
}

TEST_F(QueryTest, MarksTheFault) {
    const std::vector<std::array<std::string_view, 4>> cases{
        {"w > 8 && bitz > 2", "         ^^^^", "Did you mean bits?", "picture, poc"},
        {"mode == ibs", "        ^^^", "Did you mean ibc?", "intra, inter, ibc, palette, string."},
        {"tool == wrap", "        ^^^^", "Did you mean warp?", "merge, warp."},
        {"tool == ibc", "        ^^^", "Did you mean mode == ibc?", "merge, warp."},
        {"mode == skip", "        ^^^^", "Did you mean just skip?", "intra"},
        {"mode > ibc", "     ^", "no order", "intra"},
        {"skip == 2", "        ^", "no value of skip", "true, false"},
        {"bits >", "      ^", "value for bits is missing", "picture"},
        {"bits", "    ^", "comparison is missing", "picture"},
        {"bits > mode", "       ^^^^", "number", "picture"},
        {"bits > 1,000", "       ^^^^^", "not a number", "picture"},
        {"bits > 1e999", "       ^^^^^", "not a number", "picture"},
        {"8 < w < 32", "      ^", "&& or ||", "picture"},
        {"(skip", "^", "not closed", "picture"},
        {"skip)", "    ^", "not opened", "picture"},
        {"mode == 'ibc", "        ^", "not closed", "picture"},
        {"w ≥ 8 × 2", "      ^", "no meaning", "picture"},
        {"skip &&", "       ^", "condition is missing", "picture"},
        {"", "^", "empty", "picture"},
    };
    for (const auto& [text, carets, problem, help] : cases) {
        const QueryError error = errorOf(text);
        EXPECT_EQ(error.marked(80), std::string(text) + '\n' + std::string(carets));
        EXPECT_THAT(error.problem(), HasSubstr(std::string(problem)));
        EXPECT_THAT(error.help(), HasSubstr(std::string(help))) << text;
    }
    EXPECT_EQ(errorOf("skip && skip && oops && skip && skip").marked(12), "…p && oops …\n      ^^^^");
    EXPECT_EQ(errorOf("skip\t\x1B\xFF").marked(80), "skip  ?\n     ^");
}

TEST_F(QueryTest, AToolOfAnotherCodecMatchesNothingAndSaysSo) {
    EXPECT_THAT(found("tool == awp"), IsEmpty());
    EXPECT_EQ(found("tool != awp").size(), 4);
    EXPECT_THAT(Query("tool == awp || tool == AWP", kTestCodec).notes(),
                ElementsAre(HasSubstr("Test has no tool awp")));
}

TEST_F(QueryTest, BoundsNestingButNotLength) {
    EXPECT_EQ(found(std::string(64, '(') + "skip" + std::string(64, ')')), Found{2});
    for (const char opener : {'(', '!'})
        EXPECT_THAT(errorOf(std::string(100'000, opener)).problem(), HasSubstr("64 levels"));
    std::string chain = "skip";
    for (int i = 0; i < 10'000; ++i)
        chain += " || skip";
    EXPECT_EQ(found(chain), Found{2});
}

TEST_F(QueryTest, RanksTheElementsOfOneBlock) {
    static constexpr Element kUnit{"unit"};
    static constexpr Element kFlag{"flag"};
    static constexpr Element kLevel{"level"};
    events.blocks[0].syntax = 1;
    events.syntax = {{.element = &kUnit, .origin = SyntaxOrigin::Structure},
                     {.element = &kUnit, .parent = 0, .bits = 9, .origin = SyntaxOrigin::Structure},
                     {.element = &kFlag, .parent = 1, .bits = 4},
                     {.element = &kUnit, .parent = 1, .bits = 5, .origin = SyntaxOrigin::Structure},
                     {.element = &kLevel, .parent = 3, .bits = 2},
                     {.element = &kLevel, .parent = 3, .bits = 3},
                     {.element = &kFlag, .parent = 1, .origin = SyntaxOrigin::Inferred},
                     {.element = &kFlag, .parent = 0, .bits = 50}};
    EXPECT_THAT(elementCosts(events, 0),
                ElementsAre(testing::FieldsAre(&kLevel, 2, 5, 5), testing::FieldsAre(&kFlag, 1, 4, 2)));
    EXPECT_THAT(elementCosts(events, 1), IsEmpty());
}

TEST(MatchScan, DecodesNoMoreThanTheFieldsNeed) {
    const auto workFor = [](std::string_view text) {
        test::FakeCodec codec(test::chainOf(10));
        listMatches(*codec.open(), Query(text, codec.description()), {}, 10);
        return std::pair(codec.parseCount(), int(codec.takeReconstructed().size()));
    };
    EXPECT_EQ(workFor("bits > 200"), std::pair(10, 0));
    EXPECT_EQ(workFor("bits > 200 && (picture == 2 || !(picture < 8))"), std::pair(3, 0));
    EXPECT_EQ(workFor("bits > 200 || picture == 2"), std::pair(10, 0));
    EXPECT_EQ(workFor("mv > 1 && picture == 3"), std::pair(4, 4));
    EXPECT_EQ(workFor("tool == awp"), std::pair(0, 0));
}

TEST(Ranking, KeepsTheFirstOfAStableSort) {
    std::mt19937 random(1);
    for (const bool ascending : {false, true}) {
        Ranking<int> ranking({findBlockField("bits"), ascending}, 25);
        std::vector<std::pair<int, int>> sorted;
        for (int i = 0; i < 1000; ++i) {
            const int key = int(random() % 100) - 1;
            ranking.offer(key < 0 ? FieldValue() : double(key), [i] { return i; });
            sorted.emplace_back(key < 0 ? 1000 : ascending ? key : -key, i);
        }
        std::ranges::sort(sorted);
        const std::vector<int> kept = std::move(ranking).take();
        ASSERT_EQ(kept.size(), 25);
        for (std::size_t i = 0; i < kept.size(); ++i)
            EXPECT_EQ(kept[i], sorted[i].second);
    }
}

TEST(MatchList, CountsWhatItDoesNotList) {
    const auto stream = Stream::open(CODECLENS_SOURCE_DIR "/resources/samples/demo.266");
    const Query query("picture == 1 || picture == 3", stream->codec().description());
    const BlockOrder order = BlockOrder::parse("bits");
    const MatchList few = listMatches(*stream, query, order, 5);
    MatchList all = listMatches(*stream, query, {}, SIZE_MAX);
    all.reorder(order);
    EXPECT_EQ(few.total, all.rows.size());
    ASSERT_EQ(few.rows.size(), 5);
    for (std::size_t i = 0; i < few.rows.size(); ++i)
        EXPECT_EQ(few.rows[i].place, all.rows[i].place);
    EXPECT_EQ(few.beyondPicture(3, true), (BlockPlace{1, 0}));
    EXPECT_EQ(few.beyondPicture(0, false), (BlockPlace{3, few.pictures[3].count - 1}));
}

} // namespace

} // namespace codeclens
