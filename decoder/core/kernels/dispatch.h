#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace codeclens::dsp {

enum class InstructionSet : std::uint8_t { Scalar, Sse4, Avx2 };

/// "scalar", "sse4" or "avx2".
std::string_view nameOf(InstructionSet set);
/// Those that this processor runs, the best last.
std::vector<InstructionSet> supportedInstructionSets();
/// The best, unless CODECLENS_INSTRUCTION_SET in the environment names another of the supported ones.
InstructionSet instructionSetInUse();
/// Highway's bit for it, or 0.
std::int64_t highwayTargetOf(InstructionSet set);

} // namespace codeclens::dsp
