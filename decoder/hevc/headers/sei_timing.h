#pragma once

#include "decoder/hevc/headers/parameter_sets.h"

namespace codeclens::hevc {

/// Sets `spsId` to the SPS that it names. Empty where that has not been sent, so that the rest cannot be read.
std::optional<RemovalMessages::Period> parseBufferingPeriod(SyntaxReader& in, const ParameterSets& sets, int& spsId);
/// Empty without a buffer model.
std::optional<RemovalMessages::Delay> parsePictureTiming(SyntaxReader& in, bool frameFieldInfo, const Hrd& hrd);
void parseDecodingUnitInfo(SyntaxReader& in, const Hrd& hrd);
void parseTimeCode(SyntaxReader& in);

} // namespace codeclens::hevc
