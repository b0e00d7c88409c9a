// What libFuzzer calls. tests/fuzz/run.py sets the variables that are read here.

#include "tests/fuzz/fuzzer/mutation.h"
#include "tests/fuzz/targets/targets.h"
#include "tests/support/fixtures.h"

#include <QDir>

#include <algorithm>
#include <csignal>
#include <cstdint>
#include <ctime>
#include <sys/time.h>

// NOLINTBEGIN(readability-identifier-naming)
extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

namespace {

using namespace gusset;

const fuzz::Target& chosenTarget()
{
    static const std::vector<fuzz::Target> all = fuzz::targets();
    static const auto found = std::ranges::find(all, qEnvironmentVariable("GUSSET_FUZZ_TARGET"), &fuzz::Target::name);
    if (found == all.end())
        qFatal("GUSSET_FUZZ_TARGET must name a file of tests/fuzz/targets, such as step");
    return *found;
}

/// libFuzzer's own limits go by the clock on the wall, so a busy machine would seem to hang.
void abortAfterProcessorTime(int seconds)
{
    const itimerval limit{{}, {seconds, 0}};
    setitimer(ITIMER_PROF, &limit, nullptr);
}

void reportHang(int /*signal*/)
{
    std::abort(); // libFuzzer then prints the stack, and keeps the input
}

} // namespace

extern "C" int LLVMFuzzerInitialize(int* count, char*** arguments)
{
    static const QCoreApplication application(*count, *arguments);
    if (const QString folder = qEnvironmentVariable("GUSSET_FUZZ_SEEDS"); !folder.isEmpty()) {
        int number = 0;
        for (const QByteArray& seed : chosenTarget().seeds())
            test::writeFile(QDir(folder).filePath(QString("seed-%1").arg(++number)), seed);
    }
    return std::signal(SIGPROF, reportHang) == SIG_ERR ? 1 : 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    static const int budget = qEnvironmentVariableIntValue("GUSSET_FUZZ_SECONDS");
    constexpr int longest = 60; // seconds. Checks of shapes run 20 to 100 times slower here than in an optimised build
    abortAfterProcessorTime(longest);
    test::errorOf(
        [&] { chosenTarget().run(QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size))); });
    abortAfterProcessorTime(0);
    if (budget > 0 && std::clock() / CLOCKS_PER_SEC >= budget)
        return std::raise(SIGUSR1); // asks libFuzzer to finish
    return 0;
}

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t most, unsigned seed)
{
    std::minstd_rand dice(seed);
    std::string text(data, data + size);
    if (dice() % 4 == 0 || !fuzz::mutateToken(text, dice) || text.size() > most)
        return LLVMFuzzerMutate(data, size, most);
    std::ranges::copy(text, data);
    return text.size();
}
// NOLINTEND(readability-identifier-naming)
