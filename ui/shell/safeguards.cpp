#include "ui/shell/safeguards.h"

#include "model/recovery/abandoned.h"
#include "ui/shell/dialogs.h"
#include "ui/shell/files.h"
#include "ui/shell/hint_bar.h"
#include "ui/shell/notice_bar.h"
#include "ui/shell/updating.h"

#include <QDir>
#include <QFileInfo>
#include <QLocale>
#include <QMainWindow>
#include <QMessageBox>
#include <QPushButton>

namespace gusset::ui {
namespace {

enum class RecoveryChoice { Recover, RecoverElsewhere, Discard, Later };

void postFileState(const Workbench& bench, NoticeBar& notices, FileGuard::State state)
{
    const QString key = "fileNotice";
    if (state == FileGuard::State::Ours)
        return notices.withdraw(key);
    const auto whenEditable = [&bench](const std::function<void()>& run) {
        return [&bench, run] { bench.canEdit() ? run() : void(); };
    };
    const QString name = titleOf(*bench.editor.document());
    const NoticeBar::Remedy elsewhere{"saveElsewhere", tr("Save Elsewhere…"),
                                      whenEditable([&bench] { bench.files.saveAs(); })};
    if (state == FileGuard::State::Gone)
        return notices.post(
            key, tr("%1 has been deleted or moved. All of it is still open here.").arg(name),
            {{"saveAgain", tr("Save It Again"), whenEditable([&bench] { bench.files.save(); })}, elsewhere});
    const auto carry = [&bench] {
        offerUpdate(bench.files, bench.editor, bench.window, bench.editor.document()->path());
    };
    notices.post(key, tr("Another program has changed %1. What you see is the version that you opened.").arg(name),
                 {{"carryOver", tr("Carry the Details onto the New Version…"), whenEditable(carry)}, elsewhere});
}

QString accountOf(const recovery::Abandoned& journal)
{
    const QString& path = journal.origin.path;
    const QString model =
        path.isEmpty() || path.startsWith(':') ? tr("an untitled model") : QDir::toNativeSeparators(path);
    QStringList lines{tr("Gusset ended with unsaved edits to %1.").arg(model),
                      tr("Last edit: %1. Details changed: %2.")
                          .arg(QLocale().toString(journal.time, QLocale::ShortFormat))
                          .arg(journal.edits.entries().size())};
    if (journal.modelHasChanged())
        lines << (QFile::exists(path) ? tr("The file has changed since then.")
                                      : tr("The file is no longer there, so you will be asked for it."));
    if (!journal.problem.isEmpty())
        lines << tr("Not all of %1 can be read: %2").arg(QDir::toNativeSeparators(journal.path), journal.problem);
    return lines.join("\n\n");
}

RecoveryChoice askAbout(const recovery::Abandoned& journal, QWidget& window)
{
    QMessageBox box(QMessageBox::Question, tr("Recover Unsaved Edits"), {}, QMessageBox::Discard, &window);
    box.setTextFormat(Qt::PlainText);
    box.setText(accountOf(journal));
    QPushButton* recover = box.addButton(tr("&Recover"), QMessageBox::AcceptRole);
    recover->setObjectName("recover");
    recover->setEnabled(!journal.edits.isEmpty());
    QPushButton* elsewhere = nullptr;
    if (!journal.edits.isEmpty() && journal.modelHasChanged() && QFile::exists(journal.origin.path))
        elsewhere = box.addButton(tr("Recover onto &Another File…"), QMessageBox::ActionRole);
    box.setEscapeButton(box.addButton(tr("&Later"), QMessageBox::RejectRole));
    box.setDefaultButton(recover);
    if (box.exec() == QMessageBox::Discard)
        return RecoveryChoice::Discard;
    if (elsewhere && box.clickedButton() == elsewhere)
        return RecoveryChoice::RecoverElsewhere;
    return box.clickedButton() == recover ? RecoveryChoice::Recover : RecoveryChoice::Later;
}

void recover(const Workbench& bench, const recovery::Abandoned& journal, bool onAnotherFile)
{
    QString path = journal.origin.path;
    if (onAnotherFile || (!path.isEmpty() && !QFile::exists(path))) {
        path =
            chooseModel(bench.window, tr("Where Is %1 Now?").arg(QFileInfo(path).fileName()), QFileInfo(path).path());
        if (path.isEmpty())
            return;
    }
    if (!bench.files.mayDiscardEdits())
        return;
    bench.files.openChanged(
        path,
        [&bench, journal](document::Document& document, recovery::Journal& next) {
            const QStringList problems = recovery::replay(journal.edits, document);
            if (journal.modelHasChanged())
                next.recordAll();
            if (problems.isEmpty() && journal.problem.isEmpty())
                next.takePlaceOf(journal);
            if (!problems.isEmpty())
                showFailure(bench.window, tr("Some details do not fit this file. They stay in the journal."),
                            problems.mid(0, 10).join('\n'));
            bench.hintBar.showNews(tr("Your edits are back, and not yet saved"));
            return true;
        },
        journal.origin.schema);
}

} // namespace

void connectNotices(const Workbench& bench, NoticeBar& notices)
{
    QObject::connect(&bench.files, &Files::guardReplaced, &notices, [&bench, &notices](FileGuard& guard) {
        for (const QString key : {"fileNotice", "sharingNotice", "journalNotice"})
            notices.withdraw(key);
        QObject::connect(&guard, &FileGuard::stateChanged, &notices,
                         [&](FileGuard::State state) { postFileState(bench, notices, state); });
        QObject::connect(&guard, &FileGuard::sharingChanged, &notices, [&](bool isShared) {
            if (!isShared)
                return notices.withdraw("sharingNotice");
            notices.post("sharingNotice",
                         tr("%1 is open in another window too. What you save here does not show there.")
                             .arg(titleOf(*bench.editor.document())));
        });
        QObject::connect(&guard.journal(), &recovery::Journal::troubled, &notices, [&](const QString& message) {
            if (message.isEmpty())
                return notices.withdraw("journalNotice");
            notices.post("journalNotice",
                         tr("Unsaved edits would not survive a crash, so save often. %1").arg(message));
        });
    });
}

bool offerRecovery(const Workbench& bench)
{
    const std::vector<recovery::Abandoned> journals = recovery::abandonedJournals();
    for (const recovery::Abandoned& journal : journals) {
        const RecoveryChoice choice = askAbout(journal, bench.window);
        if (choice == RecoveryChoice::Discard)
            journal.discard();
        if (choice == RecoveryChoice::Recover || choice == RecoveryChoice::RecoverElsewhere) {
            recover(bench, journal, choice == RecoveryChoice::RecoverElsewhere);
            break;
        }
    }
    return !journals.empty();
}

} // namespace gusset::ui
