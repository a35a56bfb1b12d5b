#pragma once

#include <stdexcept>
#include <string>

namespace codeclens {

/// What is wrong with a query, and where. `what` has the problem, the marked query and the help, on lines of their own.
class QueryError : public std::runtime_error {
public:
    /// `fault` is a part of `query`, and can be empty.
    QueryError(std::string_view query, std::string_view fault, const std::string& problem, const std::string& help);

    [[nodiscard]] const std::string& problem() const { return problem_; }
    /// The known fields or values.
    [[nodiscard]] const std::string& help() const { return help_; }
    /// At most `width` characters of the query, and below them carets that mark the fault.
    [[nodiscard]] std::string marked(std::size_t width) const;

private:
    std::string query_;
    std::size_t offset_;
    std::size_t size_;
    std::string problem_;
    std::string help_;
};

} // namespace codeclens
