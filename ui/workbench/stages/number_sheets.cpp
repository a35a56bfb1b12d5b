#include "ui/workbench/stages/number_sheets.h"

#include "ui/api/text.h"

namespace codeclens::ui {

namespace {

/// The two lines, where they lie in the picture.
NumberGrid neighbourGrid(const IntraReferences& lines) {
    const int skipped = lines.withCorner ? 0 : 1;
    const Rect area{lines.area.x - lines.distance, lines.area.y - lines.distance, int(lines.above.size()) + skipped,
                    int(lines.left.size()) + skipped};
    NumberGrid grid{area, std::vector(std::size_t(area.area()), NumberSheet::kBlank)};
    std::copy(lines.above.begin(), lines.above.end(), grid.values.begin() + skipped);
    for (std::size_t i = 0; i < lines.left.size(); ++i)
        grid.values[(i + skipped) * area.w] = lines.left[i];
    return grid;
}

NumberScale sampleScaleOf(const std::vector<NumberSheet>& sheets) {
    NumberScale scale{false, INT32_MAX, 0};
    for (const NumberSheet& sheet : sheets)
        for (const int value : sheet.grid.values)
            if (!sheet.scale.isSigned && value != NumberSheet::kBlank)
                scale = {false, std::min(scale.lowest, value), std::max(scale.highest, value)};
    return scale;
}

} // namespace

QImage NumberSheet::thumbnail() const {
    if (!neighbours)
        return gridImage(grid, scale);
    // The lines are thickened, or they would vanish beside a large block.
    const int extra = std::max(grid.area.w, grid.area.h) / 8;
    QImage image(grid.area.w + extra, grid.area.h + extra, QImage::Format_ARGB32);
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const int value = grid.at(std::max(x - extra, 0), std::max(y - extra, 0));
            image.setPixel(x, y, value == kBlank ? 0 : scale.colourOf(value));
        }
    }
    return image;
}

std::vector<NumberSheet> sheetsOf(const PartNumbers& numbers, const CodecDescription& codec) {
    std::vector<NumberSheet> sheets;
    for (const IntraReferences* lines : numbers.neighbours)
        sheets.push_back({.name = lines->filtered ? "smoothed" : "neighbours",
                          .note = "Reference samples: the " + toQString(describe(*lines)) +
                                  ". Those that are not available have been substituted.",
                          .grid = neighbourGrid(*lines),
                          .neighbours = true});
    for (const Footprint& footprint : numbers.footprints)
        sheets.push_back(
            {.name = QString("reference %1").arg(&footprint - numbers.footprints.data()),
             .note = "Reference samples in " + toQString(describe(footprint, codec)) + ", for the " +
                     areaText(footprint.lumaArea) +
                     (footprint.samples.area.empty() ? ". They lie outside the picture, or it is missing." : "."),
             .grid = footprint.samples});
    for (const NamedGrid& grid : numbers.grids) {
        NumberSheet sheet{.name = toQString(grid.name),
                          .note = toQString(grid.meaning) + (grid.mappedLuma ? " In the mapped domain." : ""),
                          .grid = grid.numbers,
                          .scale = scaleOf(grid.numbers, grid.isSigned),
                          .atBlock = !grid.coefficients};
        if (grid.coefficients)
            sheet.grid.area.x = sheet.grid.area.y = 0;
        sheets.push_back(std::move(sheet));
    }
    const NumberScale samples = sampleScaleOf(sheets);
    for (NumberSheet& sheet : sheets)
        if (!sheet.scale.isSigned)
            sheet.scale = samples;
    return sheets;
}

} // namespace codeclens::ui
