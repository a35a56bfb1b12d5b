// How a query is read:
//   any       = all { "||" all }
//   all       = condition { "&&" condition }
//   condition = "!" condition | "(" any ")" | "all" | flag | operand comparison operand

#include "analyzer/query/query.h"
#include "analyzer/query/query_tokens.h"
#include "decoder/registry.h"

#include <fmt/core.h>

#include <numeric>

namespace codeclens {

namespace {

using Kind = QueryToken::Kind;
using Names = std::vector<std::string_view>;

std::optional<std::size_t> placeAmong(const Names& names, std::string_view word) {
    const std::string folded = foldName(word);
    for (std::size_t i = 0; i < names.size(); ++i)
        if (foldName(names[i]) == folded)
            return i;
    return std::nullopt;
}

std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char c : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            const std::size_t replaced = diagonal + (c == b[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

/// A sentence on what may have been meant by a word that is not among `expected`, or nothing.
std::string guessAt(std::string_view word, const Names& expected, const CodecDescription& codec) {
    for (const BlockField& field : blockFields()) {
        const Names names = namesOf(field, codec);
        if (const auto place = placeAmong(names, word))
            return fmt::format(" Did you mean {} == {}?", field.name, names[*place]);
        if (field.type == FieldType::Flag && field.name == foldName(word))
            return fmt::format(" Did you mean just {}?", field.name);
    }
    std::string guess;
    std::size_t least = std::min<std::size_t>(3, word.size());
    for (const std::string_view name : expected) {
        if (const std::size_t distance = editDistance(foldName(word), foldName(name)); distance < least) {
            least = distance;
            guess = fmt::format(" Did you mean {}?", name);
        }
    }
    return guess;
}

std::string valueHelp(const BlockField& field, const CodecDescription& codec) {
    if (field.type == FieldType::Number)
        return fieldHelp();
    std::string list = field.type == FieldType::Flag ? "true, false" : "";
    for (const std::string_view name : namesOf(field, codec))
        list.append(list.empty() ? "" : ", ").append(name);
    return field.type == FieldType::Tools ? fmt::format("The tools of {} are {}.", codec.name, list)
                                          : fmt::format("The values of {} are {}.", field.name, list);
}

const BlockField* fieldOf(const QueryToken& token) {
    return token.kind == Kind::Word ? findBlockField(foldName(token.text)) : nullptr;
}

} // namespace

class Query::Parser {
public:
    Parser(std::string_view text, Query& query) : text_(text), tokens_(tokenize(text)), query_(query) {}

    Node parse() {
        if (peek().kind == Kind::End)
            fail(peek(), "The query is empty. Write a condition such as bits > 200, or all for every block.");
        Node root = any(0);
        if (peek().kind == Kind::Close)
            fail(peek(), "This parenthesis was not opened.");
        expectEnd(Kind::End);
        return root;
    }

private:
    [[nodiscard]] const QueryToken& peek() const { return tokens_[next_]; }
    const QueryToken& take() { return tokens_[peek().kind == Kind::End ? next_ : next_++]; }
    [[nodiscard]] const CodecDescription& codec() const { return *query_.codec_; }

    [[noreturn]] void fail(const QueryToken& token, const std::string& problem,
                           const std::string& help = fieldHelp()) const {
        throw QueryError(text_, token.text, problem, help);
    }

    void expectEnd(Kind end) {
        if (peek().kind != end)
            fail(peek(), "The condition is complete before this. Join conditions with && or ||.");
        take();
    }

    Node chain(Kind joint, Node::Kind kind, Node (Parser::*part)(int), int depth) {
        Node node{kind};
        node.children.push_back((this->*part)(depth));
        while (peek().kind == joint) {
            take();
            node.children.push_back((this->*part)(depth));
        }
        return std::move(node.children.size() == 1 ? node.children.front() : node);
    }

    Node any(int depth) { return chain(Kind::Or, Node::Kind::Any, &Parser::all, depth); }
    Node all(int depth) { return chain(Kind::And, Node::Kind::All, &Parser::condition, depth); }

    Node condition(int depth) {
        const QueryToken& first = take();
        if (first.kind != Kind::Not && first.kind != Kind::Open)
            return comparison(first);
        if (depth == kDeepestNesting)
            fail(first, fmt::format("A query can be nested {} levels deep at most.", kDeepestNesting));
        if (first.kind == Kind::Not) {
            Node node{Node::Kind::Not};
            node.children.push_back(condition(depth + 1));
            return node;
        }
        Node inner = any(depth + 1);
        if (peek().kind == Kind::End)
            fail(first, "This parenthesis is not closed.");
        expectEnd(Kind::Close);
        return inner;
    }

    Node comparison(const QueryToken& first) {
        if (first.kind != Kind::Word && first.kind != Kind::Number)
            fail(first, "A condition is missing here, such as bits > 200.");
        if (peek().kind != Kind::Comparison)
            return lone(first);
        const QueryToken& sign = take();
        const QueryToken& second = take();
        if (const BlockField* field = fieldOf(first))
            return compare(*field, sign, second, sign.outcomes);
        const BlockField* field = fieldOf(second);
        if (!field)
            failAsField(first);
        const bool oneSided = ((sign.outcomes & kLess) != 0) != ((sign.outcomes & kGreater) != 0);
        return compare(*field, sign, first, oneSided ? sign.outcomes ^ (kLess | kGreater) : sign.outcomes);
    }

    Node lone(const QueryToken& word) {
        if (foldName(word.text) == "all")
            return {Node::Kind::All};
        const BlockField* field = fieldOf(word);
        if (!field)
            failAsField(word);
        if (field->type != FieldType::Flag)
            fail(peek(), fmt::format("A comparison is missing after {}: == != < <= > or >=.", field->name),
                 valueHelp(*field, codec()));
        return {.left = use(*field), .right = {.constant = 1.0}, .outcomes = kEqual};
    }

    Node compare(const BlockField& field, const QueryToken& sign, const QueryToken& value, std::uint8_t outcomes) {
        if (field.type != FieldType::Number && outcomes != kEqual && outcomes != (kLess | kGreater))
            fail(sign, fmt::format("{} has no order; compare it with == or !=.", field.name),
                 valueHelp(field, codec()));
        if (value.kind != Kind::Word && value.kind != Kind::Number)
            fail(value, fmt::format("A value for {} is missing here.", field.name), valueHelp(field, codec()));
        if (field.type == FieldType::Number)
            return {.left = use(field), .right = number(field, value), .outcomes = outcomes};
        if (field.type == FieldType::Flag)
            return {.left = use(field), .right = {.constant = truth(field, value)}, .outcomes = outcomes};
        if (const auto place = placeAmong(namesOf(field, codec()), value.text))
            return {
                .left = use(field), .right = {.constant = NameSet(std::uint64_t{1} << *place)}, .outcomes = outcomes};
        noteForeignTool(field, value);
        return {outcomes == kEqual ? Node::Kind::Any : Node::Kind::All}; // Of nothing: never, or always.
    }

    Operand number(const BlockField& field, const QueryToken& value) {
        if (value.kind == Kind::Number)
            return {.constant = value.number};
        const BlockField* other = fieldOf(value);
        if (!other || other->type != FieldType::Number)
            fail(value, fmt::format("{} is compared with a number, or with a field that is one.", field.name));
        return use(*other);
    }

    [[nodiscard]] double truth(const BlockField& field, const QueryToken& value) const {
        const auto place = placeAmong({"false", "true", "no", "yes", "0", "1"}, value.text);
        if (!place)
            failAsValue(field, value);
        return double(*place % 2);
    }

    void noteForeignTool(const BlockField& field, const QueryToken& value) {
        for (const Codec* other : codecs()) {
            if (!placeAmong(namesOf(field, other->description()), value.text))
                continue;
            const std::string note = fmt::format("{} has no tool {}, so no block uses it. It is a tool of {}.",
                                                 codec().name, foldName(value.text), other->description().name);
            if (std::ranges::find(query_.notes_, note) == query_.notes_.end())
                query_.notes_.push_back(note);
            return;
        }
        failAsValue(field, value);
    }

    Operand use(const BlockField& field) {
        if (std::ranges::find(query_.fields_, &field) == query_.fields_.end())
            query_.fields_.push_back(&field);
        return {&field};
    }

    [[noreturn]] void failAsField(const QueryToken& word) const {
        Names names;
        for (const BlockField& field : blockFields())
            names.insert(names.end(), {field.name, field.alias});
        fail(word, fmt::format("There is no field \"{}\".{}", word.text, guessAt(word.text, names, codec())));
    }

    [[noreturn]] void failAsValue(const BlockField& field, const QueryToken& value) const {
        const std::string guess = guessAt(value.text, namesOf(field, codec()), codec());
        fail(value, fmt::format("\"{}\" is no value of {}.{}", value.text, field.name, guess),
             valueHelp(field, codec()));
    }

    std::string_view text_;
    std::vector<QueryToken> tokens_;
    std::size_t next_ = 0;
    Query& query_;
};

Query::Query(std::string_view text, const CodecDescription& codec) : codec_(&codec) {
    root_ = Parser(text, *this).parse();
}

} // namespace codeclens
