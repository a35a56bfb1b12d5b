#pragma once

#include "ui/workbench/views/json_file.h"
#include "ui/workbench/views/view.h"

// A view as it is stored. Its paths are relative to `file`, which holds it.

namespace codeclens::ui {

/// The field `view` of a bookmark, a lesson or a step.
JsonFields viewFieldsOf(const JsonFields& owner);
/// Throws FileError.
WindowView readView(const JsonFields& fields, const QString& file);
QJsonObject viewToJson(const WindowView& view, const QString& file);

} // namespace codeclens::ui
