#include "tests/unit/analyzer/input/input_test.h"

#include <random>

namespace codeclens::test {
namespace {

using namespace std::string_literals;
using testing::HasSubstr;

using Mp4Input = InputTest;
INSTANTIATE_TEST_SUITE_P(Samples, Mp4Input, testing::ValuesIn(sampleNames()), sampleName);

TEST_P(Mp4Input, ReadsParameterSetsInAndOutOfBandFromOneIndexOrFragments) {
    for (const bool fragmented : {false, true}) {
        for (const Clip& source : {clip, clip.inBand()}) {
            const auto stream = open(Mp4Muxer{.clips = {source}, .fragmented = fragmented}.file());
            expectClip(*stream);
            expectTimes(*stream);
            EXPECT_EQ(stream->index().container->tracks.at(0).id, 7U);
        }
    }
}

TEST_P(Mp4Input, KnowsEverySampleEntry) {
    std::istringstream types(clip.pick("hev1 dvh1 dvhe", "vvi1", "avs3"));
    for (std::string type; types >> type;)
        expectClip(*open(Mp4Muxer{.clips = {clip}, .entryTypes = {type}}.file()));
}

TEST_P(Mp4Input, ReadsShortLengths) {
    expectClip(*open(Mp4Muxer{.clips = {clip}, .lengthSize = 2}.file()));
    Clip tiny = clip;
    for (AccessUnit& sample : tiny.samples)
        std::erase_if(sample, [](const std::string& unit) { return unit.size() > 255; });
    expectUnits(*open(Mp4Muxer{.clips = {tiny}, .lengthSize = 1}.file()), tiny.units());
}

TEST_P(Mp4Input, ChangesSampleDescriptionsEvenOfAnotherType) {
    std::vector<std::string> twice = clip.units();
    for (const std::string& unit : clip.units())
        twice.push_back(unit);
    for (const bool fragmented : {false, true}) {
        const std::vector types{clip.pick("hvc1", "vvc1", "avs3"), clip.pick("hev1", "vvi1", "avs3")};
        const auto stream = open(Mp4Muxer{.clips = {clip, clip}, .entryTypes = types, .fragmented = fragmented}.file());
        EXPECT_EQ(diagnosticsOf(*stream), "");
        expectUnits(*stream, twice);
    }
    EXPECT_THAT(refusalOf(Mp4Muxer{.clips = {clip, other}}.file()), HasSubstr("track 0 changes from"));
}

TEST_P(Mp4Input, TellsEditsAndRotationButAppliesNeither) {
    const auto stream =
        open(Mp4Muxer{.clips = {clip},
                      .trackBoxes = box("edts", box("elst", words({0, 2, 300, UINT32_MAX, 0x10000, 60, 800, 0x8000}))),
                      .matrix = words({0, 0x10000, 0, 0xFFFF0000, 0, 0, 0, 0, 0x40000000})}
                 .file());
    expectClip(*stream);
    expectTimes(*stream);
    const Presentation& presentation = stream->index().container->presentation;
    EXPECT_DOUBLE_EQ(presentation.rotation, 90);
    EXPECT_FALSE(presentation.mirrored);
    EXPECT_THAT(presentation.edits,
                testing::ElementsAre(testing::FieldsAre(0.5, std::nullopt, 1), testing::FieldsAre(0.1, 0.8, 0.5)));
}

TEST_P(Mp4Input, ReadsBeyondFourGibibytes) {
    const Mp4Muxer muxer{.clips = {clip}, .gap = std::uint64_t{5} << 30};
    const std::filesystem::path path = folder.write("sparse", muxer.head());
    std::filesystem::resize_file(path, muxer.head().size() + muxer.gap);
    std::ofstream(path, std::ios::app) << muxer.body();
    const auto stream = Stream::open(path);
    expectClip(*stream);
    EXPECT_GT(stream->index().units[0].offset, muxer.gap);
}

TEST_P(Mp4Input, KeepsWhatComesBeforeACut) {
    const std::string file = Mp4Muxer{.clips = {clip}, .fragmented = true}.file();
    const std::size_t lastFragment = file.rfind("moof");
    const auto inHeader = open(file.substr(0, lastFragment + 80));
    EXPECT_EQ(inHeader->index().pictures.size(), clip.samples.size() - 1);
    EXPECT_THAT(diagnosticsOf(*inHeader), HasSubstr("error: the file ends within the header of the fragment"));
    EXPECT_THAT(diagnosticsOf(*open(file.substr(0, lastFragment + 100))), HasSubstr("samples could be read"));
    EXPECT_THAT(diagnosticsOf(*open(file.substr(0, file.size() - 2))), HasSubstr("error: the file ends within"));
}

TEST_P(Mp4Input, NamesWhyAFileCannotBeRead) {
    const std::string file = Mp4Muxer{.clips = {clip}}.file();
    EXPECT_THAT(refusalOf(file.substr(0, file.size() / 2)), HasSubstr("without its index (the moov box)"));
    EXPECT_THAT(refusalOf(file.substr(0, file.size() - 40)), HasSubstr("index (the moov box) is cut short"));
    const std::string fragments = Mp4Muxer{.clips = {clip}, .fragmented = true}.file();
    EXPECT_THAT(refusalOf(fragments.substr(fragments.find("moof") - 4)), HasSubstr("initialisation segment"));
    const std::string protection = box("sinf", box("frma", clip.pick("hvc1", "vvc1", "avs3")));
    const std::string encrypted = Mp4Muxer{.clips = {clip}, .entryTypes = {"encv"}, .entryBoxes = protection}.file();
    EXPECT_THAT(refusalOf(encrypted), HasSubstr("track 0 is encrypted"));
    EXPECT_THAT(refusalOf(encrypted, {.codec = clip.codec}), HasSubstr("track 0 is encrypted"));
    for (const auto& [type, name] : {std::pair{"avc1", "H.264"}, {"av01", "AV1"}, {"vp09", "VP9"}, {"x\n<z", "(x?<z)"}})
        EXPECT_THAT(refusalOf(Mp4Muxer{.clips = {clip}, .entryTypes = {type}}.file()), HasSubstr(name));
    const std::string items = box("meta", words({0})) + box("mdat", framed(clip.units(), 4));
    EXPECT_THAT(refusalOf(box("ftyp", "heic" + words({0}) + "mif1") + items), HasSubstr("is a HEIF image"));
    EXPECT_THAT(refusalOf(box("ftyp", "new1" + words({0}) + "mif1") + items), HasSubstr("is a HEIF image"));
    EXPECT_THAT(refusalOf(box("ftyp", "avif" + words({0})) + items), HasSubstr("AVIF"));
}

TEST_P(Mp4Input, TakesTheCodecAndTrackThatTheUserNames) {
    const std::string file = Mp4Muxer{.clips = {clip}, .entryTypes = {"abcd"}}.file();
    expectClip(*open(file, {.codec = clip.codec, .track = 0}));
    EXPECT_THAT(refusalOf(file, {.track = 1}), HasSubstr("has no track 1; its only track is 0 (video)."));
    EXPECT_THAT(refusalOf(file, {.codec = "h264"}), HasSubstr("\"h264\" is no codec"));
}

using MatroskaInput = InputTest;
INSTANTIATE_TEST_SUITE_P(Samples, MatroskaInput, testing::ValuesIn(sampleNames()), sampleName);

TEST_P(MatroskaInput, ReadsTheVideoTrack) {
    const std::string file = MatroskaMuxer{.clip = clip}.file();
    const auto stream = open(file);
    expectClip(*stream);
    expectTimes(*stream);
    EXPECT_EQ(stream->index().container->track, 1U);
    EXPECT_THAT(refusalOf(file, {.track = 0}), HasSubstr("track 0 is audio, not video"));
    EXPECT_THAT(diagnosticsOf(*open(file.substr(0, file.size() - 9))), HasSubstr("error: the file is cut short"));
}

TEST_P(MatroskaInput, DoesWithoutARecord) {
    for (const int lengthSize : {0, 4})
        expectClip(*open(MatroskaMuxer{.clip = clip.inBand(), .codecPrivate = "", .lengthSize = lengthSize}.file()));
    expectClip(*open(MatroskaMuxer{.clip = clip, .codecPrivate = framed(clip.parameterSets), .lengthSize = 0}.file()));
}

TEST_P(MatroskaInput, FindsLacedFrames) {
    for (const auto lacing : {MatroskaMuxer::Lacing::Xiph, MatroskaMuxer::Lacing::Ebml})
        expectClip(*open(MatroskaMuxer{.clip = clip, .lacing = lacing}.file()));
}

TEST_P(MatroskaInput, SaysWhereLibavformatSkipsDamage) {
    std::string file = MatroskaMuxer{clip}.file();
    constexpr std::size_t kBlockHeaderSize = 9;
    file[file.rfind(sampleOf(clip, clip.samples.size() - 1)) - kBlockHeaderSize] = '\0';
    const auto stream = open(file);
    EXPECT_EQ(stream->index().pictures.size(), clip.samples.size() - 1);
    EXPECT_THAT(diagnosticsOf(*stream), testing::StartsWith("error: "));
    // Reading resumes at the next cluster.
    const std::string whole = MatroskaMuxer{clip}.file();
    const std::size_t segmentSize = file.find("\x18\x53\x80\x67") + 4;
    file.replace(segmentSize, 4, "\x1F\xFF\xFF\xFF").append(whole.substr(whole.find("\x1F\x43\xB6\x75")));
    EXPECT_THAT(diagnosticsOf(*open(file)), HasSubstr("error: the container is damaged before byte"));
    EXPECT_EQ(open(file)->index().pictures.size(), 2 * clip.samples.size() - 1);
}

TEST_P(MatroskaInput, UndoesHeaderStrippingAndNamesOtherEncodings) {
    const auto stripping = [](std::size_t bytes) {
        return element(0x5034, element(0x4254, "\3") + element(0x4255, std::string(bytes, '\0')));
    };
    expectClip(*open(MatroskaMuxer{.clip = clip, .encoding = stripping(2), .strippedBytes = 2}.file()));
    EXPECT_THAT(refusalOf(MatroskaMuxer{.clip = clip, .encoding = stripping(5)}.file()), HasSubstr("header stripping"));
    EXPECT_THAT(refusalOf(MatroskaMuxer{.clip = clip, .encoding = element(0x5034, element(0x4254, "\0"s))}.file()),
                HasSubstr("compressed with zlib"));
    EXPECT_THAT(refusalOf(MatroskaMuxer{.clip = clip, .encoding = element(0x5033, "\1")}.file()),
                HasSubstr("track 1 is encrypted"));
    for (const auto& [id, name] : {std::pair{"V_MPEG4/ISO/AVC", "H.264"}, {"V_AV1", "AV1"}, {"V_VP9", "VP9"}})
        EXPECT_THAT(refusalOf(MatroskaMuxer{.clip = clip, .codecId = id, .codecPrivate = ""}.file()), HasSubstr(name));
}

using DamagedContainer = InputTest;
INSTANTIATE_TEST_SUITE_P(Samples, DamagedContainer, testing::ValuesIn(sampleNames()), sampleName);

TEST_P(DamagedContainer, IsRefusedOrHasTrueOffsets) {
    Clip brief = clip;
    brief.samples.resize(4);
    for (AccessUnit& sample : brief.samples)
        for (std::string& unit : sample)
            unit.resize(std::min<std::size_t>(unit.size(), 200));
    std::mt19937 random(1);
    int opened = 0;
    for (const std::string& sound :
         {Mp4Muxer{.clips = {brief, brief}}.file(), Mp4Muxer{.clips = {brief}, .fragmented = true}.file(),
          MatroskaMuxer{.clip = brief, .lacing = MatroskaMuxer::Lacing::Xiph}.file(), TransportMuxer{{brief}}.file()}) {
        for (int round = 0; round < 60; ++round) {
            std::string file = sound;
            for (int i = 0; i < 4; ++i)
                file[random() % file.size()] = char(random() % 3 == 0 ? 0 : random());
            try {
                const auto stream = open(file);
                ++opened;
                for (UnitIndex unit = 0; unit < stream->index().units.size(); ++unit) {
                    const std::vector<std::uint8_t> bytes = stream->readUnit(unit);
                    ASSERT_EQ(char(bytes.back()), file.at(stream->fileBit(unit, 8 * bytes.size() - 1) / 8));
                    ASSERT_NE(bytes.back(), 0);
                }
            } catch (const InputError&) {
                continue;
            }
        }
    }
    EXPECT_GT(opened, 120);
}

} // namespace
} // namespace codeclens::test
