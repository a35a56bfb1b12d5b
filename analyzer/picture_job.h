#pragma once

#include "analyzer/inspected_picture.h"
#include "analyzer/stream.h"

namespace codeclens {

/// One picture on its way from the file to samples. Both steps do nothing for a picture that is not decodable.
class PictureJob {
public:
    PictureJob(const Stream& stream, PictureIndex picture, Detail detail);

    [[nodiscard]] const PictureSummary& summary() const { return summary_; }
    [[nodiscard]] const DecodedPicturePtr& decoded() const { return decoded_; }

    /// Has parsing fill the events' element costs.
    void sumElementCosts();
    /// Throws InputError.
    void parse();
    /// Has reconstruction fill the events' stages. For a decodable picture, at Detail::Blocks or more.
    void recordStages();
    /// `references` matches PictureSummary::references.
    void reconstruct(std::span<const DecodedPicturePtr> references);
    /// Ends the job, after any number of its steps.
    InspectedPicture takeResult();

private:
    const Stream& stream_;
    const PictureSummary& summary_;
    std::shared_ptr<PictureEvents> events_;
    std::unique_ptr<ParsedPicture> parsed_;
    DecodedPicturePtr decoded_;
};

} // namespace codeclens
