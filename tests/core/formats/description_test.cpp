#include "app/wiring/families.h"
#include "core/formats/description_reader.h"
#include "tests/support/bytes.h"

#include <gmock/gmock.h>

namespace vb::test {
namespace {

using testing::HasSubstr;

/// The layouts for every choice of every selector, one and two at a time.
std::vector<std::shared_ptr<const Layout>> manyLayouts(const Description& description, const Values& base) {
    std::vector<std::shared_ptr<const Layout>> layouts{description.resolve(base)};
    for (int depth = 0; depth < 2; ++depth) {
        std::set<Values> seen;
        for (const auto& layout : std::vector(layouts))
            for (const Parameter& parameter : layout->parameters)
                for (const Named& choice : description.selectors.contains(parameter.key) ? parameter.quantity.choices
                                                                                         : std::vector<Named>()) {
                    Values selectors = layout->selectors;
                    selectors[parameter.key] = choice.value;
                    if (seen.insert(selectors).second)
                        layouts.push_back(description.resolve(selectors));
                }
    }
    return layouts;
}

void expectSoundParameters(const Layout& layout) {
    std::set<QString> keys;
    std::set<std::vector<int>> addresses;
    for (const Parameter& each : layout.parameters) {
        const std::string key = each.key.toStdString();
        ASSERT_TRUE(keys.insert(each.key).second) << key;
        ASSERT_TRUE(each.address.empty() || addresses.insert(each.address).second) << key;
        ASSERT_FALSE(each.name.isEmpty() || each.help.isEmpty() || each.group.isEmpty()) << key;
        ASSERT_LE(each.quantity.lowest(), each.quantity.highest()) << key;
        ASSERT_LE(each.quantity.highest(),
                  (Quantity{.bits = each.quantity.bits, .isSigned = each.quantity.isSigned}.highest()))
            << key;
    }
}

void expectSoundBehaviour(const Layout& layout) {
    for (const Transition& each : layout.transitions) {
        ASSERT_TRUE(findKey(layout.states, each.from) && findKey(layout.states, each.to));
        ASSERT_TRUE(each.action.isEmpty() || findKey(layout.actions, each.action));
    }
    for (const Signal& each : layout.signals)
        ASSERT_TRUE((each.follows.isEmpty() || layout.signal(each.follows)) &&
                    (each.commit.isEmpty() || findKey(layout.actions, each.commit)));
    for (const Action& action : layout.actions)
        for (const ActionStep& step : action.steps)
            ASSERT_TRUE(step.key.isEmpty() || layout.signal(step.key) || layout.parameter(step.key))
                << action.key.toStdString();
}

TEST(Descriptions, AreSoundInEveryMode) {
    for (const auto& [family, base] :
         {std::pair("dsv", Values{{"telegram", 3}}), {"dgv", {}}, {"dma22", {}}, {"4wrae", {}}}) {
        for (const auto& layout : manyLayouts(*must(must(findFamily(family))->describe({})), base)) {
            ASSERT_NO_FATAL_FAILURE(expectSoundParameters(*layout));
            ASSERT_NO_FATAL_FAILURE(expectSoundBehaviour(*layout));
        }
    }
}

TEST(DescriptionReader, AppliesTemplatesThenFieldsThenCases) {
    const Description description = must(readDescription({{"a.toml", R"(
        template.t = { unit = "mA", max = 5, case = [{ when = "mode=2", unit = "A" }] }
        parameter = [
          { key = "mode", address = "1", default = 1 },
          { key = "p{n}", like = "t", repeat = [1, 2], max = 9, case = [{ when = "mode=2", address = "7:{n}" }] },
        ])"}}));
    EXPECT_EQ(description.resolve()->parameters.size(), 1);
    const Parameter second = description.resolve({{"mode", 2}})->parameters.at(2);
    EXPECT_EQ(second.addressText(), "@7:2");
    EXPECT_EQ(second.quantity.rangeText(), "0 to 9 A");
}

TEST(DescriptionReader, NamesTheLineOfAMistake) {
    EXPECT_THAT(problem(readDescription({{"a.toml", "\n[[parameter]]\nmaxx = 1"}})),
                HasSubstr("a.toml, line 2: \"maxx\""));
    EXPECT_THAT(problem(readDescription({{"a.toml", "template.t.like = 't'\n[[parameter]]\nlike = 't'"}})),
                HasSubstr("refers to itself"));
}

} // namespace
} // namespace vb::test
