#include "ui/viewport/picture.h"

#include "ui/viewport/contents.h"
#include "ui/viewport/model_view.h"
#include "ui/viewport/stage.h"

#include <QEventLoop>
#include <QOffscreenSurface>
#include <QTimer>
#include <Qt3DRender/QRenderCapture>

namespace gusset::ui {

using detailing::Detail;
using document::Document;

namespace {

const Detail& detailNamed(const Document& document, const QString& name)
{
    QStringList names;
    for (const Detail& detail : document.design().details()) {
        if (detail.name == name || detail.id == name)
            return detail;
        names << '"' + detail.name + '"';
    }
    constexpr int mostNames = 10;
    if (names.size() > mostNames)
        names = names.first(mostNames) << "...";
    throw Error(names.isEmpty() ? tr("There is no detail \"%1\": the model has no details.").arg(name)
                                : tr("There is no detail \"%1\". The model has %2.").arg(name, names.join(", ")));
}

/// How much of each component a grid of rays meets. The roots make seeing a little of each beat seeing much of one.
double visibilityOf(const Document& document, const Detail& detail, const Camera& camera, QSize size)
{
    constexpr int rays = 28;
    QHash<QString, int> hits;
    for (int row = 0; row < rays; ++row) {
        for (int column = 0; column < rays; ++column) {
            const QPointF pixel(size.width() * (0.15 + 0.7 * column / rays), size.height() * (0.15 + 0.7 * row / rays));
            if (const auto hit = document::pick(document, camera.rayThrough(pixel)))
                ++hits[hit->item.id];
        }
    }
    double visibility = 0;
    for (const detailing::Component& component : detail.components)
        visibility += std::sqrt(hits.value(component.id));
    return visibility;
}

Camera closeUpOf(const Document& document, const Detail& detail, QSize size)
{
    constexpr double fill = 0.7;
    constexpr double slant = 0.6; // from the world's axes, so that three sides of a member show
    const std::array items{document::Item{{}, detail.id}};
    const std::vector<geometry::Box3> boxes = boxesOf(document, items);

    Camera best;
    double bestVisibility = -1;
    for (const double pitch : {-0.45, 0.35}) {
        for (int quarter = 1; quarter <= 4; ++quarter) {
            for (const double turn : {slant, -slant}) {
                Camera camera;
                camera.setViewSize(size);
                camera.turnTo(quarter * geometry::pi / 2 + turn, pitch);
                camera.frame(boxes, fill);
                // A view from below is harder to read, so it must show much more to win.
                const double visibility = visibilityOf(document, detail, camera, size) * (pitch > 0 ? 0.7 : 1);
                if (visibility > bestVisibility) {
                    best = camera;
                    bestVisibility = visibility;
                }
            }
        }
    }
    return best;
}

QImage nextFrame(Qt3DRender::QRenderCapture& capture)
{
    constexpr std::chrono::minutes patience(5);
    const std::unique_ptr<Qt3DRender::QRenderCaptureReply> reply(capture.requestCapture());
    QEventLoop loop;
    QObject::connect(reply.get(), &Qt3DRender::QRenderCaptureReply::completed, &loop, &QEventLoop::quit);
    QTimer::singleShot(patience, &loop, &QEventLoop::quit);
    loop.exec();
    if (reply->image().isNull())
        throw Error(tr("The graphics driver gave no picture."));
    return reply->image().convertToFormat(QImage::Format_RGB32);
}

/// Qt3D readies shaders and buffers during its first frames, and does not say when it has. The backdrop is never
/// black, so a frame that has it and equals the one before is complete.
QImage settledFrame(Qt3DRender::QRenderCapture& capture)
{
    constexpr int mostFrames = 12;
    QImage previous;
    for (int count = 0; count < mostFrames; ++count) {
        QImage frame = nextFrame(capture);
        if (frame == previous && frame.pixelColor(0, 0) != Qt::black)
            return frame;
        previous = frame;
    }
    throw Error(tr("The graphics driver gave no picture."));
}

} // namespace

QImage renderPicture(const Document& document, QSize size, const QString& detailName)
{
    const Detail* detail = detailName.isEmpty() ? nullptr : &detailNamed(document, detailName);
    requireGraphics();

    // Drawing at twice the size smooths the edges, where the texture can be that large.
    constexpr int largestDoubled = 4096;
    const int scale = std::max(size.width(), size.height()) <= largestDoubled ? 2 : 1;
    QOffscreenSurface surface;
    surface.create();
    Stage stage(static_cast<float>(scale));

    auto* view = new ModelView(stage);
    Batcher batcher([view](const Batch& batch) { view->addBatch(batch); });
    for (const shapes::ElementShape& element : document.scene().elements())
        batcher.add(element);
    batcher.flush();
    view->follow(document);

    Camera camera;
    camera.setViewSize(size);
    camera.frame(view->boxesToFrame());
    if (detail)
        camera = closeUpOf(document, *detail, size);
    camera.setContent(view->bounds());
    view->crowd().show(camera, Pace::Picture);
    stage.look(camera);
    return settledFrame(*stage.startOn(surface, size * scale))
        .scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

} // namespace gusset::ui
