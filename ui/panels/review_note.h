#pragma once

#include "ui/tools/editor.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace gusset::ui {

/// In the inspector: what the review says of the selected detail, and the utilisation of selected bolts.
class ReviewNote : public QWidget {
    Q_OBJECT

public:
    explicit ReviewNote(Editor& editor);

signals:
    void workingAsked();

private:
    void showStanding();
    void showUtilisation();

    Editor& m_editor;
    QLabel* m_standing;
    QPushButton* m_utilisation;
};

} // namespace gusset::ui
