#include "analyzer/allocator.h"
#include "analyzer/cli/commands.h"
#include "analyzer/cli/event_kinds.h"

#include <CLI/CLI.hpp>

namespace codeclens::cli {

namespace {

constexpr unsigned kMostThreads = 1024;

class CommandLine {
public:
    explicit CommandLine(Reporter& reporter) : reporter_(reporter) {
        app_.set_version_flag("--version", "CodecLens " CODECLENS_VERSION);
        app_.require_subcommand(0, 1);
        app_.footer(
            "Exit status: 0 clean; 1 the stream has errors; 2 wrong call, unreadable file or unsupported feature.");

        CLI::App& info = add("info", "Summarise a stream from its headers", [this] { runInfo(open(), info_); });
        info.add_flag("--json", info_.json, "Print JSON");

        CLI::App& decode = add("decode", "Decode all pictures and check their hashes",
                               [this] { runDecode(open(), decode_, reporter_); });
        decode
            .add_option("-o,--output", decode_.output,
                        "Write the pictures to OUT.yuv, OUT.y4m or - (raw, to standard output)")
            ->type_name("OUT");
        decode.add_flag("--md5", decode_.md5, "Print the MD5 of the output pictures");
        decode.add_option("--threads", decode_.threads, "Decoding threads; 0, the default, is one a processor")
            ->check(CLI::Range(0U, kMostThreads));

        CLI::App& events = add("events", "Print what the decoder reads and decides, as JSON Lines",
                               [this] { runEvents(open(), events_, reporter_); });
        addPictures(events, events_.pictures);
        events.add_option("--kinds", events_.kinds, "Only these, out of " + eventKindNames())
            ->type_name("KIND,...")
            ->delimiter(',')
            ->allow_extra_args(false);

        CLI::App& stats = add("stats", "Count the bits of each mode, block size, tool and syntax element",
                              [this] { runStats(open(), stats_, reporter_); });
        CLI::Option* json = stats.add_flag("--json", stats_.json, "Print JSON");
        stats.add_flag("--csv", stats_.csv, "Print CSV")->excludes(json);

        CLI::App& whatIf = add("whatif", "Estimate what a scheme that is in no standard would change",
                               [this] { runWhatIf(open(), whatIf_, reporter_); });
        whatIf.add_option("NAME", whatIf_.name, "One of the what-ifs below")->required()->type_name("");
        addPictures(whatIf, whatIf_.pictures);
        whatIf.add_option("--set", whatIf_.settings, "Set one of its parameters; may be repeated")
            ->type_name("NAME=VALUE")
            ->allow_extra_args(false);
        whatIf.add_flag("--json", whatIf_.json, "Print JSON");
        whatIf.footer(whatIfHelp());
    }

    void run(int argc, const char* const* argv) {
        try {
            app_.parse(argc, argv);
        } catch (const CLI::Success& helpOrVersion) {
            app_.exit(helpOrVersion);
            return;
        } catch (const CLI::ParseError& error) {
            throw CommandError(std::string(error.what()) + "; see --help.");
        }
        if (app_.get_subcommands().empty())
            throw CommandError("A command is needed.\n\n" + app_.help());
    }

private:
    CLI::App& add(const std::string& name, const std::string& description, std::function<void()> action) {
        CLI::App* command = app_.add_subcommand(name, description)->callback(std::move(action));
        command->add_option("FILE", file_, "The stream")->required()->type_name("");
        return *command;
    }

    static void addPictures(CLI::App& command, std::optional<std::string>& pictures) {
        command.add_option("--pictures", pictures, "Only these, counted from 0 in decode order: 0-9, 5- or 7")
            ->type_name("A-B");
    }

    const Stream& open() {
        stream_ = Stream::open(file_, reporter_.progress("Reading headers"));
        reporter_.report(*stream_, stream_->index().diagnostics);
        return *stream_;
    }

    Reporter& reporter_;
    CLI::App app_{"CodecLens: a video bitstream analyzer", "codeclens-cli"};
    std::string file_;
    std::shared_ptr<const Stream> stream_;
    InfoOptions info_;
    DecodeOptions decode_;
    EventsOptions events_;
    StatsOptions stats_;
    WhatIfOptions whatIf_;
};

} // namespace

} // namespace codeclens::cli

int main(int argc, char** argv) {
    codeclens::tuneAllocatorForFrames();
    codeclens::cli::Reporter reporter;
    try {
        codeclens::cli::CommandLine(reporter).run(argc, argv);
    } catch (const std::bad_alloc&) {
        reporter.refuse("There is not enough memory for this stream.");
    } catch (const std::exception& error) {
        reporter.refuse(error.what());
    }
    return int(reporter.finish());
}
