#pragma once

#include "decoder/core/codec.h"

namespace codeclens::vvc {

/// Lets only the highest layer's pictures through to the output. A VPS may announce layers that were cut from the
/// stream, so a lower layer's pictures are held back until it is clear that no higher one comes.
class LayerSelector {
public:
    explicit LayerSelector(IndexListener& listener) : listener_(listener) {}

    /// Call for every picture. `announcedLayerId` is the highest layer of its VPS, or else its own.
    void notePicture(int layerId, int announcedLayerId) {
        announced_ = announcedLayerId;
        if (layerId > highest_) {
            highest_ = layerId;
            held_.clear();
        }
    }

    void output(PictureIndex picture, int layerId) {
        if (layerId < highest_)
            return;
        held_.push_back(picture);
        if (layerId >= announced_)
            release();
    }

    /// The pictures that follow may have other layers.
    void restart() {
        release();
        highest_ = 0;
    }

private:
    void release() {
        for (const PictureIndex picture : held_)
            listener_.onOutput(picture);
        held_.clear();
    }

    IndexListener& listener_;
    int highest_ = 0;
    int announced_ = 0;
    std::vector<PictureIndex> held_;
};

} // namespace codeclens::vvc
