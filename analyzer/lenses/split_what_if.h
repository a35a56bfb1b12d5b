#pragma once

#include "analyzer/lenses/split_proposals.h"
#include "analyzer/what_if.h"

namespace codeclens {

/// Its first parameters are the settings, in the order of SplitProposal.
extern const WhatIf kSplitsWhatIf;

/// "aspect_ratio small_area"
std::string proposalNames(const ForbiddenSplit& split);

/// Parses pictures without reconstructing them. Throws Cancelled or InputError.
void forEachParsedPicture(const Stream& stream, RecordRange pictures, Detail detail, const Task& task,
                          const std::function<void(const PictureSummary&, const PictureEvents&)>& visit);

} // namespace codeclens
