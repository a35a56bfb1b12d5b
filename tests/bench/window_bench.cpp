// Drives the real window offscreen, and prints one kind of figure beside its target. tests/bench/window runs them all.

#include "analyzer/allocator.h"
#include "analyzer/picture_cache.h"
#include "tests/bench/stopwatch.h"
#include "ui/lenses/lens_loader.h"
#include "ui/panels/probability_plot.h"
#include "ui/picture/picture_view.h"
#include "ui/window/built_ins.h"
#include "ui/window/main_window.h"
#include "ui/window/prefetcher.h"

#include <QApplication>
#include <QLoggingCategory>
#include <fmt/core.h>
#include <qcustomplot.h>

#include <random>
#include <sys/resource.h>

namespace codeclens::bench {

namespace {

using namespace ui;

constexpr double kFrameMs = 16;

void report(const std::string& work, std::vector<Cost> costs, std::optional<double> targetMs) {
    const auto medianAndWorst = [&costs](double Cost::*time) {
        std::ranges::sort(costs, {}, time);
        const double worst = costs.back().*time;
        return costs.size() == 1 ? fmt::format("{:.1f} ms", worst)
                                 : fmt::format("median {:.1f} ms, worst {:.1f}", costs[costs.size() / 2].*time, worst);
    };
    fmt::print("  {}: {}{} (processor: {})\n", work, medianAndWorst(&Cost::wallMs),
               targetMs ? fmt::format("; target {}", *targetMs) : "", medianAndWorst(&Cost::processorMs));
}

/// Painting is posted in answer to events that are posted themselves.
void paintNow() {
    QCoreApplication::processEvents();
    QCoreApplication::sendPostedEvents();
}

void sendMouse(QWidget& widget, QEvent::Type type, QPointF at) {
    QMouseEvent event(type, at, widget.mapToGlobal(at), type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                      type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton, {});
    QCoreApplication::sendEvent(&widget, &event);
}

/// Turns the wheel a notch at a time, in and out again, and drags at each zoom. Each cost includes the painting.
void zoomAndPan(QWidget& widget, int notches, const std::string& what) {
    const QPointF centre = QRectF(widget.rect()).center();
    std::vector<Cost> zooms;
    std::vector<Cost> pans;
    for (int i = 0; i < 2 * notches; ++i) {
        const Stopwatch zoom;
        QWheelEvent wheel(centre, widget.mapToGlobal(centre), {}, {0, i < notches ? 120 : -120}, {}, {},
                          Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(&widget, &wheel);
        paintNow();
        zooms.push_back(zoom.elapsed());

        const QPointF stride = QPointF(20, 12) * (i % 2 == 0 ? 1 : -1);
        constexpr int kStrides = 3;
        sendMouse(widget, QEvent::MouseButtonPress, centre);
        for (int n = 1; n <= kStrides; ++n) {
            const Stopwatch pan;
            sendMouse(widget, QEvent::MouseMove, centre + n * stride);
            paintNow();
            pans.push_back(pan.elapsed());
        }
        sendMouse(widget, QEvent::MouseButtonRelease, centre + kStrides * stride);
    }
    report("zoom " + what, zooms, kFrameMs);
    report("pan " + what, pans, kFrameMs);
}

/// No picture has so many bins of one context, so these are random, and as restless as a curve can be.
void measureGraph() {
    PictureEvents events;
    std::mt19937 random(1);
    for (int i = 0; i < 1'000'000; ++i) {
        const auto fast = std::uint16_t(random() % 32768);
        const auto slow = std::uint16_t(12000 + random() % 8000);
        events.bins.push_back({.p1 = std::uint16_t((fast + slow) / 2),
                               .fastP1 = fast,
                               .slowP1 = slow,
                               .value = std::uint8_t(random() % 2)});
    }
    ProbabilityPlot plot([](RecordIndex) {});
    plot.resize(700, 200);
    plot.show();
    plot.showContext(events, 0);
    paintNow();
    zoomAndPan(plot.plot(), 70, "a graph of a million bins");
}

class WindowBench {
public:
    WindowBench(const Registry& registry, CacheSize cache) : window_(session_, registry, {.cache = cache}) {
        window_.show();
    }

    void open(const QString& file, const Stopwatch& sinceStart) {
        window_.setOverlays({"blocks", "modes", "intra"});
        window_.openFile(file);
        waitUntil([this] { return session_.picture() && session_.picture()->decoded(); });
        firstPicture_ = sinceStart.elapsed();
        waitUntil([this] { return session_.stream()->complete(); });
        wholeIndex_ = sinceStart.elapsed();
        rest();
    }

    void reportOpening() {
        report("start to first picture", {firstPicture_}, 500);
        report("start to whole index", {wholeIndex_}, {});
    }

    void measureJumps() {
        constexpr PictureIndex kJumps = 8;
        std::vector<Cost> syntax;
        std::vector<Cost> samples;
        for (PictureIndex jump = 0; jump < kJumps; ++jump) {
            const std::size_t budget = PictureCache::sharedBudget();
            PictureCache::setSharedBudget(0);
            PictureCache::setSharedBudget(budget);
            const PictureIndex picture = (pictureCount() - 1) * (kJumps - jump) / kJumps;
            const Stopwatch watch;
            session_.selectPicture(picture);
            waitUntil([&] { return session_.picture()->index() == picture; });
            syntax.push_back(watch.elapsed());
            waitUntil([this] { return !session_.decoding(); });
            samples.push_back(watch.elapsed());
            session_.activity().cancelAll(); // Spares the prefetching.
        }
        report("syntax after a jump", syntax, 100);
        report("samples after a jump", samples, 1000);
    }

    void measureSteps() {
        std::vector<Cost> steps;
        for (PictureIndex picture = 1; picture < std::min(pictureCount(), 24U); ++picture) {
            const Stopwatch watch;
            goTo(picture);
            steps.push_back(watch.elapsed());
            rest();
        }
        report("step", steps, 50);
    }

    void measureRedraws() {
        const auto redraw = [this](PictureIndex picture, const QString& overlays) {
            window_.setOverlays(overlays.split(','));
            goTo(picture);
            window_.pictureView().zoomToFit();
            rest();
            zoomAndPan(window_.pictureView(), 17, fmt::format("picture {} with {}", picture, overlays.toStdString()));
        };
        redraw(0, "blocks");
        redraw(0, "blocks,transforms,qp,intra");
        redraw(std::min(pictureCount() - 1, 1U), "blocks,modes,motion");
    }

    void browse() {
        for (PictureIndex picture = 1; picture < pictureCount(); ++picture)
            goTo(picture);
        goTo(pictureCount() / 2);
        rest();
        reportMemory("step through");
    }

    void play() {
        session_.setPlaying(true);
        waitUntil([this] { return !session_.playing(); });
        rest();
        reportMemory("play");
    }

private:
    [[nodiscard]] PictureIndex pictureCount() const { return PictureIndex(session_.stream()->index().pictures.size()); }

    void waitUntil(const std::function<bool()>& done) {
        while (!done()) {
            if (!session_.failure().isEmpty())
                throw std::runtime_error(session_.failure().toStdString());
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        paintNow();
    }

    /// As while the user looks at the picture.
    void rest() {
        waitUntil([this] { return !session_.activity().busy() && !window_.prefetcher().busy(); });
    }

    void goTo(PictureIndex picture) {
        session_.selectPicture(picture);
        waitUntil([this] { return !session_.decoding(); });
    }

    void reportMemory(std::string_view work) const {
        rusage usage{};
        getrusage(RUSAGE_SELF, &usage);
        fmt::print("  {} {} pictures: peak {} MiB; budget {}\n", work, pictureCount(), usage.ru_maxrss >> 10,
                   PictureCache::sharedBudget() >> 20);
    }

    Session session_;
    MainWindow window_;
    Cost firstPicture_;
    Cost wholeIndex_;
};

void runBench(const QStringList& arguments, const Registry& registry, const Stopwatch& sinceStart) {
    const std::map<QString, void (WindowBench::*)()> measures{
        {"open", &WindowBench::reportOpening}, {"jump", &WindowBench::measureJumps},
        {"step", &WindowBench::measureSteps},  {"redraw", &WindowBench::measureRedraws},
        {"browse", &WindowBench::browse},      {"play", &WindowBench::play}};
    applyTheme(ThemeKind::Dark);
    if (arguments.value(1) == "graph")
        return measureGraph();
    const std::optional<CacheSize> cache = CacheSize::parse(arguments.value(3, "1G"));
    if (arguments.size() < 3 || !measures.contains(arguments[1]) || !cache)
        throw std::runtime_error("Usage: window_bench open|jump|step|redraw|browse|play STREAM [CACHE_SIZE]\n"
                                 "       window_bench graph");
    WindowBench bench(registry, *cache);
    bench.open(arguments[2], sinceStart);
    (bench.*measures.at(arguments[1]))();
}

} // namespace

} // namespace codeclens::bench

int main(int argc, char** argv) {
    const codeclens::bench::Stopwatch sinceStart;
    codeclens::tuneAllocatorForFrames();
    codeclens::ui::Registry registry = codeclens::ui::builtInRegistry();
    codeclens::ui::loadLenses(codeclens::ui::pluginFolders(), registry);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    QLoggingCategory::setFilterRules("default.warning=false");
    const QApplication application(argc, argv);
    try {
        codeclens::bench::runBench(QCoreApplication::arguments(), registry, sinceStart);
    } catch (const std::exception& error) {
        fmt::print(stderr, "{}\n", error.what());
        return 2;
    }
}
