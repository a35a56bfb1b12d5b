#pragma once

#include "decoder/core/syntax_reader.h"
#include "decoder/vvc/headers/picture_header.h"

// Runs of syntax that several headers have, each under its own element names.

namespace codeclens::vvc {

/// Left, right, top and bottom.
using WindowElements = std::array<ElementRef, 4>;
WindowOffsets parseConformanceWindow(SyntaxReader& in, const WindowElements& elements, Size picture);

struct PartitionElements {
    ElementRef minQt;
    ElementRef maxMttDepth;
    ElementRef maxBt;
    ElementRef maxTt;
};
/// `inherited` gives the size differences that are absent.
PartitionLimits parsePartitionLimits(SyntaxReader& in, const PartitionElements& elements, const Sps& sps, bool chroma,
                                     const PartitionLimits& inherited = {1, 1, 1, 0});

std::vector<int> parseVirtualBoundaries(SyntaxReader& in, const Element& count, const Element& position, int side);

/// Beta and tC for luma, Cb and Cr.
using DeblockingOffsetElements = std::array<ElementRef, 6>;
void parseDeblockingOffsets(SyntaxReader& in, const DeblockingOffsetElements& elements, const Pps& pps,
                            DeblockingParameters& deblocking);
/// The parameters that a picture or slice header puts in place of `deblocking`.
void parseDeblockingOverride(SyntaxReader& in, const Element& disabled, const DeblockingOffsetElements& offsets,
                             const Pps& pps, DeblockingParameters& deblocking);

struct AlfElements {
    ElementRef enabled;
    ElementRef lumaApsCount;
    ElementRef lumaApsId;
    ElementRef cbEnabled;
    ElementRef crEnabled;
    ElementRef chromaApsId;
    std::array<ElementRef, 2> ccEnabled;
    std::array<ElementRef, 2> ccApsId;
};
/// Sets `apsFault` where an APS is missing or lacks the filters.
AlfParameters parseAlfParameters(SyntaxReader& in, const AlfElements& elements, const Sps& sps,
                                 const ParameterSets& sets, std::string& apsFault);

/// The difference from the PPS's QP.
int parseQpDelta(SyntaxReader& in, const Element& element, const Sps& sps, const Pps& pps);

void parseHeaderExtension(SyntaxReader& in, const Element& length, const Element& data);

} // namespace codeclens::vvc
