#include "decoder/core/picture_steps.h"

#include <fmt/core.h>

namespace codeclens {

void concealArea(Frame& frame, const Rect& area, std::span<const DecodedPicturePtr> references, PictureEvents& events) {
    events.concealed.push_back(area);
    const auto donor = std::find_if(references.begin(), references.end(), [&](const DecodedPicturePtr& reference) {
        return reference && reference->frame.format() == frame.format();
    });
    if (donor == references.end()) {
        frame.fillGrey(area);
        return;
    }
    for (int i = 0; i < frame.format().componentCount(); ++i) {
        const auto c = Component(i);
        const Rect scaled = frame.format().scaled(area, c);
        copyBlock((*donor)->frame.plane(c).from(scaled.origin()), frame.plane(c).from(scaled.origin()), scaled.size());
    }
}

void checkPictureHash(DecodedPicture& picture, const PictureHash& hash, UnitIndex hashUnit, bool exact,
                      PictureEvents& events) {
    const std::vector<Component> differing = differingComponents(picture.frame, hash);
    picture.hash = differing.empty() ? HashCheck::Matched : HashCheck::Mismatched;
    if (differing.empty() || !exact)
        return;
    constexpr std::array kNames{"Y", "Cb", "Cr"};
    std::string components;
    for (const Component c : differing)
        components += fmt::format("{}{}", components.empty() ? "" : ", ", kNames[c]);
    events.diagnostics.push_back({.message = fmt::format("the decoded picture does not match its {} hash in {}",
                                                         hashName(hash.kind), components),
                                  .unit = hashUnit,
                                  .bitOffset = hash.bitOffsets[differing.front()]});
}

void markDamage(DecodedPicture& picture, bool badReference, const PictureEvents& events) {
    picture.damaged = badReference || !events.concealed.empty() ||
                      std::ranges::count(events.diagnostics, Severity::Error, &Diagnostic::severity) > 0;
}

} // namespace codeclens
