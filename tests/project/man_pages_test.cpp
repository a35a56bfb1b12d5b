#include "tests/project/project_files.h"

#include <gmock/gmock.h>

#include <map>
#include <set>

namespace codeclens::test {

namespace {

using OptionNames = std::set<std::string>;

/// The names at the start of "-o, --output OUT".
void addOptionNames(std::string line, OptionNames& names) {
    std::ranges::replace(line, ',', ' ');
    std::istringstream words(line);
    for (std::string word; words >> word && word.starts_with('-');)
        names.insert(word);
}

OptionNames optionsInHelp(const std::string& help) {
    OptionNames names;
    for (const std::string& line : linesOf(help)) {
        if (line.starts_with("  -"))
            addOptionNames(line, names);
    }
    return names;
}

/// By the first word of their subsection, or "" before the first.
std::map<std::string, OptionNames> optionsInManPage(const std::string& program) {
    std::map<std::string, OptionNames> sections;
    std::string section;
    for (std::string line : linesOf(readFile(kSourceFolder / "resources/man" / (program + ".1")))) {
        if (line.starts_with(".SS "))
            section = line.substr(4, line.find(' ', 4) - 4);
        if (!line.starts_with("\\fB\\-"))
            continue;
        for (std::size_t font = 0; (font = line.find("\\f")) != std::string::npos;)
            line.erase(font, 3);
        std::erase(line, '\\');
        addOptionNames(line, sections[section]);
    }
    return sections;
}

TEST(ManPages, TheWindowsHasTheOptionsOfItsHelp) {
    OptionNames documented;
    for (auto& [section, names] : optionsInManPage("codeclens"))
        documented.merge(names);
    EXPECT_THAT(documented, testing::Contains("--screenshot"));
    EXPECT_THAT(documented,
                testing::ContainerEq(optionsInHelp(runProgram({kBuildFolder / "bin/codeclens", "-h"}).out)));
}

TEST(ManPages, TheCommandLinesHasTheCommandsAndOptionsOfItsHelp) {
    const std::string program = kBuildFolder / "bin/codeclens-cli";
    const std::string help = runProgram({program, "--help"}).out;
    std::map<std::string, OptionNames> offered;
    for (const std::string& line : linesOf(help.substr(help.find("Subcommands:")))) {
        if (line.starts_with("  ") && line[2] != ' ') {
            const std::string command = line.substr(2, line.find(' ', 2) - 2);
            offered[command] = optionsInHelp(runProgram({program, command, "--help"}).out);
        }
    }
    std::map<std::string, OptionNames> documented = optionsInManPage("codeclens-cli");
    const OptionNames common = documented[""];
    documented.erase("");
    for (auto& [command, names] : documented)
        names.insert(common.begin(), common.end());
    EXPECT_THAT(documented["decode"], testing::Contains("--md5"));
    EXPECT_THAT(documented, testing::ContainerEq(offered));
}

} // namespace

} // namespace codeclens::test
