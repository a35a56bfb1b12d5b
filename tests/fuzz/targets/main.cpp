#include "tests/fuzz/harness/targets.h"

#include <cstdint>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace codeclens::fuzz;
    exercise(CODECLENS_FUZZ_TARGET, {reinterpret_cast<const char*>(data), size}, size % kDecodingWays);
    return 0;
}
