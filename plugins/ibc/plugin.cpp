#include "plugins/ibc/plugin.h"

#include "plugins/ibc/parts.h"

#include <QTabWidget>

namespace codeclens::ui {

namespace {

constexpr auto kLesson = R"(## Intra block copy

Text and graphics repeat exactly. Intra block copy (IBC) predicts a block from a part of the **same picture** that is
already decoded. A *block vector* in whole samples says where. It is coded like motion:

- **Skip** takes a candidate's vector and has no residual.
- **Merge** takes a candidate's vector and has a residual.
- **AMVP** adds a coded difference to a candidate.

### Why only the neighbourhood?

The source is read before the loop filters, so a decoder must keep a second, unfiltered copy of it. VVC limits that
memory to 256×128 luma samples, laid out as a **ring** one CTU high: a picture position lies in it at that position
modulo the ring's size. Each finished block is written there. When a new 64×64 area begins (a new CTU, if CTUs are
smaller), the area half a ring away is invalidated, and each CTU row starts with an empty ring. What is still valid is
the **legal region**. A vector that reads anything else breaks the standard.

### Chroma

In VVC's shared tree, chroma takes the luma vector, scaled to its own grid and rounded down to a whole sample. Where chroma
has its own tree, one chroma block can cover many luma blocks with different vectors, and it never uses IBC.

### Small blocks

In VVC, a block of at most 16 samples takes no candidates from its neighbours and does not enter the history table. So a run of
4×4 blocks can be worked on without each waiting for the one before.

### Flags that need no bins

`cu_coded_flag` = 1 promises a residual. If chroma has none, as always in a luma-only tree, it must be in luma, so
`tu_y_coded_flag` is inferred to be 1. That fails only in a block larger than the largest transform: any one of its
transform blocks may be the empty one.

### In AVS3

The ring holds 128×128 luma samples, and each 64×64 unit of it is invalidated as the unit that takes its place begins. A
source must lie within one such unit. Every vector is a predictor plus a difference, as in AMVP, and small blocks follow
the same rules as others. Chroma does not round an odd vector: it is interpolated halfway between two samples.
`ctp_zero_flag` = 0 promises a residual, and `ctp_y` is inferred where the block has chroma without one. **String
prediction** reads the same ring, but copies runs of samples in scan order, each with its own vector.

### In HEVC

Only its screen content extensions have block copy, and they are not decoded here.

### Try this

Step through a CTU row with Shift+Right. Watch the legal region grow with each block and lose its far end at each new
CTU.
)";

QWidget* makePanel(Session& session) {
    auto* tabs = new QTabWidget;
    tabs->setObjectName("ibcTabs");
    tabs->setDocumentMode(true);
    tabs->addTab(ibc::makeBlockPage(session), "Block");
    tabs->addTab(ibc::makeVectorPage(session), "Vectors");
    tabs->addTab(ibc::makeFlagPage(session), "Flags");
    tabs->addTab(ibc::makeChromaPage(session), "What if");
    return tabs;
}

} // namespace

Lens IbcPlugin::lens() const {
    return {"ibc",
            "IBC",
            ibc::makeOverlay(),
            makePanel,
            kLesson,
            [](const PictureEvents& events, RecordIndex block) {
                return blockCopyOf(events, block) != nullptr || !ibc::stringsOf(events, block).empty();
            },
            "intra block copy"};
}

} // namespace codeclens::ui
