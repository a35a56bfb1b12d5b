#pragma once

#include "tests/support/run_program.h"

#include <nlohmann/json_fwd.hpp>

#include <vector>

namespace codeclens::test {

/// 33 pictures, coded at 640x360 and 432x240, in 10-bit 4:2:0.
inline const std::string kDemo = CODECLENS_SOURCE_DIR "/resources/samples/demo.266";
/// Of the pictures that the reference decoder outputs.
inline constexpr std::string_view kDemoMd5 = "6ca36a63b2d1729ad3eff6f52fb8ed38";
inline constexpr std::string_view kStartCode("\0\0\1", 3);

/// Runs the real codeclens-cli, without a shell.
Outcome runCli(std::vector<std::string> arguments);
/// Throws unless each line is valid JSON.
std::vector<nlohmann::json> jsonLines(const std::string& text);
/// The `events` of the demo stream; expects a clean exit.
std::vector<nlohmann::json> demoEvents(const std::string& pictures, const std::string& kinds);
/// Where the start code of each unit with a slice is, in a stream that has one slice a picture.
std::vector<std::size_t> sliceOffsets(const std::string& stream);
std::string md5Of(std::string_view bytes);

} // namespace codeclens::test
