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
    /// The kind of set, and its id.
    using Key = std::pair<int, int>;
    using Payload = std::vector<std::uint8_t>;

    /// A set that is sent again unchanged stays the same object, so repeats cost the index nothing.
    bool isNew(Key key, Payload payload);
    template <typename Set>
    bool store(NalType type, Set& set, Payload&& payload);
    bool addAps(NalType type, Aps& aps, Payload payload);

    ParameterSets sets_;
    std::map<Key, Payload> payloads_;
    std::map<Key, std::pair<Aps, Payload>> suffixAps_;
};

} // namespace codeclens::vvc
