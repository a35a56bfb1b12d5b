#include "ui/api/registry.h"

#include <QStringList>

namespace codeclens::ui {

namespace {

template <typename Entry>
QStringList entryNames(const std::vector<Entry>& entries) {
    QStringList names;
    for (const Entry& entry : entries)
        names.append(entry.name);
    return names;
}

} // namespace

bool Registry::add(Overlay overlay) {
    if (overlayNames().contains(overlay.name))
        return false;
    overlays_.push_back(std::move(overlay));
    return true;
}

bool Registry::add(Panel panel) {
    if (panelNames().contains(panel.name))
        return false;
    panels_.push_back(std::move(panel));
    return true;
}

QStringList Registry::overlayNames() const {
    return entryNames(overlays_);
}

QStringList Registry::panelNames() const {
    return entryNames(panels_);
}

} // namespace codeclens::ui
