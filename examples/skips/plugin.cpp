// A whole lens: it tints the skipped blocks, and tells how much of the picture and of its bits they take.

#include "plugin.h"

#include "ui/api/lens_widgets.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"

namespace {

using namespace codeclens;
using namespace codeclens::ui;

Overlay makeSkipsOverlay() {
    Overlay overlay;
    overlay.title = "Skipped blocks";
    overlay.meaning = "Blocks without a residual, whose motion is a candidate's";
    overlay.layer = Overlay::Layer::Fills;
    overlay.paint = [](Canvas& canvas) {
        canvas.forEachBlock(Tree::Luma, [&canvas](const BlockRecord& block) {
            if (block.skip)
                canvas.fill(block.area, withAlpha(colours::kPurple, 160));
        });
    };
    overlay.legend = [](const ShownPicture&) {
        return Legend{{LegendEntry::Mark::Patch, colours::kPurple, "skipped", {}}};
    };
    return overlay;
}

class SkipsPage : public LensPage {
public:
    explicit SkipsPage(Session& session) : LensPage("skipsPage", session), facts_(new FactTable("skipsFacts")) {
        addSection("Skipped blocks of this picture", facts_);
    }

protected:
    QString refresh(const std::shared_ptr<const ShownPicture>& picture) override {
        std::uint64_t count = 0;
        std::uint64_t samples = 0;
        double bits = 0;
        for (const BlockRecord& block : picture->events().blocks) {
            if (!block.skip || !inTree(block, Tree::Luma))
                continue;
            ++count;
            samples += std::uint64_t(block.area.w) * std::uint64_t(block.area.h);
            bits += block.bits;
        }
        facts_->setFacts(
            {{"Blocks", numberText(count)}, {"Luma samples", numberText(samples)}, {"Bits", bitsText(bits)}});
        return {};
    }

private:
    FactTable* facts_;
};

} // namespace

Lens SkipsPlugin::lens() const {
    return {.name = "skips",
            .title = "Skips",
            .overlay = makeSkipsOverlay(),
            .createPanel = [](Session& session) { return new SkipsPage(session); },
            .lesson = "## Skip\n\nA skipped block takes the motion of a candidate and codes no residual.",
            .usesTool = [](const PictureEvents& events, RecordIndex block) { return events.blocks[block].skip; },
            .tool = "skip mode"};
}
