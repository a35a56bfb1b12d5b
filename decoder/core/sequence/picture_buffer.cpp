#include "decoder/core/sequence/picture_buffer.h"

namespace codeclens {
namespace {

/// More than any header can name. Only damage, which leaves pictures unmarked, reaches it.
constexpr int kMaxReferencePictures = 58;

ReferenceMarking markingOf(const ReferenceQuery& query) {
    return query.kind == ReferenceKind::ShortTerm ? ReferenceMarking::ShortTerm : ReferenceMarking::LongTerm;
}

} // namespace

std::optional<StoredPicture> DecodedPictureBuffer::find(const ReferenceQuery& query) const {
    const auto found = std::find_if(entries_.rbegin(), entries_.rend(), [&](const Entry& entry) {
        return entry.isReference() && entry.picture != kAbsentPicture && query.matches(entry.layerId, entry.poc);
    });
    if (found == entries_.rend())
        return std::nullopt;
    return StoredPicture{found->picture, found->poc, found->layerId};
}

void DecodedPictureBuffer::mark(std::span<const ReferenceQuery> queries) {
    for (Entry& entry : entries_) {
        const auto asking = std::find_if(queries.begin(), queries.end(), [&](const ReferenceQuery& query) {
            return query.matches(entry.layerId, entry.poc);
        });
        entry.marking = entry.isReference() && asking != queries.end() ? markingOf(*asking) : ReferenceMarking::Unused;
    }
    dropUnused();
}

void DecodedPictureBuffer::generateMissing(std::span<const ReferenceQuery> queries) {
    for (const ReferenceQuery& query : queries) {
        const auto answers = [&](const Entry& entry) { return query.matches(entry.layerId, entry.poc); };
        if (query.kind != ReferenceKind::InterLayer && std::none_of(entries_.begin(), entries_.end(), answers))
            entries_.push_back({{.poc = query.poc, .marking = markingOf(query)}, query.layerId});
    }
}

std::vector<HeldPicture> DecodedPictureBuffer::store(const StoredPicture& picture, bool output,
                                                     const DpbParameters& limits) {
    const auto isReference = std::mem_fn(&Entry::isReference);
    if (std::count_if(entries_.begin(), entries_.end(), isReference) > kMaxReferencePictures)
        std::find_if(entries_.begin(), entries_.end(), isReference)->marking = ReferenceMarking::Unused;
    dropUnused();

    // C.5.2.2
    while (outputIsDue(limits) || int(entries_.size()) >= limits.size) {
        if (!bump())
            break;
    }
    std::vector<HeldPicture> held(entries_.begin(), entries_.end());
    // C.5.2.3
    for (Entry& entry : entries_) {
        if (output && entry.waiting && entry.poc > picture.poc)
            ++entry.latency;
    }
    entries_.push_back({{.picture = picture.index, .poc = picture.poc, .waiting = output}, picture.layerId});
    while (outputIsDue(limits))
        bump();
    return held;
}

void DecodedPictureBuffer::flush() {
    while (bump()) {
    }
}

bool DecodedPictureBuffer::outputIsDue(const DpbParameters& limits) const {
    const std::int64_t maxLatency = std::int64_t{limits.maxNumReorderPics} + limits.maxLatencyIncreasePlus1 - 1;
    int waiting = 0;
    for (const Entry& entry : entries_) {
        if (entry.waiting && limits.maxLatencyIncreasePlus1 != 0 && entry.latency >= maxLatency)
            return true;
        waiting += int(entry.waiting);
    }
    return waiting > limits.maxNumReorderPics;
}

// C.5.2.4
bool DecodedPictureBuffer::bump() {
    Entry* first = nullptr;
    for (Entry& entry : entries_) {
        if (entry.waiting && (first == nullptr || entry.poc < first->poc))
            first = &entry;
    }
    if (first == nullptr)
        return false;
    first->waiting = false;
    output_(first->picture);
    dropUnused();
    return true;
}

void DecodedPictureBuffer::dropUnused() {
    std::erase_if(entries_, [](const Entry& entry) { return !entry.isReference() && !entry.waiting; });
}

} // namespace codeclens
