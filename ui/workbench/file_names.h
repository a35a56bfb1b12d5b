#pragma once

#include <QString>

// Qt's file classes lose the bytes of a name that are no UTF-8, so whatever asks the disk goes through toPath.

namespace codeclens::ui {

[[nodiscard]] bool fileExists(const QString& path);
/// Without "." and "..", unless a link would make them lead elsewhere. An empty path stays empty.
[[nodiscard]] QString absolutePathText(const QString& path);

} // namespace codeclens::ui
