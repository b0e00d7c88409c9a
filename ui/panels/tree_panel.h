#pragma once

#include "ui/panels/tree_model.h"
#include "ui/tools/editor.h"

#include <QTreeView>

namespace gusset::ui {

/// The model's tree, with the editor's selection.
class TreePanel : public QTreeView {
    Q_OBJECT

public:
    explicit TreePanel(Editor& editor);
    ~TreePanel() override;

    const TreeModel& treeModel() const { return m_model; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void showDocument();
    void showChanges(const document::Changes& changes);
    void updateKeepingPlace(const document::Changes& changes);
    void collectExpanded(const QModelIndex& parent, Selection& items) const;
    void showSelection();
    void passSelectionOn();
    void expandPlaces(const QModelIndex& parent);

    Editor& m_editor;
    TreeModel m_model;
    bool m_syncing = false; // while the view and the editor are being made to agree
};

} // namespace gusset::ui
