#pragma once

#include "model/exchange/bcf.h"

#include <QDockWidget>

class QComboBox;
class QLabel;
class QPlainTextEdit;
class QTreeWidget;

namespace gusset::ui {

class Editor;
class Viewport;

/// The topics of a BCF file, with their comments and snapshots. Choosing one goes to its viewpoint.
class BcfPanel : public QDockWidget {
    Q_OBJECT

public:
    BcfPanel(Editor& editor, Viewport& viewport);
    ~BcfPanel() override;

    /// Throws, and keeps the topics that it has, when the file cannot be read.
    void load(const QString& path);
    bool hasFile() const { return m_archive != nullptr; }

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    class Picture;

    /// Null when none is chosen.
    const exchange::bcf::Topic* chosenTopic() const;
    void chooseTopic();
    void showTopic();

    Editor& m_editor;
    Viewport& m_viewport;
    std::unique_ptr<exchange::bcf::Archive> m_archive;
    QTreeWidget* m_list;
    QLabel* m_notes;
    QPlainTextEdit* m_text;
    QComboBox* m_viewpoints;
    Picture* m_picture;
};

} // namespace gusset::ui
