#pragma once

#include "analyzer/export/table_writer.h"
#include "analyzer/inspected_picture.h"
#include "analyzer/stream.h"

#include <map>

namespace codeclens {

/// Writes the block statistics text of the VVC test model, as YUView reads it. YUView takes a POC for a frame's number
/// and needs each once, so the output index stands in for it. Positions count from the conformance window's corner,
/// which lays them over the decoded frames.
class VtmStatisticsWriter {
public:
    /// The stream must outlive it.
    VtmStatisticsWriter(const Stream& stream, RecordRange pictures, TextSink sink);

    /// Takes each of the pictures once, reconstructed. They are written in output order.
    void add(const InspectedPicture& picture);
    /// Sentences on what the format cannot hold of these pictures.
    [[nodiscard]] const std::vector<std::string>& notes() const { return notes_; }

private:
    const Stream& stream_;
    TextSink sink_;
    /// By output index, the pictures that are not written yet, with their text once they have come.
    std::map<std::uint32_t, std::optional<std::string>> waiting_;
    std::vector<std::string> notes_;
};

} // namespace codeclens
