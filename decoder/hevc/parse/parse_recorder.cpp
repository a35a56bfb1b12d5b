#include "decoder/hevc/parse/parse_recorder.h"

#include "decoder/core/filters/deblocking_records.h"
#include "decoder/core/scaling_ratio.h"
#include "decoder/hevc/prediction/intra_modes.h"
#include "decoder/hevc/tools.h"

namespace codeclens::hevc {

namespace {

constexpr Point kUnitScale{kUnitRatio, kUnitRatio};
constexpr Term kCosineTransform{"dct2/dct2", "The cosine transform, in both directions."};
constexpr Term kSineTransform{"dst7/dst7", "The sine transform of a 4x4 of intra luma, in both directions."};
constexpr Term kNoTransform{"skip", "No transform."};

std::uint64_t parsedTools(const CodingUnit& cu, const CodedBlocks& blocks) {
    std::uint64_t tools = toolBit(Tool::Halves, cu.partMode == PartMode::Rows || cu.partMode == PartMode::Columns) |
                          toolBit(Tool::Quarters, cu.partMode == PartMode::Quarters) |
                          toolBit(Tool::Amp, cu.partMode > PartMode::Quarters) | toolBit(Tool::Pcm, cu.pcm()) |
                          toolBit(Tool::Lossless, cu.lossless);
    for (const PredictionUnit& unit : cu.predictionUnits.of(blocks.predictionUnits))
        tools |= toolBit(Tool::Merge, unit.merged);
    for (const TransformBlock& block : cu.transformBlocks.of(blocks.transformBlocks))
        tools |= toolBit(Tool::TransformSkip, block.transformSkip) | toolBit(Tool::Rdpcm, block.rdpcm != Rdpcm::Off) |
                 toolBit(Tool::Ccp, block.lumaShare != 0);
    return tools;
}

const Term& transformOf(const CodingUnit& cu, const TransformBlock& block) {
    if (cu.lossless || block.transformSkip)
        return kNoTransform;
    return cu.usesSineTransform(block) ? kSineTransform : kCosineTransform;
}

} // namespace

void ParseRecorder::beginSlice(const SliceSegment& first) {
    ++slice_;
    for (std::uint8_t list = 0; on_ && list < 2; ++list) {
        std::uint8_t index = 0;
        for (const Reference& reference : first.references[list]) {
            ReferenceRecord record{std::uint16_t(slice_), list, index++, reference.poc, kUnitScale};
            if (reference.slot != Reference::kMissing)
                record.picture = summary_.references[reference.slot];
            events_.references.push_back(record);
        }
    }
}

void ParseRecorder::beginCtu(const Ctu& ctu, Point position) {
    if (!on_)
        return;
    openCtu({.area = blocks_.ctuArea(position),
             .unit = ctu.segment->unit,
             .slice = std::uint16_t(slice_),
             .tile = std::uint16_t(blocks_.layout.tileOf(position))});
}

void ParseRecorder::endCtu(const Ctu& ctu) {
    if (!on_)
        return;
    const DeblockingParameters& deblocking = ctu.segment->header.deblocking;
    for (int i = 0; i < blocks_.layout.format.componentCount(); ++i) {
        const auto c = Component(i);
        events_.filters.push_back(describeDeblocking(termOf(LoopFilter::Deblocking), c, deblocking.disabled,
                                                     2 * deblocking.betaOffsetDiv2, 2 * deblocking.tcOffsetDiv2));
        events_.filters.push_back(describeSao(termOf(LoopFilter::Sao), c, ctu.sao[c]));
    }
    closeCtu();
}

void ParseRecorder::recordBlock(const CodingUnit& cu, RecordIndex syntax) {
    const FrameFormat& format = blocks_.layout.format;
    const RecordIndex firstTransform = endOf(events_.transforms);
    recordTransforms(cu);
    BlockRecord record{.area = cu.area,
                       .mode = cu.intra ? PredictionMode::Intra : PredictionMode::Inter,
                       .skip = cu.skip,
                       .qp = cu.qp,
                       .bits = blockBits(),
                       .tools = parsedTools(cu, blocks_),
                       .ctu = endOf(events_.ctus) - 1,
                       .syntax = syntax,
                       .transforms = {firstTransform, endOf(events_.transforms)}};
    if (cu.intra && !cu.pcm()) {
        record.lumaIntra = describeIntra(cu.lumaModes[0], {});
        if (format.componentCount() > 1)
            record.chromaIntra = describeIntra(cu.chromaModes[0], {format.shiftX(Cb), format.shiftY(Cb)});
    }
    events_.blocks.push_back(record);
}

void ParseRecorder::recordTransforms(const CodingUnit& cu) {
    const FrameFormat& format = blocks_.layout.format;
    for (int c = 0; cu.transformBlocks.size() == 0 && c < format.componentCount(); ++c)
        events_.transforms.push_back({cu.area, Component(c)});
    for (const TransformBlock& block : cu.transformBlocks.of(blocks_.transformBlocks)) {
        TransformRecord record{block.lumaArea(format), block.component, block.coded()};
        if (record.coded) {
            record.qp = block.qp;
            record.nonZeroLevels = std::uint16_t(block.coefficients.size());
            record.transform = &transformOf(cu, block);
        }
        events_.transforms.push_back(record);
    }
}

} // namespace codeclens::hevc
