#include <QElapsedTimer>
#include <QFile>
#include <QProcess>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

namespace vb::test {
namespace {

double processorSecondsOf(const QProcess& process) {
    constexpr double ticksPerSecond = 100;
    QFile stat(QString("/proc/%1/stat").arg(process.processId()));
    stat.open(QIODevice::ReadOnly);
    const QList<QByteArray> fields = stat.readAll().split(' ');
    return (fields.value(13).toDouble() + fields.value(14).toDouble()) / ticksPerSecond;
}

/// From starting the real program until its first device is shown, and its load and memory with the whole bench
/// connected.
void windowStart(benchmark::State& state) {
    for ([[maybe_unused]] auto each : state) {
        const QTemporaryDir home;
        QProcess window;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("XDG_CONFIG_HOME", home.path());
        environment.insert("XDG_CACHE_HOME", home.path());
        environment.insert("XDG_DATA_HOME", home.path());
        environment.remove("QT_QPA_PLATFORM");
        environment.insert("QT_LOGGING_RULES", "valvebench.window.debug=true");
        window.setProcessEnvironment(environment);
        window.setReadChannel(QProcess::StandardError);
        QElapsedTimer timer;
        timer.start();
        window.start(BINARY_DIR "/valvebench", {"--simulated"});
        for (QByteArray said; !said.contains("showing"); said += window.readAll())
            if (!window.waitForReadyRead(10'000))
                throw std::runtime_error("the window never showed a device");
        state.counters["seconds_to_device"] = static_cast<double>(timer.elapsed()) / 1000;
        window.waitForFinished(15'000);
        const double busyBefore = processorSecondsOf(window);
        window.waitForFinished(10'000);
        state.counters["idle_share_of_a_core"] = (processorSecondsOf(window) - busyBefore) / 10;
        QFile status(QString("/proc/%1/status").arg(window.processId()));
        status.open(QIODevice::ReadOnly);
        const QString peak = QString::fromLatin1(status.readAll()).section("VmHWM:", 1).section("kB", 0, 0);
        state.counters["peak_MB"] = peak.toDouble() / 1024;
        window.terminate();
        window.waitForFinished();
    }
}
BENCHMARK(windowStart)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace vb::test
