#pragma once

#include "analyzer/picture_store.h"

namespace codeclens::ui {

/// Which blocks to look at where luma and chroma are split apart. A block that codes both is in both trees.
enum class Tree : std::uint8_t { Luma, Chroma };

[[nodiscard]] inline bool inTree(const BlockRecord& block, Tree tree) {
    return block.channels != (tree == Tree::Luma ? Channels::ChromaOnly : Channels::LumaOnly);
}

struct ContextUse {
    std::uint32_t bins = 0;
    double bits = 0;
};

/// A picture's samples and events, with the look-ups that views need. Immutable, so any thread may use it.
/// A look-up that finds nothing gives kNoRecord.
class ShownPicture {
public:
    ShownPicture(std::shared_ptr<const Stream> stream, InspectedPicture picture);

    [[nodiscard]] PictureIndex index() const { return picture_.index; }
    [[nodiscard]] const PictureEntry& entry() const { return stream_->index().pictures[index()]; }
    [[nodiscard]] const PictureSummary& summary() const { return entry().summary; }
    [[nodiscard]] const CodecDescription& codec() const { return stream_->codec().description(); }
    /// Without syntax and bins while playing, and without motion and edges until the samples are there.
    [[nodiscard]] const PictureEvents& events() const { return *picture_.events; }
    [[nodiscard]] bool hasBins() const { return events().detail == Detail::Bins; }
    /// Null while the samples are on their way, and for a picture that is not decodable.
    [[nodiscard]] const DecodedPicture* decoded() const { return picture_.decoded.get(); }
    /// By ContextIndex.
    [[nodiscard]] const std::vector<ContextUse>& contextUse() const { return contextUse_; }

    [[nodiscard]] RecordIndex ctuAt(Point position) const;
    [[nodiscard]] RecordIndex blockAt(Point position, Tree tree = Tree::Luma) const;
    [[nodiscard]] RecordIndex ctuOfSyntax(RecordIndex syntax) const;
    /// The bins of one element; none for a structure.
    [[nodiscard]] RecordRange binsOf(RecordIndex syntax) const;

private:
    std::shared_ptr<const Stream> stream_;
    InspectedPicture picture_;
    std::vector<ContextUse> contextUse_;
    int ctuSize_ = 1;
    int ctuColumns_ = 0;
    std::vector<RecordIndex> ctuGrid_;
};

} // namespace codeclens::ui
