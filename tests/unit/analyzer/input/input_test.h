#pragma once

#include "analyzer/input/container_summary.h"
#include "analyzer/input/unit_finder.h"
#include "tests/support/muxers.h"

#include <gmock/gmock.h>

namespace codeclens::test {

/// The bundled sample of each codec.
inline std::vector<std::string> sampleNames() {
    std::vector<std::string> names;
    for (const auto& entry : std::filesystem::directory_iterator(CODECLENS_SOURCE_DIR "/resources/samples"))
        if (entry.path().stem() == "demo")
            names.push_back(entry.path().extension().string().substr(1));
    std::ranges::sort(names);
    return names;
}

class InputTest : public testing::TestWithParam<std::string> {
protected:
    static std::string samplePath(const std::string& name) {
        return CODECLENS_SOURCE_DIR "/resources/samples/demo." + name;
    }

    /// The name tells nothing, or the wrong thing.
    [[nodiscard]] std::shared_ptr<const Stream> open(const std::string& content,
                                                     const OpenOptions& options = {}) const {
        return Stream::openAs(folder.write("video.264", content), options);
    }

    [[nodiscard]] std::string refusalOf(const std::string& content, const OpenOptions& options = {}) const {
        try {
            std::ignore = open(content, options);
        } catch (const InputError& error) {
            return error.what();
        }
        return "it opened";
    }

    /// "error: ...", a line each.
    static std::string diagnosticsOf(const Stream& stream) {
        std::string text;
        for (const Diagnostic& diagnostic : stream.index().diagnostics)
            text += (diagnostic.severity == Severity::Warning ? "warning: " : "error: ") + diagnostic.message + '\n';
        return text;
    }

    /// It has these units, and every way from a unit to the file and back leads to the same bytes.
    static void expectUnits(const Stream& stream, const std::vector<std::string>& units) {
        const auto text = [](const std::vector<std::uint8_t>& bytes) {
            return std::string(bytes.begin(), bytes.end());
        };
        ASSERT_EQ(stream.index().units.size(), units.size());
        for (UnitIndex unit = 0; unit < units.size(); ++unit) {
            ASSERT_TRUE(text(stream.readUnit(unit)) == units[unit]) << unit;
            std::string stored;
            for (const FileRange& range : stream.rangesOf(unit)) {
                for (const std::uint64_t byte : {std::uint64_t{0}, range.size - 1}) {
                    ASSERT_EQ(stream.fileBit(unit, 8 * (stored.size() + byte) + 5), 8 * (range.offset + byte) + 5);
                    const std::optional<PlaceInUnit> place = findUnitByte(stream, range.offset + byte);
                    ASSERT_TRUE(place && place->unit == unit && place->byte == stored.size() + byte) << unit;
                }
                ASSERT_FALSE(findUnitByte(stream, range.offset - 1));
                stored += text(stream.read(range.offset, range.size));
            }
            ASSERT_TRUE(stored == units[unit]) << unit;
        }
    }

    void expectClip(const Stream& stream) const {
        EXPECT_EQ(stream.codec().description().id, clip.codec);
        EXPECT_EQ(diagnosticsOf(stream), "");
        EXPECT_EQ(stream.index().pictures.size(), clip.samples.size());
        expectUnits(stream, clip.units());
    }

    void expectTimes(const Stream& stream, double start = 0) const {
        const ContainerSummary& container = *stream.index().container;
        ASSERT_EQ(container.times.size(), clip.samples.size());
        for (std::size_t i = 0; i < container.times.size(); ++i) {
            ASSERT_NEAR(container.seconds(container.times[i].presentation).value_or(-1),
                        start + 0.4 + clip.outputIndices[i] / 25.0, 1e-6);
            ASSERT_NEAR(container.seconds(container.times[i].decode).value_or(-1),
                        container.format == ContainerFormat::Matroska ? -1 : start + double(i) / 25, 1e-6);
        }
    }

    ScratchFolder folder;
    const Clip clip = clipOf(samplePath(GetParam()));
    /// Of another codec.
    const Clip other = clipOf(samplePath(GetParam() == "266" ? "avs3" : "266"));
};

inline std::string sampleName(const testing::TestParamInfo<std::string>& info) {
    return info.param;
}

} // namespace codeclens::test
