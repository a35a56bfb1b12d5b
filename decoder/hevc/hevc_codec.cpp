#include "decoder/hevc/hevc_codec.h"

#include "decoder/core/split_verdict.h"
#include "decoder/hevc/entropy/contexts.h"
#include "decoder/hevc/picture/picture_decoder.h"
#include "decoder/hevc/prediction/intra_modes.h"
#include "decoder/hevc/sequence/indexer.h"
#include "decoder/hevc/tools.h"

namespace codeclens::hevc {

namespace {

class HevcCodec : public Codec {
public:
    [[nodiscard]] const CodecDescription& description() const override { return description_; }
    [[nodiscard]] bool recognises(std::span<const Bytes> units) const override { return hevc::recognises(units); }
    [[nodiscard]] std::unique_ptr<Indexer> createIndexer(IndexListener& listener) const override {
        return hevc::createIndexer(listener);
    }
    [[nodiscard]] std::vector<SyntaxRecord> traceUnit(const UnitData& unit) const override {
        return hevc::traceUnit(unit);
    }
    [[nodiscard]] std::unique_ptr<ParsedPicture> parse(const PictureSummary& picture, std::span<const UnitData> units,
                                                       PictureEvents& events) const override {
        return parsePicture(picture, units, events);
    }

private:
    CodecDescription description_{.id = "hevc",
                                  .name = "H.265/HEVC",
                                  .motionUnitsPerSample = 4,
                                  .splitModes = kUnsplit | kQt,
                                  .tools = kTools,
                                  .filters = kLoopFilters,
                                  .contexts = kContextDescriptions<kContextSets>,
                                  .probabilityModel = &probabilityModel(),
                                  .lumaIntraOf = [](int mode, Size) { return describeIntra(mode, {}); }};
};

} // namespace

const Codec& codec() {
    static const HevcCodec instance;
    return instance;
}

} // namespace codeclens::hevc
