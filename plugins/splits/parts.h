#pragma once

#include "ui/api/lens_widgets.h"
#include "ui/api/registry.h"
#include "ui/api/theme.h"

namespace codeclens::ui {

inline constexpr QColor kForbiddenCut = colours::kVermilion;

/// The lines that a split draws inside an area, in pixels.
QList<QLine> cutLines(const Rect& area, SplitMode mode, const Viewport& viewport);
/// Where a number of candidates lies on the heat ramp, which runs from 1 to all of a codec's modes.
double heatOf(double candidates, const CodecDescription& codec);

Overlay splitOverlay();
QWidget* makeSplitNodePage(Session& session);
QWidget* makeSplitCountsPage(Session& session);
QWidget* makeSplitWhatIfPage(Session& session);

} // namespace codeclens::ui
