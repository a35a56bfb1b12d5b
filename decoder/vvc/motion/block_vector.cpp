#include "decoder/vvc/motion/block_context.h"

namespace codeclens::vvc {

namespace {

constexpr Term kIbcList{"ibc", "Block vectors that the block can take over or start from."};
constexpr Rule kTinyBlock{"ibc-small-block",
                          "a block of 16 samples takes no spatial candidates, and leaves the history alone"};
constexpr Rule kRounded{"ibc-rounded", "the predictor is first rounded to the precision of the difference"};

MotionInfo blockVector(Point bv) {
    return uniMotion(0, 0, bv);
}

} // namespace

/// 8.6.2
MotionInfo deriveBlockVector(const BlockContext& block) {
    const MotionSyntax& syntax = block.syntax;
    CandidateList<MotionInfo> list(block.log, kIbcList, block.slice.sps.derived.maxNumIbcMergeCand,
                                   syntax.candidate[0]);
    std::array<const Term*, 2> spatialSources{};
    int spatialCount = 0;
    const auto offerUnlessSpatial = [&](const CandidateSource& source, const MotionInfo& motion) {
        for (int i = 0; i < spatialCount; ++i) {
            if (list[i].sameMotion(motion)) {
                list.rejectDuplicate(source, motion, *spatialSources[i]);
                return;
            }
        }
        list.add(source, motion);
    };

    for (const Spot spot : {Spot::A1, Spot::B1}) {
        const Neighbour neighbour = block.neighbour(spot);
        if (block.cu.area.area() <= 16)
            list.reject(neighbour.source, kTinyBlock);
        else if (!neighbour.motion)
            list.reject(neighbour.source, *neighbour.obstacle);
        else
            offerUnlessSpatial(neighbour.source, *neighbour.motion);
        if (list.size() > spatialCount)
            spatialSources[spatialCount++] = neighbour.source.term;
    }
    if (block.history.size() > 0)
        offerUnlessSpatial(kHistoryTerms[0], block.history.byAge(0));
    for (int age = 1; age < block.history.size(); ++age)
        list.add(kHistoryTerms[age], block.history.byAge(age));
    while (!list.complete())
        list.add(kZeroTerm, blockVector({}));

    const Point candidate = list.choose(syntax.candidate[0]).vector[0];
    if (block.cu.motionCoding == MotionCoding::Merge) {
        list.noteResult(blockVector(candidate));
        return blockVector(candidate);
    }
    const Point predictor = roundToPrecision(candidate, syntax.amvrShift);
    const Point difference = scaleUp(syntax.difference[0][0], syntax.amvrShift);
    const MotionInfo result = blockVector(wrapVector(predictor + difference));
    list.noteDifference(blockVector(difference));
    list.noteResult(result, predictor == candidate ? nullptr : &kRounded);
    return result;
}

} // namespace codeclens::vvc
