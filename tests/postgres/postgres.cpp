#include "tests/postgres/postgres.h"

#include "app/records/sql.h"
#include "core/formats/files.h"
#include "tests/support/bytes.h"

#include <QDeadlineTimer>
#include <QStandardPaths>
#include <QTcpServer>

#include <grp.h>
#include <pwd.h>
#include <sys/prctl.h>
#include <unistd.h>

#include <csignal>

namespace vb::test {
namespace {

/// Debian keeps the server's programs off the path.
QString postgresProgram(const QString& name) {
    QStringList folders;
    for (const QFileInfo& each : QDir("/usr/lib/postgresql").entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot))
        folders.prepend(each.filePath() + "/bin");
    QString path = QStandardPaths::findExecutable(name, folders + qEnvironmentVariable("PATH").split(':'));
    if (path.isEmpty())
        throw std::runtime_error("PostgreSQL is not installed; ./dev test installs it");
    return path;
}

/// PostgreSQL refuses to run as root. Null for an ordinary user.
const passwd* serverAccount() {
    return geteuid() == 0 ? getpwnam("nobody") : nullptr;
}

/// Removes the folder if this process is killed before it can.
void startJanitor(const QString& folder) {
    QProcess janitor;
    janitor.setProgram("sh");
    janitor.setArguments({"-c", R"(while [ -d "$2" ] && kill -0 "$1"; do sleep 1; done; sleep 1; rm -rf "$2")", "sh",
                          QString::number(getpid()), folder});
    janitor.setStandardInputFile(QProcess::nullDevice());
    janitor.setStandardOutputFile(QProcess::nullDevice());
    janitor.setStandardErrorFile(QProcess::nullDevice());
    janitor.startDetached();
}

} // namespace

// Root's own temporary folder may be closed to the server's account.
Postgres::Postgres() : folder_((geteuid() == 0 ? "/tmp" : QDir::tempPath()) + "/valvebench-postgres") {
    if (!folder_.isValid())
        throw std::runtime_error(folder_.errorString().toStdString());
    startJanitor(folder_.path());
    must(writeFile(folder_.filePath("password"), password));
    if (const passwd* account = serverAccount())
        for (const QString& path : {folder_.path(), folder_.filePath("password")})
            if (chown(qPrintable(path), account->pw_uid, account->pw_gid) != 0)
                throw std::runtime_error("cannot hand over " + path.toStdString());
    QProcess init;
    launch(init, "initdb",
           {"--pgdata=data", "--username=line", "--pwfile=password", "--auth=scram-sha-256", "--encoding=UTF8",
            "--no-locale", "--no-sync"});
    if (!init.waitForFinished(120'000) || init.exitCode() != 0)
        throw std::runtime_error("initdb failed: " + must(readFile(folder_.filePath("log"), 1 << 20)).toStdString());
    QTcpServer probe;
    probe.listen(QHostAddress::LocalHost);
    port_ = probe.serverPort();
}

Postgres::~Postgres() {
    crash();
}

void Postgres::launch(QProcess& process, const QString& program, const QStringList& arguments) const {
    process.setWorkingDirectory(folder_.path());
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.setStandardOutputFile(folder_.filePath("log"));
    process.setChildProcessModifier([account = serverAccount()] {
        if (account != nullptr &&
            (setgroups(0, nullptr) != 0 || setgid(account->pw_gid) != 0 || setuid(account->pw_uid) != 0))
            _exit(1);
        prctl(PR_SET_PDEATHSIG, SIGQUIT);
    });
    process.start(postgresProgram(program), arguments);
}

void Postgres::start() {
    if (server_.state() != QProcess::NotRunning)
        return;
    launch(server_, "postgres",
           {"-D", "data", "-p", QString::number(port_), "--listen_addresses=127.0.0.1",
            "--unix_socket_directories=", "--fsync=off", "--shared_buffers=16MB", "--dynamic_shared_memory_type=mmap"});
    const QDeadlineTimer deadline(120'000);
    while (!server_.waitForFinished(50) && !deadline.hasExpired())
        if (must(readFile(folder_.filePath("log"), 1 << 20)).contains("ready to accept connections"))
            return;
    throw std::runtime_error("PostgreSQL did not start: " +
                             must(readFile(folder_.filePath("log"), 1 << 20)).toStdString());
}

void Postgres::crash() {
    if (server_.state() != QProcess::Running)
        return;
    kill(static_cast<pid_t>(server_.processId()), SIGQUIT);
    server_.waitForFinished();
}

QString Postgres::urlOf(const QString& database) const {
    return QString("postgresql://line:%1@127.0.0.1:%2/%3").arg(password, QString::number(port_), database);
}

QString Postgres::makeDatabase() {
    start();
    const QString name = QString("eol%1").arg(++databases_);
    records::Sql sql(must(records::Endpoint::parse(urlOf("postgres"))));
    must(sql.open());
    must(sql.run("CREATE DATABASE " + name));
    return urlOf(name);
}

} // namespace vb::test
