#include "decoder/vvc/motion/motion_deriver.h"

#include "decoder/vvc/motion/gpm_partition.h"

namespace codeclens::vvc {

namespace {

bool entersHistory(const BlockContext& block) {
    const Rect& area = block.cu.area;
    if (block.cu.mode == PredictionMode::Ibc)
        return area.area() > 16;
    // Within a parallel merge region, only its last block does.
    const int level = block.slice.sps.derived.log2ParMrgLevel;
    return !block.cu.hasSubblockMotion() && block.cu.motionCoding != MotionCoding::Gpm &&
           area.right() >> level > area.x >> level && area.bottom() >> level > area.y >> level;
}

} // namespace

MotionDeriver::MotionDeriver(const CodedBlocks& blocks, PictureEvents& events)
    : blocks_(blocks), events_(events), affineMotions_(blocks.motionSyntax.size()) {
    if (!blocks.motionSyntax.empty())
        field_ = MotionField::undefined(blocks.layout.format.size);
}

void MotionDeriver::forgetHistory() {
    interHistory_.clear();
    ibcHistory_.clear();
}

BlockMotion MotionDeriver::derive(const SliceContext& slice, const Neighbourhood& neighbourhood,
                                  const TemporalPredictor& temporal, RecordIndex codingUnit) {
    const CodingUnit& cu = blocks_.codingUnits[codingUnit];
    MotionHistory& history = cu.mode == PredictionMode::Ibc ? ibcHistory_ : interHistory_;
    const bool logged = events_.detail == Detail::Bins;
    const BlockContext block{slice,
                             neighbourhood,
                             field_,
                             affineMotions_,
                             temporal,
                             history,
                             cu,
                             blocks_.motionSyntax[cu.detail],
                             {logged ? &events_ : nullptr, codingUnit}};
    const std::size_t firstList = events_.candidateLists.size();
    const bool showsHistory = logged && !cu.hasSubblockMotion();
    const RecordRange before = showsHistory ? recordHistory(history) : RecordRange{};

    const BlockMotion motion = deriveAndStore(block);
    if (entersHistory(block))
        history.push(motion.parts[0]);

    if (showsHistory) {
        const RecordRange after = recordHistory(history);
        for (CandidateListRecord& list : std::span(events_.candidateLists).subspan(firstList)) {
            list.historyBefore = before;
            list.historyAfter = after;
        }
    }
    if (events_.detail != Detail::None)
        recordMotion(slice, codingUnit, motion);
    return motion;
}

BlockMotion MotionDeriver::deriveAndStore(const BlockContext& block) {
    const CodingUnit& cu = block.cu;
    BlockMotion motion;
    if (cu.hasSubblockMotion()) {
        AffineMotion& affine = affineMotions_[cu.detail];
        affine = cu.motionCoding == MotionCoding::AffineAmvp ? deriveExplicitAffineMotion(block)
                                                             : deriveSubblockMergeMotion(block, field_);
        if (affine.pointCount > 0) {
            storeAffineMotion(affine, cu.area, field_);
            motion.affine = &affine;
        }
    } else if (cu.motionCoding == MotionCoding::Gpm) {
        motion.parts = deriveGpmMotion(block);
        const GpmPartition partition(block.syntax.gpmPartition, cu.area.size());
        for (int y = 0; y < cu.area.h; y += 4)
            for (int x = 0; x < cu.area.w; x += 4)
                field_.at(cu.area.origin() + Point{x, y}) = partition.storedMotion({x, y}, motion.parts);
    } else {
        if (cu.mode == PredictionMode::Ibc)
            motion.parts[0] = deriveBlockVector(block);
        else
            motion.parts[0] =
                cu.motionCoding == MotionCoding::Amvp ? deriveExplicitMotion(block) : deriveMergeMotion(block);
        field_.fill(cu.area, motion.parts[0]);
    }
    return motion;
}

RecordRange MotionDeriver::recordHistory(const MotionHistory& history) {
    const auto begin = RecordIndex(events_.history.size());
    events_.history.insert(events_.history.end(), history.entries().begin(), history.entries().end());
    return {begin, RecordIndex(events_.history.size())};
}

void MotionDeriver::recordMotion(const SliceContext& slice, RecordIndex codingUnit, const BlockMotion& motion) {
    const CodingUnit& cu = blocks_.codingUnits[codingUnit];
    Size step = cu.area.size();
    if (motion.affine || cu.motionCoding == MotionCoding::Gpm)
        step = {4, 4};
    else if (cu.hasSubblockMotion())
        step = {8, 8};

    RecordRange& range = events_.blocks[codingUnit].motion;
    range.begin = RecordIndex(events_.motion.size());
    for (int y = cu.area.y; y < cu.area.bottom(); y += step.h) {
        for (int x = cu.area.x; x < cu.area.right(); x += step.w) {
            const MotionInfo& stored = field_.at({x, y});
            MotionRecord record{{x, y, step.w, step.h}, stored};
            for (int list = 0; list < 2; ++list)
                if (stored.uses(list))
                    record.referencePoc[list] =
                        cu.mode == PredictionMode::Ibc ? slice.poc : slice.reference(list, stored.reference[list]).poc;
            events_.motion.push_back(record);
        }
    }
    range.end = RecordIndex(events_.motion.size());
}

} // namespace codeclens::vvc
