#include "app/records/schema.h"
#include "core/production/results/search_terms.h"
#include "tests/app/records/records_fixture.h"

#include <cmath>
#include <future>

namespace vb::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

QStringList idsFound(ResultStore& store, const RunQuery& query) {
    QStringList ids;
    for (const RunRecord& run : must(store.search(query)))
        ids << run.id;
    return ids;
}

TEST_P(EitherDatabase, ARunComesBackWhole) {
    RunRecord run = sampleRun(1, "A-1", 0.1 + 0.2);
    run.simulated = true;
    run.steps[0].measurements.push_back({"Nothing", std::nan(""), "", std::nullopt, std::nullopt});
    run.steps[0].measurements.push_back({"Extremes", 1e-300, "µm", -HUGE_VAL, HUGE_VAL});
    run.steps.push_back({.name = "Store"});
    record(*open(), run);
    EXPECT_EQ(wholeOf(must(open()->load(run.id))), wholeOf(run));
    EXPECT_THAT(problem(open()->load("other")), HasSubstr("has no run with the ID other"));
}

TEST_P(EitherDatabase, RunsAreFoundBySerialNumberDateAndVerdict) {
    const auto store = open();
    RunRecord elsewhere = sampleRun(4, "B_1");
    elsewhere.station = "EOL 2";
    elsewhere.recipe = "Other";
    for (const RunRecord& run :
         {sampleRun(3, "Ä-10"), sampleRun(1, "Ä-1", 0.3), sampleRun(2, "Ä-1"), elsewhere, sampleRun(5, "Bx1")})
        record(*store, run);
    EXPECT_THAT(idsFound(*store, {.serialNumber = " ä-1 "}), ElementsAre("run-2", "run-1"));
    EXPECT_THAT(idsFound(*store, {.serialNumber = "Ä-1*"}), ElementsAre("run-3", "run-2", "run-1"));
    EXPECT_THAT(idsFound(*store, {.serialNumber = "B_*"}), ElementsAre("run-4"));
    EXPECT_THAT(idsFound(*store, {.serialNumber = "%"}), IsEmpty());
    EXPECT_THAT(idsFound(*store, {.verdict = Verdict::Fail}), ElementsAre("run-1"));
    EXPECT_THAT(idsFound(*store, {.station = "EOL 2", .recipe = "Other"}), ElementsAre("run-4"));
    EXPECT_THAT(idsFound(*store, must(queryOf({.from = "2026-03-02 09:02 +01:00", .until = "2026-03-02T08:04Z"}))),
                ElementsAre("run-3", "run-2"));

    EXPECT_TRUE(must(findRuns(*store, {.limit = 4})).isCutShort);
    EXPECT_FALSE(must(findRuns(*store, {.limit = 5})).isCutShort);
    EXPECT_THAT(problem(runsToExport(*store, {}, 4)), HasSubstr("More than 4 runs match"));
    EXPECT_THAT(must(store->measurementNames({})), ElementsAre("Rise time", "Supply"));
    const auto points = must(store->trend("Rise time", {.serialNumber = "Ä-1"}));
    ASSERT_EQ(points.size(), 2);
    EXPECT_EQ(points[0].measurement, sampleRun(1, "", 0.3).steps[1].measurements[0]);
}

TEST_P(EitherDatabase, TheFirstFinishStandsHoweverOftenAndLateEntriesCome) {
    const auto store = open();
    const RunRecord failed = sampleRun(1, "A-1", 0.3);
    must(store->finish(failed));
    must(store->begin(failed));
    must(store->finish(failed));
    must(store->finish(sampleRun(1, "A-1")));
    EXPECT_EQ(wholeOf(must(store->load(failed.id))), wholeOf(failed));
    EXPECT_EQ(count("runs"), 1);
    EXPECT_EQ(count("measurements"), 2);
}

TEST_P(EitherDatabase, ARunWhoseStationIsKilledStandsAsAborted) {
    QProcess station;
    station.start(BINARY_DIR "/record_station", {location, folder.filePath("valvebench"), "7"});
    station.write("0\n");
    ASSERT_TRUE(station.waitForReadyRead(60'000));
    station.kill();
    station.waitForFinished();

    const RunRecord run = must(open()->load("run-7"));
    EXPECT_EQ(run.verdict, Verdict::Aborted);
    EXPECT_THAT(run.reason.toStdString(), HasSubstr("cut off"));
    EXPECT_EQ(count("runs WHERE verdict = 'aborted'"), 1);
    EXPECT_FALSE(connect()->run("UPDATE runs SET verdict = 'pass'"));
}

TEST_P(EitherDatabase, TypedTextStaysTextInDatabasePdfCsvAndJunit) {
    RunRecord run = sampleRun(1, "=SUM(A1)+\"x\"");
    run.operatorName = "O'Brien'); DROP TABLE runs; -- \\ ? :a $1 %1";
    run.station = "<b>Line</b> &amp; 3";
    run.steps[0].measurements[0].name = "@cmd, \"two\"";
    record(*open(), run);
    EXPECT_EQ(wholeOf(must(open()->load(run.id))), wholeOf(run));
    EXPECT_THAT(idsFound(*open(), {.serialNumber = run.serialNumber, .station = run.station}), ElementsAre(run.id));

    const Outcome outcome =
        results(QString("--id run-1 --report %1/a.pdf --csv %1/a.csv --junit %1/a.xml").arg(folder.path()));
    ASSERT_EQ(outcome.code, 0) << outcome.err;
    for (const QString& text : {run.serialNumber, run.operatorName, run.station})
        EXPECT_THAT(textOfPdf("a.pdf"), HasSubstr(text.toStdString()));
    EXPECT_THAT(contentOf("a.csv"), HasSubstr("\n\"'=SUM(A1)+\"\"x\"\"\",pass,"));
    EXPECT_THAT(contentOf("a.csv"), HasSubstr(",\"'@cmd, \"\"two\"\" [V]\","));
    EXPECT_THAT(contentOf("a.xml"), HasSubstr("hostname=\"&lt;b&gt;Line&lt;/b&gt; &amp;amp; 3\""));
}

TEST_P(EitherDatabase, AMigrationKeepsTheRunsAndIsAllOrNothing) {
    record(*open(), sampleRun(1, "A-1"));
    std::vector<records::Migration> steps = records::migrations();
    steps.push_back({"ALTER TABLE runs ADD COLUMN batch TEXT NOT NULL DEFAULT 'none'", "SELECT * FROM missing"});
    EXPECT_FALSE(records::migrate(*connect(), steps));
    EXPECT_FALSE(connect()->run("SELECT batch FROM runs"));
    EXPECT_THAT(idsFound(*open(), {}), ElementsAre("run-1"));

    steps.back().removeLast();
    must(records::migrate(*connect(), steps));
    must(records::migrate(*connect(), steps));
    EXPECT_EQ(count("runs WHERE batch = 'none'"), 1);
    EXPECT_EQ(count("valvebench_schema"), std::ssize(steps));

    const Outcome older = results("");
    EXPECT_EQ(older.code, 2);
    EXPECT_THAT(older.err, HasSubstr("Update Valvebench"));
}

TEST_P(EitherDatabase, StationsMayMeetANewDatabaseAtTheSameMoment) {
    std::vector<std::future<void>> stations(6);
    for (int number = 0; auto& each : stations)
        each = std::async(std::launch::async, [this, number = number++] { record(*open(), sampleRun(number, "A")); });
    for (auto& each : stations)
        each.get();
    EXPECT_EQ(count("runs WHERE verdict = 'pass'"), 6);
    EXPECT_EQ(count("valvebench_schema"), std::ssize(records::migrations()));
}

TEST_P(EitherDatabase, ADatabaseOfVersion1OpensAndTakesMoreRuns) {
    if (isServer()) {
        const QByteArray dump = must(readFile(SOURCE_DIR "/tests/fixtures/results-v1.sql", 1 << 20));
        const auto sql = connect();
        for (const QString& statement : QString::fromUtf8(dump).split(";\n", Qt::SkipEmptyParts))
            must(sql->run(statement));
    } else {
        must(writeFile(location, must(readFile(SOURCE_DIR "/tests/fixtures/results-v1.sqlite", 1 << 20))));
    }
    const auto store = open();
    EXPECT_EQ(wholeOf(must(store->load("run-1"))), wholeOf(sampleRun(1, "SN-1")));
    EXPECT_EQ(must(store->load("run-2")).verdict, Verdict::Aborted);
    record(*store, sampleRun(3, "SN-1"));
    EXPECT_THAT(idsFound(*store, {.serialNumber = "sn-1"}), ElementsAre("run-3", "run-1"));
}

TEST_F(RecordsTest, ADatabaseOfVersion2OpensWithItsUnitValues) {
    must(writeFile(location, must(readFile(SOURCE_DIR "/tests/fixtures/results-v2.sqlite", 1 << 20))));
    const auto runs = must(open()->search({.serialNumber = "SN-2"}));
    ASSERT_EQ(runs.size(), 1);
    EXPECT_EQ(runs[0].verdict, Verdict::Pass);
    EXPECT_EQ(runs[0].values.at("batch"), "B 17");
}

INSTANTIATE_TEST_SUITE_P(Records, EitherDatabase, testing::Values("SQLite", "PostgreSQL"),
                         [](const auto& each) { return each.param; });

TEST_F(RecordsTest, AFileThatIsNotOursIsRefusedAndLeftAsItIs) {
    const QByteArray text = QByteArray("serial,verdict\n").repeated(100);
    must(writeFile(location, text));
    EXPECT_THAT(problem(records::openDatabase(location)), HasSubstr("not a database"));
    EXPECT_EQ(contentOf("results.sqlite"), text.toStdString());

    location = folder.filePath("other.db");
    must(connect()->run("CREATE TABLE customers (name TEXT)"));
    EXPECT_THAT(problem(records::openDatabase(location)), HasSubstr("another program's database"));
    EXPECT_THAT(problem(records::openDatabase(folder.path())), HasSubstr("not a regular file"));
    EXPECT_THAT(problem(records::openDatabase(folder.filePath("no/such.db"))), HasSubstr("folder does not exist"));
}

} // namespace
} // namespace vb::test
