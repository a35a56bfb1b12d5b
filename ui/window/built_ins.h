#pragma once

#include "ui/api/registry.h"

namespace codeclens::ui {

/// The overlays and panels that need no plugin.
Registry builtInRegistry();

} // namespace codeclens::ui
