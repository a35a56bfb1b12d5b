#include "decoder/vvc/sequence/parameter_store.h"

namespace codeclens::vvc {

bool ParameterStore::isNew(Key key, Payload payload) {
    Payload& known = payloads_[key];
    if (known == payload)
        return false;
    known = std::move(payload);
    return true;
}

template <typename Set>
bool ParameterStore::store(NalType type, Set& set, Payload&& payload) {
    if (!isNew({int(type), set.id}, std::move(payload)))
        return false;
    sets_.store(std::move(set));
    return true;
}

bool ParameterStore::addAps(NalType type, Aps& aps, Payload payload) {
    // Each type of APS has ids of its own. These kinds lie below the unit types of the other sets.
    const Key key{int(aps.data.index()), aps.id};
    if (type == NalType::SuffixAps) {
        suffixAps_.insert_or_assign(key, std::pair(std::move(aps), std::move(payload)));
        return false;
    }
    suffixAps_.erase(key);
    if (!isNew(key, std::move(payload)))
        return false;
    sets_.store(aps);
    return true;
}

bool ParameterStore::add(const NalHeader& nal, NalUnit& unit, Bytes bytes) {
    // All layers share the ids, so the NAL unit header does not count.
    Payload payload(bytes.begin() + 2, bytes.end());
    if (auto* vps = std::get_if<Vps>(&unit.content))
        return store(nal.type, *vps, std::move(payload));
    if (auto* sps = std::get_if<Sps>(&unit.content))
        return store(nal.type, *sps, std::move(payload));
    if (auto* pps = std::get_if<Pps>(&unit.content))
        return store(nal.type, *pps, std::move(payload));
    auto* aps = std::get_if<Aps>(&unit.content);
    return aps != nullptr && addAps(nal.type, *aps, std::move(payload));
}

bool ParameterStore::endPicture() {
    bool changed = false;
    for (auto& [key, entry] : suffixAps_) {
        if (isNew(key, std::move(entry.second))) {
            sets_.store(entry.first);
            changed = true;
        }
    }
    suffixAps_.clear();
    return changed;
}

} // namespace codeclens::vvc
