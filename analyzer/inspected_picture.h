#pragma once

#include "decoder/core/codec.h"

namespace codeclens {

/// One picture's samples and events.
struct InspectedPicture {
    PictureIndex index = 0;
    DecodedPicturePtr decoded;                   ///< Null where it was only parsed, or is not decodable.
    std::shared_ptr<const PictureEvents> events; ///< Never null.
};

} // namespace codeclens
