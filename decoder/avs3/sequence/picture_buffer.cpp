#include "decoder/avs3/sequence/picture_buffer.h"

#include <fmt/core.h>

namespace codeclens::avs3 {

std::vector<std::string> PictureBuffer::begin(PictureSummary& summary, PicturePlan& plan) {
    const PictureHeader& header = *plan.picture;
    const std::int64_t order =
        decodeOrder_ ? *decodeOrder_ + ((header.decodeOrderIndex - *decodeOrder_) & 255) : header.decodeOrderIndex;
    decodeOrder_ = order;
    summary.poc = plan.poc = std::int32_t((order + header.outputDelay - plan.sequence->reorderDelay) % (1 << 30));
    if (header.type == PictureType::I && !firstIntraPoc_)
        firstIntraPoc_ = plan.poc;

    std::vector<std::string> missing;
    for (int list = 0; list < 2; ++list) {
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

void PictureBuffer::finish(const PictureSummary& summary, const PictureHeader& header) {
    const std::int64_t order = decodeOrder_.value_or(0);
    std::erase_if(references_, [&](const Entry& entry) {
        return std::none_of(header.referenceLists.begin(), header.referenceLists.end(), [&](const ReferenceList& list) {
            return std::count(list.distances.begin(), list.distances.end(), order - entry.decodeOrder) > 0;
        });
    });
    std::erase_if(references_, [&](const Entry& entry) { return entry.decodeOrder == order; });
    references_.push_back({summary.index,
                           order,
                           summary.format,
                           summary.exact,
                           {.poc = summary.poc, .qp = header.qp, .hasBlockQps = header.qpGroupSize > 0}});
    if (summary.exact) {
        const Waiting picture{order + header.outputDelay, summary.index};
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
}

} // namespace codeclens::avs3
