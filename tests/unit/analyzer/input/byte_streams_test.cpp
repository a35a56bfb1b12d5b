#include "analyzer/bit_rate.h"
#include "analyzer/input/payload_map.h"
#include "tests/unit/analyzer/input/input_test.h"

#include <random>

namespace codeclens::test {
namespace {

using namespace std::string_literals;
using testing::HasSubstr;
using testing::Not;

using ElementaryInput = InputTest;
INSTANTIATE_TEST_SUITE_P(Samples, ElementaryInput, testing::ValuesIn(sampleNames()), sampleName);

TEST_P(ElementaryInput, TakesAnyStartCodesAndPadding) {
    for (const std::size_t zeros : {0, 1, 300}) {
        std::string file;
        for (const std::string& unit : clip.units())
            file += std::string(zeros, '\0') + framed({unit});
        expectClip(*open(file + std::string(zeros, '\0')));
    }
}

TEST_P(ElementaryInput, SkipsJunkWithAWarning) {
    const auto stream = open("HTTP/1.1 200 OK\r\n\r\n" + std::string(5000, 'G') + framed(clip.units()));
    EXPECT_EQ(diagnosticsOf(*stream), "warning: 5019 bytes before the first start code were skipped\n");
    expectUnits(*stream, clip.units());
}

TEST_P(ElementaryInput, SkipsWhatComesBeforeTheFirstParameterSetsAndSaysWhy) {
    std::string capture;
    for (std::size_t i = clip.samples.size() - 3; i < clip.samples.size(); ++i)
        capture += framed(clip.samples[i]);
    capture = capture.substr(9) + framed(clip.units());
    const auto stream = open(capture);
    EXPECT_EQ(stream->codec().description().id, clip.codec);
    EXPECT_EQ(stream->index().outputOrder.size(), clip.samples.size());
    EXPECT_THAT(diagnosticsOf(*stream), testing::ContainsRegex("warning: [^\n]*(s are|is) skipped"));
    EXPECT_THAT(diagnosticsOf(*stream), Not(HasSubstr("error")));
}

TEST_P(ElementaryInput, SaysWhyPicturesWithoutTheirFirstReferenceAreNotOutput) {
    auto units = clip.units();
    const auto whole = open(framed(units));
    const std::vector<UnitIndex>& first = whole->index().pictures.front().summary.units;
    // Adaptation parameter sets and AVS3's sequence header stay.
    for (auto unit = first.rbegin(); unit != first.rend(); ++unit)
        if (whole->index().units[*unit].summary.role != UnitRole::ParameterSet)
            units.erase(units.begin() + *unit);
    const auto stream = open(framed(units));
    EXPECT_LT(stream->index().outputOrder.size(), stream->index().pictures.size());
    EXPECT_THAT(diagnosticsOf(*stream), testing::ContainsRegex("warning: [^\n]*not output"));
    EXPECT_THAT(diagnosticsOf(*stream), Not(HasSubstr("error")));
}

TEST_P(ElementaryInput, TakesTheCodecThatTheUserNames) {
    const std::string disguised = "DKIF" + framed(clip.units());
    EXPECT_THAT(refusalOf(disguised), HasSubstr("IVF"));
    expectUnits(*open(disguised, {.codec = clip.codec}), clip.units());
    EXPECT_EQ(open(framed(clip.units()), {.codec = other.codec})->codec().description().id, other.codec);
    EXPECT_THAT(refusalOf("Dear reader", {.codec = clip.codec}), HasSubstr("has no start code"));
    EXPECT_THAT(refusalOf(framed(clip.units()), {.track = 1}), HasSubstr("not a container"));
}

using TransportInput = InputTest;
INSTANTIATE_TEST_SUITE_P(Samples, TransportInput, testing::ValuesIn(sampleNames()), sampleName);

TEST_P(TransportInput, ReadsEachPacketSizeFromAnyStart) {
    const std::vector<std::string> packets = TransportMuxer{{clip}}.packets();
    for (const auto& [before, after] :
         {std::pair{""s, ""s}, {"\0\0\0\0"s, ""}, {"GG\x12\x34", ""}, {"", std::string(16, '\x55')}}) {
        const std::string file = TransportMuxer::joined(packets, before, after);
        for (const std::string& junk : {""s, packets[2].substr(4), std::string(3000, 'x')}) {
            const auto stream = open(junk + file);
            expectClip(*stream);
            expectTimes(*stream, 1);
        }
    }
}

TEST_P(TransportInput, ReadsPesHeadersThatSpanPackets) {
    for (const std::size_t bytes : {2, 9, 15, 19, 21, 183}) {
        const auto stream = open(TransportMuxer{.clips = {clip}, .firstPayload = bytes}.file());
        expectClip(*stream);
        expectTimes(*stream, 1);
    }
}

TEST_P(TransportInput, CountsOnWhereTimestampsWrap) {
    constexpr std::uint64_t kStart = (std::uint64_t{1} << 33) - 50'000;
    expectTimes(*open(TransportMuxer{.clips = {clip}, .startTime = kStart}.file()), kStart / 90e3);
}

TEST_P(TransportInput, GivesAPesPacketsTimeToItsFirstPictureOnly) {
    const auto stream = open(TransportMuxer{.clips = {clip}, .picturesPerPes = 2}.file());
    EXPECT_EQ(stream->index().container->times.at(2).decode, 97'200);
    EXPECT_EQ(stream->index().container->times.at(3), Timestamps{});
    EXPECT_NEAR(BitRate(stream->index()).startOf(3), 0.12, 1e-9);
}

TEST_P(TransportInput, ChoosesAmongPrograms) {
    const std::string file = TransportMuxer{{other, clip}}.file();
    expectUnits(*open(file), other.units());
    expectClip(*open(file, {.codec = clip.codec}));
    const auto stream = open(file, {.track = 1});
    expectClip(*stream);
    EXPECT_THAT(stream->index().container->tracks.at(1),
                testing::FieldsAre(TrackKind::Video, clip.codec, clip.pick("0x24", "0x33", "0xD4"), 0x101, 2, ""));

    // A recorder that keeps one program leaves the others in the tables.
    std::vector<std::string> packets = TransportMuxer{{other, clip}}.packets();
    std::erase_if(packets, [](const std::string& packet) { return (packet[1] & 1) != 0 && packet[2] == 0; });
    expectClip(*open(TransportMuxer::joined(packets)));
}

TEST_P(TransportInput, TellsTheCodecFromTheContentWhereTablesDoNot) {
    expectClip(*open(TransportMuxer{.clips = {clip}, .streamType = 6}.file()));
    expectClip(*open(TransportMuxer{.clips = {clip}, .streamType = clip.codec == "vvc" ? 0xD4 : 0x33}.file()));
    expectClip(*open(TransportMuxer{{clip}}.file().substr(2 * 188)));
    EXPECT_THAT(refusalOf(TransportMuxer{.clips = {clip}, .streamType = 0x1B}.file()), HasSubstr("H.264"));
}

TEST_P(TransportInput, FindsVideoThatLooksLikeSoundOrBeginsAfterIt) {
    expectUnits(*open(TransportMuxer{{clip}}.bareFile()), clip.units());
    const auto late = open(TransportMuxer{{clip}}.fileAfterSound());
    expectUnits(*late, clip.units());
    EXPECT_EQ(late->index().container->track, 1U);
}

TEST_P(TransportInput, DropsARepeatedPacket) {
    std::vector<std::string> packets = TransportMuxer{{clip}}.packets();
    packets.insert(packets.begin() + 9, packets[9]);
    expectClip(*open(TransportMuxer::joined(packets)));
}

TEST_P(TransportInput, NamesThePlaceOfLostCutAndDamagedPackets) {
    const std::string file = TransportMuxer{{clip}}.file();
    constexpr std::size_t kPlace = 188 * 9;
    const auto lost = open(file.substr(0, kPlace) + file.substr(kPlace + 188));
    const auto& diagnostics = lost->index().diagnostics;
    const auto gap = std::ranges::find_if(diagnostics, [](const Diagnostic& d) {
        return d.message == "transport packets are missing before byte 1692: the continuity counter goes from 6 to 8";
    });
    ASSERT_NE(gap, diagnostics.end()) << diagnosticsOf(*lost);
    EXPECT_EQ(gap->severity, Severity::Error);
    EXPECT_EQ(lost->fileBit(gap->unit, gap->bitOffset), 8 * (kPlace + 4));
    EXPECT_EQ(lost->index().pictures.size(), clip.samples.size());

    const auto cut = open(file.substr(0, kPlace - 50) + file.substr(kPlace));
    EXPECT_THAT(diagnosticsOf(*cut), HasSubstr("error: the transport packet at byte 1504 is cut short"));
    EXPECT_EQ(cut->index().pictures.size(), clip.samples.size());

    const auto padded = open(file.substr(0, kPlace) + std::string(777, 'x') + file.substr(kPlace) + "end");
    EXPECT_THAT(diagnosticsOf(*padded), HasSubstr("warning: the transport stream loses its sync byte"));
    expectUnits(*padded, clip.units());

    std::string marked = file;
    marked[kPlace + 1] |= '\x80';
    EXPECT_EQ(diagnosticsOf(*open(marked)), "error: the transport packet at byte 1692 is marked as damaged\n");
}

TEST_P(TransportInput, KeepsTimeRunningThroughJoinedFiles) {
    const std::string file = TransportMuxer{{clip}}.file();
    const auto stream = open(file + file);
    EXPECT_THAT(diagnosticsOf(*stream), Not(HasSubstr("error")));
    EXPECT_NEAR(BitRate(stream->index()).duration(), 2 * double(clip.samples.size()) / 25, 1e-9);
}

TEST_P(TransportInput, NamesScrambling) {
    std::vector<std::string> packets = TransportMuxer{{clip}}.packets();
    for (std::size_t i = 2; i < packets.size(); ++i)
        packets[i][3] |= '\x80';
    EXPECT_THAT(refusalOf(TransportMuxer::joined(packets)), HasSubstr("track 0 is encrypted"));
}

TEST_P(TransportInput, SurvivesAFileThatShrinks) {
    const auto stream = open(TransportMuxer{{clip}}.file());
    const auto last = UnitIndex(stream->index().units.size() - 1);
    std::filesystem::resize_file(stream->path(), 1000);
    EXPECT_THROW(std::ignore = stream->readUnit(last), InputError);
    EXPECT_NO_THROW(std::ignore = stream->unitSyntax(last));
}

TEST(LargeInput, AnElementaryStreamGoesOnBeyondFourGibibytes) {
    constexpr std::uint64_t kFar = std::uint64_t{1} << 32;
    const std::string sample = readFile(CODECLENS_SOURCE_DIR "/resources/samples/demo.266");
    const ScratchFolder folder;
    const std::filesystem::path path = folder.write("sparse", sample);
    const std::size_t units = Stream::open(path)->index().units.size();
    std::filesystem::resize_file(path, kFar);
    std::ofstream(path, std::ios::app) << sample;
    const auto stream = Stream::open(path);
    ASSERT_EQ(stream->index().units.size(), 2 * units);
    EXPECT_EQ(stream->fileBit(units + 5, 0), stream->fileBit(5, 0) + 8 * kFar);
    EXPECT_EQ(stream->readUnit(units + 5), stream->readUnit(5));
}

TEST(PayloadMap, FindsEveryByteInLittleSpace) {
    std::mt19937 random(1);
    PayloadMap map;
    std::vector<std::uint64_t> offsets;
    std::uint64_t offset = std::uint64_t{1} << 32;
    constexpr std::size_t kPieces = 3000;
    for (std::size_t piece = 0; piece < kPieces; ++piece) {
        const bool regular = piece > 2000 && piece < 2700;
        offset += 4 + (regular ? 0 : 188 * (random() % 50 == 0 ? 400 : random() % 3));
        const auto size = std::uint8_t(regular || random() % 4 != 0 ? 184 : 1 + random() % 184);
        map.append(offset, size);
        for (int i = 0; i < size; ++i)
            offsets.push_back(offset++);
    }
    for (std::size_t position = 0; position < offsets.size(); position += 1 + random() % 40)
        ASSERT_EQ(map.fileOffsetOf(position), offsets[position]);
    std::size_t position = 100;
    for (const FileRange& range : map.rangesOf(position, offsets.size() - position)) {
        ASSERT_EQ(range.offset, offsets.at(position));
        position += range.size;
    }
    EXPECT_EQ(position, offsets.size());
    EXPECT_LT(map.byteSize(), 4 * kPieces);
}

} // namespace
} // namespace codeclens::test
