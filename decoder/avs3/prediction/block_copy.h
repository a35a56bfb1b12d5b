#pragma once

#include "decoder/avs3/picture/copy_ring.h"
#include "decoder/avs3/prediction/reference_sampler.h"

namespace codeclens::avs3 {

/// Intra block copy. It reads the picture itself, which is not filtered yet, and only judges vectors by the CopyRing.
class BlockCopier {
public:
    explicit BlockCopier(const PictureState& state);

    /// Around each coding unit.
    void beginBlock(RecordIndex index, const Rect& patch) const;
    void endBlock(RecordIndex index) const;
    void copy(RecordIndex index, const Neighbourhood& neighbours) const;

private:
    [[nodiscard]] const Rule* violation(const Rect& block, const Rect& source, const Neighbourhood& neighbours) const;
    void record(RecordIndex index, const Rule* broken) const;

    const PictureState& state_;
    CopyRing ring_;
    bool recorded_;
};

} // namespace codeclens::avs3
