#include "core/tuning/analysis/steps.h"
#include "tests/support/bytes.h"

#include <gmock/gmock.h>

#include <cmath>
#include <numbers>
#include <random>

namespace vb::tuning {
namespace {

using test::must;
using test::problem;
using testing::HasSubstr;

struct SecondOrder {
    double damping;
    double omega = 20;

    double at(double t) const {
        if (t <= 0)
            return 0;
        if (damping == 1)
            return 1 - (1 + omega * t) * std::exp(-omega * t);
        const double root = std::sqrt(std::abs(1 - damping * damping));
        const double x = omega * root * t;
        const double swing =
            damping < 1 ? std::cos(x) + damping / root * std::sin(x) : std::cosh(x) + damping / root * std::sinh(x);
        return 1 - std::exp(-damping * omega * t) * swing;
    }
    double overshoot() const {
        return damping < 1 ? 100 * std::exp(-std::numbers::pi * damping / std::sqrt(1 - damping * damping)) : 0;
    }
    double reaches(double level) const {
        double t = 0;
        while (at(t) < level)
            t += 1e-5;
        return t;
    }
    double settles() const {
        double t = 2;
        while (std::abs(at(t) - 1) < 0.02)
            t -= 2e-5;
        return t;
    }
};

/// From 10 to 50 at 0.5 s, and back at 3.5 s.
Response recordingOf(const SecondOrder& system, double noise, double jitter, double delay = 0, unsigned seed = 1) {
    std::mt19937 random(seed);
    std::normal_distribution<double> gauss;
    std::uniform_real_distribution<double> even(-1, 1);
    Response response;
    for (int i = 0; i < 6500; ++i) {
        const double t = (i + (i % 500 == 0 ? 0 : jitter * even(random))) / 1000;
        const double clean = system.at(t - 0.5 - delay) - system.at(t - 3.5 - delay);
        response.add(t, i >= 500 && i < 3500 ? 50 : 10, 10 + 40 * (clean + noise * gauss(random)));
    }
    return response;
}

TEST(StepAnalysis, MatchesClosedFormSecondOrderResponses) {
    double worstRise = 0;
    double worstOvershoot = 0;
    double worstSettling = 0;
    for (const double damping : {0.15, 0.3, 0.5, 0.7, 0.9, 1.0, 1.5}) {
        const SecondOrder system{damping};
        const auto steps = must(analyzeSteps(recordingOf(system, 0, 0)));
        ASSERT_EQ(steps.size(), 2U);
        EXPECT_TRUE(steps[0].rising() && !steps[1].rising());
        for (const StepFigures& step : steps) {
            worstRise = std::max(worstRise, std::abs(*step.riseTime / (system.reaches(0.9) - system.reaches(0.1)) - 1));
            worstOvershoot = std::max(worstOvershoot, std::abs(*step.overshoot - system.overshoot()));
            worstSettling = std::max(worstSettling, std::abs(step.settlingTime.value() / system.settles() - 1));
            EXPECT_NEAR(step.steadyError, 0, 0.01);
        }
    }
    std::printf("clean: rise %.3f %%, overshoot %.3f points, settling %.3f %%\n", 100 * worstRise, worstOvershoot,
                100 * worstSettling);
    EXPECT_LT(worstRise, 0.002);
    EXPECT_LT(worstOvershoot, 0.05);
    EXPECT_LT(worstSettling, 0.002);
}

TEST(StepAnalysis, IsSoundOnNoisyAndUnevenSamples) {
    double worstRise = 0;
    double worstOvershoot = 0;
    double worstSettling = 0;
    for (const double damping : {0.35, 0.5, 0.65, 1.0}) {
        const SecondOrder system{damping};
        const double rise = system.reaches(0.9) - system.reaches(0.1);
        const double settling = system.settles();
        for (unsigned seed = 1; seed <= 5; ++seed) {
            const auto steps = must(analyzeSteps(recordingOf(system, 0.01, 0.45, 0, seed)));
            ASSERT_EQ(steps.size(), 2U);
            for (const StepFigures& step : steps) {
                worstRise = std::max(worstRise, std::abs(*step.riseTime / rise - 1));
                worstOvershoot = std::max(worstOvershoot, std::abs(*step.overshoot - system.overshoot()));
                worstSettling = std::max(worstSettling, std::abs(step.settlingTime.value() / settling - 1));
            }
        }
    }
    std::printf("1 %% noise: rise %.1f %%, overshoot %.2f points, settling %.1f %%\n", 100 * worstRise, worstOvershoot,
                100 * worstSettling);
    EXPECT_LT(worstRise, 0.05);
    EXPECT_LT(worstOvershoot, 0.7);
    EXPECT_LT(worstSettling, 0.1);
}

TEST(StepAnalysis, FindsDeadTimeAndSteadyError) {
    const SecondOrder system{0.7};
    Response response = recordingOf(system, 0, 0, 0.08);
    for (double& value : response.actual)
        value *= 0.9;
    const StepFigures step = must(analyzeSteps(response)).front();
    EXPECT_NEAR(*step.deadTime, 0.08 + system.reaches(0.02), 0.001);
    EXPECT_NEAR(step.steadyError, 5, 0.001);
    EXPECT_NEAR(*step.overshoot, system.overshoot(), 0.05);
}

TEST(StepAnalysis, TakesAMeasuredSetValueAndARecordingThatStartsAtTheStep) {
    const SecondOrder system{0.5};
    Response measured = recordingOf(system, 0, 0);
    std::mt19937 random(1);
    for (double& value : measured.setpoint)
        value += std::normal_distribution(0.0, 0.3)(random);
    EXPECT_EQ(must(analyzeSteps(measured)).size(), 2U);

    Response triggered;
    for (int i = 0; i < 2000; ++i)
        triggered.add(i / 1000.0, 1, system.at(i / 1000.0));
    EXPECT_NEAR(*must(analyzeSteps(triggered)).front().overshoot, system.overshoot(), 0.05);
}

TEST(StepAnalysis, LeavesOutWhatItCannotMeasure) {
    const StepFigures ringing = must(analyzeSteps(recordingOf({0.01}, 0, 0))).front();
    EXPECT_FALSE(ringing.settlingTime);
    const StepFigures dead = must(analyzeSteps(recordingOf({0.5}, 0.01, 0, 100))).front();
    EXPECT_FALSE(dead.riseTime);
    EXPECT_NEAR(dead.steadyError, 40, 0.2);
    EXPECT_FALSE(summarize({must(analyzeSteps(recordingOf({0.5}, 0, 0))).front(), ringing}).settlingTime);
}

TEST(StepAnalysis, SeesNoStepInALevelARampOrASine) {
    for (const auto shape :
         {+[](double) { return 5.0; }, +[](double t) { return t; }, +[](double t) { return std::sin(9 * t); }}) {
        for (const int count : {100, 20000}) {
            Response response;
            for (int i = 0; i < count; ++i)
                response.add(2.0 * i / count, shape(2.0 * i / count), shape(2.0 * i / count));
            EXPECT_THAT(problem(analyzeSteps(response)), HasSubstr("no step"));
        }
    }
}

} // namespace
} // namespace vb::tuning
