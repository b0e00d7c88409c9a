#include "ui/panels/inspector.h"

#include "ui/panels/descriptions.h"
#include "ui/panels/field_row.h"
#include "ui/panels/labels.h"

#include <QBoxLayout>
#include <QScopedValueRollback>

#include <algorithm>

namespace gusset::ui {

using detailing::Field;

namespace {

bool rowFits(const FieldRow* row, const Field& field)
{
    return row->field().key == field.key && row->field().editor == field.editor;
}

} // namespace

Inspector::Inspector(Editor& editor)
    : m_editor(editor), m_title(newLabel({}, Tone::Title)), m_summary(newLabel({}, Tone::Quiet)),
      m_notes(newLabel({}, Tone::Warning)), m_scroll(new QScrollArea), m_lines(new QVBoxLayout)
{
    setAccessibleName(tr("Inspector"));
    m_title->setObjectName("inspectorTitle");
    auto* header = new QVBoxLayout;
    header->setContentsMargins(12, 8, 12, 2);
    header->setSpacing(2);
    for (QLabel* label : {m_title, m_summary}) {
        label->setWordWrap(true);
        label->setMinimumWidth(1); // a long name from a file must not widen the sidebar
        header->addWidget(label);
    }

    auto* sheet = new QWidget;
    auto* sheetLayout = new QVBoxLayout(sheet);
    sheetLayout->setContentsMargins(12, 4, 8, 8);
    m_lines->setSpacing(2);
    sheetLayout->addLayout(m_lines);
    sheetLayout->addStretch();
    m_scroll->setObjectName("inspectorSheet");
    m_scroll->setWidget(sheet);
    m_scroll->setWidgetResizable(true);
    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    m_scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    // Notes come and go during typing, so they stand last, where they move no field.
    m_notes->setWordWrap(true);
    m_notes->setMinimumWidth(1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(header);
    layout->addWidget(m_scroll, 1);
    layout->addWidget(m_notes);

    connect(&editor, &Editor::selectionChanged, this, &Inspector::showSelection);
    connect(&editor, &Editor::changed, this, &Inspector::refresh);
    connect(&editor, &Editor::draftCommitted, this, [this] { std::ranges::for_each(m_rows, &FieldRow::settle); });
    showSelection();
}

Inspector::~Inspector()
{
    // A line that loses the focus as it is destroyed would report an entry.
    for (FieldRow* row : m_rows)
        row->disconnect();
}

void Inspector::showSelection()
{
    m_item = m_editor.selection().size() == 1 ? m_editor.selection().front() : document::Item();
    layOut({});
    refresh();
}

void Inspector::refresh()
{
    if (m_tryingEntry)
        return;
    showHeader();
    const std::vector<Field> fields = m_item ? fieldsOf(*m_editor.document(), m_item) : std::vector<Field>();
    if (!std::ranges::equal(m_rows, fields, rowFits))
        layOut(fields);
    for (std::size_t index = 0; index < fields.size(); ++index)
        m_rows[index]->setField(fields[index]);
}

void Inspector::showHeader()
{
    const std::size_t count = m_editor.selection().size();
    if (m_item) {
        m_title->setText(nameOf(*m_editor.document(), m_item));
        const QString summary = m_item.product ? QString() : summaryOf(*m_editor.document(), m_item);
        m_summary->setText(QString(summary + '\n' + linkNoteOf(*m_editor.document(), m_item)).trimmed());
    } else if (count == 0) {
        m_title->setText(tr("Nothing selected"));
        m_summary->setText(tr("Click something in the view or the tree, or choose a tool to add a detail."));
    } else {
        m_title->setText(tr("%1 selected").arg(count));
        m_summary->setText(tr("Select one to see its fields."));
    }
    m_notes->setText(m_item ? notesOf(*m_editor.document(), m_item).join('\n') : QString());
    for (QLabel* label : {m_summary, m_notes})
        label->setVisible(!label->text().isEmpty());
}

void Inspector::layOut(const std::vector<Field>& fields)
{
    std::vector<FieldRow*> old = std::exchange(m_rows, {});
    qDeleteAll(std::exchange(m_headings, {}));
    for (FieldRow* row : old)
        m_lines->removeWidget(row);

    QString group;
    for (const Field& field : fields) {
        if (std::exchange(group, field.group) != field.group && !group.isEmpty())
            m_lines->addWidget(m_headings.emplace_back(newLabel(group, Tone::Heading)));
        const auto kept = std::ranges::find_if(old, [&field](const FieldRow* row) { return rowFits(row, field); });
        FieldRow* row = kept == old.end() ? newRow(field) : *kept;
        std::erase(old, row);
        m_lines->addWidget(row);
        if (!m_rows.empty())
            setTabOrder(m_rows.back()->editor(), row->editor());
        m_rows.push_back(row);
    }
    for (FieldRow* row : old)
        discard(row);
}

FieldRow* Inspector::newRow(const Field& field)
{
    auto* row = new FieldRow(field);
    connect(row, &FieldRow::edited, this, [this, row](const QString& text) { tryEntry(*row, text); });
    connect(row, &FieldRow::finished, &m_editor, &Editor::commitDraft);
    connect(row, &FieldRow::cancelled, &m_editor, &Editor::discardDraft);
    return row;
}

void Inspector::discard(FieldRow* row)
{
    // It may be in the middle of the key press that led here.
    row->disconnect();
    row->editor()->clearFocus();
    row->setParent(nullptr);
    row->deleteLater();
}

void Inspector::tryEntry(FieldRow& row, const QString& text)
{
    QString problem;
    try {
        const QScopedValueRollback trying(m_tryingEntry, true);
        // Each keystroke starts from the value before the typing, so a wrong entry leaves nothing behind.
        m_editor.discardDraft();
        const document::Document& document = *m_editor.document();
        if (detailing::Edit edit = editOfField(document, m_item, row.field().key, text); !edit.empty())
            m_editor.draft(tr("Change %1 of %2").arg(row.field().label, nameOf(document, m_item)), std::move(edit));
    } catch (const Error& error) {
        problem = error.message();
    }
    row.setError(problem);
    refresh();
}

} // namespace gusset::ui
