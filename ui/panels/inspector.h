#pragma once

#include "model/detailing/fields.h"
#include "model/ifc/definitions.h"
#include "ui/tools/editor.h"

#include <QScrollArea>

#include <future>

class QLabel;
class QVBoxLayout;

namespace gusset::ui {

class FieldRow;

/// Shows and edits the fields that the selected items share. It knows no kind of component: the model lists them.
class Inspector : public QWidget {
    Q_OBJECT

public:
    explicit Inspector(Editor& editor);
    ~Inspector() override;

    void focusFirstField();

private:
    void showSelection();
    void refresh();
    std::vector<detailing::Field> fieldsOfSelection() const;
    void showHeader();
    QString summaryOfSeveral() const;
    /// Keeps the rows that stay, because the user may be typing in one.
    void layOut(const std::vector<detailing::Field>& fields);
    FieldRow* newRow(const detailing::Field& field);
    void discard(FieldRow* row);
    void tryEntry(FieldRow& row, const QString& text);

    Editor& m_editor;
    std::shared_future<ifc::Definitions> m_definitions; // read in the background when a model opens
    std::vector<detailing::Field> m_fields;             // in millimetres, from before the typing began
    QLabel* m_title;
    QLabel* m_summary;
    QLabel* m_notes;
    QScrollArea* m_scroll;
    QVBoxLayout* m_lines;
    std::vector<FieldRow*> m_rows;
    std::vector<QLabel*> m_headings;
    bool m_tryingEntry = false;
};

} // namespace gusset::ui
