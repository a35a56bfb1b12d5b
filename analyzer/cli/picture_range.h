#pragma once

#include "decoder/core/records.h"

namespace codeclens::cli {

/// Reads the value of --pictures: "A-B", "A-" or "A". Throws CommandError.
RecordRange selectPictures(std::string_view text, std::size_t pictures);

} // namespace codeclens::cli
