#pragma once

#include "decoder/core/buffers.h"

namespace codeclens {

std::string_view nameOf(ReferenceMarking marking); ///< "short_term"

/// A picture that is in the decoded picture buffer, or that a reference list names.
struct BufferRow {
    enum class Kind : std::uint8_t { Current, ShortTerm, LongTerm, OnlyWaiting, Generated, OtherLayer, Missing };

    Kind kind = Kind::Current;
    PictureIndex picture = kAbsentPicture;
    std::int32_t poc = 0;
    bool waiting = false;                        ///< For output.
    std::array<std::vector<int>, 2> listIndices; ///< Its places in the two reference lists.

    [[nodiscard]] bool takesRoom() const { return kind != Kind::OtherLayer && kind != Kind::Missing; }
};

/// The slices at which a picture's reference lists are first given, or change.
std::vector<int> slicesWithOwnLists(const PictureBuffers& buffers);
/// `slice` is one of slicesWithOwnLists.
std::vector<ListEntry> referenceList(const PictureBuffers& buffers, int slice, int list);
/// By POC, the current picture among them, with the lists of that slice.
std::vector<BufferRow> bufferRows(const PictureBuffers& buffers, std::int32_t currentPoc, int slice);

} // namespace codeclens
