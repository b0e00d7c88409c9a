#include "tests/support/registry.h"
#include "tests/ui/home.h"
#include "ui/shell/theme.h"
#include "ui/viewport/stage.h"

#include <QApplication>

int main(int argc, char** argv)
{
    // The same pixels and dialogs on every machine.
    qputenv("LIBGL_ALWAYS_SOFTWARE", "1");
    qputenv("QT_QPA_PLATFORM", "xcb");
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QApplication::setDesktopSettingsAware(false);

    gusset::ui::prepareGraphics();
    const QApplication application(argc, argv);
    const gusset::test::Home home;
    gusset::ui::applyTheme();
    return gusset::test::runTests(QApplication::arguments());
}
