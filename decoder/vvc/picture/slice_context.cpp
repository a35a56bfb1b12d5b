#include "decoder/vvc/picture/slice_context.h"

namespace codeclens::vvc {

namespace {

/// The nearest short-term reference in the past (side 1) or the future (side -1), or -1.
std::int8_t nearestReference(const SliceContext& slice, int list, int side) {
    std::int8_t nearest = -1;
    int least = 0;
    for (std::size_t i = 0; i < slice.slice.references[list].size(); ++i) {
        const Reference& reference = slice.slice.references[list][i];
        const int distance = side * slice.distanceTo(reference);
        if (!reference.longTerm && distance > 0 && (nearest < 0 || distance < least)) {
            nearest = std::int8_t(i);
            least = distance;
        }
    }
    return nearest;
}

} // namespace

SliceContext::SliceContext(const PictureSlices& picture, int sliceIndex)
    : sps(*picture.sps), pps(*picture.pps), layout(*picture.layout), format(layout.format),
      pictureHeader(*picture.header), slice(picture.slices[sliceIndex]), header(slice.header), index(sliceIndex),
      poc(picture.poc), dualTree(isIntra() && sps.qtbttDualTreeIntra) {
    for (const auto& list : slice.references)
        for (const Reference& entry : list)
            noBackwardPrediction = noBackwardPrediction && entry.poc <= poc;

    // 8.3.5
    for (const int side : {1, -1}) {
        const std::array pair{nearestReference(*this, 0, side), nearestReference(*this, 1, -side)};
        if (pair[0] >= 0 && pair[1] >= 0) {
            symmetricReferences = pair;
            break;
        }
    }

    const Subpicture& subpicture = layout.subpictures[header.derived.subpictureIndex];
    motionBounds = subpicture.treatedAsPic ? subpicture.area : format.bounds();
}

int SliceContext::distanceTo(const Reference& target) const {
    return int(std::clamp<std::int64_t>(std::int64_t(poc) - target.poc, -32768, 32767));
}

bool SliceContext::isWeighted(int list, int i) const {
    const auto& weights = header.weights.weights[list][i];
    return header.derived.explicitWeights && (weights[Luma].present || weights[Cb].present);
}

} // namespace codeclens::vvc
