#include "analyzer/output_queue.h"

namespace codeclens {

void OutputQueue::push(InspectedPicture picture) {
    if (const std::optional<std::uint32_t> place = index_.pictures.at(picture.index).outputIndex)
        waiting_.emplace(*place, std::move(picture));
}

std::optional<InspectedPicture> OutputQueue::pop() {
    while (auto node = waiting_.extract(nextOutput_)) {
        ++nextOutput_;
        if (node.mapped().decoded)
            return std::move(node.mapped());
    }
    return std::nullopt;
}

} // namespace codeclens
