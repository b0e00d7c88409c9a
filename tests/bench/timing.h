#pragma once

#include <QElapsedTimer>

#include <functional>

namespace gusset::bench {

inline double secondsOf(const std::function<void()>& work)
{
    QElapsedTimer timer;
    timer.start();
    work();
    return static_cast<double>(timer.nsecsElapsed()) / 1e9;
}

} // namespace gusset::bench
