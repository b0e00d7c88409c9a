#pragma once

#include "model/document/picking.h"
#include "ui/viewport/batcher.h"
#include "ui/viewport/overlay.h"
#include "ui/viewport/pointer.h"

#include <QWidget>

namespace gusset::ui {

class Figure;
class ModelView;
class SceneWindow;
class Stage;

/// The 3D view. It shows a document, a selection and a tool's preview, and reports the mouse.
class Viewport : public QWidget {
    Q_OBJECT

public:
    explicit Viewport(QWidget* parent = nullptr);
    ~Viewport() override;

    /// Shows a model as its batches arrive. The present one is put aside until the arrival is finished or abandoned.
    void beginArrival();
    void addBatch(const Batch& batch);
    /// The document must live until the next one is finished.
    void finishArrival(const document::Document& document);
    void abandonArrival();

    void showSelection(std::span<const document::Item> items);
    /// The face may be null.
    void showPreview(std::span<const detailing::Solution> solutions, const geometry::Mesh* face);
    /// Replaces the overlay that was last shown under this name.
    void showOverlay(const QString& name, const Overlay& overlay);
    /// Asked at each press of the left button. When it says yes, the drag is reported and the camera stays.
    void setDragTaker(std::function<bool(const Pointer&)> takesDrag);
    void setCursorShape(Qt::CursorShape shape);

    void fit();
    void zoomTo(std::span<const document::Item> items);
    const Camera& camera() const { return m_camera; }
    const document::Visibility& visibility() const { return m_visibility; }
    /// Where the pixels are, and where the mouse events go.
    QWindow* surface() const;

signals:
    void hovered(const gusset::ui::Pointer& pointer);
    void left();
    void clicked(const gusset::ui::Pointer& pointer);
    void dragged(const gusset::ui::Pointer& pointer);
    void dropped(const gusset::ui::Pointer& pointer);
    /// The right button was clicked without a drag.
    void menuAsked(const gusset::ui::Pointer& pointer);
    void cameraMoved();

private:
    void connectSurface();
    void updateView();
    Pointer pointerAt(QPointF pixel, Qt::KeyboardModifiers modifiers) const;
    void setArriving(ModelView* arriving);
    ModelView* visibleModel() const { return m_arriving ? m_arriving : m_model; }
    std::optional<double> distanceAlong(const geometry::Ray& ray) const;

    Camera m_camera;
    Camera m_cameraBeforeArrival;
    document::Visibility m_visibility;
    QHash<QString, Overlay> m_overlays;
    bool m_keepsFitted = true; // until the user moves the camera
    bool m_started = false;
    SceneWindow* m_surface;
    std::unique_ptr<Stage> m_stage;
    const document::Document* m_document = nullptr;
    ModelView* m_model = nullptr;
    ModelView* m_arriving = nullptr;
    Figure* m_selection;
    Figure* m_preview;
    Figure* m_face;
};

} // namespace gusset::ui
