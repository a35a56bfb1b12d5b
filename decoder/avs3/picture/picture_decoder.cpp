#include "decoder/avs3/picture/picture_decoder.h"

#include "decoder/avs3/filters/loop_filters.h"
#include "decoder/avs3/parse/patch_data.h"
#include "decoder/avs3/picture/block_reconstructor.h"
#include "decoder/core/picture_steps.h"
#include "decoder/core/slice_tracer.h"
#include "decoder/core/tree_records.h"

namespace codeclens::avs3 {

namespace {

/// The digest follows the start code's value and one more byte.
constexpr std::uint64_t kSignatureBit = 16;

/// From what streams typically have for each byte, so that the lists seldom grow. The cap is for padding.
void reserveBlocks(std::span<const UnitData> units, CodedBlocks& blocks) {
    std::size_t bytes = 0;
    for (const UnitData& unit : units)
        bytes += unit.bytes.size();
    bytes = std::min(bytes, std::size_t(blocks.sequence.format.size.area()) / 16);
    blocks.codingUnits.reserve(bytes / 2);
    blocks.motionSyntax.reserve(blocks.header.type == PictureType::I ? 0 : bytes / 2);
    blocks.transformBlocks.reserve(bytes / 2);
    blocks.coefficients.reserve(2 * bytes);
}

class Avs3ParsedPicture : public ParsedPicture {
public:
    Avs3ParsedPicture(const PictureSummary& summary, std::span<const UnitData> units, PictureEvents& events)
        : plan_(std::static_pointer_cast<const PicturePlan>(summary.state)), exact_(summary.exact), blocks_(*plan_) {
        reserveTrace(units, events);
        reserveBlocks(units, blocks_);
        for (const UnitData& unit : units)
            if (std::binary_search(plan_->patches.begin(), plan_->patches.end(), unit.index))
                parsePatch(unit, blocks_, events);
        if (events.detail != Detail::None)
            recordReferences(summary, events);
    }

    DecodedPicturePtr reconstruct(std::span<const DecodedPicturePtr> references, PictureEvents& events) override {
        const FrameFormat& format = blocks_.sequence.format;
        const auto picture = std::make_shared<ReferencePicture>(format);
        // Any size of grey predicts the same.
        ReferencePicture standIn({{8, 8}, format.chroma, format.bitDepth});
        standIn.frame.fillGrey(standIn.frame.format().bounds());
        ReferencePictures resolved;
        bool badReference = false;
        for (int list = 0; list < 2; ++list) {
            for (const Reference& reference : plan_->references[list]) {
                const DecodedPicture* found =
                    reference.slot != Reference::kMissing ? references[reference.slot].get() : nullptr;
                resolved[list].push_back(found ? static_cast<const ReferencePicture*>(found) : &standIn);
                badReference = badReference || !found || found->damaged;
            }
        }

        const PictureState state{blocks_, resolved, picture->frame, events};
        concealDamagedCtus(state, references);
        MotionDeriver motion(blocks_, resolved, events);
        const std::size_t parsedLists = events.candidateLists.size();
        const auto reconstructor = std::make_unique<BlockReconstructor>(state, motion);
        LoopFilters filters(state, motion.field());
        if (blocks_.header.type != PictureType::I)
            picture->motion = CollocatedField(format.size);
        for (const int address : blocks_.ctuOrder) {
            reconstructor->reconstructCtu(address);
            if (!picture->motion.empty())
                motion.keepCollocated(blocks_.grid.ctuArea(address), picture->motion);
            filters.noteReconstructed(address);
        }
        mergeCandidateLists(events, parsedLists);
        filters.finish();
        checkSignature(*picture, events);
        markDamage(*picture, badReference, events);
        return picture;
    }

private:
    /// All patches have the picture's lists.
    void recordReferences(const PictureSummary& summary, PictureEvents& events) const {
        constexpr Point kUnscaled{16384, 16384};
        for (const CodedBlocks::Patch& patch : blocks_.patches) {
            for (std::uint8_t list = 0; list < 2; ++list) {
                std::uint8_t index = 0;
                for (const Reference& reference : plan_->references[list]) {
                    ReferenceRecord record{std::uint16_t(patch.index), list, index++, reference.poc, kUnscaled};
                    if (reference.slot != Reference::kMissing)
                        record.picture = summary.references[reference.slot];
                    events.references.push_back(record);
                }
            }
        }
    }

    /// Coding units that did parse are drawn over that.
    void concealDamagedCtus(const PictureState& state, std::span<const DecodedPicturePtr> references) const {
        for (int address = 0; address < int(blocks_.ctus.size()); ++address)
            if (!blocks_.ctus[address].complete)
                concealArea(state.frame, blocks_.grid.ctuArea(address), references, state.events);
    }

    void checkSignature(DecodedPicture& picture, PictureEvents& events) const {
        if (!plan_->signature)
            return;
        picture.hash = hashFrame(picture.frame) == *plan_->signature ? HashCheck::Matched : HashCheck::Mismatched;
        if (picture.hash == HashCheck::Mismatched && exact_)
            events.diagnostics.push_back({.message = "the decoded picture does not match its MD5 signature",
                                          .unit = plan_->signatureUnit,
                                          .bitOffset = kSignatureBit});
    }

    std::shared_ptr<const PicturePlan> plan_;
    bool exact_;
    CodedBlocks blocks_;
};

} // namespace

std::unique_ptr<ParsedPicture> parsePicture(const PictureSummary& picture, std::span<const UnitData> units,
                                            PictureEvents& events) {
    return std::make_unique<Avs3ParsedPicture>(picture, units, events);
}

} // namespace codeclens::avs3
