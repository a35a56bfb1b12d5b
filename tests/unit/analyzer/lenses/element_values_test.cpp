#include "analyzer/lenses/element_values.h"

#include <gtest/gtest.h>

namespace codeclens {
namespace {

constexpr auto kKinds = std::to_array<std::string_view>({"", "binary", "ternary"});
constexpr Element kSwitch{"off_flag", "Deblocking is off."};
constexpr Element kKind{"kind_flag", "How it is cut.", kKinds};
constexpr Element kAmount{"width", "The width."};

TEST(ElementValues, AFlagWithoutNamesIsNoOrYes) {
    EXPECT_EQ(valueWordsOf({.element = &kSwitch, .value = 0}), "no");
    EXPECT_EQ(valueWordsOf({.element = &kSwitch, .value = 1}), "yes");
    EXPECT_EQ(valueWordsOf({.element = &kSwitch, .value = 1, .origin = SyntaxOrigin::Bytes}), "");
    EXPECT_EQ(valueWordsOf({.element = &kKind, .value = 1}), "binary");
    EXPECT_EQ(valueWordsOf({.element = &kAmount, .value = 1}), "");
}

TEST(ElementValues, AnExplanationListsTheNamedValues) {
    EXPECT_EQ(explain(kSwitch), "1 means: Deblocking is off.");
    EXPECT_EQ(explain(kKind), "How it is cut. 1 = binary, 2 = ternary.");
    EXPECT_EQ(explain(kAmount), "The width.");
}

} // namespace
} // namespace codeclens
