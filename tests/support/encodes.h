#pragma once

#include "tests/support/run_program.h"

// Debian's ffmpeg and x265, as makers of test material and as references.

namespace codeclens::test {

inline const std::string kOwnStreams = CODECLENS_SOURCE_DIR "/tests/streams/";

/// Runs a shell command in the folder, and returns all that it printed. Throws unless it succeeds.
inline std::string runIn(const ScratchFolder& folder, const std::string& command) {
    return runTool("sh -c", {"cd \"$0\" && " + command + " 2>&1", folder.path()}).out;
}

/// Encodes source.y4m, which it makes first: six frames of 132x68, which are coded as 136x72.
inline std::string encodeSource(const ScratchFolder& folder, const std::string& name, const std::string& options) {
    if (!std::filesystem::exists(folder.path() / "source.y4m"))
        runIn(folder, "ffmpeg -f lavfi -i testsrc2=size=132x68 -frames:v 6 -pix_fmt yuv420p source.y4m");
    runIn(folder, "x265 source.y4m --preset fast --pools none --no-wpp --frame-threads 1 --ctu 32 --b-adapt 0 "
                  "--no-scenecut --qp 30 " +
                      options + " -o " + name);
    return folder.path() / name;
}

} // namespace codeclens::test
