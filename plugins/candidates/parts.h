#pragma once

#include "analyzer/lenses/candidate_lists.h"
#include "ui/api/lens_widgets.h"
#include "ui/api/registry.h"
#include "ui/api/theme.h"

namespace codeclens::ui {

/// One list of a picture, which it keeps alive.
struct ShownList {
    std::shared_ptr<const ShownPicture> picture;
    const CandidateListRecord* record = nullptr;

    [[nodiscard]] const PictureEvents& events() const { return picture->events(); }
    [[nodiscard]] const BlockRecord& block() const { return events().blocks[record->block]; }
    [[nodiscard]] std::span<const CandidateStep> steps() const { return record->steps.of(events().candidateSteps); }
    [[nodiscard]] Rect area() const { return areaOf(events(), *record); }
    [[nodiscard]] std::span<const CandidateCorner> cornersOf(const CandidateStep& step) const {
        return codeclens::cornersOf(events(), indexOf(events(), step));
    }
    [[nodiscard]] std::span<const CandidatePart> partsOf(const CandidateStep& step) const {
        return codeclens::partsOf(events(), indexOf(events(), step));
    }
    /// Whether a step added an entry that is put together from corners or sub-blocks.
    [[nodiscard]] bool isComposite(const CandidateStep& step) const {
        return step.outcome == CandidateStep::Outcome::Added && !(cornersOf(step).empty() && partsOf(step).empty());
    }

    [[nodiscard]] IntraPrediction intraOf(const Candidate& candidate) const;
    /// A line for each reference list that it uses: "L0[1] (2.25, -1)", with each corner of an affine model.
    [[nodiscard]] QStringList linesOf(const Candidate& candidate) const;
    [[nodiscard]] QStringList linesOf(const Motion& motion) const { return linesOf(Candidate{{motion}, 1}); }
};

/// A drawing about one list.
class ListDrawing : public Drawing {
public:
    using Drawing::Drawing;

    void showList(ShownList list) {
        list_ = std::move(list);
        fitHeight();
        update();
    }

protected:
    [[nodiscard]] const ShownList& list() const { return list_; }
    /// For a drawing whose height depends on the list.
    virtual void fitHeight() {}

private:
    ShownList list_;
};

/// What became of a step, from the least to the most.
enum class StepFate : std::uint8_t { Unavailable, Duplicate, Added, Chosen };

StepFate fateOf(const CandidateListRecord& list, const CandidateStep& step);
QColor colourOf(StepFate fate);

/// A sample that steps looked at, or took a corner from.
struct Probe {
    Point sample;
    const Term* source = nullptr; ///< The one that made the most of it.
    Rect area;                    ///< Of the list that it belongs to.
    StepFate fate = StepFate::Unavailable;
    bool beside = false;
};

/// Of a block's lists, those that predict a position; all if none does.
std::span<const CandidateListRecord> listsAt(const PictureEvents& events, std::span<const CandidateListRecord> lists,
                                             std::optional<Point> position);
std::vector<Probe> probesOf(const PictureEvents& events, std::span<const CandidateListRecord> lists);
/// A square of `side` pixels at the probe, outside its area if it lies beside that.
QRectF markOf(const Probe& probe, const Viewport& viewport, double side);
/// Selects the block that a step looked at, if that is one beside it.
void selectNeighbour(Session& session, const ShownList& list, const CandidateStep& step);
/// The corner of `area` that a neighbour stands for.
Point cornerNear(Point neighbour, const Rect& area);
/// The different motions of some sub-blocks, in the order of their first appearance.
std::vector<Motion> distinctMotions(std::span<const CandidatePart> parts);

Overlay candidateOverlay();
ListDrawing* makeNeighbourDrawing(Session& session);
ListDrawing* makeEntryPlot();
ListDrawing* makeEntryTiles();
ListDrawing* makeStepTable(Session& session);
ListDrawing* makeHistoryDrawing();
QWidget* makeCandidatesPage(Session& session);

} // namespace codeclens::ui
