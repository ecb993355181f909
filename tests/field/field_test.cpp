#include "core/buses/can/record_timing.h"
#include "core/buses/devicenet/devicenet_bus.h"
#include "core/buses/iolink/firmware_package.h"
#include "core/formats/archive.h"
#include "core/formats/files.h"
#include "core/procedures/firmware.h"
#include "core/procedures/motion.h"
#include "tests/support/can_rig.h"
#include "tests/support/iolink_rig.h"

#include <QRandomGenerator>

#include <gmock/gmock.h>

/// Faults that users of similar tools have met, where no other test sets up the very condition. docs/testing.md names
/// the reports.
namespace vb::test {
namespace {

using testing::HasSubstr;

std::size_t countOf(const Readings& readings, std::optional<ErrorKind> kind) {
    return static_cast<std::size_t>(std::ranges::count_if(readings.items, [&](const ParameterReading& each) {
        return kind == (each.reading ? std::nullopt : std::optional(each.reading.error().kind));
    }));
}

TEST(FieldReport, ALossyReadRetriesWithinBoundsCanBeCancelledAndMarksWhatItLacks) {
    const Rig rig("dgv", 3, "rotary");
    const DevicePtr drive = rig.connect("dgv", 3);
    const auto readCounting = [&](const Task& task) {
        rig.line->sent.clear();
        Readings readings = must(readAll(*drive, task));
        return std::pair(std::move(readings), rig.line->sent.size());
    };
    const auto [clean, cleanRequests] = readCounting({});
    rig.bench->setFaults({.lost = 0.05});
    const auto [lossy, lossyRequests] = readCounting({});
    EXPECT_EQ(countOf(lossy, {}), clean.items.size());
    EXPECT_LT(lossyRequests, cleanRequests * 5 / 4);

    std::atomic<bool> cancel = false;
    const auto [cancelled, fewRequests] = readCounting(
        {.cancelFlag = &cancel, .onProgress = [&](std::size_t done, std::size_t) { cancel = done >= 10; }});
    EXPECT_LT(fewRequests, 100);
    EXPECT_GE(countOf(cancelled, {}), 10);
    EXPECT_EQ(countOf(cancelled, {}) + countOf(cancelled, ErrorKind::Cancelled), clean.items.size());

    const auto [dead, vainRequests] =
        readCounting({.onProgress = [&](std::size_t, std::size_t) { rig.bench->setFaults({.lost = 1}); }});
    EXPECT_LT(vainRequests, 100);
    EXPECT_GT(countOf(dead, ErrorKind::Device), clean.items.size() - 10);
}

TEST(FieldReport, AnOldVersionAfterTheMastersOwnUpdateIsAFailure) {
    const IoLinkRig rig;
    const DevicePtr valve = rig.connect("4wrae", 1);
    must(rig.bench->inject(1, "keep_old_firmware"));
    const FirmwarePackage package = must(parseFirmwarePackage(makeDemonstrationPackage(287, "SIM*", "2.0.0"), "a"));
    EXPECT_THAT(
        problem(updateFirmware(*valve, package, {.route = FirmwareOptions::Route::Master}, [](const QString&) {}, {})
                    .outcome),
        HasSubstr("revision 2.0.0 is not running. The device runs revision 1.0.0."));
}

TEST(FieldReport, APackageWithA10MegabyteResourceIsTooMuchForTheMasterAndChangesNothing) {
    const IoLinkRig rig;
    const DevicePtr valve = rig.connect("4wrae", 1);
    Archive files = must(unpack(makeDemonstrationPackage(287, "SIM*", "2.0.0")));
    QList<quint32> noise(2'500'000);
    QRandomGenerator(1).fillRange(noise.data(), noise.size());
    files["manual.pdf"] = QByteArray(reinterpret_cast<const char*>(noise.data()), 4 * noise.size());
    const FirmwarePackage package = must(parseFirmwarePackage(pack(files), "a"));
    const QByteArray before = rig.bench->save();
    EXPECT_THAT(problem(updateFirmware(*valve, package, {}, [](const QString&) {}, {}).outcome),
                HasSubstr("(HTTP 413). The device is untouched."));
    EXPECT_EQ(rig.bench->save(), before);
}

TEST(FieldReport, AWriteToADeviceThatVanishesFor600MillisecondsIsVerifiedOrReported) {
    for (const bool arrivesFirst : {false, true}) {
        const IoLinkRig rig;
        const DevicePtr valve = rig.connect("4wrae", 1);
        int writes = 0;
        rig.channel->intercept = [&](const QString& request, const auto& deliver) {
            if (!request.startsWith("POST"))
                return deliver();
            ++writes;
            if (arrivesFirst)
                deliver();
            must(rig.bench->inject(1, "power_cycle"));
            return deliver();
        };
        EXPECT_THAT(problem(rig.set(valve, {"dither_offset=5"}).outcome), HasSubstr("did not take the value"));
        EXPECT_EQ(writes, 1);
    }
}

TEST(FieldReport, AFloatWithoutABitLengthHas32Bits) {
    const IoLinkRig rig;
    const QString path = SOURCE_DIR "/devices/iodd/simulated-sensor.xml";
    ASSERT_TRUE(must(readFile(path, 1 << 20)).contains(R"(<Datatype xsi:type="Float32T">)"));
    const DevicePtr sensor = must(rig.tryConnect("iodd", {.address = 2, .descriptionFile = path})).front();
    EXPECT_EQ(sensor->layout()->parameter("filter")->quantity.bits, 32);
    EXPECT_EQ(rig.get(sensor, "filter"), 0x3D4CCCCD);
}

TEST(FieldReport, SwappedFragmentsNeverMakeAMixedImage) {
    const CanRig rig;
    const DevicePtr valve = rig.connect("cpos", 63);
    const double position = valueOf(valve, "actual");
    const std::uint64_t cycles = valve->process().cycles();
    rig.line->intercept = [&](ByteView records) {
        if (framesOf(records).back().starts_with("5FD#81"))
            rig.line->inject(recordsOf("3FF#8100000001 3FF#0003E80001470064"));
        return true;
    };
    rig.pass(20ms);
    rig.pass(700ms);
    EXPECT_LE(valve->process().cycles(), cycles + 1);
    EXPECT_EQ(valueOf(valve, "actual"), position);
}

TEST(FieldReport, ASlaveThatAnswersSapNotActiveWhileMovingIsStartedAfreshAtRest) {
    Rig rig("dsv", 6, "amplifier");
    const DevicePtr valve = rig.connect("dsv", 6);
    rig.enable(valve);
    must(applyOutputs(*valve, {{"setpoint", 0x2000}}, rig.task));
    rig.line->intercept = [&](ByteView frame) {
        if (outputsIn(frame, 6).empty())
            return false;
        rig.line->inject(hex("10 00 06 03 09 16"));
        rig.line->sent.clear();
        return true;
    };
    rig.link->clock().waitUntil([&] { return !valve->process().isLive(); }, 1s);
    rig.line->intercept = nullptr;
    rig.pass(500ms);
    EXPECT_EQ(rig.line->sent.front(), hex("68 05 05 68 86 80 6D 3C 3E ED 16"));
    EXPECT_THAT(rig.outputsTo(6), testing::AllOf(testing::Not(testing::IsEmpty()), testing::Each(Bytes(12))));
}

/// Takes 13 seconds to connect, as a Bluetooth adapter may, and refuses to be written meanwhile.
class SlowToConnect final : public LoopbackLine {
public:
    SlowToConnect(std::shared_ptr<LineProtocol> peer, int& refused)
        : LoopbackLine(std::move(peer), canRecordTiming, Time::Virtual), readyAt_(now() + 13s), refused_(refused) {}

    Result<> open() override {
        sleepUntil(readyAt_);
        return {};
    }
    Result<> write(ByteView bytes) override {
        refused_ += now() < readyAt_ ? 1 : 0;
        return LoopbackLine::write(bytes);
    }

private:
    Instant readyAt_;
    int& refused_;
};

TEST(FieldReport, ARequestMadeWhileTheAdapterStillConnectsWaitsForIt) {
    const std::shared_ptr<Bench> bench = makeBench();
    int refused = 0;
    const auto link = std::make_shared<devicenet::DeviceNetLink>(
        "sim", true, devicenet::MasterSettings(), [&](LineProtocol& protocol) {
            return std::make_unique<InlineRunner>(
                std::make_unique<SlowToConnect>(lineTo(bench, devicenet::bus()), refused), protocol);
        });
    EXPECT_EQ(problem(must(findFamily("cpos"))->connect(link, {.address = 63}, {})), "");
    EXPECT_EQ(refused, 0);
}

} // namespace
} // namespace vb::test
