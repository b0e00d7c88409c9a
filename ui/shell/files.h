#pragma once

#include "ui/shell/file_guard.h"
#include "ui/shell/loader.h"

namespace gusset::ui {

/// Opens and saves the editor's document, with the dialogs that this takes. No edit is lost without a question.
class Files : public QObject {
    Q_OBJECT

public:
    /// Puts unsaved edits into a document that was just loaded, or says that it is not to be opened. It may throw.
    using Change = std::function<bool(document::Document&, recovery::Journal&)>;

    Files(Editor& editor, QWidget& window);

    const Loader& loader() const { return m_loader; }
    void chooseAndOpen();
    /// The present document stays until the new one has loaded.
    void open(const QString& path);
    /// The same without a question. An empty path stands for a new model of that schema.
    void openChanged(const QString& path, Change change, const QString& schema = {});
    void createEmpty(const QString& schema);
    /// As an untitled copy.
    void openSample();
    void cancelOpening();
    void forgetRecent();

    /// These three are false when the user backs out or the file cannot be written.
    bool save();
    bool saveAs();
    bool mayDiscardEdits();
    /// For work that is not yet in the document. `question` comes before ours, and is false to stay.
    void askFirst(std::function<bool()> question) { m_firstQuestion = std::move(question); }
    /// The window is closing, and what is unsaved is not wanted.
    void release();

signals:
    void openingStarted(const QString& fileName);
    void loadEnded();
    /// Comes just before the editor gets the document.
    void opened(const gusset::document::Document& document);
    void openingAbandoned();
    void saved(const QString& fileName);
    void recentChanged();
    /// Comes before the guard has anything to tell.
    void guardReplaced(gusset::ui::FileGuard& guard);

private:
    void load(const QString& name, const QString& path, const QString& schema, Change change = {});
    bool mayOverwrite(const QString& path);
    void takeLoaded();
    void abandonOpening();
    void noteRecent();
    bool saveTo(const QString& path, const exchange::ExportOptions& options);

    Editor& m_editor;
    QWidget& m_window;
    Loader m_loader;
    QString m_opening;
    Change m_change;
    std::function<bool()> m_firstQuestion;
    std::shared_ptr<recovery::FileStamp> m_arrivingStamp; // set by the loading thread
    std::unique_ptr<FileGuard> m_guard;
};

} // namespace gusset::ui
