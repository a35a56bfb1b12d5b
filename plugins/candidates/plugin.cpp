#include "plugins/candidates/plugin.h"

#include "plugins/candidates/parts.h"

namespace codeclens::ui {

namespace {

constexpr auto kCandidatesLesson = R"(## Candidate lists

A block mostly moves as its neighbours do, and its edges continue theirs. So encoder and decoder build the same short
**list** from what is already decoded, and the stream names an entry by its position. Early positions cost the fewest
bits, so the likeliest sources are tried first. Each source is **added**, **unavailable**, or a **duplicate** that would
waste a place. A decoder can stop at the chosen entry; this lens goes on to the list's end.

### Sources of motion

| Source | Where it comes from |
|---|---|
| Spatial | The blocks at fixed samples on the left and above, which each standard names with letters |
| Temporal | The same place in an earlier decoded picture, scaled by the distances between the pictures |
| History | A table of the latest different motions, which reaches blocks that are no neighbours |
| Pairwise | The average of the first two entries |
| Zero | Padding. The list's length is fixed, so its index can be parsed without building it |

Only the pairs that are likely to be equal are compared, so a list can still hold repeats.

### The lists of VVC

- **merge**: the block takes an entry whole, with its references. MMVD adds a small offset to one of the first two.
- **amvp**: the block names its reference, takes one of two predictors and codes a difference:
  *predictor + difference = final vector*. Each reference list has a list of its own.
- **subblock_merge** and **affine_amvp**: an entry is two or three corner vectors, *inherited* from an affine neighbour or
  *constructed* from the blocks at the corners. `sbtmvp` takes a temporal motion for each 8×8 instead.
- **gpm**: each of the block's two parts takes one vector of one merge entry.
- **ibc**: block vectors within the picture, from two neighbours and a history table of their own.
- **mpm**: the six most probable intra modes: planar, the directions of the left and upper neighbours, and those next to
  them. Any of the other 61 modes costs five or six bits after the flag that leaves the list.

### The lists of AVS3

- **direct**: for skip and direct blocks. After the temporal entry come three spatial ones: the first neighbour with both
  reference lists, the first with list 1 and the first with list 0. Then come *angles*, along which each 8×8 takes a
  neighbour's motion, and the history.
- **umve**: two entries, of which one is moved along an axis.
- **awp**: five vectors of one reference list each, from which both parts of a blend choose. Each source is compared with
  all entries, and stretched copies of the first fill the list. A part may add a refinement.
- **mvp**: the stream has no index. The last row, which combines the three neighbours above it, is the predictor.
- **affine** and **etmvp**: corner vectors, and places in the collocated picture to take a motion for each 8×8 from.
- **ibc**: one block vector for each class of entry in a history table of their own.
- **mpm**: two most probable intra modes. A block has one such list for each strip, or for each predictor of SAWP.

### The lists of HEVC

A block is cut into up to four *prediction units*, and each has lists of its own.

- **merge**: up to four spatial entries and a temporal one. In a B slice, *combined* entries then pair the list 0 vector of
  one entry with the list 1 vector of another. A second unit may not merge with the first: not cutting would say the same.
- **amvp**: two predictors for each reference list. A neighbour that points to another picture is scaled.
- **mpm**: three most probable intra modes. Any of the other 32 costs five bits.

### The history table

HEVC has none. In VVC and AVS3, a block's motion enters the table as the latest. An equal entry is removed, or else the oldest once the table
is full. Affine, sub-block and blended blocks leave it alone. It starts empty in each CTU row, so that rows can be
decoded in parallel.

Vectors are shown in luma samples. `L0[1]` is entry 1 of reference list 0.
)";

} // namespace

Lens CandidatesPlugin::lens() const {
    return {.name = "candidates",
            .title = "Candidates",
            .overlay = candidateOverlay(),
            .createPanel = makeCandidatesPage,
            .lesson = kCandidatesLesson};
}

} // namespace codeclens::ui
