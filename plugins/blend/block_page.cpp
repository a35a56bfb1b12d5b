#include "analyzer/naming.h"
#include "plugins/blend/tile_row.h"

#include <QBoxLayout>

namespace codeclens::ui::blend {

namespace {

struct StoredStyle {
    QColor colour;
    char digit;
    const char* name;
};

/// By StoredPart.
constexpr std::array<StoredStyle, 4> kStoredStyles{{{kPartColours[0], '0', "motion 0"},
                                                    {kPartColours[1], '1', "motion 1"},
                                                    {colours::kGreen, 'B', "both"},
                                                    {colours::kPurple, '?', "other motion"}}};

/// Black for `least` and white for `most`.
QImage greyImage(std::span<const std::int32_t> values, Size size, int least, int most) {
    QImage image(size.w, size.h, QImage::Format_Grayscale8);
    for (int i = 0; i < size.area(); ++i)
        image.scanLine(i / size.w)[i % size.w] = uchar(255 * (values[i] - least) / std::max(most - least, 1));
    return image;
}

Tile weightTile(const QString& title, std::span<const std::uint8_t> weights, Size size) {
    Tile tile{title, sizeText(size), maskImage(weights, size)};
    for (const std::uint8_t weight : weights)
        tile.digits += QChar('0' + weight);
    return tile;
}

/// Both predictors and the blend share one scale, stretched to what they hold.
std::vector<Tile> sampleTiles(const PictureEvents& events, const BlendRecord& blend) {
    const Size size = events.blocks[blend.block].area.size();
    const std::span<const std::int32_t> blended = blend.blended.of(events.samples);
    auto [least, most] = std::ranges::minmax(blended);
    for (const RecordRange predictor : blend.predictors) {
        const auto [low, high] = std::ranges::minmax(predictor.of(events.samples));
        least = std::min(least, low >> blend.extraBits);
        most = std::max(most, (high >> blend.extraBits) + 1);
    }
    std::vector<Tile> tiles;
    for (std::size_t part = 0; part < 2; ++part) {
        const bool inter = events.blocks[blend.block].mode == PredictionMode::Inter;
        tiles.push_back({QString("Predictor %1").arg(part),
                         inter ? QString("from POC %1").arg(blend.referencePoc[part]) : QString(),
                         greyImage(blend.predictors[part].of(events.samples), size, least * (1 << blend.extraBits),
                                   most * (1 << blend.extraBits))});
    }
    tiles.push_back({"Mask",
                     QString("index %1").arg(blend.index),
                     maskImage(blend.lumaWeights.of(events.weights), size),
                     {},
                     blend.line});
    tiles.push_back({"Blend", QString("grey %1–%2").arg(least).arg(most), greyImage(blended, size, least, most)});
    const auto [low, high] = std::ranges::minmax(blend.residual.of(events.samples));
    const int reach = std::max(-low, high);
    tiles.push_back({"Residual", reach == 0 ? "none" : QString("±%1").arg(reach),
                     greyImage(blend.residual.of(events.samples), size, -std::max(reach, 1), std::max(reach, 1))});
    return tiles;
}

Tile storedMotionTile(const PictureEvents& events, const BlendRecord& blend) {
    const BlockRecord& block = events.blocks[blend.block];
    const std::span<const MotionRecord> stored = block.motion.of(events.motion);
    const Size cell = stored.front().area.size();
    Tile tile{"Stored motion", QString("each %1; B is both").arg(sizeText(cell)),
              QImage(block.area.w / cell.w, block.area.h / cell.h, QImage::Format_RGB32)};
    tile.grid = true;
    for (const MotionRecord& record : stored) {
        const StoredStyle& style = kStoredStyles[std::size_t(storedPart(blend, record.motion))];
        const Point offset = record.area.origin() - block.area.origin();
        tile.image.setPixelColor(offset.x / cell.w, offset.y / cell.h, style.colour);
        tile.digits += QChar(style.digit);
    }
    return tile;
}

std::vector<Tile> weightTiles(const ShownPicture& picture, const BlendRecord& blend) {
    const PictureEvents& events = picture.events();
    const BlockRecord& block = events.blocks[blend.block];
    std::vector<Tile> tiles{weightTile("Luma weights", blend.lumaWeights.of(events.weights), block.area.size())};
    if (blend.chromaWeights.size() > 0)
        tiles.push_back(weightTile("Chroma weights", blend.chromaWeights.of(events.weights),
                                   picture.summary().format.scaled(block.area, Cb).size()));
    if (block.motion.size() > 0)
        tiles.push_back(storedMotionTile(events, blend));
    return tiles;
}

QString listMotionText(const Motion& motion, std::size_t list, std::int32_t poc, const CodecDescription& codec) {
    return QString("L%1[%2] %3 from POC %4")
        .arg(list)
        .arg(motion.reference[list])
        .arg(vectorText(motion.vector[list], codec.motionUnitsPerSample))
        .arg(poc);
}

std::vector<Fact> blendFacts(const ShownPicture& picture, const BlendRecord& blend) {
    const BlockRecord& block = picture.events().blocks[blend.block];
    std::vector<Fact> facts{
        {"Block", dotted({areaText(block.area), block.skip ? "skip" : "", bitsText(block.bits) + " bits"})},
        {"Mask", QString("%1 %2 · line at %3° through %4, %5 in the block")
                     .arg(toolName(blend.tool->term))
                     .arg(blend.index)
                     .arg(blend.line.degrees, 0, 'g', 4)
                     .arg(blend.line.x)
                     .arg(blend.line.y)}};
    for (std::size_t part = 0; part < 2 && block.mode == PredictionMode::Inter; ++part)
        facts.push_back({QString("Motion %1").arg(part), listMotionText(blend.parts[part], listOf(blend.parts[part]),
                                                                        blend.referencePoc[part], picture.codec())});
    return facts;
}

QString storedMotionText(const ShownPicture& picture, const BlendRecord& blend, Point position) {
    for (const MotionRecord& record : picture.events().blocks[blend.block].motion.of(picture.events().motion))
        if (record.area.contains(position))
            return kStoredStyles[std::size_t(storedPart(blend, record.motion))].name +
                   (", for the " + areaText(record.area));
    return {};
}

std::vector<Fact> sampleFacts(const ShownPicture& picture, const BlendRecord& blend, Point offset) {
    const PictureEvents& events = picture.events();
    const Rect& area = events.blocks[blend.block].area;
    const Point position = area.origin() + offset;
    const FrameFormat& format = picture.summary().format;
    QString weights = QString("%1, %2 · weight %3")
                          .arg(position.x)
                          .arg(position.y)
                          .arg(blend.lumaWeights.of(events.weights)[offset.y * area.w + offset.x]);
    if (blend.chromaWeights.size() > 0) {
        const Rect chroma = format.scaled({offset.x, offset.y, area.w, area.h}, Cb);
        weights +=
            QString(", in chroma %1").arg(blend.chromaWeights.of(events.weights)[chroma.y * chroma.w + chroma.x]);
    }
    std::vector<Fact> facts{{"Sample", weights}};
    if (const std::optional<BlendArithmetic> sample = blendArithmetic(events, blend, offset)) {
        const double unit = 1 << blend.extraBits;
        facts.push_back({"Predictors", QString("%1 and %2, which are %3 and %4 times %5")
                                           .arg(sample->predictors[0])
                                           .arg(sample->predictors[1])
                                           .arg(sample->predictors[0] / unit, 0, 'f', 1)
                                           .arg(sample->predictors[1] / unit, 0, 'f', 1)
                                           .arg(unit)});
        facts.push_back({"Blend", toQString(describe(*sample))});
        facts.push_back({"Residual", QString("%1 · decoded as %2, after any luma mapping and loop filters")
                                         .arg(sample->residual)
                                         .arg(picture.decoded()->frame.plane(Luma).at(position.x, position.y))});
    } else {
        facts.push_back({"Blend", "pause to see the predictors and the arithmetic"});
    }
    facts.push_back({"Stored", storedMotionText(picture, blend, position)});
    return facts;
}

std::vector<Fact> eligibilityFacts(const ShownPicture& picture, RecordIndex index) {
    const BlockRecord& block = picture.events().blocks[index];
    QStringList choice{toQString(nameOf(block.mode)) + (block.skip ? " skip" : "")};
    for (const std::string_view tool : toolsOf(block, picture.codec()))
        choice.append(toQString(tool));
    std::vector<Fact> facts{{"Block", areaText(block.area) + " · " + choice.join(", ")}};
    const std::span<const ExclusionRecord> exclusions = recordsOfBlock(picture.events().blendExclusions, index);
    for (const ExclusionRecord& exclusion : exclusions)
        facts.push_back({toolName(*exclusion.tool), "not eligible: " + toQString(describe(exclusion.reason))});
    if (exclusions.empty())
        facts.push_back({"Blend", block.mode == PredictionMode::Inter
                                      ? "eligible, but the encoder chose otherwise"
                                      : "not eligible: the block is not inter predicted"});
    return facts;
}

std::vector<Bar> eligibilityBars(const PictureEvents& events) {
    std::uint64_t unused = 0;
    for (RecordIndex i = 0; i < events.blocks.size(); ++i)
        unused += std::uint64_t(events.blocks[i].mode == PredictionMode::Inter && !blendOf(events, i) &&
                                recordsOfBlock(events.blendExclusions, i).empty());
    std::vector<Bar> bars{
        {"blended", double(events.blends.size()), countText(events.blends.size(), "block"), {}, colours::kGreen},
        {"eligible, not chosen", double(unused), countText(unused, "block")}};
    for (const ExclusionCount& count : countExclusions(events.blendExclusions))
        bars.push_back({toQString(count.first.reason.rule->id), double(count.blocks), countText(count.blocks, "block"),
                        "For example: " + toQString(describe(count.first.reason)), colours::kVermilion});
    return bars;
}

class BlockPage : public LensPage {
public:
    explicit BlockPage(Session& session)
        : LensPage("blendBlock", session), samples_(makeRow("blendSamples")), weights_(makeRow("blendWeights")) {
        addSection({}, facts_);
        column().addWidget(samples_);
        sampleSection_ = addSection("One sample: point at any of the pictures", arithmetic_);
        column().addWidget(weights_);
        eligibilitySection_ = addSection("The inter blocks of this picture", eligibility_);
    }

protected:
    QString refresh(const std::shared_ptr<const ShownPicture>& picture) override {
        const RecordIndex block = session().selection().block;
        const bool newPicture = std::exchange(picture_, picture) != picture;
        blend_ = blendOf(picture->events(), block);
        if (newPicture)
            eligibility_->setBars(eligibilityBars(picture->events()));
        if (picture->codec().blendTools.empty())
            return toQString(picture->codec().name) + " has no tool that blends through a mask.";
        if (!picture->decoded())
            return picture->summary().decodable ? "Blends come with the samples." : "This picture cannot be decoded.";
        if (block == kNoRecord)
            return "Select a block to see its blend, or why it has none.";

        const bool hasSamples = blend_ && blend_->blended.size() > 0;
        samples_->setVisible(hasSamples);
        sampleSection_->setVisible(blend_ != nullptr);
        weights_->setVisible(blend_ != nullptr);
        eligibilitySection_->setVisible(!blend_ && picture->summary().type != PictureType::I);
        facts_->setFacts(blend_ ? blendFacts(*picture, *blend_) : eligibilityFacts(*picture, block));
        if (hasSamples)
            samples_->setTiles(area().size(), sampleTiles(picture->events(), *blend_));
        if (blend_)
            weights_->setTiles(area().size(), weightTiles(*picture, *blend_));
        showSample(std::nullopt);
        return {};
    }

private:
    [[nodiscard]] const Rect& area() const { return picture_->events().blocks[blend_->block].area; }

    TileRow* makeRow(const QString& name) {
        return new TileRow(
            name, [this](std::optional<Point> offset) { showSample(offset); },
            [this](Point offset) {
                if (blend_ && picture_ == session().picture())
                    session().selectSample(area().origin() + offset);
            });
    }

    /// Without a sample under the pointer, the selected one.
    void showSample(std::optional<Point> hovered) {
        if (!blend_)
            return;
        const std::optional<Point> selected = session().selection().position;
        const Point resting = selected && area().contains(*selected) ? *selected : area().centre();
        const Point offset = hovered.value_or(resting - area().origin());
        samples_->setMarked(offset);
        weights_->setMarked(offset);
        arithmetic_->setFacts(sampleFacts(*picture_, *blend_, offset));
    }

    std::shared_ptr<const ShownPicture> picture_;
    const BlendRecord* blend_ = nullptr; ///< In picture_.
    FactTable* facts_ = new FactTable("blendFacts");
    TileRow* samples_;
    FactTable* arithmetic_ = new FactTable("blendArithmetic");
    TileRow* weights_;
    BarList* eligibility_ = new BarList("blendEligibility");
    QWidget* sampleSection_ = nullptr;
    QWidget* eligibilitySection_ = nullptr;
};

} // namespace

QWidget* makeBlockPage(Session& session) {
    return new BlockPage(session);
}

} // namespace codeclens::ui::blend
