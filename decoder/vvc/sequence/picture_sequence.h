#pragma once

#include "decoder/core/sequence/picture_buffer.h"
#include "decoder/core/sequence/removal_clock.h"
#include "decoder/vvc/sequence/layer_selector.h"
#include "decoder/vvc/sequence/open_picture.h"

#include <map>

namespace codeclens::vvc {

/// What pictures mean to each other: order counts, random access, references and output.
class PictureSequence {
public:
    explicit PictureSequence(IndexListener& listener) : listener_(listener), selector_(listener) {}

    /// `first` is the picture's first slice. Close the picture before opening another.
    [[nodiscard]] OpenPicture open(UnitIndex unit, const SliceHeader& first,
                                   std::shared_ptr<const StoredPictureHeader> header, const RemovalMessages& removal);
    [[nodiscard]] std::optional<ReferencePicture> find(const ReferenceQuery& query) const;
    void close(OpenPicture& picture);

    void endSequence(int layerId);
    void endBitstream();
    [[nodiscard]] bool hasStarted(int layerId) const {
        return layers_.contains(layerId) && layers_.at(layerId).started;
    }
    [[nodiscard]] PictureIndex pictureCount() const { return pictureCount_; }

private:
    struct Layer {
        explicit Layer(DecodedPictureBuffer::OutputHandler output) : buffer(std::move(output)) {}

        DecodedPictureBuffer buffer;
        bool awaitingRandomAccess = true;
        bool started = false; ///< It has had a random access point.
        bool lateStartExplained = false;
        bool skipRasl = false;                   ///< The last IRAP picture started a sequence.
        std::optional<std::int64_t> recoveryPoc; ///< While recovering from a GDR picture that started a sequence.
        std::optional<std::int32_t> previousTid0Poc;
        std::optional<std::int32_t> accessUnitPoc; ///< Where it has a picture in the current access unit.
        std::shared_ptr<const Sps> sps;
        std::shared_ptr<const SequenceSummary> summary;
    };

    Layer& layerOf(int layerId);
    /// Returns false where the picture continues an access unit.
    bool enterAccessUnit(const SliceHeader& first, const std::shared_ptr<const Vps>& vps, bool startsSequence);
    [[nodiscard]] std::optional<std::int32_t> referenceLayerPoc(const Vps* vps, int layerId) const;
    std::int32_t derivePoc(UnitIndex unit, const SliceHeader& first, const Vps* vps);
    void activate(UnitIndex unit, const std::shared_ptr<const Sps>& sps, const Vps* vps, int layerId);
    void report(Severity severity, std::string message, UnitIndex unit);

    IndexListener& listener_;
    LayerSelector selector_;
    std::map<int, Layer> layers_;
    std::shared_ptr<const Vps> vps_;
    std::vector<std::shared_ptr<const PictureLayout>> layouts_; ///< By picture.
    RemovalClock clock_;
    std::optional<Removal> removal_; ///< Of the current access unit.
    PictureIndex pictureCount_ = 0;
    int lastLayerId_ = 0;
    std::int32_t lastPoc_ = 0;
    bool startsSequence_ = false; ///< Of the open picture.
};

} // namespace codeclens::vvc
