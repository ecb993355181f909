#include "tests/app/records/records_fixture.h"
#include "tests/support/families.h"

#include <QXmlStreamReader>

namespace vb::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

class ResultsCommand : public RecordsTest {
protected:
    void SetUp() override {
        const auto store = open();
        for (const RunRecord& run : {sampleRun(1, "A-1", 0.1), sampleRun(2, "A-1", 0.3), sampleRun(3, "A-2", 0.14)})
            record(*store, run);
        must(store->begin(sampleRun(3 * 24 * 60, "A-3")));
    }
    QStringList listed(const QString& arguments) const {
        QStringList runs;
        for (const auto& run : results(arguments + " --json").json()["runs"].toArray())
            runs << run.toObject()["serial_number"].toString() + ' ' + run.toObject()["verdict"].toString();
        return runs;
    }
    Outcome onBench(const QString& arguments) const { return valvectl(arguments + " --link sim:" + folder.path()); }
};

TEST_F(ResultsCommand, ListsAndSearches) {
    EXPECT_THAT(listed(""), ElementsAre("A-3 aborted", "A-2 pass", "A-1 fail", "A-1 pass"));
    EXPECT_THAT(listed("--serial-number a-1 --verdict PASS"), ElementsAre("A-1 pass"));
    EXPECT_THAT(listed("--from 4.3.2026"), ElementsAre("A-3 aborted"));
    EXPECT_THAT(listed("--until 2026-03-03 --limit 1"), ElementsAre("A-2 pass"));
    EXPECT_THAT(results("--limit 1").err, HasSubstr("Older runs match too"));
    const Outcome none = valvectl("results --json");
    EXPECT_EQ(none.code, 0);
    EXPECT_EQ(none.json()["runs"], QJsonArray());
}

TEST_F(ResultsCommand, ShowsOneRunInFull) {
    EXPECT_EQ(results("--id run-2 --json").json()["runs"][0].toObject(), jsonOf(sampleRun(2, "A-1", 0.3)));
    EXPECT_THAT(results("--serial-number A-1 --full").out,
                AllOf(HasSubstr("FAIL"), HasSubstr("Too high"), HasSubstr("Step test"), HasSubstr("50 Hz")));
}

TEST_F(ResultsCommand, FollowsAMeasuredValue) {
    EXPECT_EQ(results("--measurements").out, "Rise time\nSupply\n");
    const QJsonDocument trend = results("--trend \"rise TIME\" --json --report " + folder.filePath("t.pdf")).json();
    EXPECT_EQ(trend["count"].toInt(), 3);
    EXPECT_EQ(trend["failed"].toInt(), 1);
    EXPECT_DOUBLE_EQ(trend["mean"].toDouble(), 0.18);
    EXPECT_EQ(trend["points"][2]["serial_number"].toString(), "A-2");
    EXPECT_EQ(trend["histogram"][0].toObject(), QJsonObject({{"from", 0.1}, {"until", 0.15}, {"count", 2}}));
    EXPECT_THAT(textOfPdf("t.pdf"), AllOf(HasSubstr("Mean 0.18 s"), HasSubstr("Histogram")));
    EXPECT_THAT(results("--trend Rise").err, HasSubstr("They have: Rise time, Supply."));
}

TEST_F(ResultsCommand, ExportsCsvJunitAndAReport) {
    ASSERT_EQ(results(QString("--csv %1/a.csv --junit %1/a.xml").arg(folder.path())).code, 0);
    EXPECT_THAT(contentOf("a.csv"), AllOf(HasSubstr(",Rise time [s],Rise time min [s],Rise time max [s]\n"),
                                          HasSubstr(",run-2,24.1,21,,0.3,0.05,0.2\n")));
    QXmlStreamReader xml(QByteArray::fromStdString(contentOf("a.xml")));
    std::map<QString, int> elements;
    while (!xml.atEnd())
        if (xml.readNext() == QXmlStreamReader::StartElement)
            ++elements[xml.name().toString()];
    EXPECT_FALSE(xml.hasError());
    EXPECT_EQ(elements["testsuite"], 4);
    EXPECT_EQ(elements["failure"], 1);
    EXPECT_EQ(elements["error"], 1);

    ASSERT_EQ(results("--serial-number A-1 --report " + folder.filePath("a.pdf")).code, 0);
    EXPECT_THAT(textOfPdf("a.pdf"),
                AllOf(HasSubstr("Test report for A-1 FAIL"), HasSubstr("Rise time 0.3 s 0.05 0.2 Too high"),
                      HasSubstr("Step to 40 %"), HasSubstr("Dither frequency 50 Hz")));
}

TEST_F(ResultsCommand, AReplacementGetsTheParametersOfTheLatestPass) {
    for (const QString& path : {folder.filePath("a.toml"), folder.filePath("a.csv")}) {
        ASSERT_EQ(onBench("set dither_frequency=100 --device dsv --no-snapshot").code, 0);
        ASSERT_EQ(results("--serial-number A-1 --parameters " + path).code, 0);
        const Outcome restored = onBench("restore --device dsv " + path);
        ASSERT_EQ(restored.code, 0) << restored.err;
        EXPECT_EQ(onBench("get dither_frequency --device dsv --json").json()["parameters"][0]["value"].toDouble(), 125);
    }
}

TEST_F(ResultsCommand, BadUsageIsRefusedAndWritesNothing) {
    const QString out = folder.filePath("out");
    const std::vector<std::pair<QString, const char*>> calls{
        {"--from 3/2/2026", "is not a date"},
        {"--verdict good", "is not a verdict"},
        {"--limit many", "--limit needs a number"},
        {"--id run-1 --verdict pass", "cannot be combined"},
        {"--csv " + location, "needs a file of its own"},
        {"--report " + out, "must end in \".pdf\""},
        {"--parameters " + out, "whole --serial-number"},
        {"--serial-number A-3 --parameters " + out, "No passed run matches"},
        {"--serial-number A-3 --verdict aborted --parameters " + out, "has recorded no parameters"}};
    for (const auto& [arguments, complaint] : calls) {
        const Outcome outcome = results(arguments);
        EXPECT_EQ(outcome.code, 2) << complaint;
        EXPECT_THAT(outcome.err, HasSubstr(complaint));
    }
    EXPECT_THAT(valvectl("results --results " + out).err, HasSubstr("there is no such file"));
    EXPECT_FALSE(QFile::exists(out));
    EXPECT_EQ(count("runs"), 4);
}

class ReportCommand : public RecordsTest, public testing::WithParamInterface<const char*> {};

TEST_P(ReportCommand, DescribesTheConnectedDevice) {
    const Outcome outcome =
        valvectl(QString("report %1/a.pdf --site \"=Press <3>\" --for 0.1 --link sim:%1 --device %2")
                     .arg(folder.path(), GetParam()));
    ASSERT_EQ(outcome.code, 0) << outcome.err;
    EXPECT_THAT(textOfPdf("a.pdf"), AllOf(HasSubstr("Site or tag =Press <3>"), HasSubstr("was simulated"),
                                          HasSubstr("Process data"), HasSubstr("Settings"), HasSubstr("Accepted by")));
}

INSTANTIATE_TEST_SUITE_P(Families, ReportCommand, testing::ValuesIn(everyFamily()),
                         [](const auto& each) { return each.param; });

} // namespace
} // namespace vb::test
