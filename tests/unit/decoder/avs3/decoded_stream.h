#pragma once

#include "decoder/core/codec.h"

#include <string>

namespace codeclens::avs3::test {

using ByteVector = std::vector<std::uint8_t>;

/// `path` is relative to the repository.
[[nodiscard]] ByteVector readFile(const std::string& path);

/// A whole AVS3 stream, decoded through the codec's interface alone.
class DecodedStream : private IndexListener {
public:
    struct Picture {
        PictureSummary summary;
        PictureEvents events;
        DecodedPicturePtr decoded; ///< Null where it is refused.
    };

    DecodedStream(ByteVector file, Detail detail);

    [[nodiscard]] std::size_t offsetOf(UnitIndex unit) const { return units[unit].bytes.data() - file_.data(); }
    /// Of the output pictures, at two bytes a sample above 8 bits.
    [[nodiscard]] std::string md5() const;
    [[nodiscard]] std::vector<std::string> messages(Severity severity) const;

    std::vector<UnitData> units;
    std::vector<Picture> pictures;

private:
    void onPicture(PictureSummary picture) override { pictures.push_back({std::move(picture)}); }
    void onOutput(PictureIndex picture) override { outputOrder_.push_back(picture); }
    void onDiagnostic(Diagnostic diagnostic) override { diagnostics_.push_back(std::move(diagnostic)); }
    void index();
    void decode(Picture& picture, Detail detail);

    ByteVector file_;
    std::vector<UnitSummary> summaries_; ///< They own the units' states.
    std::vector<PictureIndex> outputOrder_;
    std::vector<Diagnostic> diagnostics_;
};

} // namespace codeclens::avs3::test
