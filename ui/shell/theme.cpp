#include "ui/shell/theme.h"

#include "ui/panels/icons.h"
#include "ui/viewport/materials.h"

#include <QApplication>
#include <QPalette>

namespace gusset::ui {
namespace {

// %1 rules, %2 quiet text, %3 errors, %4 the accent as "r, g, b"
constexpr auto styleSheet = R"(
QToolBar { border: none; border-bottom: 1px solid %1; padding: 3px 6px; spacing: 2px; }
QToolBar::separator { background: %1; width: 1px; margin: 5px 6px; }
QToolBar QToolButton, QStatusBar QToolButton { border: none; border-radius: 4px; padding: 4px 6px; }
QToolBar QToolButton:hover, QStatusBar QToolButton:hover { background: rgba(%4, 28); }
QToolBar QToolButton:checked, QToolBar QToolButton:pressed { background: rgba(%4, 56); }
QStatusBar { border-top: 1px solid %1; }
QStatusBar::item { border: none; }
QSplitter::handle, QMainWindow::separator { background: %1; }
QMainWindow::separator { height: 1px; }
QLabel[tone="title"] { font-weight: bold; font-size: 11pt; }
QLabel[tone="heading"] { font-weight: bold; color: %2; padding-top: 6px; }
QLabel[tone="quiet"] { color: %2; }
QLabel[tone="error"] { color: %3; }
QLabel[tone="warning"] { background: rgba(240, 170, 20, 60); padding: 6px 9px; }
gusset--ui--FieldRow QLineEdit { border: 1px solid %1; border-radius: 3px; padding: 2px 1px; }
gusset--ui--FieldRow QLineEdit:focus { border-color: rgb(%4); }
gusset--ui--FieldRow QLineEdit[readOnly="true"] { border-color: transparent; background: transparent; padding: 0 1px; }
gusset--ui--FieldRow QLineEdit[wrong="true"] { border-color: %3; }
)";

} // namespace

void applyTheme(Theme /*theme*/)
{
    // Settings need an organisation. A name for it would also move the data folder.
    QApplication::setOrganizationDomain("gusset");
    QApplication::setApplicationName("Gusset");
    QApplication::setApplicationVersion(GUSSET_VERSION);
    QApplication::setStyle("Fusion");

    QPalette palette = QApplication::palette();
    const bool dark = palette.color(QPalette::Window).lightness() < 128;
    if (!dark)
        palette.setColor(QPalette::Window, QColor(0xf5, 0xf6, 0xf8));
    for (const QPalette::ColorGroup group : {QPalette::Active, QPalette::Inactive}) {
        palette.setColor(group, QPalette::Highlight, accentColour);
        palette.setColor(group, QPalette::HighlightedText, Qt::white);
        if (!dark)
            palette.setColor(group, QPalette::Text, QColor(0x24, 0x2a, 0x33));
    }
    QApplication::setPalette(palette);

    const QString accent =
        QString("%1, %2, %3").arg(accentColour.red()).arg(accentColour.green()).arg(accentColour.blue());
    qApp->setStyleSheet(dark ? QString(styleSheet).arg("#4a4f57", "#a4abb5", "#ff8a80", accent)
                             : QString(styleSheet).arg("#d0d5dc", "#5d6673", "#c0281c", accent));
    QApplication::setWindowIcon(lineIcon("detail"));
}

} // namespace gusset::ui
