#include "app/records/run_tables.h"
#include "app/records/schema.h"
#include "tests/app/records/records_fixture.h"
#include "tests/support/sample_run.h"

#include <QJsonArray>
#include <QTcpServer>
#include <QTcpSocket>
#include <QtEndian>

#include <csignal>

/// Records beside other programs, other stations and a clock that was set back.
namespace vb::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

QString runOn(const QTemporaryDir& folder, const QString& location, const char* bench, const char* head = "",
              const char* seconds = "0.1") {
    const QString recipe = folder.filePath(QString("%1.toml").arg(bench));
    must(writeFile(recipe, QByteArray("format = 1\nname = 'R'\nfamily = '4wrae'\n") + head +
                               "\n[[step]]\ndo = 'wait'\nname = 'Soak'\nseconds = " + seconds));
    return QString("run %1 --json --serial-number 7 --results %2 --link sim:%3")
        .arg(recipe, location, folder.filePath(bench));
}

TEST_P(EitherDatabase, TheLatestRunOfAUnitIsTheLastBegunWhateverTheClockSaid) {
    const auto store = open();
    record(*store, sampleRun(9, "A"));
    record(*store, sampleRun(2, "A"));
    QStringList ids;
    for (const RunRecord& run : must(store->search({.serialNumber = "A", .verdict = Verdict::Pass})))
        ids << run.id;
    EXPECT_THAT(ids, ElementsAre("run-2", "run-9"));
}

TEST_P(EitherDatabase, APerUnitValueThatNoStepUsesIsRecorded) {
    ASSERT_EQ(
        valvectl(runOn(folder, location, "a", "[[value]]\nkey = 'order'\nname = 'Order'") + " --value order=A-4711")
            .code,
        0);
    EXPECT_EQ(results("--json --serial-number 7 --full").json()["runs"][0]["values"]["order"].toString(), "A-4711");
    ASSERT_EQ(results("--serial-number 7 --report " + folder.filePath("r.pdf")).code, 0);
    EXPECT_THAT(textOfPdf("r.pdf"), HasSubstr("order A-4711"));
}

TEST_P(EitherDatabase, OfTwoRunsOfOneSerialNumberAtOnceOneIsRefusedAndADeadOneBlocksNone) {
    const char* once = "retest = 'refuse'";
    Valvectl first(runOn(folder, location, "a", once, "100"));
    first.awaitMessage("Soak");
    const Outcome second = valvectl(runOn(folder, location, "b", once));
    EXPECT_EQ(second.code, 2);
    EXPECT_THAT(second.err, HasSubstr("is being tested at this moment"));
    if (isServer()) {
        // The lock file is this computer's alone. Another station sees the server's lock.
        EXPECT_EQ(count("pg_locks WHERE locktype = 'advisory'"), 1);
    }
    kill(first.id(), SIGKILL);
    first.finish();
    EXPECT_EQ(valvectl(runOn(folder, location, "b", once)).code, 0);
    EXPECT_THAT(valvectl(runOn(folder, location, "b", once)).err, HasSubstr("has already passed"));
}

TEST_F(RecordsTest, AReadersOpenTransactionCostsNoRecord) {
    open();
    Valvectl run(runOn(folder, location, "a", "", "2"));
    run.awaitMessage("Soak");
    {
        const auto reader = connect();
        must(reader->run("BEGIN"));
        must(reader->run("SELECT count(*) FROM runs"));
        const Outcome outcome = run.finish();
        EXPECT_EQ(outcome.code, 0) << outcome.err;
        EXPECT_THAT(outcome.err, HasSubstr("wait on this station"));
    }
    EXPECT_EQ(results("--json").json()["runs"][0]["verdict"].toString(), "pass");
    EXPECT_EQ(count("runs WHERE verdict = 'pass'"), 1);
}

TEST_F(RecordsTest, AnAccountThatMayOnlyReadOpensVersion1Unchanged) {
    useServer();
    const auto owner = connect();
    must(records::migrate(*owner, {records::migrations().front()}));
    must(owner->run("INSERT INTO runs VALUES ('old', 'A', 'a', '2026-03-02T08:00:00.000Z', 1, '', '', '', '', '', "
                    "'dsv', '', 0, 'pass', '', 1)"));
    const QString reader = "reader" + QString::number(getpid());
    must(owner->run("CREATE ROLE " + reader));
    must(owner->run("GRANT SELECT ON ALL TABLES IN SCHEMA public TO " + reader));
    must(owner->run("SET ROLE " + reader));
    must(records::migrate(*owner));
    EXPECT_EQ(must(records::searchRuns(*owner, {.serialNumber = "A"})).at(0).id, "old");
    EXPECT_THAT(problem(records::writeEntry(*owner, {sampleRun(1, "B"), true})), HasSubstr("could not be upgraded"));
}

/// Turns every login down with this SQLSTATE, in French, until the program has ended.
Outcome resultsFromServerThatSays(const QByteArray& sqlState, const QString& command) {
    QTcpServer server;
    server.listen(QHostAddress::LocalHost);
    QObject::connect(&server, &QTcpServer::newConnection, [&] {
        QTcpSocket* socket = server.nextPendingConnection();
        QObject::connect(socket, &QIODevice::readyRead, [socket, &sqlState] {
            const QByteArray fields =
                QByteArray("SFATAL\0C", 8) + sqlState + QByteArray("\0Mimpossible de se connecter\0\0", 30);
            QByteArray length(4, 0);
            qToBigEndian(static_cast<quint32>(fields.size() + 4), length.data());
            socket->write('E' + length + fields);
            socket->disconnectFromHost();
        });
    });
    Valvectl run(command.arg(
        QString("postgresql://me@127.0.0.1:%1/x?sslmode=disable&gssencmode=disable").arg(server.serverPort())));
    while (run.isRunning())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    return run.finish();
}

TEST_F(RecordsTest, ARefusedLoginIsToldFromAnOutageInAnyLanguage) {
    const QString command = runOn(folder, "URL", "a").replace("URL", "%1");
    for (const char* refusal : {"28000", "28P01", "3D000"})
        EXPECT_EQ(resultsFromServerThatSays(refusal, command).code, 2) << refusal;
    // Too many clients; starting up.
    for (const char* outage : {"53300", "57P03"})
        EXPECT_THAT(resultsFromServerThatSays(outage, command).err, HasSubstr("wait on this station")) << outage;
}

} // namespace
} // namespace vb::test
