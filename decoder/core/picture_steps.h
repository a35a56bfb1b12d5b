#pragma once

#include "decoder/core/codec.h"
#include "decoder/core/picture_hash.h"

// What every decoder does to a picture, whatever its standard.

namespace codeclens {

/// Fills an area from a reference of the same format, or with grey, and lists it as concealed.
void concealArea(Frame& frame, const Rect& area, std::span<const DecodedPicturePtr> references, PictureEvents& events);

/// Sets the picture's verdict. A mismatch is a diagnostic only where the samples are promised to be `exact`.
void checkPictureHash(DecodedPicture& picture, const PictureHash& hash, UnitIndex hashUnit, bool exact,
                      PictureEvents& events);

/// The last step. Wrong data can parse far on, or to the end, so any error marks a picture, concealed or not.
void markDamage(DecodedPicture& picture, bool badReference, const PictureEvents& events);

} // namespace codeclens
