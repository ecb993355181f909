#include "core/sets/parameter_set.h"
#include "tests/devices/dgv/dgv_rig.h"

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::HasSubstr;

TEST(DgvSettings, TheStepOfTheCurrentsComesFromTheRatingAndALimitIsNeverRaised) {
    for (const auto& [size, rating, held] : {std::tuple(0, 3, 3), {2, 70, 35}, {2, 900, 359}, {5, 25'000, 3599}}) {
        const DgvRig rig({{"drive_size", size}, {"drive_continuous_current", rating}});
        must(rig.set(rig.drive, {"continuous_current=3.599", "analogue_torque_numerator=-300"}).outcome);
        EXPECT_EQ(rig.get(rig.drive, "continuous_current"), held);
        EXPECT_THAT(problem(rig.set(rig.drive, {"peak_current=301"}).outcome), HasSubstr("0 to 300 A rms"));
    }
}

TEST(DgvSettings, CurrentsOfAnUnknownStepAreRawNumbers) {
    const DgvRig rig({{"drive_size", 2}, {"drive_continuous_current", 1234}});
    EXPECT_THAT(rig.notices(Notice::Kind::Warning), HasSubstr("raw numbers"));
    EXPECT_THAT(problem(rig.set(rig.drive, {"peak_current=3 A"}).outcome), HasSubstr("no unit"));
    must(rig.set(rig.drive, {"peak_current=1000"}).outcome);
}

TEST(DgvSettings, TheSoftwareEnableIsNamedAndSwitchedByAnAction) {
    DgvRig rig(Values{{"general_enable", 0}});
    EXPECT_THAT(problem(takeControl(*rig.drive, nullptr, {})), HasSubstr("software_enable"));
    must(rig.act(rig.drive, "software_enable"));
    EXPECT_THAT(rig.controlWords(), testing::ElementsAre(0));
    rig.enable(rig.drive);
    EXPECT_THAT(problem(rig.act(rig.drive, "software_disable")), HasSubstr("Nothing was sent"));
    must(stopAndConfirm(*rig.drive));
    must(rig.act(rig.drive, "software_disable"));
    EXPECT_EQ(rig.get(rig.drive, "general_enable"), 0);
    must(rig.set(rig.drive, {"control_mode=Local"}).outcome);
    EXPECT_FALSE(rig.offers("software_enable"));
}

TEST(DgvSettings, TheMainsVoltageIsRecordedButNotRestorable) {
    const DgvRig rig;
    const ParameterSet set = must(readSettings(*rig.drive, {}));
    EXPECT_EQ(set.values.at("mains_voltage"), 400);
    EXPECT_FALSE(set.layout->parameter("mains_voltage")->restorable);
    EXPECT_FALSE(set.values.contains("digital_outputs"));
}

TEST(DgvSettings, TheDigitalOutputsAreWrittenByTheirParameterOnceConfirmed) {
    const DgvRig rig;
    EXPECT_THAT(must(planWrites(*rig.drive, {{"digital_outputs", "5"}}, {})).confirmations, testing::SizeIs(1));
    must(rig.set(rig.drive, {"digital_outputs=5"}).outcome);
    EXPECT_EQ(rig.get(rig.drive, "@1401"), 5);
}

TEST(DgvSettings, ADriveSavedByTheFirstReleaseStillRuns) {
    DgvRig rig({{"drive_size", 9}, {"drive_continuous_current", 0}, {"general_enable", 0}, {"peak_current", 4}});
    EXPECT_EQ(rig.drive->layout()->parameter("peak_current")->quantity.formatWithUnit(4), "4 A rms");
    must(vb::drive(*rig.drive, {}, 10ms, {}));
}

TEST(DgvSettings, EachModeNamesTheBitsThatItUses) {
    const auto named = [](Raw mode, const char* word) {
        const auto layout = dgv::description()->resolve({{"operating_mode", mode}});
        Raw mask = 0;
        for (const Named& bit : layout->signal(word)->quantity.bitNames)
            mask |= Raw{1} << bit.value;
        return mask;
    };
    for (const auto& [mode, control, status] : {std::tuple(2, 0xFFFF, 0xFFFF),
                                                {1, 0x84FF, 0x0FFF},
                                                {-1, 0x04CF, 0x0EFF},
                                                {-2, 0x04CF, 0x06FF},
                                                {-3, 0x84CF, 0x06FF}}) {
        EXPECT_EQ(named(mode, "control_word"), control) << mode;
        EXPECT_EQ(named(mode, "status_word"), status) << mode;
    }
}

} // namespace
} // namespace vb::test
