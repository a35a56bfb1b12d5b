#pragma once

#include "decoder/avs3/headers/sequence_header.h"

// What a picture header says about the loop filters.

namespace codeclens::avs3 {

/// The adjustment that follows deblocking, for the edges of one direction.
struct EdgeRefinement {
    /// Subtracted from a sample that moved down, and added to one that moved up.
    std::optional<std::array<int, 2>> filtered;
    /// The same for the two sides of a step that was not filtered.
    std::optional<std::array<int, 2>> unfiltered;
    int threshold = 0;
};

struct DeblockingParameters {
    bool enabled = false;
    bool screenContent = false;
    int alphaOffset = 0;
    int betaOffset = 0;
    std::array<EdgeRefinement, 2> refinement; ///< For vertical edges, and then for horizontal ones.
};

/// The sets of offsets among which a component's CTUs choose.
template <typename Set>
struct OffsetSets {
    bool chosenByCtu = false; ///< If not, all CTUs take the one set.
    std::vector<Set> sets;
};

struct EsaoSet {
    int bands = 1;
    bool higherOnly = false; ///< For luma: lower neighbours do not count against higher ones.
    std::vector<std::int16_t> offsets;

    [[nodiscard]] int shapes() const { return higherOnly ? 9 : 17; }
};

struct CcsaoSet {
    static constexpr int kEdgeClasses = 16;

    bool byEdge = false;
    int position = 0; ///< The luma sample among 3x3, or the direction of the edge.
    int lumaBands = 1;
    int chromaBands = 1;
    int edgeThreshold = 0;
    std::vector<std::int16_t> offsets;
};

struct AlfFilter {
    /// Each of a pair of samples that mirror each other, and last the centre. The small shape leaves some at 0.
    std::array<std::int16_t, 15> taps{};
    std::uint8_t shift = 6;
    std::uint8_t firstRegion = 0;
};

struct AlfParameters {
    std::array<std::vector<AlfFilter>, 3> filters; ///< Empty for a component that is not filtered.
    int regionOrder = 0;
};

[[nodiscard]] DeblockingParameters parseDeblockingParameters(SyntaxReader& in, const SequenceHeader& sequence);
[[nodiscard]] std::array<OffsetSets<EsaoSet>, 3> parseEsaoParameters(SyntaxReader& in);
[[nodiscard]] std::array<OffsetSets<CcsaoSet>, 3> parseCcsaoParameters(SyntaxReader& in);
[[nodiscard]] AlfParameters parseAlfParameters(SyntaxReader& in, bool enhanced);

} // namespace codeclens::avs3
