#pragma once

#include "analyzer/comparison/stream_pair.h"
#include "ui/workbench/comparison/difference_image.h"

namespace codeclens::ui {

class PictureView;

/// The picture on display, A, against its partner in B.
struct PairedPicture {
    std::shared_ptr<const ShownPicture> b; ///< Null where B has none.
    std::optional<comparison::SamplePair> samples;
    /// Each side's blocks that the other decided otherwise; empty where they cannot be compared.
    std::optional<std::vector<comparison::BlockDifference>> blocksOfA;
    std::optional<std::vector<comparison::BlockDifference>> blocksOfB;
};

PairedPicture pairPicture(const comparison::StreamPair& pair, const std::shared_ptr<const ShownPicture>& ofA,
                          const Task& task);

/// What is drawn over two streams' pictures.
class PairOverlays {
public:
    /// `paired` gives what belongs to a picture of A or of B, or null.
    PairOverlays(PictureView& view, const std::function<const PairedPicture*(const ShownPicture&)>& paired);

    void show(bool decisions, bool difference);
    /// It suits both sides.
    [[nodiscard]] const Overlay& decisions() const { return decisions_; }

private:
    PictureView& view_;
    DifferenceImage image_{DifferenceImage::Style::Signed};
    Overlay decisions_;
    Overlay difference_;
};

/// What a block's decisions are called, and their values; nothing for kNoRecord.
QStringList blockDecisionNames();
QStringList blockDecisionTexts(const ShownPicture* picture, RecordIndex index);

} // namespace codeclens::ui
