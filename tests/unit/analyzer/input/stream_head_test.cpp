#include "analyzer/picture_store.h"
#include "decoder/core/buffers.h"
#include "tests/unit/analyzer/input/input_test.h"

namespace codeclens::test {
namespace {

class StreamHead : public InputTest {
protected:
    void SetUp() override {
        const Clip once = clip.inBand();
        while (repeated.samples.size() < 200) {
            const auto before = unsigned(repeated.samples.size());
            repeated.samples.insert(repeated.samples.end(), once.samples.begin(), once.samples.end());
            for (const unsigned place : once.outputIndices)
                repeated.outputIndices.push_back(before + place);
        }
    }

    /// Zeros make the file large enough to have a head.
    std::shared_ptr<const Stream> openPadded(const std::string& content, const Task& task = {}) {
        const std::filesystem::path path = folder.write("long", content);
        std::filesystem::resize_file(path, 17 << 20);
        return Stream::openInSteps(
            path, {}, [this](auto head) { heads.push_back(std::move(head)); }, task);
    }

    static void expectBeginningOf(const Stream& whole, const Stream& head) {
        const StreamIndex& index = head.index();
        EXPECT_TRUE(whole.complete() && !head.complete());
        ASSERT_GT(index.pictures.size(), 64U);
        ASSERT_LT(index.pictures.size(), whole.index().pictures.size());
        EXPECT_EQ(index.buffers->pictures.size(), index.pictures.size());
        EXPECT_EQ(diagnosticsOf(head), "");
        for (PictureIndex i = 0; i < index.pictures.size(); ++i) {
            const PictureEntry& expected = whole.index().pictures[i];
            ASSERT_EQ(index.pictures[i].summary.units, expected.summary.units) << i;
            ASSERT_EQ(index.pictures[i].outputIndex, expected.outputIndex) << i;
            ASSERT_TRUE(!index.container || index.container->times.at(i) == whole.index().container->times[i]) << i;
        }
        EXPECT_EQ(index.units.back().picture, index.pictures.size() - 1);
        for (UnitIndex unit = 0; unit < index.units.size(); ++unit)
            ASSERT_TRUE(head.readUnit(unit) == whole.readUnit(unit)) << unit;
    }

    Clip repeated{.codec = clip.codec};
    std::vector<std::shared_ptr<const Stream>> heads;
};
INSTANTIATE_TEST_SUITE_P(Samples, StreamHead, testing::ValuesIn(sampleNames()), sampleName);

TEST_P(StreamHead, IsTheBeginningOfTheWholeStreamInAnyContainer) {
    Clip described = repeated;
    described.parameterSets = clip.parameterSets;
    for (const std::string& content : {framed(repeated.units()), Mp4Muxer{.clips = {described}}.file(),
                                       MatroskaMuxer{described}.file(), TransportMuxer{{repeated}}.file()}) {
        heads.clear();
        const auto whole = openPadded(content);
        ASSERT_EQ(heads.size(), 1U);
        expectBeginningOf(*whole, *heads[0]);
    }
}

TEST_P(StreamHead, HandsItsPicturesOnToTheWholeStream) {
    const auto whole = openPadded(framed(repeated.units()));
    auto ofHead = std::make_unique<PictureStore>(heads.at(0));
    const InspectedPicture first = ofHead->decode(0, Detail::Bins);
    PictureStore ofWhole(whole, *ofHead);
    ofHead.reset();
    heads.clear();
    EXPECT_EQ(ofWhole.decode(0, Detail::Bins).decoded, first.decoded);
    EXPECT_EQ(ofWhole.decode(1, Detail::None).decoded->hash, HashCheck::Matched);
}

TEST_P(StreamHead, IsNotOfferedForASmallFile) {
    const auto fail = [](const auto&) { ADD_FAILURE(); };
    EXPECT_TRUE(Stream::openInSteps(folder.write("short", framed(repeated.units())), {}, fail)->complete());
}

TEST_P(StreamHead, IndexingEndsWhenItIsCancelledOrTheFileShrinks) {
    constexpr std::uint64_t kHalfway = 8 << 20;
    std::stop_source source;
    const auto cancel = [&](std::uint64_t done, std::uint64_t) {
        std::ignore = done > kHalfway && source.request_stop();
    };
    EXPECT_THROW(openPadded(framed(repeated.units()), {source.get_token(), cancel}), Cancelled);
    const auto shrink = [&](std::uint64_t done, std::uint64_t) {
        if (done > kHalfway)
            std::filesystem::resize_file(folder.path() / "long", kHalfway);
    };
    EXPECT_THROW(openPadded(framed(repeated.units()), {.onProgress = shrink}), InputError);
}

} // namespace
} // namespace codeclens::test
