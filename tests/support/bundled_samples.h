#pragma once

#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <vector>

namespace codeclens::test {

/// One for each codec, as the parameters of a test.
inline std::vector<std::string> bundledSamples() {
    std::vector<std::string> paths;
    for (const auto& entry : std::filesystem::directory_iterator(CODECLENS_SOURCE_DIR "/resources/samples"))
        if (entry.path().stem() == "demo")
            paths.push_back(entry.path());
    std::ranges::sort(paths);
    return paths;
}

inline std::string sampleSuffix(const testing::TestParamInfo<std::string>& sample) {
    return sample.param.substr(sample.param.rfind('.') + 1);
}

} // namespace codeclens::test
