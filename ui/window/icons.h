#pragma once

#include <QIcon>

#include <cstdint>

namespace codeclens::ui {

enum class Glyph : std::uint8_t { Open, First, Previous, Play, Pause, Next, Last, ZoomOut, ZoomIn, Fit };

/// Drawn in the current theme's text colour.
QIcon glyphIcon(Glyph glyph);
QIcon applicationIcon();

} // namespace codeclens::ui
