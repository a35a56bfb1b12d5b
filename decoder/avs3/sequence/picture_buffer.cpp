#include "decoder/avs3/sequence/picture_buffer.h"

#include <fmt/core.h>

namespace codeclens::avs3 {

namespace {

std::vector<ListEntry> listEntriesOf(const PictureSummary& summary, const PicturePlan& plan) {
    std::vector<ListEntry> entries;
    entries.reserve(plan.references[0].size() + plan.references[1].size());
    for (std::uint8_t list = 0; list < 2; ++list) {
        for (const Reference& reference : plan.references[list]) {
            const bool missing = reference.slot == Reference::kMissing;
            entries.push_back({.picture = missing ? kAbsentPicture : summary.references[reference.slot],
                               .poc = reference.poc,
                               .list = list});
        }
    }
    return entries;
}

} // namespace

std::vector<std::string> PictureBuffer::begin(PictureSummary& summary, PicturePlan& plan) {
    const PictureHeader& header = *plan.picture;
    const std::int64_t order =
        decodeOrder_ ? *decodeOrder_ + ((header.decodeOrderIndex - *decodeOrder_) & 255) : header.decodeOrderIndex;
    decodeOrder_ = order;
    summary.poc = plan.poc = std::int32_t((order + header.outputDelay - plan.sequence->reorderDelay) % (1 << 30));
    if (header.type == PictureType::I && !firstIntraPoc_)
        firstIntraPoc_ = plan.poc;

    std::vector<std::string> missing;
    summary.references.reserve(std::size_t(header.activeReferences[0] + header.activeReferences[1]));
    for (int list = 0; list < 2; ++list) {
        plan.references[list].reserve(std::size_t(header.activeReferences[list]));
        for (int i = 0; i < header.activeReferences[list]; ++i) {
            const std::int64_t wanted = order - header.referenceLists[list].distances[i];
            const auto found = std::find_if(references_.rbegin(), references_.rend(), [&](const Entry& entry) {
                return entry.decodeOrder == wanted && entry.format == summary.format;
            });
            if (found == references_.rend()) {
                plan.references[list].push_back({.poc = plan.poc - header.referenceLists[list].distances[i]});
                std::string message =
                    fmt::format("The reference picture with decode order index {} is missing", wanted & 255);
                if (std::find(missing.begin(), missing.end(), message) == missing.end())
                    missing.push_back(std::move(message));
                continue;
            }
            const auto known = std::find(summary.references.begin(), summary.references.end(), found->index);
            plan.references[list].push_back(found->reference);
            plan.references[list].back().slot = int(known - summary.references.begin());
            if (known == summary.references.end())
                summary.references.push_back(found->index);
        }
    }
    // What comes before the first I picture in output order was cut off from its references on purpose.
    summary.exact = firstIntraPoc_ && (plan.poc >= *firstIntraPoc_ || missing.empty());
    for (const Entry& entry : references_)
        if (!entry.exact && std::count(summary.references.begin(), summary.references.end(), entry.index) > 0)
            summary.exact = false;
    return missing;
}

std::vector<HeldPicture> PictureBuffer::held() const {
    std::vector<HeldPicture> pictures(references_.size());
    std::transform(references_.begin(), references_.end(), pictures.begin(), [](const Entry& entry) {
        return HeldPicture{entry.index, entry.reference.poc};
    });
    for (const Waiting& picture : waiting_) {
        auto place = std::find_if(pictures.begin(), pictures.end(),
                                  [&](const HeldPicture& other) { return other.picture >= picture.index; });
        if (place == pictures.end() || place->picture != picture.index)
            place = pictures.insert(place, {picture.index, picture.poc, ReferenceMarking::Unused});
        place->waiting = true;
    }
    return pictures;
}

std::optional<Removal> PictureBuffer::nextRemoval(const PictureSummary& summary, const PicturePlan& plan) const {
    constexpr double kDelayHertz = 90'000;
    const DeliverySchedule& delivery = plan.sequence->delivery;
    const std::optional<Ratio>& rate = summary.sequence->frameRate;
    if (!rate || delivery.bitRate == 0 || delivery.size == 0)
        return std::nullopt;
    const std::optional<std::uint32_t>& delay = plan.picture->bufferDelay;
    const double wait = delay ? *delay / kDelayHertz : double(delivery.size) / double(delivery.bitRate);
    const double interval = double(rate->denominator) / rate->numerator / (plan.sequence->fieldCoded ? 2 : 1);
    const bool restarts = !lastRemoval_ || lastRemoval_->schedule != delivery;
    const double time = restarts ? wait : lastRemoval_->time + interval;
    return Removal{delivery, time, time - wait, restarts};
}

void PictureBuffer::finish(const PictureSummary& summary, const PicturePlan& plan) {
    const PictureHeader& header = *plan.picture;
    const std::int64_t order = decodeOrder_.value_or(0);
    std::erase_if(references_, [&](const Entry& entry) {
        return std::none_of(header.referenceLists.begin(), header.referenceLists.end(), [&](const ReferenceList& list) {
            return std::count(list.distances.begin(), list.distances.end(), order - entry.decodeOrder) > 0;
        });
    });
    std::erase_if(references_, [&](const Entry& entry) { return entry.decodeOrder == order; });
    lastRemoval_ = nextRemoval(summary, plan);
    listener_.onBuffers({summary.index, plan.sequence->dpbSize, held(), listEntriesOf(summary, plan), lastRemoval_});
    references_.push_back({summary.index,
                           order,
                           summary.format,
                           summary.exact,
                           {.poc = summary.poc, .qp = header.qp, .hasBlockQps = header.qpGroupSize > 0}});
    if (summary.exact) {
        const Waiting picture{order + header.outputDelay, summary.index, summary.poc};
        waiting_.insert(std::find_if(waiting_.begin(), waiting_.end(),
                                     [&](const Waiting& other) { return other.due > picture.due; }),
                        picture);
    }
    outputUpTo(order);
}

void PictureBuffer::outputUpTo(std::int64_t decodeOrder) {
    // No level lets more than 16 pictures wait, so a damaged delay cannot pile them up.
    constexpr std::size_t kMaxWaiting = 32;
    while (!waiting_.empty() && (waiting_.front().due <= decodeOrder || waiting_.size() > kMaxWaiting)) {
        listener_.onOutput(waiting_.front().index);
        waiting_.erase(waiting_.begin());
    }
}

void PictureBuffer::endSequence() {
    outputUpTo(std::numeric_limits<std::int64_t>::max());
    references_.clear();
    decodeOrder_.reset();
    firstIntraPoc_.reset();
    lastRemoval_.reset();
}

} // namespace codeclens::avs3
