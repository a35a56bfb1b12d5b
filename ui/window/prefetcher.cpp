#include "ui/window/prefetcher.h"

#include "analyzer/picture_cache.h"

namespace codeclens::ui {

namespace {

/// Whether the neighbours fit into the cache without pushing out what they are predicted from.
bool leavesRoomForNeighbours(const ShownPicture& picture) {
    const std::size_t frame = picture.decoded()->byteSize();
    return 3 * (frame + picture.events().byteSize()) + (picture.summary().references.size() + 2) * frame <=
           PictureCache::sharedCapacity();
}

} // namespace

Prefetcher::Prefetcher(Session& session, Neighbour neighbour, QObject* parent)
    : QObject(parent), session_(session), neighbour_(std::move(neighbour)) {
    pause_.setSingleShot(true);
    pause_.setInterval(5); // The views paint first.
    connect(&pause_, &QTimer::timeout, this, &Prefetcher::plan);
    connect(&session, &Session::stateChanged, this, &Prefetcher::follow);
    connect(&session, &Session::pictureChanged, &pause_, qOverload<>(&QTimer::start));
    connect(&session, &Session::streamChanged, this, &Prefetcher::stop);
    connect(&session.activity(), &Activity::cancelled, this, &Prefetcher::stop);
}

void Prefetcher::follow() {
    if (!session_.decoding())
        return;
    planned_.clear();
    // The store lets the session wait for a picture that is half done.
    if (session_.playing() || session_.requestedPicture() != fetching_)
        job_.cancel();
}

void Prefetcher::stop() {
    pause_.stop();
    planned_.clear();
    job_.cancel();
}

void Prefetcher::plan() {
    const ShownPicture* picture = session_.picture().get();
    if (!picture || !picture->decoded() || session_.decoding() || session_.playing() ||
        !leavesRoomForNeighbours(*picture))
        return;
    const int ahead = centre_ && neighbour_(1) == centre_ && centre_ != picture->index() ? -1 : 1;
    centre_ = picture->index();
    planned_.clear();
    for (const int steps : {ahead, -ahead}) {
        if (const std::optional<PictureIndex> neighbour = neighbour_(steps))
            planned_.push_back(*neighbour);
    }
    fetchNext();
}

void Prefetcher::fetchNext() {
    std::erase_if(planned_, [this](PictureIndex picture) { return session_.store()->has(picture, Detail::Bins); });
    if (planned_.empty())
        return;
    fetching_ = planned_.front();
    planned_.pop_front();
    job_.start({}, [this, picture = *fetching_, store = session_.store()](const Task& task) {
        store->decode(picture, Detail::Bins, task);
        return [this] { fetchNext(); };
    });
}

} // namespace codeclens::ui
