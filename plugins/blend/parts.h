#pragma once

#include "analyzer/lenses/blend.h"
#include "ui/api/lens_widgets.h"
#include "ui/api/registry.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"

namespace codeclens::ui::blend {

/// By predictor. They match the ends of the ramp: warm where the first one weighs most.
inline constexpr std::array kPartColours{colours::kOrange, colours::kSky};

inline QColor weightColour(int weight) {
    return rampColour(double(weight) / kFullWeight);
}

/// "GPM"
inline QString toolName(const Term& tool) {
    return toQString(tool.name).toUpper();
}

/// "GPM 15"
inline QString maskName(const BlendRecord& blend) {
    return toolName(blend.tool->term) + ' ' + QString::number(maskOf(blend));
}

/// One pixel a weight.
QImage maskImage(std::span<const std::uint8_t> weights, Size size);
/// Across the pixels that a block takes.
void drawDividingLine(QPainter& painter, const DividingLine& line, Size block, const QRectF& pixels);

Overlay makeOverlay();
QWidget* makeBlockPage(Session& session);
QWidget* makeGalleryPage(Session& session);

} // namespace codeclens::ui::blend
