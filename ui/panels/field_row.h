#pragma once

#include "model/detailing/fields.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;

namespace gusset::ui {

/// One line of the inspector: a label, an editor and a unit, with room for an error beneath.
/// The editor's object name is the field's key.
class FieldRow : public QWidget {
    Q_OBJECT

public:
    explicit FieldRow(const detailing::Field& field);

    const detailing::Field& field() const { return m_field; }
    QWidget* editor() const { return m_editor; }
    /// It must have the same kind of editor. What the user is typing, or typed wrongly, stays as it is.
    void setField(const detailing::Field& field);

    /// The answer to `edited`; empty when the entry is good. It shows when the user pauses or finishes.
    void setError(const QString& message);
    /// Goes back to showing the field, unless the entry is wrong.
    void settle();

signals:
    void edited(const QString& text);
    void finished();
    void cancelled();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* newEditor();
    void watch(QLineEdit& line);
    void showChoices(QComboBox& list);
    void showText(QLineEdit& line);
    void choose(const QString& text);
    void showValue();
    void showError();
    bool filterKey(QKeyEvent& key);

    detailing::Field m_field;
    QLabel* m_label;
    QWidget* m_editor;
    QLabel* m_unit;
    QLabel* m_errorLabel;
    QString m_error;
    QTimer m_pause;
    bool m_typing = false;
};

} // namespace gusset::ui
