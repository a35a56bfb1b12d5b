#include "analyzer/comparison/distortion.h"
#include "analyzer/comparison/stream_pair.h"
#include "tests/support/scratch_folder.h"

#include <gmock/gmock.h>

namespace codeclens::comparison {

namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

std::shared_ptr<DecodedPicture> flatPicture(const FrameFormat& format, Sample value) {
    auto picture = std::make_shared<DecodedPicture>(format);
    for (int c = 0; c < format.componentCount(); ++c)
        fillBlock(picture->frame.plane(Component(c)), picture->frame.size(Component(c)), value);
    return picture;
}

TEST(YuvFormat, IsReadAsPeopleWriteIt) {
    for (const char* text :
         {"1920x1080,422,10", "1920X1080 4:2:2 10-bit", "yuv422p10le 1920×1080", "10 bit, 1920x1080, I422"}) {
        const PartialFormat format = parseYuvFormat(text);
        EXPECT_EQ(format.size, (Size{1920, 1080})) << text;
        EXPECT_EQ(format.chroma, ChromaFormat::Yuv422) << text;
        EXPECT_EQ(format.bitDepth, 10) << text;
    }
    EXPECT_EQ(parseYuvFormat("yuv420p").bitDepth, 8);
    EXPECT_EQ(parseYuvFormat("420").bitDepth, std::nullopt);
    for (const char* text : {"nv12", "0x16", "16x", "99999x16", "7", "yuv420p10be", "411"})
        EXPECT_THROW(parseYuvFormat(text), InputError) << text;
}

TEST(YuvFormat, InANameIgnoresTheFrameRate) {
    const PartialFormat park = yuvFormatInName("Park_3840x2160_12_10bit_444.yuv");
    EXPECT_EQ(park.size, (Size{3840, 2160}));
    EXPECT_EQ(park.chroma, ChromaFormat::Yuv444);
    EXPECT_EQ(park.bitDepth, 10);
    EXPECT_EQ(yuvFormatInName("box_416x240p10.yuv").bitDepth, std::nullopt);
    EXPECT_EQ(yuvFormatInName("box_416x240p10.yuv").size, (Size{416, 240}));
    EXPECT_EQ(yuvFormatInName("foreman_cif.yuv").size, (Size{352, 288}));
}

TEST(YuvFile, ReadsY4mWithFrameParametersAndAnOddSize) {
    const test::ScratchFolder folder;
    const YuvFile file(folder.write("odd", "YUV4MPEG2 W3 H2 F25:1 C420jpeg XYSCSS=420JPEG\nFRAME\nabcdefuuvv"
                                           "FRAME Ip\nABCDEFUUVVFRAME\ncut"));
    ASSERT_EQ(file.y4mFormat(), (FrameFormat{{3, 2}, ChromaFormat::Yuv420, 8}));
    ASSERT_EQ(file.y4mFrames().size(), 2U);
    const Frame second = file.readFrame(file.y4mFrames()[1], *file.y4mFormat());
    EXPECT_EQ(second.plane(Luma).at(2, 1), 'F');
    EXPECT_EQ(second.plane(Cr).at(0, 0), 'V');
}

TEST(YuvFile, SaysWhatIsWrongWithY4m) {
    const test::ScratchFolder folder;
    for (const auto& [content, complaint] :
         {std::pair("YUV4MPEG2 W2\nFRAME\n123456", "width and height"),
          {"YUV4MPEG2 W2 H2 C411\nFRAME\n123456", "C411"},
          {"YUV4MPEG2 W2 H2\nFRAME\n123", "before its first frame"},
          {"YUV4MPEG2 W2 H2\nFRAME\n1234567FRAME\n123456", "no FRAME line at byte 28"},
          {"123456", "Y4M header"}}) {
        const std::filesystem::path path = folder.write("bad.y4m", content);
        EXPECT_THAT([&] { YuvFile{path}; }, ThrowsMessage<InputError>(HasSubstr(complaint)));
    }
}

TEST(Distortion, OfABlockCountsItsOwnVisibleSamples) {
    const auto ours = flatPicture({{32, 16}, ChromaFormat::Yuv420, 10}, 400);
    const auto source = flatPicture({{28, 16}, ChromaFormat::Yuv420, 8}, 100);
    fillBlock<Sample>(source->frame.plane(Luma).from(16, 0), {12, 16}, 101);
    const DistortionMeter meter(SamplePair(ours, {0, 0, 28, 16}, {source->frame}));

    const PlaneDistortions left = meter.measure({0, 0, 16, 16});
    EXPECT_TRUE(std::isinf(left.all().psnr()));
    EXPECT_DOUBLE_EQ(left.all().ssim(), 1);
    const PlaneDistortions right = meter.measure({16, 0, 16, 16});
    EXPECT_EQ(right.planes[Luma].squaredError, 12U * 16 * 4 * 4);
    EXPECT_NEAR(right.planes[Luma].psnr(), 20 * std::log10(1023.0 / 4), 1e-9);
    // Flat areas differ in luminance alone.
    EXPECT_NEAR(right.planes[Luma].ssim(), 2.0 * 400 * 404 / (400 * 400 + 404 * 404), 1e-6);
    EXPECT_LT(meter.measure({12, 0, 4, 4}).planes[Luma].ssim(), 1) << "a window around it reaches the step";
    EXPECT_EQ(meter.measure({16, 0, 16, 16}, Channels::ChromaOnly).all().samples, 2U * 6 * 8);
    EXPECT_EQ(meter.measure({28, 0, 4, 4}).all().samples, 0U);
}

TEST(SamplePair, AShallowCopyMayRoundOrTruncateButNotBoth) {
    const auto ours = flatPicture({{8, 8}, ChromaFormat::Monochrome, 10}, 403);
    for (const Sample usual : {100, 101}) {
        const auto copy = flatPicture({{8, 8}, ChromaFormat::Monochrome, 8}, usual);
        copy->frame.plane(Luma).at(5, 2) = 201 - usual;
        const SamplePair pair(ours, {0, 0, 8, 8}, {.frame = copy->frame, .isCopy = true});
        ASSERT_EQ(pair.countDifferences(), 1U);
        EXPECT_EQ(pair.differences(pair.area(), Channels::All, 9)[0].position, (Point{5, 2}));
    }
}

TEST(Mismatch, IsFirstInTheOrderOfBlocksAndInTheirOwnComponents) {
    const FrameFormat format{{16, 16}, ChromaFormat::Yuv420, 8};
    const auto copy = flatPicture(format, 7);
    copy->frame.plane(Luma).at(8, 0) = 1;
    copy->frame.plane(Cr).at(1, 7) = 2;
    PictureEvents events;
    events.blocks = {{{0, 0, 8, 16}, Channels::LumaOnly}, {{0, 0, 8, 16}, Channels::ChromaOnly}, {{8, 0, 8, 16}}};
    const SamplePair pair(flatPicture(format, 7), format.bounds(), {copy->frame});
    EXPECT_THAT(mismatchingBlocks(pair, events), ElementsAre(1, 2));
    const std::optional<Mismatch> found = mismatchIn(0, pair, events);
    ASSERT_TRUE(found);
    EXPECT_EQ(found->sample.component, Cr);
    EXPECT_EQ(found->sample.lumaPosition, (Point{2, 14}));
    EXPECT_EQ(found->sample.theirs, 2);
    EXPECT_EQ(mismatchIn(0, pair, {})->block, kNoRecord);
}

TEST(BlockDifferences, NameTheWeightiestDecision) {
    const CodecDescription codec;
    const PictureSummary summary;
    constexpr Element kLevel{"level", ""};
    PictureEvents a{.detail = Detail::Bins};
    for (RecordIndex i = 0; i < 8; ++i) {
        a.blocks.push_back({.area{8 * int(i), 0, 8, 8}, .syntax = i, .transforms{i, i + 1}, .motion{i, i + 1}});
        a.motion.push_back({.motion{.reference{0, -1}}});
        a.transforms.emplace_back();
        a.syntax.push_back({.element = &kLevel});
    }
    PictureEvents b = a;
    b.blocks[0].area.h = 4;
    b.blocks[1].skip = true;
    b.motion[2].referencePoc[0] = 4;
    b.blocks[3].tools = 2;
    b.blocks[2].qp = b.blocks[4].qp = 30;
    b.transforms[5].nonZeroLevels = 1;
    b.syntax[6].value = 1;
    b.blocks[7].bits = 9;
    b.motion[7].motion.reference[0] = 1; // Another index for the same picture.
    const std::vector<BlockDifference> found = blockDifferences({codec, summary, a}, {codec, summary, b}).value();
    ASSERT_EQ(found.size(), 7U);
    for (RecordIndex i = 0; i < found.size(); ++i) {
        EXPECT_EQ(found[i].block, i);
        EXPECT_EQ(found[i].decision, Decision(i));
    }
}

} // namespace

} // namespace codeclens::comparison
