#include "tests/app/valvectl.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

Outcome inGermany(const QString& arguments) {
    const QTemporaryDir bench;
    return Valvectl(arguments + " --device dsv --link sim:" + bench.path(),
                    "env -u VALVEBENCH_LANGUAGE -u LANGUAGE LC_ALL=de_DE.UTF-8")
        .finish();
}

TEST(Language, MessagesAndNamesFollowTheSystem) {
    EXPECT_THAT(inGermany("params").out, testing::HasSubstr("Ditherfrequenz"));
    const Outcome refused = inGermany("set imin_a=viel");
    EXPECT_EQ(refused.code, 2);
    EXPECT_THAT(refused.err, testing::HasSubstr("keine Zahl"));
}

TEST(Language, JsonIsTheSameEverywhere) {
    const QTemporaryDir bench;
    const Outcome english = valvectl("get --all --json --device dsv --link sim:" + bench.path());
    EXPECT_EQ(english.code, 0);
    EXPECT_EQ(inGermany("get --all --json").json()["parameters"], english.json()["parameters"]);
}

} // namespace
} // namespace vb::test
