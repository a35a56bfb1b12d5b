#pragma once

#include "decoder/vvc/headers/vps.h"
#include "decoder/vvc/sequence/picture_slices.h"

// Reference picture list construction (8.3.2).

namespace codeclens::vvc {

struct ReferencePicture : StoredPicture {
    std::shared_ptr<const PictureLayout> layout;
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
