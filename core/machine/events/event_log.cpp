#include "core/machine/events/event_log.h"

#include <QDir>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QUuid>

#include <climits>
#include <queue>

namespace vb {
namespace {

constexpr int eventLogVersion = 1;

/// What repeats is kept once, as a sort. A filter picks among the few sorts, and an index finds their latest events.
constexpr std::array eventSchema{
    "CREATE TABLE sorts (id INTEGER PRIMARY KEY, device TEXT, kind TEXT, code INTEGER, text TEXT, count INTEGER)",
    "CREATE INDEX sorts_by_text ON sorts (text)",
    "CREATE TABLE events (id INTEGER PRIMARY KEY, sort INTEGER, time INTEGER, detail TEXT, duration REAL, ongoing "
    "INTEGER, capture TEXT)",
    "CREATE INDEX events_by_sort ON events (sort)",
    "CREATE INDEX ongoing_events ON events (ongoing) WHERE ongoing = 1",
    "CREATE INDEX events_by_capture ON events (capture) WHERE capture IS NOT NULL",
    "PRAGMA user_version = 1"};

constexpr const char* eventColumns = "SELECT events.id, device, kind, code, text, count, time, detail, duration, "
                                     "ongoing, capture FROM events JOIN sorts ON sorts.id = sort ";

/// One transaction. After its first failure it does nothing more, and finish() tells that.
class EventSession {
public:
    enum class Access : std::uint8_t { Read, Write };

    EventSession(const QString& path, Access access)
        : path_(path), database_(QSqlDatabase::addDatabase("QSQLITE", name_)) {
        if (access == Access::Write)
            QFileInfo(path).dir().mkpath(".");
        database_.setDatabaseName(path);
        database_.setConnectOptions("QSQLITE_BUSY_TIMEOUT=5000");
        if (!database_.open())
            fail(database_.lastError().text());
        run(access == Access::Write ? "BEGIN IMMEDIATE" : "BEGIN");
        const int version = number("PRAGMA user_version").toInt();
        isEmpty_ = version == 0 && access == Access::Read;
        if (version > eventLogVersion)
            fail(Msg::tr("It is from a newer Valvebench."));
        if (version == 0 && access == Access::Write)
            for (const char* statement : eventSchema)
                run(statement);
    }
    EventSession(const EventSession&) = delete;
    EventSession& operator=(const EventSession&) = delete;
    ~EventSession() {
        prepared_.clear();
        database_ = {};
        QSqlDatabase::removeDatabase(name_);
    }

    /// The result lasts until the same statement is run again.
    QSqlQuery& run(const QString& statement, const QVariantList& values = {}) {
        const auto [entry, isNew] = prepared_.try_emplace(statement, database_);
        QSqlQuery& query = entry->second;
        if (!outcome_ || isEmpty_)
            return query;
        query.finish();
        query.setForwardOnly(true);
        if (isNew && !query.prepare(statement))
            fail(query.lastError().text());
        for (int place = 0; const QVariant& value : values)
            query.bindValue(place++, value);
        if (outcome_ && !query.exec())
            fail(query.lastError().text());
        return query;
    }

    /// Null if there is no row.
    QVariant number(const QString& statement, const QVariantList& values = {}) {
        QSqlQuery& query = run(statement, values);
        QVariant value = query.next() ? query.value(0) : QVariant();
        query.finish();
        return value;
    }

    void readEvents(const QString& condition, const QVariantList& values, std::vector<MachineEvent>& events) {
        const QStringList kinds = eventKindKeys();
        for (QSqlQuery& row = run(eventColumns + condition, values); row.next();)
            events.push_back({.device = row.value(1).toString(),
                              .kind = static_cast<MachineEvent::Kind>(
                                  std::max<qsizetype>(kinds.indexOf(row.value(2).toString()), 0)),
                              .text = row.value(4).toString(),
                              .detail = row.value(7).toString(),
                              .code = row.isNull(3) ? std::nullopt : std::optional<Raw>(row.value(3).toLongLong()),
                              .time = QDateTime::fromMSecsSinceEpoch(row.value(6).toLongLong(), Qt::UTC),
                              .duration = row.isNull(8) ? std::nullopt : std::optional(row.value(8).toDouble()),
                              .isOngoing = row.value(9).toBool(),
                              .capture = row.value(10).toString(),
                              .id = row.value(0).toLongLong(),
                              .count = row.value(5).toLongLong()});
    }

    Result<> finish() {
        for (auto& [statement, query] : prepared_)
            query.finish();
        run("COMMIT");
        return outcome_;
    }

private:
    void fail(const QString& reason) {
        if (outcome_)
            outcome_ = deviceError(Msg::tr("The event log %1 cannot be used: %2").arg(path_, reason));
    }

    QString path_;
    QString name_ = QUuid::createUuid().toString();
    QSqlDatabase database_;
    std::map<QString, QSqlQuery> prepared_;
    bool isEmpty_ = false;
    Result<> outcome_;
};

template <typename T>
QVariant orNull(const std::optional<T>& value) {
    return value ? QVariant::fromValue(*value) : QVariant();
}

/// SQLite takes a null QString for NULL.
QString notNull(const QString& text) {
    return text.isNull() ? QString("") : text;
}

qint64 countSort(EventSession& session, const MachineEvent& event) {
    const QVariantList sort{notNull(event.device), keyOf(event.kind), orNull<qint64>(event.code), notNull(event.text)};
    const QVariant id =
        session.number("SELECT id FROM sorts WHERE device = ? AND kind = ? AND code IS ? AND text = ?", sort);
    if (id.isNull())
        return session.run("INSERT INTO sorts (device, kind, code, text, count) VALUES (?, ?, ?, ?, 1)", sort)
            .lastInsertId()
            .toLongLong();
    session.run("UPDATE sorts SET count = count + 1 WHERE id = ?", {id});
    return id.toLongLong();
}

/// Nothing if all pass.
std::optional<std::vector<qint64>> sortsPassing(EventSession& session, const EventFilter& filter) {
    std::vector<qint64> ids;
    bool allPass = true;
    for (QSqlQuery& row = session.run("SELECT id, device, kind, code, text FROM sorts"); row.next();) {
        const QString device = row.value(1).toString();
        const bool passes = (filter.device.isEmpty() || device.compare(filter.device, Qt::CaseInsensitive) == 0) &&
                            (!filter.kind || row.value(2).toString() == keyOf(*filter.kind)) &&
                            (device + '\n' + row.value(3).toString() + '\n' + row.value(4).toString())
                                .contains(filter.text, Qt::CaseInsensitive);
        if (passes)
            ids.push_back(row.value(0).toLongLong());
        allPass = allPass && passes;
    }
    return allPass ? std::nullopt : std::optional(ids);
}

/// The ID of the earliest among the `limit` latest events of these sorts. It reads only their index.
qint64 earliestWithin(EventSession& session, const std::vector<qint64>& sorts, int limit) {
    std::priority_queue<std::pair<qint64, qint64>> latest;
    const auto queueBefore = [&](qint64 sort, qint64 id) {
        if (const QVariant found = session.number("SELECT max(id) FROM events WHERE sort = ? AND id < ?", {sort, id});
            !found.isNull())
            latest.emplace(found.toLongLong(), sort);
    };
    for (const qint64 sort : sorts)
        queueBefore(sort, LLONG_MAX);
    qint64 earliest = 0;
    for (int taken = 0; taken < limit && !latest.empty(); ++taken) {
        const auto [id, sort] = latest.top();
        latest.pop();
        earliest = id;
        queueBefore(sort, id);
    }
    return earliest;
}

Result<> changeLog(const QString& path, const QString& statement, const QVariantList& values) {
    if (!QFileInfo::exists(path))
        return {};
    EventSession session(path, EventSession::Access::Write);
    session.run(statement, values);
    return session.finish();
}

} // namespace

Result<qint64> EventLog::add(const std::vector<MachineEvent>& events) const {
    qint64 id = 0;
    if (events.empty())
        return id;
    EventSession session(path(), EventSession::Access::Write);
    for (const MachineEvent& each : events)
        id = session
                 .run("INSERT INTO events (sort, time, detail, duration, ongoing, capture) VALUES (?, ?, ?, ?, ?, ?)",
                      {countSort(session, each), each.time.toMSecsSinceEpoch(), each.detail, orNull(each.duration),
                       each.isOngoing ? 1 : 0, each.capture.isEmpty() ? QVariant() : each.capture})
                 .lastInsertId()
                 .toLongLong();
    session.run("DELETE FROM events WHERE id <= ?", {id - mostEvents});
    return session.finish().map([&] { return id; });
}

Result<> EventLog::end(qint64 id, std::optional<double> duration) const {
    return changeLog(path(), "UPDATE events SET ongoing = 0, duration = ? WHERE id = ?", {orNull(duration), id});
}

Result<> EventLog::renameDevice(const QString& name, const QString& newName) const {
    return changeLog(path(), "UPDATE sorts SET device = ? WHERE device = ?", {newName, name});
}

Result<> EventLog::forgetCapture(const QString& capture) const {
    return changeLog(path(), "UPDATE events SET capture = NULL WHERE capture = ?", {capture});
}

Result<std::vector<MachineEvent>> EventLog::find(const EventFilter& filter) const {
    std::vector<MachineEvent> events;
    if (!QFileInfo::exists(path()))
        return events;
    EventSession session(path(), EventSession::Access::Read);
    if (const auto sorts = sortsPassing(session, filter)) {
        const qint64 earliest = earliestWithin(session, *sorts, filter.limit);
        for (const qint64 sort : *sorts)
            session.readEvents("WHERE sort = ? AND events.id >= ?", {sort, earliest}, events);
    } else {
        session.readEvents("ORDER BY events.id DESC LIMIT ?", {filter.limit}, events);
    }
    VB_TRY(session.finish());
    std::erase_if(events, [&](const MachineEvent& each) { return filter.since.isValid() && each.time < filter.since; });
    std::ranges::sort(events, std::greater(),
                      [](const MachineEvent& each) { return std::pair(each.time.toMSecsSinceEpoch(), each.id); });
    return events;
}

Result<std::vector<MachineEvent>> EventLog::ongoing(const QString& device) const {
    std::vector<MachineEvent> events;
    if (!QFileInfo::exists(path()))
        return events;
    EventSession session(path(), EventSession::Access::Read);
    session.readEvents("WHERE ongoing = 1 AND device = ?", {device}, events);
    return session.finish().map([&] { return events; });
}

} // namespace vb
