#include "tests/cli/cli_runner.h"

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

extern "C" {
#include <libavutil/md5.h>
}

namespace codeclens::test {

Outcome runCli(std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), CODECLENS_CLI);
    return runProgram(std::move(arguments));
}

std::vector<nlohmann::json> jsonLines(const std::string& text) {
    std::vector<nlohmann::json> values;
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);)
        values.push_back(nlohmann::json::parse(line));
    return values;
}

std::vector<nlohmann::json> demoEvents(const std::string& pictures, const std::string& kinds) {
    const Outcome outcome = runCli({"events", kDemo, "--pictures", pictures, "--kinds", kinds});
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return jsonLines(outcome.out);
}

std::vector<std::size_t> sliceOffsets(const std::string& stream) {
    constexpr int kLastSliceType = 11;
    std::vector<std::size_t> offsets;
    for (std::size_t at = stream.find(kStartCode); at != std::string::npos; at = stream.find(kStartCode, at + 1))
        if (std::uint8_t(stream.at(at + 4)) >> 3 <= kLastSliceType)
            offsets.push_back(at);
    return offsets;
}

std::string md5Of(std::string_view bytes) {
    constexpr std::string_view kDigits = "0123456789abcdef";
    std::array<std::uint8_t, 16> digest{};
    av_md5_sum(digest.data(), reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size());
    std::string text;
    for (const std::uint8_t byte : digest)
        text += {kDigits[byte >> 4], kDigits[byte & 15]};
    return text;
}

} // namespace codeclens::test
