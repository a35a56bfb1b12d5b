#pragma once

#include "decoder/core/headers/buffer_parameters.h"
#include "decoder/vvc/headers/nal_header.h"

namespace codeclens::vvc {

/// What a buffering period tells about the syntax of later timing messages.
struct BufferingPeriod {
    bool nalHrdParamsPresent = false;
    bool vclHrdParamsPresent = false;
    bool duHrdParamsPresent = false;
    bool duCpbParamsInPicTimingSei = false;
    bool duDpbParamsInPicTimingSei = false;
    bool additionalConcatenationInfoPresent = false;
    bool altCpbParamsPresent = false;
    int initialRemovalDelayBits = 24;
    int removalDelayBits = 24;
    int outputDelayBits = 24;
    int duRemovalDelayIncrementBits = 24;
    int duOutputDelayBits = 24;
    int maxSublayersMinus1 = 0;
    int firstSublayerWithDelays = 0;
    int removalDelayDeltaCount = 0;
    int cpbCount = 1;

    friend bool operator==(const BufferingPeriod&, const BufferingPeriod&) = default;
};

BufferingPeriod parseBufferingPeriod(SyntaxReader& in, RemovalMessages::Period& removal);
/// Returns the removal delay for the highest sublayer.
RemovalMessages::Delay parsePictureTiming(SyntaxReader& in, const BufferingPeriod& period, int temporalId);
void parseDecodingUnitInfo(SyntaxReader& in, const BufferingPeriod& period, int temporalId);

} // namespace codeclens::vvc
