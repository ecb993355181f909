#include "app/records/schema.h"

#include "core/production/results/run_json.h"

namespace vb::records {
namespace {

Result<int> recordedVersion(Sql& sql, std::size_t known) {
    const auto rows = sql.run("SELECT max(version) FROM valvebench_schema");
    VB_TRY(rows);
    const int version = rows->at(0).at(0).toInt();
    if (std::cmp_greater(version, known))
        return usageError(Msg::tr("The database %1 has schema version %2, and this Valvebench knows only up to %3. "
                                  "Update Valvebench.")
                              .arg(sql.endpoint().shown, QString::number(version), QString::number(known)));
    return std::max(version, 0);
}

/// A server's database may be shared with other programs. A file with their tables is the wrong file.
Result<bool> hasSchema(Sql& sql) {
    const bool isServer = sql.endpoint().isServer;
    const auto tables =
        sql.run(isServer ? "SELECT 'valvebench_schema' WHERE to_regclass('valvebench_schema') IS NOT NULL"
                         : "SELECT name FROM sqlite_master WHERE type = 'table'");
    VB_TRY(tables);
    const bool found = std::ranges::count(*tables, Sql::Row{"valvebench_schema"}) > 0;
    if (!found && !tables->empty())
        return usageError(Msg::tr("%1 is another program's database, and holds no results.").arg(sql.endpoint().shown));
    return found;
}

} // namespace

const std::vector<Migration>& migrations() {
    // SORTED_TEXT is text that sorts by its bytes, as all text does in SQLite.
    static const std::vector<Migration> all{{R"(CREATE TABLE runs (
    id SORTED_TEXT NOT NULL PRIMARY KEY,
    serial_number TEXT NOT NULL,
    serial_key SORTED_TEXT NOT NULL,
    started SORTED_TEXT NOT NULL,
    seconds DOUBLE PRECISION NOT NULL,
    station TEXT NOT NULL,
    operator_name TEXT NOT NULL,
    recipe TEXT NOT NULL,
    recipe_hash TEXT NOT NULL,
    tool_version TEXT NOT NULL,
    family TEXT NOT NULL,
    device TEXT NOT NULL,
    simulated INTEGER NOT NULL,
    verdict TEXT NOT NULL CHECK (verdict IN ('pass', 'fail', 'aborted')),
    reason TEXT NOT NULL,
    finished INTEGER NOT NULL,
    CHECK (finished = 1 OR verdict = 'aborted')))",
                                             "CREATE INDEX runs_by_serial ON runs (serial_key, started, id)",
                                             "CREATE INDEX runs_by_time ON runs (started, id)",
                                             R"(CREATE TABLE steps (
    run_id SORTED_TEXT NOT NULL REFERENCES runs (id) ON DELETE CASCADE,
    step INTEGER NOT NULL,
    name TEXT NOT NULL,
    status TEXT NOT NULL,
    message TEXT NOT NULL,
    seconds DOUBLE PRECISION NOT NULL,
    plots TEXT NOT NULL,
    PRIMARY KEY (run_id, step)))",
                                             R"(CREATE TABLE measurements (
    run_id SORTED_TEXT NOT NULL REFERENCES runs (id) ON DELETE CASCADE,
    step INTEGER NOT NULL,
    place INTEGER NOT NULL,
    name TEXT NOT NULL,
    value DOUBLE PRECISION,
    unit TEXT NOT NULL,
    lower_limit DOUBLE PRECISION,
    upper_limit DOUBLE PRECISION,
    passed INTEGER NOT NULL,
    PRIMARY KEY (run_id, step, place)))",
                                             R"(CREATE TABLE parameter_sets (
    run_id SORTED_TEXT NOT NULL PRIMARY KEY REFERENCES runs (id) ON DELETE CASCADE,
    content TEXT NOT NULL))"},
                                            // Runs of version 1 keep the attempt 0, and so their order by time.
                                            {"ALTER TABLE runs ADD COLUMN attempt INTEGER NOT NULL DEFAULT 0",
                                             "ALTER TABLE runs ADD COLUMN unit_values TEXT NOT NULL DEFAULT '{}'"}};
    return all;
}

Result<> migrate(Sql& sql, const std::vector<Migration>& steps) {
    // A database that is up to date is only read, so that an account without the right to write can search it.
    const auto present = hasSchema(sql).and_then(
        [&](bool found) { return found ? recordedVersion(sql, steps.size()) : Result<int>(0); });
    VB_TRY(present);
    sql.schemaVersion = *present;
    if (std::cmp_equal(*present, steps.size()))
        return {};
    const bool isServer = sql.endpoint().isServer;
    const Result<> migrated = sql.transaction([&]() -> Result<> {
        if (isServer) {
            VB_TRY(sql.run("SET LOCAL statement_timeout = 0"));
            // The lock's number spells "valvebch".
            VB_TRY(sql.run("SELECT pg_advisory_xact_lock(8530218424979317608)"));
        }
        VB_TRY(sql.run("CREATE TABLE IF NOT EXISTS valvebench_schema (version INTEGER NOT NULL PRIMARY KEY, "
                       "applied TEXT NOT NULL, tool_version TEXT NOT NULL)"));
        const auto version = recordedVersion(sql, steps.size());
        VB_TRY(version);
        for (int next = *version; next < std::ssize(steps); ++next) {
            for (QString statement : steps[static_cast<std::size_t>(next)])
                VB_TRY(sql.run(statement.replace("SORTED_TEXT", isServer ? "TEXT COLLATE \"C\"" : "TEXT")));
            VB_TRY(sql.run("INSERT INTO valvebench_schema VALUES (?, ?, ?)",
                           {next + 1, timeKey(QDateTime::currentDateTimeUtc()), VALVEBENCH_VERSION}));
        }
        return {};
    });
    if (migrated)
        sql.schemaVersion = static_cast<int>(steps.size());
    // One who may not change an older database can still read it.
    const bool isReadable =
        !migrated && *present > 0 && (migrated.error().code == Sql::noRight || migrated.error().code == Sql::busy);
    return isReadable ? Result<>() : migrated;
}

Result<> checkSchema(Sql& sql) {
    return recordedVersion(sql, migrations().size()).map([&](int version) { sql.schemaVersion = version; });
}

Result<> checkWritable(Sql& sql) {
    VB_TRY(std::cmp_less(sql.schemaVersion, migrations().size()) ? migrate(sql) : Result<>());
    if (std::cmp_equal(sql.schemaVersion, migrations().size()))
        return {};
    return Failure({ErrorKind::Device,
                    Msg::tr("The database %1 has schema version %2 and could not be upgraded, so it can only be read. "
                            "Close other programs that use it, and open it once with the account that owns its tables.")
                        .arg(sql.endpoint().shown)
                        .arg(sql.schemaVersion),
                    Sql::noRight});
}

} // namespace vb::records
