#pragma once

#include "decoder/core/codec.h"

namespace codeclens::avs3 {

[[nodiscard]] std::unique_ptr<ParsedPicture> parsePicture(const PictureSummary& picture,
                                                          std::span<const UnitData> units, PictureEvents& events);

} // namespace codeclens::avs3
