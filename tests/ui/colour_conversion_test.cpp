#include "ui/picture/colour_conversion.h"

#include <gtest/gtest.h>

namespace codeclens::ui {

namespace {

Frame flatFrame(ChromaFormat chroma, int bitDepth, std::array<int, 3> values) {
    Frame frame({{4, 4}, chroma, bitDepth});
    for (int c = 0; c < frame.format().componentCount(); ++c)
        fillBlock(frame.plane(Component(c)), frame.size(Component(c)), Sample(values[c]));
    return frame;
}

struct ColourCase {
    std::uint8_t matrix;
    bool fullRange;
    int bitDepth;
    std::array<int, 3> samples;
    std::array<int, 3> rgb;
};

TEST(ColourConversion, GivesBackTheColoursThatTheStandardsEncode) {
    // Colour bars as tabulated for each standard, and H.273's forward equations worked out for the rest.
    const std::vector<ColourCase> cases{
        {6, false, 8, {81, 90, 240}, {255, 0, 0}},         {5, false, 8, {145, 54, 34}, {0, 255, 0}},
        {6, false, 8, {162, 44, 142}, {191, 191, 0}},      {6, true, 8, {76, 85, 255}, {255, 0, 0}},
        {6, true, 8, {124, 86, 182}, {200, 100, 50}},      {1, false, 8, {63, 102, 240}, {255, 0, 0}},
        {1, false, 10, {674, 176, 543}, {191, 191, 0}},    {1, false, 10, {204, 435, 848}, {191, 0, 0}},
        {1, false, 10, {940, 512, 512}, {255, 255, 255}},  {1, false, 10, {64, 512, 512}, {0, 0, 0}},
        {1, false, 10, {1023, 512, 512}, {255, 255, 255}}, {9, false, 10, {237, 418, 848}, {191, 0, 0}},
        {9, false, 10, {658, 189, 100}, {0, 255, 0}},      {9, false, 12, {464, 3840, 1904}, {0, 0, 255}},
        {8, true, 8, {110, 118, 208}, {200, 100, 40}},     {8, false, 10, {502, 512, 950}, {255, 127, 0}},
        {0, true, 8, {100, 50, 200}, {200, 100, 50}},      {0, false, 10, {64, 940, 502}, {127, 0, 255}},
    };
    for (const ColourCase& c : cases) {
        const ColourSpace space = colourSpaceOf({.matrix = c.matrix, .fullRange = c.fullRange}, {4, 4});
        const QRgb pixel = colourImage(flatFrame(ChromaFormat::Yuv444, c.bitDepth, c.samples), space).pixel(3, 3);
        SCOPED_TRACE(testing::Message() << "matrix " << int(c.matrix) << ", Y " << c.samples[0]);
        EXPECT_FALSE(space.assumed);
        EXPECT_NEAR(qRed(pixel), c.rgb[0], 1);
        EXPECT_NEAR(qGreen(pixel), c.rgb[1], 1);
        EXPECT_NEAR(qBlue(pixel), c.rgb[2], 1);
    }
}

TEST(ColourConversion, AChromaSampleCoversItsOwnLumaSamples) {
    for (const auto& [chroma, covered] :
         {std::pair{ChromaFormat::Yuv420, Rect{2, 2, 2, 2}}, std::pair{ChromaFormat::Yuv422, Rect{2, 1, 2, 1}},
          std::pair{ChromaFormat::Yuv444, Rect{1, 1, 1, 1}}}) {
        Frame frame = flatFrame(chroma, 8, {128, 128, 128});
        frame.plane(Cr).at(1, 1) = 200;
        const QImage image = colourImage(frame, {});
        for (int i = 0; i < 16; ++i)
            EXPECT_EQ(!qIsGray(image.pixel(i % 4, i / 4)), covered.contains(Point{i % 4, i / 4})) << i;
    }
}

TEST(ColourConversion, MonochromeIsGreyUnderEveryMatrix) {
    for (const ColourMatrix matrix : {ColourMatrix::Identity, ColourMatrix::YCgCo, ColourMatrix::Bt709})
        EXPECT_EQ(colourImage(flatFrame(ChromaFormat::Monochrome, 10, {283}), {matrix}).pixel(0, 0), qRgb(64, 64, 64));
}

TEST(ColourConversion, APlaneKeepsItsSizeAndItsValues) {
    const QImage image = planeImage(flatFrame(ChromaFormat::Yuv422, 10, {0, 400, 1023}), Cb);
    EXPECT_EQ(image.size(), QSize(2, 4));
    EXPECT_EQ(image.pixel(1, 3), qRgb(100, 100, 100));
}

TEST(ColourConversion, AnUnspecifiedMatrixGoesBySizeAndSaysSo) {
    EXPECT_EQ(colourSpaceText(colourSpaceOf({}, {720, 576})).toStdString(), "BT.601 limited range (assumed)");
    EXPECT_EQ(colourSpaceOf({}, {1280, 720}).matrix, ColourMatrix::Bt709);
    EXPECT_EQ(colourSpaceOf({.primaries = 9}, {3840, 2160}).matrix, ColourMatrix::Bt2020);
}

TEST(ColourConversion, AReducedPartHasTheMeansOfItsSamples) {
    constexpr Size kSize{22, 14};
    for (const ChromaFormat chroma : {ChromaFormat::Yuv420, ChromaFormat::Yuv422, ChromaFormat::Yuv444}) {
        Frame frame({kSize, chroma, 8});
        for (const Component c : {Luma, Cb, Cr}) {
            for (int i = 0; i < frame.size(c).area(); ++i)
                frame.plane(c).at(i % frame.size(c).w, i / frame.size(c).w) = Sample((i * i * 7 + 50 * c) % 256);
        }
        const auto mean = [&](Component c, Point cell, int side) {
            int sum = 0;
            for (int i = 0; i < side * side; ++i)
                sum += frame.plane(c).at(std::min(cell.x * side + i % side, kSize.w - 1) >> frame.format().shiftX(c),
                                         std::min(cell.y * side + i / side, kSize.h - 1) >> frame.format().shiftY(c));
            return (sum + side * side / 2) / (side * side);
        };
        for (const FramePart& part : {FramePart{{3, 1, 8, 5}, 0}, FramePart{{2, 3, 7, 2}, 0},
                                      FramePart{{1, 2, 10, 5}, 1}, FramePart{{1, 0, 5, 4}, 2}}) {
            const QImage colours = colourImage(frame, {ColourMatrix::Identity, true}, part);
            const QImage grey = planeImage(frame, Luma, part);
            for (int i = 0; i < part.area.area(); ++i) {
                const QPoint pixel(i % part.area.w, i / part.area.w);
                const Point cell = part.area.origin() + Point{pixel.x(), pixel.y()};
                const int side = 1 << part.halvings;
                ASSERT_EQ(colours.pixel(pixel),
                          qRgb(mean(Cr, cell, side), mean(Luma, cell, side), mean(Cb, cell, side)));
                ASSERT_EQ(qGreen(grey.pixel(pixel)), mean(Luma, cell, side));
            }
        }
    }
}

} // namespace

} // namespace codeclens::ui
