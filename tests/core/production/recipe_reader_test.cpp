#include "core/production/limits.h"
#include "core/production/results/shift.h"
#include "tests/support/recipe_rig.h"

#include <QStringEncoder>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class RecipeReader : public testing::Test, public RecipeStation {};

TEST_F(RecipeReader, FormatOneStillReadsAndRuns) {
    const Recipe recipe = must(readRecipe(SOURCE_DIR "/tests/fixtures/recipe-v1.toml", allFamilies()));
    EXPECT_EQ(recipe.address, 6);
    EXPECT_TRUE(recipe.refusesRetest);
    ASSERT_EQ(recipe.steps.size(), 4U);
    EXPECT_EQ(std::get<recipe::Drive>(recipe.steps[2].work).settle, 300ms);
    const Rig rig;
    const RunRecord record = must(run(recipe, fixtureOver(rig.link, 6, rig.bench)));
    ASSERT_EQ(record.verdict, Verdict::Pass) << record.reason.toStdString();
    EXPECT_EQ(record.steps[3].measurements.at(0).max, 70.5);
}

TEST_F(RecipeReader, ANewerFormatIsRefusedBeforeAnythingElse) {
    EXPECT_THAT(problem(readText("format = 2\nnovel = 1\n")), AllOf(HasSubstr("line 1"), HasSubstr("newer version")));
}

TEST_F(RecipeReader, EachMistakeNamesItsLineAndStep) {
    // Each is the second step; its header is line 6.
    const std::vector<std::tuple<const char*, const char*, int, const char*>> mistakes{
        {"dsv", "do = 'dance'", 7, "one of: identify"},
        {"dsv", "name = 'x'", 6, "\"do\" is missing"},
        {"dsv", "do = 'wait'\nseconds = 1\nsecnods = 2", 9, "Did you mean \"seconds\""},
        {"dsv", "do = 'wait'\nseconds = -1", 8, "must be a time"},
        {"dsv", "do = 'wait'\nseconds = nan", 8, "must be a time"},
        {"dsv", "do = 'wait'\nseconds = 1 s", 8, "Error while parsing"},
        {"dsv", "do = 'set'\nvalues = { imin_x = 3 }", 8, "imin_x"},
        {"dsv", "do = 'set'\nvalues = { temperature = 3 }", 8, "not a setting"},
        {"dsv", "do = 'set'\nvalues = { control_mode = 1, imin_a = '9 A' }", 8, "imin_a"},
        {"dsv", "do = 'set'\nvalues = { control_mode = 1, imin_a = 900, imax_a = 600 }", 8, "below imin_a"},
        {"dsv", "do = 'set'\nvalues = { error_handling = 1 }", 8, "accept_warnings"},
        {"dsv", "do = 'set'\nvalues = { imin_a = '{nothing}' }", 8, "No [[value]]"},
        {"dsv", "do = 'apply'\nfile = 'absent.toml'", 8, "absent.toml"},
        {"dsv", "do = 'action'\naction = 'fly'", 8, "fly"},
        {"4wrae", "do = 'action'\naction = 'back_to_box'", 8, "accept_warnings"},
        {"dsv", "do = 'address'\nto = 200", 8, "0 to 125"},
        {"dsv", "do = 'drive'", 7, "\"setpoint\" is missing"},
        {"dsv", "do = 'measure'\nmeasure = { name = 'a', signal = 'nope' }", 8, "no signal \"nope\""},
        {"dsv", "do = 'measure'\nmeasure = { name = 'a', parameter = 'temperature', min = 5, max = 1 }", 8,
         "lower limit"},
        {"dsv", "do = 'measure'\nmeasure = { name = 'a', parameter = 'temperature', min = '5 mA' }", 8, "converted"},
        {"dsv", "do = 'measure'\nmeasure = { name = 'a', parameter = 'temperature', max = inf }", 8, "not a number"},
        {"dsv", "do = 'measure'\nmeasure = [{ name = 'a', signal = 'actual' },\n{ name = 'a', signal = 'actual' }]", 9,
         "already has the name"},
        {"dsv", "do = 'hysteresis'\nfrom = 1\nto = 9\nseconds = 1\nmeasure = { name = 'a', figure = 'overshoot' }", 11,
         "no figure"},
        {"dsv", "do = 'step_response'\nfrom = 1\nto = 1\nseconds = 1\nmeasure = { name = 'a', figure = 'overshoot' }",
         9, "must differ"},
        {"dsv", "do = 'prompt'", 6, "\"text\" is missing"},
        {"dgv", "do = 'action'\naction = 'jog_1'", 8, "give \"seconds\""},
        {"cpos", "do = 'address'\nto = 5", 7, "no service that sets"},
        {"4wrae", "do = 'identify'\nat_least = { firmware_revision = 'new' }", 8, "not a version"},
        {"4wrae", "do = 'firmware'\nfile = 'r.toml'", 8, "r.toml"},
    };
    for (const auto& [family, step, line, cause] : mistakes)
        EXPECT_THAT(problem(read(family, QByteArray("[[step]]\ndo = 'store'\n[[step]]\n") + step)),
                    AllOf(HasSubstr("r.toml, line " + std::to_string(line) + ", step 2"), HasSubstr(cause)))
            << step;
}

TEST_F(RecipeReader, AllProblemsAreListedInTheOrderOfTheFile) {
    const QStringList lines =
        QString::fromStdString(
            problem(read("4wrae",
                         "colour = 1\n[[step]]\ndo = 'action'\nname = 'Open'\naction = 'fly'\n[[step]]\ndo = 'wait'")))
            .split('\n');
    ASSERT_EQ(lines.size(), 3);
    EXPECT_THAT(lines[0].toStdString(), HasSubstr("line 4: "));
    EXPECT_THAT(lines[1].toStdString(), HasSubstr("line 8, step 1 (Open): "));
    EXPECT_THAT(lines[2].toStdString(), HasSubstr("line 9, step 2 (Wait): "));
}

TEST_F(RecipeReader, WhatIsNoRecipeIsRefused) {
    for (const QByteArray& text : {QByteArray(), QByteArray(100, '\0'), QByteArray("[parameters]\nimin_a = 1"),
                                   QByteArray("step = []"), QByteArray("step = 3"), QByteArray(2 << 20, '#'),
                                   "a = " + QByteArray(5000, '['), QByteArray("a.").repeated(50'000) + "b = 1"})
        EXPECT_THAT(problem(readText(text)), HasSubstr("r.toml")) << text.left(20).toStdString();
    EXPECT_THAT(problem(read("dsv", "step = []")), HasSubstr("line 4"));
    EXPECT_THAT(problem(read("moog", "[[step]]\ndo = 'store'")), AllOf(HasSubstr("line 3"), HasSubstr("dsv")));
    EXPECT_THAT(problem(read("dsv", QByteArray("[[step]]\ndo = 'store'\n").repeated(1001))), HasSubstr("1000 steps"));
}

TEST_F(RecipeReader, FilesSavedOnWindowsRead) {
    const QString text = "format = 1\r\nname = 'Prüfung'\r\nfamily = 'DSV'\r\n[[step]]\r\ndo = 'Store'\r\n";
    const QByteArray wide = QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(text);
    for (const QByteArray& bytes : {text.toLatin1(), QByteArray("\xEF\xBB\xBF" + text.toUtf8()), wide}) {
        EXPECT_EQ(must(readText(bytes)).name, "Prüfung");
        EXPECT_TRUE(isRecipeFile(folder.filePath("r.toml")));
    }
    EXPECT_FALSE(isRecipeFile(SOURCE_DIR "/resources/examples/dma22-valve.toml"));
}

TEST_F(RecipeReader, TheHashCoversTheFilesThatItNames) {
    const auto hashWith = [&](const QByteArray& value) {
        must(writeFile(folder.filePath("set.csv"), "key,value\ne14," + value));
        return must(read("dma22", "[[step]]\ndo = 'apply'\nfile = 'set.csv'")).hash;
    };
    EXPECT_EQ(hashWith("100"), hashWith("100"));
    EXPECT_NE(hashWith("100"), hashWith("110"));
    EXPECT_THROW(hashWith("9999"), std::runtime_error);
}

TEST_F(RecipeReader, TypedTextIsCheckedAndNeverExpanded) {
    const Recipe recipe = must(read("dsv", "serial_pattern = 'V.*'\n[[value]]\nkey = 'tag'\n[[step]]\ndo = 'store'"));
    const auto entered = [&](const QString& serial, const std::map<QString, QString>& values = {{"tag", "t"}}) {
        return placeholdersOf(recipe, {.serialNumber = serial, .values = values});
    };
    EXPECT_EQ(expand("{serial_number}/{tag}", must(entered(" V{tag}%1\r\n"))), "V{tag}%1/t");
    EXPECT_THAT(problem(entered("  ")), HasSubstr("missing"));
    EXPECT_THAT(problem(entered("xV1")), HasSubstr("not of the form"));
    EXPECT_THAT(problem(entered("V1\x1D"
                                "2")),
                HasSubstr("control character"));
    EXPECT_THAT(problem(entered(QString(201, 'V'))), HasSubstr("200"));
    EXPECT_THAT(problem(entered("V1", {})), HasSubstr("needs the value \"tag\""));
    EXPECT_THAT(problem(entered("V1", {{"tga", "t"}})), HasSubstr("no per-unit value"));
}

TEST(RecipeLimits, AValueOnItsLimitPassesAndNoValueFails) {
    Measurement measured = must(recipe::limitsOf({.name = "I", .min = "0,1 A", .max = "0.3 A"}, "mA"));
    EXPECT_THAT(problem(recipe::judge({measured})), HasSubstr("could not be measured"));
    measured.value = recipe::tidied((0.1 + 0.2) * 1000);
    EXPECT_TRUE(recipe::judge({measured}));
    measured.value = 300.0001;
    EXPECT_EQ(problem(recipe::judge({measured})), "I is 300.0001 mA, above the limit of 300 mA.");
}

TEST(RecipeLimits, VersionsCompareByTheirNumbers) {
    const auto atLeast = [](const char* wanted, const char* present) {
        return must(recipe::meets({recipe::Expectation::Kind::AtLeast, "v", {wanted}},
                                  {.encoding = Quantity::Encoding::Text}, internText(present)));
    };
    EXPECT_TRUE(atLeast("1.9", "FW V1.10.0"));
    EXPECT_TRUE(atLeast("2.0.0", "2.0"));
    EXPECT_FALSE(atLeast("1.10", "1.9.9"));
    EXPECT_FALSE(atLeast("0", "unknown"));
}

TEST(ShiftCount, CountsUnitsAndTheirFirstTry) {
    Shift shift;
    EXPECT_FALSE(shift.firstPassYield());
    for (const auto& [serial, verdict] : {std::pair("a", Verdict::Fail),
                                          {"A", Verdict::Pass},
                                          {"b", Verdict::Aborted},
                                          {"b", Verdict::Pass},
                                          {"c", Verdict::Pass},
                                          {"c", Verdict::Fail},
                                          {"d", Verdict::Aborted}})
        shift.add({.serialNumber = serial, .verdict = verdict});
    EXPECT_EQ(shift.tested(), 3);
    EXPECT_EQ(shift.passed(), 2);
    EXPECT_EQ(shift.firstPassYield(), 2.0 / 3);
}

} // namespace
} // namespace vb::test
