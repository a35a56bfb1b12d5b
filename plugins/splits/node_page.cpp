#include "analyzer/naming.h"
#include "plugins/splits/node_drawings.h"
#include "ui/api/text.h"

#include <QBoxLayout>
#include <QLabel>

namespace codeclens::ui {

namespace {

std::vector<Fact> ruleFacts(const ShownPicture& picture, const SplitRecord& node) {
    std::vector<Fact> facts;
    for (const SplitMode mode : modesIn(picture.codec().splitModes)) {
        QStringList reasons;
        for (const PrunedSplit& pruned : node.pruned.of(picture.events().prunedSplits))
            if (pruned.mode == mode)
                reasons.append(toQString(describe(pruned.reason)));
        facts.push_back({toQString(nameOf(mode)), reasons.join('\n')});
    }
    return facts;
}

QString parsedFlagText(const ShownPicture& picture, const SplitFlag& flag) {
    const PictureEvents& events = picture.events();
    QStringList parts{bitsText(events.syntax[flag.flag].bits) + " bits"};
    for (const BinRecord& bin : picture.binsOf(flag.flag).of(events.bins))
        if (bin.coding == BinCoding::Context)
            parts << QString("context %1").arg(picture.codec().contexts[bin.context].increment)
                  << QString("p(1) = %1").arg(bin.p1 / 32768.0, 0, 'f', 2);
    QStringList inputs;
    for (const RecordIndex input : flag.contextInputs)
        inputs.append(toQString(nameOf(events.syntax[input])) + ' ' + QString::number(events.syntax[input].value));
    return "parsed · " + dotted(parts) + (inputs.isEmpty() ? "" : "\ncontext from " + inputs.join(", "));
}

QString inferredFlagText(const SyntaxRecord& flag, const SplitRecord& node) {
    QStringList allowed;
    for (const SplitMode mode : modesIn(node.allowed))
        allowed.append(toQString(nameOf(mode)));
    return "inferred: " + (flag.inference ? toQString(describe(RuleHit{flag.inference})) : "it is absent") +
           "\nallowed: " + allowed.join(", ");
}

class SplitNodePage : public LensPage {
public:
    explicit SplitNodePage(Session& session)
        : LensPage("splitsNode", session), drawings_{new TreePair(session), new NodePath(session), new ModeTiles,
                                                     new RouteDrawing},
          title_(makePlainLabel("splitsTitle")), rules_(new FactTable("splitsRules")),
          flags_(new FactTable("splitsFlags")) {
        const auto [trees, path, tiles, routes] = drawings_;
        title_->setProperty("role", "heading");
        title_->setIndent(0);
        column().setSpacing(3);
        column().addWidget(trees);
        column().addWidget(path);
        column().addWidget(title_);
        column().addWidget(tiles);
        column().addWidget(rules_);
        addSection("Flags", flags_);
        routeSection_ = addSection("Four strips, one route", routes);
    }

protected:
    QString refresh(const std::shared_ptr<const ShownPicture>& picture) override {
        const PictureEvents& events = picture->events();
        const Selection& selection = session().selection();
        if (events.splits.empty())
            return "No coding tree was decoded in this picture.";
        if (selection.split >= events.splits.size())
            return "Click a block in the picture to see the splits that led to it.";
        const SplitRecord& node = events.splits[selection.split];
        for (NodeDrawing* drawing : drawings_)
            drawing->showNode(picture, selection);
        title_->setText(QString("%1 %2 · %3 of %4 modes allowed")
                            .arg(node.chroma ? "Chroma node" : "Node", areaText(node.area))
                            .arg(candidateCount(node.allowed))
                            .arg(candidateCount(picture->codec().splitModes)));
        rules_->setFacts(ruleFacts(*picture, node));
        rules_->setVisible(!rules_->facts().empty());
        showFlags(*picture, selection.split);
        routeSection_->setVisible(twinRoutesOf(events, selection.split).has_value());
        return {};
    }

private:
    void showFlags(const ShownPicture& picture, RecordIndex node) {
        const PictureEvents& events = picture.events();
        std::vector<Fact> facts;
        QStringList meanings;
        for (const SplitFlag& flag : splitFlagsOf(events, node)) {
            const SyntaxRecord& record = events.syntax[flag.flag];
            facts.push_back({toQString(nameOf(record)) + " = " + QString::number(record.value),
                             record.origin == SyntaxOrigin::Parsed ? parsedFlagText(picture, flag)
                                                                   : inferredFlagText(record, events.splits[node])});
            meanings.append(toQString(nameOf(record)) + ": " + toQString(record.element->meaning));
            for (const RecordIndex input : flag.contextInputs)
                meanings.append("    " + toQString(nameOf(events.syntax[input])) + ": " +
                                toQString(events.syntax[input].element->meaning));
        }
        if (facts.empty())
            facts.push_back({"none", picture.hasBins() ? "This split has no syntax." : "Pause to see the flags."});
        flags_->setFacts(std::move(facts));
        flags_->setToolTip(meanings.isEmpty() ? QString() : plainToolTip(meanings.join('\n')));
    }

    std::array<NodeDrawing*, 4> drawings_;
    QLabel* title_;
    FactTable* rules_;
    FactTable* flags_;
    QWidget* routeSection_ = nullptr;
};

} // namespace

QWidget* makeSplitNodePage(Session& session) {
    return new SplitNodePage(session);
}

} // namespace codeclens::ui
