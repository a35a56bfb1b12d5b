#include "analyzer/lenses/blend.h"
#include "analyzer/lenses/element_values.h"
#include "analyzer/naming.h"
#include "tests/streams/stream_test.h"
#include "tests/support/element_words.h"

#include <set>

namespace codeclens::test {
namespace {

/// What is wrong with the words for a record, if anything.
std::string faultOf(const SyntaxRecord& record) {
    const Element& element = *record.element;
    if (!isOneLine(element.meaning))
        return "has no meaning of one line";
    if (record.origin == SyntaxOrigin::Structure || record.origin == SyntaxOrigin::Bytes)
        return {};
    // Test encoders claim no profile and no level with a 0, which the standards do not define.
    if (record.value == 0 && hasWord(element.name, "general_profile_idc general_level_idc"))
        return {};
    const bool needsName = !element.valueNames.empty() || (isEnumerated(element.name) && !isPosition(element.name));
    return needsName && valueWordsOf(record).empty() ? "has values without a name" : "";
}

TEST_P(StreamTest, EveryElementHasAMeaningAndNamesItsValues) {
    std::set<std::pair<const Element*, std::int64_t>> seen;
    std::map<std::string, std::string> faults;
    const auto check = [&](std::span<const SyntaxRecord> records) {
        for (const SyntaxRecord& record : records)
            if (seen.emplace(record.element, record.value).second)
                if (const std::string fault = faultOf(record); !fault.empty())
                    faults[std::string(record.element->name)] = fault + ": " + std::to_string(record.value);
    };
    for (UnitIndex unit = 0; unit < stream->index().units.size(); ++unit)
        check(stream->headerSyntax(unit));
    const std::size_t inHeaders = seen.size();
    Pipeline pipeline(*stream, {.stage = Stage::Parsed, .detail = Detail::Bins});
    while (const std::optional<InspectedPicture> picture = pipeline.next())
        check(picture->events->syntax);
    EXPECT_GT(inHeaders, 50U);
    EXPECT_GT(seen.size(), inHeaders + 50);
    for (const auto& [name, fault] : faults)
        ADD_FAILURE() << name << ' ' << fault;
}

// The names are literal tables, so they are held to the geometry that the decoder uses.
TEST_P(StreamTest, TheNamesOfMasksAndDirectionsAgreeWithTheBlocks) {
    forEachPicture([&](const PictureSummary&, const InspectedPicture& picture) {
        const PictureEvents& events = *picture.events;
        for (const SyntaxRecord& record : events.syntax) {
            const std::string_view name = valueNameOf(record);
            if (name.find(" deg, ") != std::string_view::npos) {
                const BlendMask mask = codec.blendTools[0].mask(int(record.value), {16, 16});
                ASSERT_EQ(std::stoi(std::string(name)), std::lround(mask.line.degrees)) << record.value;
            } else if (name.starts_with("from ") && record.element->name.find("PredMode") != std::string_view::npos) {
                const float degrees = codec.lumaIntraOf(int(record.value), {16, 16}).degrees;
                ASSERT_EQ(name,
                          degrees < 90 ? "from above right" : (degrees < 180 ? "from above left" : "from below left"))
                    << record.value;
            }
        }
    });
}

} // namespace
} // namespace codeclens::test
