#include "app/wiring/wiring.h"
#include "core/formats/files.h"
#include "core/machine/events/event_log.h"
#include "core/machine/file/machine_edits.h"
#include "core/machine/memory/notebook.h"
#include "core/machine/memory/reference.h"
#include "core/machine/memory/tuning_runs.h"
#include "core/scope/recording/recording.h"
#include "tests/support/bytes.h"

#include <QDir>
#include <QTemporaryDir>

#include <gmock/gmock.h>
#include <rapidcheck.h>

namespace vb::test {
namespace {

using testing::HasSubstr;

constexpr const char* twoDevices = R"(format = "valvebench-machine"
version = 1
[[device]]
name = "Clamp"
link = "profibus:/dev/ttyUSB0?baud=19200"
family = "dsv"
address = 6
[[device]]
name = "Lift"
link = "iolink:http://192.0.2.1"
family = "4wrae"
address = 1
)";

std::string problemWith(const char* before, const char* after) {
    return problem(parseMachine(QString(twoDevices).replace(before, after), "m.toml"));
}

TEST(MachineFile, AnyTextSurvivesAndNoNameLeadsOutOfTheFolder) {
    EXPECT_TRUE(rc::check([](const std::string& bytes) {
        const QString text = "../" + QString::fromLatin1(bytes.data(), std::ssize(bytes)) + "\"'\\<b>é";
        Machine machine = must(parseMachine(twoDevices, "/customers/m.toml"));
        machine.customer = machine.notes = text;
        machine.devices[0].folder = machine.freeFolderFor(text);
        const Machine again = must(parseMachine(machineAsToml(machine), machine.path));
        RC_ASSERT(again.notes == text && again.customer == text);
        RC_ASSERT(QFileInfo(QDir::cleanPath(again.historyFolder(again.devices[0]))).path() ==
                  "/customers/m.files/devices");
    }));
}

TEST(MachineFile, EachMistakeIsNamedWithItsLine) {
    EXPECT_THAT(problemWith("address = 6", "address = six"), HasSubstr("m.toml, line 7"));
    EXPECT_THAT(problemWith("address = 6", "adress = 6"), HasSubstr("line 7: There is no field \"adress\""));
    EXPECT_THAT(problemWith("\"Lift\"", "\"CLAMP\""), HasSubstr("line 9: The machine has a device \"Clamp\" already"));
    EXPECT_THAT(problemWith("address = 6", "address = 6\nfolder = '../x'"), HasSubstr("small letters"));
    EXPECT_THAT(problemWith("address = 6", "address = 6\nassume = ['start_setpoint=50']"),
                HasSubstr("line 8: A start set value"));
    EXPECT_THAT(
        problemWith("version = 1", "version = 2\nnovelty = 1"),
        testing::AllOf(HasSubstr("line 2: This machine file has version 2"), testing::Not(HasSubstr("novelty"))));
    EXPECT_EQ(problemWith("\"dsv\"", "\"not_installed\""), "");
}

TEST(MachineFile, ARefusedChangeLeavesTheFileAsItIs) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("m.toml");
    const Wiring wiring;
    const auto addWithPassword = [&](Machine& machine) {
        return addDevice(machine, wiring, {"iolink:http://me:secret@192.0.2.1", "4wrae", {.address = 2}, "X"}, {});
    };
    for (const QByteArray& bytes :
         {QByteArray(twoDevices), QByteArray(twoDevices).replace("version = 1", "version = 9"), QByteArray("[[dev")}) {
        must(writeFile(path, bytes));
        EXPECT_FALSE(changeMachine(path, addWithPassword, IfAbsent::Create));
        EXPECT_EQ(must(readFile(path, 9999)), bytes);
    }
}

TEST(MachineFile, ALinkReplacesOnlyThatOfItsBusAndNeverJoinsTwo) {
    const Wiring wiring;
    Machine machine = must(parseMachine(twoDevices, "m.toml"));
    must(replaceLink(machine, wiring, "profibus:/dev/ttyUSB3"));
    EXPECT_EQ(machine.devices[0].link, "profibus:/dev/ttyUSB3");
    EXPECT_EQ(machine.devices[1].link, "iolink:http://192.0.2.1");
    machine.devices.push_back({"Other line", "profibus:/dev/ttyUSB4", "dsv", {.address = 7}});
    Machine copy = machine;
    EXPECT_THAT(problem(replaceLink(copy, wiring, "profibus:/dev/ttyUSB5")), HasSubstr("several links"));
    must(replaceLink(machine, wiring, "profibus:/dev/ttyUSB5", "other line"));
    EXPECT_EQ(machine.devices[0].link, "profibus:/dev/ttyUSB3");
    EXPECT_EQ(machine.devices[2].link, "profibus:/dev/ttyUSB5");
}

TEST(MachineFile, TakesOverAHistoryOfTheFirstFormatWhole) {
    const QTemporaryDir folder;
    const Wiring wiring;
    const Target target{"sim:" + folder.filePath("bench"), "dsv", {.address = 6}, "Clamp"};
    const QDir place(wiring.historyFolder({.family = "dsv", .address = 6, .link = target.link}));
    place.mkpath(".");
    const QFileInfoList released = QDir(SOURCE_DIR "/tests/fixtures/history-v1").entryInfoList(QDir::Files);
    for (const QFileInfo& each : released)
        ASSERT_TRUE(QFile::copy(each.filePath(), place.filePath(each.fileName())));

    const Machine machine = must(changeMachine(
        folder.filePath("m.toml"), [&](Machine& each) { return addDevice(each, wiring, target, {}); },
        IfAbsent::Create));
    const History history(machine.historyFolder(machine.devices.at(0)));
    for (const QFileInfo& each : released)
        for (const QString& copy : {history.folder(), place.path()})
            EXPECT_EQ(must(readFile(copy + '/' + each.fileName(), 9999)), must(readFile(each.filePath(), 9999)));
    EXPECT_TRUE(history.openRestore());
    EXPECT_FALSE(must(history.journalLines(10)).empty());
    EXPECT_EQ(must(lastKnownOffline(machine, machine.devices[0], wiring)).set.values.at("imin_a"), 1600);
    EXPECT_THAT(Notebook(place.path()).machineNotice().toStdString(), HasSubstr("\"Clamp\" of the machine"));
    EXPECT_EQ(Notebook(history.folder()).machineNotice(), "");
}

TEST(MachineFile, FormatOneOpensWholeWithItsFolder) {
    const Wiring wiring;
    const Machine machine = must(readMachine(SOURCE_DIR "/tests/fixtures/machine-v1.toml"));
    EXPECT_EQ(machine.customer, "Müller & Söhne");
    const MachineDevice& axis = *must(machine.find("axis"));
    EXPECT_EQ(axis.request.settings, QStringList{"supply_voltage=12"});
    const QString folder = machine.historyFolder(axis);
    const DescribedSet known = must(lastKnownOffline(machine, axis, wiring));
    EXPECT_EQ(known.set.layout->parameter("imin_a")->quantity.formatWithUnit(known.set.values.at("imin_a")), "450 mA");
    EXPECT_TRUE(must(History(folder).memory()).unstored.contains("imin_a"));
    EXPECT_TRUE(must(readMilestone(folder, Milestone::Reference, "dsv", *known.description)));
    EXPECT_EQ(Notebook(folder).page("checklist").size(), 1);
    EXPECT_TRUE(keptRuns(folder).at(0).figures.contains("rise_time"));
    const MachineEvent fault = must(EventLog(machine).find({.kind = MachineEvent::Kind::Fault})).at(0);
    EXPECT_EQ(fault.code, 0x3412);
    EXPECT_TRUE(scope::Recording::open(EventLog(machine).pathOfCapture(fault.capture)));
}

} // namespace
} // namespace vb::test
