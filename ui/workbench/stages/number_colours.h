#pragma once

#include "analyzer/stages.h"
#include "ui/api/registry.h"

#include <QImage>

namespace codeclens::ui {

/// Zero is dark, negative values are blue and positive ones orange, in full from `limit` on. Even 1 shows.
QRgb signedColour(int value, int limit);
Legend signedLegend(int limit);

/// Signed numbers in their colours, or samples in grey from `lowest` to `highest`.
struct NumberScale {
    bool isSigned = false;
    int lowest = 0;
    int highest = 0;

    [[nodiscard]] QRgb colourOf(int value) const;
};

/// Spans all values of a grid.
NumberScale scaleOf(const NumberGrid& grid, bool isSigned);
QImage gridImage(const NumberGrid& grid, const NumberScale& scale);

/// One plane of a signed stage. Without a plane, each position has the component that is furthest from zero.
QImage signedImage(const StagedPicture& picture, const SampleStage& stage, std::optional<Component> plane, int limit);

} // namespace codeclens::ui
