#pragma once

#include "decoder/core/syntax.h"

#include <string>

// The words for the values of a syntax element.

namespace codeclens {

/// Whether the element is 0 or 1, and its meaning states what holds at 1.
bool isStatement(const Element& element);

/// As valueNameOf, with "no" and "yes" for a statement.
std::string_view valueWordsOf(const SyntaxRecord& record);

/// The meaning with its values: "1 means: Deblocking is off.", or "How it is cut. 0 = binary, 1 = ternary."
/// A long list of values is left out.
std::string explain(const Element& element);

} // namespace codeclens
