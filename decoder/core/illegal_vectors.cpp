#include "decoder/core/illegal_vectors.h"

#include <fmt/core.h>

namespace codeclens {

void reportIllegal(const IllegalVector& illegal, PictureEvents& events) {
    const auto earlier = std::ranges::count(events.diagnostics, illegal.severity, &Diagnostic::severity);
    if (earlier >= kMostReportedVectors)
        return;
    std::string message = fmt::format("the {} vector ({}, {}) is illegal: {}", illegal.kind, illegal.vector.x,
                                      illegal.vector.y, illegal.cause);
    if (earlier + 1 == kMostReportedVectors)
        message += "; further illegal vectors of this picture are not listed";
    events.diagnostics.push_back(
        {.severity = illegal.severity, .message = std::move(message), .unit = illegal.unit, .area = illegal.block});
}

} // namespace codeclens
