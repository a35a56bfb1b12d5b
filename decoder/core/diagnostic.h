#pragma once

#include "decoder/core/geometry.h"

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>

namespace codeclens {

/// A unit's place in the file, from 0.
using UnitIndex = std::uint32_t;
/// A picture's place in decode order, from 0.
using PictureIndex = std::uint32_t;

enum class Severity : std::uint8_t {
    Warning,     ///< Breaks a constraint, but decoding stays exact.
    Error,       ///< The stream is damaged here.
    Unsupported, ///< The stream uses a feature that is not implemented; the message names it.
};

struct Diagnostic {
    Severity severity = Severity::Error;
    std::string message;
    UnitIndex unit = 0;
    std::uint64_t bitOffset = 0; ///< From the unit's first byte, as stored.
    std::optional<PictureIndex> picture;
    std::optional<Rect> area; ///< In luma samples.
};

/// Ends the parsing of one unit. It is caught there and becomes a Diagnostic; it never leaves a Codec.
class StreamError : public std::runtime_error {
public:
    explicit StreamError(const std::string& message, Severity severity = Severity::Error)
        : std::runtime_error(message), severity_(severity) {}

    [[nodiscard]] Severity severity() const { return severity_; }

private:
    Severity severity_;
};

} // namespace codeclens
