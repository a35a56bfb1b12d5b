#include "decoder/avs3/motion/motion_deriver.h"

#include "decoder/avs3/motion/affine_candidates.h"
#include "decoder/avs3/motion/direct_candidates.h"
#include "decoder/avs3/motion/temporal_motion.h"
#include "decoder/avs3/motion/vector_prediction.h"
#include "decoder/core/tree_records.h"

namespace codeclens::avs3 {

namespace {

constexpr Rule kOwnSubblockMotion{"per-subblock",
                                  "each sub-block takes its own motion from where the candidate points"};

void noteSubblockMotion(const CandidateLog& log) {
    if (log.events)
        log.events->candidateLists.back().adjustment = &kOwnSubblockMotion;
}

} // namespace

MotionDeriver::MotionDeriver(const CodedBlocks& blocks, const ReferencePictures& references, PictureEvents& events)
    : blocks_(blocks), references_(references), events_(events), field_(blocks),
      cornerCounts_(blocks.codingUnits.size()) {}

BlockMotion MotionDeriver::derive(RecordIndex index, const Rect& patch) {
    const CodingUnit& cu = blocks_.codingUnits[index];
    const MotionSyntax& syntax = blocks_.motionSyntax[cu.detail];
    const bool logged = events_.detail == Detail::Bins;
    const BlockContext block{blocks_,
                             field_,
                             *references_[blocks_.header.type == PictureType::B ? 1 : 0][0],
                             history_,
                             {blocks_, patch, index},
                             cu.area,
                             {logged ? &events_ : nullptr, index}};
    const bool showsHistory = logged && (syntax.coding == MotionCoding::Candidate || syntax.fromHistory);
    const RecordRange before = showsHistory ? recordHistory() : RecordRange{};
    const std::size_t firstList = events_.candidateLists.size();

    BlockMotion motion;
    switch (syntax.coding) {
    case MotionCoding::Candidate:
        motion = deriveCandidate(block, syntax);
        break;
    case MotionCoding::Umve:
        motion = storeUniform(block, syntax, movedCandidate(block, syntax));
        break;
    case MotionCoding::Explicit:
        motion = storeUniform(block, syntax, explicitMotion(block, syntax));
        break;
    case MotionCoding::Etmvp:
        motion.subblock = kSmallSubblock;
        field_.store(index, kSmallSubblock,
                     [source = TemporalBlock(block, syntax.candidates[0])](Point p) { return source.motionAt(p); });
        noteSubblockMotion(block.log);
        break;
    case MotionCoding::Awp:
        motion = deriveAwp(block, syntax);
        break;
    case MotionCoding::AffineCandidate:
        motion = deriveAffine(block, affineCandidate(block, syntax, cornerCounts_));
        break;
    case MotionCoding::AffineExplicit:
        motion = deriveAffine(block, explicitAffine(block, syntax));
        break;
    }

    if (showsHistory) {
        const RecordRange after = recordHistory();
        for (CandidateListRecord& list : std::span(events_.candidateLists).subspan(firstList)) {
            list.historyBefore = before;
            list.historyAfter = after;
        }
    }
    if (events_.detail != Detail::None) {
        recordMotion(index, cu.area, motion.subblock);
        if (field_.at(cu.area.origin()).lean != Lean::None)
            noteTool(index, Tool::Bgc);
        // Chroma that stays whole under small luma blocks follows the last of them, and takes its motion.
        if (index + 1 < blocks_.codingUnits.size() && !blocks_.codingUnits[index + 1].has(Luma)) {
            const Rect& chroma = blocks_.codingUnits[index + 1].area;
            recordMotion(index + 1, chroma, chroma.size());
        }
    }
    return motion;
}

BlockMotion MotionDeriver::storeUniform(const BlockContext& block, const MotionSyntax& syntax, MotionInfo motion) {
    if (syntax.correction != InterCorrection::None)
        motion.lean = Lean::None;
    field_.add(block.log.block, block.area.size()).front() = motion;
    if (const auto same = std::find(history_.begin(), history_.end(), motion); same != history_.end())
        history_.erase(same);
    history_.push_back(motion);
    if (int(history_.size()) > blocks_.sequence.tools.historyLength)
        history_.erase(history_.begin());
    return {.subblock = block.area.size(), .refinable = syntax.coding == MotionCoding::Candidate};
}

BlockMotion MotionDeriver::deriveCandidate(const BlockContext& block, const MotionSyntax& syntax) {
    const Rect& area = block.area;
    const DirectCandidate candidate = directCandidate(block, syntax.candidates[0]);
    if (candidate.angle) {
        noteTool(block.log.block, Tool::Mvap);
        noteSubblockMotion(block.log);
        field_.store(block.log.block, kSmallSubblock, [&, border = AngularMotion(block)](Point p) {
            return MotionInfo{Motion(border.motionAt(*candidate.angle, p))};
        });
        return {.subblock = kSmallSubblock, .refinable = true};
    }
    if (!candidate.byQuarters)
        return storeUniform(block, syntax, candidate.motion);

    noteTool(block.log.block, Tool::Sbtmvp);
    noteSubblockMotion(block.log);
    const Size quarter = quarterOf(area);
    field_.store(block.log.block, quarter, [&](Point p) { return quarterMotion(block, p, candidate.motion); });
    return {.subblock = quarter, .refinable = true};
}

BlockMotion MotionDeriver::deriveAffine(const BlockContext& block, const AffineModel& model) {
    const Rect& area = block.area;
    const int size = model.isBi() || blocks_.header.tools.largeAffineSubblocks ? 8 : 4;
    const std::array fields{AffineField(model.corners[0], model.cornerCount, area.size()),
                            AffineField(model.corners[1], model.cornerCount, area.size())};
    const int log2Size = floorLog2(size);
    const std::array<View<Point>, 2> vectors{
        {{affineVectors_[0].data(), area.w >> log2Size}, {affineVectors_[1].data(), area.w >> log2Size}}};
    const std::span<MotionInfo> stored = field_.add(block.log.block, {size, size});
    std::ranges::fill(stored, MotionInfo{{{}, model.reference}, model.lean});
    for (int list = 0; list < 2; ++list) {
        if (!model.uses(list))
            continue;
        fields[list].sample(size, vectors[list]);
        for (std::size_t i = 0; i < stored.size(); ++i)
            stored[i].vector[list] = clipVector(scaledDown(affineVectors_[list][i], 2));
    }
    cornerCounts_[block.log.block] = std::uint8_t(model.cornerCount);

    if (!bandwidthExceeded_ && (fields[0].exceedsBandwidth() || fields[1].exceedsBandwidth())) {
        bandwidthExceeded_ = true;
        Diagnostic& warning = events_.diagnostics.emplace_back(Diagnostic{.severity = Severity::Warning, .area = area});
        warning.message =
            "an affine block exceeds the memory bandwidth constraint; the picture may have more such blocks";
        warning.unit = blocks_.unitOfPatch(blocks_.grid.patchAt(area.origin()));
    }
    return {.subblock = {size, size}, .affine = model, .affineVectors = {vectors[0], vectors[1]}};
}

BlockMotion MotionDeriver::deriveAwp(const BlockContext& block, const MotionSyntax& syntax) {
    using Ramp = AngularMask::Ramp;
    const Size size = block.area.size();
    const int maskIndex = awpMaskOf(syntax.awpIndex, size, block.isB());
    const Ramp ramp = !block.isB() ? Ramp::Step : (blocks_.header.tools.steepAwp ? Ramp::Steep : Ramp::Gentle);
    const BlockMotion::Blend blend{awpMotion(block, syntax), maskIndex, AngularMask(maskIndex, size, ramp)};
    field_.store(block.log.block, {4, 4}, [&](Point p) { return blend.motion.parts[blend.mask.storedPart(p)]; });
    return {.subblock = {4, 4}, .blend = blend};
}

void MotionDeriver::noteTool(RecordIndex index, Tool tool) {
    if (events_.detail != Detail::None)
        events_.blocks[index].tools |= toolBit(tool);
}

void MotionDeriver::recordMotion(RecordIndex index, const Rect& area, Size subblock) {
    const RecordIndex first = endOf(events_.motion);
    for (int y = area.y; y < area.bottom(); y += subblock.h) {
        for (int x = area.x; x < area.right(); x += subblock.w) {
            const MotionInfo& motion = field_.at({x + subblock.w - 1, y + subblock.h - 1});
            MotionRecord& record = events_.motion.emplace_back();
            record.area = {x, y, subblock.w, subblock.h};
            record.motion = motion;
            for (int list = 0; list < 2; ++list)
                record.referencePoc[list] =
                    motion.uses(list) ? blocks_.plan.references[list][motion.reference[list]].poc : 0;
        }
    }
    events_.blocks[index].motion = {first, endOf(events_.motion)};
}

RecordRange MotionDeriver::recordHistory() {
    const RecordIndex begin = endOf(events_.history);
    events_.history.insert(events_.history.end(), history_.begin(), history_.end());
    return {begin, endOf(events_.history)};
}

void MotionDeriver::keepCollocated(const Rect& ctu, CollocatedField& kept) const {
    for (int y = ctu.y; y < ctu.bottom(); y += 16) {
        for (int x = ctu.x; x < ctu.right(); x += 16) {
            const MotionInfo& motion = field_.at(Rect{x, y, 16, 16}.intersected(ctu).centre());
            CollocatedMotion& cell = kept.at({x, y});
            cell.vector = motion.vector;
            for (int list = 0; list < 2; ++list)
                cell.distance[list] = motion.uses(list) ? blocks_.plan.distanceTo(list, motion.reference[list]) : 0;
        }
    }
}

} // namespace codeclens::avs3
