#pragma once

#include "decoder/core/headers/parameter_table.h"
#include "decoder/hevc/headers/picture_layout.h"
#include "decoder/hevc/headers/sequence_description.h"
#include "decoder/hevc/headers/vps.h"

namespace codeclens::hevc {

/// The parameter sets at one point of the stream.
struct ParameterSets : BoundSets<Sps, Pps, PictureLayout> {
    ParameterTable<Vps> vps;

    /// That of the SPS, unless its VPS says more.
    [[nodiscard]] const Hrd& hrdOf(const Sps& sequence) const {
        const Hrd& own = sequence.description->hrd;
        const std::shared_ptr<const Vps> video = vps.find(sequence.vpsId);
        const bool videoSaysMore =
            video && !own.timing.schedule && (video->hrd.timing.schedule || !own.timing.pictureRate());
        return videoSaysMore ? video->hrd : own;
    }
};

} // namespace codeclens::hevc
