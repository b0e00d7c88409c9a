#include "ui/shell/files.h"

#include "ui/shell/dialogs.h"
#include "ui/shell/preferences.h"
#include "ui/shell/updating.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>

namespace gusset::ui {

using exchange::Profile;

Files::Files(Editor& editor, QWidget& window) : m_editor(editor), m_window(window)
{
    connect(&m_loader, &Loader::loaded, this, &Files::takeLoaded);
    connect(&m_loader, &Loader::failed, this, [this](const QString& message) {
        abandonOpening();
        showFailure(m_window, tr("%1 could not be opened.").arg(m_opening), message);
    });
}

void Files::chooseAndOpen()
{
    const QString path = chooseModel(m_window, tr("Open a Model"), folderToOffer(m_editor.document()));
    if (!path.isEmpty())
        open(path);
}

void Files::open(const QString& path)
{
    load(QFileInfo(path).fileName(), path, {});
}

void Files::openChanged(const QString& path, Change change, const QString& schema)
{
    load(path.isEmpty() ? tr("a new model") : QFileInfo(path).fileName(), path, schema, std::move(change));
}

void Files::createEmpty(const QString& schema)
{
    load(tr("a new model"), {}, schema);
}

void Files::openSample()
{
    load(tr("the sample"), ":/samples/frame.ifc", {});
}

void Files::noteRecent()
{
    if (const QString path = pathOnDisk(*m_editor.document()); !path.isEmpty()) {
        noteRecentFile(path);
        emit recentChanged();
    }
}

void Files::forgetRecent()
{
    forgetRecentFiles();
    emit recentChanged();
}

void Files::load(const QString& name, const QString& path, const QString& schema, Change change)
{
    // During a load the question has been answered already.
    const bool wasAsked = m_loader.isBusy() && !m_change;
    if (!change && !wasAsked && !mayDiscardEdits())
        return;
    m_change = std::move(change);
    m_opening = name;
    m_arrivingStamp = std::make_shared<recovery::FileStamp>();
    m_loader.start([path, schema, stamp = m_arrivingStamp] {
        if (path.isEmpty())
            return document::Document::createEmpty(schema);
        if (!path.startsWith(':'))
            *stamp = recovery::FileStamp::of(path);
        return std::make_unique<document::Document>(path);
    });
    emit openingStarted(m_opening);
}

void Files::takeLoaded()
{
    std::unique_ptr<document::Document> document = m_loader.takeDocument();
    emit loadEnded();
    const auto change = std::exchange(m_change, {});
    auto guard = std::make_unique<FileGuard>(*document, *m_arrivingStamp);
    try {
        if (change && !change(*document, guard->journal())) {
            emit openingAbandoned();
            return;
        }
    } catch (const std::exception& error) {
        emit openingAbandoned();
        showFailure(m_window, tr("Your details could not be put into %1.").arg(m_opening),
                    QString::fromUtf8(error.what()));
        return;
    }
    emit guardReplaced(*guard);
    guard->journal().start();
    release();
    emit opened(*document);
    m_editor.setDocument(std::move(document));
    if (change)
        m_editor.markModified();
    m_guard = std::move(guard);
    m_guard->startWatching(m_editor);
    noteRecent();
}

void Files::release()
{
    if (m_guard)
        m_guard->giveUpEdits();
    m_guard.reset();
}

void Files::cancelOpening()
{
    if (!m_loader.isBusy())
        return;
    m_loader.cancel();
    abandonOpening();
}

void Files::abandonOpening()
{
    m_change = {}; // it may hold a journal, which is not offered again while it does
    emit openingAbandoned();
}

bool Files::save()
{
    const QString path = pathOnDisk(*m_editor.document());
    // Only a name that ends in .ifczip is written zipped, and no plain file may take the place of an archive.
    if (path.isEmpty() || path.endsWith(".zip", Qt::CaseInsensitive))
        return saveAs();
    return saveTo(path, m_editor.document()->options());
}

bool Files::saveAs()
{
    const QString spec = tr("IFC as the standard describes it (*.ifc)");
    const QString validationService = tr("IFC for buildingSMART's validation service (*.ifc)");
    const document::Document& document = *m_editor.document();
    exchange::ExportOptions options = document.options();
    QString filter = options.profile == Profile::Spec ? spec : validationService;
    const QString path = chooseOutput(m_window, tr("Save the Model As"), document, stemOf(document) + ".ifc",
                                      {spec, validationService}, &filter);
    options.profile = filter == validationService ? Profile::ValidationService : Profile::Spec;
    return !path.isEmpty() && saveTo(path, options);
}

bool Files::mayOverwrite(const QString& path)
{
    if (QFileInfo(path) != QFileInfo(m_editor.document()->path()) || m_guard->state() != FileGuard::State::Changed)
        return true;
    QMessageBox question(QMessageBox::Warning, tr("The File Has Changed"), {}, QMessageBox::Cancel, &m_window);
    question.setTextFormat(Qt::PlainText);
    question.setText(tr("Another program has changed %1 since you opened it. Saving over it would lose those changes.")
                         .arg(QFileInfo(path).fileName()));
    QPushButton* carry = question.addButton(tr("Carry the &Details onto It…"), QMessageBox::AcceptRole);
    QPushButton* elsewhere = question.addButton(tr("Save &Elsewhere…"), QMessageBox::ActionRole);
    QPushButton* overwrite = question.addButton(tr("&Overwrite"), QMessageBox::DestructiveRole);
    question.setDefaultButton(carry);
    question.exec();
    if (question.clickedButton() == carry)
        offerUpdate(*this, m_editor, m_window, path);
    else if (question.clickedButton() == elsewhere)
        saveAs();
    return question.clickedButton() == overwrite;
}

bool Files::saveTo(const QString& path, const exchange::ExportOptions& options)
{
    if (!mayOverwrite(path))
        return !m_editor.isModified() && !m_loader.isBusy();
    const QString name = QFileInfo(path).fileName();
    try {
        const WaitCursor waiting;
        // Should the program end just after the file is written, the journal is then no older than that.
        m_guard->journal().flush();
        m_editor.save(path, options);
        m_guard->noteSaved();
    } catch (const std::exception& error) {
        showFailure(m_window, tr("%1 could not be saved. Your edits are still here.").arg(name),
                    QString::fromUtf8(error.what()));
        return false;
    }
    noteRecent();
    emit saved(name);
    return true;
}

bool Files::mayDiscardEdits()
{
    m_editor.commitDraft();
    if (m_firstQuestion && !m_firstQuestion())
        return false;
    if (m_guard)
        m_guard->catchUp();
    if (!m_editor.isModified())
        return true;
    cancelOpening(); // or the answer could come to be about another document
    QMessageBox question(QMessageBox::Warning, tr("Unsaved Edits"), {},
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &m_window);
    question.setTextFormat(Qt::PlainText);
    question.setText(tr("Save your edits to %1?").arg(titleOf(*m_editor.document())));
    question.setDefaultButton(QMessageBox::Save);
    const int answer = question.exec();
    return answer == QMessageBox::Save ? save() : answer == QMessageBox::Discard;
}

} // namespace gusset::ui
