#pragma once

#include "decoder/avs3/kernels/kernels.h"
#include "decoder/avs3/picture/coded_blocks.h"
#include "decoder/avs3/picture/reference_picture.h"
#include "decoder/avs3/tools.h"

namespace codeclens::avs3 {

/// What the stages of a picture's reconstruction share.
struct PictureState {
    const CodedBlocks& blocks;
    const ReferencePictures& references;
    Frame& frame;
    PictureEvents& events;
    const SequenceHeader& sequence = blocks.sequence;
    const PictureHeader& header = blocks.header;
    const FrameFormat& format = blocks.sequence.format;
    const Kernels& kernel = kernels();

    /// For an area in luma samples.
    [[nodiscard]] Target target(Component c, const Rect& area) const {
        const Rect scaled = format.scaled(area, c);
        return {frame.plane(c).from(scaled.origin()), scaled.size(), format.bitDepth};
    }
    [[nodiscard]] const Frame& reference(const Motion& motion, int list) const {
        return references[list][motion.reference[list]]->frame;
    }
    void noteTool(RecordIndex block, Tool tool) const {
        if (events.detail != Detail::None)
            events.blocks[block].tools |= toolBit(tool);
    }
};

/// Room for the samples of a block. They start undefined.
template <typename T, int kSide = kMaxBlockSize>
struct Scratch {
    alignas(32) std::array<T, std::size_t{kSide} * kSide> values;

    [[nodiscard]] View<T> view() { return {values.data(), kSide}; }
};

} // namespace codeclens::avs3
