// The stream tests see only the elements that our streams have, so these read the tables themselves.

#include "tests/project/project_files.h"
#include "tests/support/element_words.h"

#include <gmock/gmock.h>

#include <regex>
#include <set>

namespace codeclens::test {

namespace {

struct DescribedElement {
    std::string name;
    std::string meaning;
    bool namesValues = false;
};

struct DecoderSources {
    std::vector<DescribedElement> elements;
    std::size_t declarations = 0;
    std::set<std::string> readAsOneBit;
    std::set<std::string> structures;
};

template <typename Visit>
void forEachMatch(const std::string& text, const std::regex& pattern, Visit visit) {
    std::for_each(std::sregex_iterator(text.begin(), text.end(), pattern), std::sregex_iterator(), visit);
}

DecoderSources readDecoderSources() {
    const std::regex declaration(R"(constexpr (Coded)?Element \w+\{)");
    const std::regex description(
        R"re(constexpr (?:Coded)?Element \w+[{\s]+"(\w+)",\s*((?:"[^"]*"\s*)+)(,\s*[\w:]+)?)re");
    const std::regex quotes(R"(^"|"\s*"|"\s*$)");
    const std::regex use(R"((flag|enter)\(el::(\w+))");
    DecoderSources sources;
    for (const std::string& file : filesBelow(kSourceFolder / "decoder")) {
        const std::string text = readFile(kSourceFolder / "decoder" / file);
        if (text.find("Element ") != std::string::npos) {
            forEachMatch(text, declaration, [&](const std::smatch&) { ++sources.declarations; });
            forEachMatch(text, description, [&](const std::smatch& match) {
                sources.elements.push_back({match[1], std::regex_replace(match.str(2), quotes, ""), match[3].matched});
            });
        }
        if (text.find("(el::") != std::string::npos) {
            forEachMatch(text, use, [&](const std::smatch& match) {
                (match[1] == "flag" ? sources.readAsOneBit : sources.structures).insert(match[2]);
            });
        }
    }
    return sources;
}

/// Whether the values stand for something that neither the name nor the meaning tells.
bool needsValueNames(const DescribedElement& element, const DecoderSources& sources) {
    const std::string& name = element.name;
    if (sources.structures.contains(name) || isPosition(name) || hasWord(name, "bit bits minus1 minus2 minus4"))
        return false;
    if (hasWord(name, "flag")) // Its meaning states what holds at 1, unless it is a question.
        return hasWord(element.meaning.substr(0, element.meaning.find(' ')), "Which Whether How What");
    return isEnumerated(name) || sources.readAsOneBit.contains(name);
}

TEST(ElementTables, EveryElementHasAMeaningAndNamesItsValues) {
    const DecoderSources sources = readDecoderSources();
    EXPECT_GT(sources.elements.size(), 1800U);
    EXPECT_EQ(sources.elements.size(), sources.declarations);
    for (const DescribedElement& element : sources.elements) {
        EXPECT_TRUE(isOneLine(element.meaning)) << element.name << ": " << element.meaning;
        EXPECT_TRUE(element.namesValues || !needsValueNames(element, sources))
            << element.name << ": " << element.meaning;
    }
}

} // namespace

} // namespace codeclens::test
