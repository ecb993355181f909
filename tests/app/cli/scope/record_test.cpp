#include "core/formats/files.h"
#include "tests/app/valvectl.h"

#include <QFileInfo>
#include <QTemporaryDir>
#include <QThread>

#include <gmock/gmock.h>

#include <cmath>
#include <csignal>

namespace vb::test {
namespace {

using testing::HasSubstr;

class RecordCommand : public testing::Test {
protected:
    QString onBench(const QString& options) const {
        return "record " + path + ' ' + options + " --link sim:" + folder.path();
    }
    static QJsonObject json(const QString& arguments) {
        const Outcome outcome = valvectl(arguments + " --json");
        EXPECT_EQ(outcome.code, 0) << outcome.err;
        return outcome.json().object();
    }
    static QJsonObject channel(const QJsonObject& result, const QString& key) {
        for (const auto& each : result["channels"].toArray())
            if (each.toObject()["key"] == key)
                return each.toObject();
        throw std::runtime_error("no channel " + key.toStdString());
    }
    /// 3 V of 25 Hz around 1 V, for a second.
    QString sineFile() const {
        QByteArray text = "time,u [V],i [A]\n";
        for (int row = 0; row < 1000; ++row)
            text += QString("%1,%2,%3\n")
                        .arg(row / 1000.0)
                        .arg(1 + 3 * std::sin(row * std::acos(-1) / 20), 0, 'f', 4)
                        .arg(row)
                        .toUtf8();
        must(writeFile(folder.filePath("sine.csv"), text));
        return folder.filePath("sine.csv");
    }

    QTemporaryDir folder;
    QString path = folder.filePath("run.vbrec");
};

TEST_F(RecordCommand, TakesSeveralDevicesAndPolledParameters) {
    json(onBench("--for 1.5 --device dgv --with dsv:7 --with dma22:10:1 --with dma22:10:2 --poll dsv7.imin_a"));
    const QJsonObject figures = json("export " + path + ' ' + folder.filePath("run.csv"));
    EXPECT_NEAR(channel(figures, "dsv7.actual")["mean"].toDouble(), 120, 0.1);
    EXPECT_EQ(channel(figures, "dsv7.imin_a")["max"].toDouble(), 240);
    EXPECT_GT(channel(figures, "dma22_10m2.actual")["samples"].toInt(), 0);
    EXPECT_EQ(must(readFile(folder.filePath("run.csv"), 1 << 20)).count('\n'), figures["rows"].toInt() + 1);
}

TEST_F(RecordCommand, ATriggerIsTimeZeroAndAMissedOneIsExitCode1) {
    EXPECT_TRUE(json(onBench("--for 0.2 --device dsv --address 7 --trigger above:actual=100"))["triggered"].toBool());
    EXPECT_NEAR(json("export " + path)["from"].toDouble(), 0, 1e-9);
    const Outcome missed =
        valvectl(onBench("--for 9 --device dsv --address 7 --trigger rise:actual=200 --wait 1 --pre 500ms"));
    EXPECT_EQ(missed.code, 1) << missed.err;
    const double from = json("export " + path)["from"].toDouble();
    EXPECT_TRUE(from >= -0.5 && from < 0) << from;
}

TEST_F(RecordCommand, AKilledRecordingOpens) {
    Valvectl recorder(onBench("--for 600 --device dsv"));
    for (int tries = 0; tries < 3000 && QFileInfo(path).size() < 5000; ++tries)
        QThread::msleep(10);
    kill(recorder.id(), SIGKILL);
    recorder.finish();
    const Outcome outcome = valvectl("export " + path + " --json");
    EXPECT_THAT(outcome.err, HasSubstr("cut short"));
    EXPECT_GT(channel(outcome.json().object(), "actual")["samples"].toInt(), 10);
}

TEST_F(RecordCommand, BadUsageLeavesTheOldFileAlone) {
    must(writeFile(path, "old"));
    const std::map<QString, std::string> cases{{"--poll imin", "imin_"},         {"--trigger rise:actul=1", "actual?"},
                                               {"--trigger soon", "no trigger"}, {"--with dgv", "FAMILY:ADDRESS"},
                                               {"--pre 1", "needs --trigger"},   {"--with dsv:6", "named twice"}};
    for (const auto& [options, cause] : cases) {
        const Outcome outcome = valvectl(onBench("--for 1 --device dsv " + options));
        EXPECT_EQ(outcome.code, 2) << options.toStdString();
        EXPECT_THAT(outcome.err, HasSubstr(cause));
    }
    EXPECT_EQ(must(readFile(path, 100)), "old");
}

TEST_F(RecordCommand, DriveRecordsInEitherFormatAndShowReadsBoth) {
    for (const QString& file : {path, folder.filePath("run.csv")}) {
        json("drive --setpoint 40 --for 0.3 --allow-motion --device dsv --record " + file +
             " --link sim:" + folder.path());
        const QJsonObject shown = json("show " + file);
        EXPECT_TRUE(shown["complete"].toBool());
        EXPECT_EQ(shown["started"].isString(), file == path);
        EXPECT_GT(channel(shown, "actual")["samples"].toInt(), 3);
        EXPECT_NEAR(channel(json("export " + file), "setpoint")["max"].toDouble(), 40, 0.01);
    }
}

TEST_F(RecordCommand, ShowTellsMeasurementsFromParameterSheets) {
    EXPECT_NEAR(channel(json("show " + sineFile()), "u")["rate"].toDouble(), 1000, 1e-6);
    must(writeFile(folder.filePath("set.csv"), "Time,12:00\nkey,value\nimin_a,450\n"));
    EXPECT_EQ(json("show --device dsv " + folder.filePath("set.csv"))["parameters"].toArray().size(), 1);
}

TEST_F(RecordCommand, ExportMeasuresAndDraws) {
    const QString sine = sineFile();
    const QJsonObject voltage = channel(json("export " + sine + " --spectrum --channel u --from 0.2 --to 799ms"), "u");
    EXPECT_EQ(voltage["samples"].toInt(), 600);
    EXPECT_NEAR(voltage["rms"].toDouble(), std::sqrt(5.5), 1e-3);
    EXPECT_NEAR(voltage["peak_frequency"].toDouble(), 25, 0.05);
    EXPECT_NEAR(voltage["peak_amplitude"].toDouble(), 3, 0.03);
    json("export " + sine + ' ' + folder.filePath("xy.pdf") + " --xy --reference " + sine);
    EXPECT_TRUE(must(readFile(folder.filePath("xy.pdf"), 1 << 24)).startsWith("%PDF"));
    for (const QString& bad : QStringList{sine, "a.txt", "--from 5", "--channel x", "--xy", "a.csv b.csv"})
        EXPECT_EQ(valvectl("export " + sine + ' ' + bad).code, 2) << bad.toStdString();
}

} // namespace
} // namespace vb::test
