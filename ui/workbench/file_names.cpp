#include "ui/workbench/file_names.h"

#include "ui/api/text.h"

namespace codeclens::ui {

bool fileExists(const QString& path) {
    std::error_code error;
    return std::filesystem::exists(toPath(path), error);
}

QString absolutePathText(const QString& path) {
    std::error_code error;
    const std::filesystem::path absolute = std::filesystem::absolute(toPath(path), error);
    if (error)
        return path;
    const std::filesystem::path tidy = absolute.lexically_normal();
    const bool sameFolder = std::filesystem::equivalent(tidy.parent_path(), absolute.parent_path(), error);
    return pathText(sameFolder || error ? tidy : absolute);
}

} // namespace codeclens::ui
