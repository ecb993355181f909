#include "core/buses/profibus/profibus_bus.h"
#include "core/formats/files.h"
#include "devices/dsv/dsv_protocol.h"
#include "tests/support/rig.h"

#include <gmock/gmock.h>
#include <rapidcheck.h>

namespace vb::test {
namespace {

using profibus::Pkw;
using testing::Contains;
using testing::HasSubstr;

Bytes bytesOf(const Pkw& message, ByteOrder order = ByteOrder::Big) {
    Bytes bytes(Pkw::size);
    message.encode(bytes, order);
    return bytes;
}

Parameter dsvParameter(const QString& key, const Values& selectors) {
    return *must(dsv::description()->resolve(selectors)->lookUp(key));
}

TEST(DsvManual, TheWorkedTelegramsAreCodedAsPrinted) {
    const Parameter imin = dsvParameter("imin_a", {{"control_mode", 9}});
    const profibus::PkwJob write = dsv::dialect().writeJob(imin, 450, 16);
    EXPECT_EQ(bytesOf(write.request), hex("20 49 03 00 00 00 01 C2"));
    EXPECT_TRUE(write.isAnsweredBy(Pkw::decode(hex("10 49 03 00 00 00 01 C2"))));

    const Parameter dither = dsvParameter("dither_frequency", {{"control_mode", 9}});
    EXPECT_EQ(bytesOf(dsv::dialect().readJob(dither).request), hex("10 62 03 00 00 00 00 00"));
    const Pkw reply = Pkw::decode(hex("B0 62 03 00 00 00 00 64"));
    EXPECT_EQ(dsv::dialect().valueOf(dither, reply, reply.replyBits()), 100);
}

TEST(DsvManual, CurvePointsAreCodedAsPrinted) {
    EXPECT_EQ(dsv::dialect().writeJob(dsvParameter("curve_b_x4", {}), 50, 32).request.value, 0x01040032);
    EXPECT_EQ(dsv::dialect().readJob(dsvParameter("curve_a_x3", {})).request.value, 0x00030000);
    EXPECT_EQ(dsv::dialect().writeJob(dsvParameter("curve_a_y8", {}), 700, 32).request.value, 0x000802BC);
    EXPECT_EQ(dsv::dialect().readJob(dsvParameter("curve_b_y7", {})).request.value, 0x01070000);
}

TEST(DsvManual, ScalingsGiveThePrintedFigures) {
    EXPECT_NEAR(dsv::internalResolution(300'000, 4000, 20'000, true), 365.854, 0.001);
    EXPECT_EQ(dsvParameter("imax_a", {}).quantity.toEngineering(16384), 1536);
    EXPECT_EQ(dsvParameter("imax_a", {{"supply_voltage", 12}}).quantity.toEngineering(16384), 2560);
    // A sensor whose reference range is its 4 to 20 mA shows the bus values as currents.
    const Quantity actual = dsvParameter("actual", {{"control_mode", 4},
                                                    {"signal_type", 3},
                                                    {"min_interface", 4000},
                                                    {"max_interface", 20'000},
                                                    {"min_reference", 4000},
                                                    {"max_reference", 20'000}})
                                .quantity;
    for (const auto& [raw, milliamperes] : {std::pair(3277, 4), {9831, 12}, {16384, 20}})
        EXPECT_NEAR(actual.toEngineering(raw), milliamperes, 0.001);
}

TEST(DsvManual, ContradictionsAreReadAsDocumented) {
    EXPECT_EQ(dsvParameter("signal_type", {{"control_mode", 9}}).addressText(), "@1:97");
    EXPECT_EQ(dsvParameter("device_local", {}).quantity.format(1), "Local");
    EXPECT_EQ(dsvParameter("max_reference", {{"control_mode", 7}, {"display_unit", 1}}).quantity.unit, "mm/s");
    EXPECT_EQ(dsvParameter("operation_mode", {{"control_mode", 3}}).addressText(), "@0:53");
    const auto layout = dsv::description()->resolve();
    for (const auto& [bits, key] : {std::pair(0b0000, "NOT_READY"),
                                    {0b1000, "INIT"},
                                    {0b1001, "DISABLED"},
                                    {0b1011, "HOLD"},
                                    {0b1111, "ACTIVE"},
                                    {0b0001, "FAULT"},
                                    {0b0011, "FAULT_HOLD"},
                                    {0b0111, "FAULT_REACTION"}})
        EXPECT_EQ(layout->stateOf(0x1200 | bits)->key, key);
}

TEST(Pkw, SurvivesEitherByteOrder) {
    EXPECT_EQ(bytesOf({Pkw::writeWord, 73, 3, 450}, ByteOrder::Little), hex("49 20 03 00 C2 01 00 00"));
    EXPECT_TRUE(rc::check([](Byte index, std::uint32_t value, bool little) {
        const Pkw message{*rc::gen::inRange<Byte>(0, 16), *rc::gen::inRange<std::uint16_t>(0, 2048), index, value};
        const ByteOrder order = little ? ByteOrder::Little : ByteOrder::Big;
        RC_ASSERT(Pkw::decode(bytesOf(message, order), order) == message);
    }));
}

TEST(Dsv, ALittleEndianDeviceIsFoundOutWithAHarmlessProbe) {
    Rig rig("dsv", 6, "little-endian");
    const DevicePtr valve = rig.connect("dsv", 6);
    for (const Bytes& outputs : rig.outputsTo(6)) {
        const int label = Pkw::decode(outputs, ByteOrder::Little).label;
        ASSERT_THAT(label, testing::AnyOf(0, 1, 4));
    }
    must(rig.set(valve, {"imin_a=450"}).outcome);
    EXPECT_THAT(rig.outputsTo(6), Contains(hex("6B 20 15 00 C0 12 00 00 00 00 00 00")));
    rig.enable(valve);
    must(applyOutputs(*valve, {{"setpoint", -0x2000}}, rig.task));
    rig.pass(300ms);
    EXPECT_EQ(rig.outputsTo(6).back(), hex("00 00 00 00 00 00 00 00 07 00 00 E0"));
    EXPECT_NEAR(valueOf(valve, "actual"), -50, 8);
}

/// Answers one parameter in its own way, as a real device might.
class OddDsv : public testing::Test {
protected:
    void answerWith(const std::function<std::optional<Pkw>(const Pkw&)>& answer) {
        rig.line->intercept = [this, answer](ByteView bytes) {
            profibus::Frame request;
            profibus::decode(bytes, request);
            const auto reply = request.data.size() == 12 ? answer(Pkw::decode(request.data)) : std::nullopt;
            if (!reply)
                return false;
            rig.bench->on(profibus::bus()).received(bytes, rig.line->now());
            rig.bench->on(profibus::bus()).poll(rig.line->now());
            Bytes inputs = hex("00 00 00 00 00 00 00 00 00 08 00 00");
            reply->encode(inputs);
            ByteBuffer frame;
            profibus::encode({.destination = 0, .source = 6, .function = 8, .data = inputs}, frame);
            rig.line->inject(frame.view());
            return true;
        };
    }

    Rig rig;
    DevicePtr valve = rig.connect("dsv", 6);
};

TEST_F(OddDsv, AWriteUsesTheWidthThatTheDeviceAnsweredWith) {
    Pkw shown{Pkw::byte, 191, 21, 100};
    answerWith([&](const Pkw& request) -> std::optional<Pkw> {
        shown.value = request.label == Pkw::writeByte ? request.value : shown.value;
        return request.label == Pkw::none ? Pkw() : shown;
    });
    must(rig.set(valve, {"dither_frequency=250"}).outcome);
    EXPECT_THAT(rig.outputsTo(6), Contains(hex("A0 BF 15 00 00 00 00 FA 00 00 00 00")));
    EXPECT_THAT(problem(rig.set(valve, {"dither_frequency=500"}).outcome), HasSubstr("8 bits"));
}

TEST_F(OddDsv, AWriteThatDoesNotStickIsAFailureThatSaysWhatWasWritten) {
    answerWith([](const Pkw& request) {
        return request.number == 110 ? std::optional(Pkw{Pkw::word, 110, 21, 1600}) : std::nullopt;
    });
    const WriteReport report = rig.set(valve, {"imin_a=300", "imin_b=300", "ramp_a_up=5"});
    EXPECT_EQ(
        problem(report.outcome),
        "imin_b: 300 mA was written, but the device holds 150 mA. Written before it: imin_a. Not written: ramp_a_up.");
}

TEST_F(OddDsv, ErrorsZeroAndThreeMeanNotOnThisDevice) {
    answerWith([](const Pkw& request) {
        return request.number == 110 || request.number == 252
                   ? std::optional(Pkw{Pkw::refused, request.number, 21, request.number == 110 ? 0U : 3U})
                   : std::nullopt;
    });
    const Readings readings = must(readAll(*valve, {}));
    EXPECT_EQ(problem(readings.failure()), "");
    EXPECT_EQ(std::ranges::count_if(readings.items, [](const auto& each) { return !each.reading; }), 2);
}

TEST(Dsv, LimitsAreWrittenInWhicheverOrderIsLegal) {
    const Rig rig;
    const DevicePtr valve = rig.connect("dsv", 6);
    must(rig.set(valve, {"imin_a=1350", "imax_a=1500"}).outcome);
    must(rig.set(valve, {"imax_a=150", "imin_a=75"}).outcome);
    EXPECT_EQ(rig.get(valve, "imax_a"), 1600);
}

TEST(Dsv, AWindowReachesAsFarAsTheWidthOfTheReplyAllows) {
    const Rig narrow("dsv", 6, "position");
    EXPECT_THAT(problem(narrow.set(narrow.connect("dsv", 6), {"target_window_threshold=40"}).outcome),
                HasSubstr("32.767"));
    const Rig wide("dsv", 6, "other-position");
    const DevicePtr axis = wide.connect("dsv", 6);
    for (const char* key :
         {"target_window_threshold", "trailing_window_threshold", "off_window_threshold", "i_window_outside_positive",
          "i_window_outside_negative", "i_window_inside_positive", "i_window_inside_negative"}) {
        must(wide.set(axis, {QString(key) + "=40"}).outcome);
        EXPECT_EQ(wide.get(axis, key), 40'000);
    }
    EXPECT_THAT(wide.outputsTo(6), Contains(hex("30 B2 0C 00 00 00 9C 40 00 00 00 00 00 00")));
    EXPECT_THAT(problem(wide.set(axis, {"target_window_threshold=2001"}).outcome), HasSubstr("0 to 2000 mm"));
}

TEST(Dsv, AModeGoesFirstAndMovesTheAddresses) {
    const Rig rig;
    const DevicePtr valve = rig.connect("dsv", 6);
    const WriteReport report = rig.set(valve, {"imin_a=300", "control_mode=3"});
    must(report.outcome);
    EXPECT_EQ(report.written.at(1).parameter.addressText(), "@22:107");
    EXPECT_THAT(problem(rig.set(valve, {"control_mode=9"}).outcome), HasSubstr("Refused"));
    EXPECT_THAT(problem(rig.set(valve, {"p_positive=1"}).outcome), HasSubstr("present mode"));
}

TEST(Dsv, EveryParameterOfEveryModeIsReadAndEverySettingWritten) {
    for (const int mode : {1, 3, 4, 6, 7, 9}) {
        const Rig rig;
        const int address = mode <= 3 ? 6 : 7;
        const DevicePtr device = rig.connect("dsv", address);
        must(rig.set(device, {QString("control_mode=%1").arg(mode)}).outcome);
        const Readings readings = must(readAll(*device, {}));
        for (const auto& [parameter, reading] : readings.items) {
            ASSERT_EQ(problem(reading), "") << mode << parameter->key.toStdString();
            if (parameter->role == Role::Setting) {
                ASSERT_EQ(problem(device->write(*parameter, *reading, {})), "") << mode << parameter->key.toStdString();
            }
        }
    }
}

TEST(Dsv, AModeThatNeedsAnotherTelegramCannotBeDriven) {
    const Rig rig;
    const DevicePtr controller = rig.connect("dsv", 8);
    must(rig.set(controller, {"control_mode=9"}).outcome);
    EXPECT_THAT(problem(takeControl(*controller, nullptr, {})), HasSubstr("needs telegram 1 or 2"));
}

TEST(Dsv, TelegramsWithoutAChannelGiveProcessDataOnly) {
    Rig rig;
    must(rig.bench->inject(6, "telegram_4"));
    must(rig.bench->inject(7, "telegram_2"));
    const DevicePtr valve = rig.connect("dsv", 6);
    EXPECT_THAT(problem(readAll(*valve, {})), HasSubstr("telegram 4, which has no parameter channel"));
    must(drive(*valve, {{"setpoint", 0x1000}}, 100ms, {}));
    EXPECT_THAT(rig.outputsTo(6), Contains(hex("00 07 10 00")));

    EXPECT_THAT(problem(takeControl(*rig.connect("dsv", 7), nullptr, {})), HasSubstr("control mode cannot be read"));
    const DevicePtr axis =
        must(rig.tryConnect("dsv", {.address = 7, .settings = {"control_mode=9", "max_reference=300"}})).front();
    must(drive(*axis, {{"setpoint", 130'000}}, 100ms, {}));
    EXPECT_THAT(rig.outputsTo(7), Contains(hex("00 07 00 01 FB D0")));
}

TEST(Dsv, IsNotEnabledWhereItsSetValueCannotStartAtTheActualValue) {
    const Rig rig;
    must(rig.bench->inject(7, "telegram_2"));
    const DevicePtr axis = must(rig.tryConnect("dsv", {.address = 7, .settings = {"control_mode=9"}})).front();
    EXPECT_THAT(problem(drive(*axis, {}, 100ms, {})), HasSubstr("would make the machine jump"));
    for (const Bytes& outputs : rig.outputsTo(7))
        ASSERT_LE(outputs.at(1), 1);
}

TEST(Dsv, TheWayToActiveDoesNotRestInHold) {
    const Rig rig;
    must(drive(*rig.connect("dsv", 6), {}, 100ms, {}));
    for (const Bytes& outputs : rig.outputsTo(6))
        ASSERT_THAT(outputs.at(9), testing::AnyOf(0, 1, 7));
}

TEST(Dsv, AnUnknownNeutralPointMustBeStated) {
    Rig rig;
    const DevicePtr valve = rig.connect("dsv", 6);
    must(rig.set(valve, {"operation_mode=1"}).outcome);
    EXPECT_THAT(problem(takeControl(*valve, nullptr, {})), HasSubstr("neutral_setpoint"));
    must(rig.set(valve, {"neutral_setpoint=Half"}).outcome);
    rig.enable(valve);
    rig.pass(200ms);
    EXPECT_EQ(valueOf(valve, "setpoint"), 50);
    EXPECT_EQ(valueOf(valve, "actual"), 0);
}

TEST(Dsv, OnlyStoredValuesOutlastAPowerCycle) {
    const Rig rig;
    const DevicePtr valve = rig.connect("dsv", 6);
    must(rig.set(valve, {"imin_a=450"}).outcome);
    must(storeParameters(*valve, {}));
    EXPECT_THAT(rig.outputsTo(6), Contains(hex("30 33 00 00 73 61 76 65 00 00 00 00")));
    must(rig.set(valve, {"imin_a=600"}).outcome);
    must(rig.bench->inject(6, "power_cycle"));
    EXPECT_EQ(rig.get(valve, "imin_a"), 4800);
    must(rig.act(valve, "factory_reset"));
    EXPECT_THAT(rig.outputsTo(6), Contains(hex("30 34 00 00 6C 6F 61 64 00 00 00 00")));
    EXPECT_EQ(rig.get(valve, "imin_a"), 2240);
}

TEST(Dsv, AFaultResetsOnlyOnceItsCauseIsGone) {
    const Rig rig;
    must(rig.bench->inject(7, "cable_break"));
    const DevicePtr axis = rig.connect("dsv", 7);
    EXPECT_EQ(must(axis->faults({})).at(0).code, 0x5231);
    EXPECT_THAT(problem(drive(*axis, {}, 1s, {})), HasSubstr("Reset the fault first"));
    EXPECT_THAT(problem(rig.act(axis, "reset_fault")), HasSubstr("still there"));
    must(rig.bench->inject(7, "repair"));
    must(rig.act(axis, "reset_fault"));
    EXPECT_THAT(must(axis->faults({})), testing::IsEmpty());
}

TEST(Dsv, LocalControlNeedsConsentAndForbidsDriving) {
    const Rig rig;
    const DevicePtr valve = rig.connect("dsv", 6);
    EXPECT_EQ(must(planWrites(*valve, {{"device_local", "Local"}}, {})).confirmations.size(), 1);
    must(rig.set(valve, {"device_local=1"}).outcome);
    EXPECT_THAT(problem(takeControl(*valve, nullptr, {})), HasSubstr("local control"));
}

TEST(Dsv, ACurveShapesTheOutputAndABadOneIsRefused) {
    Rig rig;
    const DevicePtr valve = rig.connect("dsv", 6);
    must(rig.set(valve, {"curve_a_x2=50"}).outcome);
    EXPECT_THAT(problem(rig.set(valve, {"curve_enabled=On"}).outcome), HasSubstr("error 207"));
    QStringList points{"curve_enabled=On"};
    for (int point = 2; point <= 10; ++point)
        points << QString("curve_a_x%1=%2").arg(point).arg(point * 10 - 10)
               << QString("curve_a_y%1=%2").arg(point).arg((point - 1) * (point - 1));
    must(rig.set(valve, points).outcome);
    rig.enable(valve);
    must(applyOutputs(*valve, {{"setpoint", 8192}}, rig.task));
    rig.pass(300ms);
    EXPECT_NEAR(valueOf(valve, "actual"), 22, 3);
    EXPECT_THAT(problem(rig.set(valve, {"deadband_type=On", "deadband_a=20", "curve_a_x2=10"}).outcome),
                HasSubstr("20 to 100"));
}

TEST(SimulatedDsv, DitherShrinksTheHysteresis) {
    const auto hysteresis = [](const char* dither) {
        Rig rig;
        const DevicePtr valve = rig.connect("dsv", 6);
        must(rig.set(valve, {dither}).outcome);
        rig.enable(valve);
        std::vector<double> openings;
        for (const Raw setpoint : {8000, 16000, 8000}) {
            must(applyOutputs(*valve, {{"setpoint", setpoint}}, rig.task));
            rig.pass(300ms);
            openings.push_back(valueOf(valve, "actual"));
        }
        return openings[2] - openings[0];
    };
    EXPECT_GT(hysteresis("dither_type=Off"), 8);
    EXPECT_LT(hysteresis("dither_type=1"), 3);
}

TEST(SimulatedDsv, EachClosedLoopReachesItsSetValue) {
    for (const auto& [variant, setpoint] : {std::pair("position", 200), {"pressure", 100}, {"velocity", 30}}) {
        Rig rig("dsv", 6, variant);
        const DevicePtr device = rig.connect("dsv", 6);
        rig.enable(device);
        must(applyOutputs(*device, must(parseOutputs(*device->layout(), {{"setpoint", QString::number(setpoint)}})),
                          rig.task));
        rig.pass(4s);
        EXPECT_NEAR(valueOf(device, "actual"), setpoint, 1) << variant;
    }
}

TEST(Bench, StateOfVersion1StillLoads) {
    const Rig rig;
    must(rig.bench->load(must(readFile(SOURCE_DIR "/tests/fixtures/bench-v1.json", 1 << 20))));
    const DevicePtr valve = rig.connect("dsv", 6);
    EXPECT_EQ(rig.get(valve, "imin_a"), 6400);
    must(rig.bench->inject(6, "power_cycle"));
    EXPECT_EQ(rig.get(valve, "imin_a"), 4800);
    EXPECT_THAT(problem(rig.bench->load(R"({"format": 3})")), HasSubstr("newer version"));
}

} // namespace
} // namespace vb::test
