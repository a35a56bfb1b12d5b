#pragma once

#include "decoder/core/codec.h"
#include "decoder/core/headers/unit_parsing.h"

namespace codeclens {

/// A capture can start anywhere, so what comes before its first parameter sets is not damage.
class CaptureStart {
public:
    /// For a unit that comes before the first picture. Of those that lack a header, the first keeps a warning.
    void excuse(ParseResult& unit) {
        if (unit.outcome != ParseOutcome::MissingHeader)
            return;
        if (firstSkip_) {
            unit.diagnostics.pop_back();
            return;
        }
        Diagnostic& fault = unit.diagnostics.back();
        firstSkip_ = fault;
        fault.severity = Severity::Warning;
        fault.message += "; slices are skipped until a picture has all its headers";
    }

    /// For a stream that has ended without a picture.
    void giveUp(IndexListener& listener) {
        if (!firstSkip_)
            return;
        firstSkip_->message = "No picture can be decoded: " + firstSkip_->message;
        listener.onDiagnostic(std::move(*firstSkip_));
    }

private:
    std::optional<Diagnostic> firstSkip_;
};

} // namespace codeclens
