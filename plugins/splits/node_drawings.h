#pragma once

#include "analyzer/lenses/split_tree.h"
#include "plugins/splits/parts.h"

namespace codeclens::ui {

/// A drawing about the selected node.
class NodeDrawing : public Drawing {
public:
    NodeDrawing(const QString& name, int height);
    void showNode(std::shared_ptr<const ShownPicture> picture, const Selection& selection);

protected:
    [[nodiscard]] const ShownPicture& picture() const { return *picture_; }
    [[nodiscard]] const PictureEvents& events() const { return picture_->events(); }
    [[nodiscard]] const Selection& selection() const { return selection_; }
    [[nodiscard]] const SplitRecord& node() const { return events().splits[selection_.split]; }

private:
    std::shared_ptr<const ShownPicture> picture_;
    Selection selection_;
};

/// The CTU's luma and chroma trees side by side, over their samples. A click selects a block.
class TreePair : public NodeDrawing {
public:
    explicit TreePair(Session& session);

protected:
    void draw(QPainter& painter) override;
    void clicked(QPointF pixel) override;

private:
    [[nodiscard]] const CtuRecord& ctu() const { return events().ctus[selection().ctu]; }
    [[nodiscard]] QRect halfOf(Tree tree) const;
    [[nodiscard]] Viewport viewportOf(Tree tree) const;
    void drawTree(QPainter& painter, Tree tree) const;

    Session& session_;
};

/// The nodes from the root to the selected block, each with its choice. A click selects one.
class NodePath : public NodeDrawing {
public:
    explicit NodePath(Session& session);

protected:
    void draw(QPainter& painter) override;
    void clicked(QPointF pixel) override;
    [[nodiscard]] QString toolTipAt(QPointF pixel) const override;

private:
    [[nodiscard]] std::vector<RecordIndex> path() const;
    [[nodiscard]] double cellWidth(std::size_t nodes) const;
    [[nodiscard]] const SplitRecord* nodeAt(QPointF pixel) const;

    Session& session_;
};

/// Every mode of the codec on the node's shape: chosen, allowed or forbidden.
class ModeTiles : public NodeDrawing {
public:
    ModeTiles();

protected:
    void draw(QPainter& painter) override;
};

/// The closed and the open route to four equal strips.
class RouteDrawing : public NodeDrawing {
public:
    RouteDrawing();

protected:
    void draw(QPainter& painter) override;
};

} // namespace codeclens::ui
