#pragma once

#include "analyzer/picture_store.h"

namespace codeclens {

struct BlockPlace {
    PictureIndex picture = 0;
    RecordIndex block = kNoRecord; ///< kNoRecord stands before the picture's first block.

    friend bool operator==(BlockPlace, BlockPlace) = default;
};

/// It gets reconstructed events of at least Detail::Blocks.
using BlockTest = std::function<bool(const PictureEvents&, RecordIndex block)>;

/// The first block after `from` in decode order that passes, going on at the stream's start after its end, as far as
/// `from` itself. Throws Cancelled or InputError.
std::optional<BlockPlace> findNextBlock(const Stream& stream, PictureStore& store, BlockPlace from,
                                        const BlockTest& passes, const Task& task = {});

} // namespace codeclens
