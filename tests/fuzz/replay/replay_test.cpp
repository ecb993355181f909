#include "core/formats/files.h"
#include "tests/fuzz/targets/targets.h"
#include "tests/support/bytes.h"

#include <gtest/gtest.h>

namespace vb::fuzz {

void PrintTo(const Target& target, std::ostream* stream) {
    *stream << target.name.toStdString();
}

namespace {

class Fuzzed : public testing::TestWithParam<Target> {};

TEST_P(Fuzzed, UnderstandsItsSeedsAndSurvivesItsFindings) {
    const QStringList paths = GetParam().inputs();
    ASSERT_FALSE(paths.isEmpty());
    for (const QString& path : paths) {
        SCOPED_TRACE(path.toStdString());
        const bool understood = GetParam().run(test::must(readFile(path, 1 << 20)));
        EXPECT_TRUE(understood || path.contains("/found-"));
    }
}

INSTANTIATE_TEST_SUITE_P(Parser, Fuzzed, testing::ValuesIn(allTargets()));

} // namespace
} // namespace vb::fuzz
