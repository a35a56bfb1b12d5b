#include "analyzer/naming.h"

#include <fmt/core.h>

namespace codeclens {

namespace {

/// `names` are in the order of the enumeration.
template <typename Enum, typename... Names>
std::string_view pick(Enum value, const Names&... names) {
    return std::array{std::string_view(names)...}.at(std::size_t(value));
}

std::string_view nameIn(const Element& element, std::int64_t value) {
    return value >= 0 && value < std::ssize(element.valueNames) ? element.valueNames[value] : std::string_view();
}

} // namespace

std::string_view nameOf(SplitMode mode) {
    return pick(mode, "none", "qt", "bt_h", "bt_v", "tt_h", "tt_v", "eqt_h", "eqt_v");
}

std::string_view nameOf(PredictionMode mode) {
    return pick(mode, "intra", "inter", "ibc", "palette", "string");
}

std::string_view nameOf(BinCoding coding) {
    return pick(coding, "context", "bypass", "terminate");
}

std::string_view nameOf(Severity severity) {
    return pick(severity, "warning", "error", "unsupported");
}

std::string_view nameOf(PictureType type) {
    return pick(type, "I", "P", "B");
}

std::string_view nameOf(ChromaFormat format) {
    return pick(format, "4:0:0", "4:2:0", "4:2:2", "4:4:4");
}

std::string_view nameOf(Component component) {
    return pick(component, "Y", "Cb", "Cr");
}

std::string_view nameOf(CandidateStep::Outcome outcome) {
    constexpr std::array kNames{"added", "unavailable", "duplicate"};
    return kNames.at(std::size_t(outcome));
}

std::string_view nameOf(HashCheck check) {
    return pick(check, "absent", "matched", "mismatched");
}

std::string_view nameOf(ContextSyncRecord::Action action) {
    return pick(action, "init", "save", "load");
}

std::string nameOf(const SyntaxRecord& record) {
    std::string name(record.element->name);
    for (const std::int16_t subscript : record.subscripts)
        if (subscript != kNoSubscript)
            name.append("[").append(std::to_string(subscript)).append("]");
    return name;
}

std::string nameOf(const ContextDescription& context) {
    return fmt::format("{}[{}]", context.set, context.increment);
}

std::string_view valueNameOf(const SyntaxRecord& record) {
    const bool hasValue = record.origin != SyntaxOrigin::Structure && record.origin != SyntaxOrigin::Bytes;
    return hasValue ? nameIn(*record.element, record.value) : std::string_view();
}

std::string describe(const RuleHit& hit) {
    if (hit.rule == nullptr)
        return {};
    return fmt::format(fmt::runtime(hit.rule->sentence), hit.operands[0], hit.operands[1], hit.operands[2]);
}

std::string describe(const IntraPrediction& intra) {
    using Kind = IntraPrediction::Kind;
    const std::string_view kind = pick(intra.kind, "", "planar", "DC", "angular", "matrix", "cross-component");
    const bool numbered = intra.kind != Kind::None && intra.kind != Kind::Planar && intra.kind != Kind::Dc;
    return numbered ? fmt::format("{} {}", kind, intra.mode) : std::string(kind);
}

std::string describe(const FilterRecord& filter) {
    std::string text(filter.type != nullptr ? nameIn(*filter.type, filter.choice) : std::string_view());
    if (text.empty())
        text = filter.choice == 0 ? "off" : "on";
    if (filter.pattern.empty())
        return text;
    const auto& [p0, p1, p2, p3, p4] = filter.parameters;
    return text + ": " + fmt::format(fmt::runtime(filter.pattern), p0, p1, p2, p3, p4);
}

std::vector<std::string_view> toolsOf(const BlockRecord& block, const CodecDescription& codec) {
    std::vector<std::string_view> names;
    for (std::size_t tool = 0; tool < codec.tools.size(); ++tool)
        if (((block.tools >> tool) & 1) != 0)
            names.push_back(codec.tools[tool].name);
    return names;
}

} // namespace codeclens
