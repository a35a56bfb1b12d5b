#include "analyzer/lenses/element_values.h"

#include "analyzer/naming.h"
#include "decoder/core/value_names.h"

#include <fmt/core.h>

namespace codeclens {

bool isStatement(const Element& element) {
    constexpr std::array<std::string_view, 4> kQuestions{"Which ", "Whether ", "How ", "What "};
    const auto opens = [&](std::string_view word) { return element.meaning.starts_with(word); };
    if (element.valueNames.empty())
        return element.name.find("_flag") != std::string_view::npos && std::ranges::none_of(kQuestions, opens);
    return std::ranges::equal(element.valueNames, kNoYesNames);
}

std::string_view valueWordsOf(const SyntaxRecord& record) {
    const bool hasValue = record.origin != SyntaxOrigin::Structure && record.origin != SyntaxOrigin::Bytes;
    if (hasValue && isStatement(*record.element) && (record.value == 0 || record.value == 1))
        return kNoYesNames[std::size_t(record.value)];
    return valueNameOf(record);
}

std::string explain(const Element& element) {
    constexpr std::size_t kMostListed = 8;
    if (isStatement(element))
        return fmt::format("1 means: {}", element.meaning);
    std::string values;
    for (std::size_t value = 0; element.valueNames.size() <= kMostListed && value < element.valueNames.size(); ++value)
        if (!element.valueNames[value].empty())
            values += fmt::format("{}{} = {}", values.empty() ? " " : ", ", value, element.valueNames[value]);
    return fmt::format("{}{}{}", element.meaning, values, values.empty() ? "" : ".");
}

} // namespace codeclens
