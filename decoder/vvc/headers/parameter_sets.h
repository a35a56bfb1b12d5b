#pragma once

#include "decoder/core/headers/parameter_table.h"
#include "decoder/vvc/headers/aps.h"
#include "decoder/vvc/headers/picture_layout.h"
#include "decoder/vvc/headers/vps.h"

namespace codeclens::vvc {

using ActiveSets = BoundSets<Sps, Pps, PictureLayout>::Active;

/// The parameter sets at one point of the stream. Copies are cheap, and share all that is not replaced.
class ParameterSets {
public:
    void store(Vps vps);
    void store(Sps sps) { bound_.store(std::move(sps)); }
    void store(Pps pps) { bound_.store(std::move(pps)); }
    void store(const Aps& aps);

    // Null where there is none.
    [[nodiscard]] std::shared_ptr<const Vps> vps(int id) const { return vps_.find(id); }
    [[nodiscard]] std::shared_ptr<const AlfAps> alf(int id) const { return alf_.find(id); }
    [[nodiscard]] std::shared_ptr<const LmcsAps> lmcs(int id) const { return lmcs_.find(id); }
    [[nodiscard]] std::shared_ptr<const ScalingListAps> scalingList(int id) const { return scalingLists_.find(id); }

    /// Throws where the PPS or its SPS is missing, or they do not fit together.
    [[nodiscard]] ActiveSets activate(int ppsId) const { return bound_.activate(ppsId); }

private:
    ParameterTable<Vps> vps_;
    BoundSets<Sps, Pps, PictureLayout> bound_;
    ParameterTable<AlfAps> alf_;
    ParameterTable<LmcsAps> lmcs_;
    ParameterTable<ScalingListAps> scalingLists_;
};

} // namespace codeclens::vvc
