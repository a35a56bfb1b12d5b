#include "ui/paint/raster.h"

#include <gtest/gtest.h>

#include <random>

namespace codeclens::ui {

namespace {

/// The greatest difference in green between what it draws itself and what Qt does, which gets images with alpha.
int departureFromQt(double pixelRatio, const std::function<void(const Raster&)>& draw) {
    std::array images{QImage(64, 48, QImage::Format_RGB32), QImage(64, 48, QImage::Format_ARGB32_Premultiplied)};
    for (QImage& image : images) {
        image.setDevicePixelRatio(pixelRatio);
        image.fill(QColor(10, 40, 90));
        QPainter painter(&image);
        painter.setClipRect(2, 4, 26, 60);
        draw(Raster(painter));
    }
    int most = 0;
    for (int y = 0; y < 48; ++y) {
        for (int x = 0; x < 64; ++x)
            most = std::max(most, std::abs(qGreen(images[0].pixel(x, y)) - qGreen(images[1].pixel(x, y))));
    }
    return most;
}

TEST(Raster, DrawsAsThePainterDoes) {
    std::mt19937 random(1);
    const auto number = [&] { return int(random() % 60) - 10; };
    for (int round = 0; round < 300; ++round) {
        const double ratio = std::array{1.0, 1.5, 2.0}[round % 3];
        const QRect area(number(), number(), number(), number());
        EXPECT_LE(departureFromQt(ratio, [&](const Raster& raster) { raster.fill(area, qRgba(0, 240, 0, 100)); }), 2);

        // Its ends are far outside, since only their caps are cut differently. A miss would be off by 200.
        const QPointF through(number() + 0.3, number() + 0.6);
        const QPointF along = QPointF(number() + 0.5, number() + 0.5) * 200;
        const std::array lines{QLineF(through - along, through + along)};
        EXPECT_LE(departureFromQt(ratio, [&](const Raster& raster) { raster.drawLines(lines, qRgb(0, 240, 0), 3); }),
                  32);
    }
}

TEST(Raster, EndsALineHalfItsWidthBeyondItsPoints) {
    QImage image(20, 20, QImage::Format_RGB32);
    image.fill(Qt::black);
    QImage expected = image;
    QPainter(&expected).fillRect(9, 4, 2, 12, Qt::white);
    QPainter painter(&image);
    Raster(painter).drawLines(std::array{QLineF(10, 15, 10, 5), QLineF(-1e12, 3e12, -5e11, 1e12)}, qRgb(255, 255, 255),
                              2);
    EXPECT_EQ(image, expected);
}

} // namespace

} // namespace codeclens::ui
