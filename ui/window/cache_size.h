#pragma once

#include <QString>

#include <functional>
#include <optional>

class QWidget;

namespace codeclens::ui {

/// The budget for all pictures that the window keeps.
struct CacheSize {
    static constexpr int kLeastMebibytes = 16;
    static constexpr int kMostMebibytes = 1 << 20;

    int mebibytes = 1024;

    /// From "512", "512M" or "1.5 GiB". Empty for anything else, and outside the range above.
    static std::optional<CacheSize> parse(const QString& text);
    void apply() const;
};

/// Opens a dialog on the size in force.
void askForCacheSize(QWidget& window, const std::function<void(CacheSize)>& onChosen);

} // namespace codeclens::ui
