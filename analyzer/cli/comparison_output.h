#pragma once

#include "analyzer/cli/command.h"
#include "analyzer/cli/json_writer.h"
#include "analyzer/comparison/mismatch.h"

// What the commands quality, mismatch and compare have in common.

namespace codeclens::cli {

Argument yuvFormatOption(comparison::YuvOptions& options);
Argument yuvStartOption(comparison::YuvOptions& options);

/// "park.yuv: raw, 416x240 4:2:0 8-bit, 17 frames"
std::string yuvFileText(const comparison::FittedYuv& file);
void writeYuvFile(JsonWriter& json, std::string_view key, const comparison::FittedYuv& file);
/// To standard error, whatever the form of the results.
void reportNotes(Reporter& reporter, std::span<const std::string> notes);
void writeNotes(JsonWriter& json, std::span<const std::string> notes);

std::string blockAreaText(const Rect& area); ///< "16x8 at 64,32"
/// The fields x, y, w and h.
void writeAreaFields(JsonWriter& json, const Rect& area);

/// What the two sides of a mismatch are called.
struct SideNames {
    std::string_view ours;
    std::string_view theirs;
};

/// Three indented lines.
std::string mismatchText(const Stream& stream, const comparison::Mismatch& mismatch, const SideNames& names);
/// Leaves the object open.
void beginMismatch(JsonWriter& json, const Stream& stream, const comparison::Mismatch& mismatch, const SideNames& keys);

} // namespace codeclens::cli
