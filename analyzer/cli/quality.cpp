#include "analyzer/cli/commands.h"
#include "analyzer/cli/comparison_output.h"
#include "analyzer/cli/picture_range.h"
#include "analyzer/comparison/stream_quality.h"
#include "analyzer/naming.h"

#include <fmt/core.h>

namespace codeclens::cli {

namespace {

using namespace comparison;

struct QualityOptions {
    std::string source;
    YuvOptions yuv;
    std::optional<std::string> pictures;
    bool blocks = false;
    bool json = false;
    bool csv = false;
};

constexpr std::array<std::string_view, 4> kPlaneKeys{"y", "cb", "cr", "all"};

/// In the order of kPlaneKeys.
std::array<Distortion, 4> columnsOf(const PlaneDistortions& distortion) {
    return {distortion.planes[Luma], distortion.planes[Cb], distortion.planes[Cr], distortion.all()};
}

/// Hears of the blocks while they are measured, since they are too many to keep, and of the pictures at the end.
class QualityWriter {
public:
    virtual ~QualityWriter() = default;
    virtual void addBlock(PictureIndex picture, const BlockRecord& block, const PlaneDistortions& distortion) = 0;
    virtual void finish(const StreamQuality& quality) = 0;
};

class JsonQualityWriter final : public QualityWriter {
public:
    JsonQualityWriter(const FittedYuv& source, bool withBlocks) : source_(source), withBlocks_(withBlocks) {
        json_.beginObject().field("format_version", kFormatVersion);
        writeYuvFile(json_, "source", source);
        if (withBlocks_)
            json_.key("blocks").beginArray();
    }

    void addBlock(PictureIndex picture, const BlockRecord& block, const PlaneDistortions& distortion) override {
        writeAreaFields(json_.beginObject().field("picture", picture), block.area);
        json_.field("chroma", block.channels == Channels::ChromaOnly).field("mode", nameOf(block.mode));
        json_.field("qp", block.qp).field("bits", block.bits);
        writeFigures(distortion);
        json_.endObject();
    }

    void finish(const StreamQuality& quality) override {
        if (withBlocks_)
            json_.endArray();
        json_.key("pictures").beginArray();
        for (const PictureQuality& picture : quality.pictures) {
            const PictureSummary& summary = source_.stream().index().pictures[picture.picture].summary;
            json_.beginObject().field("picture", picture.picture).field("frame", picture.frame);
            json_.field("poc", summary.poc).field("type", nameOf(summary.type)).field("qp", summary.qp);
            json_.field("bits", picture.bits);
            writeFigures(picture.distortion);
            json_.endObject();
        }
        json_.endArray().key("average").beginObject();
        json_.field("pictures", quality.pictures.size()).field("bits", quality.bits);
        writeFigures(quality.distortion);
        json_.key("mean_psnr").beginObject();
        for (const Component c : {Luma, Cb, Cr})
            if (quality.distortion.planes[c].samples > 0)
                json_.field(kPlaneKeys[c], quality.meanPsnr(c));
        json_.endObject().endObject();
        std::vector<std::string> notes = source_.notes();
        notes.insert(notes.end(), quality.doubts.begin(), quality.doubts.end());
        writeNotes(json_, notes);
        json_.endLine();
        json_.flush();
    }

private:
    void writeFigures(const PlaneDistortions& distortion) {
        const std::array columns = columnsOf(distortion);
        const auto write = [&](std::string_view key, const auto& figure) {
            json_.key(key).beginObject();
            for (std::size_t i = 0; i < columns.size(); ++i)
                if (columns[i].samples > 0)
                    json_.field(kPlaneKeys[i], std::invoke(figure, columns[i]));
            json_.endObject();
        };
        write("psnr", &Distortion::psnr);
        write("ssim", &Distortion::ssim);
        write("sse", &Distortion::squaredError);
    }

    const FittedYuv& source_;
    bool withBlocks_;
    OutputFile out_;
    JsonWriter json_{out_};
};

/// Aligned text, or CSV. CSV has one table: that of the blocks if they are asked for.
class TableQualityWriter final : public QualityWriter {
public:
    TableQualityWriter(const FittedYuv& source, bool withBlocks, bool csv)
        : source_(source), withBlocks_(withBlocks), csv_(csv) {
        if (!csv_)
            text_ = "Source " + yuvFileText(source) + "\n\n";
        if (withBlocks_)
            addHeadings({"picture", "x", "y", "w", "h", "chroma", "mode", "qp", "bits"});
    }

    void addBlock(PictureIndex picture, const BlockRecord& block, const PlaneDistortions& distortion) override {
        constexpr std::size_t kBufferBytes = 1 << 16;
        addCells(picture, block.area.x, block.area.y, block.area.w, block.area.h,
                 int(block.channels == Channels::ChromaOnly), nameOf(block.mode), int(block.qp));
        addFigure(block.bits, 2);
        addFigures(distortion);
        if (text_.size() > kBufferBytes) {
            out_.write(text_);
            text_.clear();
        }
    }

    void finish(const StreamQuality& quality) override {
        if (!csv_ || !withBlocks_)
            addPictures(quality);
        if (!csv_) {
            addCells("average", "", "", "", "", quality.bits / std::max<std::size_t>(quality.pictures.size(), 1));
            addFigures(quality.distortion);
            addCells("mean PSNR", "", "", "", "", "");
            for (const Component c : {Luma, Cb, Cr})
                addFigure(quality.meanPsnr(c), 4);
            endRow();
        }
        out_.write(text_);
    }

private:
    void addPictures(const StreamQuality& quality) {
        text_ += withBlocks_ ? "\n" : "";
        addHeadings({"picture", "frame", "poc", "type", "qp", "bits"});
        for (const PictureQuality& picture : quality.pictures) {
            const PictureSummary& summary = source_.stream().index().pictures[picture.picture].summary;
            addCells(picture.picture, picture.frame, summary.poc, nameOf(summary.type), int(summary.qp), picture.bits);
            addFigures(picture.distortion);
        }
    }

    template <typename... Cells>
    void addCells(const Cells&... cells) {
        ((text_ += csv_ ? fmt::format("{},", cells) : fmt::format("{:>{}} ", cells, nextWidth())), ...);
    }

    /// The columns after the first are narrow, up to the bits and the figures.
    int nextWidth() { return column_++ == 0 || column_ > narrowColumns_ ? 9 : 6; }

    void endRow() {
        text_.back() = '\n';
        column_ = 0;
    }

    void addHeadings(std::initializer_list<std::string_view> leading) {
        narrowColumns_ = leading.size() - 1;
        for (const std::string_view heading : leading)
            addCells(heading);
        for (const std::string_view figure : {"psnr", "ssim", "sse"})
            for (const std::string_view plane : kPlaneKeys)
                if (csv_ || figure != "sse")
                    addCells(fmt::format("{}_{}", figure, plane));
        endRow();
    }

    void addFigure(double figure, int decimals) {
        addCells(!std::isnan(figure) ? fmt::format("{:.{}f}", figure, decimals) : csv_ ? "" : "-");
    }

    void addFigures(const PlaneDistortions& distortion) {
        const std::array columns = columnsOf(distortion);
        for (const Distortion& column : columns)
            addFigure(column.psnr(), csv_ ? 6 : 4);
        for (const Distortion& column : columns)
            addFigure(column.ssim(), 6);
        for (const Distortion& column : columns)
            if (csv_)
                addCells(column.samples > 0 ? std::to_string(column.squaredError) : "");
        endRow();
    }

    const FittedYuv& source_;
    bool withBlocks_;
    bool csv_;
    OutputFile out_;
    std::string text_;
    std::size_t column_ = 0;
    std::size_t narrowColumns_ = 0;
};

void runQuality(const std::shared_ptr<const Stream>& stream, const QualityOptions& options, Reporter& reporter) {
    const RecordRange pictures = selectPictures(options.pictures.value_or("0-"), stream->index().pictures.size());
    const FittedYuv source(stream, options.source, YuvRole::Source, options.yuv);
    reportNotes(reporter, source.notes());
    std::unique_ptr<QualityWriter> writer;
    if (options.json)
        writer = std::make_unique<JsonQualityWriter>(source, options.blocks);
    else
        writer = std::make_unique<TableQualityWriter>(source, options.blocks, options.csv);

    const auto addBlocks = [&](const InspectedPicture& picture, const DistortionMeter& meter) {
        for (const BlockRecord& block : picture.events->blocks)
            writer->addBlock(picture.index, block, meter.measure(block.area, block.channels));
    };
    const StreamQuality quality = measureQuality(
        source, pictures, options.blocks ? addBlocks : MeasuredPictureVisitor(), reporter.progress("Measuring"));
    reporter.report(*stream, quality.diagnostics);
    reportNotes(reporter, quality.doubts);
    writer->finish(quality);
}

} // namespace

Command qualityCommand() {
    const auto options = std::make_shared<QualityOptions>();
    return {"quality",
            "Measure PSNR and SSIM against the source",
            {{.names = "SOURCE", .target = &options->source, .help = "Y4M or raw planar YUV", .required = true},
             yuvFormatOption(options->yuv),
             yuvStartOption(options->yuv),
             picturesOption(options->pictures),
             {"--blocks", &options->blocks, "Measure every block too"},
             jsonFlag(options->json),
             csvFlag(options->csv)},
            [options](const auto& stream, Reporter& reporter) { runQuality(stream, *options, reporter); }};
}

} // namespace codeclens::cli
