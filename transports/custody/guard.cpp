#include "transports/custody/guard.h"

#include "transports/platform/file_lock.h"

#include <QCoreApplication>
#include <QJsonDocument>
#include <QLocalServer>
#include <QLocalSocket>
#include <QProcess>
#include <QStandardPaths>
#include <QUuid>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#else
#include <csignal>
#endif

namespace vb {
namespace {

constexpr char readyWord = 'r';
constexpr char beatWord = '.';
constexpr char dismissalWord = 'x';
constexpr int startMilliseconds = 10'000;
/// Then the master is taken to be switched off, which has ended its outputs too.
constexpr Duration longestStopping = 10min;
constexpr Duration guardRetryPause = 200ms;

QString guardProgram() {
    const QString folder = QCoreApplication::applicationDirPath();
    return QStandardPaths::findExecutable("valve-guard", {folder, folder + "/" VALVEBENCH_GUARD_FOLDER});
}

Failure noGuard(const QString& reason) {
    return deviceError(
        Msg::tr("Control is refused, because the guard that would stop the device after a crash does not start: %1.")
            .arg(reason));
}

void killProcess(qint64 id) {
#ifdef Q_OS_WIN
    if (HANDLE process = OpenProcess(PROCESS_TERMINATE, FALSE, static_cast<DWORD>(id))) {
        TerminateProcess(process, 3);
        CloseHandle(process);
    }
#else
    ::kill(static_cast<pid_t>(id), SIGKILL);
#endif
}

enum class Heard : std::uint8_t { Beat, Dismissal, Silence, Death };

Heard listenToParent(QLocalSocket& parent, int milliseconds) {
    if (parent.bytesAvailable() > 0 || parent.waitForReadyRead(milliseconds))
        return parent.readAll().contains(dismissalWord) ? Heard::Dismissal : Heard::Beat;
    return parent.state() == QLocalSocket::ConnectedState ? Heard::Silence : Heard::Death;
}

/// It is sent until two acknowledgements have come, as the parent's last outputs may arrive after the first.
bool stopPort(const GuardOrders& orders, QLocalSocket& parent) {
    const std::unique_ptr<iolink::Channel> channel = orders.master.makeChannel();
    const std::unique_ptr<iolink::Master> master = orders.master.makeMaster(*channel);
    std::shared_ptr<FileLock> lock;
    int acknowledgements = 0;
    for (const Instant deadline = steadyNow() + longestStopping; steadyNow() < deadline;
         std::this_thread::sleep_for(guardRetryPause)) {
        // A parent that is back stops the port itself.
        parent.waitForReadyRead(0);
        if (parent.bytesAvailable() > 0)
            return true;
        lock = lock ? lock : FileLock::take(orders.lockPath, 0s).value_or(nullptr);
        if (master->setOutputs(orders.port, orders.stop.bytes, orders.stop.valid) && ++acknowledgements == 2)
            return true;
    }
    return false;
}

} // namespace

Result<std::unique_ptr<Guard>> Guard::start(const GuardOrders& orders) {
    QProcess process;
    process.setProgram(guardProgram());
    if (process.program().isEmpty())
        return noGuard(Msg::tr("the program valve-guard is not installed"));
    QLocalServer server;
    server.setSocketOptions(QLocalServer::UserAccessOption);
    if (!server.listen("valvebench-" + QUuid::createUuid().toString(QUuid::Id128).left(16)))
        return noGuard(server.errorString());
    // Detached, it is in a session of its own, which neither Ctrl-Z nor a closed terminal reaches.
    process.setArguments({server.fullServerName()});
    process.setStandardInputFile(QProcess::nullDevice());
    process.setStandardOutputFile(QProcess::nullDevice());
    process.setStandardErrorFile(QProcess::nullDevice());
    if (!process.startDetached())
        return noGuard(process.errorString());
    if (!server.waitForNewConnection(startMilliseconds))
        return noGuard(Msg::tr("it does not answer"));
    std::unique_ptr<QLocalSocket> socket(server.nextPendingConnection());
    socket->setParent(nullptr);
    auto guard = std::make_unique<Guard>(std::move(socket));
    const QJsonObject json{{"master", orders.master.toJson()},
                           {"port", orders.port},
                           {"bytes", QString(toArray(orders.stop.bytes).toHex())},
                           {"valid", orders.stop.valid},
                           {"lock", orders.lockPath},
                           {"parent", QCoreApplication::applicationPid()}};
    if (!guard->say(QJsonDocument(json).toJson(QJsonDocument::Compact) + '\n') ||
        !guard->socket_->waitForReadyRead(startMilliseconds))
        return noGuard(Msg::tr("it does not answer"));
    return guard;
}

Guard::Guard(std::unique_ptr<QLocalSocket> socket) : socket_(std::move(socket)) {}

Guard::~Guard() = default;

bool Guard::say(const QByteArray& text) {
    if (socket_->state() != QLocalSocket::ConnectedState || socket_->write(text) != text.size())
        return false;
    socket_->waitForBytesWritten(100);
    return socket_->state() == QLocalSocket::ConnectedState && socket_->bytesToWrite() == 0;
}

bool Guard::feed() {
    return say({1, beatWord});
}

void Guard::dismiss() {
    say({1, dismissalWord});
}

bool runGuard(const QString& socketName) {
    QLocalSocket parent;
    parent.connectToServer(socketName);
    while (!parent.canReadLine())
        if (!parent.waitForReadyRead(startMilliseconds))
            return false;
    const QJsonObject json = QJsonDocument::fromJson(parent.readLine()).object();
    const QByteArray bytes = QByteArray::fromHex(json["bytes"].toString().toLatin1());
    const GuardOrders orders{MasterAccess::fromJson(json["master"].toObject()),
                             json["port"].toInt(),
                             {Bytes(bytes.begin(), bytes.end()), json["valid"].toBool()},
                             json["lock"].toString()};
    parent.putChar(readyWord);
    parent.waitForBytesWritten(startMilliseconds);

    constexpr int forever = -1;
    for (bool hasStopped = false;;) {
        const Heard heard = listenToParent(parent, hasStopped ? forever : static_cast<int>(Guard::silenceLimit / 1ms));
        if (heard == Heard::Dismissal)
            return true;
        if (heard == Heard::Death)
            return hasStopped || stopPort(orders, parent);
        // A frozen parent keeps its serial port, and there is no other way to the master.
        if (heard == Heard::Silence && orders.master.kind == MasterAccess::Interface::IfmUsb)
            killProcess(json["parent"].toInteger());
        hasStopped = heard == Heard::Silence && stopPort(orders, parent);
    }
}

} // namespace vb
