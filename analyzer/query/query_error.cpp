#include "analyzer/query/query_error.h"

#include "analyzer/export/quoting.h"

#include <algorithm>
#include <vector>

namespace codeclens {

namespace {

constexpr std::size_t kTerminalWidth = 100;

std::string markedQuery(std::string_view query, std::size_t offset, std::size_t size, std::size_t width) {
    std::vector<std::string_view> characters;
    std::size_t begin = 0;
    std::size_t end = 0;
    for (std::size_t at = 0; at < query.size();) {
        const auto byte = std::uint8_t(query[at]);
        const std::size_t length = byte < 0x80 ? 1 : multiByteLength(query.substr(at));
        const bool control = byte < 0x20 || byte == 0x7F;
        characters.push_back(control ? " " : length == 0 ? "?" : query.substr(at, length));
        begin += at < offset ? 1 : 0;
        end += at < offset + size ? 1 : 0;
        at += std::max<std::size_t>(length, 1);
    }
    // The caret can stand one past the end.
    const std::size_t hidden = std::max(characters.size() + 1, width) - width;
    const std::size_t first = std::min(hidden, begin - std::min(begin, width / 2));
    const std::size_t last = std::min(characters.size(), first + width);
    std::string text;
    for (std::size_t i = first; i < last; ++i) {
        const bool cut = (i == first && first > 0) || (i + 1 == last && last < characters.size());
        text += cut ? "…" : characters[i];
    }
    return text + '\n' + std::string(begin - first, ' ') +
           std::string(std::max(std::min(end, last), begin + 1) - begin, '^');
}

} // namespace

QueryError::QueryError(std::string_view query, std::string_view fault, const std::string& problem,
                       const std::string& help)
    : std::runtime_error(problem + '\n' +
                         markedQuery(query, fault.data() - query.data(), fault.size(), kTerminalWidth) + '\n' + help),
      query_(query), offset_(fault.data() - query.data()), size_(fault.size()), problem_(problem), help_(help) {}

std::string QueryError::marked(std::size_t width) const {
    return markedQuery(query_, offset_, size_, width);
}

} // namespace codeclens
