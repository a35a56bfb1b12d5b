#include "analyzer/input/demuxer.h"

#include "analyzer/input/carriage.h"
#include "analyzer/input/libavformat.h"
#include "decoder/core/limits.h"

#include <fmt/core.h>

#include <cstdarg>
#include <mutex>
#include <utility>

namespace codeclens {

namespace {

constexpr int kBufferSize = 64 << 10;
constexpr int kMostTracks = 1000;

thread_local bool errorLogged = false;

void noteLog(void* /*source*/, int level, const char* /*format*/, std::va_list /*arguments*/) {
    errorLogged = errorLogged || level <= AV_LOG_ERROR;
}

/// Both settings hold for the whole process.
void configureLibrary() {
    av_log_set_callback(noteLog);
    // A table's size is taken on trust. No sound one, and no sample, needs more than the largest unit.
    av_max_alloc(limits::kMaxUnitBytes);
}

template <typename T>
T* allocated(T* pointer) {
    if (pointer == nullptr)
        throw std::bad_alloc();
    return pointer;
}

std::string errorText(int error) {
    std::array<char, AV_ERROR_MAX_STRING_SIZE> text{};
    av_strerror(error, text.data(), text.size());
    return text.data();
}

const AVInputFormat* demuxerOf(ContainerFormat format) {
    return libavformat().findInputFormat(std::array{"mov", "matroska", "mpegts"}.at(std::size_t(format)));
}

/// Stands in for AVFormatContext::io_open, through which a demuxer opens whatever a file refers to.
int refuseToOpen(AVFormatContext* /*context*/, AVIOContext** /*opened*/, const char* /*url*/, int /*flags*/,
                 AVDictionary** /*options*/) {
    return AVERROR(EPERM);
}

TrackKind kindOf(const AVStream& stream) {
    if ((stream.disposition & AV_DISPOSITION_ATTACHED_PIC) != 0)
        return TrackKind::Image;
    switch (stream.codecpar->codec_type) {
    case AVMEDIA_TYPE_VIDEO:
        return TrackKind::Video;
    case AVMEDIA_TYPE_AUDIO:
        return TrackKind::Audio;
    case AVMEDIA_TYPE_SUBTITLE:
        return TrackKind::Subtitles;
    default:
        return TrackKind::Data;
    }
}

/// A transport stream's type, or four characters.
std::string tagText(std::uint32_t tag) {
    if (tag <= UINT8_MAX)
        return tag == 0 ? "" : fmt::format("0x{:02X}", tag);
    return {char(tag), char(tag >> 8), char(tag >> 16), char(tag >> 24)};
}

std::optional<std::int64_t> ticksOf(std::int64_t timestamp) {
    return timestamp == AV_NOPTS_VALUE ? std::nullopt : std::optional(timestamp);
}

} // namespace

void checkTrackCount(const InputFile& file, std::size_t count) {
    if (count > kMostTracks)
        file.refuse(fmt::format("has more than {} tracks, which is not supported", kMostTracks));
}

struct Demuxer::State {
    const Libavformat& library = libavformat(); ///< Loaded here, since the destructor must not throw.
    const InputFile& file;
    FileView view;
    Task task;
    std::uint64_t position = 0; ///< In the file.
    AVIOContext* io = nullptr;
    AVFormatContext* context = nullptr;
    AVPacket* packet = nullptr;

    State(const InputFile& source, FileView shown, Task work)
        : file(source), view(std::move(shown)), task(std::move(work)), position(view.begin) {
        view.end = std::min(view.end, file.size());
    }

    ~State() {
        library.freePacket(&packet);
        library.closeInput(&context);
        if (io != nullptr)
            av_freep(&io->buffer);
        library.freeIo(&io);
    }

    // No exception may pass through libavformat, so these two return its error codes.
    static int read(void* opaque, std::uint8_t* buffer, int size) {
        State& state = *static_cast<State*>(opaque);
        if (state.task.stop.stop_requested())
            return AVERROR_EXIT;
        const std::uint64_t begin = state.position;
        if (begin >= state.view.end)
            return AVERROR_EOF;
        const std::size_t count =
            state.file.readSome(begin, {buffer, std::min<std::uint64_t>(size, state.view.end - begin)});
        for (const FileView::Patch& patch : state.view.patches)
            for (std::uint64_t at = std::max(patch.offset, begin);
                 at < std::min(patch.offset + patch.bytes.size(), begin + count); ++at)
                buffer[at - begin] = std::uint8_t(patch.bytes[at - patch.offset]);
        state.position += count;
        return count > 0 ? int(count) : AVERROR(EIO);
    }

    static std::int64_t seek(void* opaque, std::int64_t offset, int whence) {
        State& state = *static_cast<State*>(opaque);
        if ((whence & AVSEEK_SIZE) != 0)
            return std::int64_t(state.view.end - state.view.begin);
        whence &= ~AVSEEK_FORCE;
        const std::uint64_t origin = whence == SEEK_CUR   ? state.position
                                     : whence == SEEK_END ? state.view.end
                                                          : state.view.begin;
        const auto target = std::int64_t(origin - state.view.begin + std::uint64_t(offset));
        if (target < 0)
            return AVERROR(EINVAL);
        state.position = state.view.begin + std::uint64_t(target);
        return target;
    }

    void advance() const { task.advance(std::min(position, file.size() - 1), file.size()); }
};

Demuxer::Demuxer(const InputFile& file, ContainerFormat format, FileView view, Task task)
    : state_(std::make_unique<State>(file, std::move(view), std::move(task))), format_(format) {
    static std::once_flag configured;
    std::call_once(configured, configureLibrary);
    // Without a demuxer, libavformat would choose one itself.
    const AVInputFormat* demuxer = demuxerOf(format);
    if (demuxer == nullptr)
        file.refuse(fmt::format("is {}, which this system's libavformat does not read", nameOf(format)));

    State& state = *state_;
    state.packet = allocated(libavformat().allocPacket());
    state.io = allocated(libavformat().allocIo(static_cast<std::uint8_t*>(allocated(av_malloc(kBufferSize))),
                                               kBufferSize, 0, &state, State::read, nullptr, State::seek));
    state.context = allocated(libavformat().allocContext());
    state.context->pb = state.io;
    state.context->io_open = refuseToOpen;
    state.context->max_streams = kMostTracks;
    state.context->flags |= AVFMT_FLAG_CUSTOM_IO | AVFMT_FLAG_NOFILLIN | AVFMT_FLAG_NOPARSE;

    AVDictionary* options = nullptr;
    av_dict_set(&options, "protocol_whitelist", "none", 0);
    av_dict_set(&options, "codec_whitelist", "none", 0);
    av_dict_set(&options, "format_whitelist", demuxer->name, 0);
    av_dict_set(&options, "enable_drefs", "0", 0);
    av_dict_set(&options, "ignore_editlist", "1", 0);
    av_dict_set(&options, "ignore_chapters", "1", 0);
    if (state.view.withLateTracks)
        av_dict_set(&options, "scan_all_pmts", "1", 0);
    const int result = libavformat().openInput(&state.context, "", demuxer, &options);
    av_dict_free(&options);
    state.advance();
    if (result < 0)
        file.refuse(
            fmt::format("is {}, but its headers are damaged or cut short ({})", nameOf(format), errorText(result)));

    // A transport stream's tracks appear as the tables of its programs come by.
    while (format == ContainerFormat::TransportStream && (state.context->ctx_flags & AVFMTCTX_NOHEADER) != 0)
        if (!readPacket())
            break;
}

Demuxer::~Demuxer() = default;

std::vector<TrackSummary> Demuxer::tracks() const {
    AVFormatContext& context = *state_->context;
    std::vector<TrackSummary> tracks;
    for (const AVStream* stream : std::span(context.streams, context.nb_streams)) {
        TrackSummary& track = tracks.emplace_back(TrackSummary{.kind = kindOf(*stream)});
        if (stream->codecpar->codec_id != AV_CODEC_ID_NONE)
            track.codec = libavformat().codecName(stream->codecpar->codec_id);
        if (track.kind == TrackKind::Image)
            continue;
        label(track, tagText(stream->codecpar->codec_tag));
        if (format_ != ContainerFormat::Matroska)
            track.id = unsigned(stream->id);
        if (const AVProgram* program = libavformat().findProgramFromStream(&context, nullptr, stream->index))
            track.program = unsigned(program->id);
    }
    return tracks;
}

Ratio Demuxer::timeBaseOf(unsigned track) const {
    const AVRational base = state_->context->streams[track]->time_base;
    return {std::uint32_t(std::max(base.num, 1)), std::uint32_t(std::max(base.den, 1))};
}

void Demuxer::select(unsigned track) {
    selected_ = int(track);
    for (AVStream* stream : std::span(state_->context->streams, state_->context->nb_streams))
        stream->discard = stream->index == selected_ ? AVDISCARD_DEFAULT : AVDISCARD_ALL;
}

bool Demuxer::readPacket() {
    libavformat().unrefPacket(state_->packet);
    errorLogged = false;
    const int result = libavformat().readFrame(state_->context, state_->packet);
    complained_ = complained_ || errorLogged;
    state_->advance();
    if (result < 0 && result != AVERROR_EOF)
        failure_ = errorText(result);
    return result >= 0;
}

bool Demuxer::takeComplaint() {
    return std::exchange(complained_, false);
}

std::optional<DemuxedPacket> Demuxer::next() {
    while (readPacket()) {
        const AVPacket& packet = *state_->packet;
        if (packet.stream_index != selected_)
            continue;
        if (packet.pos < 0) {
            failure_ = "libavformat does not tell where a sample lies";
            break;
        }
        return DemuxedPacket{{packet.data, std::size_t(packet.size)},
                             state_->view.begin + std::uint64_t(packet.pos),
                             {ticksOf(packet.pts), ticksOf(packet.dts)},
                             (packet.flags & AV_PKT_FLAG_CORRUPT) != 0};
    }
    return std::nullopt;
}

} // namespace codeclens
