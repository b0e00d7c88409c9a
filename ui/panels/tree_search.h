#pragma once

#include "model/document/search.h"
#include "ui/tools/editor.h"

#include <QAbstractListModel>
#include <QWidget>

class QLabel;
class QLineEdit;
class QListView;

namespace gusset::ui {

/// Items in a flat list, shown as the tree shows them.
class MatchList : public QAbstractListModel {
public:
    explicit MatchList(const Editor& editor) : m_editor(editor) {}

    void setItems(Selection items);
    const Selection& items() const { return m_items; }

    int rowCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    const Editor& m_editor;
    Selection m_items;
};

/// A search field above the tree. While it holds a word, a list of the matches takes the tree's place.
class TreeSearch : public QWidget {
    Q_OBJECT

public:
    TreeSearch(Editor& editor, QWidget* tree);
    ~TreeSearch() override;

signals:
    /// The user wants to see the selection.
    void activated();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void search();
    void showSelection();
    void passSelectionOn();

    Editor& m_editor;
    std::optional<document::Search> m_search; // made at the first search
    MatchList m_matches;
    QLineEdit* m_words;
    QLabel* m_count;
    QWidget* m_tree;
    QListView* m_list;
    bool m_syncing = false;
};

} // namespace gusset::ui
