#include "core/base/instant.h"
#include "core/formats/files.h"
#include "tests/app/valvectl.h"
#include "tests/support/pty.h"

#include <QDir>
#include <QJsonArray>
#include <QTemporaryDir>

#include <gmock/gmock.h>

#include <csignal>
#include <thread>

namespace vb::test {
namespace {

using testing::HasSubstr;

class MachineCommand : public testing::Test {
protected:
    /// FILE is the machine file, and SIM the link to a bench of its own.
    QString expanded(QString arguments) const {
        return arguments.replace("FILE", folder.filePath("press.toml"))
            .replace("SIM", "sim:" + folder.filePath("bench"))
            .replace("DIR", folder.path());
    }
    QString environment() const { return "env XDG_DATA_HOME=" + folder.filePath("data"); }
    Outcome run(const QString& arguments) const { return Valvectl(expanded(arguments), environment()).finish(); }
    Outcome succeed(const QString& arguments) const {
        Outcome outcome = run(arguments);
        EXPECT_EQ(outcome.code, 0) << arguments.toStdString() << ": " << outcome.err;
        return outcome;
    }
    QStringList results(const QString& more = {}) const {
        QStringList all;
        for (const QJsonArray devices = run("machine check FILE --json " + more).json()["devices"].toArray();
             const auto& each : devices)
            all << each.toObject().value("result").toString();
        return all;
    }
    QJsonArray faults() const { return succeed("machine events FILE --kind fault --json").json()["events"].toArray(); }
    void awaitFaults(qsizetype count) const {
        for (int tries = 0; tries < 200 && faults().size() < count; ++tries)
            std::this_thread::sleep_for(100ms);
        ASSERT_EQ(faults().size(), count);
    }

    QTemporaryDir folder;
};

TEST_F(MachineCommand, CommissionsNoticesPutsBackWatchesAndReports) {
    succeed("machine add FILE \"Clamp pressure\" --link SIM --device dsv --assume supply_voltage=12");
    succeed("machine add FILE Lift --link SIM --device 4wrae");
    succeed("machine add FILE Gate --link SIM --device cpos");
    EXPECT_EQ(succeed("set imin_a=450 --store --json --machine FILE --target \"clamp pressure\"")
                  .json()["parameters"][0]["raw"],
              2880);
    succeed("set dither_factor=0.9 --store --machine FILE --target Lift");
    succeed("machine backup FILE");
    succeed("machine check FILE");

    // Next day, the bench has another name and a new valve.
    ASSERT_TRUE(QDir(folder.path()).rename("bench", "moved"));
    succeed("machine edit FILE --link sim:DIR/moved --customer \"A <b> & B\" --note \"New lift valve.\"");
    succeed("inject swap_unit --machine FILE --target Lift");
    EXPECT_EQ(run("machine check FILE").code, 1);
    EXPECT_EQ(results(), (QStringList{"same", "replaced", "same"}));
    EXPECT_THAT(succeed("status --machine FILE --target Lift").err, HasSubstr("It has been replaced"));
    succeed("machine restore FILE --store");
    succeed("inject power_cycle --machine FILE --target Lift");
    succeed("machine check FILE");

    Valvectl watch(expanded("machine watch FILE"), environment());
    watch.awaitMessage("Watching");
    succeed("inject supply_dip --machine FILE --target \"Clamp pressure\"");
    awaitFaults(1);
    succeed("inject undervoltage --machine FILE --target Lift");
    awaitFaults(2);
    kill(watch.id(), SIGINT);
    EXPECT_EQ(watch.finish().code, 0);
    EXPECT_EQ(faults()[0].toObject()["code"], 0x3412);

    succeed("set imin_b=300 --machine FILE --target \"Clamp pressure\"");
    succeed("machine report FILE DIR/visit.pdf");
    QProcess reader;
    reader.start("pdftotext", {"-layout", folder.filePath("visit.pdf"), "-"});
    reader.waitForFinished();
    const std::string text = QString::fromUtf8(reader.readAllStandardOutput()).simplified().toStdString();
    for (const char* expected :
         {"A <b> & B", "New lift valve.", "Imin A 350 mA 450 mA", "Supply voltage (assumed) 12 V",
          "not stored, so a power cycle loses it: Imin B", "replaces the one with the serial number",
          "0x3412 Supply voltage too low 1", "Time from the fault", "For the customer"})
        EXPECT_THAT(text, HasSubstr(expected));
}

TEST_F(MachineCommand, AMissingDeviceOrFamilyKeepsNoOtherFromItsBackupCheckOrStop) {
    EXPECT_THAT(succeed("machine add FILE Gone --link SIM --device dsv --address 44").err,
                HasSubstr("could not be read"));
    succeed("machine add FILE Module --link SIM --device dma22 --module 2");
    must(appendToFile(folder.filePath("press.toml"),
                      expanded("[[device]]\nname = 'Own'\nlink = 'SIM'\nfamily = 'not_here'\naddress = 5\n").toUtf8()));
    EXPECT_EQ(run("machine backup FILE").code, 3);
    EXPECT_EQ(results(), (QStringList{"missing", "same", "missing"}));
    const Outcome stopped = run("stop --machine FILE --json");
    EXPECT_EQ(stopped.code, 3);
    EXPECT_EQ(stopped.json()["stopped"], false);
    EXPECT_EQ(stopped.json()["devices"][0]["state"], "DISABLED");
    EXPECT_THAT(run("get imin_a --machine FILE").err, HasSubstr("Name the device with --target"));
    EXPECT_EQ(run("status --machine FILE --target Module --address 6").code, 2);
}

TEST_F(MachineCommand, AnAssumptionStaysWithItsDeviceAndIsMissedWithoutTheMachine) {
    EXPECT_THAT(succeed("machine add FILE Clamp --link SIM --device dsv").err, HasSubstr("Confirm it"));
    succeed("set supply_voltage=12 --machine FILE");
    succeed("set imin_a=450 --machine FILE");
    const Outcome nextDay = succeed("get imin_a --machine FILE");
    EXPECT_THAT(nextDay.out, HasSubstr("450 mA"));
    EXPECT_THAT(nextDay.err, testing::AllOf(HasSubstr("not stored"), testing::Not(HasSubstr("Confirm it"))));
    EXPECT_THAT(succeed("get imin_a --link SIM --device dsv").err, HasSubstr("\"Clamp\" of the machine"));

    succeed("set supply_voltage=12 --link SIM --device dsv --address 8");
    EXPECT_THAT(succeed("get imin_a --link SIM --device dsv --address 8").err, HasSubstr("was 12 V the last time"));
}

TEST_F(MachineCommand, ACopyOfFileAndFolderNeedsNoOtherFile) {
    ASSERT_TRUE(QFile::copy(SOURCE_DIR "/devices/iodd/simulated-sensor.xml", folder.filePath("sensor.xml")));
    succeed("machine add FILE Sensor --link SIM --device iodd --description DIR/sensor.xml");
    QDir here(folder.path());
    ASSERT_TRUE(here.mkdir("copy") && here.remove("sensor.xml") && here.rename("press.toml", "copy/press.toml") &&
                here.rename("press.files", "copy/press.files"));
    succeed("machine check DIR/copy/press.toml");
}

TEST_F(MachineCommand, AWatchThatIsKilledHasKeptItsFaultAndItsCapture) {
    succeed("machine add FILE Axis --link SIM --device dsv --address 7");
    {
        Valvectl watch(expanded("machine watch FILE"), environment());
        watch.awaitMessage("Watching");
        EXPECT_THAT(run("machine watch FILE --for 1").err, HasSubstr("Another program is recording"));
        succeed("inject supply_dip --machine FILE");
        awaitFaults(1);
        const QString capture = faults()[0].toObject()["capture"].toString();
        for (int tries = 0; tries < 100 && QFileInfo(capture).size() < 1000; ++tries)
            std::this_thread::sleep_for(50ms);
    }
    succeed("export " + faults()[0].toObject()["capture"].toString() + " DIR/fault.csv");
    succeed("machine watch FILE --for 0.5");
}

TEST_F(MachineCommand, BesideAnotherMasterItSendsNothingAndAPortMayHaveAnotherName) {
    const PtyBus bus;
    Valvectl simulator("sim --device dsv --address 6 --link " + bus.port(1).link());
    simulator.awaitMessage("Simulating");
    succeed("machine add FILE Clamp --device dsv --address 6 --link " + bus.port(0).link());
    succeed("machine backup FILE");
    succeed("machine edit FILE --link profibus:DIR/unplugged");
    EXPECT_EQ(results(), QStringList{"missing"});
    EXPECT_EQ(results("--link " + bus.port(0).link()), QStringList{"same"});

    Valvectl watch(expanded("machine watch FILE --listen --link " + bus.port(2).link()), environment());
    watch.awaitMessage("Listening");
    succeed("drive --setpoint 20 --for 1 --allow-motion --device dsv --address 6 --link " + bus.port(0).link());
    kill(watch.id(), SIGINT);
    EXPECT_THAT(watch.finish().out, HasSubstr("Clamp  State  ACTIVE"));
    EXPECT_THAT(bus.sentBy(2), testing::IsEmpty());
}

} // namespace
} // namespace vb::test
