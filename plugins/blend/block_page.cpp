#include "analyzer/naming.h"
#include "plugins/blend/block_facts.h"
#include "plugins/blend/ray_drawing.h"
#include "plugins/blend/refinement_drawing.h"

#include <QBoxLayout>

namespace codeclens::ui::blend {

namespace {

struct StoredStyle {
    QColor colour;
    char digit;
};

/// By StoredPart.
constexpr std::array<StoredStyle, 4> kStoredStyles{
    {{kPartColours[0], '0'}, {kPartColours[1], '1'}, {colours::kGreen, 'B'}, {colours::kPurple, '?'}}};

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
        tiles.push_back(
            {QString("Predictor %1").arg(part),
             inter ? QString("from POC %1").arg(blend.referencePoc[part]) : toQString(describe(blend.intraParts[part])),
             greyImage(blend.predictors[part].of(events.samples), size, least * (1 << blend.extraBits),
                       most * (1 << blend.extraBits))});
    }
    tiles.push_back({"Mask",
                     QString("index %1").arg(maskOf(blend)),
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
    Tile tile{"Stored motion", "each " + sizeText(cell),
              QImage(block.area.w / cell.w, block.area.h / cell.h, QImage::Format_RGB32)};
    tile.grid = true;
    for (const MotionRecord& record : stored) {
        const StoredStyle& style = kStoredStyles[std::size_t(storedPart(blend, record.motion))];
        const Point offset = record.area.origin() - block.area.origin();
        tile.image.setPixelColor(offset.x / cell.w, offset.y / cell.h, style.colour);
        tile.digits += QChar(style.digit);
    }
    if (tile.digits.contains('B'))
        tile.caption += "; B is both";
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

class BlockPage : public LensPage {
public:
    explicit BlockPage(Session& session)
        : LensPage("blendBlock", session), ray_(makePointable<RayDrawing>()),
          samples_(makePointable<TileRow>("blendSamples")), weights_(makePointable<TileRow>("blendWeights")) {
        addSection({}, facts_);
        column().addWidget(samples_);
        column().addWidget(ray_);
        sampleSection_ = addSection("One sample: point at any of the pictures", arithmetic_);
        column().addWidget(weights_);
        refinementSection_ = addSection("Refinements around each base vector, in samples", refinement_);
        eligibilitySection_ = addSection("Eligibility in this picture", eligibility_);
    }

protected:
    QString refresh(const std::shared_ptr<const ShownPicture>& picture) override {
        const RecordIndex block = session().selection().block;
        const bool newPicture = std::exchange(picture_, picture) != picture;
        blend_ = blendOf(picture->events(), block);
        if (newPicture)
            eligibility_->setBars(eligibilityBars(*picture));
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
        eligibilitySection_->setVisible(
            !blend_ && (picture->summary().type != PictureType::I || !picture->events().blendExclusions.empty()));
        ray_->setVisible(blend_ && blend_->weightLine);
        refinementSection_->setVisible(blend_ && hasBaseVectors(*blend_));
        facts_->setFacts(blend_ ? blendFacts(*picture, *blend_) : eligibilityFacts(*picture, block));
        if (hasSamples)
            samples_->setTiles(area().size(), sampleTiles(picture->events(), *blend_));
        if (blend_) {
            std::vector<Tile> weights = weightTiles(*picture, *blend_);
            if (const std::optional<WeightLine>& line = blend_->weightLine)
                ray_->setBlend(*line, weights.front());
            weights_->setTiles(area().size(), std::move(weights));
            refinement_->setRefinements(blend_->refinements, picture->codec().motionUnitsPerSample);
        }
        showSample(std::nullopt);
        return {};
    }

private:
    [[nodiscard]] const Rect& area() const { return picture_->events().blocks[blend_->block].area; }

    template <typename View, typename... Arguments>
    View* makePointable(Arguments... arguments) {
        return new View(
            arguments..., [this](std::optional<Point> offset) { showSample(offset); },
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
        ray_->setMarked(offset);
        samples_->setMarked(offset);
        weights_->setMarked(offset);
        arithmetic_->setFacts(sampleFacts(*picture_, *blend_, offset));
    }

    std::shared_ptr<const ShownPicture> picture_;
    const BlendRecord* blend_ = nullptr; ///< In picture_.
    FactTable* facts_ = new FactTable("blendFacts");
    RayDrawing* ray_;
    TileRow* samples_;
    FactTable* arithmetic_ = new FactTable("blendArithmetic");
    TileRow* weights_;
    RefinementDrawing* refinement_ = new RefinementDrawing;
    BarList* eligibility_ = new BarList("blendEligibility");
    QWidget* sampleSection_ = nullptr;
    QWidget* refinementSection_ = nullptr;
    QWidget* eligibilitySection_ = nullptr;
};

} // namespace

QWidget* makeBlockPage(Session& session) {
    return new BlockPage(session);
}

} // namespace codeclens::ui::blend
