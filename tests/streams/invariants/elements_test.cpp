#include "analyzer/lenses/blend.h"
#include "analyzer/lenses/element_values.h"
#include "analyzer/naming.h"
#include "tests/streams/stream_test.h"

#include <set>
#include <sstream>

namespace codeclens::test {
namespace {

/// `words` has spaces between them.
bool hasWord(std::string_view name, std::string_view words) {
    const std::string padded = '_' + std::string(name) + '_';
    std::istringstream list{std::string(words)};
    for (std::string word; list >> word;)
        if (padded.find('_' + word + '_') != std::string::npos)
            return true;
    return false;
}

/// Whether the name says that the values stand for something other than an amount.
bool isEnumerated(std::string_view name) {
    constexpr std::string_view kKinds =
        "idc idx index type mode dir class format sign characteristics coefficients coeffs profile_id "
        "level_id colour_primaries quant_model rate_code start_code";
    const bool derivedMode = name.find("PredMode") != std::string_view::npos;
    return hasWord(name, kKinds) || derivedMode || name.ends_with("_flag");
}

/// A position in a list that the stream itself builds, or the number of a trained filter or of a parameter, is its own
/// name.
bool isPosition(std::string_view name) {
    constexpr std::string_view kPositions =
        "extension_data_flag merge_idx merge_subblock_idx ref_idx_l0 ref_idx_l1 "
        "collocated_ref_idx num_ref_idx mpm_idx rpl_idx "
        "ilrp_idx list_set_index cand_index cu_subtype_index reference_index recent_index awp_index "
        "order_index qp_offset_idx palette_idx_idc bin_idx filter_idx filter_alt_idx coeff_delta_idx mip_mode "
        "tile_idx_delta_val ols_idx ptl_idx params_idx hrd_idx delta_idx ref_pic_set_idx "
        "rem_intra_luma_pred_mode decoding_unit_idx op_idx lt_idx layer_set_idx rice_idx picture_index "
        "segmentation_idc sub_profile_idc";
    return hasWord(name, kPositions);
}

/// What is wrong with the words for a record, if anything.
std::string faultOf(const SyntaxRecord& record) {
    const Element& element = *record.element;
    const std::string_view meaning = element.meaning;
    if (meaning.size() < 6 || meaning.size() > 130 || !meaning.ends_with('.') ||
        meaning.find('\n') != std::string_view::npos)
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
