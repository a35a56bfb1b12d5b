#pragma once

#include "decoder/core/codec.h"

#include <random>

namespace codeclens::fuzz {

using Units = std::vector<std::string>;

Units splitUnits(std::string_view stream);
std::string joinUnits(const Units& units);

/// Changes one element of a stream's headers, and rewrites all that follows so that it still parses: elements that the
/// change calls for get random values, and those that it rules out are dropped. Slice data stays as it is.
class HeaderEditor {
public:
    /// An element as it is coded.
    struct Field {
        const Element* element = nullptr;
        Subscripts subscripts{};
        std::int64_t value = 0;
        std::string bits; ///< As the characters 0 and 1.
    };

    HeaderEditor(const Codec& codec, Units units, unsigned seed = 0);

    [[nodiscard]] const Units& units() const { return units_; }
    [[nodiscard]] std::vector<Field> fieldsOf(std::size_t unit) const;
    void replace(std::size_t unit, std::size_t field, const std::string& bits);
    /// The first of that name in the stream.
    void replace(std::string_view element, const std::string& bits);

    static std::string fixedBits(std::uint64_t value, std::size_t count);
    static std::string expGolombBits(std::uint64_t value);

private:
    /// What is known of a unit before a change.
    struct Parsed {
        std::vector<Field> fields;
        std::string rest; ///< The whole bytes after the last field, as stored.
    };

    void index();
    [[nodiscard]] Parsed parse(std::size_t unit, const std::string& bytes) const;
    [[nodiscard]] std::string stored(const std::string& bits) const;
    /// Goes on from `bits`, which hold `count` fields, with those of `old` from that place on.
    std::string complete(std::size_t unit, std::string bits, std::size_t count, const Parsed& old);
    std::string inventField(std::size_t unit, const std::string& bits, std::size_t count);

    const Codec& codec_;
    bool escaped_;
    Units units_;
    std::vector<UnitSummary> summaries_;
    std::minstd_rand random_;
};

} // namespace codeclens::fuzz
