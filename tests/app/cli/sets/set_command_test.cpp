#include "core/formats/archive.h"
#include "core/formats/files.h"
#include "tests/app/valvectl.h"
#include "tests/support/families.h"

#include <QDir>
#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::HasSubstr;

class SetCommands : public testing::Test {
protected:
    /// "DIR" stands for the test's folder.
    Outcome run(QString arguments) const {
        return Valvectl(arguments.replace("DIR", folder.path()) + " --link sim:" + folder.path(),
                        "env VALVEBENCH_PASSWORD=s3cret XDG_DATA_HOME=" + folder.path())
            .finish();
    }
    QJsonDocument json(const QString& arguments, int code = 0) const {
        const Outcome outcome = run(arguments + " --json");
        EXPECT_EQ(outcome.code, code) << outcome.err;
        return outcome.json();
    }
    double iminA() const { return json("get imin_a --device dsv")["parameters"][0]["value"].toDouble(); }

    QTemporaryDir folder;
};

TEST_F(SetCommands, ADeviceIsBackedUpComparedAndRestored) {
    json("set imin_a=450 --device dsv");
    json("backup DIR/a.toml --note first --device dsv");
    EXPECT_TRUE(json("diff DIR/a.toml --device dsv")["differences"].toArray().isEmpty());
    json("set imin_a=300 --store --device dsv");
    EXPECT_EQ(json("diff DIR/a.toml --device dsv", 1)["differences"][0]["key"].toString(), "imin_a");
    EXPECT_EQ(json("restore DIR/a.toml --dry-run --device dsv")["parameters"].toArray().size(), 1);
    EXPECT_EQ(iminA(), 300);
    EXPECT_TRUE(json("restore DIR/a.toml --store --device dsv")["stored"].toBool());
    json("inject power_cycle --device dsv");
    EXPECT_EQ(iminA(), 450);
    EXPECT_EQ(json("show DIR/a.toml")["note"].toString(), "first");
    EXPECT_EQ(json("history --device dsv")["writes"].toArray().size(), 3);
    json("restore --snapshot 3 --device dsv");
    EXPECT_EQ(iminA(), 300);
}

TEST_F(SetCommands, EveryFamilysBackupOpensOfflineAndEqualsItsDevice) {
    for (const QString family : familiesWithSettings()) {
        json("backup DIR/a.csv --device " + family);
        EXPECT_EQ(json("show DIR/a.csv")["family"].toString(), family);
        EXPECT_TRUE(json("restore DIR/a.csv")["written"].toArray().isEmpty());
    }
}

TEST_F(SetCommands, ABadFileWritesNothing) {
    const double before = iminA();
    must(writeFile(folder.filePath("a.csv"), "key;value\nimin_a;450\nimax_a;99999\n"));
    const Outcome outcome = run("restore DIR/a.csv --device dsv");
    EXPECT_EQ(outcome.code, 2);
    EXPECT_THAT(outcome.err, HasSubstr("a.csv, line 3"));
    EXPECT_EQ(iminA(), before);
}

TEST_F(SetCommands, SetsAreMadeConvertedAndPrintedOffline) {
    json("edit DIR/a.toml imin_a=0,45A --new --device dsv");
    json("edit DIR/a.csv --from DIR/a.toml");
    json("diff DIR/a.toml DIR/a.csv");
    EXPECT_EQ(json("diff DIR/a.csv --defaults", 1)["differences"].toArray().size(), 1);
    json("edit DIR/a.pdf --from DIR/a.csv");
    QProcess text;
    text.start("pdftotext", {folder.filePath("a.pdf"), "-"});
    text.waitForFinished();
    EXPECT_THAT(text.readAll().toStdString(), HasSubstr("450 mA"));
}

TEST_F(SetCommands, TheNextConnectionTellsOfAnInterruptedRestore) {
    const QDir history(json("history --device dsv")["folder"].toString());
    history.mkpath(".");
    QFile::copy(SOURCE_DIR "/tests/fixtures/history-v1/restore.json", history.filePath("restore.json"));
    EXPECT_THAT(run("status --device dsv").err, HasSubstr("restore --finish"));
    EXPECT_THAT(run("restore --finish --device dsv").err, HasSubstr("may not be the unit"));
    json("set imin_a=150 imin_b=150 --device dsv");
    EXPECT_EQ(json("restore --finish --device dsv")["state"].toString(), "restored");
    EXPECT_EQ(iminA(), 450);
    EXPECT_EQ(run("restore --undo --device dsv").code, 2);
}

TEST_F(SetCommands, TheSupportBundleHoldsTheDeviceAndNoPassword) {
    json("set application_tag=s3cret --device 4wrae");
    json("support DIR/a.zip --device 4wrae");
    const Archive valve = must(unpack(must(readFile(folder.filePath("a.zip"), archiveSizeLimit))));
    EXPECT_THAT(valve.at("device1-4wrae/parameters.toml").toStdString(), HasSubstr("application_tag"));
    EXPECT_THAT(valve.at("device1-4wrae/requests.csv").toStdString(), HasSubstr(",read,index 24.0,"));
    for (const auto& [name, bytes] : valve)
        EXPECT_FALSE(bytes.contains("s3cret")) << name.toStdString();
    EXPECT_EQ(run("get imin_a --device dsv --address 99").code, 3);
    json("support DIR/b.zip --device dsv");
    const Archive amplifier = must(unpack(must(readFile(folder.filePath("b.zip"), archiveSizeLimit))));
    EXPECT_THAT(amplifier.at("log.txt").toStdString(), HasSubstr("99"));
    EXPECT_THAT(amplifier.at("versions.txt").toStdString(), HasSubstr(VALVEBENCH_VERSION));
    EXPECT_TRUE(amplifier.at("traffic1.vbcap").startsWith("valvebench-capture"));
}

TEST_F(SetCommands, TheChecklistFollowsTheDevicesMode) {
    EXPECT_LT(json("checklist --device dsv")["items"].toArray().size(),
              json("checklist --device dsv --address 7")["items"].toArray().size());
}

} // namespace
} // namespace vb::test
