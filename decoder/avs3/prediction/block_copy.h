#pragma once

#include "decoder/avs3/prediction/reference_sampler.h"

namespace codeclens::avs3 {

/// Intra block copy. A decoder keeps 128x128 samples of the CTU row for it, in a ring that it frees 64x64 at a time.
/// We read the picture itself, which is not filtered yet, and only judge vectors by that ring.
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
    Size ring_;
    int unit_;
    bool recorded_;
};

} // namespace codeclens::avs3
