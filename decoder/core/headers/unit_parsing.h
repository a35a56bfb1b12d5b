#pragma once

#include "decoder/core/diagnostic.h"
#include "decoder/core/syntax.h"

#include <algorithm>
#include <functional>
#include <vector>

namespace codeclens {

class SyntaxReader;

/// A header needs another that the stream has not delivered. That is to be expected just after random access.
class MissingHeader : public StreamError {
public:
    using StreamError::StreamError;
};

/// "PPS 3 has not been sent"
[[nodiscard]] std::string notSent(std::string_view kind, int id);

/// What an index may spend on the different layouts of CTUs and tiles that its parameter sets describe.
inline constexpr std::uint64_t kMaxLayoutBytes = std::uint64_t{256} << 20;
[[noreturn]] void refuseMoreLayouts();

inline constexpr Term kDamagedUnit{"DAMAGED", "A unit whose header does not parse."};

enum class ParseOutcome : std::uint8_t { Parsed, Damaged, MissingHeader };

struct ParseResult {
    ParseOutcome outcome = ParseOutcome::Parsed;
    std::vector<Diagnostic> diagnostics; ///< The fault that ended the parsing is the last. Their `unit` is not set.

    [[nodiscard]] bool isSound() const {
        return std::all_of(diagnostics.begin(), diagnostics.end(),
                           [](const Diagnostic& diagnostic) { return diagnostic.severity == Severity::Warning; });
    }
};

/// For a parameter set that is sent again unchanged.
inline void dropRepeatedWarnings(std::vector<Diagnostic>& diagnostics) {
    std::erase_if(diagnostics, [](const Diagnostic& diagnostic) { return diagnostic.severity == Severity::Warning; });
}

/// Runs `parse` on a NAL unit, and turns what it throws into a diagnostic. Where `onlyStartMatters` and nothing is
/// traced, it gets the unit's start alone, and is run again on more if that is not enough.
[[nodiscard]] ParseResult parseNalBytes(std::span<const std::uint8_t> bytes, bool onlyStartMatters,
                                        std::vector<SyntaxRecord>* trace,
                                        const std::function<void(SyntaxReader&)>& parse);

/// Reads a width and a height of at least `leastSide`, and refuses a size beyond the limits.
[[nodiscard]] Size parsePictureSize(SyntaxReader& in, const Element& width, const Element& height, int leastSide);

/// Passes over the rest of a unit that decoders ignore.
void parseIgnoredUnit(SyntaxReader& in);

} // namespace codeclens
