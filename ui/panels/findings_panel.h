#pragma once

#include "ui/panels/checker.h"
#include "ui/panels/findings_model.h"

#include <QDockWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QLayout;
class QLineEdit;
class QPushButton;
class QTreeView;

namespace gusset::ui {

/// Lists what the checks find, and applies their remedies.
class FindingsPanel : public QDockWidget {
    Q_OBJECT

public:
    explicit FindingsPanel(Editor& editor);
    ~FindingsPanel() override;

    /// Null when none is chosen. It lasts until the list changes.
    const review::Finding* current() const;
    /// Lists only what concerns these components; without them, everything.
    void setScope(std::optional<QSet<QString>> componentIds);

signals:
    /// The user wants to see it. Its component is selected.
    void chosen(const gusset::review::Finding& finding);
    /// Also when its values changed, or it went.
    void currentChanged();
    /// To waive it, or to withdraw its waiver.
    void waiverAsked(const gusset::review::Finding& finding);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    QLayout* newFilters();
    void setUpList();
    FindingsModel::Filter filter() const;
    void listRules();
    void refill();
    void restoreCurrent();
    void choose();
    void showCurrent();
    QString noteOn(const review::Finding& finding) const;
    void fix();

    Editor& m_editor;
    Checker& m_checker;
    FindingsModel* m_model;
    QLineEdit* m_text;
    QComboBox* m_severity;
    QComboBox* m_rule;
    QCheckBox* m_waived;
    QCheckBox* m_selectionOnly;
    QLabel* m_summary;
    QTreeView* m_list;
    QLabel* m_note;
    QPushButton* m_fix;
    QPushButton* m_waive;
    std::optional<QSet<QString>> m_scope;
    QStringList m_selectedKeys; // as the user chose them: a click in the list must not narrow the list
    QString m_currentKey;
    bool m_isActing = false;
};

} // namespace gusset::ui
