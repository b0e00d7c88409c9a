#include "tests/ui/home.h"

#include <QSettings>
#include <QStandardPaths>

namespace gusset::test {
namespace {

/// Gives the folder that was home before.
QString moveHomeTo(const QString& folder)
{
    static QString present;
    // The test mode has one fixed folder, which every test would share.
    QStandardPaths::setTestModeEnabled(folder.isEmpty());
    qputenv("XDG_DATA_HOME", QFile::encodeName(folder + "/data"));
    qputenv("XDG_CONFIG_HOME", QFile::encodeName(folder + "/config"));
    for (const QSettings::Format format : {QSettings::NativeFormat, QSettings::IniFormat})
        QSettings::setPath(format, QSettings::UserScope,
                           QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation));
    return std::exchange(present, folder);
}

} // namespace

Home::Home() : m_outer(moveHomeTo(m_folder.path())) {}

Home::~Home()
{
    moveHomeTo(m_outer);
}

} // namespace gusset::test
