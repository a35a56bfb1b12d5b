#pragma once

#include "analyzer/cli/json_writer.h"
#include "decoder/core/records.h"

// Values that several kinds of event have.

namespace codeclens::cli {

/// The fields x, y, w and h.
inline JsonWriter& writeArea(JsonWriter& json, const Rect& area) {
    return json.field("x", area.x).field("y", area.y).field("w", area.w).field("h", area.h);
}

/// [x, y, w, h]
inline JsonWriter& writeRect(JsonWriter& json, const Rect& area) {
    return json.beginArray().value(area.x).value(area.y).value(area.w).value(area.h).endArray();
}

/// [{list, index, mv}]
inline void writeMotion(JsonWriter& json, const Motion& motion) {
    json.beginArray();
    for (int list = 0; list < 2; ++list) {
        if (motion.reference[list] < 0)
            continue;
        json.beginObject().field("list", list).field("index", motion.reference[list]);
        json.field("mv", motion.vector[list]).endObject();
    }
    json.endArray();
}

template <typename Numbers>
void writeNumbers(JsonWriter& json, const Numbers& numbers) {
    json.beginArray();
    for (const auto number : numbers)
        json.value(number);
    json.endArray();
}

} // namespace codeclens::cli
