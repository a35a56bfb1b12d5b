#include "analyzer/lenses/blend.h"
#include "analyzer/lenses/block_copy.h"
#include "analyzer/lenses/candidate_lists.h"
#include "analyzer/lenses/resampling.h"
#include "analyzer/naming.h"
#include "ui/api/session.h"
#include "ui/api/text.h"
#include "ui/workbench/teaching/facts.h"

namespace codeclens::ui {

namespace {

QString motionText(const Motion& motion, const CodecDescription& codec) {
    QStringList vectors;
    for (std::size_t list = 0; list < 2; ++list) {
        if (motion.reference[list] >= 0)
            vectors.append(vectorText(motion.vector[list], codec.motionUnitsPerSample));
    }
    return vectors.join(" and ");
}

void addListFacts(Facts& facts, const ShownPicture& picture, const CandidateListRecord& list) {
    const auto add = [&](const QString& name, const Candidate& candidate) {
        if (candidate.pointCount > 0)
            facts[name] = motionText(candidate.points[0], picture.codec());
        else if (candidate.intraMode >= 0)
            facts[name] = QString::number(candidate.intraMode);
    };
    const auto steps = list.steps.of(picture.events().candidateSteps);
    using Outcome = CandidateStep::Outcome;
    facts["list.name"] = toQString(list.list->name);
    facts["list.entries"] = numberText(std::ranges::count(steps, Outcome::Added, &CandidateStep::outcome));
    facts["list.history"] = numberText(list.historyBefore.size());
    facts["list.chosen"] = list.chosen[0] < 0 ? "none" : QString::number(list.chosen[0]);
    if (const CandidateStep* entry = entryAt(picture.events(), list, list.chosen[0])) {
        facts["list.source"] = toQString(entry->source->name);
        add("list.predictor", entry->candidate);
    }
    add("list.difference", list.difference);
    add("list.result", list.result[0]);
    for (const CandidateStep& step : steps) {
        if (const QString name = "list.outcome." + toQString(step.source->name); !facts.contains(name))
            facts[name] = toQString(nameOf(step.outcome)) +
                          (step.duplicateOf ? " of " + toQString(step.duplicateOf->name) : QString());
    }
}

void addCopyFacts(Facts& facts, const PictureEvents& events, const BlockCopyRecord& copy) {
    facts["copy.vector"] = vectorText(copy.vector, 1);
    facts["copy.source"] = areaText(sourceOf(events, copy));
    facts["copy.coding"] = toQString(nameOf(codingOf(events, copy)));
    facts["copy.buffer"] = sizeText(events.copyBufferSize);
    facts["copy.small"] = smallBlockRule(events, copy.block) ? "yes" : "no";
    facts["copy.alike"] = numberText(std::ranges::count(events.blockCopies, copy.vector, &BlockCopyRecord::vector));
    facts["copy.chroma_vector"] = copy.chromaVector ? vectorText(*copy.chromaVector, 1) : "none";
}

void addBlendFacts(Facts& facts, const ShownPicture& picture, const BlendRecord& blend, Point offset) {
    facts["blend.tool"] = toQString(blend.tool->term.name);
    facts["blend.masks"] = QString::number(blend.tool->maskCount);
    facts["blend.mask"] = QString::number(maskOf(blend));
    facts["blend.angle"] = QString::number(qRound(blend.line.degrees)) + "°";
    for (std::size_t part = 0; part < 2; ++part) {
        const auto name = [part](const char* fact) { return QString("blend.%1%2").arg(fact).arg(part); };
        if (blend.intraParts[part].kind != IntraPrediction::Kind::None)
            facts[name("intra")] = toQString(describe(blend.intraParts[part]));
        else
            facts[name("vector")] = motionText(blend.parts[part], picture.codec());
        if (hasBaseVectors(blend)) {
            facts[name("base")] = motionText(blend.bases[part], picture.codec());
            facts[name("refinement")] = vectorText(blend.refinements[part], picture.codec().motionUnitsPerSample);
        }
    }
    if (const auto arithmetic = blendArithmetic(picture.events(), blend, offset)) {
        facts["blend.weight0"] = QString::number(arithmetic->weight);
        facts["blend.weight1"] = QString::number(kFullWeight - arithmetic->weight);
        facts["blend.arithmetic"] = toQString(describe(*arithmetic));
    }
    if (const auto& line = blend.weightLine) {
        facts["blend.ray_position"] = QString::number(line->positionOf(line->rayOrigin(offset)));
        facts["blend.ramp_start"] = QString::number(line->first);
    }
}

void addResamplingFacts(Facts& facts, const StreamIndex& index, const ShownPicture& picture,
                        const ResampledRecord& record) {
    facts["resampled.step"] = QString::number(stepOf(record.axes[0]), 'f', 3);
    facts["resampled.filters"] = toQString(record.axes[0].filters->name);
    facts["resampled.footprint"] = sizeText(footprintOf(record).size());
    QStringList off;
    for (const ExclusionRecord& excluded : recordsOfBlock(picture.events().resamplingExclusions, record.block))
        off.append(titleText(excluded.tool->name));
    if (!off.isEmpty())
        facts["resampled.tools_off"] = off.join(" and ");
    const ReferenceRecord* reference = referenceOf(picture.events(), record);
    if (!reference || !reference->picture)
        return;
    const PictureSummary& source = index.pictures[*reference->picture].summary;
    const RatioEstimate byCodedSize = estimateRatios(picture.summary(), source)[std::size_t(WindowKind::Coded)];
    facts["resampled.reference_size"] = sizeText(source.format.size);
    facts["resampled.reference_width"] = QString::number(source.scalingWindow.w);
    facts["resampled.width"] = QString::number(picture.summary().scalingWindow.w);
    facts["resampled.ratio"] = QString::number(reference->scale.x);
    facts["resampled.coded_ratio"] = QString::number(byCodedSize.ratio.x);
    facts["resampled.coded_offset"] = QString::number(std::abs(byCodedSize.cornerOffset[0]), 'f', 1);
}

} // namespace

Facts toolFactsOf(const Session& session) {
    const ShownPicture& picture = *session.picture();
    const PictureEvents& events = picture.events();
    const RecordIndex block = session.selection().block;
    const Point corner = events.blocks[block].area.origin();
    Facts facts;
    if (const auto lists = recordsOfBlock(events.candidateLists, block); !lists.empty())
        addListFacts(facts, picture, lists.front());
    if (const BlockCopyRecord* copy = blockCopyOf(events, block))
        addCopyFacts(facts, events, *copy);
    if (const BlendRecord* blend = blendOf(events, block))
        addBlendFacts(facts, picture, *blend, session.selection().position.value_or(corner) - corner);
    if (const auto excluded = recordsOfBlock(events.blendExclusions, block); !excluded.empty()) {
        facts["blend.rule"] = toQString(excluded.front().reason.rule->id);
        facts["blend.why_not"] = toQString(describe(excluded.front().reason));
    }
    if (const auto resampled = recordsOfBlock(events.resampled, block); !resampled.empty())
        addResamplingFacts(facts, session.stream()->index(), picture, resampled.front());
    return facts;
}

} // namespace codeclens::ui
