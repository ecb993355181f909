#include "core/tuning/analysis/frequency.h"
#include "core/tuning/waveform.h"
#include "tests/core/tuning/hidden_plant.h"
#include "tests/support/bytes.h"

#include <gmock/gmock.h>

namespace vb::tuning {
namespace {

using namespace test;
using testing::HasSubstr;

/// The shortest settling time of up to 1512 PID controllers on the true plant, however fragile they are.
double bestOfGrid(const HiddenPlant& plant) {
    const auto [gain, period] = plant.ultimate();
    const double step = plant.timeStep();
    double best = 8 * period;
    for (int k = 0; k < 18; ++k) {
        const double p = gain * 0.08 * std::pow(1.15, k);
        for (int j = 0; j < (plant.integrates ? 1 : 14); ++j) {
            const double i = plant.integrates ? 0 : p / (0.5 * (plant.lags[0] + plant.lags[1]) * std::pow(1.1, j));
            for (const double lead : {0.0, 0.04, 0.08, 0.12, 0.18, 0.27}) {
                const Terms terms{p, i, lead > 0 ? 4 * p : 0, lead * period / 4};
                if (std::isfinite(plant.settlingTime(terms, step, 2 * best)))
                    best = std::min(best, plant.settlingTime(terms, step, 16 * period));
            }
        }
    }
    return best;
}

TEST(Proposal, FiftyHiddenPlantsGetStableGainsThatSettleNearlyAsSoonAsTheBestOfAGrid) {
    std::mt19937 random(7);
    std::vector<double> ratios;
    std::vector<double> gains;
    int unstable = 0;
    int declined = 0;
    for (int n = 0; n < 50; ++n) {
        const HiddenPlant plant = HiddenPlant::draw(random, n % 2 == 1);
        const auto [gain, period] = plant.ultimate();
        ImaginedDevice device;
        const double p = gain * HiddenPlant::between(random, 0.1, 0.4);
        device.set(p, plant.integrates ? 0 : plant.lags[0] * HiddenPlant::between(random, 0.9, 2.5) / p);
        const Terms first = ImaginedDevice::termsOf(device.settings);
        const double before = plant.settlingTime(first, plant.timeStep(), 200 * period);
        ASSERT_TRUE(std::isfinite(before)) << n;
        const Response response = plant.record(first, 1.8 * before, HiddenPlant::between(random, 0.001, 0.01), random);

        const auto proposal = propose(response, {}, device.loop, device.settings, {});
        const double after =
            proposal ? plant.settlingTime(ImaginedDevice::termsOf(proposal->after), plant.timeStep(), 200 * period)
                     : before;
        declined += proposal ? 0 : 1;
        unstable += std::isfinite(after) ? 0 : 1;
        ratios.push_back(after / bestOfGrid(plant));
        gains.push_back(after / before);
    }
    std::printf("50 plants: %d unstable, %d declined; settling over the grid's best: median %.2f, worst %.2f; "
                "over the first gains': median %.2f, worst %.2f\n",
                unstable, declined, quantile(ratios, 0.5), quantile(ratios, 1), quantile(gains, 0.5),
                quantile(gains, 1));
    EXPECT_EQ(unstable, 0);
    EXPECT_LE(declined, 2);
    EXPECT_LE(quantile(ratios, 0.5), 1.5);
}

class OneHiddenPlant : public testing::Test {
protected:
    OneHiddenPlant() { device.set(0.8, 0.4); }

    Response record(double noise = 0.002, double samples = 200) {
        return plant.record(ImaginedDevice::termsOf(device.settings), 2.5, noise, random, samples);
    }
    Result<Proposal> proposeFrom(const Response& response, Robustness robustness = Robustness::Balanced) const {
        return propose(response, {}, device.loop, device.settings, {robustness});
    }

    HiddenPlant plant{false, 1.5, {0.3, 0.08, 0.001}, 0.05};
    ImaginedDevice device;
    std::mt19937 random{1};
};

TEST_F(OneHiddenPlant, ItsConstantsAreFoundAndThePredictionComesTrue) {
    const Proposal proposal = must(proposeFrom(record()));
    const Plant& found = proposal.model.plant;
    EXPECT_EQ(found.kind, Plant::Kind::Lag);
    EXPECT_NEAR(found.gain, 1.5, 0.03);
    EXPECT_NEAR(found.lag, 0.3, 0.02);
    EXPECT_NEAR(found.secondLag + found.deadTime, 0.13, 0.015);
    EXPECT_GT(proposal.model.fit, 97);
    const double settling = plant.settlingTime(ImaginedDevice::termsOf(proposal.after), plant.timeStep(), 10);
    EXPECT_NEAR(proposal.prediction.settlingTime.value_or(0) / settling, 1, 0.25);
}

TEST_F(OneHiddenPlant, MoreRobustGainsBearAHigherPlantGain) {
    const Response response = record();
    const Proposal robust = must(proposeFrom(response, Robustness::Robust));
    const Proposal fast = must(proposeFrom(response, Robustness::Fast));
    EXPECT_LE(robust.sensitivity, 1.4);
    EXPECT_LT(robust.after.number("kp"), fast.after.number("kp"));
    // A sensitivity of 1.4 promises a gain margin of 3.5.
    plant.gain *= 3;
    EXPECT_LT(plant.settlingTime(ImaginedDevice::termsOf(robust.after), plant.timeStep(), 30), 15);
}

TEST_F(OneHiddenPlant, TheFitDecidesWhetherPMultipliesTheIntegral) {
    device.loop.integrals.push_back(LoopRoles::Integral::ResetTime);
    device.set(2.5, 0.6);
    EXPECT_EQ(must(proposeFrom(plant.record({2.5, 1 / 0.6}, 4, 0.002, random))).integral, LoopRoles::Integral::Time);
    EXPECT_EQ(must(proposeFrom(plant.record({2.5, 2.5 / 0.6}, 4, 0.002, random))).integral,
              LoopRoles::Integral::ResetTime);
}

TEST_F(OneHiddenPlant, DataThatCannotCarryAProposalIsDeclinedWithTheReason) {
    EXPECT_THAT(problem(proposeFrom(record(0.002, 8))), HasSubstr("a sample comes only every"));
    EXPECT_THAT(problem(proposeFrom(record(0.08))), HasSubstr("noise"));
    Response ringing = record();
    for (std::size_t i = 30; i < ringing.size(); ++i) {
        const double since = std::fmod(ringing.time[i], 2.5);
        ringing.actual[i] += 2 * std::exp(-2 * since) * std::sin(40 * since);
    }
    EXPECT_THAT(problem(proposeFrom(ringing)), HasSubstr("the fit is"));
    Response stuck = record();
    std::ranges::fill(stuck.actual, 40);
    EXPECT_THAT(problem(proposeFrom(stuck)), HasSubstr("hardly followed"));
    device.set(0, 0.4);
    EXPECT_THAT(problem(proposeFrom(stuck)), HasSubstr("kp is 0"));
}

TEST(MarginsTest, KnowsTheUltimateGainOfAnIntegratorWithDeadTime) {
    const Margins margins({.kind = Plant::Kind::Integrator, .gain = 2, .deadTime = 0.1});
    const double ultimate = std::numbers::pi / (2 * 2 * 0.1);
    const auto peakAt = [&](double p) { return margins.sensitivity({.sides = {{{.terms = {p}}, {.terms = {p}}}}}); };
    EXPECT_NEAR(margins.ultimateGain(), ultimate, 0.05 * ultimate);
    // Skogestad's rule, p = 1 / (2 gain deadTime), has a peak of 1.59.
    EXPECT_NEAR(peakAt(2.5), 1.59, 0.01);
    EXPECT_EQ(peakAt(1.1 * ultimate), unlimited);
    EXPECT_EQ(peakAt(5 * ultimate), unlimited);
}

TEST(SweepAnalysis, MatchesASecondOrderSystem) {
    constexpr double omega = 2 * std::numbers::pi * 3;
    constexpr double damping = 0.4;
    const Waveform sweep{Waveform::Shape::Sweep, 40, 60, 20, 1, 0.2, 12};
    Response response;
    double value = 50;
    double speed = 0;
    for (int k = -1000; k < 44'000; ++k) {
        const double time = k * 0.0005;
        if (k % 10 == 0 && k % 70 != 0)
            response.add(time, sweep.valueAt(time), value);
        speed += (omega * omega * (sweep.valueAt(time) - value) - 2 * damping * omega * speed) * 0.0005;
        value += speed * 0.0005;
    }
    const FrequencyResponse figures = must(analyzeSweep(response));
    const double square = 1 - 2 * damping * damping;
    EXPECT_NEAR(figures.bandwidth.value_or(0), 3 * std::sqrt(square + std::sqrt(square * square + 1)), 0.08);
    EXPECT_NEAR(figures.quarterLag.value_or(0), 3, 0.05);
    EXPECT_NEAR(figures.peak, -20 * std::log10(2 * damping * std::sqrt(1 - damping * damping)), 0.15);
    std::ranges::fill(response.setpoint, 1);
    EXPECT_THAT(problem(analyzeSweep(response)), HasSubstr("no sweep"));
}

} // namespace
} // namespace vb::tuning
