#pragma once

#include "ui/viewport/camera.h"
#include "ui/viewport/materials.h"
#include "ui/viewport/scene_colours.h"

#include <QObject>
#include <Qt3DCore/QEntity>

namespace Qt3DCore {
class QAspectEngine;
}
namespace Qt3DRender {
class QFrameGraphNode;
class QParameter;
class QRenderCapture;
} // namespace Qt3DRender
class QOffscreenSurface;
class QWindow;

namespace gusset::ui {

/// Chooses the renderer and the surface format. Call it before the application object is made.
void prepareGraphics();
/// Throws when this display cannot give us OpenGL 3.2.
void requireGraphics();

/// The Qt3D engine with our frame graph and materials. It draws a frame only when something has changed.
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
    void redraw();

signals:
    void originMoved();

private:
    /// Gives the node under which the passes stand.
    Qt3DRender::QFrameGraphNode* addPasses(Qt3DRender::QFrameGraphNode* parent);
    void addBackdrop();
    /// A value that all shaders see. Its first must be given before the stage starts.
    void setUniform(const QString& name, const QVariant& value);
    void start(Qt3DRender::QFrameGraphNode* frameGraph);

    Qt3DCore::QEntityPtr m_root;
    Materials m_materials;
    QHash<QString, Qt3DRender::QParameter*> m_uniforms;
    int m_redraws = 0;
    geometry::Vec3 m_origin = geometry::Vec3::Zero();
    std::unique_ptr<Qt3DCore::QAspectEngine> m_engine;
};

} // namespace gusset::ui
