// Measures the 3D view in software GL. docs/view.md explains the figures.

#include "model/detailing/edits.h"
#include "model/detailing/fields.h"
#include "tests/bench/window/yard.h"
#include "tests/support/fixtures.h"
#include "ui/viewport/stage.h"
#include "ui/viewport/viewport.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QFileInfo>
#include <QScreen>
#include <QTemporaryDir>
#include <QTest>
#include <QWindow>

#include <cstdio>
#include <ctime>

namespace gusset::bench {
namespace {

using document::Document;
using geometry::Vec3;

void print(const QString& line)
{
    std::puts(qPrintable(line));
    std::fflush(stdout);
}

double millisecondsOf(const QElapsedTimer& timer)
{
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

void showIn(ui::Viewport& viewport, const Document& document)
{
    viewport.beginArrival();
    ui::Batcher batcher([&viewport](const ui::Batch& batch) { viewport.addBatch(batch); });
    for (const shapes::ElementShape& element : document.scene().elements())
        batcher.add(element);
    batcher.flush();
    viewport.finishArrival(document);
}

void runEventsFor(int milliseconds)
{
    QEventLoop loop;
    QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
    loop.exec();
}

void waitForFrame(ui::Viewport& viewport)
{
    QEventLoop loop;
    QObject::connect(&viewport, &ui::Viewport::frameDone, &loop, &QEventLoop::quit);
    loop.exec();
}

/// The middle of the view, from the screen.
QImage middleOf(const ui::Viewport& viewport)
{
    QWindow* surface = viewport.surface();
    return surface->screen()
        ->grabWindow(surface->winId(), surface->width() / 2 - 100, surface->height() / 2 - 100, 200, 200)
        .toImage();
}

/// Only frames count whose pixels differ from the last ones.
void measureOrbit(ui::Viewport& viewport, const QString& name)
{
    constexpr int steps = 30;
    QPoint mouse(300, 300);
    QTest::mousePress(viewport.surface(), Qt::LeftButton, {}, mouse);
    // The first frame makes the coarse buffers, and may compile shaders.
    QElapsedTimer timer;
    timer.start();
    QTest::mouseMove(viewport.surface(), mouse += QPoint(12, 0));
    waitForFrame(viewport);
    QImage last = middleOf(viewport);
    print(QString("orbit, %1: the first frame took %2 ms").arg(name).arg(timer.elapsed()));
    int pictures = 0;
    const std::clock_t start = std::clock();
    timer.start();
    for (int step = 0; step < steps; ++step) {
        QTest::mouseMove(viewport.surface(), mouse += QPoint(3, 0));
        waitForFrame(viewport);
        const QImage picture = middleOf(viewport);
        pictures += std::exchange(last, picture) != picture ? 1 : 0;
    }
    print(QString("orbit, %1: %2 frames a second (%3 new pictures in %4 steps, %5 ms of processor time each)")
              .arg(name)
              .arg(1000 * pictures / millisecondsOf(timer), 0, 'f', 1)
              .arg(pictures)
              .arg(steps)
              .arg(1000 * (std::clock() - start) / CLOCKS_PER_SEC / steps));
    if (const QString folder = qEnvironmentVariable("GUSSET_SCREENSHOTS"); !folder.isEmpty())
        viewport.screen()->grabWindow(viewport.surface()->winId()).save(folder + "/orbit " + name + ".png");
    QTest::mouseRelease(viewport.surface(), Qt::LeftButton, {}, mouse);
}

void measureDrawing(const QTemporaryDir& folder)
{
    test::writeFile(folder.filePath("yard.ifc"), yardModel(2000));
    Document document(folder.filePath("yard.ifc"));
    document.load();
    print(QString("%1 pieces in 2000 groups").arg(detailYard(document, folder.filePath("yard.json"))));

    ui::Viewport viewport;
    int frames = 0;
    QObject::connect(&viewport, &ui::Viewport::frameDone, [&frames] { ++frames; });
    const auto settle = [&frames] {
        for (int before = -1; std::exchange(before, frames) != frames;)
            runEventsFor(600);
    };
    viewport.resize(1280, 800);
    viewport.show();
    showIn(viewport, document);
    settle();
    measureOrbit(viewport, "whole model");

    viewport.zoomTo(std::array{document::Item{{}, document.design().details()[1003].id}});
    settle();
    measureOrbit(viewport, "close up");
    settle();

    frames = 0;
    const std::clock_t start = std::clock();
    runEventsFor(3000);
    print(QString("idle for 3 s: %1 frames, %2 ms of processor time")
              .arg(frames)
              .arg(1000 * (std::clock() - start) / CLOCKS_PER_SEC));
}

/// Puts 50 bolts through the first beam whose side has room for them, and gives their id.
QString boltFirstBeam(Document& document)
{
    for (const shapes::ElementShape& shape : document.scene().elements()) {
        const Vec3 sizes = shape.box.sizes();
        if (!shape.element.is("IfcBeam") || sizes.z() < 180 || sizes.head<2>().maxCoeff() < 2500)
            continue;
        const Vec3 across = Vec3::Unit(sizes.x() < sizes.y() ? 0 : 1);
        const auto face = document::pickHostFace(document, {shape.box.center() - across * sizes.norm(), across},
                                                 {.isolated = QSet{document.model().keyOf(shape.element)}});
        if (!face)
            continue;
        detailing::Component bolts = detailing::newComponent("fasteners");
        bolts = detailing::withField(detailing::withField(bolts, "pattern.x", "24*70"), "pattern.y", "60");
        bolts = detailing::placedOn(bolts, face->at);
        const detailing::Solution solution = document.preview(bolts);
        if (solution.count() == 50 && !solution.holes.empty() && solution.holes.front().cuts.size() == 50) {
            document.apply(detailing::addComponent(document.design(), bolts));
            return bolts.id;
        }
    }
    throw Error(document.path() + " has no beam with room for 50 bolts");
}

/// Until the view's buffers hold the bolts, the selection's veil and the host with its new holes.
double measureEdit(const QString& path)
{
    constexpr int edits = 200;
    Document document(path);
    document.load();
    const std::array selection{document::Item{{}, boltFirstBeam(document)}};
    ui::Viewport viewport;
    showIn(viewport, document);

    std::vector<double> times;
    for (int edit = 0; edit < edits; ++edit) {
        QElapsedTimer timer;
        timer.start();
        const detailing::Component bolts = detailing::withField(*document.design().component(selection.front().id),
                                                                "pattern.x", QString("24*%1").arg(60 + edit % 10));
        document.apply(detailing::replaceComponent(document.design(), bolts));
        viewport.showSelection(selection);
        times.push_back(millisecondsOf(timer));
    }
    std::ranges::sort(times);
    const double slow = times[edits * 95 / 100];
    print(QString("edit of 50 bolts in %1 (%2 MiB): median %3 ms, 95th percentile %4 ms")
              .arg(QFileInfo(path).fileName())
              .arg(QFileInfo(path).size() >> 20)
              .arg(times[edits / 2], 0, 'f', 2)
              .arg(slow, 0, 'f', 2));
    return slow;
}

void run(QStringList models)
{
    const QTemporaryDir folder;
    if (models.isEmpty()) {
        measureDrawing(folder);
        for (const int beams : {10, 50'000})
            test::writeFile(models.emplace_back(folder.filePath(QString("%1 beams.ifc").arg(beams))), yardModel(beams));
    }
    if (models.size() != 2)
        throw Error("Usage: gusset_view_bench [SMALL.ifc LARGE.ifc]");
    const double small = measureEdit(models[0]);
    print(QString("large / small: %1").arg(measureEdit(models[1]) / small, 0, 'f', 2));
}

} // namespace
} // namespace gusset::bench

int main(int argc, char** argv)
{
    qputenv("LIBGL_ALWAYS_SOFTWARE", "1");
    qputenv("QT_QPA_PLATFORM", "xcb");
    gusset::ui::prepareGraphics();
    const QApplication application(argc, argv);
    try {
        gusset::bench::run(QApplication::arguments().mid(1));
    } catch (const gusset::Error& error) {
        std::fprintf(stderr, "%s\n", qPrintable(error.message()));
        return 1;
    }
    return 0;
}
