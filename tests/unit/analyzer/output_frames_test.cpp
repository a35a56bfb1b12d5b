#include "analyzer/output_frames.h"

#include <gmock/gmock.h>

namespace codeclens::test {
namespace {

TEST(OutputFrames, PairOnlySuccessiveFieldsOfOppositeParity) {
    using enum PictureStructure;
    StreamIndex index;
    for (const PictureStructure structure :
         {TopField, BottomField, BottomField, BottomField, TopField, TopField, Frame}) {
        index.outputOrder.push_back(PictureIndex(index.pictures.size()));
        index.pictures.push_back(
            {{.index = index.outputOrder.back(), .structure = structure, .outputWindow = {0, 2, 16, 8}}});
    }
    std::vector<std::pair<PictureIndex, int>> firstAndHeight;
    for (const OutputFrame& frame : outputFrames(index))
        firstAndHeight.emplace_back(frame.first->index, frame.window().h);
    EXPECT_THAT(firstAndHeight, testing::ElementsAre(std::pair(0, 16), std::pair(2, 8), std::pair(3, 16),
                                                     std::pair(5, 8), std::pair(6, 8)));
}

} // namespace
} // namespace codeclens::test
