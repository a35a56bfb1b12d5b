#include "analyzer/decoded_buffer.h"

namespace codeclens {

namespace {

BufferRow::Kind kindOf(const HeldPicture& held) {
    using enum BufferRow::Kind;
    constexpr std::array kByMarking{OnlyWaiting, ShortTerm, LongTerm};
    return held.picture == kAbsentPicture ? Generated : kByMarking[std::size_t(held.marking)];
}

} // namespace

std::string_view nameOf(ReferenceMarking marking) {
    constexpr std::array<std::string_view, 3> kNames{"unused", "short_term", "long_term"};
    return kNames[std::size_t(marking)];
}

std::vector<int> slicesWithOwnLists(const PictureBuffers& buffers) {
    std::vector<int> slices;
    for (const ListEntry& entry : buffers.lists) {
        if (slices.empty() || slices.back() != entry.slice)
            slices.push_back(entry.slice);
    }
    return slices;
}

std::vector<ListEntry> referenceList(const PictureBuffers& buffers, int slice, int list) {
    std::vector<ListEntry> entries;
    std::ranges::copy_if(buffers.lists, std::back_inserter(entries),
                         [&](const ListEntry& entry) { return entry.slice == slice && entry.list == list; });
    return entries;
}

std::vector<BufferRow> bufferRows(const PictureBuffers& buffers, std::int32_t currentPoc, int slice) {
    std::vector<BufferRow> rows{{.picture = buffers.picture, .poc = currentPoc}};
    for (const HeldPicture& held : buffers.held)
        rows.push_back({kindOf(held), held.picture, held.poc, held.waiting});
    for (int list = 0; list < 2; ++list) {
        int index = 0;
        for (const ListEntry& entry : referenceList(buffers, slice, list)) {
            auto row = std::ranges::find_if(
                rows, [&](const BufferRow& r) { return r.picture == entry.picture && r.poc == entry.poc; });
            if (row == rows.end()) {
                const auto kind =
                    entry.picture == kAbsentPicture ? BufferRow::Kind::Missing : BufferRow::Kind::OtherLayer;
                row = rows.insert(row, {kind, entry.picture, entry.poc});
            }
            row->listIndices[list].push_back(index++);
        }
    }
    std::ranges::stable_sort(rows, {}, &BufferRow::poc);
    return rows;
}

} // namespace codeclens
