#include "core/formats/description_reader.h"
#include "tests/core/curves/family_rules.h"

namespace vb::test {
namespace {

TEST(CurveRules, The4wraeFollowsItsManual) {
    const Rules rules = rulesFor("4wrae");
    EXPECT_EQ(must(typed(rules, "25:0 50:50 100:100")), (Points{{2500, 0}, {5000, 5000}, {10000, 10000}}));
    EXPECT_EQ(spelt(rules, presetCurve(rules, {}, {})), "25:0 100:100");
    for (const char* legal : {"5:0 100:100", "30:0 30.01:0 100:0", "10:0 50:40 60:40"})
        EXPECT_EQ(spelt(rules, typed(rules, legal)), legal);
    for (const auto& [text, cause] : std::map<QString, std::string>{{"4.99:0 100:100", "from 5 % to 30 %"},
                                                                    {"30.01:0 100:100", "from 5 % to 30 %"},
                                                                    {"25:1 100:100", "fixes it at 0 %"},
                                                                    {"25:0 50:10 50:20", "go beyond"},
                                                                    {"25:0 50:20 60:19", "not go back"},
                                                                    {"25:0 100:100.01", "Point 2"},
                                                                    {"25:0", "2 to 10 points"}})
        EXPECT_THAT(problem(typed(rules, text)), HasSubstr(cause));

    const Rules negative = rulesFor("4wrae", 1);
    const Points points = must(mirrored(rules, must(typed(rules, "25:0 50:50 100:100")), negative));
    EXPECT_EQ(textOf(valuesOf(negative, points).at("curve_negative")), "-25:0 -50:-50 -100:-100");
    EXPECT_EQ(rulesFor("4wrae", 0, {{"solenoids", 1}}).mirror, "");
}

TEST(CurveRules, TheDsvFollowsItsManual) {
    const auto all = allRules("dsv");
    // The examples of 4.7.74 and 4.7.75: point 4 of B at 50 %, and point 8 of A at 700.
    const Points points = must(typed(all[0], "10:5 20:10 50:20 55:30 60:40 65:50 70:70 80:80 90:90"));
    EXPECT_EQ(valuesOf(all[1], points).at("curve_b_x4"), 50);
    EXPECT_EQ(valuesOf(all[0], points).at("curve_a_y8"), 700);
    EXPECT_EQ(valuesOf(all[0], points).size(), 18U);
    EXPECT_EQ(points.back(), (Point{100, 1000}));
    EXPECT_TRUE(allRules("dsv", {{"control_mode", 9}}).empty());
    EXPECT_FALSE(descriptionOf("dgv").curves);
}

TEST(CurveRules, TheDsvStartsAtItsDeadband) {
    Values modes{{"deadband_type", 1}, {"deadband_a", 8192}, {"deadband_b", 3264}, {"operation_mode", 2}};
    EXPECT_EQ(rulesFor("dsv", 1, modes).x.ranges[1].low, 25);
    modes["operation_mode"] = 3;
    const auto all = allRules("dsv", modes);
    EXPECT_EQ(all[1].x.ranges[1].low, 10);
    const Points linear = must(presetCurve(all[0], {}, {}));
    EXPECT_EQ(linear.front(), (Point{25, 0}));
    EXPECT_NEAR(valueAt(lineOf(all[0], linear), 62.5), 500, 1);
    EXPECT_NEAR(valueAt(lineOf(all[1], must(mirrored(all[0], linear, all[1]))), 55), 500, 6);

    // The factory's points are all 0, which is below the deadband.
    Values values = valuesOf(all[0], linear);
    values.merge(valuesOf(all[1], Points(11)));
    EXPECT_THAT(problem(checkSwitchingOn(all, all[0], values)), HasSubstr("Solenoid B breaks a rule"));
}

TEST(CurveRules, PresetsHaveTheirShapes) {
    const Rules dma = rulesFor("dma22");
    EXPECT_EQ(spelt(dma, presetCurve(dma, {}, {})),
              "0:0 1.25:1.25 2.5:2.5 3.75:3.75 5:5 6.249:6.249 7.499:7.499 8.749:8.749 9.999:9.999");
    const Rules cpos = rulesFor("cpos");
    EXPECT_EQ(must(presetCurve(cpos, {}, {Shape::Progressive}))[5], (Point{500, 250}));
    EXPECT_EQ(must(presetCurve(cpos, {}, {Shape::Degressive}))[5], (Point{500, 750}));
    const Points equal = must(presetCurve(cpos, {}, {Shape::EqualPercentage, 25}));
    EXPECT_EQ(equal[0].y, 0);
    EXPECT_EQ(equal[5].y, 200);
    EXPECT_EQ(equal[10].y, 1000);
    EXPECT_THAT(problem(presetCurve(cpos, {}, {Shape::Progressive, 0.5})), HasSubstr("exponent"));
}

TEST(CurveRules, ABadDescriptionIsNamedWithItsLine) {
    EXPECT_THAT(
        problem(rulesOf(must(readDescription({{"curves.toml", "\n[[curve]]\nkey = 'a'\nnumbers = [3, 1]\n"}})), {})),
        HasSubstr("curves.toml, line 4"));
}

Result<Points> pasted(const Rules& rules, const QString& text, const Points& present = {}) {
    return pointsOfClipboard(rules, present, text).and_then([&](const GivenPoints& given) {
        return takeExactly(rules, given);
    });
}

TEST(CurveTables, SpreadsheetCellsReadAlike) {
    const Rules rules = rulesFor("4wrae", 1);
    for (const char* text : {"-25\t0\r\n-50,5\t-40\r\n-100\t-100\r\n", "Valve 7\n\nY [%];X [%]\n0;25\n40;50,5\n100;100",
                             "point,x,y,note\n1,−25,0,a\n2,−50.5,−40,b\n3,−100,−100,c",
                             "25 %\t0 %\n50.5%\t40%\n100%\t100%", "-25:0 -50.5:-40 -100:-100"})
        EXPECT_EQ(spelt(rules, pasted(rules, text)), "-25:0 -50.5:-40 -100:-100") << text;
    const Points present = must(typed(rules, "25:0 50:50 100:100"));
    EXPECT_EQ(spelt(rules, pasted(rules, "0\n12,5\n90\n", present)), "-25:0 -50:-12.5 -100:-90");

    const Rules dma = rulesFor("dma22");
    const Points points = must(presetCurve(dma, {}, {Shape::Degressive}));
    EXPECT_EQ(must(pasted(dma, pointsAsCsv(dma, points))), points);
    EXPECT_EQ(must(withValueTyped(dma, points, 1, dma.y, "1500 mV"))[1].y, 1500);
}

TEST(CurveTables, BadCellsAreNamedWithTheirLine) {
    const Rules rules = rulesFor("4wrae");
    for (const auto& [text, cause] : std::map<QString, std::string>{{"x;y\n25;0\n50;abc", "line 3: \"abc\""},
                                                                    {"x;y\n25;0\n50", "line 3: A number is missing"},
                                                                    {"x;y\n25;0\n20;5", "line 3: Point 2"},
                                                                    {"x [bar];y\n25;0\n50;5", "not in bar"},
                                                                    {"25;o\n30;0\n100;100", "neither a header"},
                                                                    {"x,y\n25,0\n50,5,40", "line 3: The row has too"},
                                                                    {"1;25;0\n2;100;100", "which two columns"},
                                                                    {"", "no row with two numbers"}})
        EXPECT_THAT(problem(pasted(rules, text)), HasSubstr(cause));
}

TEST(CurveTables, OtherCountsAreFitted) {
    const Rules dsv = rulesFor("dsv");
    const Polyline line = lineOf(dsv, must(takeFitted(dsv, must(pointsOfText(dsv, "0:0 37:20 100:100")))));
    EXPECT_NEAR(valueAt(line, 37), 200, 1);
    EXPECT_NEAR(valueAt(line, 68.5), 600, 1);

    const Rules wrae = rulesFor("4wrae");
    EXPECT_EQ(spelt(wrae, takeFitted(wrae, must(pointsOfText(wrae, "0:0 20:0 40:10 60:20 100:100")))),
              "20:0 60:20 100:100");
    EXPECT_THAT(problem(takeFitted(wrae, must(pointsOfText(wrae, "0:0 1000:1000")))), HasSubstr("must be from 0"));
}

} // namespace
} // namespace vb::test
