#include "analyzer/allocator.h"
#include "analyzer/cli/commands.h"
#include "analyzer/cli/output_file.h"

#include <CLI/CLI.hpp>

namespace codeclens::cli {

namespace {

void declare(CLI::App& command, const Argument& argument) {
    CLI::Option* option = std::visit(
        [&]<typename T>(T* target) {
            if constexpr (std::is_same_v<T, bool>)
                return command.add_flag(argument.names, *target, argument.help);
            else
                return command.add_option(argument.names, *target, argument.help)
                    ->type_name(argument.valueName)
                    ->allow_extra_args(false);
        },
        argument.target);
    option->required(argument.required);
    if (argument.commaSeparated)
        option->delimiter(',');
    if (!argument.excludes.empty())
        option->excludes(argument.excludes);
    if (argument.most)
        option->check(CLI::Range(0U, *argument.most));
}

void run(int argc, const char* const* argv, Reporter& reporter) {
    CLI::App app{"CodecLens: a video bitstream analyzer", "codeclens-cli"};
    app.set_version_flag("--version", "CodecLens " CODECLENS_VERSION);
    app.require_subcommand(0, 1);
    app.footer("Exit status: 0 clean; 1 the stream has errors; 2 wrong call, unreadable file or unsupported feature.");

    std::string file;
    OpenOptions opening;
    for (const Command& command :
         {infoCommand(), decodeCommand(), eventsCommand(), statsCommand(), findCommand(), whatIfCommand(),
          stagesCommand(), buffersCommand(), qualityCommand(), compareCommand(), mismatchCommand(), exportCommand()}) {
        CLI::App& subcommand = *app.add_subcommand(command.name, command.summary);
        declare(subcommand, {.names = command.streamName, .target = &file, .help = "The stream", .required = true});
        for (const Argument& argument : command.arguments)
            declare(subcommand, argument);
        declare(subcommand,
                {"--codec", &opening.codec, "Read the stream as vvc, hevc or avs3, whatever it looks like", "NAME"});
        declare(subcommand, {"--track", &opening.track, "Read this track of a container; info lists them", "N"});
        if (!command.footer.empty())
            subcommand.footer(command.footer);
        subcommand.callback([&, run = command.run] { run(openStream(file, opening, reporter), reporter); });
    }

    try {
        app.parse(argc, argv);
    } catch (const CLI::Success& helpOrVersion) {
        std::ostringstream text;
        app.exit(helpOrVersion, text);
        OutputFile().write(text.str());
        return;
    } catch (const CLI::ParseError& error) {
        throw CommandError(std::string(error.what()) + "; see --help.");
    }
    if (app.get_subcommands().empty())
        throw CommandError("A command is needed.\n\n" + app.help());
}

} // namespace

} // namespace codeclens::cli

int main(int argc, char** argv) {
    codeclens::tuneAllocatorForFrames();
    codeclens::surviveFileSizeLimit();
    codeclens::cli::Reporter reporter;
    try {
        codeclens::cli::run(argc, argv, reporter);
    } catch (const std::bad_alloc&) {
        reporter.refuse("There is not enough memory for this stream.");
    } catch (const std::exception& error) {
        reporter.refuse(error.what());
    }
    return int(reporter.finish());
}
