#pragma once

#include "decoder/avs3/tables/context_sets.h"
#include "decoder/core/codec.h"

namespace codeclens::avs3 {

/// With an empty name it counts all contexts.
consteval ContextIndex firstContextOf(std::string_view set) {
    int first = 0;
    for (const ContextSet& candidate : kContextSets) {
        if (candidate.name == set)
            return ContextIndex(first);
        first += candidate.count;
    }
    return set.empty() ? ContextIndex(first) : throw "no such context set";
}

inline constexpr std::size_t kContextCount = firstContextOf({});

/// A context-coded element with its subscripts.
struct CodedRef {
    ElementRef element;
    ContextIndex firstContext;

    constexpr CodedRef operator[](int subscript) const { return {element[subscript], firstContext}; }
};

/// An element with at least one context-coded bin.
struct CodedElement : Element {
    /// `contextSet` is needed where several elements share one.
    explicit consteval CodedElement(const Element& element, std::string_view contextSet = {})
        : Element(element), firstContext(firstContextOf(contextSet.empty() ? element.name : contextSet)) {}

    // NOLINTNEXTLINE(google-explicit-constructor): an element stands for itself without subscripts
    constexpr operator CodedRef() const { return {*this, firstContext}; }
    constexpr CodedRef operator[](int subscript) const { return CodedRef{*this, firstContext}[subscript]; }

    ContextIndex firstContext;
};

/// How learning slows down as a context sees surprises. It is the ContextSeed::table of a patch.
enum class Schedule : std::uint8_t { Main, HighIntra, HighInter };

/// The value that a context expects, and the probability of the other in 1/2048.
struct Estimate {
    bool likelyValue = false;
    unsigned unlikely = 0;

    [[nodiscard]] unsigned step() const { return unlikely >> 2; }
    [[nodiscard]] int p1() const { return likelyValue ? 32768 - 16 * int(unlikely) : 16 * int(unlikely); }
};

/// For a bin with two contexts.
[[nodiscard]] inline Estimate jointEstimate(Estimate a, Estimate b) {
    if (a.likelyValue == b.likelyValue)
        return {a.likelyValue, (a.unlikely + b.unlikely) >> 1};
    if (a.unlikely >= b.unlikely)
        std::swap(a, b);
    return {a.likelyValue, 1023 - ((b.unlikely - a.unlikely) >> 1)};
}

/// In the High profile, a context that has seen enough surprises keeps a fast and a slow estimate.
class ContextModel {
public:
    ContextModel() = default;
    explicit ContextModel(Schedule schedule) : schedule_(schedule) {}
    explicit ContextModel(ContextState state);

    [[nodiscard]] ContextState state() const;
    [[nodiscard]] Estimate estimate() const { return {likelyValue_, std::max((fast_ + slow_ + 1U) >> 1, 6U)}; }

    void update(bool bin) {
        const Pace& pace = kPaces[int(schedule_)];
        const int shift = 3 + int(age_ >= pace.slowerFrom) + int(age_ >= pace.slowestFrom);
        const bool twoEstimates = age_ >= pace.twoEstimatesFrom;
        if (bin == likelyValue_) {
            fast_ = confirmed(fast_, shift);
            slow_ = twoEstimates ? confirmed(slow_, kSlowShift) : fast_;
            age_ = std::max<std::uint8_t>(age_, 1);
            return;
        }
        fast_ += kSurprises[shift - 3];
        slow_ = twoEstimates ? slow_ + kSurprises[kSlowShift - 3] : fast_;
        age_ = std::min<std::uint8_t>(age_ + 1, pace.oldest);
        if (fast_ > kHalf || slow_ > kHalf) {
            likelyValue_ = !likelyValue_;
            fast_ = std::min<std::uint16_t>(fast_, 2 * kHalf + 1 - fast_);
            slow_ = std::min<std::uint16_t>(slow_, 2 * kHalf + 1 - slow_);
        }
    }

private:
    /// The ages at which things change.
    struct Pace {
        std::uint8_t slowerFrom;
        std::uint8_t slowestFrom;
        std::uint8_t twoEstimatesFrom;
        std::uint8_t oldest;
    };

    static constexpr std::uint8_t kNever = 255;
    static constexpr std::array<Pace, 3> kPaces{{{2, 3, kNever, 3}, {0, kNever, 8, 8}, {3, kNever, 16, 16}}};
    static constexpr std::array<std::uint16_t, 4> kSurprises{197, 95, 46, 23};
    static constexpr int kSlowShift = 6;
    static constexpr std::uint16_t kHalf = 1023;

    static std::uint16_t confirmed(unsigned unlikely, int shift) {
        return std::uint16_t(unlikely - (unlikely >> shift) - (unlikely >> (shift + 2)));
    }

    std::uint16_t fast_ = kHalf;
    std::uint16_t slow_ = kHalf;
    bool likelyValue_ = false;
    std::uint8_t age_ = 0;
    Schedule schedule_ = Schedule::Main;
};

[[nodiscard]] std::span<const ContextDescription> contextDescriptions();
[[nodiscard]] const ProbabilityModel& probabilityModel();

} // namespace codeclens::avs3
