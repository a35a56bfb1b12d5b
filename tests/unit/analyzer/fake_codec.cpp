#include "tests/unit/analyzer/fake_codec.h"

#include "decoder/core/element_costs.h"

#include <utility>

namespace codeclens::test {

namespace {

constexpr std::string_view kMagic = "fake";
constexpr Sample kMissingReference = 7;
constexpr Element kHeaderElement{"header_byte", ""};
constexpr Element kSliceStructure{"slice_data", ""};
constexpr Element kSliceElement{"slice_flag", ""};
constexpr std::array kTools{Term{"first tool", ""}, Term{"second tool", ""}};

Sample mix(Sample sum, Sample reference) {
    return Sample(sum * 31 + reference);
}

} // namespace

std::vector<FakePicture> chainOf(PictureIndex length) {
    std::vector<FakePicture> pictures(length);
    for (PictureIndex picture = 1; picture < length; ++picture)
        pictures[picture].references = {picture - 1};
    return pictures;
}

std::vector<FakePicture> hierarchyOf(int groups) {
    std::vector<FakePicture> pictures(1);
    for (PictureIndex before = 0; groups > 0; --groups) {
        const auto key = PictureIndex(pictures.size());
        pictures.insert(pictures.end(), {{{before}},
                                         {{before, key}},
                                         {{before, key + 1}},
                                         {{before, key + 2}},
                                         {{key + 2, key + 1}},
                                         {{key + 1, key}},
                                         {{key + 1, key + 5}},
                                         {{key + 5, key}}});
        before = key;
    }
    return pictures;
}

class FakeCodec::FakeIndexer final : public Indexer {
public:
    FakeIndexer(const FakeCodec& codec, IndexListener& listener) : codec_(codec), listener_(listener) {}

    UnitSummary addUnit(UnitIndex index, Bytes /*bytes*/) override {
        if (index > 0) {
            const FakePicture& picture = codec_.pictures_.at(index - 1);
            listener_.onPicture({.index = index - 1,
                                 .decodable = picture.decodable,
                                 .format = codec_.declaredFormat,
                                 .units = {index},
                                 .references = picture.references});
        }
        return {.role = index > 0 ? UnitRole::Slice : UnitRole::ParameterSet};
    }

    void finish() override {
        for (const PictureIndex picture : codec_.outputOrder_)
            listener_.onOutput(picture);
    }

private:
    const FakeCodec& codec_;
    IndexListener& listener_;
};

class FakeCodec::Decoded final : public DecodedPicture {
public:
    explicit Decoded(const FakeCodec& codec) : DecodedPicture(kFormat), codec_(codec) {
        const std::scoped_lock lock(codec.mutex_);
        codec.mostLiveFrames_ = std::max<int>(codec.mostLiveFrames_, ++codec.liveFrames_);
    }
    ~Decoded() override { --codec_.liveFrames_; }

private:
    const FakeCodec& codec_;
};

class FakeCodec::Parsed final : public ParsedPicture {
public:
    Parsed(const FakeCodec& codec, PictureIndex picture) : codec_(codec), picture_(picture) {}

    DecodedPicturePtr reconstruct(std::span<const DecodedPicturePtr> references, PictureEvents& events) override {
        if (codec_.onReconstruct)
            codec_.onReconstruct(picture_);
        auto result = std::make_shared<Decoded>(codec_);
        auto sum = Sample(picture_);
        for (const DecodedPicturePtr& reference : references)
            sum = mix(sum, reference ? firstSample(reference) : kMissingReference);
        result->frame.plane(Luma).at(0, 0) = sum;
        if (events.detail >= Detail::Blocks)
            events.motion.emplace_back();
        const std::scoped_lock lock(codec_.mutex_);
        codec_.reconstructed_.push_back(picture_);
        return result;
    }

private:
    const FakeCodec& codec_;
    PictureIndex picture_;
};

FakeCodec::FakeCodec(std::vector<FakePicture> pictures, std::vector<PictureIndex> outputOrder)
    : pictures_(std::move(pictures)), outputOrder_(std::move(outputOrder)) {
    for (const FakePicture& picture : pictures_) {
        auto sum = Sample(samples_.size());
        for (const PictureIndex reference : picture.references)
            sum = mix(sum, pictures_[reference].decodable ? samples_[reference] : kMissingReference);
        samples_.push_back(sum);
    }
}

std::shared_ptr<const Stream> FakeCodec::open(std::string_view prefix, const Task& task) const {
    constexpr std::string_view kStartCode("\0\0\1", 3);
    std::string content(prefix);
    content.append(kStartCode).append(kMagic);
    for (std::size_t picture = 0; picture < pictures_.size(); ++picture)
        content.append(kStartCode).append("picture");
    const std::array<const Codec*, 1> candidates{this};
    return Stream::openWith(candidates, folder_.write("stream", content), task);
}

std::vector<PictureIndex> FakeCodec::takeReconstructed() {
    const std::scoped_lock lock(mutex_);
    std::sort(reconstructed_.begin(), reconstructed_.end());
    return std::exchange(reconstructed_, {});
}

const CodecDescription& FakeCodec::description() const {
    static constexpr CodecDescription kDescription{.id = "fake", .name = "Fake", .tools = kTools};
    return kDescription;
}

bool FakeCodec::recognises(std::span<const Bytes> units) const {
    return std::equal(kMagic.begin(), kMagic.end(), units[0].begin(), units[0].end());
}

std::unique_ptr<Indexer> FakeCodec::createIndexer(IndexListener& listener) const {
    return std::make_unique<FakeIndexer>(*this, listener);
}

std::vector<SyntaxRecord> FakeCodec::traceUnit(const UnitData& unit) const {
    return {{.element = &kHeaderElement, .value = unit.bytes.empty() ? 0 : unit.bytes[0], .bits = 8}};
}

std::unique_ptr<ParsedPicture> FakeCodec::parse(const PictureSummary& picture, std::span<const UnitData> /*units*/,
                                                PictureEvents& events) const {
    ++parseCount_;
    if (events.detail >= Detail::Blocks)
        events.blocks = {
            {.area = {0, 0, 16, 8}, .channels = Channels::LumaOnly, .bits = 10, .tools = 3},
            {.area = {0, 0, 16, 8}, .channels = Channels::ChromaOnly, .bits = 4, .tools = 2},
            {.area = {0, 8, 8, 8}, .mode = PredictionMode::Inter, .skip = true, .bits = 1},
        };
    if (events.elementCosts)
        events.elementCosts->add(&kSliceElement, 20.5);
    if (events.detail == Detail::Bins) {
        events.bins.resize(kBinsPerPicture);
        events.syntax = {
            {.element = &kSliceStructure, .bits = 20.5F, .origin = SyntaxOrigin::Structure},
            {.element = &kSliceElement, .parent = 0, .bits = 20.5F},
            {.element = &kSliceElement, .parent = 0, .origin = SyntaxOrigin::Inferred},
        };
    }
    return std::make_unique<Parsed>(*this, picture.index);
}

} // namespace codeclens::test
