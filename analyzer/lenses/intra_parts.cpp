#include "analyzer/lenses/intra_parts.h"

#include "analyzer/lenses/candidate_lists.h"

namespace codeclens {

std::vector<IntraPart> intraPartsOf(const PictureEvents& events, const CodecDescription& codec,
                                    const BlockRecord& block) {
    std::vector<IntraPart> parts;
    if (block.mode != PredictionMode::Intra || !codec.lumaIntraOf)
        return parts;
    for (const CandidateListRecord& list :
         recordsOfBlock(events.candidateLists, RecordIndex(&block - events.blocks.data())))
        if (const Rect area = areaOf(events, list); area != block.area)
            parts.push_back({area, codec.lumaIntraOf(list.result[0].intraMode, area.size())});
    return parts;
}

IntraPrediction lumaIntraAt(const PictureEvents& events, const CodecDescription& codec, const BlockRecord& block,
                            Point position) {
    for (const IntraPart& part : intraPartsOf(events, codec, block))
        if (part.area.contains(position))
            return part.intra;
    return block.lumaIntra;
}

} // namespace codeclens
