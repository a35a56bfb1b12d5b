#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace codeclens::cli {

/// A file or standard output, unbuffered. Every failure throws a CommandError.
class OutputFile {
public:
    static constexpr std::string_view kStandardOutput = "-";

    explicit OutputFile(std::string_view path = kStandardOutput);
    ~OutputFile();
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;

    void write(std::string_view text) { write(std::as_bytes(std::span(text))); }
    void write(std::span<const std::byte> bytes);
    /// Some file systems report a failed write only here.
    void close();

private:
    [[noreturn]] void fail() const;

    std::string name_;
    int descriptor_ = -1;
    bool owned_ = false;
};

} // namespace codeclens::cli
