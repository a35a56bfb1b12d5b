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
    const unsigned surer = std::min(a.unlikely, b.unlikely);
    const unsigned vaguer = std::max(a.unlikely, b.unlikely);
    return {a.unlikely < b.unlikely ? a.likelyValue : b.likelyValue,
            a.likelyValue == b.likelyValue ? (surer + vaguer) >> 1 : 1023 - ((vaguer - surer) >> 1)};
}

/// In the High profile, a context that has seen enough surprises keeps a fast and a slow estimate.
class ContextModel {
public:
    ContextModel() = default;
    explicit ContextModel(Schedule schedule) : schedule_(schedule) { setAge(0); }
    explicit ContextModel(ContextState state);

    [[nodiscard]] ContextState state() const;
    [[nodiscard]] Estimate estimate() const { return {likelyValue_, std::max((fast_ + slow_ + 1U) >> 1, 6U)}; }

    void update(bool bin) {
        if (bin == likelyValue_)
            confirm();
        else
            surprise();
    }

    void confirm() {
        fast_ = confirmed(fast_, shift_);
        slow_ = twoEstimates_ ? confirmed(slow_, kSlowShift) : fast_;
        // No pace changes at this age.
        age_ = std::max<std::uint16_t>(age_, 1);
    }

    void surprise() {
        fast_ += kSurprises[shift_ - 3];
        slow_ = twoEstimates_ ? slow_ + kSurprises[kSlowShift - 3] : fast_;
        if (const int oldest = kPaces[int(schedule_)].oldest; age_ != oldest)
            setAge(std::min(age_ + 1, oldest));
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

    void setAge(int age) {
        const Pace& pace = kPaces[int(schedule_)];
        age_ = std::uint16_t(age);
        shift_ = std::uint16_t(3 + int(age >= pace.slowerFrom) + int(age >= pace.slowestFrom));
        twoEstimates_ = age >= pace.twoEstimatesFrom;
    }

    // None is a byte, since a store to one would make the compiler read the arithmetic decoder's registers anew.
    std::uint16_t fast_ = kHalf;
    std::uint16_t slow_ = kHalf;
    std::uint16_t age_ = 0;
    std::uint16_t shift_ = 3; ///< It follows from the age, as the next does.
    bool twoEstimates_ = false;
    bool likelyValue_ = false;
    Schedule schedule_ = Schedule::Main;
};

[[nodiscard]] std::span<const ContextDescription> contextDescriptions();
[[nodiscard]] const ProbabilityModel& probabilityModel();

} // namespace codeclens::avs3
