#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace codeclens {

struct QueryToken {
    enum class Kind : std::uint8_t { Word, Number, Comparison, And, Or, Not, Open, Close, End };

    Kind kind = Kind::End;
    std::string_view text; ///< A part of the query.
    double number = 0;
    std::uint8_t outcomes = 0; ///< For a comparison, those of kLess, kEqual and kGreater that satisfy it.
};

inline constexpr std::uint8_t kLess = 1;
inline constexpr std::uint8_t kEqual = 2;
inline constexpr std::uint8_t kGreater = 4;

/// The last is of Kind::End. Quotes only separate, since no name has a space. Throws QueryError.
std::vector<QueryToken> tokenize(std::string_view query);
/// In lower case and with _ for -, which is how names are compared.
std::string foldName(std::string_view name);
/// "The fields are picture, poc, ..."
std::string fieldHelp();

} // namespace codeclens
