#include "ui/api/shown_picture.h"

namespace codeclens::ui {

ShownPicture::ShownPicture(std::shared_ptr<const Stream> stream, InspectedPicture picture)
    : stream_(std::move(stream)), picture_(std::move(picture)), contextUse_(codec().contexts.size()) {
    for (const BinRecord& bin : events().bins) {
        if (bin.coding == BinCoding::Context) {
            ++contextUse_[bin.context].bins;
            contextUse_[bin.context].bits += bin.bits();
        }
    }
    if (events().ctus.empty())
        return;
    const Size size = summary().format.size;
    ctuSize_ = summary().sequence->ctuSize;
    ctuColumns_ = (size.w + ctuSize_ - 1) / ctuSize_;
    ctuGrid_.assign(std::size_t(ctuColumns_) * ((size.h + ctuSize_ - 1) / ctuSize_), kNoRecord);
    for (RecordIndex i = 0; i < events().ctus.size(); ++i) {
        const Rect& area = events().ctus[i].area;
        ctuGrid_.at(area.y / ctuSize_ * ctuColumns_ + area.x / ctuSize_) = i;
    }
}

RecordIndex ShownPicture::ctuAt(Point position) const {
    if (ctuGrid_.empty() || !summary().format.bounds().contains(position))
        return kNoRecord;
    return ctuGrid_[position.y / ctuSize_ * ctuColumns_ + position.x / ctuSize_];
}

RecordIndex ShownPicture::blockAt(Point position, Tree tree) const {
    const RecordIndex ctu = ctuAt(position);
    if (ctu == kNoRecord)
        return kNoRecord;
    const RecordRange blocks = events().ctus[ctu].blocks;
    for (RecordIndex i = blocks.begin; i < blocks.end; ++i) {
        if (inTree(events().blocks[i], tree) && events().blocks[i].area.contains(position))
            return i;
    }
    return kNoRecord;
}

RecordIndex ShownPicture::ctuOfSyntax(RecordIndex syntax) const {
    const auto& ctus = events().ctus;
    const auto ctu =
        std::partition_point(ctus.begin(), ctus.end(), [&](const CtuRecord& c) { return c.syntax.end <= syntax; });
    return ctu != ctus.end() && ctu->syntax.contains(syntax) ? RecordIndex(ctu - ctus.begin()) : kNoRecord;
}

RecordRange ShownPicture::binsOf(RecordIndex syntax) const {
    const auto& bins = events().bins;
    const auto first = std::partition_point(bins.begin(), bins.end(), [&](auto& bin) { return bin.syntax < syntax; });
    const auto last = std::partition_point(first, bins.end(), [&](auto& bin) { return bin.syntax == syntax; });
    return {RecordIndex(first - bins.begin()), RecordIndex(last - bins.begin())};
}

} // namespace codeclens::ui
