#include "ui/panels/field_row.h"

#include "ui/panels/labels.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QRegularExpression>
#include <QStyle>

namespace gusset::ui {

using detailing::Field;

namespace {

/// The catalogues only suggest these.
bool takesAnyName(const Field& field)
{
    return field.key.endsWith("material", Qt::CaseInsensitive) || field.key.endsWith("grade", Qt::CaseInsensitive);
}

/// Lets a property's name such as GrossSurfaceArea wrap between its words.
QString breakable(QString label)
{
    static const QRegularExpression joint("(?<=[a-z_.])(?=[A-Z][a-z])");
    return label.replace(joint, QChar(0x200b));
}

} // namespace

FieldRow::FieldRow(const Field& field)
    : m_field(field), m_label(newLabel({})), m_editor(newEditor()), m_unit(newLabel({}, Tone::Quiet)),
      m_errorLabel(newLabel({}, Tone::Error))
{
    const int letter = fontMetrics().horizontalAdvance('n');
    m_label->setFixedWidth(13 * letter);
    m_label->setWordWrap(true);
    m_unit->setMinimumWidth(fontMetrics().horizontalAdvance("mm") + 2);
    m_editor->setObjectName(field.key);
    m_editor->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_editor->installEventFilter(this);
    m_errorLabel->setObjectName(field.key + ".error");
    m_errorLabel->setWordWrap(true);
    m_errorLabel->hide();

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    grid->addWidget(m_label, 0, 0);
    grid->addWidget(m_editor, 0, 1);
    grid->addWidget(m_unit, 0, 2);
    grid->addWidget(m_errorLabel, 1, 0, 1, 3);
    grid->setColumnStretch(1, 1);

    // "2*" is only on the way to "2*70": an error waits for a pause in the typing.
    m_pause.setSingleShot(true);
    m_pause.setInterval(std::chrono::milliseconds(800));
    connect(&m_pause, &QTimer::timeout, this, &FieldRow::showError);
    setField(field);
}

QWidget* FieldRow::newEditor()
{
    if (m_field.editor == Field::Editor::Flag) {
        auto* box = new QCheckBox;
        connect(box, &QCheckBox::clicked, this, [this](bool checked) { choose(checked ? "true" : "false"); });
        return box;
    }
    if (m_field.editor == Field::Editor::Choice) {
        auto* list = new QComboBox;
        list->setFocusPolicy(Qt::StrongFocus);
        list->setMaxVisibleItems(20);
        connect(list, &QComboBox::activated, this, [this, list](int row) { choose(list->itemData(row).toString()); });
        if (takesAnyName(m_field)) {
            list->setEditable(true);
            list->setInsertPolicy(QComboBox::NoInsert);
            list->setCompleter(nullptr); // it would turn S35 into S355
            list->lineEdit()->setObjectName(m_field.key);
            watch(*list->lineEdit());
        }
        return list;
    }
    auto* line = new QLineEdit;
    line->setReadOnly(m_field.editor == Field::Editor::ReadOnly);
    watch(*line);
    return line;
}

void FieldRow::watch(QLineEdit& line)
{
    connect(&line, &QLineEdit::textEdited, this, [this](const QString& text) {
        m_typing = true;
        emit edited(text);
    });
    connect(&line, &QLineEdit::editingFinished, this, [this] {
        if (!m_typing)
            return;
        emit finished();
        showError();
        settle();
    });
}

void FieldRow::choose(const QString& text)
{
    m_typing = false;
    emit edited(text);
    emit finished();
    showError();
    showValue();
}

void FieldRow::setField(const Field& field)
{
    m_field = field;
    m_label->setText(breakable(field.label));
    m_unit->setText(field.unit);
    m_editor->setAccessibleName(field.group.isEmpty() ? field.label : field.group + ": " + field.label);
    const bool isReadOnly = field.editor == Field::Editor::ReadOnly;
    m_unit->setVisible(!isReadOnly || !field.unit.isEmpty());
    setToolTip(plainToolTip(isReadOnly && field.hint.isEmpty() ? field.label + '\n' + field.text : field.hint));
    if (!m_typing)
        showValue();
}

void FieldRow::showValue()
{
    if (auto* box = qobject_cast<QCheckBox*>(m_editor)) {
        box->setCheckState(m_field.text.isEmpty()   ? Qt::PartiallyChecked
                           : m_field.text == "true" ? Qt::Checked
                                                    : Qt::Unchecked);
        box->setTristate(m_field.text.isEmpty());
    } else if (auto* list = qobject_cast<QComboBox*>(m_editor)) {
        showChoices(*list);
    } else if (auto* line = qobject_cast<QLineEdit*>(m_editor)) {
        showText(*line);
    }
}

void FieldRow::showChoices(QComboBox& list)
{
    list.clear();
    list.setPlaceholderText(m_field.placeholder);
    for (const QString& choice : std::as_const(m_field.choices))
        list.addItem(choice.isEmpty() ? m_field.placeholder : choice, choice);
    if (!m_field.text.isEmpty() && !m_field.choices.contains(m_field.text))
        list.addItem(m_field.text, m_field.text);
    list.setCurrentIndex(list.findData(m_field.text));
    if (list.isEditable())
        showText(*list.lineEdit());
}

void FieldRow::showText(QLineEdit& line)
{
    line.setPlaceholderText(m_field.placeholder);
    if (line.text() == m_field.text)
        return;
    line.setText(m_field.text);
    if (!line.hasFocus())
        line.setCursorPosition(0);
}

void FieldRow::setError(const QString& message)
{
    m_error = message;
    if (message.isEmpty() || m_errorLabel->isVisible())
        showError();
    else
        m_pause.start();
}

void FieldRow::showError()
{
    m_pause.stop();
    m_errorLabel->setText(m_error);
    m_errorLabel->setVisible(!m_error.isEmpty());
    m_editor->setAccessibleDescription(m_error);
    m_editor->setProperty("wrong", !m_error.isEmpty());
    m_editor->style()->polish(m_editor);
}

void FieldRow::settle()
{
    if (m_error.isEmpty() && std::exchange(m_typing, false))
        showValue();
}

bool FieldRow::eventFilter(QObject* watched, QEvent* event)
{
    // Scrolling the inspector must not change the lists that pass under the cursor.
    if (event->type() == QEvent::Wheel && !m_editor->hasFocus()) {
        event->ignore();
        return true;
    }
    if (event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress)
        return filterKey(*static_cast<QKeyEvent*>(event));
    return QWidget::eventFilter(watched, event);
}

bool FieldRow::filterKey(QKeyEvent& key)
{
    const bool isPress = key.type() == QEvent::KeyPress;
    if (m_typing && key.key() == Qt::Key_Escape) {
        key.accept();
        if (isPress) {
            emit cancelled();
            setError({});
            settle();
        }
        return true;
    }
    // With nothing typed, these keys are for the model's history, not the line's.
    if (!m_typing && (key.matches(QKeySequence::Undo) || key.matches(QKeySequence::Redo))) {
        key.ignore();
        return true;
    }
    return false;
}

} // namespace gusset::ui
