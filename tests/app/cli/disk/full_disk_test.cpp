#include "core/formats/files.h"
#include "core/sets/history.h"
#include "tests/app/valvectl.h"

#include <QDirIterator>
#include <QJsonArray>
#include <QTemporaryDir>

#include <gmock/gmock.h>

/// valvectl on a disk that fails at each of its writes, flushes and renames in turn.
namespace vb::test {
namespace {

using testing::HasSubstr;

struct Writer {
    const char* name;
    /// FILE is the file that it writes, and HOME a folder on a sound disk.
    const char* command;
    const char* suffix;
    /// What a whole file ends with, or holds near its end.
    const char* ending;
};

void PrintTo(const Writer& writer, std::ostream* out) {
    *out << writer.name;
}

class FullDisk : public testing::Test {
protected:
    FullDisk() {
        qputenv("XDG_DATA_HOME", home.path().toUtf8());
        must(writeFile(home.filePath("r.toml"),
                       "format = 1\nname = 'R'\nfamily = '4wrae'\n[[step]]\ndo = 'identify'\n"));
    }

    QString expanded(QString command) const {
        return command.replace("HOME", home.path()).replace("DISK", disk.path());
    }

    /// Calls `before` and `judge` around each run, until the command has fewer steps than the failure waits for.
    void atEveryStep(const QString& command, const std::function<void()>& before,
                     const std::function<void(const Outcome&)>& judge) const {
        for (const char* once : {"", "FAILING_DISK_ONCE=1"}) {
            int step = 1;
            for (;; ++step) {
                SCOPED_TRACE(testing::Message() << "step " << step << ' ' << once);
                before();
                const Outcome outcome =
                    Valvectl(expanded(command),
                             QString("env LD_PRELOAD=" FAILING_DISK " FAILING_DISK_FOLDER=%1 FAILING_DISK_STEP=%2 %3")
                                 .arg(disk.path())
                                 .arg(step)
                                 .arg(once))
                        .finish();
                judge(outcome);
                if (outcome.err.find("(disk failed)") == std::string::npos) {
                    EXPECT_EQ(outcome.code, 0) << outcome.err;
                    break;
                }
            }
            EXPECT_GT(step, 2);
        }
    }
    void emptyTheDisk() const {
        QDir(disk.path()).removeRecursively();
        QDir().mkpath(disk.path());
    }

    QTemporaryDir home;
    QTemporaryDir disk;
};

class FullDiskWriter : public FullDisk, public testing::WithParamInterface<Writer> {};

TEST_P(FullDiskWriter, SavesAllOfItsFileOrSaysSoAndKeepsTheOldOne) {
    const Writer& writer = GetParam();
    const QString path = disk.filePath(QString("out.") + writer.suffix);
    const QString command = QString(writer.command).replace("FILE", path);
    if (command.startsWith("results"))
        valvectl(expanded("run HOME/r.toml --serial-number 1 --link sim:HOME"));
    if (command.startsWith("export"))
        valvectl(expanded("record HOME/a.vbrec --for 0.2 --link sim:HOME --device dsv"));
    atEveryStep(
        command, [&] { must(writeFile(path, "the old file")); },
        [&](const Outcome& outcome) {
            const std::string content = must(readFile(path, 1 << 24)).toStdString();
            if (outcome.code == 0) {
                EXPECT_THAT(content.substr(content.size() - std::min<std::size_t>(content.size(), 200)),
                            HasSubstr(writer.ending));
            } else {
                EXPECT_EQ(content, "the old file");
                EXPECT_THAT(outcome.err, testing::AllOf(HasSubstr("Cannot write"), testing::Not(HasSubstr("Saved"))));
            }
            EXPECT_EQ(QDir(disk.path()).entryList(QDir::Files | QDir::Hidden).size(), 1);
        });
}

INSTANTIATE_TEST_SUITE_P(
    Files, FullDiskWriter,
    testing::Values(Writer{"Backup", "backup FILE --link sim:HOME --device 4wrae", "toml", "# Location tag\n"},
                    Writer{"BackupAsCsv", "backup FILE --link sim:HOME --device 4wrae", "csv", ",\n"},
                    Writer{"BackupAsPdf", "backup FILE --link sim:HOME --device 4wrae", "pdf", "%%EOF"},
                    Writer{"Recording", "record FILE --for 0.1 --link sim:HOME --device 4wrae", "csv", "32768\n"},
                    Writer{"Export", "export HOME/a.vbrec FILE", "csv", "\n"},
                    Writer{"Curve", "curve show positive --save FILE --link sim:HOME --device 4wrae", "csv", "100"},
                    Writer{"Capture", "monitor --for 0.1 --save FILE --link sim:HOME --device dsv", "vbcap", "\n"},
                    Writer{"Support", "support FILE", "zip", "PK\5\6"},
                    Writer{"JUnit", "run HOME/r.toml --serial-number 1 --junit FILE --link sim:HOME", "xml",
                           "</testsuites>"},
                    Writer{"Report", "run HOME/r.toml --serial-number 1 --report FILE --link sim:HOME", "pdf", "%%EOF"},
                    Writer{"Results", "results --csv FILE", "csv", ",true,,"}),
    [](const auto& info) { return info.param.name; });

TEST_F(FullDisk, AWriteHasItsSnapshotItsJournalLineAndItsBenchOrFails) {
    atEveryStep(
        "set ramp_positive_up=0.3s --link sim:DISK --device 4wrae", [&] { emptyTheDisk(); },
        [&](const Outcome& outcome) {
            const History history(disk.filePath("history/4wrae-1-0"));
            for (const History::Snapshot& each : history.snapshots())
                EXPECT_EQ(problem(readSetFile(each.path)), "");
            const auto lines = must(history.journalLines(10));
            const Outcome held = valvectl(expanded("get --json ramp_positive_up --link sim:DISK --device 4wrae"));
            ASSERT_EQ(held.code, 0) << held.err;
            const bool isWritten = held.json()["parameters"][0]["raw"] == 300;
            EXPECT_TRUE(!isWritten || history.snapshots().size() == 1);
            EXPECT_TRUE(outcome.code != 0 || (isWritten && lines.size() == 1)) << outcome.err;
        });
}

TEST_F(FullDisk, ARecordingKeepsTheOldFileOrCanBeOpenedAsFarAsItGot) {
    const QString path = disk.filePath("a.vbrec");
    atEveryStep(
        "record DISK/a.vbrec --for 0.1 --link sim:HOME --device 4wrae", [&] { must(writeFile(path, "the old file")); },
        [&](const Outcome& outcome) {
            if (must(readFile(path, 1 << 24)) == "the old file")
                EXPECT_NE(outcome.code, 0);
            else
                EXPECT_EQ(valvectl("show " + path).code, 0);
        });
}

TEST_F(FullDisk, PassIsPrintedOnlyWithItsRecord) {
    must(valvectl(expanded("run HOME/r.toml --serial-number 0 --results HOME/empty.sqlite --link sim:HOME")).code == 0
             ? Result<>()
             : usageError("no database"));
    // The station's queue is on the failing disk too.
    qputenv("XDG_DATA_HOME", disk.path().toUtf8());
    const auto startAfresh = [&] {
        emptyTheDisk();
        QFile::copy(home.filePath("empty.sqlite"), disk.filePath("r.sqlite"));
    };
    atEveryStep("run HOME/r.toml --serial-number 7 --results DISK/r.sqlite --link sim:HOME", startAfresh,
                [&](const Outcome& outcome) {
                    const Outcome found =
                        valvectl(expanded("results --json --serial-number 7 --results DISK/r.sqlite"));
                    ASSERT_EQ(found.code, 0) << found.err;
                    if (outcome.out.find("PASS") != std::string::npos || outcome.code == 0) {
                        EXPECT_EQ(found.json()["runs"][0]["verdict"].toString(), "pass") << outcome.err;
                    }
                });
}

TEST_F(FullDisk, ALostStandardOutputIsAFailure) {
    for (const char* redirection : {">/dev/full", ">&-"}) {
        const QString shell = QString(R"(sh -c "exec $0 $@ %1")").arg(redirection);
        for (const char* command :
             {"get imin_a --link sim:HOME --device dsv", "params --device dsv --json", "manual man"}) {
            const Outcome outcome = Valvectl(expanded(command), shell).finish();
            EXPECT_EQ(outcome.code, 3) << command << redirection;
            EXPECT_THAT(outcome.err, HasSubstr("standard output"));
        }
    }
}

} // namespace
} // namespace vb::test
