#include "decoder/avs3/avs3_codec.h"

#include "decoder/avs3/entropy/contexts.h"
#include "decoder/avs3/parse/parse_recorder.h"
#include "decoder/avs3/parse/split_rules.h"
#include "decoder/avs3/picture/picture_decoder.h"
#include "decoder/avs3/prediction/angular_mask.h"
#include "decoder/avs3/sequence/indexer.h"

namespace codeclens::avs3 {

namespace {

class Avs3Codec : public Codec {
public:
    [[nodiscard]] const CodecDescription& description() const override { return description_; }
    [[nodiscard]] bool recognises(std::span<const Bytes> units) const override { return avs3::recognises(units); }
    [[nodiscard]] std::unique_ptr<Indexer> createIndexer(IndexListener& listener) const override {
        return avs3::createIndexer(listener);
    }
    [[nodiscard]] std::vector<SyntaxRecord> traceUnit(const UnitData& unit) const override {
        return avs3::traceUnit(unit);
    }
    [[nodiscard]] std::unique_ptr<ParsedPicture> parse(const PictureSummary& picture, std::span<const UnitData> units,
                                                       PictureEvents& events) const override {
        return parsePicture(picture, units, events);
    }

private:
    CodecDescription description_{.id = "avs3",
                                  .name = "AVS3",
                                  .motionUnitsPerSample = 4,
                                  .splitModes = kSplitModes,
                                  .tools = kTools,
                                  .filters = kLoopFilters,
                                  .contexts = contextDescriptions(),
                                  .probabilityModel = &probabilityModel(),
                                  .blendTools = kBlendTools,
                                  .lumaIntraOf = [](int mode, Size /*block*/) { return describeIntraMode(mode); }};
};

} // namespace

const Codec& codec() {
    static const Avs3Codec instance;
    return instance;
}

} // namespace codeclens::avs3
