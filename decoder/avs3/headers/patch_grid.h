#pragma once

#include "decoder/avs3/headers/sequence_header.h"

namespace codeclens::avs3 {

/// How a picture divides into CTUs and patches. Columns of CTUs that are left over join the last patch of a row,
/// whereas rows that are left over form patches of their own.
class PatchGrid {
public:
    explicit PatchGrid(const SequenceHeader& sequence)
        : bounds_(sequence.format.bounds()),
          ctuSize_(sequence.ctuSize()), ctus_{ceilDiv(bounds_.w, ctuSize_), ceilDiv(bounds_.h, ctuSize_)},
          patch_{std::clamp(sequence.patchSize.w, 1, ctus_.w), std::clamp(sequence.patchSize.h, 1, ctus_.h)},
          patches_{ctus_.w / patch_.w, ceilDiv(ctus_.h, patch_.h)} {}

    [[nodiscard]] Size sizeInCtus() const { return ctus_; }
    [[nodiscard]] int patchCount() const { return patches_.area(); }
    /// In luma samples, clipped to the picture.
    [[nodiscard]] Rect patchArea(int index) const {
        const int column = index % patches_.w;
        const int width = column == patches_.w - 1 ? ctus_.w : patch_.w;
        return bounds_.intersected({column * patch_.w * ctuSize_, index / patches_.w * patch_.h * ctuSize_,
                                    width * ctuSize_, patch_.h * ctuSize_});
    }
    [[nodiscard]] int patchAt(Point p) const {
        return p.y / ctuSize_ / patch_.h * patches_.w + std::min(p.x / ctuSize_ / patch_.w, patches_.w - 1);
    }
    [[nodiscard]] int ctuAddressAt(Point p) const { return p.y / ctuSize_ * ctus_.w + p.x / ctuSize_; }
    /// Clipped to the picture.
    [[nodiscard]] Rect ctuArea(int address) const {
        return bounds_.intersected({address % ctus_.w * ctuSize_, address / ctus_.w * ctuSize_, ctuSize_, ctuSize_});
    }

private:
    Rect bounds_;
    int ctuSize_;
    Size ctus_;
    Size patch_;
    Size patches_;
};

} // namespace codeclens::avs3
