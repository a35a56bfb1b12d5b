#include "decoder/core/kernels/dispatch.h"

#include <hwy/targets.h>

#include <array>
#include <cstdlib>

namespace codeclens::dsp {

std::string_view nameOf(InstructionSet set) {
    constexpr std::array<std::string_view, 3> kNames{"scalar", "sse4", "avx2"};
    return kNames[std::size_t(set)];
}

std::int64_t highwayTargetOf(InstructionSet set) {
    constexpr std::array<std::int64_t, 3> kTargets{0, HWY_SSE4, HWY_AVX2};
    return kTargets[std::size_t(set)];
}

std::vector<InstructionSet> supportedInstructionSets() {
    static const std::int64_t supported = hwy::SupportedTargets();
    std::vector sets{InstructionSet::Scalar};
    for (const InstructionSet set : {InstructionSet::Sse4, InstructionSet::Avx2})
        if ((supported & highwayTargetOf(set)) != 0)
            sets.push_back(set);
    return sets;
}

InstructionSet instructionSetInUse() {
    const std::vector<InstructionSet> sets = supportedInstructionSets();
    if (const char* wanted = std::getenv("CODECLENS_INSTRUCTION_SET")) // NOLINT(concurrency-mt-unsafe): never set
        for (const InstructionSet set : sets)
            if (nameOf(set) == wanted)
                return set;
    return sets.back();
}

} // namespace codeclens::dsp
