#pragma once

#include "tests/support/scratch_folder.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <vector>

namespace codeclens::test {

struct Outcome {
    int status = -1; ///< Negative if a signal ended the program.
    std::string out;
    std::string err;
};

/// Runs a program of the PATH, without a shell.
inline Outcome runProgram(std::vector<std::string> arguments) {
    const ScratchFolder folder;
    const std::filesystem::path out = folder.path() / "out";
    const std::filesystem::path err = folder.path() / "err";
    std::vector<char*> argv(arguments.size() + 1);
    for (std::size_t i = 0; i < arguments.size(); ++i)
        argv[i] = arguments[i].data();

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, out.c_str(), O_WRONLY | O_CREAT, 0600);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, err.c_str(), O_WRONLY | O_CREAT, 0600);
    pid_t child = 0;
    const int error = posix_spawnp(&child, argv[0], &actions, nullptr, argv.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    int status = 0;
    if (error != 0 || waitpid(child, &status, 0) != child)
        throw std::runtime_error("cannot run " + arguments[0]);
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status), readFile(out), readFile(err)};
}

/// Throws unless it succeeds. A command line is split at its spaces, and `more` is appended as it is.
inline Outcome runTool(const std::string& commandLine, const std::vector<std::string>& more = {}) {
    std::vector<std::string> arguments;
    std::istringstream words(commandLine);
    for (std::string word; words >> word;)
        arguments.push_back(word);
    arguments.insert(arguments.end(), more.begin(), more.end());
    Outcome outcome = runProgram(arguments);
    if (outcome.status != 0)
        throw std::runtime_error(commandLine + " failed: " + outcome.err);
    return outcome;
}

} // namespace codeclens::test
