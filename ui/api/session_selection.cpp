// The Session's selecting. Its loading and playing are in session.cpp.

#include "ui/api/selecting.h"
#include "ui/api/session.h"

namespace codeclens::ui {

namespace {

/// Moves a selection to a slice's first CTU, unless it is in that slice already or the unit has no CTUs.
Selection movedIntoUnit(const ShownPicture& picture, const Selection& before, UnitIndex unit) {
    const auto& ctus = picture.events().ctus;
    if (before.ctu != kNoRecord && ctus[before.ctu].unit == unit)
        return before;
    const auto first = std::find_if(ctus.begin(), ctus.end(), [&](const CtuRecord& ctu) { return ctu.unit == unit; });
    return first == ctus.end() ? before : selecting::sample(picture, before, first->area.origin(), Tree::Luma);
}

RecordIndex sliceElementAt(const PictureEvents& events, UnitIndex unit, BitRange bits) {
    for (const CtuRecord& ctu : events.ctus) {
        if (ctu.unit != unit)
            continue;
        if (const RecordIndex found = selecting::elementAt(ctu.syntax.of(events.syntax), bits); found != kNoRecord)
            return ctu.syntax.begin + found;
    }
    return kNoRecord;
}

} // namespace

Selection Session::carriedSelection(Tree tree) const {
    const ShownPicture& shown = *picture_;
    const bool inside = selection_.position && shown.summary().format.bounds().contains(*selection_.position);
    Selection result;
    if (const RecordIndex block = inside ? kNoRecord : selecting::costliestBlock(shown); block != kNoRecord)
        result = selecting::block(shown, selection_, block);
    else
        result = selecting::sample(shown, selection_, inside ? *selection_.position : Point{}, tree);
    if (!contextChosen_ && shown.hasBins())
        result.context = selecting::busiestContext(shown, result.ctu);
    if (unitChosen_ && selection_.unit) {
        result = movedIntoUnit(shown, result, *selection_.unit);
        result.unit = selection_.unit;
        result.header = selection_.header;
        result.bits = selection_.bits;
    }
    return result;
}

void Session::selectSample(Point position, Tree tree) {
    if (picture_ && picture_->summary().format.bounds().contains(position))
        choose(selecting::sample(*picture_, selection_, position, tree));
}

void Session::selectBlock(RecordIndex block) {
    if (picture_ && block < picture_->events().blocks.size())
        choose(selecting::block(*picture_, selection_, block));
}

void Session::selectSyntax(RecordIndex syntax) {
    if (picture_ && syntax < picture_->events().syntax.size())
        choose(selecting::syntax(*picture_, selection_, syntax));
}

void Session::selectBin(RecordIndex bin) {
    if (picture_ && bin < picture_->events().bins.size())
        choose(selecting::bin(*picture_, selection_, bin));
}

void Session::selectContext(ContextIndex context) {
    if (!stream_ || context >= stream_->codec().description().contexts.size())
        return;
    contextChosen_ = true;
    selection_.context = context;
    emit selectionChanged();
}

void Session::selectUnit(UnitIndex unit, RecordIndex header) {
    if (!stream_ || unit >= stream_->index().units.size())
        return;
    loadHeaders(unit);
    if (header < headers_.size())
        chooseInUnit(unit, header, {headers_[header].bitOffset, headers_[header].bitSpan});
    else
        chooseInUnit(unit, kNoRecord, {});
}

void Session::selectBits(UnitIndex unit, BitRange bits) {
    if (!stream_ || unit >= stream_->index().units.size())
        return;
    loadHeaders(unit);
    const RecordIndex header = selecting::elementAt(headers_, bits);
    // To the header tree, a slice's data is one run of bytes.
    const bool slice = stream_->index().units[unit].summary.role == UnitRole::Slice;
    if (header != kNoRecord && !(slice && headers_[header].origin == SyntaxOrigin::Bytes)) {
        selectUnit(unit, header);
        return;
    }
    const auto findInSliceData = [this, unit, bits] {
        const RecordIndex element = sliceElementAt(picture_->events(), unit, bits);
        selectSyntax(element);
        return element != kNoRecord;
    };
    const std::optional<PictureIndex> owner = stream_->index().units[unit].picture;
    const bool shown = picture_ && picture_->index() == owner && requested_ == owner && picture_->hasBins();
    if (shown && findInSliceData())
        return;
    chooseInUnit(unit, kNoRecord, bits);
    if (!shown && owner)
        onArrival_ = findInSliceData;
}

void Session::selectDiagnostic(const Diagnostic& diagnostic) {
    const auto locate = [this, diagnostic] {
        if (diagnostic.bitOffset == 0) // It is about the unit as a whole.
            selectUnit(diagnostic.unit);
        else
            selectBits(diagnostic.unit, {diagnostic.bitOffset, 1});
        const bool atElement = !unitChosen_;
        if (!diagnostic.area || !picture_ || picture_->index() != diagnostic.picture || atElement)
            return;
        Selection atArea = selecting::sample(*picture_, selection_, diagnostic.area->origin(), Tree::Luma);
        atArea.area = *diagnostic.area;
        atArea.unit = selection_.unit;
        atArea.header = selection_.header;
        atArea.bits = selection_.bits;
        setSelection(atArea);
    };
    if (stream_ && diagnostic.picture && *diagnostic.picture < stream_->index().pictures.size())
        selectPicture(*diagnostic.picture, locate);
    else
        locate();
}

void Session::choose(const Selection& selection) {
    unitChosen_ = false;
    onArrival_ = {};
    contextChosen_ = contextChosen_ || selection.context != selection_.context;
    setSelection(selection);
}

void Session::chooseInUnit(UnitIndex unit, RecordIndex header, BitRange bits) {
    const std::optional<PictureIndex> owner = stream_->index().units[unit].picture;
    const bool shown = picture_ && picture_->index() == owner;
    Selection next = shown ? movedIntoUnit(*picture_, selection_, unit) : selection_;
    next.unit = unit;
    next.header = header;
    next.bits = bits;
    setSelection(next);
    onArrival_ = {};
    if (owner && (owner != requested_ || playing_))
        selectPicture(*owner);
    unitChosen_ = true;
}

void Session::setSelection(const Selection& selection) {
    selection_ = selection;
    loadHeaders(selection_.unit);
    emit selectionChanged();
}

void Session::loadHeaders(std::optional<UnitIndex> unit) {
    if (std::exchange(headersUnit_, unit) != unit)
        headers_ = unit ? stream_->unitSyntax(*unit) : std::vector<SyntaxRecord>{};
}

} // namespace codeclens::ui
