#pragma once

#include "analyzer/lenses/block_copy.h"
#include "analyzer/lenses/copy_buffer.h"
#include "ui/api/lens_widgets.h"
#include "ui/api/registry.h"
#include "ui/api/text.h"
#include "ui/api/theme.h"

namespace codeclens::ui::ibc {

struct CodingStyle {
    QColor colour;
    const char* name;
    const char* meaning;
};

/// By CopyCoding.
inline constexpr std::array<CodingStyle, 3> kCodingStyles{{
    {colours::kSky, "skip", "a candidate's vector, and no residual"},
    {colours::kPurple, "merge", "a candidate's vector, with a residual"},
    {colours::kOrange, "AMVP", "a candidate's vector plus a coded difference"},
}};

inline constexpr QColor kLegalColour = colours::kGreen;
inline constexpr QColor kLostColour = colours::kVermilion;
inline constexpr QColor kStringColour = colours::kYellow;
inline constexpr QColor kSourceColour = colours::kWhite;

inline const CodingStyle& styleOf(const PictureEvents& events, const BlockCopyRecord& copy) {
    return kCodingStyles[std::size_t(codingOf(events, copy))];
}

/// Whether the buffer's state means anything for the block.
inline bool couldCopy(const PictureEvents& events, RecordIndex block) {
    return block != kNoRecord && events.copyBufferSize.area() > 0 &&
           events.blocks[block].channels != Channels::ChromaOnly;
}

/// The pieces of a block's strings that are copied.
inline std::span<const MotionRecord> stringsOf(const PictureEvents& events, RecordIndex block) {
    if (block == kNoRecord || events.blocks[block].mode != PredictionMode::String)
        return {};
    return events.blocks[block].motion.of(events.motion);
}

/// In whole samples.
inline Point vectorOf(const ShownPicture& picture, const MotionRecord& string) {
    const int units = picture.codec().motionUnitsPerSample;
    return {string.motion.vector[0].x / units, string.motion.vector[0].y / units};
}

struct StringArrow {
    Rect piece;
    Rect source;
};

/// One for each of the block's vectors, from its largest piece.
std::vector<StringArrow> stringArrowsOf(const ShownPicture& picture, RecordIndex block);

/// Empty for a codec that has the tool.
inline QString whyNoTool(const ShownPicture& picture) {
    return hasBlockCopy(picture.codec())
               ? QString()
               : toQString(picture.codec().name) + " has no intra block copy in the profiles that are decoded here.";
}

/// Why the picture has no vectors to show, if so.
inline QString whyNoCopies(const ShownPicture& picture) {
    if (QString why = whyNoTool(picture); !why.isEmpty())
        return why;
    if (!picture.decoded())
        return picture.summary().decodable ? "Block vectors come with the samples." : "This picture cannot be decoded.";
    return picture.events().copyBufferSize.area() > 0 ? QString() : "Intra block copy is switched off in this picture.";
}

Overlay makeOverlay();
QWidget* makeBlockPage(Session& session);
QWidget* makeVectorPage(Session& session);
QWidget* makeFlagPage(Session& session);
QWidget* makeChromaPage(Session& session);

} // namespace codeclens::ui::ibc
