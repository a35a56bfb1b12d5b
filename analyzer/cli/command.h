#pragma once

#include "analyzer/cli/reporter.h"

#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

// A subcommand as data. Only main.cpp knows the argument parser, which is slow to compile.

namespace codeclens::cli {

/// A wrong call, or output that cannot be written. The message is one sentence for the user.
class CommandError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Of all JSON output. Adding a field or a kind of event does not change it.
inline constexpr int kFormatVersion = 1;

struct Argument {
    /// A flag, a number, a text, or texts from an option that may be repeated.
    using Target = std::variant<bool*, unsigned*, std::optional<unsigned>*, std::string*, std::optional<std::string>*,
                                std::vector<std::string>*>;

    std::string names; ///< "--json", "-o,--output", or "QUERY" for one that goes by its position.
    Target target;
    std::string help;
    std::string valueName;
    bool required = false;
    bool commaSeparated = false;
    std::string excludes;         ///< An earlier option.
    std::optional<unsigned> most; ///< For a number.
};

inline Argument jsonFlag(bool& json) {
    return {"--json", &json, "Print JSON"};
}

/// After jsonFlag.
inline Argument csvFlag(bool& csv) {
    return {.names = "--csv", .target = &csv, .help = "Print CSV", .excludes = "--json"};
}

inline Argument picturesOption(std::optional<std::string>& pictures) {
    return {"--pictures", &pictures, "Only these, counted from 0 in decode order: 0-9, 5- or 7", "A-B"};
}

struct Command {
    std::string name;
    std::string summary;
    /// Besides the stream and how to open it. Their targets live in `run`.
    std::vector<Argument> arguments;
    /// The diagnostics of the stream's headers have been reported by then.
    std::function<void(const std::shared_ptr<const Stream>&, Reporter&)> run;
    std::string footer;
    std::string streamName = "FILE";
};

/// Opens a stream and reports the diagnostics of its headers.
std::shared_ptr<const Stream> openStream(const std::string& path, const OpenOptions& options, Reporter& reporter);

} // namespace codeclens::cli
