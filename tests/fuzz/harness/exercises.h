#pragma once

#include <stdexcept>
#include <string>

// What is done with an input, by the fuzzers and by the test that replays their findings. Each function passes over a
// proper refusal of the input, and throws where a promise is broken.

namespace codeclens::fuzz {

inline void promise(bool kept, const char* what) {
    if (!kept)
        throw std::logic_error(std::string("broken promise: ") + what);
}

/// The number of ways to decode: at each Detail, and with stages.
inline constexpr unsigned kDecodingWays = 4;

/// Indexes an elementary stream, traces its headers, and parses and reconstructs its pictures.
void exerciseDecoder(std::string_view input, const std::string& codec, unsigned way);
/// What the commands, tools and lenses compute from a stream of any codec.
void exerciseAnalyses(std::string_view input);
void exerciseContainer(std::string_view input);
void exerciseQuery(std::string_view input);
/// As a source file, as its name, and as the text of a format.
void exerciseYuv(std::string_view input);

} // namespace codeclens::fuzz
