#include "ui/shell/arrange_bar.h"

#include "model/base/error.h"
#include "ui/panels/labels.h"
#include "ui/tools/carry_tool.h"
#include "ui/viewport/viewport.h"

#include <QKeyEvent>
#include <QLabel>
#include <QLayout>
#include <QMainWindow>
#include <QPointer>
#include <QPushButton>

namespace gusset::ui {

/// The tool in hand while the bar shows.
class ArrangeBar::Preview : public Tool {
public:
    explicit Preview(ArrangeBar& bar) : m_bar(&bar) {}

    Feedback hover(const std::optional<Pointer>& /*pointer*/) override
    {
        return m_bar ? m_bar->m_feedback : Feedback();
    }
    Outcome click(const Pointer& /*pointer*/) override
    {
        return m_bar && m_bar->apply() ? Outcome::Finished : Outcome::Continue;
    }

private:
    QPointer<ArrangeBar> m_bar;
};

ArrangeBar::ArrangeBar(const Workbench& bench, const QString& title, QString step)
    : QToolBar(title, &bench.window), m_bench(bench), m_step(std::move(step))
{
    setObjectName("arrangeBar");
    setMovable(false);
    layout()->setSpacing(8);
    m_refresh.setSingleShot(true);
    connect(&m_refresh, &QTimer::timeout, this, &ArrangeBar::showPlan);
}

void ArrangeBar::addField(const QString& label, QWidget* field, const QString& name)
{
    field->setObjectName(name);
    if (!label.isEmpty()) {
        auto* text = new QLabel(label);
        text->setBuddy(field);
        field->setAccessibleName(label);
        addWidget(text);
    }
    addWidget(field);
}

void ArrangeBar::start(Plan plan, QWidget& focus)
{
    m_plan = std::move(plan);
    auto* done = new QPushButton(windowTitle());
    auto* cancel = new QPushButton(tr("Cancel"));
    m_message = newLabel({});
    m_message->setWordWrap(false);
    m_message->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    m_message->setMinimumWidth(1); // or a long one would go into the overflow menu
    addField({}, done, "arrangeApply");
    addField({}, cancel, "arrangeCancel");
    addField({}, m_message, "arrangeMessage");
    Toolbox& toolbox = m_bench.toolbox;
    connect(done, &QPushButton::clicked, this, [this] {
        if (apply())
            m_bench.toolbox.putAway();
    });
    connect(cancel, &QPushButton::clicked, &toolbox, &Toolbox::putAway);

    toolbox.take({.key = "arrange", .make = [this](Editor&) { return std::make_unique<Preview>(*this); }});
    connect(&toolbox, &Toolbox::toolChanged, this, [this] {
        m_bench.editor.disconnect(this);
        m_bench.toolbox.disconnect(this);
        m_refresh.stop();
        m_bench.viewport.setFocus();
        m_bench.window.removeToolBar(this);
        setObjectName({});
        deleteLater();
    });
    connect(&m_bench.editor, &Editor::changed, this, &ArrangeBar::refresh);
    connect(&m_bench.editor, &Editor::selectionChanged, this, &ArrangeBar::refresh);
    connect(&m_bench.editor, &Editor::unitsChanged, this, &ArrangeBar::refresh);
    m_bench.window.addToolBar(Qt::BottomToolBarArea, this);
    show();
    focus.setFocus();
    showPlan();
}

void ArrangeBar::keyPressEvent(QKeyEvent* event)
{
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        QToolBar::keyPressEvent(event);
    else if (focusWidget() == findChild<QPushButton*>("arrangeCancel") || apply())
        m_bench.toolbox.putAway();
}

document::Bundle ArrangeBar::selected() const
{
    return document::bundleOf(*m_bench.editor.document(), m_bench.editor.selectedIds());
}

void ArrangeBar::showPlan()
{
    m_feedback = {.hint = tr("Enter or click: %1   ·   Drag: orbit   ·   Esc: cancel").arg(windowTitle().toLower())};
    try {
        const document::Arrangement arrangement = m_plan(selected(), m_feedback.overlay);
        m_feedback.previews = m_bench.editor.document()->preview(arrangement.edit);
        showMessage(arrangement.notes.join(' '), false);
    } catch (const Error& error) {
        showMessage(error.message(), true);
    }
    m_bench.toolbox.hover(std::nullopt);
}

void ArrangeBar::showMessage(const QString& text, bool isProblem)
{
    m_message->setText(text);
    m_message->setToolTip(plainToolTip(text));
    setTone(*m_message, isProblem ? Tone::Error : Tone::Quiet);
    findChild<QPushButton*>("arrangeApply")->setEnabled(!isProblem);
}

bool ArrangeBar::apply()
{
    try {
        m_bench.editor.commitDraft();
        const document::Bundle bundle = selected();
        Overlay unused;
        perform(m_bench.editor, m_step.arg(nameOf(bundle)), m_plan(bundle, unused));
        return true;
    } catch (const Error& error) {
        showMessage(error.message(), true);
        return false;
    }
}

} // namespace gusset::ui
