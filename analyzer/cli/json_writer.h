#pragma once

#include "analyzer/cli/output_file.h"
#include "decoder/core/geometry.h"

#include <concepts>
#include <cstring>
#include <optional>
#include <vector>

namespace codeclens::cli {

/// Writes JSON Lines without building a document, which millions of events could not afford. Call `flush` last.
class JsonWriter {
public:
    explicit JsonWriter(OutputFile& file);
    /// Keeps what is written, for `takeText`.
    JsonWriter() = default;

    JsonWriter& beginObject() { return open('{'); }
    JsonWriter& endObject() { return close('}'); }
    JsonWriter& beginArray() { return open('['); }
    JsonWriter& endArray() { return close(']'); }
    /// Closes the outermost object.
    void endLine() {
        append("}\n");
        afterValue_ = false;
    }

    /// `name` is not escaped.
    JsonWriter& key(std::string_view name) {
        append(afterValue_ ? std::string_view(",\"") : std::string_view("\""));
        append(name);
        append("\":");
        afterValue_ = false;
        return *this;
    }

    template <typename T>
    JsonWriter& field(std::string_view name, const T& content) {
        return key(name).value(content);
    }

    /// Any bytes: those that are not UTF-8 become U+FFFD.
    JsonWriter& value(std::string_view text);
    /// To four decimals.
    JsonWriter& value(double number);
    JsonWriter& value(Point point) { return beginArray().value(point.x).value(point.y).endArray(); }
    JsonWriter& value(std::nullopt_t /*none*/) { return literal("null"); }

    template <std::integral T>
    JsonWriter& value(T number) {
        if constexpr (std::same_as<T, bool>)
            return literal(number ? "true" : "false");
        else
            return integer(std::int64_t(number));
    }

    template <typename T>
    JsonWriter& value(const std::optional<T>& content) {
        return content ? value(*content) : value(std::nullopt);
    }

    void flush();
    /// What has not been flushed or taken yet.
    std::string takeText();

private:
    JsonWriter& open(char bracket) {
        literal({&bracket, 1});
        afterValue_ = false;
        return *this;
    }
    JsonWriter& close(char bracket) {
        append({&bracket, 1});
        afterValue_ = true;
        return *this;
    }
    JsonWriter& literal(std::string_view text) {
        if (afterValue_)
            append(",");
        append(text);
        afterValue_ = true;
        return *this;
    }
    void append(std::string_view text) {
        if (text.size() > buffer_.size() - used_)
            makeRoom(text.size());
        std::memcpy(buffer_.data() + used_, text.data(), text.size());
        used_ += text.size();
    }
    JsonWriter& integer(std::int64_t number);
    void makeRoom(std::size_t size);

    OutputFile* file_ = nullptr;
    std::vector<char> buffer_;
    std::size_t used_ = 0;
    bool afterValue_ = false;
};

} // namespace codeclens::cli
