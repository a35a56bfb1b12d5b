#pragma once

#include "decoder/core/picture_hash.h"
#include "decoder/core/stream_summary.h"
#include "decoder/vvc/headers/sei_timing.h"

namespace codeclens::vvc {

/// What earlier messages tell about the syntax of later ones.
struct SeiContext {
    std::optional<BufferingPeriod> period;
    std::optional<BufferingPeriod> nestedPeriod;

    friend bool operator==(const SeiContext&, const SeiContext&) = default;
};

struct Sei {
    SeiContext context;
    // Of the whole picture, so never from a nested message.
    std::optional<PictureHash> hash;
    std::optional<PictureStructure> structure;
    RemovalMessages removal;
};

/// Call with `sei.context` set; it is updated. If it throws, `sei` keeps what the messages before the fault gave.
void parseSei(SyntaxReader& in, const NalHeader& nal, Sei& sei);

} // namespace codeclens::vvc
