#include "model/base/atomic_save.h"
#include "model/document/outputs.h"
#include "ui/shell/main_window.h"
#include "ui/shell/theme.h"
#include "ui/shell/translation.h"
#include "ui/viewport/picture.h"
#include "ui/viewport/stage.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QMessageBox>

#include <cstdio>

using namespace gusset;

namespace {

constexpr int wrongCallOrInput = 2;

int refuse(const QString& message)
{
    std::fprintf(stderr, "gusset: %s\n", message.toLocal8Bit().constData());
    return wrongCallOrInput;
}

/// Qt aborts when it finds no display, so its fatal message becomes ours.
void refuseWithoutDisplay(QtMsgType type, const QMessageLogContext& /*context*/, const QString& /*message*/)
{
    if (type == QtFatalMsg)
        std::_Exit(refuse(gusset::tr("The window and pictures need a display, and none could be reached. "
                                     "For a picture, run the command under xvfb-run.")));
}

QSize sizeFrom(const QString& text)
{
    const QStringList sides = text.toLower().split('x');
    const QSize size(sides.value(0).toInt(), sides.value(1).toInt());
    if (sides.size() != 2 || size.isEmpty())
        throw Error(gusset::tr("\"%1\" is no size. Write it as 1600x1000.").arg(text));
    return size;
}

void writePicture(const QString& model, const QString& path, QSize size, const QString& detail)
{
    document::Document document(model, Bytes::Access::Map);
    document::requireNoInputAt(path, document);
    document.load();
    const QImage picture = ui::renderPicture(document, size, detail);
    saveAtomically(path, [&](QIODevice& file) {
        if (!picture.save(&file, "PNG"))
            throw Error(gusset::tr("Cannot write %1: %2").arg(path, file.errorString()));
    });
}

int showWindow(const QString& model)
{
    ui::installTranslations(QLocale(), *qApp);
    ui::applyTheme();
    try {
        ui::requireGraphics();
    } catch (const Error& error) {
        // Whoever started it from a menu sees no terminal.
        const int code = refuse(error.message());
        QMessageBox::critical(nullptr, gusset::tr("Gusset Needs OpenGL"), error.message());
        return code;
    }
    ui::MainWindow window;
    window.show();
    window.start(model);
    return QApplication::exec();
}

} // namespace

/// The part of `gusset` that needs a display. It is a program of its own so that the other commands start quickly.
int main(int argc, char** argv)
{
    ui::prepareGraphics();
    const QtMessageHandler usualHandler = qInstallMessageHandler(refuseWithoutDisplay);
    const QApplication application(argc, argv);
    qInstallMessageHandler(usualHandler);

    const QCommandLineOption render("render", gusset::tr("Write a picture, and show no window."), "OUT.png");
    const QCommandLineOption detail("detail", gusset::tr("Picture this detail."), "NAME");
    const QCommandLineOption size("size", gusset::tr("The picture's size in pixels."), "WxH", "1600x1000");
    QCommandLineParser parser;
    parser.addOptions({render, detail, size});
    if (!parser.parse(QApplication::arguments()))
        return refuse(parser.errorText());
    const QString model = parser.positionalArguments().value(0);

    try {
        if (!parser.isSet(render))
            return showWindow(model);
        writePicture(model, parser.value(render), sizeFrom(parser.value(size)), parser.value(detail));
        return 0;
    } catch (const std::exception& error) {
        return refuse(QString::fromUtf8(error.what()));
    }
}
