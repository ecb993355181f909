#include "tests/app/records/records_fixture.h"

#include <QDeadlineTimer>
#include <QDirIterator>
#include <QTcpServer>
#include <QThread>

#include <set>

namespace vb::test {
namespace {

using testing::HasSubstr;
using testing::Not;

class ResultServer : public RecordsTest {
protected:
    void SetUp() override { useServer(); }

    QStringList stationFiles() const {
        QStringList paths;
        for (QDirIterator file(folder.path(), QDir::Files | QDir::Hidden, QDirIterator::Subdirectories);
             file.hasNext();)
            paths << file.next();
        return paths;
    }
};

TEST_F(ResultServer, RunsQueueWhileItIsAwayAndArriveByThemselves) {
    const auto store = open();
    record(*store, sampleRun(1, "A-1"));
    EXPECT_EQ(store->queued(), 0);
    server().crash();
    record(*store, sampleRun(2, "A-2", 0.3));
    must(store->begin(sampleRun(3, "A-3")));
    EXPECT_EQ(store->queued(), 2);
    EXPECT_THAT(store->trouble().toStdString(), HasSubstr("Cannot use the database"));
    EXPECT_EQ(store->search({}).error().kind, ErrorKind::Device);
    EXPECT_EQ(wholeOf(must(store->load("run-2"))), wholeOf(sampleRun(2, "A-2", 0.3)));
    EXPECT_EQ(store->waiting().at(0).verdict, Verdict::Aborted);

    server().start();
    for (const QDeadlineTimer deadline(60'000); store->queued() > 0 && !deadline.hasExpired();)
        QThread::msleep(20);
    for (const char* verdict : {"pass", "fail", "aborted"})
        EXPECT_EQ(count(QString("runs WHERE verdict = '%1'").arg(verdict)), 1) << verdict;
    EXPECT_EQ(count("measurements"), 4);
}

TEST_F(ResultServer, AQueueOutlastsItsProcessAndASecondSendingChangesNothing) {
    server().crash();
    record(*open(), sampleRun(1, "A-1"));
    const Outcome waiting = results("--queued --json");
    EXPECT_EQ(waiting.json()["runs"][0]["serial_number"].toString(), "A-1");
    EXPECT_EQ(waiting.json()["queued"].toInt(), 1);
    EXPECT_EQ(results("").code, 3);
    std::map<QString, QByteArray> queue;
    for (const QString& path : stationFiles())
        queue[path] = must(readFile(path, 1 << 20));

    server().start();
    must(open()->deliver());
    // As if the station had lost its power between the server's commit and the removal of the files.
    for (const auto& [path, bytes] : queue)
        must(writeFile(path, bytes));
    const QJsonDocument listed = results("--json").json();
    EXPECT_EQ(listed["runs"].toArray().size(), 1);
    EXPECT_EQ(listed["queued"].toInt(-1), 0);
    EXPECT_EQ(count("steps"), 2);
}

TEST_F(ResultServer, AnOldEntryArrivesADamagedOneIsSetAsideAndANewerOneIsKept) {
    server().crash();
    must(open()->begin(sampleRun(9, "A-9")));
    const QDir queue = QFileInfo(stationFiles().at(0)).dir();
    const QByteArray entry = must(readFile(SOURCE_DIR "/tests/fixtures/queued-run-v1.json", 1 << 20));
    must(writeFile(queue.filePath("1.finish.json"), entry.left(200)));
    must(writeFile(queue.filePath("2.finish.json"), R"({"version": 99})"));
    must(writeFile(queue.filePath("3.finish.json"), entry));

    server().start();
    const auto store = open();
    EXPECT_THAT(problem(store->deliver()), HasSubstr("has version 99"));
    EXPECT_EQ(wholeOf(must(store->load("run-1"))), wholeOf(sampleRun(1, "SN-1")));
    EXPECT_EQ(count("runs"), 2);
    EXPECT_THAT(queue.entryList(QDir::Files), testing::ElementsAre("1.finish.json.damaged", "2.finish.json"));
}

TEST_F(RecordsTest, AServerThatHangsDoesNotHoldUpTheStation) {
    QTcpServer silent;
    ASSERT_TRUE(silent.listen(QHostAddress::LocalHost));
    const auto store =
        must(records::openDatabase(QString("postgresql://line@127.0.0.1:%1/eol").arg(silent.serverPort()),
                                   {.patience = std::chrono::milliseconds(200)}));
    record(*store, sampleRun(1, "A-1"));
    EXPECT_EQ(store->queued(), 1);
    EXPECT_THAT(problem(store->search({})), HasSubstr("127.0.0.1"));
    // The driver gives up as the socket closes, and its thread ends before the application does.
    silent.close();
    while (!store->trouble().contains("Cannot use"))
        QThread::msleep(10);
}

TEST_F(ResultServer, ThePasswordReachesNoMessageReportOrFile) {
    record(*open(), sampleRun(1, "A-1"));
    const QString bare = withoutPassword(location);
    const QString given = "--results " + location;
    const std::vector<std::pair<QString, int>> calls{
        {given + QString(" --full --json --report %1/a.pdf --csv %1/a.csv --junit %1/a.xml").arg(folder.path()), 0},
        {"--results " + bare + "?password=s3cr3t%40p%2Fw%23%27x", 0},
        {given + " --id missing", 2},
        {given + "-missing", 2},
        {given + "?no_such_option=1", 2},
        {QString(given).replace("s3cr3t", "s3cr3t-wrong"), 2},
        {QString(given).replace("postgresql:", "mysql:"), 2},
        {"--results " + bare + "?password=s3cr3t-wrong", 2},
        {"--results \"host=127.0.0.1 password=s3cr3t\"", 2},
        {location, 2},
        {"--result=" + location, 2}};
    for (const auto& [arguments, code] : calls) {
        const Outcome outcome = valvectl("results " + arguments);
        EXPECT_EQ(outcome.code, code) << arguments.toStdString() << outcome.err;
        EXPECT_THAT(outcome.out + outcome.err, Not(HasSubstr("s3cr3t")));
    }
    EXPECT_EQ(Valvectl("results --results " + bare, QString("env VALVEBENCH_DB_PASSWORD=") + Postgres::password)
                  .finish()
                  .code,
              0);

    server().crash();
    record(*open(), sampleRun(2, "A-2"));
    EXPECT_THAT(results("").err, testing::AllOf(HasSubstr(bare.toStdString()), Not(HasSubstr("s3cr3t"))));
    EXPECT_THAT(textOfPdf("a.pdf"), testing::AllOf(HasSubstr("A-1"), Not(HasSubstr("s3cr3t"))));
    for (const QString& path : stationFiles())
        EXPECT_FALSE(path.contains("s3cr3t") || must(readFile(path, 1 << 24)).contains("s3cr3t")) << path.toStdString();
}

/// Processes of record_station, and the runs that they were told are safe.
class StationLine {
public:
    static constexpr int size = 20;

    StationLine(const QString& location, const QTemporaryDir& folder) {
        // Two stations share each queue, as two fixtures of one computer do.
        for (int number = 0; QProcess & each : stations_) {
            each.setProcessChannelMode(QProcess::ForwardedErrorChannel);
            each.start(BINARY_DIR "/record_station",
                       {location, folder.filePath(QString::number(number / 2)), QString::number(number * 1000)});
            ++number;
        }
    }

    void order(int runs) {
        ordered_ += runs;
        for (QProcess& each : stations_) {
            each.write(QByteArray::number(runs) + '\n');
            each.waitForBytesWritten();
        }
    }
    /// Until the first has accepted a run of the latest order, which leaves all of them in the middle of it.
    void awaitFirst() { stations_.front().waitForReadyRead(120'000); }
    void awaitAll() {
        for (std::size_t i = 0; i < stations_.size(); ++i)
            while ((printed_[i] += stations_[i].readAll()).count('\n') < ordered_)
                if (!stations_[i].waitForReadyRead(120'000))
                    throw std::runtime_error("a station has stopped recording");
    }
    std::multiset<QString> finish() {
        awaitAll();
        for (QProcess& each : stations_)
            each.closeWriteChannel();
        std::multiset<QString> ids;
        for (std::size_t i = 0; i < stations_.size(); ++i) {
            stations_[i].waitForFinished(120'000);
            EXPECT_TRUE(stations_[i].state() == QProcess::NotRunning &&
                        stations_[i].exitStatus() == QProcess::NormalExit);
            for (const QString& id : QString::fromUtf8(printed_[i]).split('\n', Qt::SkipEmptyParts))
                ids.insert(id);
        }
        return ids;
    }

private:
    std::array<QProcess, size> stations_;
    std::array<QByteArray, size> printed_;
    int ordered_ = 0;
};

TEST_F(ResultServer, TwentyStationsWriteThroughARestartWithNothingLostOrDoubled) {
    StationLine line(location, folder);
    line.order(2);
    line.awaitAll();
    line.order(8);
    line.awaitFirst();
    server().crash();
    line.order(2);
    line.awaitAll();
    EXPECT_GE(stationFiles().size(), StationLine::size * 2);
    line.order(4);
    server().start();
    line.order(4);
    const std::multiset<QString> accepted = line.finish();

    constexpr int total = StationLine::size * 20;
    std::multiset<QString> stored;
    for (const auto& row : must(connect()->run("SELECT id FROM runs WHERE verdict = 'pass'")))
        stored.insert(row[0].toString());
    EXPECT_EQ(accepted.size(), total);
    EXPECT_EQ(stored, accepted);
    EXPECT_EQ(count("runs"), total);
    EXPECT_EQ(count("steps"), 2 * total);
    EXPECT_EQ(count("measurements"), 2 * total);
    EXPECT_EQ(count("parameter_sets"), total);
    EXPECT_THAT(stationFiles(), testing::IsEmpty());
}

} // namespace
} // namespace vb::test
