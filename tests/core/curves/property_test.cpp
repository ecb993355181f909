#include "tests/core/curves/family_rules.h"
#include "tests/support/can_rig.h"
#include "tests/support/iolink_rig.h"

#include <random>

namespace vb::test {
namespace {

/// Edits curves at random, far beyond what the rules allow.
class Fiddler {
public:
    Fiddler(std::vector<Rules> all, Values values) : all(std::move(all)), values(std::move(values)) {}

    /// False if the edit was refused.
    bool step() {
        const Rules* rules = &all[below(all.size())];
        const Points points = must(pointsIn(*rules, values));
        const Rules* other = findKey(all, rules->mirror);
        const bool mirrors = other != nullptr && below(8) == 0;
        const Result<Points> edited = mirrors ? mirrored(*rules, points, *other) : edit(*rules, points);
        rules = mirrors ? other : rules;
        if (!edited)
            return false;
        EXPECT_EQ(problem(check(*rules, *edited)), "");
        for (const auto& [key, value] : valuesOf(*rules, *edited))
            values[key] = value;
        EXPECT_EQ(pointsIn(*rules, values), *edited);
        return true;
    }

    std::vector<Rules> all;
    Values values;

private:
    std::size_t below(std::size_t limit) { return random_() % limit; }
    double anywhere(const Axis& axis) {
        return static_cast<double>(axis.full) * (static_cast<double>(below(1400)) / 1000 - 0.2);
    }
    Result<Points> paste(const Rules& rules, const Points& points) {
        QString text;
        const auto cell = [&](const Axis& axis) {
            return axis.format(std::clamp<Raw>(axis.snap(anywhere(axis)), 0, axis.full));
        };
        for (std::size_t rows = 1 + below(14); rows > 0; --rows) {
            text += cell(rules.x) + '\t';
            text += cell(rules.y) + '\n';
        }
        return pointsOfClipboard(rules, points, text).and_then([&](const GivenPoints& given) {
            return takeFitted(rules, given);
        });
    }
    Result<Points> edit(const Rules& rules, const Points& points) {
        const std::size_t index = below(points.size());
        const std::size_t kind = below(40);
        const Axis& axis = below(2) == 0 ? rules.x : rules.y;
        if (kind == 0)
            return paste(rules, points);
        if (kind < 4)
            return presetCurve(rules, points, {static_cast<Shape>(below(4))});
        if (kind < 9)
            return withPointAdded(rules, points, index);
        if (kind < 12)
            return withPointRemoved(rules, points, index);
        if (kind < 20)
            return withValueTyped(rules, points, index, axis, axis.format(axis.snap(anywhere(axis))));
        return withPointMoved(rules, points, index, {anywhere(rules.x), anywhere(rules.y)});
    }

    std::mt19937 random_{6};
};

/// The simulated device is the judge: it knows its manual's rules, and not the editor's.
void fiddleWith(const DevicePtr& device, const Task& task) {
    const auto all = must(rulesOf(device->description(), *device->layout()));
    Values held = must(readCurves(*device, all, task));
    Fiddler fiddler(all, held);
    for (const Rules& rules : all) {
        for (const auto& [key, value] : valuesOf(rules, repaired(rules, must(pointsIn(rules, held)))))
            fiddler.values[key] = value;
    }
    int taken = 0;
    for (int round = 0; round < 40; ++round) {
        // Single edits, and many at once.
        for (int steps = round % 2 == 0 ? 1 : 15; steps > 0; --steps)
            taken += fiddler.step() ? 1 : 0;
        if (const auto& onOff = all.front().onOff)
            fiddler.values[onOff->parameter.key] = round % 7 < 5 ? onOff->on : onOff->off;
        const auto plan = planCurveWrites(*device, held, fiddler.values, task);
        ASSERT_EQ(problem(plan), "") << round;
        ASSERT_EQ(problem(applyWrites(*device, *plan, task).outcome), "") << round;
        held = fiddler.values;
    }
    EXPECT_EQ(must(readCurves(*device, all, task)), fiddler.values);
    EXPECT_GT(taken, 160);
}

TEST(CurveProperty, TheDsvTakesEveryEditedCurve) {
    Rig rig("dsv", 6, "amplifier");
    fiddleWith(rig.connect("dsv", 6), rig.task);
}

TEST(CurveProperty, TheDsvTakesEveryEditedCurveAboveItsDeadbands) {
    Rig rig("dsv", 6, "amplifier");
    const DevicePtr device = rig.connect("dsv", 6);
    must(rig.set(device, {"operation_mode=3", "deadband_type=On", "deadband_a=12.5", "deadband_b=25"}).outcome);
    fiddleWith(device, rig.task);
}

TEST(CurveProperty, TheDma22TakesEveryEditedCurve) {
    Rig rig("dma22", 10, "three-modules");
    fiddleWith(rig.connect("dma22", 10, 1), rig.task);
}

TEST(CurveProperty, The4wraeTakesEveryEditedCurve) {
    IoLinkRig rig;
    fiddleWith(rig.connect("4wrae", 1), rig.task);
}

/// The actual value at half of the set value's range, under a square curve.
double halfwayOnASquare(Operator& rig, const DevicePtr& device, const QString& setValue) {
    const Rules rules = must(rulesOf(device->description(), *device->layout())).front();
    Values wanted = valuesOf(rules, must(presetCurve(rules, {}, {Shape::Progressive})));
    wanted[rules.onOff->parameter.key] = rules.onOff->on;
    must(applyWrites(*device, must(planCurveWrites(*device, {}, wanted, rig.task)), rig.task).outcome);
    rig.enable(device);
    must(applyOutputs(*device, {{"setpoint", must(device->layout()->signal("setpoint")->quantity.parse(setValue))}},
                      rig.task));
    rig.pass(4s);
    return valueOf(device, "actual");
}

TEST(CurveBench, TheSimulatedDma22FollowsItsCurve) {
    Rig profibus("dma22", 10, "three-modules");
    EXPECT_NEAR(halfwayOnASquare(profibus, profibus.connect("dma22", 10, 1), "5"), 2.5, 0.2);
}

TEST(CurveProperty, TheCposTakesEveryEditedCurve) {
    CanRig rig;
    fiddleWith(rig.connect("cpos", 63), rig.task);
}

} // namespace
} // namespace vb::test
