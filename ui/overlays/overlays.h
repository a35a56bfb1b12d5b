#pragma once

#include "ui/api/registry.h"

// The built-in overlays.

namespace codeclens::ui {

void addPartitionOverlays(Registry& registry);
void addBlockOverlays(Registry& registry);
void addDirectionOverlays(Registry& registry);
/// Deblocked edges, and one overlay for each loop filter that any codec describes.
void addFilterOverlays(Registry& registry);

} // namespace codeclens::ui
