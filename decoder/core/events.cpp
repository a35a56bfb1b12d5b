#include "decoder/core/events.h"

namespace codeclens {

namespace {

template <typename... Records>
std::size_t allocatedBytes(const std::vector<Records>&... lists) {
    return ((lists.capacity() * sizeof(Records)) + ...);
}

} // namespace

std::size_t PictureEvents::byteSize() const {
    return sizeof(PictureEvents) +
           allocatedBytes(diagnostics, references, ctus, splits, prunedSplits, blocks, transforms, filters,
                          contextSyncs, substreams, blendExclusions, syntax, bins, motion, edges, concealed,
                          blockCopies, copyBufferChanges, blends, weights, samples, resampled, resamplingExclusions,
                          candidateLists, candidateSteps, history, candidateCorners, candidateParts);
}

} // namespace codeclens
