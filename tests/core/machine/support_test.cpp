#include "core/machine/log.h"
#include "tests/core/sets/set_rig.h"

#include <gmock/gmock.h>

namespace vb::test {
namespace {

TEST(Support, PasswordsAreTakenOutOfAnyText) {
    qputenv("VALVEBENCH_TOKEN", "t0ps3cret");
    EXPECT_EQ(withoutSecrets(
                  "postgresql://anna:p@ss@db/x?password=abc&sslmode=require, Bearer t0ps3cret, http://10.0.0.2:80/"),
              "postgresql://anna:***@db/x?password=***&sslmode=require, Bearer ***, http://10.0.0.2:80/");
    qunsetenv("VALVEBENCH_TOKEN");
}

TEST(Checklists, EveryFamilyHasOneWhoseSearchesAndModesExist) {
    for (const Family& family : allFamilies()) {
        const auto items = family.checklist();
        EXPECT_GE(items.size(), 4U) << family.key.toStdString();
        const auto description = family.describe({}).value_or(std::make_shared<const Description>());
        const std::vector<Parameter> parameters = description->everyParameter();
        for (const ChecklistItem& item : items) {
            const auto matches = [&](const Parameter& each) { return (each.key + each.group).contains(item.search); };
            EXPECT_TRUE(item.search.isEmpty() || std::ranges::any_of(parameters, matches)) << item.search.toStdString();
            for (const auto& [key, values] : item.when.terms)
                EXPECT_TRUE(description->selectors.contains(key)) << key.toStdString();
        }
    }
}

} // namespace
} // namespace vb::test
