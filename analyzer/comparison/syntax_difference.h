#pragma once

#include "analyzer/inspected_picture.h"
#include "analyzer/stream.h"

namespace codeclens::comparison {

/// What one stream has where it parts from another.
struct SyntaxPlace {
    std::optional<PictureIndex> picture;
    UnitIndex unit = 0;
    std::uint64_t bitOffset = 0; ///< In the unit.
    bool inSliceData = false;
    /// Among the picture's events or the unit's headers. None at an end, and in bytes that were not parsed.
    RecordIndex record = kNoRecord;
    std::string name;                  ///< Of the element, or of what is there instead: "end of stream".
    std::optional<std::int64_t> value; ///< Of an uninterpreted payload, the first byte that differs.
    std::string text;                  ///< The value's name, or a payload's text around that byte.
    std::optional<Rect> block;         ///< The block, or else the tree node or CTU, that the element belongs to.
};

struct SyntaxDifference {
    SyntaxPlace a;
    SyntaxPlace b;
};

/// "sh_qp_delta = 3", "slice_type = 1 (P)".
std::string describe(const SyntaxPlace& place);

/// The first element that is read with another value or name, in file order. Start codes do not count, and where a
/// stream is in a container, neither do the units that multiplexers add, drop or move. Throws Cancelled or InputError.
std::optional<SyntaxDifference> firstSyntaxDifference(const Stream& a, const Stream& b, const Task& task = {});

/// The same for the slice data of two pictures, whose events have Detail::Bins.
std::optional<SyntaxDifference> firstSliceDataDifference(const Stream& a, const InspectedPicture& pictureA,
                                                         const Stream& b, const InspectedPicture& pictureB);

/// Whether the same elements are read with the same values, payloads aside.
bool readAlike(std::span<const SyntaxRecord> a, std::span<const SyntaxRecord> b);

} // namespace codeclens::comparison
