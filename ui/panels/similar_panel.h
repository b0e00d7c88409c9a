#pragma once

#include "model/document/similar.h"
#include "ui/tools/editor.h"
#include "ui/viewport/overlay.h"

#include <QDockWidget>

class QLabel;
class QPushButton;
class QTreeWidget;

namespace gusset::ui {

/// Lists the places that are like a detail's, and details the ticked ones. Any other edit closes it.
class SimilarPanel : public QDockWidget {
    Q_OBJECT

public:
    explicit SimilarPanel(Editor& editor);
    ~SimilarPanel() override;

    /// Throws when the detail cannot be repeated.
    void offer(const QString& detailId);

signals:
    /// What the ticked places would get, and a marker at every place. Both are empty when the panel closes.
    void previewChanged(const std::vector<gusset::detailing::Solution>& solutions, const gusset::ui::Overlay& markers);
    void placeActivated(const gusset::geometry::Vec3& point);

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void solvePlaces();
    void listPlaces();
    bool isTicked(std::size_t place) const;
    void tickAll(Qt::CheckState state);
    void showTicked();
    void apply();

    Editor& m_editor;
    QString m_detailId;
    std::vector<document::SimilarPlace> m_places;
    std::vector<std::vector<detailing::Solution>> m_solutions; // by place
    QLabel* m_summary;
    QTreeWidget* m_list;
    QPushButton* m_apply;
};

} // namespace gusset::ui
