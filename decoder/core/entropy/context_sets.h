#pragma once

#include "decoder/core/codec.h"

namespace codeclens {

/// The contexts of one syntax element, by ctxInc.
struct ContextSet {
    std::string_view name;
    /// initValue for initType 0, 1 and 2, then the rate of learning in a codec that has several.
    std::initializer_list<std::array<std::uint8_t, 4>> contexts;
};

constexpr std::size_t contextCountOf(std::span<const ContextSet> sets) {
    std::size_t count = 0;
    for (const ContextSet& set : sets)
        count += set.contexts.size();
    return count;
}

/// Where a set's contexts start among all. A name without a set does not compile.
consteval ContextIndex firstContextOf(std::span<const ContextSet> sets, std::string_view name) {
    for (std::size_t i = 0; i < sets.size(); ++i)
        if (sets[i].name == name)
            return ContextIndex(contextCountOf(sets.first(i)));
    throw std::invalid_argument("no such context set");
}

template <const auto& kSets>
inline constexpr auto kContextDescriptions = [] {
    std::array<ContextDescription, contextCountOf(kSets)> all{};
    std::size_t next = 0;
    for (const ContextSet& set : kSets)
        for (std::size_t increment = 0; increment < set.contexts.size(); ++increment)
            all[next++] = {set.name, int(increment)};
    return all;
}();

/// A context-coded element with its subscripts.
struct CodedRef {
    ElementRef element;
    ContextIndex firstContext;

    constexpr CodedRef operator[](int subscript) const { return {element[subscript], firstContext}; }
};

/// An element with at least one context-coded bin.
template <const auto& kSets>
struct BasicCodedElement : Element {
    /// `contextSet` is needed where several elements share one.
    consteval explicit BasicCodedElement(const Element& element, std::string_view contextSet = {})
        : Element(element), firstContext(firstContextOf(kSets, contextSet.empty() ? element.name : contextSet)) {}

    // NOLINTNEXTLINE(google-explicit-constructor): an element stands for itself without subscripts
    constexpr operator CodedRef() const { return {*this, firstContext}; }
    constexpr CodedRef operator[](int subscript) const { return CodedRef{*this, firstContext}[subscript]; }

    ContextIndex firstContext;
};

/// `initType`, with the slice's QP.
constexpr ContextSeed contextSeedOf(PictureType sliceType, bool cabacInit, int sliceQp) {
    const std::uint8_t interTable = (sliceType == PictureType::P) != cabacInit ? 1 : 2;
    return {sliceType == PictureType::I ? std::uint8_t{0} : interTable, std::int8_t(sliceQp)};
}

} // namespace codeclens
