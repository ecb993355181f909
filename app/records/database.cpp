#include "app/records/database.h"

#include "app/records/schema.h"
#include "app/records/sql_thread.h"
#include "app/records/station_queue.h"

#include <QCryptographicHash>
#include <QRegularExpression>
#include <QStandardPaths>

namespace vb::records {
namespace {

/// Writes straight to the database.
class SqlStore : public ResultStore {
public:
    explicit SqlStore(const Endpoint& endpoint, std::optional<std::chrono::milliseconds> patience = {},
                      SqlThread::Chore chore = {})
        : thread_(endpoint, patience, std::move(chore)), shown_(endpoint.shown) {}

    Result<> connect() {
        return thread_.run([](Sql&) { return Result<>(); });
    }
    Result<> begin(const RunRecord& run) override {
        return checkRecord(run).and_then([&] { return write({run, false}); });
    }
    Result<> finish(const RunRecord& run) override {
        return checkRecord(run).and_then([&] { return write({run, true}); });
    }
    Result<std::vector<RunRecord>> search(const RunQuery& query) override {
        return thread_.ask<std::vector<RunRecord>>([query](Sql& sql) { return searchRuns(sql, query); });
    }
    Result<RunRecord> load(const QString& id) override {
        return thread_.ask<RunRecord>([id](Sql& sql) { return loadRun(sql, id); });
    }
    Result<QStringList> measurementNames(const RunQuery& query) override {
        return thread_.ask<QStringList>([query](Sql& sql) { return namesMeasured(sql, query); });
    }
    Result<std::vector<TrendPoint>> trend(const QString& measurement, const RunQuery& query) override {
        return thread_.ask<std::vector<TrendPoint>>(
            [measurement, query](Sql& sql) { return trendOf(sql, measurement, query); });
    }
    int queued() override { return 0; }
    QString trouble() override { return thread_.trouble(); }
    QString location() const override { return shown_; }

protected:
    virtual Result<> write(const Entry& entry) {
        return thread_.run([entry](Sql& sql) { return writeEntry(sql, entry); });
    }

    SqlThread thread_;

private:
    QString shown_;
};

/// Sends the queue for a moment, and says whether more is left. An entry that fails holds up no other.
Result<bool> sendSome(Sql& sql, const StationQueue& queue) {
    const auto end = std::chrono::steady_clock::now() + std::chrono::milliseconds(200);
    Result<bool> outcome = false;
    bool hasSent = false;
    for (const QString& path : queue.paths()) {
        if (hasSent && std::chrono::steady_clock::now() > end)
            return true;
        const Result<> sent = queue.read(path).and_then(
            [&](const std::optional<Entry>& entry) { return entry ? writeEntry(sql, *entry) : Result<>(); });
        if (!sent) {
            VB_TRY(checkSchema(sql));
            outcome = Failure(sent.error());
        } else if (QFile::remove(path) || !QFile::exists(path)) {
            hasSent = true;
        } else {
            outcome = deviceError(Msg::tr("%1 has been sent, but cannot be removed from the queue.").arg(path));
        }
    }
    return outcome;
}

/// Writes to the station's queue first, so that no failure of the server or the network can lose a record.
class QueuedStore : public SqlStore {
public:
    QueuedStore(const Endpoint& endpoint, std::chrono::milliseconds patience, const StationQueue& queue)
        : SqlStore(endpoint, patience,
                   {[queue] { return !queue.paths().isEmpty(); }, [queue](Sql& sql) { return sendSome(sql, queue); }}),
          queue_(queue) {}

    /// A station that runs one unit per process has no later moment to send what earlier ones left.
    void catchUp() {
        if (!queue_.paths().isEmpty())
            (void)thread_.run([queue = queue_](Sql& sql) { return sendSome(sql, queue).map([](bool) {}); }, true);
    }
    Result<RunRecord> load(const QString& id) override {
        Result<RunRecord> stored = SqlStore::load(id);
        if (stored && stored->verdict != Verdict::Aborted)
            return stored;
        for (const RunRecord& run : queue_.runs())
            if (run.id == id && (!stored || !run.steps.empty() || run.verdict != Verdict::Aborted))
                return run;
        return stored;
    }
    int queued() override { return queue_.count(); }
    std::vector<RunRecord> waiting() override { return queue_.runs(); }
    Result<> deliver() override {
        Result<bool> more = true;
        while (more && *more)
            more = thread_.ask<bool>([queue = queue_](Sql& sql) { return sendSome(sql, queue); });
        return more.map([](bool) {});
    }

private:
    Result<> write(const Entry& entry) override {
        if (const Result<> kept = queue_.add(entry); !kept) {
            const Result<> sent = SqlStore::write(entry);
            return sent ? sent : deviceError(sent.error().message + ' ' + kept.error().message);
        }
        // The record is safe whatever comes of this. It is sent now so that the next search finds it.
        if (!thread_.isAway())
            (void)thread_.run([entry, path = queue_.pathOf(entry)](
                                  Sql& sql) { return writeEntry(sql, entry).map([&] { QFile::remove(path); }); },
                              true);
        return {};
    }

    StationQueue queue_;
};

/// The same for every account and spelling of the options, so that mending either leaves no queue behind.
QString queueName(const Endpoint& endpoint) {
    const auto option = [&](const QString& name) {
        return QRegularExpression("(?:^|;)" + name + "='([^;]*)'").match(endpoint.options).captured(1);
    };
    const QString port = option("port");
    const QString server = QStringList{option("host").toLower(), port.isEmpty() ? "5432" : port,
                                       endpoint.name.isEmpty() ? endpoint.user : endpoint.name}
                               .join('-') +
                           option("service") + option("hostaddr") + option("options");
    const QByteArray hash = QCryptographicHash::hash(server.toUtf8(), QCryptographicHash::Sha256).toHex();
    return QString(server).replace(QRegularExpression("[^A-Za-z0-9.-]"), "_").left(60) + '-' + hash.left(8);
}

} // namespace

Result<std::shared_ptr<ResultStore>> openDatabase(const QString& location, const DatabaseOptions& options) {
    const QString folder = options.dataFolder.isEmpty()
                               ? QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/valvebench"
                               : options.dataFolder;
    const bool isOwn = location.trimmed().isEmpty();
    if (isOwn)
        QDir().mkpath(folder);
    const auto endpoint = Endpoint::parse(isOwn ? folder + "/results.sqlite" : location);
    VB_TRY(endpoint);
    if (endpoint->isServer) {
        auto store = std::make_shared<QueuedStore>(*endpoint, options.patience,
                                                   StationQueue(folder + "/queue/" + queueName(*endpoint)));
        const Result<> connected = store->connect();
        if (!connected && connected.error().kind == ErrorKind::Usage)
            return Failure(connected.error());
        if (connected)
            store->catchUp();
        return store;
    }
    const QFileInfo file(endpoint->name);
    if (file.exists() && !file.isFile())
        return usageError(Msg::tr("Cannot use the database %1: it is not a regular file.").arg(endpoint->shown));
    if (!file.exists() && options.mustExist && !isOwn)
        return usageError(Msg::tr("Cannot use the database %1: there is no such file.").arg(endpoint->shown));
    if (!file.dir().exists())
        return usageError(Msg::tr("Cannot use the database %1: its folder does not exist.").arg(endpoint->shown));
    auto store = std::make_shared<SqlStore>(*endpoint);
    VB_TRY(store->connect());
    return store;
}

Result<std::shared_ptr<ResultStore>> openDatabase(const QString& location) {
    return openDatabase(location, {});
}

} // namespace vb::records
