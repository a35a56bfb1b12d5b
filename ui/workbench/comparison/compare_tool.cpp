#include "ui/workbench/comparison/compare_pages.h"
#include "ui/workbench/comparison/file_choosers.h"
#include "ui/workbench/tools.h"

#include <QBoxLayout>
#include <QTabWidget>

namespace codeclens::ui {

namespace {

class CompareTabs final : public ToolPanel {
public:
    explicit CompareTabs(Desk& desk)
        : tabs_(new QTabWidget), stream_(createOtherStreamPage(desk)), reconstruction_(createReconstructionPage(desk)) {
        tabs_->setObjectName("compareTabs");
        tabs_->setDocumentMode(true);
        tabs_->addTab(stream_, "With another stream");
        tabs_->addTab(reconstruction_, "With a reconstruction");
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(tabs_);
        setFocusProxy(stream_);
        connect(tabs_, &QTabWidget::currentChanged, this, [this] { setFocusProxy(tabs_->currentWidget()); });
    }

    void applyOptions(const ToolOptions& given) override {
        stream_->applyOptions(given);
        reconstruction_->applyOptions(given);
        if (!given.value("recon").isEmpty())
            tabs_->setCurrentWidget(reconstruction_);
        else if (!given.value("compare").isEmpty())
            tabs_->setCurrentWidget(stream_);
    }

    [[nodiscard]] ToolOptions options() const override {
        return (tabs_->currentWidget() == stream_ ? stream_ : reconstruction_)->options();
    }

private:
    QTabWidget* tabs_;
    ToolPanel* stream_;
    ToolPanel* reconstruction_;
};

} // namespace

Tool compareTool() {
    std::vector<Tool::Option> options =
        YuvChooser::toolOptions("recon", "find the first mismatch with an encoder's reconstruction");
    options.insert(options.begin(), {"compare", "FILE", "compare with this stream"});
    return {.name = "compare",
            .title = "Compare",
            .key = "Ctrl+Shift+C",
            .side = Panel::Side::Right,
            .options = options,
            .create = [](Desk& desk) { return new CompareTabs(desk); }};
}

} // namespace codeclens::ui
