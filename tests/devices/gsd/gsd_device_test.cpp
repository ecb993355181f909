#include "tests/support/rig.h"

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::HasSubstr;

TEST(GsdDevice, StartsWithTheFilesBytesAndSetsOutputsOnlyUnderControl) {
    Rig rig;
    const DevicePtr device = rig.connect("gsd", 20);
    EXPECT_TRUE(rig.hasSent(hex("68 0F 0F 68 94 80 5D 3D 3E 88 32 01 00 FD 14 00 01 03 E8 A4 16")));
    EXPECT_FALSE(applyOutputs(*device, {{"out0", 5}}, {}));
    EXPECT_THAT(rig.outputsTo(20), testing::Each(hex("00")));
    rig.enable(device);
    must(applyOutputs(*device, {{"out0", 5}}, rig.task));
    rig.pass(50ms);
    EXPECT_EQ(valueOf(device, "in0"), 5);
    must(stopAndConfirm(*device));
    EXPECT_EQ(rig.outputsTo(20).back(), hex("00"));
}

TEST(GsdDevice, DiagnosisFollowsAStartUpParameter) {
    const Rig rig;
    const DevicePtr device = rig.connect("gsd", 20);
    must(rig.bench->inject(20, "cable_break"));
    rig.pass(50ms);
    EXPECT_EQ(must(device->faults({})).at(0).text, "Wire break at the analogue input");
    must(rig.set(device, {"wire_break_diagnosis=Off"}).outcome);
    EXPECT_THAT(must(device->faults({})), testing::IsEmpty());
}

TEST(GsdDevice, TheWrongFileOrModulesAreNamed) {
    const Rig rig;
    EXPECT_THAT(problem(rig.tryConnect("gsd", {.address = 6})), HasSubstr("this GSD file is for 0xFD14"));
    EXPECT_THAT(
        problem(rig.tryConnect("gsd", {.address = 20, .slots = {"Analogue input"}})),
        testing::AllOf(HasSubstr("rejects the configuration 50"), HasSubstr("the GSD file's modules have 2 and 0")));
    EXPECT_THAT(problem(rig.tryConnect("gsd", {.address = 20, .slots = {"Analog input"}})),
                HasSubstr("Did you mean \"analogue input\""));
}

} // namespace
} // namespace vb::test
