#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

namespace codeclens {

/// A static name with a one-line meaning: a tool, a unit type, a filter.
struct Term {
    std::string_view name;
    std::string_view meaning;
};

/// A reason for a decision. `{0}`, `{1}` and `{2}` in the sentence stand for the operands of a RuleHit.
struct Rule {
    std::string_view id;
    std::string_view sentence;
};

struct RuleHit {
    const Rule* rule = nullptr;
    std::array<std::int16_t, 3> operands{};
};

/// Up to two array subscripts of a syntax element.
using Subscripts = std::array<std::int16_t, 2>;
inline constexpr std::int16_t kNoSubscript = -1;

struct ElementRef;

/// A syntax element, syntax structure or derived variable, described once.
struct Element {
    std::string_view name; ///< As in the standard.
    std::string_view meaning;
    std::span<const std::string_view> valueNames{}; ///< By value; may be short, and have empty entries.

    constexpr ElementRef operator[](int subscript) const;
};

/// An element with its subscripts: `el::abs_mvd_greater0_flag[1]`.
struct ElementRef {
    const Element* element;
    Subscripts subscripts{kNoSubscript, kNoSubscript};

    // NOLINTNEXTLINE(google-explicit-constructor): an element stands for itself without subscripts
    constexpr ElementRef(const Element& plain) : element(&plain) {}

    constexpr ElementRef operator[](int subscript) const {
        ElementRef result = *this;
        result.subscripts[subscripts[0] == kNoSubscript ? 0 : 1] = std::int16_t(subscript);
        return result;
    }
};

constexpr ElementRef Element::operator[](int subscript) const {
    return ElementRef(*this)[subscript];
}

enum class SyntaxOrigin : std::uint8_t {
    Structure, ///< Has children and no value. Its bits and cost cover them.
    Parsed,
    Inferred, ///< Absent from the stream.
    Derived,  ///< A variable that is computed from elements.
    Bytes,    ///< Uninterpreted payload; the value is its length in bytes.
};

/// A record's place in its list.
using RecordIndex = std::uint32_t;
inline constexpr RecordIndex kNoRecord = 0xFFFFFFFF;

/// One row of a syntax tree. A tree is a list of these in preorder.
struct SyntaxRecord {
    const Element* element = nullptr;
    const Rule* inference =
        nullptr; ///< Why an inferred element has its value, where there is more to say than "absent".
    std::int64_t value = 0;
    RecordIndex parent = kNoRecord;
    /// From the unit's first byte, as stored: emulation prevention bytes count. For an arithmetically coded element,
    /// the bits that the decoder consumed during its bins, which can be none.
    std::uint32_t bitOffset = 0;
    std::uint32_t bitSpan = 0;
    float bits = 0; ///< The cost: whole for a header element, the sum over its bins otherwise.
    Subscripts subscripts{kNoSubscript, kNoSubscript};
    SyntaxOrigin origin = SyntaxOrigin::Parsed;
};

} // namespace codeclens
