#pragma once

#include "analyzer/query/block_fields.h"
#include "analyzer/query/query_error.h"

namespace codeclens {

/// A condition on blocks, such as `mode == ibc && w >= 16`. Immutable, so any thread may use it.
class Query {
public:
    static constexpr int kDeepestNesting = 64;

    /// Throws QueryError.
    Query(std::string_view text, const CodecDescription& codec);

    /// The picture must have been taken as far as stage(). A comparison with an empty value is false.
    [[nodiscard]] bool matches(const BlockInPicture& block) const;
    /// False where the picture's headers alone rule out all its blocks.
    [[nodiscard]] bool canMatch(const PictureEntry& picture) const;
    /// At least Stage::Parsed.
    [[nodiscard]] Stage stage() const;
    /// Those that it reads, each once.
    [[nodiscard]] const std::vector<const BlockField*>& fields() const { return fields_; }
    /// Sentences on the tools that it names and the codec lacks.
    [[nodiscard]] const std::vector<std::string>& notes() const { return notes_; }

private:
    class Parser;

    /// A field, or else a constant.
    struct Operand {
        const BlockField* field = nullptr;
        FieldValue constant;
    };

    struct Node {
        enum class Kind : std::uint8_t { Comparison, All, Any, Not };

        Kind kind = Kind::Comparison;
        std::vector<Node> children;
        Operand left;
        Operand right;
        std::uint8_t outcomes = 0; ///< As in QueryToken. Sets of names are equal where they share one.
    };

    /// Empty where the answer hangs on a field beyond `known`.
    static std::optional<bool> evaluate(const Node& node, const BlockInPicture& block, Stage known);

    const CodecDescription* codec_;
    std::vector<const BlockField*> fields_;
    std::vector<std::string> notes_;
    Node root_;
};

} // namespace codeclens
