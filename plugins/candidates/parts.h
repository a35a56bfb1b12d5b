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

/// A sample that steps looked at.
struct Probe {
    Point sample;
    QString source; ///< The one that made the most of it.
    StepFate fate = StepFate::Unavailable;
    bool beside = false;
};

std::vector<Probe> probesOf(const PictureEvents& events, std::span<const CandidateListRecord> lists);
/// A square of `side` pixels at the probe, outside the block if it lies beside it.
QRectF markOf(const Probe& probe, const Rect& block, const Viewport& viewport, double side);
/// Selects the block that a step looked at, if that is one beside it.
void selectNeighbour(Session& session, const ShownList& list, const CandidateStep& step);

Overlay candidateOverlay();
ListDrawing* makeNeighbourDrawing(Session& session);
ListDrawing* makeEntryPlot();
ListDrawing* makeStepTable(Session& session);
ListDrawing* makeHistoryDrawing();
QWidget* makeCandidatesPage(Session& session);

} // namespace codeclens::ui
