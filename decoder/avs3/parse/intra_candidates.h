#pragma once

#include "decoder/avs3/picture/coding_unit.h"
#include "decoder/core/candidate_list.h"
#include "decoder/core/grid.h"

namespace codeclens::avs3 {

/// The two most probable intra modes, the lower one first.
class ProbableModes {
public:
    struct Entry {
        int mode = 0;
        CandidateSource source;
    };

    /// `repeated` holds two sources that gave the same mode, if two did.
    ProbableModes(Entry first, Entry second, std::optional<std::array<Entry, 2>> repeated = {});

    [[nodiscard]] int operator[](int position) const { return entries_[position].mode; }
    /// Index 0 and 1 are these two, and from 2 on come all others from `lowestMode` up.
    int modeOf(int index, int lowestMode, CandidateLog log) const;

private:
    std::array<Entry, 2> entries_;
    std::optional<std::array<Entry, 2>> repeated_;
};

/// The luma intra modes of a patch so far.
class IntraModeMemory {
public:
    explicit IntraModeMemory(const Rect& patch) : patch_(patch), modes_(patch.size(), intra_mode::kDc) {}

    /// DC outside the patch and in a block that is not intra.
    [[nodiscard]] int at(Point p) const {
        return patch_.contains(p) ? modes_.at(p - patch_.origin()) : intra_mode::kDc;
    }
    void store(const Rect& area, int mode) {
        modes_.fill({area.x - patch_.x, area.y - patch_.y, area.w, area.h}, std::uint8_t(mode));
    }

    void resetCounts();
    void count(int mode);

    [[nodiscard]] ProbableModes fromNeighbours(Point corner) const;
    [[nodiscard]] ProbableModes fromCounts() const;
    [[nodiscard]] ProbableModes forSawp(Point corner, int mask) const;

private:
    static constexpr std::array kCountedModes{intra_mode::kDc, intra_mode::kBilinear, intra_mode::kVertical,
                                              intra_mode::kHorizontal};

    Rect patch_;
    Grid<std::uint8_t, 2> modes_;
    std::array<int, kCountedModes.size()> counts_{};
    std::array<int, 2> leaders_{2, 3}; ///< In kCountedModes.
};

} // namespace codeclens::avs3
