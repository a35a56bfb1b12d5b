// The Session's loading and playing. Its selecting is in session_selection.cpp.

#include "ui/api/session.h"

#include "analyzer/bit_rate.h"
#include "analyzer/picture_cache.h"
#include "analyzer/pipeline.h"
#include "ui/api/text.h"

namespace codeclens::ui {

namespace {

/// Samples that come sooner than this are shown together with the syntax, which spares a grey flash.
constexpr int kParseOnlyDelayMs = 45;

/// A dense picture without references is decoded little later than it is parsed, and parsing it twice at once would
/// double the wait and the memory.
bool parsingDominates(const PictureEntry& picture) {
    const double bitsASample = 8.0 * double(picture.bytes) / std::max(picture.summary.format.size.area(), 1);
    return picture.summary.references.empty() && bitsASample > 0.5;
}

/// Showing the syntax before the samples parses the picture twice at once. Only a jump is worth that at any size.
bool showsSyntaxFirst(const PictureEntry& picture, const ShownPicture* shown) {
    constexpr std::size_t kAlwaysRoom = std::size_t{64} << 20;
    const bool near = picture.summary.references.empty() || (shown && picture.summary.index == shown->index() + 1);
    const bool fitsTwice = likelyBytesOfBins(picture) <= std::max(PictureCache::sharedCapacity() / 3, kAlwaysRoom);
    return !parsingDominates(picture) && (!near || fitsTwice);
}

int frameIntervalMs(const PictureSummary& picture, std::optional<Ratio> stampedRate) {
    const double otherwise =
        stampedRate ? double(stampedRate->numerator) / stampedRate->denominator : kAssumedFrameRate;
    return int(std::clamp(1000 / frameRateOf(*picture.sequence).value_or(otherwise), 4.0, 2000.0));
}

/// The same place in a picture of another resolution.
Point rescaled(Point position, Size from, Size to) {
    const auto scale = [](int value, int before, int after) {
        return int((value + 0.5) * after / std::max(before, 1));
    };
    return {scale(position.x, from.w, to.w), scale(position.y, from.h, to.h)};
}

/// It is bound only by the budget that all stores share.
std::shared_ptr<PictureStore> storeOf(const std::shared_ptr<const Stream>& stream) {
    return std::make_shared<PictureStore>(stream, SIZE_MAX);
}

} // namespace

Session::Session() {
    parseTimer_.setSingleShot(true);
    parseTimer_.setTimerType(Qt::PreciseTimer);
    frameTimer_.setSingleShot(true);
    frameTimer_.setTimerType(Qt::PreciseTimer);
    connect(&parseTimer_, &QTimer::timeout, this, [this] {
        if (!parseJob_.running())
            startParsing(); // From the store, this time.
    });
    connect(&frameTimer_, &QTimer::timeout, this, &Session::playNext);
    connect(&activity_, &Activity::failed, this, &Session::fail);
    connect(&activity_, &Activity::cancelled, this, [this] {
        stopPlaying();
        parseTimer_.stop();
        startParsing();
        emit stateChanged();
    });
}

Session::~Session() = default;

void Session::open(const std::filesystem::path& path, PictureIndex firstPicture) {
    openAs(path, {}, firstPicture);
}

void Session::openAs(const std::filesystem::path& path, const OpenOptions& options, PictureIndex firstPicture) {
    setPlaying(false);
    failure_.clear();
    openJob_.start("Opening " + pathText(path.filename()), [this, path, options, firstPicture](const Task& task) {
        return [this, firstPicture, opened = Stream::openAs(path, options, task)] { adopt(opened, firstPicture); };
    });
    emit stateChanged();
}

void Session::openInSteps(const std::filesystem::path& path, const OpenOptions& options) {
    setPlaying(false);
    failure_.clear();
    openJob_.start("Opening " + pathText(path.filename()), [this, path, options](const Task& task) -> Job::Result {
        bool hadHead = false;
        // Indexing waits meanwhile, which leaves the processors to the first picture.
        const auto showHead = [&](const std::shared_ptr<const Stream>& head) {
            const std::shared_ptr<PictureStore> store = storeOf(head);
            const auto first = std::make_shared<ShownPicture>(head, store->decode(0, Detail::Bins, {task.stop}));
            const auto deliver = [this, head, store, first, stop = task.stop] {
                if (stop.stop_requested())
                    return;
                replaceStream(head, store);
                requested_ = 0;
                show(first);
            };
            hadHead = QMetaObject::invokeMethod(this, deliver, Qt::QueuedConnection);
        };
        const std::shared_ptr<const Stream> whole = Stream::openInSteps(path, options, showHead, task);
        return [this, whole, hadHead] { hadHead ? extendStream(whole) : adopt(whole, 0); };
    });
    emit stateChanged();
}

void Session::adopt(std::shared_ptr<const Stream> stream, PictureIndex firstPicture) {
    std::shared_ptr<PictureStore> store = storeOf(stream);
    replaceStream(std::move(stream), std::move(store));
    if (const std::size_t count = stream_->index().pictures.size(); count > 0)
        request(std::min(firstPicture, PictureIndex(count - 1)));
    else
        selectUnit(0);
}

void Session::replaceStream(std::shared_ptr<const Stream> stream, std::shared_ptr<PictureStore> store) {
    stopPlaying();
    cancelLoading();
    // Views that have not heard of the change yet still point into these.
    const auto oldStream = std::exchange(stream_, std::move(stream));
    const auto oldPicture = std::exchange(picture_, nullptr);
    store_ = std::move(store);
    requested_.reset();
    onArrival_ = {};
    selection_ = {};
    unitChosen_ = contextChosen_ = false;
    loadHeaders(std::nullopt);
    diagnostics_ = {};
    announceStream();
}

void Session::extendStream(std::shared_ptr<const Stream> whole) {
    const bool wasDecoding = decoding();
    cancelLoading();
    const auto head = std::exchange(stream_, std::move(whole));
    store_ = std::make_shared<PictureStore>(stream_, *store_);
    const std::shared_ptr<const ShownPicture> old = picture_;
    picture_ = std::make_shared<ShownPicture>(
        stream_, InspectedPicture{old->index(), {old, old->decoded()}, {old, &old->events()}});
    announceStream();
    if (wasDecoding)
        request(*requested_);
}

void Session::announceStream() {
    diagnostics_.add(stream_->index(), stream_->index().diagnostics);
    emit streamChanged();
    emit pictureChanged();
    emit selectionChanged();
    emit diagnosticsChanged();
    emit stateChanged();
}

void Session::selectPicture(PictureIndex picture, std::function<void()> then) {
    if (!stream_ || picture >= stream_->index().pictures.size())
        return;
    stopPlaying();
    unitChosen_ = false;
    onArrival_ = std::move(then);
    request(picture);
}

void Session::request(PictureIndex picture) {
    const bool underWay = requested_ == picture && decoding() && !playing_;
    const bool shown = picture_ && picture_->index() == picture && (playing_ || picture_->hasBins());
    requested_ = picture;
    failure_.clear();
    if (!underWay)
        cancelLoading();
    if (!underWay && (playing_ || !shown || !picture_->decoded())) {
        const Detail detail = playing_ ? Detail::Blocks : Detail::Bins;
        const bool slow = !playing_ && !store_->has(picture, detail);
        decodeJob_.start(QString("Decoding picture %1").arg(picture), [this, picture, detail, source = stream_,
                                                                       pictures = store_](const Task& task) {
            auto done = std::make_shared<ShownPicture>(source, pictures->decode(picture, detail, task));
            return [this, done] {
                parseTimer_.stop();
                parseJob_.cancel();
                show(done);
            };
        });
        if (slow && showsSyntaxFirst(stream_->index().pictures[picture], picture_.get())) {
            parseTimer_.start(kParseOnlyDelayMs);
            startParsing();
        }
    }
    emit stateChanged();
    if (shown && onArrival_)
        std::exchange(onArrival_, {})();
}

void Session::cancelLoading() {
    parseTimer_.stop();
    parseJob_.cancel();
    decodeJob_.cancel();
}

void Session::startParsing() {
    if (!requested_ || (picture_ && picture_->index() == *requested_ && picture_->hasBins()))
        return;
    parseJob_.start(QString("Parsing picture %1").arg(*requested_),
                    [this, index = *requested_, source = stream_, pictures = store_](const Task&) {
                        auto parsed = std::make_shared<ShownPicture>(source, pictures->parse(index, Detail::Bins));
                        return [this, parsed] {
                            if (!parseTimer_.isActive())
                                show(parsed);
                        };
                    });
}

void Session::show(std::shared_ptr<const ShownPicture> picture) {
    const auto old = std::exchange(picture_, std::move(picture));
    // Parsing gives the same records each time, so the selection holds when only the samples are new.
    const bool sameRecords = old && old->index() == picture_->index() && old->hasBins() && picture_->hasBins();
    if (!sameRecords) {
        const bool chroma =
            old && selection_.block != kNoRecord && !inTree(old->events().blocks[selection_.block], Tree::Luma);
        if (old && selection_.position)
            selection_.position =
                rescaled(*selection_.position, old->summary().format.size, picture_->summary().format.size);
        selection_ = carriedSelection(chroma ? Tree::Chroma : Tree::Luma);
        loadHeaders(selection_.unit);
    }
    addDiagnostics(picture_->events().diagnostics);
    emit pictureChanged();
    emit selectionChanged();
    emit stateChanged();
    if (onArrival_ && picture_->hasBins())
        std::exchange(onArrival_, {})();
    if (playing_ && !frameTimer_.isActive())
        playNext();
}

void Session::setPlaying(bool playing) {
    if (playing == playing_ || !requested_)
        return;
    if (!playing) {
        selectPicture(picture_ ? picture_->index() : *requested_);
        return;
    }
    const StreamIndex& index = stream_->index();
    playing_ = !index.outputOrder.empty();
    unitChosen_ = false;
    onArrival_ = {};
    if (playing_) {
        stampedRate_ = stampedRateOf(index);
        const bool atEnd = *requested_ == index.outputOrder.back();
        frameTimer_.start(frameIntervalMs(index.pictures[*requested_].summary, stampedRate_));
        request(atEnd ? index.outputOrder.front() : *requested_);
    }
    emit stateChanged();
}

void Session::playNext() {
    if (!playing_ || decoding())
        return;
    const StreamIndex& index = stream_->index();
    std::size_t next = index.outputOrder.size();
    for (std::size_t i = *requested_; i < index.pictures.size(); ++i) {
        if (const auto& output = index.pictures[i].outputIndex) {
            next = *output + (i == *requested_ ? 1 : 0);
            break;
        }
    }
    if (next >= index.outputOrder.size()) {
        setPlaying(false);
        return;
    }
    frameTimer_.start(frameIntervalMs(index.pictures[*requested_].summary, stampedRate_));
    request(index.outputOrder[next]);
}

void Session::stopPlaying() {
    frameTimer_.stop();
    if (std::exchange(playing_, false))
        decodeJob_.cancel(); // It would come without bins.
}

void Session::fail(const QString& message) {
    stopPlaying();
    failure_ = message;
    emit stateChanged();
}

void Session::addDiagnostics(std::span<const Diagnostic> diagnostics) {
    if (stream_ && diagnostics_.add(stream_->index(), diagnostics))
        emit diagnosticsChanged();
}

} // namespace codeclens::ui
