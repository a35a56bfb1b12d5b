#pragma once

#include "analyzer/stream.h"
#include "tests/support/scratch_folder.h"

#include <atomic>
#include <mutex>

namespace codeclens::test {

struct FakePicture {
    std::vector<PictureIndex> references;
    bool decodable = true;
};

/// Each picture refers to the one before it.
std::vector<FakePicture> chainOf(PictureIndex length);
/// Groups of eight pictures, in which each refers to its two neighbours on the level above.
std::vector<FakePicture> hierarchyOf(int groups);

/// A codec that does what a script says, and records what it was asked to do. Its stream is a unit "fake" and a unit
/// for each picture. A picture's first sample is a checksum over those of its references.
class FakeCodec final : public Codec {
public:
    static constexpr FrameFormat kFormat{{64, 64}, ChromaFormat::Monochrome, 8};
    static constexpr std::size_t kBinsPerPicture = 1000;

    explicit FakeCodec(std::vector<FakePicture> pictures, std::vector<PictureIndex> outputOrder = {});

    /// `prefix` goes before the first start code.
    std::shared_ptr<const Stream> open(std::string_view prefix = {}, const Task& task = {}) const;
    [[nodiscard]] Sample expectedSample(PictureIndex picture) const { return samples_[picture]; }
    /// In ascending order. Forgets them.
    std::vector<PictureIndex> takeReconstructed();
    [[nodiscard]] int parseCount() const { return parseCount_; }
    [[nodiscard]] int liveFrames() const { return liveFrames_; }
    [[nodiscard]] int mostLiveFrames() const { return mostLiveFrames_; }

    FrameFormat declaredFormat = kFormat; ///< What the index says. The frames stay small.
    /// Is called on the worker's thread.
    std::function<void(PictureIndex)> onReconstruct;

    [[nodiscard]] const CodecDescription& description() const override;
    [[nodiscard]] bool recognises(std::span<const Bytes> units) const override;
    [[nodiscard]] std::unique_ptr<Indexer> createIndexer(IndexListener& listener) const override;
    [[nodiscard]] std::vector<SyntaxRecord> traceUnit(const UnitData& unit) const override;
    [[nodiscard]] std::unique_ptr<ParsedPicture> parse(const PictureSummary& picture, std::span<const UnitData> units,
                                                       PictureEvents& events) const override;

private:
    class FakeIndexer;
    class Parsed;
    class Decoded;

    std::vector<FakePicture> pictures_;
    std::vector<PictureIndex> outputOrder_;
    std::vector<Sample> samples_;
    ScratchFolder folder_;
    mutable std::mutex mutex_;
    mutable std::vector<PictureIndex> reconstructed_;
    mutable std::atomic<int> parseCount_ = 0;
    mutable std::atomic<int> liveFrames_ = 0;
    mutable std::atomic<int> mostLiveFrames_ = 0;
};

inline Sample firstSample(const DecodedPicturePtr& picture) {
    return picture->frame.plane(Luma).at(0, 0);
}

} // namespace codeclens::test
