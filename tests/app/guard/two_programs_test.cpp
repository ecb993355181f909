#include "tests/app/guard/served_master.h"
#include "tests/support/pty.h"

/// What one program finds of another's work, and may do about it.
namespace vb::test {
namespace {

using testing::HasSubstr;

using TwoPrograms = ServedMaster;

TEST_F(TwoPrograms, AValveFoundOpenShowsItsSetValueKeepsItsCurveAndStops) {
    const QString set = folder.filePath("set.toml");
    ASSERT_EQ(valvectl("edit " + set + R"( --new --device 4wrae "curve_positive=10:0 100:100")").code, 0);
    leaveOpen();
    const QJsonDocument status = valvectl("status --json" + valve()).json();
    EXPECT_EQ(status["signals"][0]["value"].toDouble(), 60);
    EXPECT_TRUE(status["running"].toBool());
    for (const QString& command : {"restore " + set, QString(R"(set "curve_positive=10:0 100:100")")}) {
        const Outcome refused = valvectl(command + valve());
        EXPECT_EQ(refused.code, 2);
        EXPECT_THAT(refused.err, HasSubstr("The device is running"));
    }
    EXPECT_TRUE(isOpen());

    const Outcome stopped = valvectl("stop --json" + valve());
    EXPECT_EQ(stopped.code, 0) << stopped.err;
    EXPECT_EQ(stopped.json()["state"].toString(), "READY");
    EXPECT_FALSE(isOpen());
    EXPECT_EQ(valvectl("restore " + set + valve()).code, 0);
}

TEST_F(TwoPrograms, AStopThatTheDeviceDoesNotConfirmExitsWithThreeAndSaysWhy) {
    must(bench->inject(1, "force_mode"));
    const Outcome outcome = valvectl("stop --json" + valve());
    EXPECT_EQ(outcome.code, 3);
    EXPECT_EQ(outcome.json()["error"]["exit"].toInt(), 3);
    EXPECT_THAT(outcome.json()["error"]["message"].toString().toStdString(),
                testing::AllOf(testing::StartsWith("The stop is not confirmed"), HasSubstr("End the force mode")));
}

TEST_F(TwoPrograms, OneCommandsWhileOthersMayOnlyReadAndStop) {
    Valvectl drive(longDrive());
    ASSERT_TRUE(becomes(true));
    // The host is spelt another way.
    for (const char* command : {"drive --setpoint 10 --for 1 --allow-motion", "set ramp_positive_up=1s", "store"}) {
        const Outcome refused = valvectl(command + valve("localhost"));
        EXPECT_EQ(refused.code, 3);
        EXPECT_THAT(refused.err, HasSubstr("Another program on this computer"));
    }
    EXPECT_EQ(valvectl("get --all" + valve()).code, 0);
    EXPECT_TRUE(isOpen());

    EXPECT_EQ(valvectl("stop" + valve()).code, 0);
    EXPECT_FALSE(isOpen());
    EXPECT_THAT(drive.finish().err, HasSubstr("another program stopped the device"));
}

TEST_F(TwoPrograms, AStopGetsThroughToASerialPortThatAnotherProgramHas) {
    const PtyBus cable;
    const Serving serving = must(Wiring::serve(cable.port(1).link(), *bench));
    const QString amplifier = " --device dsv --address 6 --link " + cable.port(0).link();
    Valvectl drive("drive --setpoint 50 --for 100 --allow-motion" + amplifier);
    const auto isDriven = [&] {
        const std::vector<Bytes> outputs = outputsIn(cable.sentBy(0), 6);
        return !outputs.empty() && outputs.back().at(9) == 7;
    };
    for (int tries = 0; tries < 600 && !isDriven(); ++tries)
        std::this_thread::sleep_for(50ms);
    ASSERT_TRUE(isDriven());
    const Outcome stopped = valvectl("stop" + amplifier);
    EXPECT_EQ(stopped.code, 0) << stopped.err;
    EXPECT_EQ(drive.finish().code, 3);
    EXPECT_FALSE(isDriven());
}

TEST_F(TwoPrograms, EveryModuleOfANodeIsStopped) {
    const QString node = " --json --device dma22 --link sim:" + folder.path();
    EXPECT_TRUE(valvectl("status --module 3" + node).json()["running"].toBool());
    EXPECT_EQ(valvectl("stop" + node).json()["devices"].toArray().size(), 3);
    EXPECT_FALSE(valvectl("status --module 3" + node).json()["running"].toBool());
}

TEST_F(TwoPrograms, NeitherOverwritesTheOthersBench) {
    const QString onBench = " --json --link sim:" + folder.path();
    const auto imin = [&] {
        return valvectl("get imin_a --device dsv" + onBench).json()["parameters"][0]["value"].toDouble();
    };
    Valvectl drive("drive --setpoint 60 --for 100 --allow-motion --device 4wrae" + onBench);
    drive.awaitMessage("no watchdog");
    const Outcome refused = valvectl("set imin_a=450 --device dsv" + onBench);
    EXPECT_EQ(refused.code, 3);
    EXPECT_THAT(refused.err, HasSubstr("Another program is changing the simulated bench"));
    EXPECT_NE(imin(), 450);
    EXPECT_EQ(valvectl("stop --device 4wrae" + onBench).code, 0);
    EXPECT_EQ(drive.finish().code, 3);

    Valvectl reader("record " + folder.filePath("a.csv") + " --for 100 --device dsv" + onBench);
    reader.awaitMessage("simulated");
    EXPECT_EQ(valvectl("set imin_a=450 --device dsv" + onBench).code, 0);
    kill(reader.id(), SIGINT);
    reader.finish();
    EXPECT_EQ(imin(), 450);
}

TEST_F(TwoPrograms, ASetValueThatNobodyCommandsIsNotPrinted) {
    const QString controller = " --device dsv --address 8 --link sim:" + folder.path();
    EXPECT_TRUE(valvectl("status --json" + controller).json()["signals"][0]["value"].isNull());
    EXPECT_THAT(valvectl("status" + controller).out, testing::ContainsRegex("setpoint +not commanded"));
    ASSERT_EQ(valvectl("report " + folder.filePath("r.pdf") + controller).code, 0);
    QProcess reader;
    reader.start("pdftotext", {"-layout", folder.filePath("r.pdf"), "-"});
    reader.waitForFinished();
    EXPECT_THAT(reader.readAll().toStdString(), testing::ContainsRegex("Set value +not commanded"));
}

} // namespace
} // namespace vb::test
