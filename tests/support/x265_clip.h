#pragma once

#include "tests/support/run_program.h"

namespace codeclens::test {

struct ClipFormat {
    std::string size = "200x136";
    std::string pixelFormat = "yuv420p"; ///< As ffmpeg names it.
    int frames = 9;
};

/// A noisy test pattern that turns and fades in, as Y4M.
inline std::filesystem::path writeClip(const ScratchFolder& folder, const ClipFormat& format = {}) {
    std::filesystem::path path = folder.path() / "clip.y4m";
    runTool("ffmpeg -v error -y -f lavfi -i "
            "testsrc2=320x240:25,format=yuv444p,rotate=n/40,noise=alls=9:allf=t,fade=in:0:14,scale=" +
                format.size + " -ss 0.12 -frames:v " + std::to_string(format.frames) + " -pix_fmt " +
                format.pixelFormat + " -strict -1",
            {path});
    return path;
}

/// That clip, encoded by x265 into `name`.
inline std::filesystem::path encodeWithX265(const ScratchFolder& folder, const std::string& options,
                                            const ClipFormat& format = {}, const std::string& name = "clip.265") {
    std::filesystem::path path = folder.path() / name;
    runTool("x265 --log-level error --no-progress --frame-threads 1 " + options,
            {"--input", writeClip(folder, format), "-o", path});
    return path;
}

} // namespace codeclens::test
