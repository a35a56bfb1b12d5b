#pragma once

#include "ui/workbench/exports/views.h"

namespace codeclens::ui {

class Session;

/// The bytes of a PNG, SVG or PDF file. Throws OutputError where there is nothing to draw.
QByteArray imageFileOf(const View& view, ViewFormat format, const Session& session);

} // namespace codeclens::ui
