#pragma once

#include "analyzer/what_if.h"

#include <concepts>

namespace codeclens {

template <std::integral T>
ReportTable::Cell countCell(T count) {
    return std::int64_t(count);
}

} // namespace codeclens
