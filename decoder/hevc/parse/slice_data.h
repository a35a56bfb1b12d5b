#pragma once

#include "decoder/hevc/picture/coded_blocks.h"

namespace codeclens::hevc {

/// Parses all slice segments of a picture. A fault ends its segment, and becomes a diagnostic.
void parseSliceData(const PictureSummary& summary, const PictureSlices& slices, CodedBlocks& blocks,
                    PictureEvents& events);

} // namespace codeclens::hevc
