#pragma once

#include <cstdint>

namespace codeclens {

enum class InstructionSet : std::uint8_t { Baseline, Avx2 };

#if defined(__x86_64__)

inline InstructionSet bestInstructionSet() {
    const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2");
    return avx2 ? InstructionSet::Avx2 : InstructionSet::Baseline;
}

template <auto kFunction, typename Result, typename... Arguments>
[[gnu::target("avx2,bmi2"), gnu::flatten]] Result compiledForAvx2(Arguments... arguments) {
    return kFunction(arguments...);
}

/// Points a table entry at a portable function, compiled for an instruction set.
template <auto kFunction, typename Result, typename... Arguments>
void bindKernel(Result (*&entry)(Arguments...), InstructionSet set) {
    entry = set == InstructionSet::Avx2 ? &compiledForAvx2<kFunction, Result, Arguments...> : kFunction;
}

#else

inline InstructionSet bestInstructionSet() {
    return InstructionSet::Baseline;
}

template <auto kFunction, typename Result, typename... Arguments>
void bindKernel(Result (*&entry)(Arguments...), InstructionSet /*set*/) {
    entry = kFunction;
}

#endif

} // namespace codeclens
