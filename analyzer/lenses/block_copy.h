#pragma once

#include "analyzer/what_if.h"

// Intra block copy: how a block's vector and residual were coded, and what chroma could make of luma's vectors.

namespace codeclens {

enum class CopyCoding : std::uint8_t { Skip, Merge, Amvp };

std::string_view nameOf(CopyCoding coding); ///< "amvp"

/// Whether the codec has a flag that chooses block copy.
bool hasBlockCopy(const CodecDescription& codec);

/// Null for a block of another mode, and before reconstruction.
const BlockCopyRecord* blockCopyOf(const PictureEvents& events, RecordIndex block);
CopyCoding codingOf(const PictureEvents& events, const BlockCopyRecord& copy);
/// The area that the vector points at.
Rect sourceOf(const PictureEvents& events, const BlockCopyRecord& copy);
/// The rule that kept a small block from its spatial candidates and the history, or null. Needs Detail::Bins.
const Rule* smallBlockRule(const PictureEvents& events, RecordIndex block);

/// A block's coded-block flags, in PictureEvents::syntax. Needs Detail::Bins.
std::vector<RecordIndex> codedFlagsOf(const PictureEvents& events, RecordIndex block);

/// The coded-block flags of one element that were parsed, or inferred by one rule.
struct CodedFlagCount {
    const Element* element = nullptr;
    bool inferred = false;
    const Rule* rule = nullptr;
    std::uint64_t flags = 0; ///< Each is one bin, read or saved.
    double bits = 0;
};

/// A block of a chroma-only tree, and the part of its area whose luma is block copy.
struct ChromaShare {
    RecordIndex block = 0;
    int copiedArea = 0;
    double share = 0;
};

/// For every chroma-only block. Parsing is enough.
std::vector<ChromaShare> chromaShares(const PictureEvents& events);

/// Sums over pictures. Areas are in luma samples.
struct BlockCopyTotals {
    std::uint64_t copies = 0;
    std::vector<CodedFlagCount> codedFlags; ///< Of those blocks, in the order of first appearance.

    std::uint64_t chromaBlocks = 0;
    std::uint64_t wholly = 0; ///< Chroma-only blocks whose luma is all block copy.
    std::uint64_t partly = 0;
    std::uint64_t chromaArea = 0;
    std::uint64_t copiedArea = 0;
    double whollyBits = 0; ///< What those blocks cost as they are.

    /// Coded-block flags are counted at Detail::Bins only.
    void add(const PictureEvents& events);
    [[nodiscard]] std::uint64_t savedBins() const;
    /// Empty without chroma-only blocks.
    [[nodiscard]] std::optional<double> copiedShare() const;
};

/// Parses every picture. Throws Cancelled or InputError.
BlockCopyTotals streamBlockCopyTotals(const Stream& stream, const Task& task = {});

extern const WhatIf kChromaInheritance;

} // namespace codeclens
