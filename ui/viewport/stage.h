#pragma once

#include "ui/viewport/camera.h"
#include "ui/viewport/materials.h"
#include "ui/viewport/scene_colours.h"

#include <QTimer>
#include <Qt3DCore/QEntity>

namespace Qt3DCore {
class QAspectEngine;
}
namespace Qt3DRender {
class QFrameGraphNode;
class QParameter;
class QRenderCapture;
class QRenderTargetSelector;
} // namespace Qt3DRender
class QOffscreenSurface;
class QWindow;

namespace gusset::ui {

/// Chooses the renderer and the surface format. Call it before the application object is made.
void prepareGraphics();
/// Throws when this display cannot give us OpenGL 3.2.
void requireGraphics();
/// Whether the processor does the graphics card's work.
bool drawsInSoftware();

/// The Qt3D engine with our frame graph and materials. It runs only for a moment after each change.
class Stage : public QObject {
    Q_OBJECT

public:
    explicit Stage(float lineWidth);
    ~Stage() override;

    /// Call one of these, once. The surface must outlive the stage.
    void startOn(QWindow& window);
    /// Gives the node from which frames are read.
    Qt3DRender::QRenderCapture* startOn(QOffscreenSurface& surface, QSize size);

    Qt3DCore::QEntity* root() const { return m_root.data(); }
    const Materials& materials() const { return m_materials; }
    /// The point of the world that is zero to the graphics card. It follows the camera's focus.
    const geometry::Vec3& origin() const { return m_origin; }

    void look(const Camera& camera);
    void setColours(const SceneColours& colours);
    /// Nothing is drawn outside it.
    void setSection(const std::optional<geometry::Box3>& box);
    /// Whether outlines are smoothed, which is slow in software.
    void setSmooth(bool smooth);
    /// Call it after any change to the nodes. A frame is drawn if there was one.
    void wake();
    /// Draws a frame in any case.
    void redraw();

signals:
    void originMoved();
    void frameDone();

private:
    /// Gives the node under which the passes stand.
    Qt3DRender::QFrameGraphNode* addPasses(Qt3DRender::QFrameGraphNode* parent);
    /// Adds something that covers the view.
    Qt3DCore::QEntity* addSheet(Qt3DRender::QMaterial* material);
    /// A value that all shaders see. Its first must be given before the stage starts.
    void setUniform(const QString& name, const QVariant& value);
    void start(Qt3DRender::QFrameGraphNode* frameGraph, bool selfDriven);

    Qt3DCore::QEntityPtr m_root;
    Materials m_materials;
    QHash<QString, Qt3DRender::QParameter*> m_uniforms;
    QWindow* m_window = nullptr;
    // A frame that is not smooth is drawn small, with one sample for each pixel, and then stretched over the window.
    Qt3DRender::QRenderTargetSelector* m_rough = nullptr;
    Qt3DCore::QEntity* m_roughCopy = nullptr;
    int m_redraws = 0;
    std::optional<geometry::Box3> m_section;
    QTimer m_clock;
    int m_framesLeft = 0;
    geometry::Vec3 m_origin = geometry::Vec3::Zero();
    std::unique_ptr<Qt3DCore::QAspectEngine> m_engine;
};

} // namespace gusset::ui
