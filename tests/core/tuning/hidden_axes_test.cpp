#include "tests/support/hidden_axis.h"

#include <gtest/gtest.h>

namespace vb::tuning {
namespace {

/// A sample of what the benchmark hiddenAxes runs in full.
TEST(HiddenAxes, TenCylindersGetStableGainsThatSettleNearlyAsSoonAsTheBestOfAGrid) {
    const auto trials = test::AxisTrials::run(1, 10, Robustness::Fast);
    EXPECT_EQ(trials.unstable, 0);
    EXPECT_LE(trials.declined, 1);
    EXPECT_LE(quantile(trials.ratios, 0.5), 1.4);
}

} // namespace
} // namespace vb::tuning
