#pragma once

#include "decoder/avs3/entropy/element_reader.h"
#include "decoder/avs3/picture/coding_unit.h"

namespace codeclens::avs3 {

struct LevelRequest {
    Size size;
    bool chroma = false;
    bool intra = false;
    bool longPrefixes = false; ///< Pictures with transform skip have larger levels, and two more flags for them.
};

// Both append the levels that are not 0.

/// The Main profile's pairs of run and level.
void parseRunLevels(ElementReader& in, const LevelRequest& request, std::vector<Coefficient>& levels);
/// The High profile's scan of the rectangle that holds all levels.
void parseScanRegion(ElementReader& in, const LevelRequest& request, std::vector<Coefficient>& levels);

} // namespace codeclens::avs3
