#include "core/formats/files.h"
#include "tests/app/valvectl.h"
#include "tests/support/pty.h"

#include <QFileInfo>
#include <QTemporaryDir>
#include <QXmlStreamReader>

#include <gmock/gmock.h>

#include <csignal>

namespace vb::test {
namespace {

using testing::HasSubstr;

class RunCommand : public testing::Test {
protected:
    static constexpr const char* opening =
        "[[step]]\ndo = 'drive'\nname = 'Open'\nsetpoint = 50\nsettle = 0.3\nmeasure = { name = 'Opening', signal = "
        "'actual', min = 53, max = 67 }\n";

    QString path(const char* name) const { return folder.filePath(name); }
    /// The start of a command that runs these steps on a DSV.
    QString command(const QByteArray& steps, const QString& link = {}) const {
        must(writeFile(path("r.toml"), "format = 1\nname = 'Test'\nfamily = 'dsv'\naddress = 6\n" + steps));
        return QString("run %1 --json --results %2 --link %3 ")
            .arg(path("r.toml"), path("runs.db"), link.isEmpty() ? "sim:" + folder.path() : link);
    }
    QJsonArray recorded() const {
        return valvectl("results --json --results " + path("runs.db")).json()["runs"].toArray();
    }

    QTemporaryDir folder;
};

TEST_F(RunCommand, AnExamplePassesAsTheContractWordsIt) {
    const QString run =
        QString("run " SOURCE_DIR
                "/resources/examples/eol-4wrae.toml --serial-number X --link sim:%1 --allow-motion --json --results %2")
            .arg(folder.path(), path("runs.db"));
    const Outcome first = valvectl(run);
    ASSERT_EQ(first.code, 0) << first.err;
    EXPECT_EQ(first.json()["verdict"].toString(), "pass");
    EXPECT_FALSE(first.json()["already_passed"].toBool(true));

    valvectl("inject weak_solenoid --device 4wrae --link sim:" + folder.path());
    const Outcome second = valvectl(run);
    EXPECT_EQ(second.code, 1);
    EXPECT_EQ(second.json()["verdict"].toString(), "fail");
    EXPECT_TRUE(second.json()["already_passed"].toBool());
    EXPECT_THAT(second.err, HasSubstr("already passed"));
    EXPECT_EQ(recorded().size(), 2);
}

TEST_F(RunCommand, BadUsageWritesNothing) {
    const QString run = command(opening);
    const QString allowed = run + "--allow-motion --serial-number 1 ";
    for (const auto& [arguments, cause] :
         std::vector<std::pair<QString, const char*>>{{run + "--serial-number 1", "--allow-motion"},
                                                      {run + "--allow-motion", "--serial-number"},
                                                      {allowed + "--device dgv", "family dsv"},
                                                      {allowed + "--value tag=1", "no per-unit value"},
                                                      {allowed + "--report " + path("absent/r.pdf"), "r.pdf"},
                                                      {allowed + "--junit " + path("r.toml"), "file of its own"}}) {
        const Outcome outcome = valvectl(arguments);
        EXPECT_EQ(outcome.code, 2) << cause;
        EXPECT_THAT(outcome.err, HasSubstr(cause));
        EXPECT_TRUE(outcome.hasNoResult()) << outcome.out;
    }
    const Outcome outcome = valvectl(command("[[step]]\ndo = 'store'\n[[step]]\ndo = 'wait'") + "--serial-number 1");
    EXPECT_EQ(outcome.code, 2);
    EXPECT_THAT(outcome.err, HasSubstr("line 7, step 2 (Wait)"));
    EXPECT_FALSE(QFileInfo::exists(path("runs.db")));
    EXPECT_FALSE(QFileInfo::exists(path("bench.json")));
}

TEST_F(RunCommand, CheckAndShowListTheStepsWithoutARun) {
    const Outcome checked = valvectl(command(opening) + "--check");
    EXPECT_EQ(checked.code, 0) << checked.err;
    EXPECT_TRUE(checked.json()["steps"][0]["moves"].toBool());
    EXPECT_EQ(valvectl("show --json " + path("r.toml")).out, checked.out);
    EXPECT_EQ(valvectl(command("[[step]]\ndo = 'drive'\nsetpoint = '9 mm'") + "--check").code, 2);
    EXPECT_FALSE(QFileInfo::exists(path("runs.db")));
}

TEST_F(RunCommand, AFailedUnitGetsItsReportsWithTypedTextIntact) {
    const QString serial = "=1+1';--<b>&%1";
    valvectl("inject sticky --device dsv --link sim:" + folder.path());
    const Outcome outcome = valvectl(command(opening) + "--allow-motion --report " + path("r.pdf") + " --junit " +
                                     path("r.xml") + " --serial-number " + serial);
    EXPECT_EQ(outcome.code, 1) << outcome.err;
    EXPECT_EQ(recorded().at(0)["serial_number"].toString(), serial);
    EXPECT_TRUE(must(readFile(path("r.pdf"), 1 << 24)).startsWith("%PDF"));
    QStringList elements;
    QString attributes;
    QXmlStreamReader junit(must(readFile(path("r.xml"), 1 << 20)));
    while (!junit.atEnd()) {
        if (junit.readNext() != QXmlStreamReader::StartElement)
            continue;
        elements << junit.name().toString();
        for (const QXmlStreamAttribute& each : junit.attributes())
            attributes += each.value();
    }
    EXPECT_FALSE(junit.hasError());
    EXPECT_EQ(elements.count("testcase"), 3);
    EXPECT_EQ(elements.count("failure"), 1);
    EXPECT_TRUE(attributes.contains(serial));
}

TEST_F(RunCommand, AnEmptyFixtureIsAFailureOfTheLink) {
    const Outcome outcome = valvectl(command("[[step]]\ndo = 'store'") + "--serial-number 1 --address 50");
    EXPECT_EQ(outcome.code, 3);
    EXPECT_EQ(outcome.json()["verdict"].toString(), "aborted");
}

TEST_F(RunCommand, ARunThatIsInterruptedOrKilledIsRecordedAsAborted) {
    for (const int signal : {SIGINT, SIGTERM, SIGKILL}) {
        Valvectl run(command("[[step]]\ndo = 'drive'\nname = 'Open'\nsetpoint = 50\nsettle = 100") +
                     "--allow-motion --serial-number 1");
        run.awaitMessage("] Open");
        kill(run.id(), signal);
        EXPECT_EQ(run.finish().code, signal == SIGKILL ? -1 : 3);
    }
    const QJsonArray runs = recorded();
    ASSERT_EQ(runs.size(), 3);
    for (const auto& each : runs)
        EXPECT_EQ(each.toObject()["verdict"].toString(), "aborted");
}

TEST_F(RunCommand, OnARealPortTheOperatorAnswersOnTheConsole) {
    const PtyBus bus;
    Valvectl simulator("sim --device dsv --link " + bus.port(1).link());
    simulator.awaitMessage("Simulating");
    const auto typing = [&](const QByteArray& answers) {
        Valvectl run(command("[[step]]\ndo = 'prompt'\ntext = 'Tight?'\n[[step]]\ndo = 'prompt'\ntext = "
                             "'Gauge?'\nmeasure = { name = 'p', unit = 'bar', min = 5, max = 7 }",
                             bus.port(0).link()) +
                     "--serial-number 1");
        run.typeAndEnd(answers);
        return run.finish();
    };
    const Outcome good = typing("maybe\nY\r\nyes\n6,5 bar\n");
    EXPECT_EQ(good.code, 0) << good.err;
    EXPECT_EQ(good.json()["steps"][2]["measurements"][0]["value"].toDouble(), 6.5);
    EXPECT_EQ(typing("no\n").code, 1);
    EXPECT_EQ(typing("").code, 3);
}

} // namespace
} // namespace vb::test
