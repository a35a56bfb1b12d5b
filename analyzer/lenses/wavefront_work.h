#pragma once

#include "analyzer/lenses/ctu_layout.h"
#include "analyzer/stream.h"

namespace codeclens {

/// Luma samples around what a vector points at, for interpolation, refinement and the loop filters' delay.
inline constexpr int kStandardReachMargin = 16;

/// Samples of a reference picture that a CTU reads.
struct ReferenceRead {
    PictureIndex picture = 0;
    Rect cells; ///< In the CTUs of that picture, and within it.

    friend bool operator==(const ReferenceRead&, const ReferenceRead&) = default;
};

struct CtuWork {
    std::uint32_t bins = 0;
    std::uint32_t bytes = 0; ///< That must arrive for it, beyond those for the CTUs before it in its substream.
    std::vector<ReferenceRead> reads;
};

/// What scheduling needs of a picture: far less than its events.
struct PictureWork {
    PictureIndex picture = 0;
    CtuLayout layout;
    std::vector<CtuWork> ctus;
    /// How many CTUs each row stays behind the one above. Empty where no row loads its states from there.
    std::optional<int> lag;
    std::uint32_t entryPointBits = 0;
    int reach = 0; ///< The furthest that a block reads below its CTU, in luma samples, without the margin.

    [[nodiscard]] std::uint64_t bins() const;
};

/// `events` must have Detail::Bins. It leaves the reads empty.
PictureWork pictureWork(const PictureSummary& picture, const PictureEvents& events);

/// Gives the summary of a picture that is referred to.
using SummaryLookup = std::function<const PictureSummary&(PictureIndex)>;

/// Fills in the reads and the reach, from reconstructed events.
void addMotionReach(PictureWork& work, const PictureEvents& events, int unitsPerSample, int margin,
                    const SummaryLookup& summaryOf);

/// Decodes the pictures, and hands over the work of each with its reads. Returns the diagnostics of their slice data.
/// Throws Cancelled or InputError.
std::vector<Diagnostic> collectWork(const Stream& stream, RecordRange pictures, int margin, const Task& task,
                                    const std::function<void(PictureWork)>& take);

} // namespace codeclens
