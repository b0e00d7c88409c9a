#pragma once

#include "model/base/error.h"

#include <QProcess>

namespace gusset::test {

struct Run {
    int exitCode = -1; ///< also after a crash
    QByteArray output;
    QString messages;
};

/// To its end, in the C locale and without a display. Throws when it cannot be started.
inline Run runProgram(const QString& program, const QStringList& arguments, const QString& folder = {})
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("LC_ALL", "C");
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(name);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder);
    process.start(program, arguments);
    if (!process.waitForFinished(-1) && process.error() == QProcess::FailedToStart)
        throw Error(program + " cannot be started");
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

} // namespace gusset::test
