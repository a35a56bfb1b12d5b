#pragma once

#include "decoder/core/events.h"

namespace codeclens {

/// What one syntax element cost in a block, over all the times that it was read there.
struct ElementCost {
    const Element* element = nullptr;
    std::uint32_t count = 0;
    double bits = 0;
    RecordIndex costliest = kNoRecord; ///< In PictureEvents::syntax.
};

/// The costliest first. Empty below Detail::Bins.
std::vector<ElementCost> elementCosts(const PictureEvents& events, RecordIndex block);

} // namespace codeclens
