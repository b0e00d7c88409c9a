#pragma once

#include "ui/panels/review_list.h"

#include <QDockWidget>

class QLabel;
class QLayout;
class QLineEdit;
class QPlainTextEdit;
class QTreeView;

namespace gusset::ui {

/// Steps through the details, shows what was said of each, and takes the reviewer's verdict.
class ReviewPanel : public QDockWidget {
    Q_OBJECT

public:
    explicit ReviewPanel(Editor& editor);
    ~ReviewPanel() override;

    /// At this detail, or else at the first that needs attention.
    void start(const QString& detailId);
    /// It may be any of the linked copies.
    void goTo(const QString& detailId);
    /// These go round at the ends.
    void step(int by);
    void stepToAttention();

    /// The copy that is shown. Null when there is nothing to review.
    const detailing::Detail* detail() const;
    /// It and its linked copies.
    QStringList detailIds() const;

    /// Asks for an entry with the remark as its text, unless it needs one that is missing.
    void say(review::Entry::Act act);
    void clearRemark();
    /// By the id of the detail at which each was typed.
    QMap<QString, QString> unsentRemarks() const;
    void dropRemarkAt(const QString& detailId);

signals:
    void detailChanged();
    void entryAsked(gusset::review::Entry::Act act, const QString& text);
    void closed();

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    QLayout* newButtons(const std::vector<std::tuple<const char*, QString, std::function<void()>>>& buttons);
    void setUpList();
    void goToRow(int row);
    void refresh();
    void showProgress();
    void showDetail();
    QString storyOf(const ReviewList::Row& row) const;

    Editor& m_editor;
    ReviewList* m_rows;
    QLabel* m_progress;
    QTreeView* m_list;
    QLabel* m_title;
    QLabel* m_summary;
    QPlainTextEdit* m_story;
    QLineEdit* m_remark;
    QLabel* m_problem;
    QString m_detailId;
    QMap<QString, QString> m_unsent; // of the other rows
};

} // namespace gusset::ui
