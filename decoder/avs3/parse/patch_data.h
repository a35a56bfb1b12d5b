#pragma once

#include "decoder/avs3/picture/coded_blocks.h"
#include "decoder/core/events.h"

namespace codeclens::avs3 {

/// Parses one patch into `blocks`. Damage ends it with a diagnostic, and what came before is kept.
void parsePatch(const UnitData& unit, CodedBlocks& blocks, PictureEvents& events);

} // namespace codeclens::avs3
