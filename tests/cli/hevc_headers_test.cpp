#include "tests/cli/cli_runner.h"
#include "tests/support/x265_clip.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <map>
#include <set>

namespace codeclens::test {
namespace {

using Field = std::pair<std::string, std::int64_t>;

/// Without subscripts, which ffmpeg numbers in its own way here and there.
std::string baseName(const std::string& name) {
    return name.substr(0, name.find('['));
}

/// Padding, and what one of the two takes as uninterpreted bytes or cuts into other pieces.
bool isLeftOut(const std::string& name) {
    const std::array parts{"reserved_zero_3", "reserved_zero_4", "bit_equal_to", "rbsp_",
                           "payload",         "ff_byte",         "uuid_",        "slice_segment_data"};
    return std::ranges::any_of(parts, [&](const char* part) { return name.find(part) != std::string::npos; });
}

std::string standardName(const std::string& ffmpegs) {
    static const std::map<std::string, std::string> kNames{
        {"matrix_coefficients", "matrix_coeffs"},
        {"chroma_offset_l0", "delta_chroma_offset_l0"},
        {"chroma_offset_l1", "delta_chroma_offset_l1"},
        {"scaling_list_delta_coeff", "scaling_list_delta_coef"},
        // We name the messages that H.265 and H.266 share as H.274 does.
        {"display_primaries_x", "mdcv_display_primaries_x"},
        {"display_primaries_y", "mdcv_display_primaries_y"},
        {"white_point_x", "mdcv_white_point_x"},
        {"white_point_y", "mdcv_white_point_y"},
        {"max_display_mastering_luminance", "mdcv_max_display_mastering_luminance"},
        {"min_display_mastering_luminance", "mdcv_min_display_mastering_luminance"},
        {"max_content_light_level", "clli_max_content_light_level"},
        {"max_pic_average_light_level", "clli_max_pic_average_light_level"}};
    const auto found = kNames.find(ffmpegs);
    return found != kNames.end() ? found->second : ffmpegs;
}

/// From lines like "[trace_headers @ 0x55] 16  sps_video_parameter_set_id  0000 = 0".
std::vector<Field> ffmpegFields(const std::string& path) {
    const std::string log =
        runTool("ffmpeg -hide_banner -nostats -i", {path, "-c", "copy", "-bsf:v", "trace_headers", "-f", "null", "-"})
            .err;
    std::istringstream lines(log.substr(log.find("Packet:"))); // The parameter sets come once before, as extradata.
    std::vector<Field> fields;
    for (std::string line; std::getline(lines, line);) {
        std::istringstream words(line.substr(line.find(']') + 1));
        int position = 0;
        std::array<std::string, 3> nameBitsEquals;
        std::int64_t value = 0;
        if (words >> position >> nameBitsEquals[0] >> nameBitsEquals[1] >> nameBitsEquals[2] >> value &&
            !isLeftOut(nameBitsEquals[0]))
            fields.emplace_back(standardName(baseName(nameBitsEquals[0])), value);
    }
    return fields;
}

/// In file order. A slice's data follows the 1 that closes its header.
std::vector<Field> ourFields(const std::string& path) {
    const Outcome outcome = runCli({"events", path, "--kinds", "syntax"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.err, "");
    std::map<int, std::vector<Field>> byUnit;
    std::set<int> closed;
    std::istringstream lines(outcome.out);
    for (std::string line; std::getline(lines, line);) {
        constexpr std::string_view kUnitKey = "\"unit\":"; // Parsing all lines as JSON would take seconds.
        const int unit = std::stoi(line.substr(line.find(kUnitKey) + kUnitKey.size()));
        if (closed.contains(unit))
            continue;
        const nlohmann::json event = nlohmann::json::parse(line);
        const std::string name = baseName(event.at("name"));
        if (name == "byte_alignment_bit_equal_to_one")
            closed.insert(unit);
        else if (event.at("bits") > 0 && !isLeftOut(name))
            byUnit[unit].emplace_back(name, event.at("value"));
    }
    std::vector<Field> fields;
    for (const auto& [unit, own] : byUnit)
        fields.insert(fields.end(), own.begin(), own.end());
    return fields;
}

struct HeaderCase {
    std::string name;
    std::string options;
    std::string telling; ///< An element that the options must bring about.
    ClipFormat format{.size = "136x72", .frames = 6};
};

void PrintTo(const HeaderCase& given, std::ostream* out) {
    *out << given.name;
}

void expectSameFields(const std::string& path, const std::string& telling) {
    const std::vector<Field> expected = ffmpegFields(path);
    const std::vector<Field> found = ourFields(path);
    EXPECT_THAT(expected, testing::Contains(testing::Key(telling)));
    for (std::size_t i = 0; i < std::min(expected.size(), found.size()); ++i)
        ASSERT_EQ(found[i], expected[i]) << "field " << i;
    EXPECT_EQ(found.size(), expected.size());
}

class HevcHeaders : public testing::TestWithParam<HeaderCase> {};

TEST_P(HevcHeaders, EqualFfmpegsTrace) {
    const ScratchFolder folder;
    expectSameFields(
        encodeWithX265(folder, "--preset veryfast --crf 45 --no-info " + GetParam().options, GetParam().format),
        GetParam().telling);
}

INSTANTIATE_TEST_SUITE_P(
    X265, HevcHeaders,
    testing::ValuesIn(std::vector<HeaderCase>{
        {"Vui",
         "--sar 5:7 --overscan crop --videoformat pal --range full --colorprim bt709 --transfer bt709 --colormatrix "
         "bt709 --chromaloc 2 --display-window 2,4,6,8 --aud",
         "def_disp_win_top_offset"},
        {"Hrd", "--hrd --vbv-maxrate 300 --vbv-bufsize 200 --keyint 3 --repeat-headers", "au_cpb_removal_delay_minus1"},
        {"Weights", "--weightp --weightb --bframes 2 --b-adapt 0 --ref 3 --hash 1", "delta_luma_weight_l0"},
        {"OpenGop", "--open-gop --keyint 4 --min-keyint 4 --bframes 3 --b-adapt 0 --idr-recovery-sei --hash 2",
         "recovery_poc_cnt"},
        {"TemporalLayers", "--temporal-layers --bframes 3 --b-adapt 0 --hash 3", "sub_layer_level_present_flag"},
        {"Slices", "--ctu 16 --slices 2 --wpp --deblock 2:-3 --cbqpoffs 3 --crqpoffs -2", "entry_point_offset_minus1"},
        {"Hdr",
         "-D 10 --master-display G(13250,34500)B(7500,3000)R(34000,16000)WP(15635,16450)L(10000000,1) --max-cll "
         "1000,400 --atc-sei 18",
         "clli_max_content_light_level"},
        {"Fields", "--interlace tff", "pic_struct"},
        {"Cropped444At12Bits", "-D 12 --tskip --cu-lossless", "conf_win_right_offset", {"130x70", "yuv444p12le", 4}},
        {"Monochrome", "--hash 1 --scaling-list default", "picture_md5", {"136x72", "gray", 4}}}),
    testing::PrintToStringParamName());

TEST(HevcScalingLists, EqualFfmpegsTrace) {
    std::string lists;
    int seed = 0;
    for (const std::string size : {"4X4", "8X8", "16X16", "32X32"}) {
        for (const std::string matrix :
             {"INTRA#_LUMA", "INTRA#_CHROMAU", "INTRA#_CHROMAV", "INTER#_LUMA", "INTER#_CHROMAU", "INTER#_CHROMAV"}) {
            const std::string name = std::string(matrix).replace(matrix.find('#'), 1, size);
            lists += name + " =\n";
            for (int i = 0; i < (size == "4X4" ? 16 : 64); ++i)
                lists += std::to_string(10 + (i * 7 + seed / 2) % 50) + ',';
            lists += '\n' + name + "_DC =\n" + std::to_string(12 + seed++ / 2) + '\n';
        }
    }
    const ScratchFolder folder;
    const std::string options =
        "--preset ultrafast --no-info --scaling-list " + folder.write("lists.txt", lists).string();
    expectSameFields(encodeWithX265(folder, options, {.size = "64x64", .frames = 1}), "scaling_list_dc_coef_minus8");
}

TEST(HevcSample, HeadersEqualFfmpegsTrace) {
    // Its first pictures, for the dependent segments and the predicted reference picture sets that x265 never writes.
    const std::string whole = readFile(CODECLENS_SOURCE_DIR "/resources/samples/demo.265");
    std::size_t end = 0;
    for (int pictures = 0; pictures < 2; ++pictures)
        end = whole.find(std::string("\0\0\1\x50\1", 5), end + 1); // A picture's hash.
    const ScratchFolder folder;
    expectSameFields(folder.write("start.265", whole.substr(0, whole.find(kStartCode, end + 1))),
                     "abs_delta_rps_minus1");
}

} // namespace
} // namespace codeclens::test
