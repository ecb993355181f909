#include "core/machine/commissioning.h"
#include "core/production/results/run_document.h"
#include "core/production/results/search_terms.h"
#include "core/production/results/trend.h"
#include "core/production/results/wording.h"
#include "tests/support/rig.h"
#include "tests/support/sample_run.h"

#include <gmock/gmock.h>

#include <cmath>

namespace vb::test {
namespace {

using testing::Contains;
using testing::Each;
using testing::ElementsAre;
using testing::HasSubstr;

Trend trendOfValues(const std::vector<Measurement>& measurements) {
    std::vector<TrendPoint> points(measurements.size());
    std::ranges::transform(measurements, points.begin(), [](const auto& each) { return TrendPoint{{}, {}, each}; });
    return summarise(points);
}

std::vector<QStringList> tableRowsOf(const Document& document) {
    std::vector<QStringList> rows;
    for (const Document::Block& block : document.blocks)
        if (const auto* table = std::get_if<Document::Table>(&block))
            std::ranges::transform(table->rows, std::back_inserter(rows), &Document::Table::Row::cells);
    return rows;
}

TEST(SearchTerms, ADayIsTakenWholeInItsUsualSpellings) {
    const QDate day(2026, 3, 2);
    for (const char* text : {"2026-03-02", "2026-3-2", "2026/03/02", "02.03.2026", " 2.3.2026 ", "Yesterday"}) {
        const RunQuery query = must(queryOf({.from = text, .until = text}, day.addDays(1)));
        EXPECT_EQ(query.from, day.startOfDay()) << text;
        EXPECT_EQ(query.until, day.addDays(1).startOfDay()) << text;
    }
    EXPECT_EQ(must(queryOf({.until = "today 6:30"}, day)).until, QDateTime(day, QTime(6, 30)));
    EXPECT_EQ(must(queryOf({.from = "2026-03-02 14:05:09 +01:00"})).from, QDateTime(day, QTime(13, 5, 9), Qt::UTC));
    EXPECT_EQ(must(queryOf({.from = "2026-03-02T13:05:09.000Z"})).from, QDateTime(day, QTime(13, 5, 9), Qt::UTC));
    EXPECT_EQ(must(queryOf({.until = "9999-12-31"})).until.toUTC().date().year(), 9999);
    for (const char* text : {"3/2/2026", "2026-02-30", "2.3.26", "2026-03-02 25:00", "2026-03-02 noon", "soon"})
        EXPECT_THAT(problem(queryOf({.from = text})), HasSubstr("is not a date")) << text;
    EXPECT_THAT(problem(queryOf({.from = "today", .until = "yesterday"})), HasSubstr("ends before it starts"));
}

TEST(TrendFigures, MatchAWorkedExample) {
    std::vector<Measurement> values;
    std::ranges::transform(std::array{2, 4, 4, 4, 5, 5, 7, 9}, std::back_inserter(values),
                           [](double value) { return Measurement{"Flow", value, "mA", 0, 8}; });
    const Trend trend = trendOfValues(values);
    EXPECT_EQ(trend.mean, 5);
    EXPECT_DOUBLE_EQ(must(trend.deviation), std::sqrt(32.0 / 7));
    EXPECT_DOUBLE_EQ(must(trend.performance), 1 / std::sqrt(32.0 / 7));
    EXPECT_EQ(trend.failed, 1);
    std::vector<std::pair<double, int>> bins(trend.histogram.size());
    std::ranges::transform(trend.histogram, bins.begin(),
                           [](const auto& bin) { return std::pair(bin.from, bin.count); });
    EXPECT_THAT(bins, ElementsAre(std::pair(2, 1), std::pair(4, 5), std::pair(6, 1), std::pair(8, 1)));
}

TEST(TrendFigures, ConvertUnitsAndLeaveOutWhatIsNoNumber) {
    const Trend trend =
        trendOfValues({{"I", 0.5, "A", 0, 1}, {"I", 3, "bar"}, {"I", std::nan(""), "mA"}, {"I", 500, "mA", 0, 900}});
    EXPECT_EQ(trend.incomparable, 1);
    EXPECT_EQ(trend.failed, 1);
    EXPECT_EQ(trend.mean, 500);
    EXPECT_EQ(trend.deviation, 0);
    EXPECT_FALSE(trend.performance);
    EXPECT_THAT(coursePlot(trend).lines.at(2).points,
                ElementsAre(QPointF(0.5, 1000), QPointF(1.5, 1000), QPointF(2.5, 900), QPointF(3.5, 900)));
    EXPECT_FALSE(trendOfValues({{"I", std::nan(""), "mA"}}).mean);
}

TEST(RunWording, AValueJustOutsideItsLimitIsNotRoundedOntoIt) {
    EXPECT_EQ(wording::value({"", 0.20000004, "s", 0, 0.2}), "0.20000004");
    EXPECT_EQ(wording::value({"", 0.19999996, "s", 0, 0.2}), "0.2");
}

TEST(RunDocument, ParametersThatNoFamilyKnowsAreShownAsRecorded) {
    EXPECT_THAT(parametersOf(sampleRun(1, "A"), {}).rows.at(0).cells, ElementsAre("dither_frequency", "125 Hz"));
}

TEST(CommissioningReport, ShowsWhatTheDeviceHoldsAndCommandsNoMotion) {
    const Rig rig;
    const DevicePtr valve = rig.connect("dsv", 6);
    must(rig.set(valve, {"dither_frequency=125"}).outcome);
    const Document report = must(commissioningReport(*valve, {}, {}));
    EXPECT_THAT(tableRowsOf(report), Contains(Contains("125 Hz")));
    EXPECT_TRUE(std::ranges::any_of(report.blocks,
                                    [](const auto& each) { return std::holds_alternative<Document::Plot>(each); }));
    ASSERT_FALSE(rig.outputsTo(6).empty());
    for (const Bytes& outputs : rig.outputsTo(6))
        ASSERT_THAT(Bytes(outputs.begin() + 8, outputs.end()), Each(0));
}

TEST(CommissioningReport, IsNotMadeOfAHalfReadDevice) {
    const Rig rig;
    const DevicePtr valve = rig.connect("dsv", 6);
    const Instant start = valve->clock().now();
    const Task task{.onTick = [&] { rig.line->unplugged = valve->clock().now() - start > 500ms; }};
    EXPECT_EQ(commissioningReport(*valve, {}, task).error().kind, ErrorKind::Device);
}

} // namespace
} // namespace vb::test
