#pragma once

#include <QTemporaryDir>

namespace gusset::test {

/// Empty folders that are the user's settings and data while this lives.
class Home {
public:
    Home();
    ~Home();

private:
    QTemporaryDir m_folder;
    QString m_outer;
};

} // namespace gusset::test
