#include "ui/shell/files.h"
#include "ui/shell/hint_bar.h"
#include "ui/shell/workbench.h"
#include "ui/viewport/viewport.h"

#include <QKeyEvent>

namespace gusset::ui {
namespace {

/// Gives the view's keys to the tool in hand while it takes a number, ahead of shortcuts and the tab order.
class ToolKeys : public QObject {
public:
    ToolKeys(Toolbox& toolbox, QWidget& view) : QObject(&toolbox), m_toolbox(toolbox) { view.installEventFilter(this); }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::FocusOut && m_toolbox.isBusy())
            m_toolbox.abandon();
        if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
            return false;
        const auto* key = static_cast<QKeyEvent*>(event);
        const bool isCommand =
            key->modifiers().testFlag(Qt::ControlModifier) && !key->modifiers().testFlag(Qt::AltModifier);
        if (isCommand) {
            // Such as undo or save, which must not meet half a drag. Ctrl alone is part of Ctrl+click.
            if (key->key() != Qt::Key_Control && key->key() != Qt::Key_Shift && m_toolbox.isBusy())
                m_toolbox.abandon();
            return false;
        }
        if (!m_toolbox.takesKey(key->key(), key->text()))
            return false;
        event->accept();
        if (event->type() == QEvent::KeyPress)
            m_toolbox.press(key->key(), key->text());
        return true;
    }

private:
    Toolbox& m_toolbox;
};

} // namespace

void connectTools(const Workbench& bench)
{
    Viewport* viewport = &bench.viewport;
    Toolbox* toolbox = &bench.toolbox;
    const auto showFeedback = [&bench] {
        const Feedback& feedback = bench.toolbox.feedback();
        bench.viewport.showPreview(feedback.previews, feedback.face ? &*feedback.face : nullptr);
        bench.viewport.showOverlay("tool", feedback.overlay);
        if (!bench.isLoading())
            bench.hintBar.showHint(feedback.hint, feedback.problem);
    };
    QObject::connect(viewport, &Viewport::hovered, toolbox, &Toolbox::hover);
    QObject::connect(viewport, &Viewport::left, toolbox, [toolbox] { toolbox->hover(std::nullopt); });
    QObject::connect(viewport, &Viewport::clicked, toolbox, &Toolbox::click);
    viewport->setDragTaker([toolbox](const Pointer& pointer) { return toolbox->grab(pointer); });
    QObject::connect(viewport, &Viewport::dragged, toolbox, &Toolbox::drag);
    QObject::connect(viewport, &Viewport::dropped, toolbox, &Toolbox::drop);
    const auto look = [viewport, toolbox] { toolbox->look(viewport->camera(), viewport->visibility()); };
    QObject::connect(viewport, &Viewport::cameraMoved, toolbox, look);
    QObject::connect(viewport, &Viewport::settingsChanged, toolbox, look);
    new ToolKeys(*toolbox, *viewport);
    QObject::connect(toolbox, &Toolbox::feedbackChanged, viewport, showFeedback);
    QObject::connect(&bench.files, &Files::openingAbandoned, viewport, showFeedback);
    QObject::connect(toolbox, &Toolbox::toolChanged, viewport, [viewport, toolbox] {
        viewport->setCursorShape(toolbox->isIdle() ? Qt::ArrowCursor : Qt::CrossCursor);
    });
}

} // namespace gusset::ui
