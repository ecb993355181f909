#include "core/curves/measurement_file.h"
#include "core/scope/recording/export.h"
#include "tests/core/curves/family_rules.h"
#include "tests/support/rig.h"
#include "tests/support/signals.h"

#include <QTemporaryDir>

#include <random>

namespace vb::test {
namespace {

/// The flow for a share of the curve's output.
using Machine = std::function<double(double)>;

double orifice(double share) {
    return 60 * (0.3 * share + 0.7 * share * share);
}

Measurement measure(const Rules& rules, const Polyline& active, const Machine& machine, int upTo = 100) {
    Measurement measurement;
    for (int percent = 0; percent <= upTo; ++percent) {
        const double x = static_cast<double>(rules.x.full) * percent / 100;
        measurement.samples.emplace_back(rules.setValueFor(x),
                                         machine(valueAt(active, x) / static_cast<double>(rules.y.full)));
    }
    return measurement;
}

/// In percent, on the machine itself rather than on what was inferred of it.
double trueError(const Rules& rules, const Points& points, const Machine& machine) {
    const Polyline line = lineOf(rules, points);
    double worst = 0;
    for (int i = 0; i <= 500; ++i) {
        const double x = std::lerp(line.front().x(), static_cast<double>(rules.x.full), i / 500.0);
        const double flow = machine(valueAt(line, x) / static_cast<double>(rules.y.full));
        worst = std::max(worst, std::abs((flow - machine(0)) / (machine(1) - machine(0)) - i / 500.0));
    }
    return 100 * worst;
}

TEST(CurveLinearising, TakesAccountOfTheActiveCurveOnEveryFamily) {
    for (const Rules& rules : {rulesFor("dsv", 1, {{"deadband_type", 1}, {"deadband_a", 3264}, {"deadband_b", 3264}}),
                               rulesFor("4wrae", 1), rulesFor("dma22"), rulesFor("cpos")}) {
        const Points before = must(presetCurve(rules, {}, {Shape::Progressive}));
        const Polyline active = lineOf(rules, before);
        const Measurement measurement = measure(rules, active, orifice);
        const Linearisation result = must(linearise(rules, measurement, active, rules.start));
        const double error = trueError(rules, result.points, orifice);
        RecordProperty(rules.key.toStdString(), std::to_string(result.errorBefore) + " " + std::to_string(error));
        EXPECT_EQ(problem(check(rules, result.points)), "");
        EXPECT_NEAR(result.errorBefore, trueError(rules, before, orifice), 0.2);
        EXPECT_NEAR(result.errorAfter, error, 0.1);
        EXPECT_LT(error, rules.key == "free" ? 1 : 0.25);
        EXPECT_TRUE(result.warnings.isEmpty());

        const Polyline wrong = lineOf(rules, must(presetCurve(rules, {}, {})));
        EXPECT_GT(trueError(rules, must(linearise(rules, measurement, wrong, rules.start)).points, orifice), 10);
    }
}

TEST(CurveLinearising, CopesWithOverlapSaturationNoiseAndAFallingSignal) {
    const Rules rules = rulesFor("dsv");
    const Machine machine = [](double share) { return 200 - orifice(std::clamp((share - 0.2) / 0.7, 0.0, 1.0)); };
    std::mt19937 random(7);
    Measurement measurement;
    for (const double hysteresis : {-0.9, 0.9})
        for (const QPointF each : measure(rules, straightLine(rules), machine).samples)
            measurement.samples.emplace_back(each.x(),
                                             each.y() + hysteresis + static_cast<double>(random() % 100) / 200);
    const Linearisation result = must(linearise(rules, measurement, straightLine(rules), 0));
    EXPECT_GT(result.errorBefore, 20);
    EXPECT_LT(trueError(rules, result.points, machine), 1.5);
    EXPECT_THAT(result.warnings.join(' ').toStdString(), HasSubstr("hysteresis"));
}

TEST(CurveLinearising, LeavesAloneWhatWasNotMeasured) {
    const Rules rules = rulesFor("dma22");
    const Polyline active = straightLine(rules);
    const Linearisation result = must(linearise(rules, measure(rules, active, orifice, 60), active, 0));
    EXPECT_NEAR(valueAt(lineOf(rules, result.points), 8000), 8000, 40);
    EXPECT_LT(result.errorAfter, 0.5);
    EXPECT_THAT(result.warnings.join(' ').toStdString(), HasSubstr("from 0 to 6 V"));
}

TEST(CurveLinearising, RefusesWhatCannotBeStraightened) {
    const auto all = allRules("dsv");
    const Polyline active = straightLine(all[0]);
    const auto refusal = [&](const Measurement& measurement) {
        return problem(linearise(all[0], measurement, active, 0));
    };
    EXPECT_THAT(refusal(measure(all[0], active, [](double) { return 0.1; })), HasSubstr("does not follow"));
    EXPECT_THAT(refusal(measure(all[0], active, [](double x) { return std::sin(3 * x); })),
                HasSubstr("does not follow"));
    EXPECT_THAT(refusal(measure(all[1], active, orifice)), HasSubstr("covers too little"));
    EXPECT_THAT(refusal({{{0, 0}, {100, 1}}}), HasSubstr("at least four"));
    EXPECT_THAT(refusal({{{0, 0}, {16384, 1}}}), HasSubstr("beyond the device's range"));
    EXPECT_THAT(problem(activeLine(rulesFor("cpos"), {{"setpoint_function", 1}})), HasSubstr("built-in curve"));
}

TEST(CurveLinearising, TakesASensorOfAnotherDeviceFromARecordingOrItsCsv) {
    const scope::Stream valve{.tag = "dsv6",
                              .channels = {{.key = "setpoint", .unit = "%", .scale = 0.01, .decimals = 2}}};
    const scope::Stream sensor{.tag = "iodd1",
                               .channels = {{.key = "flow", .unit = "l/min", .scale = 0.01, .decimals = 2}}};
    const auto store = std::make_shared<scope::Store>();
    store->declare(0, valve);
    store->declare(1, sensor);
    store->append(
        0, rowsOf(valve, 0, 1001, 100, [](std::size_t row, std::size_t) { return static_cast<double>(row) / 10; }));
    store->append(1, rowsOf(sensor, 0, 331, 33,
                            [](std::size_t row, std::size_t) { return orifice(static_cast<double>(row) / 330); }));
    const QTemporaryDir folder;
    const scope::Recording recording(store);
    must(scope::exportRecording(recording, scope::Range::all(), 0, folder.filePath("ramp.vbrec")));
    must(scope::exportCsv(recording, {{0}, {1}}, scope::Range::all(), 0, folder.filePath("ramp.csv")));
    const Rules rules = rulesFor("dsv");
    for (const char* name : {"ramp.vbrec", "ramp.csv"}) {
        const Table table = must(readMeasurementTable(folder.filePath(name)));
        const Measurement measurement = must(measurementOf(rules, table, must(findColumns(table))));
        EXPECT_EQ(measurement.unit, "l/min");
        EXPECT_EQ(measurement.samples.size(), 1001);
        EXPECT_LT(trueError(rules, must(linearise(rules, measurement, straightLine(rules), 0)).points, orifice), 0.5);
    }
}

TEST(CurveLinearising, StraightensTheSimulatedDsv) {
    Rig rig("dsv", 6, "amplifier");
    const DevicePtr device = rig.connect("dsv", 6);
    const auto all = must(rulesOf(descriptionOf("dsv"), *device->layout()));
    const Rules& rules = all.front();
    const auto writeAndMeasure = [&](const Points& points) {
        Values wanted = valuesOf(rules, points);
        wanted["curve_enabled"] = 1;
        must(applyWrites(*device, must(planCurveWrites(*device, {}, wanted, rig.task)), rig.task).outcome);
        rig.enable(device);
        Measurement measurement;
        for (int percent = 0; percent <= 100; percent += 4) {
            must(applyOutputs(*device, {{"setpoint", 16384 * percent / 100}}, rig.task));
            rig.pass(300ms);
            measurement.samples.emplace_back(percent, valueOf(device, "actual"));
        }
        device->process().stop();
        return must(
            linearise(rules, measurement, must(activeLine(rules, must(readCurves(*device, all, rig.task)))), 0));
    };
    const Linearisation first = writeAndMeasure(must(presetCurve(rules, {}, {Shape::Progressive})));
    const Linearisation second = writeAndMeasure(first.points);
    RecordProperty("errors", std::to_string(first.errorBefore) + " " + std::to_string(second.errorBefore));
    EXPECT_GT(first.errorBefore, 20);
    EXPECT_LT(second.errorBefore, 3);
}

} // namespace
} // namespace vb::test
