#pragma once

#include "decoder/core/events.h"
#include "decoder/core/probability_model.h"

namespace codeclens {

/// Where the contexts' states at the start of a CTU came from.
struct StateOrigin {
    enum class Kind : std::uint8_t {
        Carried, ///< From the CTU before it.
        Kept,    ///< From the CTU before it, although a new unit starts: a dependent slice segment.
        Loaded,
        Reset,
    };
    /// The largest thing that the CTU is the first of.
    enum class Start : std::uint8_t { Nothing, Row, Segment, Tile, Slice };

    Kind kind = Kind::Carried;
    Start start = Start::Nothing;
    RecordIndex source = kNoRecord; ///< Unless reset.
    ContextSeed seed;               ///< If reset.
    bool saves = false;             ///< The states after this CTU are saved.
};

StateOrigin stateOrigin(const PictureEvents& events, RecordIndex ctu);
/// "loaded from CTU 10, at the start of a row"
/// With the model, a reset that gives all contexts one state names that state.
std::string describe(const StateOrigin& origin, const ProbabilityModel* model = nullptr);

} // namespace codeclens
