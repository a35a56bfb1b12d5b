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
residual to pay for. The predictors come from the interpolation filters with extra bits, which the shift removes along
with the factor of 8. One residual covers the whole block.

### Geometric partitioning (GPM) in VVC

The stream holds no mask, only an index: one of 64 combinations of an angle and a distance from the block's centre.
Weights follow from each sample's distance to that line. Chroma takes the weight of the luma sample at its top left.

Each predictor is one merge candidate, cut down to one reference list. So the block reads no more reference samples than
ordinary bi-prediction does. No vector difference is coded.

GPM needs a B slice and sides from 8 to 64, of which the longer is less than 8 times the shorter.

### What later blocks see

Motion is stored for each 4×4, and cannot be blended. A 4×4 clear of the line keeps its side's motion. One on the line
keeps both if they use different lists, and else that of predictor 1.

### Try this

Move the pointer across the line in any of the block's pictures, and watch the weight pass from 8 to 0. Under *Masks*,
see which lines this stream favours.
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
