#include "core/formats/files.h"
#include "tests/app/valvectl.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

/// Commands, JSON keys and exit codes, on the built-in bench.
namespace vb::test {
namespace {

using testing::HasSubstr;

class Contract : public testing::Test {
protected:
    Outcome run(const QString& arguments) const { return valvectl(arguments + " --link sim:" + folder.path()); }
    QJsonDocument json(const QString& arguments) const {
        const Outcome outcome = run(arguments + " --json");
        EXPECT_EQ(outcome.code, 0) << outcome.err;
        return outcome.json();
    }

    QTemporaryDir folder;
};

TEST_F(Contract, ScanNamesTheFamilies) {
    const QJsonDocument result = json("scan");
    QStringList found;
    for (const QJsonValue device : result["devices"].toArray())
        found << QString("%1 %2").arg(device["address"].toInt()).arg(device["family"].toString());
    EXPECT_THAT(found, testing::ElementsAre("1 4wrae", "2 iodd", "3 dgv", "6 dsv", "7 dsv", "8 dsv", "9 dsv",
                                            "10 dma22", "20 gsd", "30 eds", "40 cia408", "41 cia408", "42 cia408",
                                            "43 cia408", "44 canopen", "63 cpos", "255 "));
}

TEST_F(Contract, ValuesLastBetweenCallsAndStoredOnesOverAPowerCycle) {
    const QJsonValue written = json("set \"imin_a=0,45 A\" --store --device dsv")["parameters"][0];
    EXPECT_EQ(written["key"].toString(), "imin_a");
    EXPECT_EQ(written["address"].toString(), "@21:107");
    EXPECT_EQ(written["value"].toDouble(), 450);
    EXPECT_EQ(written["unit"].toString(), "mA");
    EXPECT_EQ(written["raw"].toInt(), 4800);
    json("set @21:107=6400 --raw --device dsv");
    EXPECT_EQ(json("get imin_a --device dsv")["parameters"][0]["value"].toDouble(), 600);
    EXPECT_EQ(json("get imin_a --device dsv --assume supply_voltage=12")["parameters"][0]["value"].toDouble(), 1000);
    json("inject power_cycle --device dsv");
    EXPECT_EQ(json("get @21:107 --device dsv")["parameters"][0]["raw"].toInt(), 4800);
}

TEST_F(Contract, BadInputExitsWithTwoAndNamesItsCause) {
    for (const auto& [arguments, message] : std::vector<std::pair<QString, std::string>>{
             {"set imin_a=9000 --device dsv", "0 to 1536 mA"},
             {"set imin_a=3V --device dsv", "The unit is mA"},
             {"set imn_a=3 --device dsv", "Did you mean imin_a?"},
             {"set imin_a --device dsv", "NAME=VALUE"},
             {"set device_local=1 --device dsv", "--yes"},
             {"get --device dsv", "--all"},
             {"get imin_a", "--device"},
             {"get imin_a --device dsv --address 127", "0 to 126"},
             {"get imin_a --device dsv --module 2", "no modules"},
             {"drive --setpoint 10 --for 1 --device dsv", "--allow-motion"},
             {"drive --setpoint 101 --for 1 --allow-motion --device dsv", "-100 to 100 %"},
             {"drive --setpoint 1 --for -1 --allow-motion --device dsv", "--for"},
             {"drive --setpoint 1 --for 1 --allow-motion --record /no/such/file --device dsv", "Cannot write"},
             {"action home --device dgv", "--allow-motion"},
             {"action fly --device dsv", "reset_fault"},
             {"show /no/such.gsd", "Cannot read"},
             {"frobnicate", "frobnicate"}}) {
        const Outcome outcome = run(arguments);
        EXPECT_EQ(outcome.code, 2) << arguments.toStdString();
        EXPECT_THAT(outcome.err, HasSubstr(message));
        EXPECT_EQ(outcome.out, "");
    }
}

TEST_F(Contract, ARealLinkNeedsItsTargetSpeltOutAndKeepsItsWatchdog) {
    EXPECT_THAT(valvectl("status --device dsv").err, HasSubstr("--link"));
    EXPECT_THAT(valvectl("status --device dsv --link profibus:/dev/none").err, HasSubstr("--address"));
    EXPECT_EQ(valvectl("status --device dsv --link sim?watchdog=0").code, 2);
    EXPECT_THAT(valvectl("scan --link profibus:/dev/none?baud=115200").err, HasSubstr("not a PROFIBUS baud rate"));
}

TEST_F(Contract, StatusTellsFaultsAndAnActionResetsThem) {
    json("inject supply_dip --device dsv");
    const QJsonDocument status = json("status --device dsv");
    EXPECT_EQ(status["state"].toString(), "FAULT");
    EXPECT_EQ(status["faults"][0]["code"].toInt(), 0x3412);
    EXPECT_EQ(status["faults"][0]["text"].toString(), "Supply voltage too low");
    EXPECT_EQ(status["signals"][1]["unit"].toString(), "%");
    EXPECT_EQ(run("drive --setpoint 1 --for 1 --allow-motion --device dsv").code, 3);
    EXPECT_EQ(json("action reset_fault --device dsv")["state"].toString(), "INIT");
}

TEST_F(Contract, DriveRecordsItsStep) {
    const QString path = folder.filePath("step.csv");
    json("drive --setpoint -40 --for 0,5 --allow-motion --device dsv --record " + path);
    const QList<QByteArray> rows = must(readFile(path, 1 << 24)).trimmed().split('\n');
    EXPECT_TRUE(rows.front().startsWith("time,setpoint,actual"));
    EXPECT_EQ(rows.at(1).split(',').at(1), "0");
    EXPECT_NEAR(rows.back().split(',').at(2).toDouble(), -40, 5);
    EXPECT_GT(json("record " + path + " --for 0.2 --device dgv")["rows"].toInt(), 5);
}

TEST_F(Contract, OfflineCommandsNeedNoLink) {
    EXPECT_GT(valvectl("params --device dgv --json").json()["parameters"].toArray().size(), 500);
    EXPECT_EQ(valvectl("calculate gear axis_turns=3 motor_turns=10 --device dgv").out,
              "gear_denominator=1080000\ngear_numerator=655360\n");
    const QJsonDocument gsd = valvectl("show " SOURCE_DIR "/devices/gsd/simulated-io.gsd --json").json();
    EXPECT_EQ(gsd["ident"].toInt(), 0xFD14);
    EXPECT_EQ(gsd["modules"][2]["name"].toString(), "Analogue input");
    EXPECT_EQ(gsd["modules"][2]["config"][0].toInt(), 0x50);
    EXPECT_TRUE(valvectl("ports --json").json()["ports"].isArray());
    EXPECT_THAT(valvectl("drive --help").out, HasSubstr("Example"));
}

} // namespace
} // namespace vb::test
