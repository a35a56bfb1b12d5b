#include "plugins/entropy/plugin.h"

#include "plugins/entropy/ctu_map.h"
#include "plugins/entropy/pages.h"

#include <QTabWidget>

namespace codeclens::ui {

namespace {

constexpr const char* kLesson = R"(## Bins and contexts

Each syntax element of slice data is first spelt as a string of binary decisions, its **bins**. Most bins have a
**context**: a running estimate of how likely a 1 is, chosen by the element and often by the neighbouring blocks. A bin
that had the probability *p* costs about −log2 *p* bits, so a good guess is almost free and a surprise is dear. *Bypass*
bins have no context and cost one bit.

After each bin its context moves a little towards the value it saw. VVC keeps two estimates, one that adapts fast and
one that adapts slowly, and uses their mean. The Probability panel plots all three. AVS3 starts every context at one
half, learns fast at first and slower later, and keeps a second estimate in the High profile only. HEVC has one
estimate, which steps through a table of 63 probabilities for the less likely value.

A context with a share *q* of ones could be coded in −*q* log2 *q* − (1 − *q*) log2 (1 − *q*) bits a bin, its
**empirical entropy**, if *q* were known beforehand. Bits above that are *lost* to a poor start or to jitter. Bits
below it show that the odds changed across the picture and the context followed them.

## The arithmetic decoder

The decoder holds a **range** and an **offset** within it. For each bin it cuts the range in two, in proportion to the
probabilities, with the likelier value below. The part that holds the offset gives the value and becomes the new range.
While that is under 256, range and offset are doubled, and each doubling takes one bit from the stream. This is
**renormalisation**, and in VVC and HEVC it is the only time that a context-coded bin reads anything.

AVS3 treats the range as a logarithm, so it finds the likelier part by subtracting the other value's probability, with
no multiplication. Where that would leave less than 256, it doubles range and offset *before* it cuts. The likelier part
then never needs renormalising.

## Wavefronts

Every bin depends on the one before, so one run of slice data, a **substream**, is work for one thread. Slices and
tiles give more substreams, but reset the contexts and forget all that was learnt. With **wavefronts** each row of CTUs
is a substream that starts from the states *saved* in the row above: after its first CTU in VVC, after its second in
HEVC. Rows then run side by side, each a little behind the one above, and lose little. A dependent slice segment of
HEVC starts a new unit and keeps the states, unless it starts a wavefront row. AVS3 has no wavefronts: each of its **patches** is a slice, a tile and a
substream at once.

**Entry points** in the slice header tell a thread where its substream begins. Threads idle while the front builds up
and drains, and a heavy CTU holds up all below it. Starting the next picture early fills those gaps, as far as its
motion vectors point only at what is finished.

## The estimates

*Policies* replays the recorded bins through shadow contexts that are handed on in other ways. A real encoder would
also have chosen differently, so small differences are only hints. *Delivery* shows why the order of the bytes matters
on a slow channel: while the first row is being sent, the threads of all other rows have nothing to read.
)";

QWidget* createEntropyPanel(Session& session) {
    auto* tabs = new QTabWidget;
    tabs->setObjectName("entropyTabs");
    tabs->setDocumentMode(true);
    tabs->addTab(createContextsPage(session), "Contexts");
    tabs->addTab(createStepperPage(session), "Stepper");
    tabs->addTab(createRowsPage(session), "Rows");
    tabs->addTab(createSchedulePage(session), "Threads");
    tabs->addTab(createPoliciesPage(session), "Policies");
    tabs->addTab(createDeliveryPage(session), "Delivery");
    return tabs;
}

} // namespace

Lens EntropyPlugin::lens() const {
    return {.name = "entropy",
            .title = "Entropy",
            .overlay = entropyOverlay(),
            .createPanel = createEntropyPanel,
            .lesson = kLesson};
}

} // namespace codeclens::ui
