#include "analyzer/block_search.h"
#include "plugins/blend/parts.h"
#include "ui/api/whole_stream_box.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

#include <numeric>

namespace codeclens::ui::blend {

namespace {

constexpr int kGalleryColumns = 8;
constexpr int kGalleryRowHeight = 64;
constexpr Size kUsualBlock{32, 32};

/// Every mask of a tool, with its index at the left and its count below.
class MaskGallery : public Drawing {
public:
    explicit MaskGallery(std::function<void(int index)> onClick)
        : Drawing("blendGallery"), onClick_(std::move(onClick)) {
        setCursor(Qt::PointingHandCursor);
    }

    void setMasks(const BlendTool& tool, BlendRamp ramp, Size block, std::vector<std::uint64_t> counts,
                  std::optional<int> selected) {
        if (&tool != tool_ || ramp != ramp_ || block != block_) {
            masks_.clear();
            for (int index = 0; index < tool.maskCount; ++index) {
                const BlendMask mask = tool.mask(withRamp(tool, index, ramp), block);
                masks_.push_back({maskImage(mask.weights, block), mask.line});
            }
        }
        tool_ = &tool;
        ramp_ = ramp;
        block_ = block;
        counts_ = std::move(counts);
        selected_ = selected;
        setFixedHeight((tool.maskCount + kGalleryColumns - 1) / kGalleryColumns * kGalleryRowHeight + 4);
        update();
    }

protected:
    void draw(QPainter& painter) override {
        const auto most = double(masks_.empty() ? 1 : std::max<std::uint64_t>(std::ranges::max(counts_), 1));
        for (int index = 0; index < std::ssize(masks_); ++index) {
            const QRectF cell = cellOf(index);
            const std::uint64_t count = counts_[index];
            if (index == selected_) {
                painter.fillRect(cell, theme().highlight);
                painter.setPen(theme().selection);
                painter.drawRect(cell.adjusted(0, 0, -1, -1));
            }
            const QRectF room = cell.adjusted(20, 3, -3, -19);
            painter.setOpacity(count > 0 ? 1 : 0.3);
            painter.drawImage(fitViewport({0, 0, block_.w, block_.h}, room).map(Rect{0, 0, block_.w, block_.h}),
                              masks_[index].image);
            painter.setOpacity(1);
            painter.setPen(theme().mutedText);
            painter.drawText(QRectF(cell.x(), room.y(), 18, 14), Qt::AlignRight, QString::number(index));
            if (count == 0)
                continue;
            const QRectF bar(room.x(), room.bottom() + 2, room.width(), 14);
            painter.fillRect(
                QRectF(bar.topLeft(), QSizeF(std::max(bar.width() * double(count) / most, 1.0), bar.height())),
                withAlpha(theme().accent, 110));
            painter.setPen(theme().text);
            painter.drawText(bar, Qt::AlignCenter | Qt::TextDontClip, numberText(count) + "×");
        }
    }

    [[nodiscard]] QString toolTipAt(QPointF pixel) const override {
        const std::optional<int> index = maskAt(pixel);
        if (!index)
            return {};
        return QString("Mask %1: line at %2°, used by %3")
            .arg(*index)
            .arg(masks_[*index].line.degrees, 0, 'g', 4)
            .arg(countText(counts_[*index], "block"));
    }

    void clicked(QPointF pixel) override {
        if (const std::optional<int> index = maskAt(pixel))
            onClick_(*index);
    }

private:
    struct Mask {
        QImage image;
        DividingLine line;
    };

    [[nodiscard]] QRectF cellOf(int index) const {
        const double pitch = (width() - 4.0) / kGalleryColumns;
        const auto [row, column] = std::div(index, kGalleryColumns);
        return {2 + column * pitch, 2.0 + row * kGalleryRowHeight, pitch, kGalleryRowHeight};
    }

    [[nodiscard]] std::optional<int> maskAt(QPointF pixel) const {
        for (int index = 0; index < std::ssize(masks_); ++index)
            if (cellOf(index).contains(pixel))
                return index;
        return std::nullopt;
    }

    std::function<void(int)> onClick_;
    const BlendTool* tool_ = nullptr;
    BlendRamp ramp_ = BlendRamp::Gentle;
    Size block_;
    std::vector<Mask> masks_;
    std::vector<std::uint64_t> counts_;
    std::optional<int> selected_;
};

class GalleryPage : public LensPage {
public:
    explicit GalleryPage(Session& session)
        : LensPage("blendMasks", session),
          box_(new WholeStreamBox<MaskUse>("blendMasksStream", session, "Counting masks", streamMaskUse,
                                           [this] { invalidate(); })),
          search_(session.activity()) {
        auto* controls = new QHBoxLayout;
        controls->addWidget(tools_);
        controls->addWidget(ramps_);
        controls->addWidget(note_, 1);
        controls->addWidget(box_);
        column().addLayout(controls);
        column().addWidget(gallery_);
        tools_->setAccessibleName("Blend tool");
        ramps_->setObjectName("blendRamps");
        ramps_->setAccessibleName("Ramp");
        ramps_->setToolTip("How quickly the weights pass from one predictor to the other");
        ramps_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        for (QComboBox* box : {tools_, ramps_})
            connect(box, &QComboBox::activated, this, [this] { invalidate(); });
        connect(&session, &Session::streamChanged, this, [this] { search_.cancel(); });
    }

protected:
    QString refresh(const std::shared_ptr<const ShownPicture>& picture) override {
        const std::span<const BlendTool> tools = picture->codec().blendTools;
        if (tools.empty())
            return toQString(picture->codec().name) + " has no tool that blends through a mask.";
        if (std::exchange(codec_, &picture->codec()) != &picture->codec()) {
            tools_->clear();
            for (const BlendTool& tool : tools)
                tools_->addItem(toolName(tool.term));
            tools_->setVisible(tools.size() > 1);
        }
        const PictureEvents& events = picture->events();
        const BlendRecord* blend = blendOf(events, session().selection().block);
        const bool newlySelected = std::exchange(followed_, blend) != blend && blend;
        if (newlySelected)
            tools_->setCurrentIndex(int(blend->tool - tools.data()));
        MaskUse own;
        own.add(events);
        const MaskUse& use = box_->sum() ? *box_->sum() : own;
        offerRamps(use, newlySelected ? rampOf(*blend) : ramp());
        if (blend && (blend->tool != &tool() || rampOf(*blend) != ramp()))
            blend = nullptr;

        const std::vector<std::uint64_t> counts = use.countsOf(tool(), ramp());
        const Size block = blend ? events.blocks[blend->block].area.size() : kUsualBlock;
        gallery_->setMasks(tool(), ramp(), block, counts, blend ? std::optional(maskOf(*blend)) : std::nullopt);
        note_->setText(QString("The %1 %2 masks at %3, used by %4 of %5. Click one to go to its next block.")
                           .arg(tool().maskCount)
                           .arg(toolName(tool().term), sizeText(block),
                                countText(std::reduce(counts.begin(), counts.end()), "block"), box_->scope()));
        return {};
    }

private:
    [[nodiscard]] const BlendTool& tool() const { return codec_->blendTools[std::size_t(tools_->currentIndex())]; }

    [[nodiscard]] BlendRamp ramp() const { return BlendRamp(ramps_->currentData().toInt()); }

    /// Those that are in use, with `wanted` in front if it is among them.
    void offerRamps(const MaskUse& use, BlendRamp wanted) {
        // By BlendRamp.
        constexpr std::array kNames{"gentle ramp", "steep ramp", "no ramp"};
        ramps_->clear();
        for (const BlendRamp each : kBlendRamps)
            if (std::ranges::max(use.countsOf(tool(), each)) > 0)
                ramps_->addItem(kNames[std::size_t(each)], int(each));
        ramps_->setCurrentIndex(std::max(ramps_->findData(int(wanted)), 0));
        ramps_->setVisible(ramps_->count() > 1 || ramp() != BlendRamp::Gentle);
    }

    void goToMask(int index) {
        if (!session().picture())
            return;
        const BlockTest usesMask = [index, wanted = &tool(), slope = ramp()](const PictureEvents& events,
                                                                             RecordIndex block) {
            const BlendRecord* blend = blendOf(events, block);
            return blend && blend->tool == wanted && maskOf(*blend) == index && rampOf(*blend) == slope;
        };
        const BlockPlace from{session().picture()->index(), session().selection().block};
        search_.start(
            QString("Looking for mask %1").arg(index),
            [=, this, stream = session().stream(), store = session().store()](const Task& task) -> Job::Result {
                return [this, index, found = findNextBlock(*stream, *store, from, usesMask, task)] {
                    if (found)
                        session().selectPicture(found->picture, [this, found] { session().selectBlock(found->block); });
                    else
                        note_->setText(QString("No block of this stream uses mask %1%2.")
                                           .arg(index)
                                           .arg(ramps_->isHidden() ? "" : " with this ramp"));
                };
            });
    }

    const CodecDescription* codec_ = nullptr;
    const BlendRecord* followed_ = nullptr; ///< Only compared: a newly selected blend brings up its tool.
    QComboBox* tools_ = new QComboBox;
    QComboBox* ramps_ = new QComboBox;
    QLabel* note_ = makeNote({}, "blendMasksNote");
    WholeStreamBox<MaskUse>* box_;
    MaskGallery* gallery_ = new MaskGallery([this](int index) { goToMask(index); });
    Job search_;
};

} // namespace

QWidget* makeGalleryPage(Session& session) {
    return new GalleryPage(session);
}

} // namespace codeclens::ui::blend
