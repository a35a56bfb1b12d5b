#include "analyzer/block_search.h"

namespace codeclens {

std::optional<BlockPlace> findNextBlock(const Stream& stream, PictureStore& store, BlockPlace from,
                                        const BlockTest& passes, const Task& task) {
    const std::size_t count = stream.index().pictures.size();
    for (std::size_t step = 0; count > 0 && step <= count; ++step) {
        task.advance(step, count + 1);
        const auto picture = PictureIndex((from.picture + step) % count);
        const std::shared_ptr<const PictureEvents> events = store.decode(picture, Detail::Blocks, {task.stop}).events;
        const RecordIndex first = step == 0 && from.block != kNoRecord ? from.block + 1 : 0;
        for (RecordIndex block = first; block < events->blocks.size(); ++block)
            if (passes(*events, block))
                return BlockPlace{picture, block};
    }
    return {};
}

} // namespace codeclens
