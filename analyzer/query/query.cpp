// How a query is answered. How it is read is in query_parser.cpp.

#include "analyzer/query/query.h"

#include "analyzer/query/query_tokens.h"

namespace codeclens {

namespace {

/// One of kLess, kEqual and kGreater, or 0 where a value is empty.
std::uint8_t outcomeOf(const FieldValue& left, const FieldValue& right) {
    if (left.index() != right.index() || std::holds_alternative<std::monostate>(left))
        return 0;
    if (const NameSet* names = std::get_if<NameSet>(&left))
        return (std::uint64_t(*names) & std::uint64_t(std::get<NameSet>(right))) != 0 ? kEqual : kLess;
    return left < right ? kLess : left == right ? kEqual : kGreater;
}

} // namespace

bool Query::matches(const BlockInPicture& block) const {
    return evaluate(root_, block, Stage::Reconstructed) == true;
}

bool Query::canMatch(const PictureEntry& picture) const {
    static const PictureEvents none;
    return evaluate(root_, {*codec_, picture, none}, Stage::Indexed) != false;
}

Stage Query::stage() const {
    Stage stage = Stage::Parsed;
    for (const BlockField* field : fields_)
        stage = std::max(stage, field->stage);
    return stage;
}

std::optional<bool> Query::evaluate(const Node& node, const BlockInPicture& block, Stage known) {
    if (node.kind == Node::Kind::Comparison) {
        for (const BlockField* field : {node.left.field, node.right.field})
            if (field && field->stage > known)
                return std::nullopt;
        const auto valueOf = [&](const Operand& side) { return side.field ? side.field->read(block) : side.constant; };
        return (outcomeOf(valueOf(node.left), valueOf(node.right)) & node.outcomes) != 0;
    }
    if (node.kind == Node::Kind::Not) {
        const std::optional<bool> inner = evaluate(node.children.front(), block, known);
        return inner ? std::optional(!*inner) : std::nullopt;
    }
    const bool decisive = node.kind == Node::Kind::Any;
    std::optional<bool> answer = !decisive;
    for (const Node& child : node.children) {
        const std::optional<bool> part = evaluate(child, block, known);
        if (part == decisive)
            return decisive;
        if (!part)
            answer.reset();
    }
    return answer;
}

} // namespace codeclens
