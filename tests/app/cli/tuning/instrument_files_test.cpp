#include "core/formats/archive.h"
#include "core/formats/table.h"
#include "core/formats/table_file.h"
#include "tests/app/valvectl.h"
#include "tests/support/bytes.h"

#include <QJsonArray>
#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::HasSubstr;

Outcome analyzeSample(const QString& nameAndOptions) {
    return Valvectl("analyze step --json " SOURCE_DIR "/tests/fixtures/measurements/" + nameAndOptions).finish();
}

QJsonObject onlyStepOf(const Outcome& outcome) {
    const QJsonArray steps = QJsonDocument::fromJson(outcome.out.c_str())["steps"].toArray();
    EXPECT_EQ(steps.size(), 1) << outcome.err;
    return steps.isEmpty() ? QJsonObject() : steps.first().toObject();
}

TEST(InstrumentFiles, EachGivesTheSameStep) {
    for (const char* file :
         {"control.csv", "bad-cell-in-unused-column.csv", "date-and-time-midnight.csv", "epoch-milliseconds.csv",
          "german-date.csv", "labview.lvm", "no-time-column.csv --sample-interval 20ms", "other-titles.csv",
          "rigol-seconds.csv", "rigol-sequence.csv", "scope-flicker.csv", "tia-trace.csv", "title-timestamp_ms.csv",
          "twincat.csv", "two-clocks.csv", "workbook.xlsx", "same-time-twice.csv", "starts-at-step-open-loop.csv"}) {
        SCOPED_TRACE(file);
        EXPECT_NEAR(onlyStepOf(analyzeSample(file))["rise_time"].toDouble(), 0.220, 0.01);
    }
}

TEST(InstrumentFiles, WhatIsAssumedOrCannotBeMeasuredIsSaid) {
    EXPECT_THAT(analyzeSample("bad-cell-in-unused-column.csv").err, HasSubstr("\"#N/A\" in line 2"));
    EXPECT_THAT(analyzeSample("epoch-milliseconds.csv").err, HasSubstr("dates in ms"));
    EXPECT_THAT(analyzeSample("rigol-seconds.csv").err, HasSubstr("is taken as the set value"));
    EXPECT_THAT(analyzeSample("no-time-column.csv").err, HasSubstr("--sample-interval"));
    EXPECT_TRUE(onlyStepOf(analyzeSample("still-rising.csv"))["rise_time"].isNull());
    const QJsonObject quick = onlyStepOf(analyzeSample("faster-than-sampling.csv"));
    EXPECT_TRUE(quick["rise_time"].isNull());
    EXPECT_NEAR(quick["rise_time_at_most"].toDouble(), 0.02, 1e-6);
}

TEST(Spreadsheets, ASetComesBackFromAWorkbookAndFromGermanCsv) {
    const QTemporaryDir folder;
    const auto run = [&](QString arguments) { return Valvectl(arguments.replace("DIR", folder.path())).finish(); };
    ASSERT_EQ(run("edit DIR/a.toml deadband_a=1.25 imin_a=451 --new --device dsv --note 1.10").code, 0);
    for (const QString copy : {"DIR/b.xlsx", "DIR/b.csv"}) {
        ASSERT_EQ(run("edit " + copy + " --from DIR/a.toml --german-csv").code, 0);
        const Outcome compared = run("diff DIR/a.toml " + copy);
        EXPECT_EQ(compared.code, 0) << compared.out << compared.err;
        EXPECT_THAT(run("show " + copy).out, HasSubstr("1.10"));
    }
    EXPECT_THAT(must(readFile(folder.filePath("b.csv"), 1 << 20)).toStdString(), HasSubstr("deadband_a;1,25"));
}

TEST(Spreadsheets, ASheetMayNameParametersAsTheWindowDoesInEitherLanguage) {
    const QTemporaryDir folder;
    const QString sheet = folder.filePath("a.csv");
    must(writeFile(sheet, "Parameter;Wert\nDitherfrequenz;100 Hz\nDither amplitude;80 mA\n"));
    for (const char* language : {"en", "de"}) {
        const Outcome shown =
            Valvectl("show --json --device dsv " + sheet, QString("env VALVEBENCH_LANGUAGE=") + language).finish();
        EXPECT_THAT(shown.out, testing::AllOf(HasSubstr("dither_frequency"), HasSubstr("dither_amplitude")))
            << shown.err;
    }
}

TEST(Spreadsheets, DatesPercentagesAndSharedTextsAreReadAsExcelShowsThem) {
    Archive parts = must(unpack(WorkbookWriter().packed()));
    parts["xl/sharedStrings.xml"] = "<sst><si><r><t>a_x000D_</t></r><r><t>b</t></r><rPh><t>no</t></rPh></si></sst>";
    parts["xl/styles.xml"] =
        R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0&quot; mm&quot;"/></numFmts>)"
        R"(<cellXfs><xf numFmtId="164"/><xf numFmtId="22"/><xf numFmtId="9"/></cellXfs></styleSheet>)";
    const auto textOf = [&](const QByteArray& rows) {
        parts["xl/worksheets/sheet1.xml"] = "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
        return workbookAsText(pack(parts), "a.xlsx");
    };
    EXPECT_EQ(
        must(textOf(R"(<row r="2"><c t="s"><v>0</v></c><c r="C2" s="1"><v>45323.5</v></c><c s="2"><v>0.45</v></c>)"
                    R"(<c><v>0.30000000000000004</v></c><c><f>A1</f></c></row>)")),
        "\n\"a\rb\"\t\t2024-02-01 12:00:00.000\t45 %\t0.3\t#N/A\n");
    EXPECT_THAT(problem(textOf(R"(<row><c r="XFD1"><v>1</v></c></row>)")), HasSubstr("limits"));
    EXPECT_THAT(problem(textOf(QByteArray("<a>").repeated(100))), HasSubstr("nested"));
}

TEST(Spreadsheets, TextStaysTextInAWorkbook) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("a.xlsx");
    const QStringList cells{"=1+1", "007", "<b>\"a\",\n", "_x0041_", "1.10"};
    must(writeTable(path, (csvLine({"a", "b"}) + csvLine(cells, {4})).toUtf8()));
    EXPECT_EQ(must(readTable(path, {{"a"}, {"b"}})).rows.at(0).cells, cells);
    EXPECT_FALSE(must(unpack(must(readFile(path, 1 << 20)))).at("xl/worksheets/sheet1.xml").contains("<f>"));
}

} // namespace
} // namespace vb::test
