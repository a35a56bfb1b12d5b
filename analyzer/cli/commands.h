#pragma once

#include "analyzer/cli/reporter.h"

#include <stdexcept>
#include <string>
#include <vector>

// The subcommands, one file each. Only main.cpp knows the argument parser, which is slow to compile.

namespace codeclens::cli {

/// A wrong call, or output that cannot be written. The message is one sentence for the user.
class CommandError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Of all JSON output. Adding a field or a kind of event does not change it.
inline constexpr int kFormatVersion = 1;

struct InfoOptions {
    bool json = false;
};

struct DecodeOptions {
    std::optional<std::string> output;
    bool md5 = false;
    unsigned threads = 0;
};

struct EventsOptions {
    std::optional<std::string> pictures;
    std::vector<std::string> kinds; ///< Empty for all.
};

struct StatsOptions {
    bool json = false;
    bool csv = false;
};

struct WhatIfOptions {
    std::string name;
    std::optional<std::string> pictures;
    std::vector<std::string> settings; ///< Each "NAME=VALUE".
    bool json = false;
};

/// Every what-if with its parameters, for --help.
std::string whatIfHelp();

void runInfo(const Stream& stream, const InfoOptions& options);
void runDecode(const Stream& stream, const DecodeOptions& options, Reporter& reporter);
void runEvents(const Stream& stream, const EventsOptions& options, Reporter& reporter);
void runStats(const Stream& stream, const StatsOptions& options, Reporter& reporter);
void runWhatIf(const Stream& stream, const WhatIfOptions& options, Reporter& reporter);

} // namespace codeclens::cli
