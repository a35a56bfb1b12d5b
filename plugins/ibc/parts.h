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
inline constexpr QColor kSourceColour = colours::kWhite;

inline const CodingStyle& styleOf(const PictureEvents& events, const BlockCopyRecord& copy) {
    return kCodingStyles[std::size_t(codingOf(events, copy))];
}

/// Whether the buffer's state means anything for the block.
inline bool couldCopy(const PictureEvents& events, RecordIndex block) {
    return block != kNoRecord && events.copyBufferSize.area() > 0 &&
           events.blocks[block].channels != Channels::ChromaOnly;
}

/// Why the picture has no vectors to show, if so.
inline QString whyNoCopies(const ShownPicture& picture) {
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
