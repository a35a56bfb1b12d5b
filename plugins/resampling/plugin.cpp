#include "plugins/resampling/plugin.h"

#include "plugins/resampling/parts.h"

#include <QTabWidget>

namespace codeclens::ui {

namespace {

constexpr auto kLesson = R"(## Reference picture resampling

Older codecs need an intra picture to change resolution, which is dearest just when the network is weakest. VVC lets a
picture predict from references of **another size**. No scaled picture is ever stored: motion compensation steps through
the reference faster or slower, and interpolates as it goes. A stream with layers predicts a large picture from a small
one of the same instant in the same way. AVS3 and single-layer HEVC have no resampling.

### Three rectangles

- The **coded size** is what is decoded. It is a multiple of 8, so it often has padding.
- The **conformance window** is what is shown.
- The **scaling window** says which parts of two pictures correspond. Unless it is signalled, it is the conformance
  window. It may reach beyond the picture.

Only the scaling windows give the ratio, for each direction, in units of 1/16384:

    ((refWidth << 14) + (width >> 1)) / width

Padding would falsify a ratio of coded sizes. A window of its own also lets an encoder zoom, or follow a region, without
changing what is shown. The ratio must lie between 1/8 and 2; the upper limit bounds how much of the reference one block
reads.

### One block

Its position plus its vector, measured from the scaling window's corner, is multiplied by the ratio. From there each
sample lies one **step** further. The fraction of a position, in sixteenths, is the **phase** that picks the filter, so
it can change from sample to sample. Skipping samples would alias, so above 1.25, and again above 1.75, the filters cut
more of the high frequencies.

DMVR, BDOF and PROF compare or correct predictions on the assumption that both grids match, and wraparound assumes the
same width. All four are off for a resampled reference.

### Try this

Go to the first picture after a change of size. Under *What if*, see how far its corner would land off with a ratio from
another rectangle.
)";

QWidget* makePanel(Session& session) {
    const auto choice = std::make_shared<resampling::ReferenceChoice>();
    auto* tabs = new QTabWidget;
    tabs->setObjectName("resamplingTabs");
    tabs->setDocumentMode(true);
    tabs->addTab(resampling::makePicturePage(session, choice), "Picture");
    tabs->addTab(resampling::makeBlockPage(session), "Block");
    tabs->addTab(resampling::makeWhatIfPage(session, choice), "What if");
    return tabs;
}

bool usesOtherGrid(const PictureEvents& events, RecordIndex block) {
    return !recordsOfBlock(events.resampled, block).empty() || readsOtherLayer(events, block);
}

} // namespace

Lens ResamplingPlugin::lens() const {
    return {"resampling", "Resampling",  resampling::makeOverlay(),    makePanel,
            kLesson,      usesOtherGrid, "resampling or another layer"};
}

} // namespace codeclens::ui
