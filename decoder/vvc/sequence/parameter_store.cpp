#include "decoder/vvc/sequence/parameter_store.h"

namespace codeclens::vvc {

template <typename Set>
bool ParameterStore::store(NalType type, Set& set, Bytes payload) {
    if (!payloads_.isNew({int(type), set.id}, payload))
        return false;
    sets_.store(std::move(set));
    return true;
}

bool ParameterStore::addAps(NalType type, Aps& aps, Bytes payload) {
    // Each type of APS has ids of its own. These kinds lie below the unit types of the other sets.
    const Key key{int(aps.data.index()), aps.id};
    if (type == NalType::SuffixAps) {
        suffixAps_.insert_or_assign(key, std::pair(std::move(aps), std::vector(payload.begin(), payload.end())));
        return false;
    }
    suffixAps_.erase(key);
    if (!payloads_.isNew(key, payload))
        return false;
    sets_.store(aps);
    return true;
}

bool ParameterStore::add(const NalHeader& nal, NalUnit& unit, Bytes bytes) {
    // All layers share the ids, so the NAL unit header does not count.
    const Bytes payload = bytes.subspan(2);
    if (auto* vps = std::get_if<Vps>(&unit.content))
        return store(nal.type, *vps, payload);
    if (auto* sps = std::get_if<Sps>(&unit.content))
        return store(nal.type, *sps, payload);
    if (auto* pps = std::get_if<Pps>(&unit.content))
        return store(nal.type, *pps, payload);
    auto* aps = std::get_if<Aps>(&unit.content);
    return aps != nullptr && addAps(nal.type, *aps, payload);
}

bool ParameterStore::endPicture() {
    bool changed = false;
    for (auto& [key, entry] : suffixAps_) {
        if (payloads_.isNew(key, entry.second)) {
            sets_.store(entry.first);
            changed = true;
        }
    }
    suffixAps_.clear();
    return changed;
}

} // namespace codeclens::vvc
