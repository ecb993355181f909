#include "tests/support/hidden_axis.h"

#include "core/tuning/oscillation.h"

#include <ctime>
#include <numbers>
#include <random>

namespace vb::test {
namespace {

using tuning::unlimited;
using Gains = HiddenAxis::Gains;

constexpr double fullTurn = 2 * std::numbers::pi;
constexpr double startingPosition = 48;

double evenShare(std::mt19937& random) {
    return static_cast<double>(random()) / 4294967296.0;
}

double logBetween(std::mt19937& random, double low, double high) {
    return low * std::pow(high / low, evenShare(random));
}

/// The axis in motion.
class RunningAxis {
public:
    RunningAxis(const HiddenAxis& axis, const Gains& gains)
        : step(std::min(0.001, 0.1 / (fullTurn * std::max(axis.cylinder.hertz, axis.spoolHertz / 2)))),
          axis_(axis),
          gains_(gains),
          cylinder_(axis.cylinder, startingPosition / 100),
          delayed_(static_cast<std::size_t>(std::lround(axis.deadTime / step)) + 1) {
        // The sum of twelve even numbers is near enough to a normal one.
        static const std::vector<double> normal = [] {
            std::mt19937 random(1);
            std::vector<double> all(8191, -6);
            for (double& each : all)
                for (int i = 0; i < 12; ++i)
                    each += evenShare(random);
            return all;
        }();
        noise_ = &normal;
    }

    /// Returns what the sensor has read.
    double advance(double setpoint) {
        const double noisy = position() + axis_.noise * (*noise_)[count_ % noise_->size()];
        const double sensed = std::nearbyint(noisy / axis_.resolution) * axis_.resolution;
        const double error = setpoint - sensed;
        integral_ =
            gains_.integralTime > 0 ? std::clamp(integral_ + error * step / gains_.integralTime, -100.0, 100.0) : 0;
        faded_ += (error - faded_) * step / (gains_.dTime + step);
        const double output = std::clamp(gains_.p * error + integral_ + gains_.d * (error - faded_), -100.0, 100.0);
        const double jump = output == 0 ? 0 : gains_.compensation.at(output > 0 ? 0 : 1);
        delayed_[count_ % delayed_.size()] = std::copysign(jump + std::abs(output) * (100 - jump) / 100, output);
        ++count_;

        const double force = delayed_[count_ % delayed_.size()] - axis_.nullOffset;
        const double omega = fullTurn * axis_.spoolHertz;
        stuckAt_ = std::clamp(stuckAt_, force - axis_.spoolFriction, force + axis_.spoolFriction);
        spoolSpeed_ += step * (omega * omega * (stuckAt_ - spool_) - 1.8 * omega * spoolSpeed_);
        spool_ += step * spoolSpeed_;
        cylinder_.step((spool_ - std::clamp(spool_, -axis_.overlap, axis_.overlap)) / (100 - axis_.overlap), step);
        return sensed;
    }

    double position() const { return 100 * cylinder_.position(); }

    const double step;

private:
    const HiddenAxis& axis_;
    Gains gains_;
    ChamberCylinder cylinder_;
    const std::vector<double>* noise_ = nullptr;
    std::vector<double> delayed_;
    std::size_t count_ = 0;
    double integral_ = 0;
    double faded_ = 0;
    double stuckAt_ = 0;
    double spool_ = 0;
    double spoolSpeed_ = 0;
};

/// The bus sends each set value, and takes each sample, a little off its beat. The sample is half a cycle old.
std::optional<tuning::Response> record(const HiddenAxis& axis, const Gains& gains, const tuning::Waveform& wave,
                                       double lead, bool isWatched) {
    RunningAxis running(axis, gains);
    tuning::OscillationWatch watch(axis.step);
    std::mt19937 random(2);
    tuning::Response response;
    const double interval = 1 / axis.samplesPerSecond;
    double setpoint = wave.start();
    double held = running.position();
    double due = -lead;
    for (long k = 0; -lead + static_cast<double>(k) * running.step < wave.duration(); ++k) {
        const double now = -lead + static_cast<double>(k) * running.step;
        if (now >= due) {
            setpoint = wave.valueAt(now);
            due += interval * (0.95 + 0.1 * evenShare(random));
            if (isWatched && !watch.accepts(setpoint, held))
                return std::nullopt;
            if (now > -0.15 * lead)
                response.add(now, setpoint, held);
        }
        const double sensed = running.advance(setpoint);
        held = now <= due - interval / 2 ? sensed : held;
    }
    return response;
}

tuning::LoopRoles axisLoop() {
    return {.p = {{"kp"}},
            .i = {{"ti"}},
            .d = {{"kd"}},
            .dTime = {{"td"}},
            .integrals = {tuning::LoopRoles::Integral::Time},
            .compensation = {{"jump_a", "jump_b"}},
            .full = {.fixed = 100},
            .high = {.fixed = 100},
            .plants = {tuning::Plant::Kind::Integrator}};
}

tuning::Settings settingsOf(const Gains& gains) {
    static const auto layout = [] {
        auto made = std::make_shared<Layout>();
        for (const auto& [key, step] :
             {std::pair{"kp", 0.01}, {"ti", 0.001}, {"kd", 0.1}, {"td", 0.0005}, {"jump_a", 0.01}, {"jump_b", 0.01}})
            made->parameters.push_back({.key = key, .quantity = {.min = 0, .max = 60000, .scale = step}});
        return made;
    }();
    tuning::Settings settings{layout};
    for (const auto& [key, value] : {std::pair{"kp", gains.p},
                                     {"ti", gains.integralTime},
                                     {"kd", gains.d},
                                     {"td", gains.dTime},
                                     {"jump_a", gains.compensation[0]},
                                     {"jump_b", gains.compensation[1]}})
        settings.setNearest(key, value);
    return settings;
}

Gains gainsOf(const tuning::Settings& held) {
    return {held.number("kp"),
            held.number("kd"),
            held.number("td"),
            held.number("ti"),
            {held.number("jump_a"), held.number("jump_b")}};
}

} // namespace

double HiddenAxis::roughUltimateGain() const {
    const double lag = 1.8 / (fullTurn * spoolHertz) + deadTime;
    return 1 / (1 / (2 * cylinder.damping * fullTurn * cylinder.hertz) + lag / 1.5) / cylinder.speed;
}

double HiddenAxis::timeScale() const {
    return 1 / (roughUltimateGain() * cylinder.speed);
}

HiddenAxis HiddenAxis::draw(unsigned seed) {
    std::mt19937 random(seed);
    random.discard(10);
    HiddenAxis axis;
    axis.cylinder = {.hertz = logBetween(random, 3, 60),
                     .damping = logBetween(random, 0.05, 0.5),
                     .areaRatio = 1 + evenShare(random),
                     .speed = logBetween(random, 0.2, 1),
                     .startingForce = logBetween(random, 0.1, 0.4),
                     .friction = 0.002 * evenShare(random),
                     .load = 0.1 * evenShare(random) - 0.05};
    axis.spoolHertz = logBetween(random, 20, 120);
    axis.spoolFriction = 0.3 * evenShare(random);
    axis.overlap = 10 * evenShare(random);
    axis.nullOffset = axis.overlap * 0.3 * (2 * evenShare(random) - 1);
    axis.deadTime = logBetween(random, 0.001, 0.004);
    axis.samplesPerSecond = logBetween(random, 50, 500);
    // A technician's step opens the valve well, and uses a fifth of the stroke at most.
    axis.step = std::min(logBetween(random, 50, 120) / (0.45 * axis.roughUltimateGain()), 20.0);
    axis.noise = axis.step * logBetween(random, 0.0002, 0.002);
    axis.resolution = axis.step * logBetween(random, 0.0005, 0.004);
    const double compensated = evenShare(random) < 0.5 ? 0 : 0.7 * evenShare(random);
    axis.first = {.p = 0.45 * axis.roughUltimateGain() * logBetween(random, 0.25, 1.5),
                  .compensation = {compensated * axis.overlap, compensated * axis.overlap}};
    axis.first.p = std::max(axis.first.p, (axis.overlap + 5) / axis.step);
    // Every tenth is found hunting.
    for (int raise = 0; seed % 10 == 0 && raise < 20 && !axis.hunts(axis.first); ++raise)
        axis.first.p *= 1.25;
    return axis;
}

double HiddenAxis::settlingTime(const Gains& gains, double horizon) const {
    RunningAxis running(*this, gains);
    const auto count = static_cast<long>(horizon / running.step);
    double sum = 0;
    for (const double target : {startingPosition + step, startingPosition}) {
        long settled = 0;
        for (long k = 0; k < count; ++k) {
            running.advance(target);
            settled = std::abs(running.position() - target) > 0.02 * step ? k : settled;
            if (3 * settled > 2 * count)
                return unlimited;
        }
        sum += static_cast<double>(settled) * running.step;
    }
    return sum / 2;
}

bool HiddenAxis::hunts(const Gains& gains) const {
    RunningAxis running(*this, gains);
    const auto count = static_cast<long>(100 * timeScale() / running.step);
    for (const double target : {startingPosition + step, startingPosition}) {
        double lowest = unlimited;
        double highest = -unlimited;
        for (long k = 0; k < count; ++k) {
            running.advance(target);
            lowest = 10 * k > 9 * count ? std::min(lowest, running.position()) : lowest;
            highest = 10 * k > 9 * count ? std::max(highest, running.position()) : highest;
        }
        if (highest - lowest > 0.04 * step)
            return true;
    }
    return false;
}

Result<tuning::StepRun> HiddenAxis::measure(const Gains& gains, double hold, bool isTrial) const {
    tuning::StepRun run{.test = {.from = startingPosition, .to = startingPosition + step, .hold = hold},
                        .loop = axisLoop(),
                        .settings = settingsOf(gains)};
    const auto steps = record(*this, gainsOf(run.settings), run.test.waveform(), 1.5 * hold, isTrial);
    if (!steps)
        return deviceError("The oscillation grew.");
    const auto figures = tuning::analyzeSteps(*steps);
    VB_TRY(figures);
    run.result = {*steps, *figures};
    if (const auto probe = tuning::probeFor(run.test, steps->interval());
        probe && !tuning::findHunting(*steps, *figures))
        run.probe =
            record(*this, gainsOf(run.settings), *probe, std::max(1.0, hold), false).value_or(tuning::Response());
    return run;
}

GridBest searchGrid(const HiddenAxis& axis) {
    GridBest best;
    const double longest = 60 * axis.timeScale() + 3 * axis.step / (100 * axis.cylinder.speed);
    for (const double lead : {0.0, 0.1, 0.25, 0.5, 1.0}) {
        for (int k = 0; k < 32; ++k) {
            const double p = 0.12 * axis.roughUltimateGain() * std::pow(1.1, k);
            const double dTime =
                lead / 4 *
                std::min(axis.timeScale(), 1 / (fullTurn * axis.cylinder.hertz) + 1.8 / (fullTurn * axis.spoolHertz));
            const Gains gains{
                .p = p, .d = lead > 0 ? 4 * p : 0, .dTime = dTime, .compensation = axis.matchedCompensation()};
            if (!std::isfinite(axis.settlingTime(gains, std::min(longest, 3 * best.anyWithMargin))))
                continue;
            const double time = axis.settlingTime(gains, longest);
            if (lead == 0 && time < best.pOnly)
                std::tie(best.pOnlyGain, best.pOnly) = std::pair(p, time);
            best.any = std::min(best.any, time);
            if (time < best.anyWithMargin && !axis.hunts({2 * p, 2 * gains.d, dTime, 0, gains.compensation}))
                best.anyWithMargin = time;
            best.pOnlyWithMargin = lead == 0 ? best.anyWithMargin : best.pOnlyWithMargin;
        }
    }
    return best;
}

AxisTrials AxisTrials::run(unsigned firstSeed, unsigned count, tuning::Robustness robustness, std::FILE* log) {
    AxisTrials all;
    for (unsigned seed = firstSeed; seed < firstSeed + count; ++seed) {
        const HiddenAxis axis = HiddenAxis::draw(seed);
        const GridBest grid = searchGrid(axis);
        const double horizon = 8 * grid.pOnly;
        const double hold = std::max(
            {0.5, 2.5 * grid.pOnly, 4.5 / (axis.first.p * axis.cylinder.speed / std::sqrt(axis.cylinder.areaRatio))});
        bool wasUnstable = false;
        std::clock_t began = 0;
        const auto noteTime = [&] {
            all.longestSeconds =
                std::max(all.longestSeconds, static_cast<double>(std::clock() - began) / CLOCKS_PER_SEC);
        };
        const auto tryOne = [&](const tuning::StepRun& before,
                                const tuning::Proposal& proposal) -> Result<tuning::Verdict> {
            noteTime();
            // Gains that only lower those of a hunting axis are no new risk.
            wasUnstable = wasUnstable || (!proposal.hunting && axis.hunts(gainsOf(proposal.after)));
            auto run = axis.measure(gainsOf(proposal.after), hold, true);
            began = std::clock();
            VB_TRY(run);
            return tuning::Verdict{*run, tuning::whyWorse(before, *run, tuning::Goal::Fastest)};
        };
        const tuning::StepRun first = axis.measure(axis.first, hold, false).value();
        began = std::clock();
        const tuning::Rounds tuned = tuning::tuneInRounds(first, {robustness}, 3, tryOne);
        noteTime();

        const bool hunted = axis.hunts(axis.first);
        all.startedHunting += hunted ? 1 : 0;
        all.unstable += wasUnstable || (!tuned.rounds.empty() && axis.hunts(gainsOf(tuned.kept.settings))) ? 1 : 0;
        all.declined += tuned.rounds.empty() ? 1 : 0;
        all.ratios.push_back(axis.settlingTime(gainsOf(tuned.kept.settings), horizon) / grid.any);
        const bool wasKept =
            !tuned.rounds.empty() && tuned.rounds[0].verdict && tuned.rounds[0].verdict->worse.isEmpty();
        const double afterOne =
            axis.settlingTime(wasKept ? gainsOf(tuned.rounds[0].proposal.after) : axis.first, horizon) / grid.pOnly;
        if (std::isfinite(grid.anyWithMargin))
            all.ratiosWithMargin.push_back(all.ratios.back() * grid.any / grid.anyWithMargin);
        const bool startsNear = !hunted && std::abs(std::log(axis.first.p / grid.pOnlyGain)) <= std::log(3);
        if (startsNear)
            all.firstRoundRatios.push_back(afterOne);
        if (startsNear && std::isfinite(grid.pOnlyWithMargin))
            all.firstRoundRatiosWithMargin.push_back(afterOne * grid.pOnly / grid.pOnlyWithMargin);
        if (log == nullptr)
            continue;
        std::fprintf(log,
                     "%3u %4.1f Hz z %.2f r %.1f lap %.1f spool %3.0f Hz %3.0f/s | P %.1f, best %.1f (%.3f s, any "
                     "%.3f, with margin %.3f) | one %.2f end %.2f%s |",
                     seed, axis.cylinder.hertz, axis.cylinder.damping, axis.cylinder.areaRatio, axis.overlap,
                     axis.spoolHertz, axis.samplesPerSecond, axis.first.p, grid.pOnlyGain, grid.pOnly, grid.any,
                     grid.anyWithMargin, afterOne, all.ratios.back(), wasUnstable ? " UNSTABLE" : "");
        for (const auto& [proposal, verdict] : tuned.rounds) {
            const Gains gains = gainsOf(proposal.after);
            std::fprintf(log, " [%.1f Hz z %.2f fit %.0f: P %.1f D %.0f jump %.1f/%.1f Ms %.1f %s]",
                         proposal.model.plant.resonance / fullTurn, proposal.model.plant.damping, proposal.model.fit,
                         gains.p, gains.d, gains.compensation[0], gains.compensation[1], proposal.sensitivity,
                         verdict ? qUtf8Printable(verdict->worse) : "-");
        }
        std::fprintf(log, " %s%s\n", qUtf8Printable(tuned.declined.left(70)), tuned.outcome ? "" : "stopped");
    }
    return all;
}

} // namespace vb::test
