#include "analyzer/input/libavformat.h"

#include "analyzer/stream.h"

#include <dlfcn.h>

namespace codeclens {

namespace {

void* orRefuse(void* found) {
    if (found == nullptr)
        throw InputError(std::string("Containers need libavformat, which cannot be loaded: ") + dlerror());
    return found;
}

Libavformat loadLibavformat() {
    // The major version fixes the layout of the structures that the headers describe.
    void* library = orRefuse(dlopen("libavformat.so." AV_STRINGIFY(LIBAVFORMAT_VERSION_MAJOR), RTLD_LAZY));
    const auto find = [library]<typename Function>(Function& function, const char* name) {
        function = reinterpret_cast<Function>(orRefuse(dlsym(library, name)));
    };
    Libavformat loaded{};
    find(loaded.findInputFormat, "av_find_input_format");
    find(loaded.findProgramFromStream, "av_find_program_from_stream");
    find(loaded.allocPacket, "av_packet_alloc");
    find(loaded.freePacket, "av_packet_free");
    find(loaded.unrefPacket, "av_packet_unref");
    find(loaded.readFrame, "av_read_frame");
    find(loaded.codecName, "avcodec_get_name");
    find(loaded.allocContext, "avformat_alloc_context");
    find(loaded.openInput, "avformat_open_input");
    find(loaded.closeInput, "avformat_close_input");
    find(loaded.allocIo, "avio_alloc_context");
    find(loaded.freeIo, "avio_context_free");
    return loaded;
}

} // namespace

const Libavformat& libavformat() {
    static const Libavformat loaded = loadLibavformat();
    return loaded;
}

} // namespace codeclens
