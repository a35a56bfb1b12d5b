#include "analyzer/cli/commands.h"
#include "analyzer/cli/json_writer.h"
#include "analyzer/cli/picture_range.h"
#include "analyzer/what_if.h"

#include <fmt/core.h>

#include <charconv>
#include <cmath>

namespace codeclens::cli {

namespace {

struct WhatIfOptions {
    std::string name;
    std::optional<std::string> pictures;
    std::vector<std::string> settings; ///< Each "NAME=VALUE".
    bool json = false;
};

using Parameters = decltype(WhatIfRequest::parameters);

const WhatIf& findWhatIf(std::string_view name) {
    std::string names;
    for (const WhatIf* whatIf : whatIfs()) {
        if (whatIf->name == name)
            return *whatIf;
        names += fmt::format("{}{}", names.empty() ? "" : ", ", whatIf->name);
    }
    throw CommandError(fmt::format("\"{}\" is no what-if; the what-ifs are {}.", name, names));
}

const WhatIfParameter& findParameter(const WhatIf& whatIf, std::string_view name) {
    std::string names;
    for (const WhatIfParameter& parameter : whatIf.parameters) {
        if (parameter.name == name)
            return parameter;
        names += fmt::format("{}{}", names.empty() ? "its parameters are " : ", ", parameter.name);
    }
    throw CommandError(
        fmt::format("\"{}\" is no parameter of {}; {}.", name, whatIf.name, names.empty() ? "it has none" : names));
}

std::string rangeText(const WhatIfParameter& parameter) {
    return fmt::format("a {}number from {} to {}", parameter.whole ? "whole " : "", parameter.least, parameter.most);
}

double readValue(const WhatIfParameter& parameter, std::string_view text) {
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    const bool inRange = value >= parameter.least && value <= parameter.most;
    if (error != std::errc() || end != text.data() + text.size() || !inRange ||
        (parameter.whole && value != std::floor(value)))
        throw CommandError(fmt::format("{} takes {}, not \"{}\".", parameter.name, rangeText(parameter), text));
    return value == 0 ? 0 : value; // Not -0.
}

/// The last setting of a parameter wins.
Parameters readParameters(const WhatIf& whatIf, const std::vector<std::string>& settings) {
    Parameters parameters;
    for (const WhatIfParameter& parameter : whatIf.parameters)
        if (parameter.standard)
            parameters.emplace(parameter.name, *parameter.standard);
    for (const std::string_view setting : settings) {
        const std::size_t equals = setting.find('=');
        if (equals == std::string_view::npos)
            throw CommandError(fmt::format("--set takes NAME=VALUE, not \"{}\".", setting));
        const WhatIfParameter& parameter = findParameter(whatIf, setting.substr(0, equals));
        parameters[std::string(parameter.name)] = readValue(parameter, setting.substr(equals + 1));
    }
    return parameters;
}

std::string cellText(const ReportTable::Cell& cell) {
    if (const auto* whole = std::get_if<std::int64_t>(&cell))
        return std::to_string(*whole);
    if (const auto* fraction = std::get_if<double>(&cell))
        return fmt::format("{:.2f}", *fraction);
    const auto* words = std::get_if<std::string>(&cell);
    return words ? *words : "-";
}

/// Words stand left in their column, and numbers right.
std::string tableText(const ReportTable& table) {
    if (table.rows.empty())
        return fmt::format("\n{}: none\n", table.name);
    std::vector<std::size_t> widths;
    widths.reserve(table.columns.size());
    for (const std::string_view column : table.columns)
        widths.push_back(column.size());
    std::vector<bool> words(widths.size());
    for (const auto& row : table.rows) {
        for (std::size_t i = 0; i < widths.size(); ++i) {
            widths[i] = std::max(widths[i], cellText(row.at(i)).size());
            words[i] = words[i] || std::holds_alternative<std::string>(row[i]);
        }
    }
    std::string text = fmt::format("\n{}\n", table.name);
    const auto addLine = [&](const auto& textOf) {
        for (std::size_t i = 0; i < widths.size(); ++i)
            text += fmt::format(fmt::runtime(words[i] ? "  {:<{}}" : "  {:>{}}"), textOf(i), widths[i]);
        text.erase(text.find_last_not_of(' ') + 1);
        text += '\n';
    };
    addLine([&](std::size_t i) { return table.columns[i]; });
    for (const auto& row : table.rows)
        addLine([&](std::size_t i) { return cellText(row[i]); });
    return text;
}

void writeReportText(const WhatIf& whatIf, const WhatIfRequest& request, const WhatIfReport& report, OutputFile& out) {
    std::string text = fmt::format("{}\nAn estimate, not part of the stream. {}\n", whatIf.question, whatIf.assumption);
    text += request.pictures.size() == 0
                ? "No pictures"
                : fmt::format("Pictures {}-{}", request.pictures.begin, request.pictures.end - 1);
    for (const auto& [name, value] : request.parameters)
        text += fmt::format(", {}={}", name, value);
    out.write(text + '\n');
    for (const ReportTable& table : report.tables)
        out.write(tableText(table));
}

void writeCell(JsonWriter& json, const ReportTable::Cell& cell) {
    if (const auto* whole = std::get_if<std::int64_t>(&cell))
        json.value(*whole);
    else if (const auto* fraction = std::get_if<double>(&cell); fraction && std::isfinite(*fraction))
        json.value(*fraction);
    else if (const auto* words = std::get_if<std::string>(&cell))
        json.value(std::string_view(*words));
    else
        json.value(std::nullopt);
}

void writeReportJson(const WhatIf& whatIf, const WhatIfRequest& request, const WhatIfReport& report, OutputFile& out) {
    JsonWriter json(out);
    json.beginObject().field("format_version", kFormatVersion).field("whatif", whatIf.name);
    json.field("question", whatIf.question).field("assumption", whatIf.assumption);
    json.field("first_picture", request.pictures.begin).field("picture_count", request.pictures.size());
    json.key("parameters").beginObject();
    for (const WhatIfParameter& parameter : whatIf.parameters) {
        const auto set = request.parameters.find(parameter.name);
        json.key(parameter.name);
        if (set == request.parameters.end())
            json.value(std::nullopt);
        else if (parameter.whole)
            json.value(std::int64_t(set->second));
        else
            json.value(set->second);
    }
    json.endObject();
    for (const ReportTable& table : report.tables) {
        json.key(table.name).beginArray();
        for (const auto& row : table.rows) {
            json.beginObject();
            for (std::size_t i = 0; i < table.columns.size(); ++i)
                writeCell(json.key(table.columns[i]), row.at(i));
            json.endObject();
        }
        json.endArray();
    }
    json.endLine();
    json.flush();
}

std::string whatIfHelp() {
    std::string text = "What-ifs:";
    for (const WhatIf* whatIf : whatIfs()) {
        text += fmt::format("\n  {}: {}", whatIf->name, whatIf->question);
        for (const WhatIfParameter& parameter : whatIf->parameters)
            text += fmt::format("\n    {}: {}\n      ({}{})", parameter.name, parameter.meaning, rangeText(parameter),
                                parameter.standard ? fmt::format("; {} unless set", *parameter.standard) : "");
    }
    return text;
}

void runWhatIf(const Stream& stream, const WhatIfOptions& options, Reporter& reporter) {
    const WhatIf& whatIf = findWhatIf(options.name);
    const WhatIfRequest request{selectPictures(options.pictures.value_or("0-"), stream.index().pictures.size()),
                                readParameters(whatIf, options.settings)};
    const WhatIfReport report = whatIf.evaluate(stream, request, reporter.progress("Evaluating"));
    reporter.report(stream, report.diagnostics);
    OutputFile out;
    if (options.json)
        writeReportJson(whatIf, request, report, out);
    else
        writeReportText(whatIf, request, report, out);
}

} // namespace

Command whatIfCommand() {
    const auto options = std::make_shared<WhatIfOptions>();
    return {"whatif",
            "Estimate what a scheme that is in no standard would change",
            {{.names = "NAME", .target = &options->name, .help = "One of the what-ifs below", .required = true},
             picturesOption(options->pictures),
             {"--set", &options->settings, "Set one of its parameters; may be repeated", "NAME=VALUE"},
             jsonFlag(options->json)},
            [options](const auto& stream, Reporter& reporter) { runWhatIf(*stream, *options, reporter); },
            whatIfHelp()};
}

} // namespace codeclens::cli
