#include "plugins/blend/plugin.h"

#include "plugins/blend/parts.h"

#include <QTabWidget>

namespace codeclens::ui {

namespace {

constexpr auto kLesson = R"(## Blending along a line

The edge of a moving object seldom follows the block grid. An encoder can approach it with many small blocks, or keep one
block, predict it **twice** and let a slanted line decide which prediction counts where.

A **mask** gives each sample a weight *w* from 0 to 8 for predictor 0, and predictor 1 gets the rest:

    blend = (P0 × w + P1 × (8 − w) + half) >> shift

Far from the line one predictor has all the weight. Near it the weights ramp, so that no hard seam is left for the
residual to pay for. The shift removes the factor of 8, and in VVC also the extra bits that the predictors bring from the
interpolation filters. One residual covers the whole block.

### Geometric partitioning (GPM) in VVC

The stream holds no mask, only an index: one of 64 combinations of an angle and a distance from the block's centre.
Weights follow from each sample's distance to that line. Chroma takes the weight of the luma sample at its top left.

Each predictor is one merge candidate, cut down to one reference list. So the block reads no more reference samples than
ordinary bi-prediction does. No vector difference is coded.

GPM needs a B slice and sides from 8 to 64, of which the longer is less than 8 times the shorter.

### Angular weighted prediction (AWP) in AVS3

AWP makes its mask the way intra prediction makes a block: from one **line of reference weights** along the left or the
top side, with two positions a sample. The line holds 0 up to the position *first*, and then rises by 1 a position to 8.
Each sample sends a **ray** to the line and takes the weight that it finds. For a line along the top:

    position = 2x ± (2y >> a)
    weight   = clip(0, 8, position − first)

For one along the left, *x* and *y* change places. With *a* = 0 the ray runs at 45°, with *a* = 1 it moves half as far
along the line, and a large *a* sends it straight across. All samples on one ray weigh the same, so the dividing line
runs along the rays. The index picks one of 8 directions and one of 7 places for the ramp: 56 masks.

Text has hard edges, so a picture can ask for a ramp that rises by 4 a position. A P picture has no ramp at all: each
4×4 shares one ray and belongs to one predictor, and the block chooses among fewer masks.

Each predictor takes a **base vector** from a list of five. In a B picture it may add a **refinement** of ¼, ½, 1, 2 or 4
samples, to the left, right, top or bottom. AWP needs a skip or direct block with sides from 8 to 64.

**SAWP** blends two angular *intra* predictions through the same masks, in blocks with sides from 8 to 32.

### What later blocks see

Motion is stored for each 4×4, and cannot be blended. In AWP, the ray from the 4×4's centre decides whose motion it keeps.
In GPM, a 4×4 clear of the line keeps its side's motion. One on the line keeps both if they use different lists, and else
that of predictor 1.

### Try this

Move the pointer across the line in any of the block's pictures, and watch the weight pass from 8 to 0. In an AWP block,
move it along the ray: the position stays the same. Under *Masks*, see which lines this stream favours.
)";

QWidget* makePanel(Session& session) {
    auto* tabs = new QTabWidget;
    tabs->setObjectName("blendTabs");
    tabs->setDocumentMode(true);
    tabs->addTab(blend::makeBlockPage(session), "Block");
    tabs->addTab(blend::makeGalleryPage(session), "Masks");
    return tabs;
}

} // namespace

Lens BlendPlugin::lens() const {
    return {"blend",
            "Blend",
            blend::makeOverlay(),
            makePanel,
            kLesson,
            [](const PictureEvents& events, RecordIndex block) { return blendOf(events, block) != nullptr; },
            "a blend mask"};
}

} // namespace codeclens::ui
