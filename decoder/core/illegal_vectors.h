#pragma once

#include "decoder/core/events.h"

namespace codeclens {

/// Of one severity in one picture. A damaged picture can have thousands.
inline constexpr int kMostReportedVectors = 100;

struct IllegalVector {
    Point vector; ///< In whole luma samples.
    std::string_view cause;
    Severity severity = Severity::Error;
    UnitIndex unit = 0;
    Rect block;
    std::string_view kind = "block";
};

/// Adds a diagnostic, up to the limit. The last one says that it is.
void reportIllegal(const IllegalVector& illegal, PictureEvents& events);

} // namespace codeclens
