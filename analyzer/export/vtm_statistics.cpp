#include "analyzer/export/vtm_statistics.h"

#include "analyzer/query/block_fields.h"

#include <fmt/core.h>

#include <bit>
#include <cctype>

namespace codeclens {

namespace {

/// A statistic that is a field of a block. A chroma-only block writes it with the suffix _Chroma, as it would hide
/// the luma blocks otherwise.
struct FieldStatistic {
    std::string_view name;
    const BlockField* field;
    std::string_view type; ///< An integer's range is that of YUView's colours.
};

const std::vector<FieldStatistic>& fieldStatistics() {
    static const std::vector<FieldStatistic> all{
        {"SkipFlag", findBlockField("skip"), "Flag; "},
        {"QP", findBlockField("qp"), "Integer; [0, 63]"},
        {"Bits", findBlockField("bits"), "Integer; [0, 500]"},
        {"Depth", findBlockField("depth"), "Integer; [0, 10]"},
        {"Levels", findBlockField("levels"), "Integer; [0, 100]"},
    };
    return all;
}

constexpr std::array<std::string_view, 2> kTreeSuffixes{"", "_Chroma"};
constexpr std::array<std::string_view, 3> kCodedFlags{"Cbf_Y", "Cbf_Cb", "Cbf_Cr"};
constexpr std::array<std::string_view, 2> kVectors{"MVL0", "MVL1"};
constexpr std::array<std::string_view, 2> kReferences{"RefIdxL0", "RefIdxL1"};
/// By PredictionMode. The test model counts inter before intra.
constexpr std::array kModeNumbers{1, 0, 2, 3, 4};

Rect windowOf(const PictureSummary& picture) {
    return picture.outputWindow.empty() ? picture.format.bounds() : picture.outputWindow;
}

std::string toolStatistic(const Term& tool) {
    std::string name = "Tool_" + std::string(tool.name);
    std::ranges::replace_if(
        name, [](char c) { return std::isalnum(std::uint8_t(c)) == 0; }, '_');
    return name;
}

std::string headerText(const CodecDescription& codec, Size size, std::size_t pictureCount) {
    std::string text = fmt::format("# VTMBMS Block Statistics\n# Sequence size: [{}x{:4}]\n", size.w, size.h);
    const auto declare = [&text](std::string_view name, std::string_view type, std::string_view suffix = {}) {
        text += fmt::format("# Block Statistic Type: {}{}; {}\n", name, suffix, type);
    };
    const std::string vector = fmt::format("Vector; Scale: {}", codec.motionUnitsPerSample);
    for (const std::string_view suffix : kTreeSuffixes) {
        declare("PredMode", "Integer; [0, 4]", suffix);
        for (const FieldStatistic& statistic : fieldStatistics())
            declare(statistic.name, statistic.type, suffix);
    }
    for (const std::string_view name : {"Luma_IntraMode", "Chroma_IntraMode"})
        declare(name, "Integer; [0, 70]");
    for (const std::string_view name : kVectors)
        declare(name, vector);
    for (const std::string_view name : kReferences)
        declare(name, "Integer; [0, 4]");
    declare("BV", vector);
    declare("BlendIdx", "Integer; [0, 63]");
    for (const std::string_view name : kCodedFlags)
        declare(name, "Flag; ");
    declare("CtuBits", "Integer; [0, 5000]");
    for (const std::string_view name : {"SliceIdx", "TileIdx"})
        declare(name, "Integer; [0, 16]");
    for (const std::string_view name : {"DecodeIdx", "PicOrderCnt"})
        declare(name, fmt::format("Integer; [0, {}]", pictureCount));
    for (const Term& tool : codec.tools)
        declare(toolStatistic(tool), "Flag; ");
    return text;
}

class PictureText {
public:
    PictureText(const CodecDescription& codec, const PictureEntry& picture, const PictureEvents& events)
        : codec_(codec), picture_(picture), events_(events), window_(windowOf(picture.summary)) {}

    std::string compose() && {
        moveTo(window_);
        add("DecodeIdx", picture_.summary.index);
        add("PicOrderCnt", picture_.summary.poc);
        for (const CtuRecord& ctu : events_.ctus) {
            moveTo(ctu.area);
            add("CtuBits", std::llround(ctu.bits));
            add("SliceIdx", ctu.slice);
            add("TileIdx", ctu.tile);
        }
        for (RecordIndex block = 0; block < events_.blocks.size(); ++block) {
            addBlock(block);
            addParts(events_.blocks[block]);
        }
        return std::move(text_);
    }

private:
    void addBlock(RecordIndex index) {
        const BlockRecord& block = events_.blocks[index];
        const std::string_view suffix = kTreeSuffixes[block.channels == Channels::ChromaOnly ? 1 : 0];
        moveTo(block.area);
        add("PredMode", kModeNumbers[std::size_t(block.mode)], suffix);
        for (const FieldStatistic& statistic : fieldStatistics()) {
            const FieldValue value = statistic.field->read({codec_, picture_, events_, index});
            if (const double* number = std::get_if<double>(&value))
                add(statistic.name, std::llround(*number), suffix);
        }
        if (block.lumaIntra.kind != IntraPrediction::Kind::None)
            add("Luma_IntraMode", block.lumaIntra.mode);
        if (block.chromaIntra.kind != IntraPrediction::Kind::None)
            add("Chroma_IntraMode", block.chromaIntra.mode);
        for (const BlendRecord& blend : recordsOfBlock(events_.blends, index))
            add("BlendIdx", blend.index);
        for (std::uint64_t tools = block.tools; tools != 0; tools &= tools - 1)
            add(toolStatistic(codec_.tools[std::countr_zero(tools)]), 1);
    }

    void addParts(const BlockRecord& block) {
        for (const MotionRecord& part : block.motion.of(events_.motion)) {
            moveTo(part.area);
            for (std::size_t list = 0; list < 2; ++list) {
                if (part.motion.reference[list] < 0)
                    continue;
                const bool inter = block.mode == PredictionMode::Inter;
                const Point vector = part.motion.vector[list];
                addLine(inter ? kVectors[list] : "BV", {}, fmt::format("{{{:4},{:4}}}", vector.x, vector.y));
                if (inter)
                    add(kReferences[list], part.motion.reference[list]);
            }
        }
        for (const TransformRecord& transform : block.transforms.of(events_.transforms)) {
            moveTo(transform.area);
            add(kCodedFlags[transform.component], transform.coded ? 1 : 0);
        }
    }

    void moveTo(const Rect& area) {
        const Rect shown = area.intersected(window_);
        place_ = shown.empty() ? std::string()
                               : fmt::format("BlockStat: POC {} @({:4},{:4}) [{:2}x{:2}] ", *picture_.outputIndex,
                                             shown.x - window_.x, shown.y - window_.y, shown.w, shown.h);
    }

    void add(std::string_view name, std::int64_t value, std::string_view suffix = {}) {
        addLine(name, suffix, std::to_string(value));
    }

    void addLine(std::string_view name, std::string_view suffix, std::string_view value) {
        if (!place_.empty())
            text_.append(place_).append(name).append(suffix).append("=").append(value).append("\n");
    }

    const CodecDescription& codec_;
    const PictureEntry& picture_;
    const PictureEvents& events_;
    Rect window_;
    std::string place_; ///< How the lines of the current area begin; empty where it is cropped away.
    std::string text_;
};

} // namespace

VtmStatisticsWriter::VtmStatisticsWriter(const Stream& stream, RecordRange pictures, TextSink sink)
    : stream_(stream), sink_(std::move(sink)) {
    Size largest;
    bool resized = false;
    for (const PictureEntry& picture : pictures.of(stream.index().pictures)) {
        if (!picture.outputIndex)
            continue;
        const Size size = windowOf(picture.summary).size();
        resized = resized || (!waiting_.empty() && size != largest);
        largest = {std::max(largest.w, size.w), std::max(largest.h, size.h)};
        waiting_[*picture.outputIndex] = std::nullopt;
    }
    if (waiting_.size() < pictures.size())
        notes_.push_back(fmt::format("Pictures that are not output are left out ({} of {}); CSV and JSON have them.",
                                     pictures.size() - waiting_.size(), pictures.size()));
    if (resized)
        notes_.push_back(
            fmt::format("The pictures differ in size; each lies at the top left of {}x{}.", largest.w, largest.h));
    sink_(headerText(stream.codec().description(), largest, stream.index().pictures.size()));
}

void VtmStatisticsWriter::add(const InspectedPicture& picture) {
    const PictureEntry& entry = stream_.index().pictures[picture.index];
    if (!entry.outputIndex)
        return;
    waiting_[*entry.outputIndex] = PictureText(stream_.codec().description(), entry, *picture.events).compose();
    for (; !waiting_.empty() && waiting_.begin()->second; waiting_.erase(waiting_.begin()))
        sink_(*waiting_.begin()->second);
}

} // namespace codeclens
