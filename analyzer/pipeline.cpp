#include "analyzer/pipeline.h"

#include "analyzer/picture_job.h"
#include "decoder/core/trailing_rows.h"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>
#include <unordered_map>

namespace codeclens {

namespace {

/// Pictures under way beyond one a thread, so that there is something to parse while reconstruction waits.
constexpr std::size_t kSparePictures = 4;
/// What the frames of the pictures under way may take, however many threads there are.
constexpr std::size_t kBytesUnderWay = std::size_t{384} << 20;

std::size_t picturesThatFit(const StreamIndex& index, std::span<const PictureIndex> order) {
    std::size_t largest = 1;
    for (const PictureIndex picture : order)
        largest = std::max(largest, bytesOfSamples(index.pictures[picture].summary.format));
    return std::max<std::size_t>(kBytesUnderWay / largest, 2);
}

} // namespace

std::size_t bytesOfSamples(const FrameFormat& format) {
    std::size_t samples = 0;
    for (int c = 0; c < format.componentCount(); ++c)
        samples += std::size_t(format.scaled(format.bounds(), Component(c)).area());
    return samples * sizeof(Sample);
}

std::size_t likelyBytesOfBins(const PictureEntry& picture) {
    constexpr std::size_t kEventBytesACodedByte = 1280;
    return kEventBytesACodedByte * picture.bytes;
}

class Pipeline::Scheduler final : IdleWorkers {
public:
    Scheduler(const Stream& stream, PipelineRequest request, Task task)
        : stream_(stream), request_(std::move(request)), task_(std::move(task)) {
        plan();
        const unsigned wanted = request_.threads > 0 ? request_.threads : std::thread::hardware_concurrency();
        // A picture can keep two busy.
        const std::size_t threads = std::min<std::size_t>(std::max(wanted, 1U), 2 * order_.size());
        windowSize_ = std::min(threads + kSparePictures, picturesThatFit(stream.index(), order_));
        workers_.reserve(threads);
        for (std::size_t i = 0; i < threads; ++i)
            workers_.emplace_back([this](const std::stop_token& stop) { work(stop); });
    }

    ~Scheduler() override {
        // All at once: otherwise the others would go on taking steps while the first is joined.
        for (std::jthread& worker : workers_)
            worker.request_stop();
    }

    std::optional<InspectedPicture> next() {
        // `delivered_` changes on this thread only.
        task_.advance(delivered_, order_.size());
        if (delivered_ == order_.size())
            return std::nullopt;

        std::unique_lock lock(mutex_);
        const auto firstIsDone = [this] { return !window_.empty() && window_.front().state == State::Done; };
        if (!changed_.wait(lock, task_.stop, firstIsDone))
            throw Cancelled();
        if (window_.front().failure)
            std::rethrow_exception(window_.front().failure);
        PictureJob job = std::move(window_.front().job);
        window_.pop_front();
        ++delivered_;
        lock.unlock();
        changed_.notify_all();
        return job.takeResult();
    }

private:
    enum class State : std::uint8_t { Busy, Parsed, Done };

    struct Slot {
        PictureJob job;
        State state = State::Busy;
        std::exception_ptr failure;
    };

    struct Reference {
        DecodedPicturePtr picture;
        bool ready = false;
        std::uint32_t usesLeft = 0;
    };

    /// Lists the pictures to decode, and counts the uses of each reference.
    void plan() {
        const std::vector<PictureEntry>& pictures = stream_.index().pictures;
        const auto end = PictureIndex(std::min<std::size_t>(request_.end, pictures.size()));
        for (PictureIndex picture = request_.first; picture < end; ++picture)
            order_.push_back(picture);
        if (request_.stage != Stage::Reconstructed)
            return;
        // The list grows while it is walked.
        for (std::size_t i = 0; i < order_.size(); ++i)
            for (const PictureIndex reference : referencesOf(pictures[order_[i]].summary))
                planReference(order_[i], reference);
        std::sort(order_.begin(), order_.end());
    }

    void planReference(PictureIndex user, PictureIndex picture) {
        if (picture >= user)
            throw std::logic_error("the index has a picture that refers to a later one");
        Reference& reference = references_[picture];
        if (reference.usesLeft++ > 0 || picture >= request_.first)
            return;
        if (request_.findDecoded)
            reference.picture = request_.findDecoded(picture);
        reference.ready = reference.picture != nullptr;
        if (!reference.ready)
            order_.push_back(picture);
    }

    static std::span<const PictureIndex> referencesOf(const PictureSummary& picture) {
        return picture.decodable ? picture.references : std::span<const PictureIndex>();
    }

    bool lend(std::function<void()> work) override {
        const std::scoped_lock lock(mutex_);
        if (waitingWorkers_ <= lent_.size())
            return false;
        lent_.push_back(std::move(work));
        changed_.notify_all();
        return true;
    }

    /// Reconstruction comes before parsing, because it is what other pictures wait for.
    void work(const std::stop_token& stop) {
        ofThisThread() = this;
        std::unique_lock lock(mutex_);
        for (;;) {
            ++waitingWorkers_;
            changed_.wait(lock, stop, [this] { return !lent_.empty() || reconstructable() || canStartAnother(); });
            --waitingWorkers_;
            if (!lent_.empty()) {
                runLentWork(lock);
                continue;
            }
            if (stop.stop_requested())
                return;
            if (Slot* slot = reconstructable())
                reconstruct(*slot, lock);
            else
                startAnother(lock);
            changed_.notify_all();
        }
    }

    void runLentWork(std::unique_lock<std::mutex>& lock) {
        const std::function<void()> work = std::move(lent_.back());
        lent_.pop_back();
        lock.unlock();
        work();
        lock.lock();
    }

    [[nodiscard]] bool canStartAnother() const {
        return window_.size() < windowSize_ && delivered_ + window_.size() < order_.size();
    }

    Slot* reconstructable() {
        const auto isReady = [this](PictureIndex picture) { return references_.at(picture).ready; };
        for (Slot& slot : window_) {
            const std::span<const PictureIndex> needed = referencesOf(slot.job.summary());
            if (slot.state == State::Parsed && std::all_of(needed.begin(), needed.end(), isReady))
                return &slot;
        }
        return nullptr;
    }

    void startAnother(std::unique_lock<std::mutex>& lock) {
        const PictureIndex picture = order_[delivered_ + window_.size()];
        const Detail detail = picture < request_.first ? Detail::None : request_.detail;
        Slot& slot = window_.emplace_back(Slot{.job = PictureJob(stream_, picture, detail)});
        if (request_.elementCosts)
            slot.job.sumElementCosts();
        if (request_.stage != Stage::Indexed)
            runUnlocked(slot, lock, [&slot] { slot.job.parse(); });
        slot.state = request_.stage == Stage::Reconstructed && !slot.failure ? State::Parsed : State::Done;
    }

    void reconstruct(Slot& slot, std::unique_lock<std::mutex>& lock) {
        slot.state = State::Busy;
        std::vector<DecodedPicturePtr> inputs;
        for (const PictureIndex picture : referencesOf(slot.job.summary())) {
            Reference& reference = references_.at(picture);
            inputs.push_back(reference.picture);
            if (--reference.usesLeft == 0)
                references_.erase(picture);
        }
        runUnlocked(slot, lock, [&] {
            slot.job.reconstruct(inputs);
            inputs.clear();
        });
        if (const auto found = references_.find(slot.job.summary().index); found != references_.end()) {
            found->second.picture = slot.job.decoded();
            found->second.ready = !slot.failure;
        }
        slot.state = State::Done;
    }

    /// A failure is kept for the caller, who gets it in turn, after all pictures before it.
    template <typename Step>
    static void runUnlocked(Slot& slot, std::unique_lock<std::mutex>& lock, const Step& step) {
        lock.unlock();
        try {
            step();
        } catch (...) {
            slot.failure = std::current_exception();
        }
        lock.lock();
    }

    const Stream& stream_;
    PipelineRequest request_;
    Task task_;
    std::vector<PictureIndex> order_;
    std::size_t windowSize_ = 0;

    std::mutex mutex_;
    std::condition_variable_any changed_;
    std::size_t delivered_ = 0;
    std::deque<Slot> window_; ///< The pictures of `order_` from `delivered_` on that have been started.
    std::unordered_map<PictureIndex, Reference> references_;
    std::size_t waitingWorkers_ = 0;
    std::vector<std::function<void()>> lent_;

    std::vector<std::jthread> workers_; ///< Last, so that they end before what they use.
};

Pipeline::Pipeline(const Stream& stream, const PipelineRequest& request, Task task)
    : scheduler_(std::make_unique<Scheduler>(stream, request, std::move(task))) {}

Pipeline::~Pipeline() = default;

std::optional<InspectedPicture> Pipeline::next() {
    return scheduler_->next();
}

} // namespace codeclens
