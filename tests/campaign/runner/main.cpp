#include "tests/campaign/trial/trial.h"

#include <cstdio>
#include <future>
#include <numeric>
#include <thread>

namespace vb::campaign {
namespace {

/// A run that has not ended after this much real time never waits on its link.
constexpr auto longestRun = 120s;

struct Figures {
    std::uint64_t runs = 0;
    std::uint64_t succeeded = 0;
    std::uint64_t moved = 0;
    MishapCounts mishaps{};
    std::array<std::uint64_t, checkNames.size()> breaches{};
    Duration time{};

    void add(const Verdict& verdict) {
        ++runs;
        succeeded += verdict.succeeded ? 1 : 0;
        moved += verdict.moved ? 1 : 0;
        std::ranges::transform(mishaps, verdict.mishaps, mishaps.begin(), std::plus());
        for (const auto& [check, text] : verdict.breaches)
            ++breaches.at(static_cast<std::size_t>(check));
        time += verdict.time;
    }
};

void say(const QString& line) {
    std::puts(qUtf8Printable(line));
    std::fflush(stdout);
}

class Tally {
public:
    void add(std::uint64_t seed, const Verdict& verdict) {
        const std::scoped_lock lock(mutex_);
        const Scenario& scenario = scenarioOf(seed);
        rows_[0][scenario.subject->family].add(verdict);
        rows_[1][mediumNames.at(static_cast<std::size_t>(scenario.medium))].add(verdict);
        rows_[2][jobNames.at(static_cast<std::size_t>(scenario.job))].add(verdict);
        total_.add(verdict);
        for (const auto& [check, text] : verdict.breaches)
            say(QString("Seed %1, %2: %3: %4")
                    .arg(QString::number(seed), scenario.title(), checkNames.at(static_cast<std::size_t>(check)),
                         text));
    }

    /// Whether every check held.
    bool print() const {
        printRow("", {"runs", "succeeded", "moved", "faults", "motion", "wrong value", "hang", "loss"});
        for (const auto& rows : rows_) {
            for (const auto& [name, figures] : rows)
                printFigures(name, figures);
            say({});
        }
        printFigures("all", total_);
        QStringList mishaps;
        for (std::size_t i = 0; i < mishapNames.size(); ++i)
            mishaps << QString("%1 %2").arg(total_.mishaps.at(i)).arg(mishapNames.at(i));
        say(QString("\nFaults in %1 hours of virtual time: %2.")
                .arg(toSeconds(total_.time) / 3600, 0, 'f', 1)
                .arg(mishaps.join(", ")));
        return total_.breaches == decltype(total_.breaches){};
    }

private:
    static void printRow(const QString& name, const QStringList& cells) {
        QString line = name.leftJustified(12);
        for (const QString& cell : cells)
            line += cell.rightJustified(12);
        say(line);
    }
    static void printFigures(const QString& name, const Figures& figures) {
        QStringList cells;
        for (const std::uint64_t count : {figures.runs, figures.succeeded, figures.moved,
                                          std::reduce(figures.mishaps.begin(), figures.mishaps.end())})
            cells << QString::number(count);
        for (const std::uint64_t count : figures.breaches)
            cells << QString::number(count);
        printRow(name, cells);
    }

    std::mutex mutex_;
    /// By family, by link and by job.
    std::array<std::map<QString, Figures>, 3> rows_;
    Figures total_;
};

Verdict runWatched(std::uint64_t seed) {
    auto verdict = std::async(std::launch::async, runSeed, seed);
    if (verdict.wait_for(longestRun) == std::future_status::timeout) {
        say(QString("Seed %1, %2: hang: it never ends.").arg(seed).arg(scenarioOf(seed).title()));
        std::_Exit(1);
    }
    return verdict.get();
}

bool runAll(std::uint64_t count) {
    Tally tally;
    std::atomic<std::uint64_t> next = 0;
    std::vector<std::jthread> workers(std::max(std::thread::hardware_concurrency(), 1U));
    for (std::jthread& worker : workers)
        worker = std::jthread([&] {
            for (std::uint64_t seed = next++; seed < count; seed = next++)
                tally.add(seed, runWatched(seed));
        });
    workers.clear();
    return tally.print();
}

bool replay(std::uint64_t seed) {
    say(scenarioOf(seed).title());
    const Verdict verdict = runSeed(seed);
    say(verdict.story.join('\n'));
    return verdict.breaches.empty();
}

} // namespace
} // namespace vb::campaign

int main(int argc, char** argv) {
    using namespace vb::campaign;
    const QTemporaryDir home;
    qputenv("XDG_DATA_HOME", home.path().toUtf8());
    const bool replays = argc == 3 && QByteArray(argv[1]) == "--seed";
    bool isNumber = true;
    const std::uint64_t number = argc == 1 ? 10'000 : QByteArray(argv[argc - 1]).toULongLong(&isNumber);
    if (!isNumber || (argc > 2 && !replays)) {
        std::fputs("Usage: campaign [RUNS] | campaign --seed SEED\n", stderr);
        return 2;
    }
    return (replays ? replay(number) : runAll(number)) ? 0 : 1;
}
