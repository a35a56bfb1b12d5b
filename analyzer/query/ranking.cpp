#include "analyzer/query/ranking.h"

#include "analyzer/query/query_error.h"
#include "analyzer/query/query_tokens.h"

namespace codeclens {

BlockOrder BlockOrder::parse(std::string_view text) {
    const std::string_view name = text.substr(0, text.find(':'));
    const std::string_view rest = text.substr(name.size());
    const BlockField* field = findBlockField(foldName(name));
    if (!field)
        throw QueryError(text, name, "There is no such field to sort by.", fieldHelp());
    const std::string direction = foldName(rest);
    if (!direction.empty() && direction != ":asc" && direction != ":desc")
        throw QueryError(text, rest, "This is no direction to sort in.", "The directions are :asc and :desc.");
    return {field, direction == ":asc"};
}

std::string BlockOrder::text() const {
    return field ? std::string(field->name) + (ascending ? ":asc" : "") : std::string();
}

} // namespace codeclens
