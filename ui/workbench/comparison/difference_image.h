#pragma once

#include "analyzer/comparison/sample_pair.h"
#include "ui/api/registry.h"

#include <QImage>

namespace codeclens::ui {

/// Paints the differences of a pair over its picture. It keeps the image between calls.
class DifferenceImage {
public:
    enum class Style : std::uint8_t {
        Signed, ///< Opaque: grey where equal, and stronger in one of two colours as ours is higher or lower.
        Marks,  ///< Clear where equal.
    };

    explicit DifferenceImage(Style style) : style_(style) {}

    /// Without a plane, each position shows the component that differs most.
    void paint(const Canvas& canvas, const comparison::SamplePair& pair, std::optional<Component> plane);

private:
    void render(const comparison::SamplePair& pair, std::optional<Component> plane);

    Style style_;
    std::weak_ptr<const DecodedPicture> subject_;
    std::optional<Component> plane_;
    QImage image_;
};

/// For Style::Signed. `ours` names our side: "A".
Legend signedDifferenceLegend(const QString& ours, int bitDepth);
/// "source Y 512, Cb 480, Cr 500", or nothing outside what is compared.
QString theirSamplesText(const QString& theirs, const comparison::SamplePair& pair, Point position);

} // namespace codeclens::ui
