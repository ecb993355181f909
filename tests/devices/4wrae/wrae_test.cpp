#include "app/wiring/families.h"
#include "core/buses/iolink/value_codec.h"
#include "core/formats/files.h"
#include "devices/4wrae/simulated_wrae.h"
#include "tests/support/iolink_rig.h"

#include <gmock/gmock.h>

#include <random>

namespace vb::test {
namespace {

using testing::HasSubstr;

TEST(WraeManual, TheExampleCurveIsCodedAsPrinted) {
    const Parameter curve = *must(wrae::description()->resolve()->lookUp("@85"));
    const Raw value = must(curve.quantity.parse("25:0; 50,0:50  100:100"));
    Bytes expected = hex("00002001 01000000 00000006 00000000 000009C4 00000000 00001388 00001388 00002710 00002710");
    expected.resize(96);
    EXPECT_EQ(must(iolink::encodeAlone(curve.quantity, value, std::nullopt)), expected);
    const Bytes narrow = must(iolink::encodeAlone(curve.quantity, value, 48));
    EXPECT_EQ(textOf(must(iolink::decodeValue(curve, narrow, true))), "25:0 50:50 100:100");
}

class Wrae : public testing::Test {
protected:
    double openingAt(Raw setpoint, Duration after = 500ms) {
        must(applyOutputs(*valve, {{"setpoint", setpoint}}, rig.task));
        rig.pass(after);
        return valueOf(valve, "actual");
    }

    IoLinkRig rig;
    DevicePtr valve = rig.connect("4wrae", 1);
};

TEST_F(Wrae, ACurveThatTheValveWouldDropIsRefusedFirst) {
    for (const char* curve : {"25:0", "4:0 100:100", "31:0 100:100", "25:1 100:100", "25:0 25:50", "25:0 50:50 60:40",
                              "25:0 101:100", "25 100", "-25:0 -100:-100"})
        EXPECT_EQ(rig.set(valve, {QString("curve_positive=") + curve}).outcome.error().kind, ErrorKind::Usage) << curve;
    EXPECT_THAT(rig.channel->sent.filter("POST"), testing::IsEmpty());
}

TEST_F(Wrae, ACurveThatTheValveDropsIsNoticed) {
    rig.channel->intercept = [](const QString& request, const auto& deliver) {
        return request.startsWith("POST") ? iolink::Response{204} : deliver();
    };
    EXPECT_THAT(problem(rig.set(valve, {"curve_positive=10:0 100:90"}).outcome),
                HasSubstr("but the device holds 25:0 100:100"));
}

TEST_F(Wrae, TheOpeningIsTheCurvesOutputAndOnlyTheCurrentIsRamped) {
    must(rig.set(valve, {"curve_negative=-10:0 -50:-50 -100:-100", "ramp_negative_up=1 s"}).outcome);
    rig.enable(valve);
    EXPECT_EQ(openingAt(2000), 0);
    EXPECT_EQ(openingAt(-5000, 100ms), -50);
    EXPECT_EQ(rig.get(valve, "opening"), -5000);
    EXPECT_NEAR(rig.get(valve, "current_a"), 700, 50);
    rig.pass(500ms);
    EXPECT_EQ(rig.get(valve, "current_a"), 1100);
    EXPECT_EQ(openingAt(6250), 50);
}

TEST_F(Wrae, ACurveThatEndsShortOfTheFullSetValueIsWarnedOf) {
    const auto warnings = [&] { return valve->layout()->noticeTexts(Notice::Kind::Warning).join(' ').toStdString(); };
    EXPECT_EQ(warnings(), "");
    must(rig.set(valve, {"curve_positive=20:0 60:40"}).outcome);
    EXPECT_THAT(warnings(), HasSubstr("curve_positive is at a set value of 60 %"));
    must(rig.set(valve, {"curve_positive=20:0 100:40", "curve_negative=-20:0 -99.5:-40"}).outcome);
    valve.reset();
    valve = rig.connect("4wrae", 1);
    EXPECT_THAT(warnings(), testing::AllOf(HasSubstr("curve_negative"), testing::Not(HasSubstr("curve_positive"))));
}

TEST_F(Wrae, EnablingWithoutASetValueDrivesNoSolenoidUnderAnySettings) {
    for (unsigned seed = 1; seed <= 24; ++seed) {
        std::mt19937 random(seed);
        const auto between = [&](int low, int high) { return std::uniform_int_distribution(low, high)(random); };
        QStringList settings{QString("deadband=%1").arg(between(0, 1))};
        for (const char* pattern : {"curve_positive=%1:0 %2:%3", "curve_negative=-%1:0 -%2:-%3"})
            settings << QString(pattern).arg(between(5, 30)).arg(between(31, 100)).arg(between(1, 100));
        must(rig.set(valve, settings).outcome);
        valve.reset();
        valve = rig.connect("4wrae", 1);
        rig.enable(valve);
        rig.pass(200ms);
        EXPECT_EQ(rig.get(valve, "current_a") + rig.get(valve, "current_b"), 0) << seed;
        must(stopAndConfirm(*valve));
    }
}

TEST(SimulatedWrae, RefusesAnUpdateWithoutItsClassBSupply) {
    for (const char* cause : {"supply_off", "undervoltage"}) {
        wrae::SimulatedValve valve("two-solenoids");
        const Bytes unlock{iolink::command::unlockStart};
        valve.inject(cause);
        EXPECT_EQ(valve.inputs().value_or(Bytes()).at(2) & 0x80, 0);
        EXPECT_NE(valve.write(iolink::object::systemCommand, unlock), 0);
        EXPECT_FALSE(valve.installFirmware("2.0.0"));
        valve.inject("repair");
        EXPECT_EQ(valve.write(iolink::object::systemCommand, unlock), 0);
        EXPECT_TRUE(valve.installFirmware("2.0.0"));
    }
}

TEST_F(Wrae, AOneSolenoidValveLacksTheNegativeSide) {
    for (const auto& [variant, port, missing] :
         {std::tuple("solenoid-a", 3, "current_b"), {"solenoid-b", 4, "current_a"}}) {
        rig.bench->add("4wrae", port, must(must(findFamily("4wrae"))->simulate(variant)));
        const DevicePtr single = rig.connect("4wrae", port);
        for (const char* key : {missing, "curve_negative", "ramp_negative_up"})
            EXPECT_EQ(single->layout()->parameter(key), nullptr) << key;
        EXPECT_FALSE(parseOutputs(*single->layout(), {{"setpoint", "-1"}}));
        must(must(readAll(*single, {})).failure());
    }
}

TEST_F(Wrae, ErrorsAreToldNowAndSincePowerOn) {
    rig.enable(valve);
    must(rig.bench->inject(1, "undervoltage"));
    EXPECT_THAT(problem(holdFor(*valve, 1s, rig.task)), HasSubstr("Bit 28 Supply voltage too low"));
    must(rig.bench->inject(1, "repair"));
    rig.pass(200ms);
    EXPECT_EQ(stateOf(valve), "READY");
    EXPECT_EQ(rig.get(valve, "@114"), 0);
    EXPECT_EQ(rig.get(valve, "@115"), 1 << 28);
}

TEST_F(Wrae, CommandsHaveTheirNumbersAndBackToBoxItsPreconditions) {
    must(rig.bench->inject(1, "force_mode"));
    rig.pass(100ms);
    EXPECT_THAT(problem(takeControl(*valve, nullptr, {})), HasSubstr("vendor's app"));
    EXPECT_THAT(problem(rig.act(valve, "back_to_box")), HasSubstr("force mode off"));
    must(rig.bench->inject(1, "force_mode"));
    rig.pass(100ms);
    for (const char* action : {"store", "data_storage_backup", "load", "back_to_box"})
        must(rig.act(valve, action));
    QStringList commands;
    for (const QString& request : rig.channel->sent.filter("POST"))
        commands << request.section("parameters/", 1);
    EXPECT_THAT(commands, testing::ElementsAre(R"(2/value {"value":[161]})", R"(2/value {"value":[5]})",
                                               R"(2/value {"value":[162]})", R"(2/value {"value":[131]})"));
    rig.pass(500ms);
    EXPECT_FALSE(valve->process().isLive());
}

TEST_F(Wrae, AWriteHasTheWidthOfTheReply) {
    rig.channel->intercept = [](const QString& request, const auto& deliver) {
        return request.contains("parameters/103") ? iolink::Response{200, R"({"value":[255,255,255,251]})"} : deliver();
    };
    must(rig.set(valve, {"dither_offset=-5"}).outcome);
    EXPECT_THAT(rig.channel->sent.filter("POST").at(0).toStdString(), HasSubstr("[255,255,255,251]"));
}

TEST_F(Wrae, TheVendorsIoddOverridesOurScaling) {
    valve.reset();
    must(writeFile(rig.folder.filePath("v.xml"),
                   R"(<IODevice xmlns:xsi="x"><ProfileBody><DeviceIdentity vendorId="287" deviceId="16776449"/>
        <DeviceFunction><VariableCollection><Variable id="V_T" index="72" accessRights="ro"><Datatype xsi:type="IntegerT" bitLength="16"/></Variable>
        </VariableCollection><UserInterface><MenuCollection><Menu id="m"><VariableRef variableId="V_T" gradient="0.1" unitCode="1001"/></Menu></MenuCollection>
        <SpecialistRoleMenuSet><ParameterMenu menuId="m"/></SpecialistRoleMenuSet></UserInterface></DeviceFunction></ProfileBody></IODevice>)"));
    valve = must(rig.tryConnect("4wrae", {.address = 1, .descriptionFile = rig.folder.filePath("v.xml")})).front();
    EXPECT_EQ(valve->layout()->parameter("temperature")->quantity.formatWithUnit(rig.get(valve, "temperature")),
              "38.5 °C");
}

} // namespace
} // namespace vb::test
