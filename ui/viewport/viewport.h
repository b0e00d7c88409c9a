#pragma once

#include "model/document/picking.h"
#include "ui/viewport/appearance.h"
#include "ui/viewport/batcher.h"
#include "ui/viewport/overlay.h"
#include "ui/viewport/pointer.h"

#include <QMap>
#include <QWidget>

class QTimer;

namespace gusset::ui {

class Canvas;
class Figure;
class ModelView;
class SceneWindow;
class Stage;
class ViewControls;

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
    /// Looks like a preview, and stays while tools show theirs.
    void showProposal(std::span<const detailing::Solution> solutions);
    /// Replaces the overlay that was last shown under this name.
    void showOverlay(const QString& name, const Overlay& overlay);
    /// Asked at each press of the left button. When it says yes, the drag is reported and the camera stays.
    void setDragTaker(std::function<bool(const Pointer&)> takesDrag);
    void setCursorShape(Qt::CursorShape shape);

    void fit();
    void zoomTo(std::span<const document::Item> items);
    void frame(const geometry::Box3& box);
    const Camera& camera() const { return m_camera; }
    /// Takes all but its view size.
    void lookAt(const Camera& camera);
    /// Turns about the focus. A view that showed the whole model still does.
    void lookAlong(const geometry::Vec3& direction);
    void setOrthographic(bool orthographic);
    /// The next click on a face turns the view square to it, and goes to no tool.
    void setAsksForFace(bool asks);
    bool asksForFace() const;

    /// Keys name received products, details or components, and each stands for all that it contains or carries.
    void isolate(const QStringList& keys);
    void conceal(const QStringList& keys);
    /// Undoes those two.
    void showAll();
    void setSection(const std::optional<geometry::Box3>& box);
    void setSeeThrough(bool seeThrough);
    const document::Visibility& visibility() const { return m_visibility; }
    /// Of all that is shown, but for what lies far from the rest.
    geometry::Box3 extent() const;

    /// Call it again when the function's answers change. Edited components are asked again by themselves.
    void setColouring(Colouring colouring);
    const Colouring& colouring() const { return m_colouring; }
    void setShowsRowCurves(bool shows);
    bool showsRowCurves() const { return m_rowCurves; }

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
    /// The projection, the visibility, the colouring or another switch changed.
    void settingsChanged();
    /// The scene was brought up to date, and drawn if it had changed. An idle view never says so.
    void frameDone();

protected:
    /// Watches the application, whose palette a style sheet keeps from reaching widgets.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void connectSurface();
    void updateView();
    void drawCanvas();
    void drawCaps();
    void restyle();
    void showChanges(const document::Changes& changes);
    Pointer pointerAt(QPointF pixel, Qt::KeyboardModifiers modifiers) const;
    void setArriving(ModelView* arriving);
    ModelView* visibleModel() const { return m_arriving ? m_arriving : m_model; }
    std::optional<double> distanceAlong(const geometry::Ray& ray) const;

    Camera m_camera;
    Camera m_cameraBeforeArrival;
    document::Visibility m_visibility;
    Colouring m_colouring;
    bool m_rowCurves = false;
    QMap<QString, Overlay> m_overlays;
    std::vector<document::Item> m_selected;
    bool m_keepsFitted = true; // until the user moves the camera
    bool m_started = false;
    SceneWindow* m_surface;
    std::unique_ptr<Stage> m_stage;
    const document::Document* m_document = nullptr;
    ModelView* m_model = nullptr;
    ModelView* m_arriving = nullptr;
    Figure* m_selection;
    Figure* m_preview;
    Figure* m_proposal;
    Figure* m_face;
    Figure* m_caps = nullptr;
    Canvas* m_canvas;
    ViewControls* m_controls = nullptr;
    QTimer* m_rest = nullptr; // runs while the camera moves
};

} // namespace gusset::ui
