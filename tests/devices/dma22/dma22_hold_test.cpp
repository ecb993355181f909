#include "tests/devices/dma22/dma22_rig.h"

#include <gmock/gmock.h>

/// Taking control and enabling, without a set value, moves nothing or is refused by name.
namespace vb::test {
namespace {

using testing::HasSubstr;

/// A module that is disabled, with its cylinders off centre, and with all four bus values of a dead master.
dma22::SimulatedModule dma22LeftBehind(dma22::SimulatedModule module) {
    module.command(hex("80 00 00 00 00"));
    for (const std::uint16_t id : {dma22::setValue1Id, dma22::feedback1Id, dma22::setValue2Id, dma22::feedback2Id})
        module.write(id, 3000);
    module.setPosition(0, 0.7);
    module.setPosition(1, 0.25);
    return module;
}

/// Connects, takes control and enables. Returns the refusal, if any. Nothing may move either way.
std::string dma22Enable(const dma22::SimulatedModule& module, int outerLoop = 0) {
    Dma22Rig rig({dma22LeftBehind(module)});
    double furthest = 0;
    rig.line->intercept = [&](ByteView) {
        furthest =
            std::max({furthest, std::abs(rig.plant().position(0) - 0.7), std::abs(rig.plant().position(1) - 0.25)});
        return false;
    };
    const DevicePtr device = must(rig.tryConnect("dma22", {.address = Dma22Rig::address,
                                                           .module = static_cast<int>(module.address()),
                                                           .settings = {QString("outer_loop=%1").arg(outerLoop)}}))
                                 .front();
    const Result<> result = drive(*device, {}, 300ms, {.onTick = [&] { device->process().heartbeat(); }});
    rig.line->intercept = nullptr;
    EXPECT_LT(furthest, 0.003);
    return result ? "" : problem(result);
}

TEST(Dma22Hold, ADeadMastersValuesAreNotResumedInAnyMode) {
    for (const Raw mode : {1, 2, 3, 4, 6, 8, 10, 11}) {
        for (const int number : {1, 6}) {
            SCOPED_TRACE(testing::Message() << "mode " << mode << ", module " << number);
            EXPECT_EQ(dma22Enable({number, mode}, 2), "");
        }
    }
}

TEST(Dma22Hold, AnAxisFoundRunningStaysWhereItIs) {
    for (const int number : {1, 6}) {
        Dma22Rig rig({{number, 4, {{"c1_17", 0}}}});
        rig.plant().setPosition(0, 0.7);
        rig.plant().write(dma22::setValue1Id, 4000);
        const DevicePtr device = rig.module(number);
        rig.enable(device);
        rig.pass(500ms);
        EXPECT_NEAR(rig.plant().position(), 0.7, 0.003);
    }
}

TEST(Dma22Hold, ASettingThatWouldMoveTheMachineIsNamed) {
    const std::vector<std::tuple<Raw, Values, const char*>> cases{
        {4, {{"c1_02", 6}, {"l1_y3", 1000}}, "C1.02"},
        {4, {{"c1_05", -100}}, "C1.05"},
        {4, {{"c1_00", 3}}, "C1.00"},
        {4, {{"r1_03", 100}}, "r1.03"},
        {4, {{"c1_09", 0}}, "C1.09"},
        {3, {{"c1_12", 0}}, "C1.12"},
        {8, {{"c2_09", 0}}, "C2.09"},
        {8, {{"c2_02", 2}}, "C2.02"},
        {1, {{"c1_06", 1000}}, "C1.06"},
        {2, {{"c2_02", 6}, {"l2_y0", 1000}}, "L2.y0"},
        {6, {}, "Outer loop"},
    };
    for (const auto& [mode, settings, name] : cases)
        EXPECT_THAT(dma22Enable({1, mode, settings}), HasSubstr(name));
}

TEST(Dma22Hold, ACascadeFollowsTheLoopThatTheUserNames) {
    for (const int outer : {1, 2})
        EXPECT_EQ(dma22Enable({1, 6, {}, {.outerBranch = outer}}, outer), "");
}

TEST(Dma22Hold, AnalogueAndDigitalSetValuesAreNamed) {
    const auto with = [](const Values& settings, const dma22::SimulatedModule::Surroundings& surroundings) {
        dma22::SimulatedModule module(1, 4, settings);
        module.surroundings = surroundings;
        return dma22Enable(module);
    };
    EXPECT_THAT(with({}, {.analogueSetValue = 2}), HasSubstr("E17"));
    EXPECT_EQ(with({{"e17", 2}}, {.analogueSetValue = 2}), "");
    EXPECT_THAT(with({{"s1_02", 1000}}, {.digitalInputs = 0x0200}), HasSubstr("S1.02"));
    EXPECT_THAT(with({{"c1_00", 2}}, {.digitalInputs = 0x0100}), HasSubstr("SP1 closes the loop"));
}

TEST(Dma22Hold, NeitherANeighboursControlNorALateWriteGetsRoundARefusal) {
    Dma22Rig rig({{1, 4}, {2, 4, {{"c1_05", -100}}}});
    const std::vector<DevicePtr> modules = rig.allModules();
    rig.enable(modules[0]);
    EXPECT_THAT(problem(goToState(*modules[1], "ENABLED", rig.task)), HasSubstr("Take control first"));
    must(goToState(*modules[0], "DISABLED", rig.task));
    must(rig.set(modules[0], {"r1_03=1"}).outcome);
    EXPECT_THAT(problem(goToState(*modules[0], "ENABLED", rig.task)), HasSubstr("r1.03"));
}

/// Each setting that bears on holding leaves its factory value now and then.
Values dma22RandomSettings(std::mt19937& random) {
    static const auto layout = dma22::description()->resolve();
    Values settings;
    for (const Parameter& each : layout->parameters) {
        const bool bearsOnHolding = each.shapesSetpoint || each.key.startsWith('r') || each.key == "e08";
        const bool isController = each.key.endsWith("_00");
        if (!bearsOnHolding || each.key.contains("_x") || random() % (isController ? 2 : 9) != 0)
            continue;
        const Quantity& range = each.quantity;
        settings[each.key] = range.isEnumeration()
                                 ? range.choices.at(random() % range.choices.size()).value
                                 : std::uniform_int_distribution<Raw>(range.lowest(), range.highest())(random);
    }
    // These calibrate the sensor. No master can tell a wrong sign or zero from a right one.
    for (const char* key : {"c1_11", "c2_11"})
        settings.erase(key);
    for (const char* key : {"c1_12", "c2_12"})
        if (settings.contains(key) && settings[key] < 0)
            settings.erase(key);
    return settings;
}

TEST(Dma22Hold, RandomSettingsMoveNothingOrAreRefusedByName) {
    constexpr std::array<Raw, 8> modes{1, 2, 3, 4, 6, 8, 10, 11};
    int enabled = 0;
    for (unsigned seed = 0; seed < 48; ++seed) {
        SCOPED_TRACE(testing::Message() << "seed " << seed);
        std::mt19937 random(seed);
        const auto either = [&] { return random() % 2 == 0; };
        const dma22::ManualReading reading{.outerBranch = either() ? 1 : 2,
                                           .rampStartsAtZero = either(),
                                           .curveShapesSetValue = either(),
                                           .offIsOpenLoop = either()};
        const int number = either() ? 1 : 17;
        const std::string refusal = dma22Enable(
            {number, modes.at(seed % modes.size()), dma22RandomSettings(random), reading}, reading.outerBranch);
        if (refusal.empty())
            ++enabled;
        else
            EXPECT_THAT(refusal, testing::ContainsRegex("With the present [CLr][12]\\.|outside the set value's range"));
    }
    EXPECT_GE(enabled, 16);
}

} // namespace
} // namespace vb::test
