#include "plugins/resampling/parts.h"

namespace codeclens::ui::resampling {

namespace {

/// A refused reference, or else one that the selected block resamples, or else any that is resampled or of another
/// layer.
std::size_t mostTelling(std::span<const UsedReference> references, const PictureEvents& events, RecordIndex block) {
    const std::span<const ResampledRecord> records =
        block == kNoRecord ? std::span<const ResampledRecord>() : recordsOfBlock(events.resampled, block);
    const ReferenceRecord* read = records.empty() ? nullptr : referenceOf(events, records.front());
    const auto interest = [&](const UsedReference& used) {
        return std::tuple(!used.fault.empty(), read && read->picture == used.picture, used.resampled, used.interLayer);
    };
    return std::size_t(std::ranges::max_element(references, {}, interest) - references.begin());
}

Bar barOf(const UsedReference& used, const Session& session) {
    QStringList entries;
    for (const auto& [list, index] : used.entries)
        entries.append(QString("L%1[%2]").arg(list).arg(index));
    const bool layered = used.interLayer && used.picture;
    Bar bar{dotted({entries.join(' '), QString("POC %1").arg(used.poc),
                    layered ? QString("layer %1").arg(summaryOf(session, *used.picture).layer) : QString()})};
    if (!used.picture) {
        bar.text = "missing";
        return bar;
    }
    bar.value = double(used.ratio.x) / kUnitRatio;
    bar.text = ratioText(used.ratio.x) + " · " + ratioText(used.ratio.y);
    bar.toolTip = pictureText(summaryOf(session, *used.picture), layered) + ": the ratio across and down";
    bar.colour = used.resampled ? kWindowColours[0] : theme().mutedText;
    if (!used.fault.empty())
        bar.colour = theme().error;
    return bar;
}

} // namespace

ReferencePage::ReferencePage(const QString& name, Session& session, std::shared_ptr<ReferenceChoice> choice)
    : LensPage(name, session), choice_(std::move(choice)),
      list_(new BarList(name + "References", [this](std::size_t bar) {
          choice_->reference = bar;
          for (const std::function<void()>& listener : choice_->listeners)
              listener();
      })) {
    choice_->listeners.emplace_back([this] { invalidate(); });
}

std::optional<UsedReference> ReferencePage::listReferences(const ShownPicture& picture) {
    const std::vector<UsedReference> references =
        usedReferences(session().stream()->index(), picture.index(), picture.events());
    const RecordIndex block = session().selection().block;
    if (choice_->picture != picture.index() || choice_->block != block || choice_->reference >= references.size())
        choice_->reference = mostTelling(references, picture.events(), block);
    choice_->picture = picture.index();
    choice_->block = block;

    std::vector<Bar> bars;
    for (const UsedReference& used : references) {
        bars.push_back(barOf(used, session()));
        bars.back().marked = bars.size() == choice_->reference + 1;
    }
    list_->setBars(std::move(bars));
    return references.empty() ? std::nullopt : std::optional(references[choice_->reference]);
}

} // namespace codeclens::ui::resampling
