#pragma once

#include "decoder/vvc/headers/vps.h"
#include "decoder/vvc/sequence/picture_slices.h"

// Reference picture list construction (8.3.2).

namespace codeclens::vvc {

/// A picture that others can refer to.
struct ReferencePicture {
    PictureIndex index = 0;
    std::int32_t poc = 0;
    int layerId = 0;
    std::shared_ptr<const PictureLayout> layout;
};

/// The picture that a list entry asks for.
struct ReferenceQuery {
    RefPicListEntry::Kind kind = RefPicListEntry::Kind::ShortTerm;
    int layerId = 0;
    std::int32_t poc = 0;
    std::int32_t pocMask = -1; ///< The POC bits that are given.

    [[nodiscard]] bool matches(int otherLayerId, std::int32_t otherPoc) const {
        return otherLayerId == layerId && (otherPoc & pocMask) == poc;
    }
};

using ReferenceQueries = std::array<std::vector<ReferenceQuery>, 2>;

/// For every entry, active or not. `vps` may be null. Throws where an entry can name no picture.
[[nodiscard]] ReferenceQueries referenceQueries(const SliceHeader& slice, std::int32_t poc, const Vps* vps);

/// Why a picture cannot predict from another, or nothing.
[[nodiscard]] std::string_view whyUnusable(const PictureLayout& current, const PictureLayout& reference);

/// The active entries, with slots into `pictures`, all of which are usable. Throws where the collocated one is unfit.
[[nodiscard]] std::array<std::vector<Reference>, 2> resolveReferences(const SliceHeader& slice,
                                                                      const ReferenceQueries& queries,
                                                                      std::span<const ReferencePicture> pictures);

} // namespace codeclens::vvc
