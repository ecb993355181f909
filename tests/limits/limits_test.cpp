#include "tests/limits/excesses.h"

#include <gmock/gmock.h>

namespace vb::test {
namespace {

class PastItsLimit : public testing::TestWithParam<Excess> {};

TEST_P(PastItsLimit, IsRefusedByNameUnderAMemoryCap) {
    const Outcome outcome = ExcessOnDisk(GetParam()).offer();
    EXPECT_EQ(outcome.code, 2);
    ASSERT_LT(outcome.err.size(), 10'000);
    EXPECT_THAT(outcome.err, testing::HasSubstr(GetParam().refusal));
    EXPECT_THAT(outcome.err, testing::HasSubstr(GetParam().file.toStdString()));
}

INSTANTIATE_TEST_SUITE_P(File, PastItsLimit, testing::ValuesIn(allExcesses()));

} // namespace
} // namespace vb::test
