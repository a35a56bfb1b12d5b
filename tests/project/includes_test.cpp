#include "tests/project/project_files.h"

#include <gmock/gmock.h>

namespace codeclens::test {

namespace {

struct Room {
    std::string path;
    /// Besides itself. Of each, only the files that no other room has.
    std::vector<std::string> mayUse;
};

/// A file belongs to the first room that its path starts with. A * is a folder that is a room by itself.
const std::vector<Room> kRooms{
    {"decoder/registry.", {"decoder/core/", "decoder/*/"}},
    {"decoder/core/", {}},
    {"decoder/*/", {"decoder/core/"}},
    {"analyzer/cli/", {"analyzer/", "decoder/core/", "decoder/registry."}},
    {"analyzer/", {"decoder/core/", "decoder/registry."}},
    {"ui/paint/", {"Qt"}},
    {"ui/api/", {"ui/paint/", "analyzer/", "decoder/core/", "Qt"}},
    {"ui/main.", {"ui/window/", "ui/", "analyzer/"}},
    {"ui/window/", {"ui/workbench/", "ui/", "ui/api/", "analyzer/", "decoder/core/", "Qt"}},
    {"ui/workbench/", {"ui/", "ui/api/", "analyzer/", "decoder/core/", "Qt"}},
    {"ui/", {"ui/api/", "ui/paint/", "analyzer/", "decoder/core/", "decoder/registry.", "Qt"}},
    {"plugins/*/", {"ui/api/", "analyzer/", "decoder/core/", "Qt"}},
};

/// The room of a file, and the start of its path that names it. No room for a library's header.
std::pair<const Room*, std::string> roomOf(const std::string& file) {
    for (const Room& room : kRooms) {
        const std::string start = room.path.substr(0, room.path.find('*'));
        if (file.starts_with(start))
            return {&room, start == room.path ? start : file.substr(0, file.find('/', start.size()))};
    }
    return {};
}

bool mayInclude(const std::string& file, const std::string& header) {
    const auto [room, folder] = roomOf(file);
    const auto [otherRoom, otherFolder] = roomOf(header);
    if (room == nullptr || header.starts_with("tests/") || header.find("..") != std::string::npos)
        return false;
    const bool qt = header.starts_with('Q') || header == "qcustomplot.h";
    if (folder == otherFolder || (otherRoom == nullptr && !qt))
        return true;
    return std::ranges::count(room->mayUse, qt ? "Qt" : otherRoom->path) > 0;
}

TEST(Includes, PointOneWay) {
    int checked = 0;
    for (const std::string folder : {"decoder/", "analyzer/", "ui/", "plugins/"}) {
        for (const std::string& file : filesBelow(kSourceFolder / folder)) {
            for (const std::string& header : includesOf(kSourceFolder / folder / file)) {
                EXPECT_TRUE(mayInclude(folder + file, header)) << folder << file << " includes " << header;
                ++checked;
            }
        }
    }
    EXPECT_GT(checked, 1000);
}

TEST(Includes, TheWrongWayIsRecognised) {
    for (const auto& [file, header] : std::vector<std::pair<std::string, std::string>>{
             {"decoder/core/a.h", "decoder/vvc/b.h"},
             {"decoder/hevc/a.h", "decoder/vvc/b.h"},
             {"decoder/vvc/a.h", "analyzer/b.h"},
             {"analyzer/a.h", "decoder/avs3/b.h"},
             {"analyzer/a.h", "analyzer/cli/b.h"},
             {"analyzer/a.h", "QString"},
             {"analyzer/a.h", "../ui/api/b.h"},
             {"ui/api/a.h", "ui/panels/b.h"},
             {"ui/panels/a.h", "ui/workbench/b.h"},
             {"ui/workbench/a.h", "ui/window/b.h"},
             {"ui/window/a.h", "plugins/ibc/b.h"},
             {"plugins/ibc/a.h", "plugins/blend/b.h"},
             {"plugins/ibc/a.h", "ui/picture/b.h"},
         })
        EXPECT_FALSE(mayInclude(file, header)) << file << " includes " << header;
}

} // namespace

} // namespace codeclens::test
