#include "plugins/splits/plugin.h"

#include "plugins/splits/parts.h"

#include <QTabWidget>

namespace codeclens::ui {

namespace {

constexpr auto kSplitsLesson = R"(## Which splits are allowed

A CTU is cut into blocks by a tree. Each **node** stays whole or takes one split, and its parts are nodes again.

| Mode | Parts |
|---|---|
| `qt` | Four squares |
| `bt_h`, `bt_v` | Two halves, by a horizontal or a vertical cut |
| `tt_h`, `tt_v` | In VVC, three strips: a quarter, a half and a quarter |
| `eqt_h`, `eqt_v` | In AVS3, the extended quadtree (EQT): the same strips, with the middle one halved across |

Few nodes have the whole choice. Encoder and decoder apply the same **rules** to a node's size, depth and place, and so
agree on its allowed set without a bit being sent. In VVC, the rules

- keep blocks between the smallest and largest sizes, and the depth below the limit, that the headers give;
- end the quadtree at the first binary or ternary split;
- force a split where a node reaches beyond the picture;
- keep blocks from straddling the 64×64 units in which hardware works;
- avoid tiny chroma blocks and 4×4 inter blocks, which are slow to decode.

AVS3 has limits on sizes too, and ends the quadtree in the same way. Two limits are its own: the **aspect ratio** that a
part may have, and the **total depth**, which counts quadtree, binary and EQT splits together. At the picture's edge it
allows only the binary cut along that edge, and at the corner only the quadtree.

HEVC has the quadtree alone. A node must split where it reaches beyond the picture, and cannot at the smallest size. Other
shapes come only afterwards, when a block is cut into **prediction units**, which the overlay of that name draws.

### What a rule saves

One flag in HEVC, and up to four in the others, name the mode: split or not, quadtree or not, binary or not, and which direction. A flag is **parsed** only
where both its values are still possible. Otherwise it is **inferred**, which saves a bin. A parsed flag's context is
picked by what hints at its value, such as whether the neighbours are smaller than this node.

The larger saving is the encoder's. It finds the best mode by trying each, with all the trees below it, so every
**candidate** that a rule removes takes a whole search with it. The overlay colours each block by the mean number of
candidates of the nodes that lead to it.

### Four strips, one route

Halving the middle of a ternary split in the same direction gives four equal strips. So does a binary split whose halves
are halved again. Two codes for one partition waste bits, and make the encoder try the same blocks twice. VVC closes the
first route. Select the middle of a ternary split to see both drawn.

### Two trees

Chroma has less detail than luma. In VVC's intra slices it may therefore have a tree of its own. Elsewhere, and always in
AVS3, the two share one, except that chroma stays whole where a split would make its blocks too small. HEVC has one tree.

### What if

An encoder may skip allowed modes to save time. The what-if counts how many candidates further rules would remove, and
how many of this stream's actual splits would go with them. A good rule saves many and forbids few.
)";

QWidget* makeSplitsPanel(Session& session) {
    auto* tabs = new QTabWidget;
    tabs->setObjectName("splitsTabs");
    tabs->setDocumentMode(true);
    tabs->addTab(makeSplitNodePage(session), "Node");
    tabs->addTab(makeSplitCountsPage(session), "Counts");
    tabs->addTab(makeSplitWhatIfPage(session), "What if");
    return tabs;
}

} // namespace

Lens SplitsPlugin::lens() const {
    return {.name = "splits",
            .title = "Splits",
            .overlay = splitOverlay(),
            .createPanel = makeSplitsPanel,
            .lesson = kSplitsLesson};
}

} // namespace codeclens::ui
