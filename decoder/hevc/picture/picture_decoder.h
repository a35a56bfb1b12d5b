#pragma once

#include "decoder/core/codec.h"

namespace codeclens::hevc {

std::unique_ptr<ParsedPicture> parsePicture(const PictureSummary& picture, std::span<const UnitData> units,
                                            PictureEvents& events);

} // namespace codeclens::hevc
