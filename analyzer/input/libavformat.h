#pragma once

extern "C" {
#include <libavcodec/codec_id.h>
#include <libavformat/avformat.h>
}

namespace codeclens {

/// The functions that we use of libavformat, and of the libavcodec that comes with it.
struct Libavformat {
    decltype(&av_find_input_format) findInputFormat;
    decltype(&av_find_program_from_stream) findProgramFromStream;
    decltype(&av_packet_alloc) allocPacket;
    decltype(&av_packet_free) freePacket;
    decltype(&av_packet_unref) unrefPacket;
    decltype(&av_read_frame) readFrame;
    decltype(&avcodec_get_name) codecName;
    decltype(&avformat_alloc_context) allocContext;
    decltype(&avformat_open_input) openInput;
    decltype(&avformat_close_input) closeInput;
    decltype(&avio_alloc_context) allocIo;
    decltype(&avio_context_free) freeIo;
};

/// Loads it on the first call. It needs a hundred other libraries, whose loading would take longer than a short
/// elementary stream's decoding. Throws InputError where it is not installed.
const Libavformat& libavformat();

} // namespace codeclens
