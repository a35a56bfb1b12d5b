#include "decoder/vvc/headers/parameter_sets.h"

#include <fmt/core.h>

#include <mutex>

namespace codeclens::vvc {

/// A PPS with the SPS that it names. Their layout is worked out at first use: a PPS may come before its SPS, or outlive
/// it.
class ParameterSets::Binding {
public:
    Binding(std::shared_ptr<const Sps> sps, std::shared_ptr<const Pps> pps)
        : sps_(std::move(sps)), pps_(std::move(pps)) {}

    [[nodiscard]] const std::shared_ptr<const Pps>& pps() const { return pps_; }

    [[nodiscard]] ActiveSets activate() const {
        if (!sps_)
            throw MissingHeader(notSent("SPS", pps_->spsId));
        const std::scoped_lock lock(mutex_);
        if (!layout_ && fault_.empty()) {
            try {
                layout_ = std::make_shared<PictureLayout>(makePictureLayout(*sps_, *pps_));
            } catch (const StreamError& error) {
                fault_ = fmt::format("PPS {} does not fit SPS {}: {}", pps_->id, sps_->id, error.what());
            }
        }
        if (!layout_)
            throw StreamError(fault_);
        return {sps_, pps_, layout_};
    }

private:
    std::shared_ptr<const Sps> sps_;
    std::shared_ptr<const Pps> pps_;
    mutable std::mutex mutex_;
    mutable std::shared_ptr<const PictureLayout> layout_;
    mutable std::string fault_;
};

std::string notSent(std::string_view kind, int id) {
    return fmt::format("{} {} has not been sent", kind, id);
}

void ParameterSets::store(Vps vps) {
    const int id = vps.id;
    vps_.replace(id, std::make_shared<Vps>(std::move(vps)));
}

void ParameterSets::store(Sps sps) {
    const auto stored = std::make_shared<const Sps>(std::move(sps));
    sps_.replace(stored->id, stored);
    for (int id = 0; id < pps_.size(); ++id) {
        if (const auto binding = pps_.find(id); binding && binding->pps()->spsId == stored->id)
            pps_.replace(id, std::make_shared<Binding>(stored, binding->pps()));
    }
}

void ParameterSets::store(Pps pps) {
    const auto stored = std::make_shared<const Pps>(std::move(pps));
    pps_.replace(stored->id, std::make_shared<Binding>(sps_.find(stored->spsId), stored));
}

void ParameterSets::store(const Aps& aps) {
    if (const auto* filters = std::get_if<AlfAps>(&aps.data))
        alf_.replace(aps.id, std::make_shared<AlfAps>(*filters));
    else if (const auto* mapping = std::get_if<LmcsAps>(&aps.data))
        lmcs_.replace(aps.id, std::make_shared<LmcsAps>(*mapping));
    else if (const auto* matrices = std::get_if<ScalingListAps>(&aps.data))
        scalingLists_.replace(aps.id, std::make_shared<ScalingListAps>(*matrices));
}

ActiveSets ParameterSets::activate(int ppsId) const {
    const auto binding = pps_.find(ppsId);
    if (!binding)
        throw MissingHeader(notSent("PPS", ppsId));
    return binding->activate();
}

} // namespace codeclens::vvc
