#pragma once

#include "analyzer/stream.h"

#include <map>
#include <variant>

// Schemes that are in no standard, evaluated on a stream's decoded events. The results are estimates.

namespace codeclens {

struct WhatIfParameter {
    std::string_view name; ///< For `--set NAME=VALUE`, so it never changes.
    std::string_view meaning;
    double least = 0;
    double most = 0;
    bool whole = true;
    std::optional<double> standard; ///< Empty where the default depends on the stream; the meaning says how.
};

struct WhatIfRequest {
    RecordRange pictures;
    /// Within its range, for each parameter that was set or has a standard value.
    std::map<std::string, double, std::less<>> parameters;
};

struct ReportTable {
    /// std::monostate is "does not apply".
    using Cell = std::variant<std::monostate, std::int64_t, double, std::string>;

    std::string_view name;                 ///< Its JSON key.
    std::vector<std::string_view> columns; ///< JSON keys, and headings in text.
    std::vector<std::vector<Cell>> rows;
};

struct WhatIfReport {
    std::vector<ReportTable> tables;
    std::vector<Diagnostic> diagnostics; ///< Of the slice data that was read.
};

struct WhatIf {
    std::string_view name;
    std::string_view question;
    std::string_view assumption; ///< What the estimate takes for granted. It is shown with every result.
    std::span<const WhatIfParameter> parameters;
    /// Throws Cancelled or InputError.
    WhatIfReport (*evaluate)(const Stream& stream, const WhatIfRequest& request, const Task& task) = nullptr;
};

std::span<const WhatIf* const> whatIfs();

} // namespace codeclens
