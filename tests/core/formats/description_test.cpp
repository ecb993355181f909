#include "core/formats/description_check.h"
#include "core/formats/description_reader.h"
#include "tests/support/bytes.h"
#include "tests/support/families.h"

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

/// A mode that forbids control, and an action that the family's code takes out of it, need not be sound.
Problems problemsOf(const Description& description, const Layout& layout) {
    Problems problems;
    const DescribedMode mode(description, layout.selectors);
    if (layout.noticeTexts(Notice::Kind::Blocks).isEmpty())
        checkMode(mode, problems);
    std::erase_if(problems, [&](const Problem& each) {
        const QString key = each.text.section(':', 0, 0);
        return mode.action(key) != nullptr && findKey(layout.actions, key) == nullptr;
    });
    return problems;
}

TEST(Descriptions, AreSoundInEveryMode) {
    for (const char* family : selfDescribedFamilies()) {
        const Description& description = descriptionOf(family);
        EXPECT_EQ(description.reach.family, family);
        EXPECT_EQ(description.reach.bus, must(findFamily(family))->bus->key);
        // A DSV's adapter supplies its telegram.
        const Values base = description.reach.family == "dsv" ? Values{{"telegram", 3}} : Values();
        Problems problems;
        for (const auto& layout : manyLayouts(description, base)) {
            std::ranges::copy(problemsOf(description, *layout), std::back_inserter(problems));
            for (const Parameter& each : layout->parameters)
                ASSERT_FALSE(each.help.isEmpty() || each.group.isEmpty()) << each.key.toStdString();
        }
        EXPECT_TRUE(problems.empty()) << errorOf(problems).value().message.toStdString();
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
                HasSubstr("a.toml, line 3: There is no field \"maxx\" here. Did you mean \"max\"?"));
    EXPECT_THAT(problem(readDescription({{"a.toml", "template.t.like = 't'\n[[parameter]]\nlike = 't'"}})),
                HasSubstr("refers to itself"));
}

} // namespace
} // namespace vb::test
