#include "app/records/database.h"
#include "app/records/sql.h"
#include "tests/postgres/postgres.h"
#include "tests/support/bytes.h"

#include <QElapsedTimer>
#include <QRandomGenerator>

#include <benchmark/benchmark.h>

namespace vb::test {
namespace {

/// Runs 1 to `count`, whose serial numbers come in no order. They have no steps, which a search does not read.
std::shared_ptr<ResultStore> filledStore(const QString& location, const QTemporaryDir& folder, int count) {
    auto store = must(records::openDatabase(location, {.dataFolder = folder.path()}));
    records::Sql sql(must(records::Endpoint::parse(location)));
    must(sql.open());
    const bool isServer = sql.endpoint().isServer;
    must(sql.run(isServer ? "SET statement_timeout = 0" : "PRAGMA cache_size = -200000"));
    must(sql.run(QString("WITH RECURSIVE n(i) AS (SELECT CAST(1 AS BIGINT) UNION ALL SELECT i + 1 FROM n WHERE i < %1) "
                         "INSERT INTO runs SELECT 'run-' || (10000000 + i), 'SN' || (i * 7919 % %1), "
                         "'sn' || (i * 7919 % %1), %2, 12.5, 'EOL 1', 'Operator', 'Recipe', '%3', '0.1.0', 'dsv', "
                         "'Wandfluh DSV at 6', 0, 'pass', '', 1, 1, '{}' FROM n")
                     .arg(QString::number(count),
                          isServer ? R"(to_char(to_timestamp(1.7e9 + i * 60), 'YYYY-MM-DD"T"HH24:MI:SS.000"Z"'))"
                                   : "strftime('%Y-%m-%dT%H:%M:%fZ', 1.7e9 + i * 60, 'unixepoch')",
                          QString(64, 'a'))));
    // A server does this by itself within a minute.
    if (isServer)
        must(sql.run("ANALYZE runs"));
    return store;
}

/// Each search is for another serial number, and the two databases take turns.
void compareSearches(benchmark::State& state, const QTemporaryDir& folder, const std::array<QString, 2>& locations) {
    constexpr std::array counts{10'000, 1'000'000};
    const std::array stores{filledStore(locations[0], folder, counts[0]), filledStore(locations[1], folder, counts[1])};
    std::array<double, 2> nanoseconds{};
    QRandomGenerator random(1);
    for ([[maybe_unused]] auto each : state) {
        for (std::size_t i = 0; i < stores.size(); ++i) {
            const RunQuery query{.serialNumber = QString("SN%1").arg(random.bounded(counts[i]))};
            QElapsedTimer timer;
            timer.start();
            if (must(stores[i]->search(query)).size() != 1)
                state.SkipWithError("a serial number was not found");
            nanoseconds[i] += static_cast<double>(timer.nsecsElapsed());
        }
    }
    state.counters["1M/10k"] = nanoseconds[1] / nanoseconds[0];
    state.counters["1M_ms"] = nanoseconds[1] / 1e6 / static_cast<double>(state.iterations());
}

void findSerialInSqlite(benchmark::State& state) {
    const QTemporaryDir folder;
    compareSearches(state, folder, {folder.filePath("small.sqlite"), folder.filePath("large.sqlite")});
}
BENCHMARK(findSerialInSqlite)->Iterations(2000)->Unit(benchmark::kMillisecond);

void findSerialInPostgres(benchmark::State& state) {
    const QTemporaryDir folder;
    Postgres server;
    compareSearches(state, folder, {server.makeDatabase(), server.makeDatabase()});
}
BENCHMARK(findSerialInPostgres)->Iterations(2000)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace vb::test
