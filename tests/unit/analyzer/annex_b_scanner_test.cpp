#include "analyzer/input/annex_b_scanner.h"
#include "analyzer/input/scan_ahead.h"
#include "tests/support/scratch_folder.h"

#include <gtest/gtest.h>

#include <atomic>
#include <random>

namespace codeclens::test {
namespace {

using namespace std::string_literals;
using Units = std::vector<std::pair<std::uint64_t, std::string>>;

Units scan(const InputFile& file, const ScanLimits& limits = {}) {
    AnnexBScanner scanner(file, limits);
    Units units;
    while (const std::optional<ScannedUnit> unit = scanner.next())
        units.emplace_back(unit->offset, std::string(unit->bytes.begin(), unit->bytes.end()));

    AnnexBScanner ahead(file, limits);
    Units overlapped;
    scanAhead(ahead, [&](const ScannedUnit& unit) {
        overlapped.emplace_back(unit.offset, std::string(unit.bytes.begin(), unit.bytes.end()));
        return true;
    });
    EXPECT_TRUE(overlapped == units);
    return units;
}

Units scanNaively(const std::string& content) {
    const std::string startCode = "\0\0\1"s;
    Units units;
    for (std::size_t at = content.find(startCode); at != std::string::npos;) {
        const std::size_t begin = at + startCode.size();
        at = content.find(startCode, begin);
        std::string unit = content.substr(begin, at - begin);
        unit.erase(unit.find_last_not_of('\0') + 1);
        if (!unit.empty())
            units.emplace_back(begin, unit);
    }
    return units;
}

TEST(AnnexBScanner, TakesShortAndLongStartCodesAndDropsPadding) {
    const ScratchFolder folder;
    const InputFile file(folder.write("s", "\0\0\0\0\1AB\0\0\1\0\1C\0\0\0\0\0\1\0\0\1D\0\0\3\1\0\0"s));
    EXPECT_EQ(scan(file), (Units{{5, "AB"}, {10, "\0\1C"s}, {22, "D\0\0\3\1"s}}));
}

TEST(AnnexBScanner, CountsJunkButNotPaddingBeforeTheFirstUnit) {
    const ScratchFolder folder;
    for (const auto& [prefix, junk] : {std::pair{"\0\0\0"s, 0U}, std::pair{"a\0b\0\0"s, 3U}}) {
        const InputFile file(folder.write("s", prefix + "\0\0\1A"s));
        AnnexBScanner scanner(file);
        ASSERT_TRUE(scanner.next());
        EXPECT_EQ(scanner.leadingJunk(), junk);
    }
}

TEST(AnnexBScanner, FindsTheSameUnitsWhereverChunksEnd) {
    const ScratchFolder folder;
    std::mt19937 random(1);
    for (int round = 0; round < 100; ++round) {
        std::string content(1 + random() % 120, '\0');
        for (char& c : content)
            c = "\0\0\0\1\1x"[random() % 6];
        const InputFile file(folder.write("s", content));
        for (const std::size_t chunkSize : {1, 2, 3, 4, 7, 64, 1000})
            ASSERT_EQ(scan(file, {.chunkSize = chunkSize}), scanNaively(content)) << round << ", " << chunkSize;
    }
}

TEST(AnnexBScanner, FindsAStartCodeAtAnyDistanceFromTheLast) {
    std::string content;
    for (std::size_t length = 1; length < 700; ++length)
        content += "\0\0\1"s + std::string(length % 7 == 0 ? 1 : 0, '\1') + std::string(length, 'x');
    const ScratchFolder folder;
    const InputFile file(folder.write("s", content));
    for (const std::size_t chunkSize : {257, 1000, 1 << 20})
        EXPECT_TRUE(scan(file, {.chunkSize = chunkSize}) == scanNaively(content)) << chunkSize;
}

TEST(AnnexBScanner, ClipsAnOverlongUnitAndGoesOn) {
    const ScratchFolder folder;
    const InputFile file(folder.write("s", "\0\0\1ABCDEFG\0\0\1HIJK"s));
    AnnexBScanner scanner(file, {.chunkSize = 5, .unitSize = 4});
    const ScannedUnit first = scanner.next().value();
    EXPECT_TRUE(first.clipped);
    EXPECT_EQ(first.bytes.size(), 4U);
    const ScannedUnit second = scanner.next().value();
    EXPECT_FALSE(second.clipped);
    EXPECT_EQ(second.offset, 13U);
}

TEST(ScanAhead, StopsReadingWhenTheTakerHasEnough) {
    std::atomic<int> reads = 0;
    const auto endless = [&](std::uint64_t /*offset*/, std::span<std::uint8_t> into) {
        if (into.size() == 8) {
            ++reads;
            std::ranges::copy(std::array{0, 0, 1, 7, 0, 0, 1, 7}, into.begin());
        }
        return into.size();
    };
    AnnexBScanner scanner(endless, {.chunkSize = 8});
    scanAhead(scanner, [](const ScannedUnit&) { return false; });
    EXPECT_LE(reads, 8);
}

TEST(InputFile, ReadsBeyondFourGibibytes) {
    constexpr std::uint64_t kFar = (std::uint64_t{1} << 32) + 5;
    const ScratchFolder folder;
    const std::filesystem::path path = folder.write("sparse", "x");
    std::filesystem::resize_file(path, kFar);
    std::ofstream(path, std::ios::app) << "AB";
    const InputFile file(path);
    std::array<std::uint8_t, 3> bytes{};
    EXPECT_EQ(file.size(), kFar + 2);
    EXPECT_EQ(file.readSome(kFar, bytes), 2U);
    EXPECT_EQ(bytes[1], 'B');
}

} // namespace
} // namespace codeclens::test
