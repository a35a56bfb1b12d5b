#pragma once

#include "analyzer/stages.h"

namespace codeclens {

struct ReplayStep {
    enum class Kind : std::uint8_t { Start, Split, Prediction, Residual, Filter };

    Kind kind = Kind::Start;
    /// In the events' splits or blocks. For a filter, the place of its result among the picture's stages.
    RecordIndex record = kNoRecord;
    Rect area;
    std::string sentence;
};

std::string_view nameOf(ReplayStep::Kind kind); ///< "split"

/// The decoding of one CTU as a list of steps. The first is the empty CTU.
class Replay {
public:
    enum class Order : std::uint8_t {
        Phases, ///< All splits, all predictions, all residuals, the filters.
        Blocks, ///< Each block's residual follows its prediction, as it must in a decoder.
    };

    /// The picture must outlive it.
    Replay(const StagedPicture& picture, RecordIndex ctu, Order order = Order::Phases);

    [[nodiscard]] RecordIndex ctu() const { return ctu_; }
    [[nodiscard]] const std::vector<ReplayStep>& steps() const { return steps_; }
    /// The last step of a kind, or the last before where those would be.
    [[nodiscard]] std::size_t endOf(ReplayStep::Kind kind) const;
    /// The tree nodes that the splits up to and including a step have made.
    [[nodiscard]] std::vector<const SplitRecord*> nodesAt(std::size_t step) const;
    /// The picture once a step is done. What is not decoded by then is grey.
    [[nodiscard]] Frame frameAt(std::size_t step) const;

private:
    const StagedPicture& picture_;
    RecordIndex ctu_;
    std::vector<ReplayStep> steps_;
};

} // namespace codeclens
