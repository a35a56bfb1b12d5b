#pragma once

#include "decoder/core/entropy/cabac_reader.h"
#include "decoder/core/entropy/substream_reader.h"
#include "decoder/hevc/entropy/contexts.h"
#include "decoder/hevc/parse/parse_recorder.h"
#include "decoder/hevc/parse/quantisation_group.h"
#include "decoder/hevc/tables/slice_elements.h"

namespace codeclens::hevc {

using EntropyState = BasicEntropyState<ContextModels>;
using ElementReader = CabacReader<ContextModels, true>;
/// StatCoeff, by the kind of block.
using RiceStatistics = std::array<int, 4>;

/// In the grid of luma modes: an inter or a PCM block.
inline constexpr std::uint8_t kNoIntraMode = 0xFF;

/// What the syntax structures of one CTU share.
struct ParseState {
    const SliceHeader& header;
    CodedBlocks& blocks;
    Grid<std::uint8_t, 2>& lumaModes;
    EntropyState& entropy;
    RiceStatistics& riceStatistics;
    QuantisationGroup& quantisation;
    SubstreamReader& substreams;
    ParseRecorder& recorder;
    Neighbourhood neighbours;
    const Sps& sps = *header.sps;
    const Pps& pps = *header.pps;
    ElementReader in{entropy};
};

// The syntax structures of 7.3.8. Each throws StreamError for an illegal value.

void parseCodingTree(ParseState& state);
void parseIntraModes(ParseState& state, CodingUnit& cu);
void parsePcmSamples(ParseState& state, CodingUnit& cu);
void parsePredictionUnits(ParseState& state, CodingUnit& cu, int depth);
void parseTransformTree(ParseState& state, CodingUnit& cu);
void parseLevels(ParseState& state, const CodingUnit& cu, TransformBlock& block);

} // namespace codeclens::hevc
