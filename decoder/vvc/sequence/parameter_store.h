#pragma once

#include "decoder/vvc/headers/nal_unit.h"

#include <map>

namespace codeclens::vvc {

/// Decides when a parameter set that arrives comes into force.
class ParameterStore {
public:
    [[nodiscard]] const ParameterSets& sets() const { return sets_; }

    /// Takes the unit's parameter set, if it has one. Returns whether sets() has changed.
    bool add(const NalHeader& nal, NalUnit& unit, Bytes bytes);
    /// Brings the picture's suffix APSs into force. Returns whether sets() has changed.
    bool endPicture();

private:
    using Key = PayloadMemory::Key;

    template <typename Set>
    bool store(NalType type, Set& set, Bytes payload);
    bool addAps(NalType type, Aps& aps, Bytes payload);

    ParameterSets sets_;
    PayloadMemory payloads_;
    std::map<Key, std::pair<Aps, std::vector<std::uint8_t>>> suffixAps_;
};

} // namespace codeclens::vvc
