#include "ui/shell/files.h"
#include "ui/shell/hint_bar.h"
#include "ui/shell/workbench.h"
#include "ui/viewport/viewport.h"

namespace gusset::ui {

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
    QObject::connect(toolbox, &Toolbox::feedbackChanged, viewport, showFeedback);
    QObject::connect(&bench.files, &Files::openingAbandoned, viewport, showFeedback);
    QObject::connect(toolbox, &Toolbox::toolChanged, viewport, [viewport, toolbox] {
        viewport->setCursorShape(toolbox->isIdle() ? Qt::ArrowCursor : Qt::CrossCursor);
    });
}

} // namespace gusset::ui
