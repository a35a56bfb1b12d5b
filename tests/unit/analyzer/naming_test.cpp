#include "analyzer/naming.h"

#include <gtest/gtest.h>

namespace codeclens::test {
namespace {

constexpr std::array<std::string_view, 2> kValueNames{"off", "band"};
constexpr Element kNamedElement{"sao_type", "", kValueNames};

TEST(Naming, GivesElementsTheirSubscriptsAndValueNames) {
    EXPECT_EQ(nameOf(SyntaxRecord{.element = &kNamedElement}), "sao_type");
    EXPECT_EQ(nameOf(SyntaxRecord{.element = &kNamedElement, .subscripts = {0, 12}}), "sao_type[0][12]");
    EXPECT_EQ(valueNameOf({.element = &kNamedElement, .value = 1}), "band");
    EXPECT_EQ(valueNameOf({.element = &kNamedElement, .value = 2}), "");
    EXPECT_EQ(valueNameOf({.element = &kNamedElement, .value = -1}), "");
}

TEST(Naming, PutsOperandsIntoSentences) {
    constexpr Rule kRule{"narrow", "width {0} is not above {2}"};
    EXPECT_EQ(describe(RuleHit{&kRule, {8, 0, 16}}), "width 8 is not above 16");
    EXPECT_EQ(describe(IntraPrediction{IntraPrediction::Kind::Angular, 34}), "angular 34");
    EXPECT_EQ(describe(FilterRecord{.type = &kNamedElement}), "off");
    EXPECT_EQ(
        describe(FilterRecord{
            .type = &kNamedElement, .choice = 1, .pattern = "from {0}, offset {4}", .parameters = {12, 0, 0, 0, -1}}),
        "band: from 12, offset -1");
}

} // namespace
} // namespace codeclens::test
