#include "decoder/vvc/vvc_codec.h"

#include "decoder/vvc/entropy/contexts.h"
#include "decoder/vvc/motion/gpm_partition.h"
#include "decoder/vvc/parse/intra_description.h"
#include "decoder/vvc/picture/picture_decoder.h"
#include "decoder/vvc/sequence/indexer.h"
#include "decoder/vvc/tools.h"

namespace codeclens::vvc {

namespace {

class VvcCodec : public Codec {
public:
    VvcCodec() {
        for (int mode = 0; mode <= int(SplitMode::TernaryVertical); ++mode)
            description_.splitModes.add(SplitMode(mode));
    }

    [[nodiscard]] const CodecDescription& description() const override { return description_; }
    [[nodiscard]] bool recognises(std::span<const Bytes> units) const override { return vvc::recognises(units); }
    [[nodiscard]] std::unique_ptr<Indexer> createIndexer(IndexListener& listener) const override {
        return vvc::createIndexer(listener);
    }
    [[nodiscard]] std::vector<SyntaxRecord> traceUnit(const UnitData& unit) const override {
        return vvc::traceUnit(unit);
    }
    [[nodiscard]] std::unique_ptr<ParsedPicture> parse(const PictureSummary& picture, std::span<const UnitData> units,
                                                       PictureEvents& events) const override {
        return parsePicture(picture, units, events);
    }

private:
    CodecDescription description_{.id = "vvc",
                                  .name = "H.266/VVC",
                                  .motionUnitsPerSample = 16,
                                  .tools = kTools,
                                  .filters = kLoopFilters,
                                  .contexts = kContextDescriptions<kContextSets>,
                                  .probabilityModel = &probabilityModel(),
                                  .blendTools = kBlendTools,
                                  .lumaIntraOf = describeLumaIntra};
};

} // namespace

const Codec& codec() {
    static const VvcCodec instance;
    return instance;
}

} // namespace codeclens::vvc
