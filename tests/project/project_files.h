#pragma once

#include "tests/support/run_program.h"

namespace codeclens::test {

inline const std::filesystem::path kSourceFolder = CODECLENS_SOURCE_DIR;
inline const std::filesystem::path kBuildFolder = CODECLENS_BUILD_DIR;

inline std::vector<std::string> linesOf(const std::string& text) {
    std::vector<std::string> lines;
    std::istringstream stream(text);
    for (std::string line; std::getline(stream, line);)
        lines.push_back(line);
    return lines;
}

/// All but folders, relative to `folder`.
inline std::vector<std::string> filesBelow(const std::filesystem::path& folder) {
    std::vector<std::string> files;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
        if (entry.is_symlink() || !entry.is_directory())
            files.push_back(entry.path().lexically_relative(folder));
    }
    return files;
}

/// What a file includes, without the quotes or brackets.
inline std::vector<std::string> includesOf(const std::filesystem::path& file) {
    constexpr std::string_view kDirective = "#include ";
    std::vector<std::string> names;
    for (const std::string& line : linesOf(readFile(file))) {
        if (const std::size_t start = kDirective.size() + 1; line.starts_with(kDirective))
            names.push_back(line.substr(start, line.find_first_of("\">", start) - start));
    }
    return names;
}

} // namespace codeclens::test
