#include "tests/bench/hovering.h"

#include "model/base/error.h"
#include "model/document/snapping.h"

#include <QElapsedTimer>

#include <cstdio>
#include <random>

namespace gusset::bench {
namespace {

void printHoverTimes(const char* title, std::vector<double> milliseconds)
{
    std::ranges::sort(milliseconds);
    std::printf("%s: median %.2f ms, 95th percentile %.2f ms, worst %.2f ms\n", title,
                milliseconds[milliseconds.size() / 2], milliseconds[milliseconds.size() * 95 / 100],
                milliseconds.back());
}

} // namespace

void reportHovering(const QString& model)
{
    constexpr int hovers = 2000;
    constexpr double eyeDistance = 3000; // mm
    document::Document document(model, Bytes::Access::Map);
    document.load();
    const auto elements = document.scene().elements();
    document.scene().boxes();
    const detailing::Component bolts = detailing::newComponent("fasteners");

    // Each hover is on another element, so the member that Snapping keeps never helps.
    std::mt19937 random(1); // NOLINT(cert-msc32-c,cert-msc51-cpp): the same places in each run
    document::Snapping snapping;
    std::vector<double> snaps;
    std::vector<double> previews;
    const geometry::Vec3 forward = geometry::Vec3(0.5, 0.75, -0.43).normalized();
    for (int hover = 0; hover < hovers && !elements.empty(); ++hover) {
        const geometry::Box3& box = elements[random() % elements.size()].box;
        if (box.isEmpty())
            continue;
        QElapsedTimer timer;
        timer.start();
        const auto face = document::pickHostFace(document, {box.center() - eyeDistance * forward, forward});
        if (!face)
            continue;
        const document::Aim aim = snapping.aim(document, face->at, {}, {16, 5}, document::extentOn(bolts, face->at));
        snaps.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
        try {
            document.preview(detailing::placedAt(bolts, aim.at));
        } catch (const Error&) { // the tool shows the reason in place of the bolts, which takes as long
        }
        previews.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }
    if (snaps.empty())
        throw Error("no face was met").at(model);
    std::printf("%zu hovers among %zu elements\n", snaps.size(), elements.size());
    printHoverTimes("Pick and snap", snaps);
    printHoverTimes("With the preview of six bolts", previews);
}

} // namespace gusset::bench
