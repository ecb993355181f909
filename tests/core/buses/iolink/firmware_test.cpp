#include "core/buses/iolink/firmware_package.h"
#include "core/buses/iolink/simulated_master.h"
#include "core/formats/archive.h"
#include "core/formats/files.h"
#include "core/procedures/firmware.h"
#include "tests/support/iolink_rig.h"

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::HasSubstr;

FirmwarePackage packageFor(int vendor = 287, const char* hardware = "SIMULATED-*", qsizetype size = 4000) {
    return must(parseFirmwarePackage(makeDemonstrationPackage(vendor, hardware, "2.0.0", size), "a.iolfw"));
}

FirmwareReport update(const DevicePtr& device, const FirmwareOptions& options,
                      const FirmwarePackage& package = packageFor()) {
    return updateFirmware(*device, package, options, [](const QString&) {}, {});
}

FirmwareOptions byBlob() {
    return {.route = FirmwareOptions::Route::Blob, .unlock = "SFTTF"};
}

class Firmware : public testing::Test {
protected:
    QStringList writes() const { return rig.channel->sent.filter("POST"); }

    IoLinkRig rig;
    DevicePtr valve = rig.connect("4wrae", 1);
};

TEST_F(Firmware, TheMasterUpdatesAndTheSettingsComeBack) {
    must(rig.set(valve, {"ramp_positive_up=750", "application_tag==SUM(A1),x", "curve_negative=-10:0 -100:-80"})
             .outcome);
    const FirmwareReport report = update(valve, {});
    must(report.outcome);
    EXPECT_EQ(writes().filter("fwupdate").size(), 1);
    EXPECT_EQ(textOf(rig.get(valve, "firmware_revision")), "2.0.0");
    const std::string backup = must(readFile(report.backupPath, 1 << 20)).toStdString();
    EXPECT_THAT(backup, HasSubstr("ramp_positive_up,750,ms\n"));
    EXPECT_THAT(backup, HasSubstr("application_tag,\"'=SUM(A1),x\",\n"));
    EXPECT_EQ(report.lostSettings.size(), 3);
    must(restoreSettings(*valve, report.lostSettings, {}));
    must(rig.bench->inject(1, "power_cycle"));
    EXPECT_EQ(textOf(rig.get(valve, "curve_negative")), "-10:0 -100:-80");
}

TEST_F(Firmware, OurTransferUsesTheLargestSegmentsInTheDocumentedOrder) {
    must(update(valve, byBlob(), packageFor(287, "SIMULATED-4WRAE", 199 * 17 + 1)).outcome);
    QStringList heads;
    for (const QString& request : writes())
        heads << request.section('[', 1).section(',', 0, 0).section(']', 0, 0);
    EXPECT_EQ(heads.join(' '), "80 81 82 82 81 241 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 32 48 64 242 83");
    EXPECT_EQ(writes().at(6).count(','), 199);
}

TEST_F(Firmware, WithoutThePatternOurTransferSaysSoAndSendsNothing) {
    EXPECT_THAT(problem(update(valve, {.route = FirmwareOptions::Route::Blob}).outcome), HasSubstr("will not guess"));
    EXPECT_THAT(writes(), testing::IsEmpty());
    EXPECT_THAT(problem(update(valve, {.route = FirmwareOptions::Route::Blob, .unlock = "STF"}).outcome),
                HasSubstr("The device runs revision 1.0.0"));
}

TEST_F(Firmware, AWrongPackageIsRefusedBeforeAnythingIsSent) {
    EXPECT_THAT(problem(update(valve, {}, packageFor(1208)).outcome), HasSubstr("for vendor 1208"));
    EXPECT_THAT(problem(update(valve, {}, packageFor(287, "SIMULATED")).outcome),
                HasSubstr("for the hardware SIMULATED,"));
    Archive files = must(unpack(packageFor().archive));
    files["image.bin"] += 'x';
    const FirmwarePackage altered = must(parseFirmwarePackage(pack(files), "a"));
    EXPECT_THAT(problem(update(valve, {}, altered).outcome), HasSubstr("--accept-crc"));
    EXPECT_THAT(writes(), testing::IsEmpty());
    must(update(valve, {.acceptCrcMismatch = true}, altered).outcome);
}

TEST_F(Firmware, IsRefusedUnderControl) {
    rig.enable(valve);
    EXPECT_THAT(problem(update(valve, {}).outcome), HasSubstr("Stop first"));
}

TEST_F(Firmware, ADeviceThatBootsTheOldVersionIsAFailure) {
    must(rig.bench->inject(1, "keep_old_firmware"));
    EXPECT_EQ(problem(update(valve, byBlob()).outcome),
              "The transfer ended, but revision 2.0.0 is not running. The device runs revision 1.0.0.");
}

TEST_F(Firmware, AMasterThatRefusesTheSizeIsNamed) {
    SimulatedMaster::of(*rig.bench).setDialect({.largestBody = 300});
    EXPECT_THAT(problem(update(valve, {}).outcome),
                HasSubstr("(HTTP 413). The device is untouched. The device runs revision 1.0.0."));
}

TEST(FirmwareCut, AtAnyStepASecondAttemptRecovers) {
    const FirmwarePackage package = packageFor(287, "SIMULATED-*", 1000);
    constexpr int writesInAll = 15;
    for (int cut = 0; cut < 2 * writesInAll; ++cut) {
        SCOPED_TRACE(cut);
        const IoLinkRig rig(IoLinkRig::Interface::Ifm);
        int written = 0;
        rig.channel->intercept = [&](const QString& request, const auto& deliver) {
            const bool isWrite = request.contains("iolwrite");
            if (written + (isWrite ? 1 : 0) <= cut / 2) {
                written += isWrite ? 1 : 0;
                return deliver();
            }
            // Odd cuts lose the answer, even ones the request.
            if (isWrite && written++ == cut / 2 && cut % 2 == 1)
                deliver();
            return rig.channel->silence();
        };
        ASSERT_FALSE(update(rig.connect("4wrae", 1), byBlob(), package).outcome);
        rig.channel->intercept = nullptr;
        const DevicePtr again = rig.connect("4wrae", 1);
        const bool inBootloader = again->layout()->parameters.empty();
        EXPECT_EQ(inBootloader, cut >= 9 && cut < 2 * writesInAll - 1);
        must(update(again, inBootloader ? FirmwareOptions() : byBlob(), package).outcome);
    }
}

TEST(FirmwarePackageFile, AChecksumInACommentIsNotThePackages) {
    const auto withCrc = [](const QByteArray& crc) {
        const QByteArray xml =
            R"(<!-- crc="7" --><IOLinkFWData crc=")" + crc +
            R"("><MetaInfo vendorId="1" fwRevision="2"><HardwareIdKeyCollection><HardwareIdKey idPattern="A"/>)"
            R"(</HardwareIdKeyCollection></MetaInfo><Blob fileName="a.bin"/></IOLinkFWData>)";
        return must(parseFirmwarePackage(pack({{"a.xml", xml}, {"a.bin", "image"}}), "a")).crcMatches;
    };
    // By zlib's crc32 of the XML with an empty attribute, then the image.
    EXPECT_TRUE(withCrc("1661514880"));
    EXPECT_FALSE(withCrc("7"));
}

TEST(FirmwarePackageFile, DamageAndHostileContentsAreRefused) {
    const QByteArray good = packageFor().archive;
    for (qsizetype at = 0; at < good.size(); ++at) {
        QByteArray bad = good;
        bad[at] = static_cast<char>(bad[at] ^ 0x10);
        const auto package = parseFirmwarePackage(bad, "a");
        ASSERT_TRUE(!package || (package->image == packageFor().image && package->crcMatches)) << at;
    }
    EXPECT_THAT(problem(parseFirmwarePackage(good.chopped(30), "a")), HasSubstr("damaged"));
    EXPECT_THAT(problem(unpack(pack({{"../x", "y"}}))), HasSubstr("leads out"));
    EXPECT_THAT(problem(parseFirmwarePackage(pack({{"a.xml", "<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>"}}), "a")),
                HasSubstr("entities are not accepted"));
    QByteArray claimsMuch = pack({{"a", "b"}});
    claimsMuch[claimsMuch.indexOf("PK\x01\x02") + 27] = 0x70;
    EXPECT_THAT(problem(unpack(claimsMuch)), HasSubstr("more than the limits"));
}

} // namespace
} // namespace vb::test
