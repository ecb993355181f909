#include "core/buses/devicenet/devicenet_bus.h"
#include "core/machine/target.h"
#include "tests/support/canopen_rig.h"
#include "tests/support/families.h"
#include "tests/support/iolink_rig.h"
#include "tests/support/recipe_rig.h"

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::HasSubstr;

template <typename AnyRig>
Fixture fixtureOn(const std::shared_ptr<AnyRig>& rig, int address) {
    return fixtureOver(LinkPtr(rig, rig->link.get()), address, rig->bench);
}

Fixture benchFor(const Recipe& recipe) {
    const int address = recipe.family->bench.front().address;
    if (recipe.family->bus == &canopen::bus())
        return fixtureOn(std::make_shared<CanOpenRig>("spool", recipe.family->key, address), address);
    if (recipe.family->bus == &devicenet::bus())
        return fixtureOn(std::make_shared<CanRig>(), address);
    return recipe.family->bus == &iolink::bus() ? fixtureOn(std::make_shared<IoLinkRig>(), address)
                                                : fixtureOn(std::make_shared<Rig>(), address);
}

/// Family, defect, and what the reason must say.
using Defect = std::tuple<const char*, const char*, const char*>;

class ExampleRecipe : public testing::TestWithParam<const char*>, public RecipeStation {};
class ExampleDefect : public testing::TestWithParam<Defect>, public RecipeStation {};

TEST_P(ExampleRecipe, PassesAgainAndAgainAndRecordsAll) {
    const Recipe recipe = example(GetParam());
    const Fixture fixture = benchFor(recipe);
    for (int round = 0; round < 2; ++round) {
        const RunRecord record = must(run(recipe, fixture));
        ASSERT_EQ(record.verdict, Verdict::Pass) << record.reason.toStdString();
        EXPECT_THAT(record.steps, testing::Each(testing::Field(&StepRecord::status, StepRecord::Status::Passed)));
        EXPECT_TRUE(std::ranges::any_of(record.steps, [](const StepRecord& each) { return !each.plots.empty(); }));
        EXPECT_EQ(must(parseSetFile(record.parameters, "record.toml")).head.family, GetParam());
        EXPECT_EQ(record.recipeHash.size(), 64);
        EXPECT_TRUE(record.simulated);
    }
}
INSTANTIATE_TEST_SUITE_P(Families, ExampleRecipe, testing::ValuesIn(selfDescribedFamilies()),
                         [](const auto& each) { return std::string(each.param); });

TEST_P(ExampleDefect, FailsTheUnitAndSaysWhy) {
    const auto [family, defect, reason] = GetParam();
    const Recipe recipe = example(family);
    const Fixture fixture = benchFor(recipe);
    must(fixture.bench->inject(fixture.address, defect));
    const RunRecord record = must(run(recipe, fixture));
    EXPECT_EQ(record.verdict, Verdict::Fail);
    EXPECT_THAT(record.reason.toStdString(), HasSubstr(reason));
}
INSTANTIATE_TEST_SUITE_P(
    Families, ExampleDefect,
    testing::Values(Defect("dsv", "sticky", "Opening A is"), Defect("dsv", "memory_loss", "lost in the power cycle"),
                    Defect("dsv", "supply_dip", "reports the fault"), Defect("dgv", "sticky", "Rise time is"),
                    Defect("dgv", "cable_break", "reports the fault"),
                    Defect("dgv", "memory_loss", "lost in the power cycle"),
                    Defect("dma22", "sticky", "above the limit"), Defect("dma22", "cable_break", "reports the fault"),
                    Defect("4wrae", "weak_solenoid", "Current B is 500 mA"),
                    Defect("4wrae", "keep_old_firmware", "Update the firmware"),
                    Defect("4wrae", "memory_loss", "lost in the power cycle"), Defect("cpos", "leak", "Air leak"),
                    Defect("cpos", "sticky", "Position is")),
    [](const auto& each) { return std::string(std::get<0>(each.param)) + '_' + std::get<1>(each.param); });

TEST(ExampleRecipes, ShowEveryKindOfStep) {
    std::set<std::size_t> kinds;
    for (const char* family : selfDescribedFamilies())
        for (const Recipe recipe = RecipeStation::example(family); const recipe::Step& step : recipe.steps)
            kinds.insert(step.work.index());
    EXPECT_EQ(kinds.size(), std::variant_size_v<recipe::Step::Work>);
}

TEST(ExampleRecipes, WritePerUnitValues) {
    RecipeStation station;
    const IoLinkRig valves;
    station.unit = {.serialNumber = "='<b>\"{date}", .values = {{"location", "Presse Süd"}}};
    ASSERT_EQ(must(station.run(RecipeStation::example("4wrae"), fixtureOver(valves.link, 1, valves.bench))).verdict,
              Verdict::Pass);
    const DevicePtr valve = valves.connect("4wrae", 1);
    EXPECT_EQ(textOf(valves.get(valve, "application_tag")), "='<b>\"{date}");
    EXPECT_EQ(textOf(valves.get(valve, "location_tag")), "Presse Süd");
    EXPECT_EQ(textOf(valves.get(valve, "firmware_revision")), "2.0.0");

    const CanRig positioners;
    station.unit.values = {{"node", "99"}};
    EXPECT_THAT(
        problem(station.run(RecipeStation::example("cpos"), fixtureOver(positioners.link, 63, positioners.bench))),
        HasSubstr("step 7"));
    station.unit.values = {{"node", "12"}};
    const RunRecord record =
        must(station.run(RecipeStation::example("cpos"), fixtureOver(positioners.link, 63, positioners.bench)));
    EXPECT_EQ(record.verdict, Verdict::Pass) << record.reason.toStdString();
    EXPECT_THAT(record.steps[7].message.toStdString(), HasSubstr("12"));
}

} // namespace
} // namespace vb::test
