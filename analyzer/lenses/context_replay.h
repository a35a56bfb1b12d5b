#pragma once

#include "analyzer/lenses/context_tally.h"
#include "analyzer/stream.h"

#include <map>

// What a stream's bins would cost had the contexts been handed from CTU to CTU in other ways.

namespace codeclens {

enum class ContextPolicy : std::uint8_t {
    Own,
    NoRowReset,
    ResetRows,
    InheritAfterOne,
    InheritAfterTwo,
    BlendAboveRight,
    PreviousPicture,
    BlendColocated,
};

/// By ContextPolicy.
inline constexpr std::array<Term, 8> kContextPolicies{{
    {"own", "The stream's own resets, saves and loads."},
    {"no_row_reset", "Each row goes on from the end of the row before it, so rows cannot be decoded side by side."},
    {"reset_rows", "Each row starts from the initial states."},
    {"inherit_1", "Each row starts from the states after the first CTU of the row above."},
    {"inherit_2", "Each row starts from the states after the second CTU of the row above."},
    {"blend_above_right", "Two-CTU inheritance, and before each CTU the states from the left are blended with those "
                          "after the CTU above and to the right."},
    {"previous_picture", "Two-CTU inheritance, and slices and tiles start from the last states of the previous picture "
                         "of the same temporal layer."},
    {"blend_colocated", "Two-CTU inheritance, and before each CTU the states are blended with those after the "
                        "co-located CTU in the previous picture of the same temporal layer."},
}};

inline constexpr int kStandardBlendPercent = 25;
inline constexpr std::string_view kReplayAssumption =
    "The encoder would have made the same choices, a context-coded bin costs -log2 of its probability, and entry "
    "points and the ends of substreams cost what they do now.";

struct ReplayCosts {
    std::uint64_t contextBins = 0;
    /// The bins for which the stream's own policy gave another probability than the decoder used.
    std::uint64_t mismatches = 0;
    double codedBits = 0; ///< What all bins really took, with the arithmetic decoder's rounding.
    /// By ContextPolicy, with the bypass and terminating bins, which no policy changes.
    std::array<double, kContextPolicies.size()> bits{};

    void operator+=(const ReplayCosts& other);
    [[nodiscard]] double bitsOf(ContextPolicy policy) const { return bits[std::size_t(policy)]; }
    /// In percent; 0 where there are no bins.
    [[nodiscard]] double change(ContextPolicy policy, ContextPolicy against) const;
};

/// Replays pictures in decode order through shadow contexts, under every policy.
class ContextReplay {
public:
    /// `blendPercent` is the weight of the above-right or co-located states.
    explicit ContextReplay(const ProbabilityModel& model, int blendPercent = kStandardBlendPercent);
    ~ContextReplay();

    /// `events` must have Detail::Bins. A random access picture makes its layer forget all earlier ones.
    ReplayCosts add(const PictureSummary& picture, const PictureEvents& events);

private:
    struct Memory;
    class Pass;

    const ProbabilityModel& model_;
    int blendPercent_;
    /// By layer and temporal layer.
    std::map<std::pair<int, int>, std::unique_ptr<Memory>> memories_;
};

struct StreamReplay {
    ReplayCosts costs;
    ContextRanking ranking;
    std::vector<Diagnostic> diagnostics;
};

/// Also replays the earlier pictures that the temporal policies draw on, so a picture's result does not depend on the
/// range. A codec without a probability model gives rankings only. Throws Cancelled or InputError.
StreamReplay replayContexts(const Stream& stream, RecordRange pictures, int blendPercent, const Task& task = {});

} // namespace codeclens
