#include "ui/shell/review_questions.h"

#include "model/base/error.h"
#include "ui/shell/preferences.h"

#include <QDialogButtonBox>
#include <QInputDialog>
#include <QMessageBox>
#include <QPushButton>

namespace gusset::ui {

QString askForLine(QWidget& window, const QString& title, const QString& question, const QString& suggestion)
{
    QInputDialog dialog(&window);
    dialog.setWindowTitle(title);
    dialog.setLabelText(question);
    dialog.setTextValue(suggestion);
    dialog.setOkButtonText(tr("OK")); // which makes its buttons
    QPushButton* accept = dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
    const auto follow = [accept](const QString& text) { accept->setEnabled(!text.trimmed().isEmpty()); };
    QObject::connect(&dialog, &QInputDialog::textValueChanged, accept, follow);
    follow(suggestion);
    return dialog.exec() == QDialog::Accepted ? dialog.textValue().simplified() : QString();
}

QString askReviewerName(QWidget& window)
{
    QString name = askForLine(window, tr("Reviewer"),
                              tr("Your name, as it is to be saved with your verdicts and waivers:"), reviewerName());
    if (!name.isEmpty())
        setReviewerName(name);
    return name;
}

RemarksChoice askAboutRemarks(QWidget& window, const QStringList& remarks)
{
    constexpr int mostShown = 5;
    QMessageBox box(QMessageBox::Warning, tr("Unsent Remarks"), {}, QMessageBox::Discard | QMessageBox::Cancel,
                    &window);
    box.setTextFormat(Qt::PlainText);
    box.setText(tr("Remarks that you typed, but did not send: %1").arg(remarks.size()) + "\n\n" +
                remarks.mid(0, mostShown).join('\n'));
    QPushButton* keep = box.addButton(tr("&Keep as Comments"), QMessageBox::AcceptRole);
    box.setDefaultButton(keep);
    if (box.exec() == QMessageBox::Discard)
        return RemarksChoice::Discard;
    return box.clickedButton() == keep ? RemarksChoice::Keep : RemarksChoice::Cancel;
}

} // namespace gusset::ui
