#pragma once

#include "decoder/core/events.h"
#include "decoder/vvc/picture/coded_blocks.h"
#include "decoder/vvc/picture/slice_context.h"

namespace codeclens::vvc {

/// slice_data (7.3.11.1). Where it is damaged, what came before stays in `blocks` and `events` gets a diagnostic.
void parseSliceData(const SliceContext& slice, CodedBlocks& blocks, PictureEvents& events);

} // namespace codeclens::vvc
