#pragma once

#include "ui/api/diagnostic_log.h"
#include "ui/api/shown_picture.h"

#include <QString>

// Where a stream's damage begins, and how far it reaches.

namespace codeclens::ui {

/// The picture's first error that lies in a block, or null.
const Diagnostic* firstFaultyBlock(const ShownPicture& picture);
/// "at mvd_sign_flag, in the block 16×8 at 64, 32", as far as that is known and the message does not say it.
QString faultPlaceText(const Stream& stream, const ShownPicture& picture, const Diagnostic& fault);

/// Leads from error to error in file order, and round the end of the file.
class FaultTour {
public:
    /// If the user has gone to another picture meanwhile, it goes on from there. Null where there is no error.
    const Diagnostic* next(const DiagnosticLog& log, std::optional<PictureIndex> current);

private:
    std::optional<std::pair<UnitIndex, std::uint64_t>> lastPlace_;
    std::optional<PictureIndex> lastPicture_;
};

/// For each picture, the latest one with an error that it is predicted from, directly or not. Empty without errors.
std::vector<std::optional<PictureIndex>> damagedAncestors(const StreamIndex& index, const DiagnosticLog& log);

} // namespace codeclens::ui
