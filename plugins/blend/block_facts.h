#pragma once

#include "plugins/blend/parts.h"

// What the block page says in words.

namespace codeclens::ui::blend {

std::vector<Fact> blendFacts(const ShownPicture& picture, const BlendRecord& blend);
/// `offset` counts from the block's corner.
std::vector<Fact> sampleFacts(const ShownPicture& picture, const BlendRecord& blend, Point offset);
/// For a block that is no blend.
std::vector<Fact> eligibilityFacts(const ShownPicture& picture, RecordIndex index);
std::vector<Bar> eligibilityBars(const ShownPicture& picture);

} // namespace codeclens::ui::blend
