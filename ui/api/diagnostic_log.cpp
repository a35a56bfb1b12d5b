#include "ui/api/diagnostic_log.h"

namespace codeclens::ui {

bool DiagnosticLog::add(const StreamIndex& index, std::span<const Diagnostic> diagnostics) {
    const std::size_t before = all_.size();
    for (Diagnostic diagnostic : diagnostics) {
        if (!known_.emplace(diagnostic.unit, diagnostic.bitOffset, diagnostic.message).second)
            continue;
        if (!diagnostic.picture && diagnostic.unit < index.units.size())
            diagnostic.picture = index.units[diagnostic.unit].picture;
        if (diagnostic.picture) {
            Diagnostic& worst = worst_.try_emplace(*diagnostic.picture, diagnostic).first->second;
            if (diagnostic.severity > worst.severity)
                worst = diagnostic;
        }
        all_.push_back(std::move(diagnostic));
    }
    if (all_.size() == before)
        return false;
    std::stable_sort(all_.begin(), all_.end(),
                     [](const Diagnostic& a, const Diagnostic& b) { return a.unit < b.unit; });
    return true;
}

const Diagnostic* DiagnosticLog::worstOf(PictureIndex picture) const {
    const auto found = worst_.find(picture);
    return found == worst_.end() ? nullptr : &found->second;
}

} // namespace codeclens::ui
