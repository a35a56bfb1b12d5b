#include "analyzer/query/query_tokens.h"

#include "analyzer/export/quoting.h"
#include "analyzer/query/block_fields.h"
#include "analyzer/query/query_error.h"

#include <charconv>

namespace codeclens {

namespace {

using Kind = QueryToken::Kind;

struct Spelling {
    std::string_view text;
    Kind kind;
    std::uint8_t outcomes = 0;
};

/// Longer ones come before their beginnings.
constexpr auto kSigns = std::to_array<Spelling>({
    {"==", Kind::Comparison, kEqual},
    {"=", Kind::Comparison, kEqual},
    {"!=", Kind::Comparison, kLess | kGreater},
    {"<>", Kind::Comparison, kLess | kGreater},
    {"≠", Kind::Comparison, kLess | kGreater},
    {"<=", Kind::Comparison, kLess | kEqual},
    {"≤", Kind::Comparison, kLess | kEqual},
    {">=", Kind::Comparison, kGreater | kEqual},
    {"≥", Kind::Comparison, kGreater | kEqual},
    {"<", Kind::Comparison, kLess},
    {">", Kind::Comparison, kGreater},
    {"&&", Kind::And},
    {"&", Kind::And},
    {"||", Kind::Or},
    {"|", Kind::Or},
    {"!", Kind::Not},
    {"(", Kind::Open},
    {")", Kind::Close},
});
constexpr auto kKeywords = std::to_array<Spelling>({{"and", Kind::And}, {"or", Kind::Or}, {"not", Kind::Not}});

// With what word processors and web pages put in their place.
constexpr auto kSpaces = std::to_array<std::string_view>({" ", "\t", "\r", "\n", "\u00A0", "\u2002", "\u2003", "\u2007",
                                                          "\u2009", "\u200A", "\u200B", "\u202F", "\u3000", "\uFEFF"});
constexpr auto kQuotes = std::to_array<std::string_view>({"\"", "'", "`", "“", "”", "„", "‘", "’", "‚", "«", "»"});
constexpr auto kMinuses = std::to_array<std::string_view>({"-", "\u2212", "\u2013"});

/// The length of the choice that begins the text, or 0.
std::size_t lengthOfAny(std::string_view text, std::span<const std::string_view> choices) {
    for (const std::string_view choice : choices)
        if (text.starts_with(choice))
            return choice.size();
    return 0;
}

bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

bool isNumeral(char c) {
    return (c >= '0' && c <= '9') || c == '.';
}

/// Where the letters, numerals and the one other character that follow `from` end.
std::size_t endOfRun(std::string_view text, std::size_t from, char other) {
    while (from < text.size() && (isLetter(text[from]) || isNumeral(text[from]) || text[from] == other))
        ++from;
    return from;
}

QueryToken wordAt(std::string_view rest) {
    const std::string_view text = rest.substr(0, endOfRun(rest, 0, '-'));
    for (const Spelling& keyword : kKeywords)
        if (keyword.text == foldName(text))
            return {keyword.kind, text};
    return {Kind::Word, text};
}

QueryToken tokenAt(std::string_view query, std::string_view rest) {
    for (const Spelling& sign : kSigns)
        if (rest.starts_with(sign.text))
            return {.kind = sign.kind, .text = rest.substr(0, sign.text.size()), .outcomes = sign.outcomes};
    if (isLetter(rest[0]))
        return wordAt(rest);

    const std::size_t minus = lengthOfAny(rest, kMinuses);
    const std::size_t sign = rest[0] == '+' ? 1 : minus;
    if (sign == rest.size() || !isNumeral(rest[sign]))
        throw QueryError(query, rest.substr(0, std::max<std::size_t>(multiByteLength(rest), 1)),
                         "This sign has no meaning in a query, which is made of == != < <= > >= && || ! ( ).",
                         fieldHelp());
    // A comma could group thousands or begin decimals, so it is refused with its number.
    const std::string_view text = rest.substr(0, endOfRun(rest, sign, ','));
    double number = 0;
    const auto [end, error] = std::from_chars(text.data() + sign, text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size())
        throw QueryError(query, text, "This is not a number such as 16, -3, 1000 or 0.5.", fieldHelp());
    return {Kind::Number, text, minus > 0 ? -number : number};
}

} // namespace

std::vector<QueryToken> tokenize(std::string_view query) {
    std::vector<QueryToken> tokens;
    std::string_view openQuote;
    std::string_view rest = query;
    while (!rest.empty()) {
        std::size_t length = lengthOfAny(rest, kQuotes);
        if (length > 0)
            openQuote = openQuote.empty() ? rest.substr(0, length) : std::string_view();
        else
            length = lengthOfAny(rest, kSpaces);
        if (length == 0)
            length = tokens.emplace_back(tokenAt(query, rest)).text.size();
        rest.remove_prefix(length);
    }
    if (!openQuote.empty())
        throw QueryError(query, openQuote, "This quote is not closed.", fieldHelp());
    tokens.push_back({Kind::End, rest});
    return tokens;
}

std::string foldName(std::string_view name) {
    std::string folded(name);
    for (char& c : folded)
        c = c == '-' ? '_' : c >= 'A' && c <= 'Z' ? char(c - 'A' + 'a') : c;
    return folded;
}

std::string fieldHelp() {
    return "The fields are " + blockFieldNames() + '.';
}

} // namespace codeclens
