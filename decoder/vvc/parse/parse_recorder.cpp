#include "decoder/vvc/parse/parse_recorder.h"

#include "decoder/core/filters/deblocking_records.h"
#include "decoder/vvc/parse/intra_description.h"
#include "decoder/vvc/tools.h"
#include "decoder/vvc/transform/transform_choice.h"

#include <utility>

namespace codeclens::vvc {

namespace {

constexpr auto kAlfNames = std::to_array<std::string_view>({"off", "fixed filters", "signalled filters"});
constexpr auto kCcAlfNames = std::to_array<std::string_view>({"off", "filter 1", "filter 2", "filter 3", "filter 4"});
constexpr Element kAlfType{"alf", "Where the filter coefficients come from.", kAlfNames};
constexpr Element kCcAlfType{"ccalf", "Which of the signalled filters is used.", kCcAlfNames};

IntraPrediction describeIntra(const CodingUnit& cu, Channel channel, const FrameFormat& format) {
    using Kind = IntraPrediction::Kind;
    if (!cu.isIntra() || !cu.has(channel))
        return {};
    const std::int16_t mode = cu.intra.mode[channel];
    if (cu.intra.matrix[channel])
        return {Kind::Matrix, mode};
    if (mode >= intra_mode::kCclmBoth)
        return {Kind::CrossComponent, mode};
    const Component c = channel == LumaChannel ? Luma : Cb;
    return describeSpatialIntra(mode, format.scaled(cu.area, c).size(), {format.shiftX(c), format.shiftY(c)});
}

std::uint64_t parsedTools(const CodingUnit& cu, const CodedBlocks& blocks) {
    const IntraModes& intra = cu.intra;
    std::uint64_t tools = toolBit(Tool::Mip, intra.matrix[LumaChannel]) | toolBit(Tool::Mrl, intra.referenceLine != 0) |
                          toolBit(Tool::Isp, intra.subpartitions != Cut::None) |
                          toolBit(Tool::Cclm, intra.mode[ChromaChannel] >= intra_mode::kCclmBoth) |
                          toolBit(Tool::Bdpcm, intra.bdpcm[LumaChannel] || intra.bdpcm[ChromaChannel]) |
                          toolBit(Tool::Sbt, cu.sbt.cut != Cut::None) | toolBit(Tool::Mts, cu.mtsIndex != 0) |
                          toolBit(Tool::Lfnst, cu.lfnstIndex != 0) | toolBit(Tool::Act, cu.colourTransform);
    for (const TransformUnit& tu : cu.transformUnits.of(blocks.transformUnits)) {
        tools |= toolBit(Tool::JointCbCr, tu.jointCbCr);
        for (const TransformBlock& block : tu.blocks)
            tools |= toolBit(Tool::TransformSkip, block.transformSkip);
    }
    if (cu.motionCoding == MotionCoding::None)
        return tools;

    const MotionSyntax& syntax = blocks.motionSyntax[cu.detail];
    const bool explicitMotion = cu.motionCoding == MotionCoding::Amvp || cu.motionCoding == MotionCoding::AffineAmvp;
    const int defaultShift = cu.mode == PredictionMode::Ibc ? 4 : 2;
    return tools | toolBit(Tool::Merge, !explicitMotion) | toolBit(Tool::Mmvd, cu.motionCoding == MotionCoding::Mmvd) |
           toolBit(Tool::Ciip, cu.motionCoding == MotionCoding::Ciip) |
           toolBit(Tool::Gpm, cu.motionCoding == MotionCoding::Gpm) |
           toolBit(Tool::Affine, cu.motionCoding == MotionCoding::AffineAmvp) | toolBit(Tool::Smvd, syntax.symmetric) |
           toolBit(Tool::Amvr, explicitMotion && syntax.amvrShift != defaultShift);
}

FilterRecord describeAlf(Component c, const AlfChoice& alf) {
    FilterRecord record{&kLoopFilters[int(LoopFilter::Alf)], &kAlfType, c};
    if (!alf.enabled[c])
        return record;
    const bool fixed = c == Luma && alf.filter[c] < AlfChoice::kFixedSets;
    record.choice = fixed ? 1 : 2;
    record.pattern = c != Luma ? "alternative {0}" : (fixed ? "set {0}" : "the slice's parameter set {0}");
    record.parameters[0] = std::int16_t(alf.filter[c] % AlfChoice::kFixedSets);
    return record;
}

} // namespace

void ParseRecorder::beginCtu(const Ctu& ctu, const Rect& area) {
    if (!on_)
        return;
    openCtu({.area = area,
             .unit = slice_.slice.unit,
             .slice = std::uint16_t(slice_.index),
             .tile = std::uint16_t(ctu.tile),
             .subpicture = std::uint16_t(slice_.header.derived.subpictureIndex)});
}

void ParseRecorder::endCtu(const Ctu& ctu) {
    if (!on_)
        return;
    recordFilters(ctu);
    closeCtu();
}

void ParseRecorder::recordBlock(const CodingUnit& cu, RecordIndex syntax) {
    const RecordIndex firstTransform = endOf(events_.transforms);
    recordTransforms(cu);
    if (const RuleHit reason = std::exchange(gpmExclusion_, {}); reason.rule)
        events_.blendExclusions.push_back({endOf(events_.blocks), &kTools[int(Tool::Gpm)], reason});
    const Channels separate = cu.hasLuma ? Channels::LumaOnly : Channels::ChromaOnly;
    events_.blocks.push_back({.area = cu.area,
                              .channels = cu.separateTree ? separate : Channels::All,
                              .mode = cu.mode,
                              .skip = cu.skip,
                              .qp = cu.qp[Luma],
                              .bits = blockBits(),
                              .tools = parsedTools(cu, blocks_),
                              .lumaIntra = describeIntra(cu, LumaChannel, slice_.format),
                              .chromaIntra = describeIntra(cu, ChromaChannel, slice_.format),
                              .ctu = endOf(events_.ctus) - 1,
                              .syntax = syntax,
                              .transforms = {firstTransform, endOf(events_.transforms)}});
}

void ParseRecorder::recordTransforms(const CodingUnit& cu) {
    for (const TransformUnit& tu : cu.transformUnits.of(blocks_.transformUnits)) {
        for (const Component c : {Luma, Cb, Cr}) {
            if (!(c == Luma ? cu.hasLuma : tu.hasChroma))
                continue;
            TransformRecord record{tu.areaOf(channelOf(c), cu), c, tu.blocks[c].coded};
            if (record.coded) {
                // A joint residual in both components is coded as Cb's.
                const TransformBlock& levels = tu.blocks[tu.qpIndex(c) == kJointCbCr ? Cb : c];
                const Size size = slice_.format.scaled(record.area, c).size();
                record.qp = cu.qp[tu.qpIndex(c)];
                record.nonZeroLevels = std::uint16_t(tu.blocks[c].coefficients.size());
                record.transform =
                    levels.transformSkip ? &kSkippedTransform : &termOf(chooseTransforms(slice_.sps, cu, c, size));
            }
            events_.transforms.push_back(record);
        }
    }
}

void ParseRecorder::recordFilters(const Ctu& ctu) {
    const DeblockingParameters& deblocking = slice_.header.deblocking;
    for (int i = 0; i < slice_.format.componentCount(); ++i) {
        const auto c = Component(i);
        events_.filters.push_back(describeDeblocking(kLoopFilters[int(LoopFilter::Deblocking)], c, deblocking.disabled,
                                                     2 * deblocking.betaOffsetDiv2[c], 2 * deblocking.tcOffsetDiv2[c]));
        events_.filters.push_back(describeSao(kLoopFilters[int(LoopFilter::Sao)], c, ctu.sao[c]));
        events_.filters.push_back(describeAlf(c, ctu.alf));
        if (c != Luma)
            events_.filters.push_back(
                {&kLoopFilters[int(LoopFilter::CcAlf)], &kCcAlfType, c, ctu.alf.crossComponent[c - 1]});
    }
}

} // namespace codeclens::vvc
