#pragma once

#include <QWidget>

class QVBoxLayout;

namespace gusset::ui {

class Files;

/// What the window shows while no model is open: ways to start, and the recent files.
class StartPage : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(Files& files);

private:
    void showRecentFiles();

    Files& m_files;
    QWidget* m_recent = nullptr;
    QVBoxLayout* m_recentColumn;
};

} // namespace gusset::ui
