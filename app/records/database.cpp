#include "app/records/database.h"

#include "app/records/schema.h"
#include "app/records/sql_thread.h"
#include "app/records/station_queue.h"
#include "core/formats/data_folders.h"
#include "transports/platform/file_lock.h"

#include <QCryptographicHash>
#include <QRegularExpression>

namespace vb::records {
namespace {

/// What every database has in common.
class SqlStore : public ResultStore {
public:
    explicit SqlStore(const Endpoint& endpoint, std::optional<std::chrono::milliseconds> patience = {},
                      SqlThread::Chore chore = {})
        : thread_(endpoint, patience, std::move(chore)), endpoint_(endpoint) {}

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
    QString location() const override { return endpoint_.shown; }

protected:
    Result<> writeNow(const Entry& entry) {
        return thread_.run([entry](Sql& sql) { return writeEntry(sql, entry); });
    }
    virtual Result<> write(const Entry& entry) = 0;

    SqlThread thread_;
    Endpoint endpoint_;
};

/// The arguments of a serial number's advisory lock. The first spells "VBSN".
QString serialLock() {
    return "1447187278, hashtext(?)";
}

Failure beingTested(const QString& serialNumber) {
    return usageError(
        Msg::tr("Serial number %1 is being tested at this moment, on another fixture or station.").arg(serialNumber));
}

Result<std::shared_ptr<FileLock>> lockSerialNumber(const QString& path, const QString& serialNumber) {
    auto lock = FileLock::take(path, 50ms);
    return !lock || *lock ? lock : beingTested(serialNumber);
}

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

/// Keeps in the station's queue what the database cannot take now.
class QueuedStore : public SqlStore {
public:
    QueuedStore(const Endpoint& endpoint, std::optional<std::chrono::milliseconds> patience, const StationQueue& queue)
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

protected:
    /// On success the record is safe, whatever comes of sending it.
    Result<> queueAndSend(const Entry& entry) {
        if (const Result<> kept = queue_.add(entry); !kept) {
            const Result<> sent = writeNow(entry);
            return sent ? sent : deviceError(sent.error().message + ' ' + kept.error().message);
        }
        // It is sent now so that the next search finds it.
        if (!thread_.isAway())
            (void)thread_.run([entry, path = queue_.pathOf(entry)](
                                  Sql& sql) { return writeEntry(sql, entry).map([&] { QFile::remove(path); }); },
                              true);
        return {};
    }

    StationQueue queue_;
};

/// Writes to the queue first, so that no failure of the server or the network can lose a record.
class ServerStore final : public QueuedStore {
public:
    using QueuedStore::QueuedStore;

    /// The server's lock keeps other stations out, and goes with the connection. The file's keeps this one's other
    /// fixtures out, which share that connection.
    Result<std::shared_ptr<void>> reserve(const QString& serialNumber) override {
        const QString key = serialKey(serialNumber);
        const auto local = lockSerialNumber(
            FileLock::pathFor("serial " + endpoint_.options + endpoint_.name + ' ' + key), serialNumber);
        VB_TRY(local);
        const auto taken = thread_.ask<bool>([key](Sql& sql) {
            return sql.run("SELECT pg_try_advisory_lock(" + serialLock() + ')', {key}).map([](const auto& rows) {
                return rows.at(0).at(0).toBool();
            });
        });
        if (!taken)
            return about(Msg::tr("Whether this serial number is being tested elsewhere is not known"), taken.error());
        if (!*taken)
            return beingTested(serialNumber);
        return std::shared_ptr<void>(this, [key, lock = *local](ServerStore* store) {
            const auto unlock = [key](Sql& sql) {
                return sql.run("SELECT pg_advisory_unlock(" + serialLock() + ')', {key}).map([](const auto&) {});
            };
            (void)store->thread_.run(unlock, true);
        });
    }

private:
    Result<> write(const Entry& entry) override { return queueAndSend(entry); }
};

/// An SQLite file. A reader's open transaction keeps every writer out, and must not cost a unit its record.
class FileStore final : public QueuedStore {
public:
    FileStore(const Endpoint& endpoint, const StationQueue& queue) : QueuedStore(endpoint, std::nullopt, queue) {}

    /// The lock lies beside the file, for the stations that share it.
    Result<std::shared_ptr<void>> reserve(const QString& serialNumber) override {
        const QByteArray hash =
            QCryptographicHash::hash(serialKey(serialNumber).toUtf8(), QCryptographicHash::Sha256).toHex();
        return lockSerialNumber(QFileInfo(endpoint_.name).canonicalFilePath() + '-' + hash.left(16) + ".lock",
                                serialNumber);
    }

private:
    Result<> write(const Entry& entry) override {
        Result<> written = writeNow(entry);
        // No run starts on a file that is broken or full, but one that has ended is kept wherever it can be.
        if (written || (!entry.finished && written.error().code != Sql::busy))
            return written;
        const Result<> kept = queue_.add(entry);
        return kept ? kept : deviceError(written.error().message + ' ' + kept.error().message);
    }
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
    const QString folder = options.dataFolder.isEmpty() ? dataFolder() : options.dataFolder;
    const bool isOwn = location.trimmed().isEmpty();
    if (isOwn)
        QDir().mkpath(folder);
    const auto endpoint = Endpoint::parse(isOwn ? folder + "/results.sqlite" : location);
    VB_TRY(endpoint);
    if (endpoint->isServer) {
        auto store = std::make_shared<ServerStore>(*endpoint, options.patience,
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
    const QString whole = file.dir().canonicalPath() + '/' + file.fileName();
    const QByteArray hash = QCryptographicHash::hash(whole.toUtf8(), QCryptographicHash::Sha256).toHex();
    auto store = std::make_shared<FileStore>(*endpoint, StationQueue(folder + "/queue/file-" + hash.left(16)));
    VB_TRY(store->connect());
    store->catchUp();
    return store;
}

Result<std::shared_ptr<ResultStore>> openDatabase(const QString& location) {
    return openDatabase(location, {});
}

} // namespace vb::records
