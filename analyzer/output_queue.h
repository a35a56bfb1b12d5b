#pragma once

#include "analyzer/inspected_picture.h"
#include "analyzer/stream.h"

#include <map>

namespace codeclens {

/// Takes all of a stream's pictures in decode order, and gives those that are output in output order.
class OutputQueue {
public:
    explicit OutputQueue(const StreamIndex& index) : index_(index) {}

    void push(InspectedPicture picture);
    /// Empty until the picture whose turn it is has been pushed. Leaves out those that have no samples.
    std::optional<InspectedPicture> pop();

private:
    const StreamIndex& index_;
    std::map<std::uint32_t, InspectedPicture> waiting_;
    std::uint32_t nextOutput_ = 0;
};

} // namespace codeclens
