#pragma once

#include "analyzer/stream.h"
#include "decoder/core/buffers.h"

namespace codeclens {

enum class CodedBufferFault : std::uint8_t { None, Underflow, Overflow };

std::string_view nameOf(CodedBufferFault fault); ///< "underflow"

/// One picture's way through the coded buffer. Times are in seconds, and fullness is in bits.
struct CodedBufferPassage {
    PictureIndex picture = 0;
    std::uint64_t bits = 0;
    Removal nominal;
    double arrivalStart = 0;
    double arrivalEnd = 0;
    double removal = 0;
    double fullness = 0; ///< Just before the removal. In an underflow it is less than `bits`.
    CodedBufferFault fault = CodedBufferFault::None;
};

/// The buffer of the stream's hypothetical reference decoder. Where the model restarts, its clock goes on from the last
/// removal.
class CodedBuffer {
public:
    struct Corner {
        double time = 0;
        double fullness = 0;
    };

    /// Of each passage, `picture`, `bits` and `nominal` must be set.
    explicit CodedBuffer(std::vector<CodedBufferPassage> passages);
    explicit CodedBuffer(const StreamIndex& index);

    /// In decode order. Empty where the stream does not describe its buffer.
    [[nodiscard]] const std::vector<CodedBufferPassage>& passages() const { return passages_; }
    /// Null for a picture without timing.
    [[nodiscard]] const CodedBufferPassage* passageOf(PictureIndex picture) const;
    /// The fullness over time, which runs straight from each to the next.
    [[nodiscard]] const std::vector<Corner>& curve() const { return curve_; }
    [[nodiscard]] std::size_t count(CodedBufferFault fault) const;

private:
    void fill(std::span<CodedBufferPassage> run);

    std::vector<CodedBufferPassage> passages_;
    std::vector<Corner> curve_;
};

/// A warning for each underflow and overflow, and for each picture that the decoded picture buffer has no room for.
std::vector<Diagnostic> bufferDiagnostics(const StreamIndex& index, const CodedBuffer& coded);

} // namespace codeclens
