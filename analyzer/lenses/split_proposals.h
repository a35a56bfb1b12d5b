#pragma once

#include "decoder/core/codec.h"

#include <bitset>

// Split rules that are in no standard, tried on the nodes of a coded tree.

namespace codeclens {

/// T is a proposal's setting.
enum class SplitProposal : std::uint8_t {
    AspectRatio,   ///< W/H >= T removes horizontal splits, and H/W >= T vertical ones.
    LeafFraction,  ///< An area of at most 1/T of the quadtree leaf's removes all.
    BinaryRepeat,  ///< After a binary split whose first child repeats it, the second may not.
    TernaryOuter,  ///< An outer child of a ternary split may not repeat it.
    TernaryMiddle, ///< Nor may the middle child.
    TernarySide,   ///< A side of at most T x the minimum removes the ternary split across it.
    SmallArea,     ///< An area of at most T removes all.
};

inline constexpr std::size_t kSplitProposalCount = 7;

/// Whether a codec with these modes has any that the proposal could remove.
bool concerns(SplitProposal proposal, SplitSet modes);

/// By SplitProposal. 0 switches one off.
using ProposalSettings = std::array<int, kSplitProposalCount>;

struct ProposalEffect {
    std::uint64_t candidatesSaved = 0;
    std::uint64_t splitsForbidden = 0;
};

/// A split that the encoder took, and could not have.
struct ForbiddenSplit {
    PictureIndex picture = 0;
    RecordIndex node = 0;
    Rect area;
    SplitMode chosen = SplitMode::None;
    bool chroma = false;
    std::bitset<kSplitProposalCount> proposals;
};

/// No proposal removes a node's last mode, which at a picture's edge is a split.
struct ProposalTrial {
    ProposalSettings settings{};
    std::size_t listLimit = 0; ///< How many forbidden splits to keep.

    std::uint64_t candidates = 0;
    std::uint64_t splits = 0;
    std::array<ProposalEffect, kSplitProposalCount> alone{};
    ProposalEffect together;
    std::vector<ForbiddenSplit> forbidden; ///< By all together, in decode order.

    void add(const PictureSummary& picture, const PictureEvents& events);
};

} // namespace codeclens
