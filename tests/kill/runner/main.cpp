// Kills real programs at random moments of the main job, and judges the device and the files that they leave.

#include "app/wiring/families.h"
#include "app/wiring/wiring.h"
#include "core/scope/recording/recording.h"
#include "core/sets/history.h"
#include "tests/campaign/trial/subjects.h"
#include "tests/campaign/trial/witness.h"
#include "tests/kill/routes.h"
#include "tests/support/bytes.h"
#include "tests/support/pty.h"

#include <QCoreApplication>
#include <QDirIterator>
#include <QProcess>
#include <QTemporaryDir>

#include <cstdio>
#include <future>

namespace vb::test {
namespace {

/// A simulated device behind a real port or socket, and whether it is commanded to move.
class Machine {
public:
    explicit Machine(const Route& route) {
        const auto isOurs = [&](const campaign::Scenario& each) { return each.subject->family == route.family; };
        const campaign::Subject& subject = *std::ranges::find_if(campaign::allScenarios(), isOurs)->subject;
        const auto onOutputs = [this, rule = subject.commandsMotion](ByteView outputs, ByteView inputs) {
            isDriven = rule(outputs, inputs, steadyNow()).value_or(isDriven);
        };
        bench_.add(
            route.family, routeAddress,
            campaign::witnessed(must(must(findFamily(route.family))->simulate(route.variant)),
                                {onOutputs, [] {}, [this, &subject] { isDriven = isDriven && subject.keepsCommand; }}));
        const auto linkOn = [&](std::size_t port) {
            if (subject.media.front() == campaign::Medium::Profibus)
                return cable_.port(port).link();
            if (subject.media.front() == campaign::Medium::CanOpen)
                return "canopen+slcan:" + cable_.port(port).path() + "?bitrate=250000&listen=100";
            return subject.media.front() == campaign::Medium::Can
                       ? "slcan:" + cable_.port(port).path() + "?bitrate=125000"
                       : QString("iolink:http://127.0.0.1:0");
        };
        serving_ = must(Wiring::serve(linkOn(1), bench_));
        link = serving_.link.startsWith("iolink") ? serving_.link : linkOn(0);
    }

    QString link;
    std::atomic<bool> isDriven = false;

private:
    Bench bench_;
    PtyBus cable_;
    Serving serving_;
};

struct Tally {
    QString title;
    int kills = 0;
    int whileDriven = 0;
    int files = 0;
    Duration longestRunOn{};
    QStringList breaches;
};

class Series {
public:
    Series(std::size_t route, bool inWindow) : index_(route), route_(routes.at(route)), inWindow_(inWindow) {
        tally_.title = QString("%1, %2").arg(inWindow ? "window" : "valvectl", route_.name);
    }

    /// The whole job runs first, which gives its length, and last, which shows that no lock was left.
    Tally run(int kills, Duration allowedRunOn) {
        campaign::Dice dice(2 * index_ + (inWindow_ ? 1 : 0));
        const Instant start = steadyNow();
        runJob(2min, false);
        const Duration length = steadyNow() - start;
        while (tally_.kills < kills && tally_.breaches.isEmpty()) {
            if (runJob(fromSeconds(toSeconds(length) * dice.share()), true))
                awaitRest(allowedRunOn);
            checkFiles();
        }
        runJob(2min, false);
        checkFiles();
        return tally_;
    }

private:
    std::vector<QStringList> commands() {
        const QString value = QString::number(route_.step * (21 + ++jobs_ % 70));
        const QDir programs(BINARY_DIR);
        const QString backup = folder_.filePath("backup.toml");
        if (inWindow_)
            return {{programs.filePath("window_job"), QString::number(index_), machine_.link, value, backup}};
        std::vector<QStringList> all{{"set", route_.key + ('=' + value)},
                                     {"backup", backup},
                                     {"drive", "--setpoint", route_.setpoint, "--for", "2", "--allow-motion",
                                      "--record", folder_.filePath("drive.vbrec")}};
        if (route_.stores)
            all.front() << "--store";
        if (route_.needsReset)
            all.insert(all.begin(), {"action", "reset_fault"});
        for (QStringList& each : all)
            each = QStringList{programs.filePath("valvectl")} + each +
                   QStringList{"--device", route_.family, "--address", QString::number(routeAddress),
                               "--link",   machine_.link};
        return all;
    }

    /// Whether it was killed.
    bool runJob(Duration limit, bool mayBeKilled) {
        const Instant killAt = steadyNow() + limit;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_RUNTIME_DIR", "TMPDIR"})
            environment.insert(name, folder_.path());
        environment.insert("VALVEBENCH_LANGUAGE", "en");
        for (const QStringList& words : commands()) {
            QProcess program;
            program.setProcessEnvironment(environment);
            program.start(words.front(), words.mid(1));
            program.waitForStarted();
            if (!program.waitForFinished(static_cast<int>(std::max<Duration>(killAt - steadyNow(), 1ms) / 1ms))) {
                tally_.whileDriven += machine_.isDriven ? 1 : 0;
                program.kill();
                program.waitForFinished();
                if (!mayBeKilled)
                    tally_.breaches << "The job does not end.";
                return true;
            }
            const QByteArray said = program.readAllStandardError();
            // Some families take a reset only in a fault.
            const bool hadNoFault = words.contains("reset_fault") && said.contains("is possible only in the state");
            if (program.exitStatus() != QProcess::NormalExit || (program.exitCode() != 0 && !hadNoFault)) {
                tally_.breaches << "The job fails: " + said;
                return false;
            }
        }
        if (machine_.isDriven)
            tally_.breaches << "The job has ended, and the device is still driven.";
        return false;
    }

    /// A command that was on its way may still arrive, so it watches for longer than any watchdog or guard takes.
    void awaitRest(Duration allowedRunOn) {
        ++tally_.kills;
        const Instant killed = steadyNow();
        Duration runOn{};
        while (steadyNow() - killed < 1200ms || (machine_.isDriven && runOn <= allowedRunOn)) {
            runOn = machine_.isDriven ? steadyNow() - killed : runOn;
            std::this_thread::sleep_for(2ms);
        }
        tally_.longestRunOn = std::max(tally_.longestRunOn, runOn);
        if (runOn > allowedRunOn)
            tally_.breaches << "The device is still driven.";
    }

    Result<> checkFile(const QFileInfo& file) const {
        const auto anything = [](const auto&) {};
        if (file.suffix() == "vbrec")
            return scope::Recording::open(file.filePath()).map(anything);
        if (file.baseName() == "journal")
            return History(file.path()).journalLines(1000).map(anything);
        const auto description = must(must(findFamily(route_.family))->describe({}));
        return readSetFile(file.filePath())
            .and_then([&](const SetFile& set) { return interpretSet(set, route_.family, *description); })
            .and_then([&](const ParameterSet& set) {
                return set.values.contains(route_.key) ? Result<>() : usageError(file.fileName() + " is cut short.");
            });
    }

    void checkFiles() {
        QDirIterator files(folder_.path(), {"*.toml", "*.vbrec", "journal.*"}, QDir::Files,
                           QDirIterator::Subdirectories);
        for (; files.hasNext(); ++tally_.files)
            if (const Result<> whole = checkFile(files.nextFileInfo()); !whole)
                tally_.breaches << whole.error().message;
    }

    std::size_t index_;
    const Route& route_;
    bool inWindow_;
    Machine machine_{route_};
    QTemporaryDir folder_;
    int jobs_ = 0;
    Tally tally_;
};

bool runAll(int kills, Duration allowedRunOn) {
    const int killsEach = (kills - 1) / static_cast<int>(2 * routes.size()) + 1;
    bool hasHeld = true;
    std::printf("%-30s %6s %13s %15s %14s\n", "", "kills", "while driven", "longest run-on", "files opened");
    for (const bool inWindow : {false, true}) {
        std::vector<std::future<Tally>> series;
        series.reserve(routes.size());
        for (std::size_t route = 0; route < routes.size(); ++route)
            series.push_back(
                std::async(std::launch::async, [=] { return Series(route, inWindow).run(killsEach, allowedRunOn); }));
        for (std::future<Tally>& each : series) {
            const Tally tally = each.get();
            std::printf("%-30s %6d %13d %13.2f s %14d\n", qUtf8Printable(tally.title), tally.kills, tally.whileDriven,
                        toSeconds(tally.longestRunOn), tally.files);
            for (const QString& breach : tally.breaches)
                std::printf("  BREACH: %s\n", qUtf8Printable(breach));
            std::fflush(stdout);
            hasHeld = hasHeld && tally.breaches.isEmpty();
        }
    }
    return hasHeld;
}

} // namespace
} // namespace vb::test

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const int kills = QCoreApplication::arguments().value(1, "200").toInt();
    const double allowedRunOn = QCoreApplication::arguments().value(2, "1.2").toDouble();
    if (kills < 1 || allowedRunOn <= 0 || argc > 3) {
        std::fputs("Usage: kill_trials [KILLS] [SECONDS that a device may run on]\n", stderr);
        return 2;
    }
    return vb::test::runAll(kills, vb::fromSeconds(allowedRunOn)) ? 0 : 1;
}
