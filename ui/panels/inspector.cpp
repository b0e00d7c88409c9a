#include "ui/panels/inspector.h"

#include "model/detailing/field_units.h"
#include "ui/panels/descriptions.h"
#include "ui/panels/field_row.h"
#include "ui/panels/labels.h"
#include "ui/panels/received_fields.h"
#include "ui/panels/review_note.h"
#include "ui/panels/shared_fields.h"
#include "ui/tools/design_lock.h"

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

/// What a reviewer may type comes first, and the rest can only be read.
void applyLock(const DesignLock& lock, std::vector<Field>& fields)
{
    std::stable_partition(fields.begin(), fields.end(),
                          [&](const Field& field) { return lock.allowsField(field.key); });
    for (Field& field : fields) {
        if (lock.allowsField(field.key))
            continue;
        if (field.editor == Field::Editor::Flag && !field.text.isEmpty())
            field.text = field.text == "true" ? Inspector::tr("yes") : Inspector::tr("no");
        field.editor = Field::Editor::ReadOnly;
    }
}

} // namespace

Inspector::Inspector(Editor& editor)
    : m_editor(editor), m_title(newLabel({}, Tone::Title)), m_summary(newLabel({}, Tone::Quiet)),
      m_notes(newLabel({}, Tone::Warning)), m_scroll(new QScrollArea), m_lines(new QVBoxLayout)
{
    setAccessibleName(tr("Inspector"));
    m_title->setObjectName("inspectorTitle");
    m_summary->setObjectName("inspectorSummary");
    auto* header = new QVBoxLayout;
    header->setContentsMargins(12, 8, 12, 2);
    header->setSpacing(2);
    for (QLabel* label : {m_title, m_summary}) {
        label->setWordWrap(true);
        label->setMinimumWidth(1); // a long name from a file must not widen the sidebar
        header->addWidget(label);
    }
    header->addWidget(new ReviewNote(editor));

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
    connect(&DesignLock::of(editor), &DesignLock::changed, this, &Inspector::showSelection);
    connect(&editor, &Editor::unitsChanged, this, &Inspector::showSelection);
    connect(&editor, &Editor::documentReplaced, this, [this] {
        m_definitions =
            std::async(std::launch::async, [&model = m_editor.document()->model()] { return ifc::Definitions(model); });
    });
    connect(&editor, &Editor::changed, this, &Inspector::refresh);
    connect(&editor, &Editor::draftCommitted, this, [this] {
        m_fields = fieldsOfSelection();
        std::ranges::for_each(m_rows, &FieldRow::settle);
    });
    showSelection();
}

Inspector::~Inspector()
{
    // A line that loses the focus as it is destroyed would report an entry.
    for (FieldRow* row : m_rows)
        row->disconnect();
}

void Inspector::focusFirstField()
{
    if (m_rows.empty())
        return;
    m_rows.front()->editor()->setFocus(Qt::ShortcutFocusReason);
    m_scroll->ensureWidgetVisible(m_rows.front());
}

void Inspector::showSelection()
{
    layOut({});
    refresh();
}

void Inspector::refresh()
{
    if (m_tryingEntry)
        return;
    showHeader();
    std::vector<Field> fields = fieldsOfSelection();
    if (!m_editor.hasDraft())
        m_fields = fields;
    for (Field& field : fields)
        field = detailing::shownIn(std::move(field), m_editor.units());
    applyLock(DesignLock::of(m_editor), fields);
    if (!std::ranges::equal(m_rows, fields, rowFits))
        layOut(fields);
    for (std::size_t index = 0; index < fields.size(); ++index)
        m_rows[index]->setField(fields[index]);
}

std::vector<Field> Inspector::fieldsOfSelection() const
{
    constexpr std::size_t mostProducts = 200; // more would make a click wait
    std::vector<std::vector<Field>> lists;
    for (const QString& id : m_editor.selectedIds())
        lists.push_back(fieldsOf(*m_editor.document(), id));
    if (lists.empty() && m_editor.selection().size() <= mostProducts)
        for (const document::Item& item : m_editor.selection())
            lists.push_back(receivedFields(*m_editor.document(), m_definitions.get(), item.product));
    return sharedFields(lists);
}

QString Inspector::summaryOfSeveral() const
{
    const qsizetype ours = m_editor.selectedIds().size();
    if (ours == 0)
        return tr("Received elements, which cannot be edited.");
    if (ours < std::ssize(m_editor.selection()))
        return tr("Edits leave the received elements among them alone.");
    return tr("An edit of a shared field changes them all.");
}

void Inspector::showHeader()
{
    const std::size_t count = m_editor.selection().size();
    m_notes->clear();
    if (count == 1) {
        const document::Document& document = *m_editor.document();
        const document::Item& item = m_editor.selection().front();
        const QString summary = item.product
                                    ? detailing::shownIn(sectionField(document, item.product), m_editor.units()).text
                                    : summaryOf(document, item);
        m_title->setText(nameOf(document, item));
        m_summary->setText(QString(summary + '\n' + linkNoteOf(document, item)).trimmed());
        m_notes->setText(notesOf(document, item).join('\n'));
    } else if (count == 0) {
        m_title->setText(tr("Nothing selected"));
        m_summary->setText(DesignLock::of(m_editor).isOn()
                               ? tr("Click a part to read its values, or bolts to give them design forces.")
                               : tr("Click something in the view or the tree, or choose a tool to add a detail."));
    } else {
        m_title->setText(tr("%L1 selected").arg(count));
        m_summary->setText(summaryOfSeveral());
    }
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
        if (std::exchange(group, field.group) != field.group && !group.isEmpty()) {
            m_lines->addWidget(m_headings.emplace_back(newLabel(group, Tone::Heading)));
            m_headings.back()->setWordWrap(true);
            m_headings.back()->setMinimumWidth(1);
        }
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
        const QStringList ids = m_editor.selectedIds();
        const QString key = row.field().key;
        const auto before = std::ranges::find(m_fields, key, &Field::key);
        const QString entry =
            detailing::typedInto(before == m_fields.end() ? Field() : *before, text, m_editor.units());
        const bool isUntouched = before != m_fields.end() && before->text == entry;
        if (detailing::Edit edit = isUntouched ? detailing::Edit() : editOfField(document, ids, key, entry);
            !edit.empty()) {
            const QString subject =
                ids.size() == 1 ? nameOf(document, {{}, ids.front()}) : tr("%1 items").arg(ids.size());
            m_editor.draft(tr("Change %1 of %2").arg(row.field().label, subject), std::move(edit));
        }
    } catch (const Error& error) {
        problem = error.message();
    }
    row.setError(problem);
    refresh();
}

} // namespace gusset::ui
