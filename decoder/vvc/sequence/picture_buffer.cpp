#include "decoder/vvc/sequence/picture_buffer.h"

namespace codeclens::vvc {
namespace {

/// Two full lists. Only damage, which leaves pictures unmarked, reaches it.
constexpr int kMaxReferencePictures = 2 * kMaxRefEntries;

} // namespace

const ReferencePicture* PictureBuffer::find(const ReferenceQuery& query) const {
    const auto found = std::find_if(entries_.rbegin(), entries_.rend(), [&](const Entry& entry) {
        return entry.reference && entry.picture.layout && query.matches(entry.picture.layerId, entry.picture.poc);
    });
    return found == entries_.rend() ? nullptr : &found->picture;
}

void PictureBuffer::keepOnly(const ReferenceQueries& queries) {
    for (Entry& entry : entries_) {
        const auto asks = [&](const ReferenceQuery& query) {
            return query.matches(entry.picture.layerId, entry.picture.poc);
        };
        entry.reference = entry.reference && (std::any_of(queries[0].begin(), queries[0].end(), asks) ||
                                              std::any_of(queries[1].begin(), queries[1].end(), asks));
    }
    dropUnused();
}

void PictureBuffer::generateMissing(const ReferenceQueries& queries) {
    for (const std::vector<ReferenceQuery>& list : queries) {
        for (const ReferenceQuery& query : list) {
            const auto answers = [&](const Entry& entry) {
                return query.matches(entry.picture.layerId, entry.picture.poc);
            };
            if (query.kind != RefPicListEntry::Kind::InterLayer &&
                std::none_of(entries_.begin(), entries_.end(), answers))
                entries_.push_back({.picture = {.poc = query.poc, .layerId = query.layerId}});
        }
    }
}

void PictureBuffer::store(ReferencePicture picture, bool output, const DpbParameters& limits) {
    const auto isReference = [](const Entry& entry) { return entry.reference; };
    if (std::count_if(entries_.begin(), entries_.end(), isReference) > kMaxReferencePictures)
        std::find_if(entries_.begin(), entries_.end(), isReference)->reference = false;
    dropUnused();

    // C.5.2.2
    while (outputIsDue(limits) || int(entries_.size()) > limits.maxDecPicBufferingMinus1) {
        if (!bump())
            break;
    }
    // C.5.2.3
    for (Entry& entry : entries_) {
        if (output && entry.waiting && entry.picture.poc > picture.poc)
            ++entry.latency;
    }
    entries_.push_back({.picture = std::move(picture), .waiting = output});
    while (outputIsDue(limits))
        bump();
}

void PictureBuffer::flush() {
    while (bump()) {
    }
}

bool PictureBuffer::outputIsDue(const DpbParameters& limits) const {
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
bool PictureBuffer::bump() {
    Entry* first = nullptr;
    for (Entry& entry : entries_) {
        if (entry.waiting && (first == nullptr || entry.picture.poc < first->picture.poc))
            first = &entry;
    }
    if (first == nullptr)
        return false;
    first->waiting = false;
    output_(first->picture.index);
    dropUnused();
    return true;
}

void PictureBuffer::dropUnused() {
    std::erase_if(entries_, [](const Entry& entry) { return !entry.reference && !entry.waiting; });
}

} // namespace codeclens::vvc
