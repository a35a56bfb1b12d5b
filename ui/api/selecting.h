#pragma once

#include "ui/api/selection.h"
#include "ui/api/shown_picture.h"

// How one choice settles the rest of a selection. Views go through the Session, which calls these.

namespace codeclens::ui::selecting {

Selection block(const ShownPicture& picture, const Selection& before, RecordIndex block);
Selection sample(const ShownPicture& picture, const Selection& before, Point position, Tree tree);
Selection syntax(const ShownPicture& picture, const Selection& before, RecordIndex syntax);
Selection bin(const ShownPicture& picture, const Selection& before, RecordIndex bin);

/// The block that took the most bits, or kNoRecord.
RecordIndex costliestBlock(const ShownPicture& picture);
/// Of the contexts that a CTU uses, or of all for kNoRecord, the one with the most bins in the picture.
std::optional<ContextIndex> busiestContext(const ShownPicture& picture, RecordIndex ctu);
/// The first element that was read from any of `bits`, or kNoRecord.
RecordIndex elementAt(std::span<const SyntaxRecord> records, BitRange bits);

struct UnitByte {
    UnitIndex unit = 0;
    std::uint64_t byte = 0;
};

/// Empty for start codes and a container's own bytes.
std::optional<UnitByte> unitByteAt(const Stream& stream, std::uint64_t fileOffset);

} // namespace codeclens::ui::selecting
