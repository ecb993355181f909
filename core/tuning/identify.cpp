#include "core/tuning/identify.h"

#include "core/tuning/plant_fit.h"

#include <algorithm>
#include <cmath>

namespace vb::tuning {
namespace {

/// A probe's samples fall on every phase of the response, so it makes up for a coarse step.
constexpr double fewestRiseSamples = 3;
constexpr double fewestRiseSamplesWithProbe = 0.9;

/// What the steps show at a glance. It scales the search.
struct Glance {
    double rise = 0;
    double height = 0;
    double noise = 0;
    double initial = 0;
    /// The sum of the squared distances from where each step ends.
    double transients = 0;
    /// What is left at the end of a step, up and down.
    std::array<double, 2> steadyErrors{};
};

Result<Glance> glanceAt(const Response& response, bool hasProbe) {
    const auto steps = analyzeSteps(response);
    VB_TRY(steps);
    Glance glance{.rise = unlimited, .initial = steps->front().initial};
    for (const StepFigures& step : *steps) {
        const double moved = (step.final - step.initial) / (step.to - step.from);
        if (!step.riseTime || std::abs(moved) < 0.1)
            return usageError(Msg::tr("The actual value hardly followed the step. Check the supply and the sensor, "
                                      "or use a larger step."));
        if (moved < 0)
            return usageError(Msg::tr("The actual value moved against the step. Check the direction of the loop, or "
                                      "lower the gains if it oscillates."));
        if (step.noise > 0.05 * std::abs(step.final - step.initial))
            return usageError(Msg::tr("The noise is more than 5 % of the step. Use a larger step."));
        glance.rise = std::min(glance.rise, *step.riseTime);
        glance.steadyErrors.at(step.rising() ? 0 : 1) = step.rising() ? step.steadyError : -step.steadyError;
        glance.height = std::max(glance.height, std::abs(step.to - step.from));
        glance.noise += step.noise / static_cast<double>(steps->size());
        for (std::size_t i = 0; i < response.size(); ++i)
            if (response.time[i] >= step.time && response.time[i] <= step.end)
                glance.transients += std::pow(response.actual[i] - step.final, 2);
    }
    if (glance.rise < (hasProbe ? fewestRiseSamplesWithProbe : fewestRiseSamples) * response.interval())
        return usageError(Msg::tr("The actual value rises in %1 ms, but a sample comes only every %2 ms. Use a faster "
                                  "link, or fewer devices on it.")
                              .arg(std::lround(1000 * glance.rise))
                              .arg(std::lround(1000 * response.interval())));
    return glance;
}

using Candidate = PlantFit::Candidate;
using enum PlantFit::Unknown;

/// The natural frequencies of cylinders, in rad/s.
constexpr double lowestResonance = 2 * std::numbers::pi * 1.5;
constexpr double highestResonance = 2 * std::numbers::pi * 110;
/// The least that oil and seals give.
constexpr double leastDamping = 0.05;

/// The same plant with a resonance, which takes its own delay out of the others.
Plant ringing(Plant plant, double omega, double damping) {
    const double delay = plant.lag + plant.deadTime + (plant.resonance > 0 ? 2 * plant.damping / plant.resonance : 0);
    const double share = std::max(delay - 2 * damping / omega, 0.2 * delay) / (plant.lag + plant.deadTime);
    plant.lag *= share;
    plant.deadTime *= share;
    plant.resonance = omega;
    plant.damping = damping;
    plant.openingDamping = 0;
    return plant;
}

/// Starts from a plain plant of one kind, and adds what hydraulics has, one thing at a time, if it earns its place.
class ModelChoice {
public:
    ModelChoice(const PlantFit& fit, const Glance& glance, const Suspects& suspects, double interval, const Task& task)
        : fit_(fit), glance_(glance), suspects_(suspects), interval_(interval), task_(task) {}

    Candidate plainest(const Controller& controller, Plant::Kind kind) const {
        return bestFrom(firstGuesses(controller, kind), suspects_.profile == Profile::Known ? 2 : 5);
    }

    Candidate refined(Candidate best) const {
        const bool integrates = best.model.plant.kind == Plant::Kind::Integrator;
        const auto offer = [&](const std::vector<Candidate>& starts, std::size_t tried, double worth) {
            if (Candidate richer = starts.empty() || task_.cancelled() ? Candidate() : bestFrom(starts, tried);
                richer.cost < worth * best.cost)
                best = std::move(richer);
        };
        const auto offerOverlap = [&] {
            if (integrates && !best.has(OverlapUp))
                offer(withOverlap(best), 2, 0.75);
        };
        offerOverlap();
        offer(withResonance(best), 4, 0.8);
        offerOverlap();
        if (best.has(Resonance))
            offer({with(best, {Lateness},
                        [&](Identified& model) { model.lateness = std::min(interval_, model.plant.deadTime) / 2; })},
                  1, 0.9);
        // Friction can stand in for some of the dead time.
        offer({with(best, {Friction, Preload}, [&](Identified& model) { model.plant.friction = 0.03 * output(best); })},
              1, 0.7);
        if (best.has(Resonance))
            offer({with(best, {OpeningDamping},
                        [&](Identified& model) { model.plant.openingDamping = model.plant.damping / output(best); })},
                  1, 0.95);
        if (integrates)
            offer({with(best, {WidestOpening},
                        [&](Identified& model) { model.plant.widestOpening = 0.7 * output(best); })},
                  1, 0.7);
        return best;
    }

    /// Each figure of the model may be a little off, and there may be a resonance that the recordings do not show.
    void addRivals(Candidate& best) const {
        Identified& model = best.model;
        const double quickCost = fit_.quickCostOf(model);
        const double tolerated = 1 + std::max(0.1, 20.0 / static_cast<double>(fit_.samples()));
        const auto isPlausible = [&](const Plant& plant) {
            Candidate rival{.model = {.plant = plant, .controller = model.controller, .lateness = model.lateness}};
            return fit_.quickCostOf(rival.model) < tolerated * quickCost && fit_.judged(rival).cost < 2 * best.cost;
        };
        Plant slower = model.plant;
        slower.deadTime += std::max(model.lateness, interval_ / 2);
        model.rivals = {slower};
        if (model.plant.resonance > 0) {
            for (const double factor : {0.85, 1.15}) {
                Plant& other = model.rivals.emplace_back(model.plant);
                other.resonance *= factor;
                other.damping *= 0.85;
            }
            for (Plant sharper = model.plant; sharper.damping > leastDamping / 2;) {
                sharper.damping *= 0.75;
                if (!isPlausible(sharper))
                    break;
                model.rivals.push_back(sharper);
            }
        }
        // Only a mass rings. A pressure in a closed volume does not.
        if (model.plant.kind != Plant::Kind::Integrator || (model.plant.resonance > 0 && model.plant.damping < 0.7))
            return;
        for (const double omega : resonances(1.12)) {
            for (const double damping : {leastDamping, 0.1, 0.2, 0.4}) {
                if (const Plant rival = ringing(model.plant, omega, damping); isPlausible(rival)) {
                    model.rivals.push_back(rival);
                    model.coveredUpTo = damping <= 0.1 ? std::min(model.coveredUpTo, omega) : model.coveredUpTo;
                    break;
                }
            }
        }
    }

private:
    static Candidate with(Candidate candidate, std::initializer_list<PlantFit::Unknown> more,
                          const std::function<void(Identified&)>& start) {
        candidate.unknowns.insert(candidate.unknowns.end(), more);
        start(candidate.model);
        return candidate;
    }

    double output(const Candidate& candidate) const {
        const Controller& controller = candidate.model.controller;
        return std::min(glance_.height * controller.sides[0].terms.p, controller.highestOutput);
    }

    /// Adjusts the likeliest few a little, and the best of those in full.
    Candidate bestFrom(std::vector<Candidate> starts, std::size_t tried) const {
        for (Candidate& each : starts)
            each = fit_.judged(each);
        std::ranges::sort(starts, {}, &Candidate::cost);
        std::vector<Candidate> kept;
        for (const Candidate& each : starts) {
            const double omega = each.model.plant.resonance;
            const auto isAlike = [&](const Candidate& other) {
                return each.has(Resonance) && each.unknowns.back() == Damping &&
                       std::abs(std::log(other.model.plant.resonance / omega)) < 0.15;
            };
            if (kept.size() < tried && std::ranges::none_of(kept, isAlike))
                kept.push_back(each);
        }
        for (Candidate& each : kept)
            each = fit_.adjusted(each, task_.cancelled() || kept.size() == 1 ? 0 : 6);
        return fit_.adjusted(std::ranges::min(kept, {}, &Candidate::cost), task_.cancelled() ? 0 : 20);
    }

    std::vector<double> resonances(double spacing) const {
        std::vector<double> omegas{lowestResonance};
        while (omegas.back() * spacing < std::min(highestResonance, 1.2 / fit_.timeStep()))
            omegas.push_back(omegas.back() * spacing);
        return omegas;
    }

    std::vector<Candidate> withResonance(const Candidate& from) const {
        std::vector<Candidate> starts;
        for (const double omega : resonances(1.06)) {
            for (const double damping : {0.08, 0.3}) {
                starts.push_back(with(from, {Resonance, Damping},
                                      [&](Identified& model) { model.plant = ringing(model.plant, omega, damping); }));
                // A plain plant that was fitted to a ringing one says little of its lags.
                starts.push_back(starts.back());
                starts.back().model.plant.lag = std::min(0.5 / omega, 0.01);
                starts.back().model.plant.deadTime = fit_.timeStep() + interval_ / 4;
            }
        }
        return starts;
    }

    std::vector<Candidate> withOverlap(const Candidate& from) const {
        std::vector<Candidate> starts;
        for (const bool byErrors : {true, false}) {
            starts.push_back(with(from, {OverlapUp, OverlapDown}, [&](Identified& model) {
                std::array<double, 2> overlap{};
                for (const std::size_t side : {0U, 1U}) {
                    const Controller::Side& own = model.controller.sides.at(side);
                    const double jump = own.compensation > 0 ? own.compensation * model.controller.highestOutput : 0;
                    overlap.at(side) = jump + (byErrors ? own.terms.p * std::max(glance_.steadyErrors.at(side), 0.0)
                                                        : 0.1 * output(from));
                }
                model.plant.overlap = overlap;
                model.plant.gain /= 1 - model.controller.sides[0].compensation;
            }));
        }
        return starts;
    }

    std::vector<Candidate> firstGuesses(const Controller& controller, Plant::Kind kind) const {
        const double rise = glance_.rise;
        const bool integrates = kind == Plant::Kind::Integrator;
        const bool isShaped = suspects_.profile != Profile::Known;
        const double gain = integrates ? 1.5 / (rise * controller.sides[0].terms.p) : 1;
        // Behind a profile, the loop may be far quicker than the move.
        const double spread = isShaped ? 5 : 3;
        Candidate guess{.model = {.plant = {.kind = kind}, .controller = controller}, .unknowns = {Lag, DeadTime}};
        for (const auto& [unknown, applies] : {std::pair(Gain, !suspects_.gain),
                                               {SecondLag, !integrates},
                                               {DownRatio, integrates && !isShaped},
                                               {Ramp, isShaped},
                                               {Latency, isShaped},
                                               {Rounding, suspects_.profile == Profile::Move}})
            if (applies)
                guess.unknowns.push_back(unknown);
        Plant& plant = guess.model.plant;
        Controller& shaping = guess.model.controller;
        std::vector<Candidate> guesses;
        for (const double factor : {integrates ? spread * spread : 1 / spread, 1.0, spread}) {
            for (const double lag : {0.1, 0.5, 2.5}) {
                for (const double dead : {0.03, 0.25}) {
                    const double time = integrates ? rise / factor : rise;
                    plant.gain = suspects_.gain.value_or(gain * factor);
                    plant.lag = time * lag / (integrates ? 3 : 1);
                    plant.secondLag = integrates ? 0 : time * lag / 5;
                    plant.deadTime = fit_.timeStep() + time * dead;
                    if (isShaped) {
                        shaping.sides[0].ramp = shaping.sides[1].ramp =
                            0.85 * glance_.height / rise * (suspects_.gain ? factor : 1);
                        shaping.latency = interval_ / 2;
                        shaping.rounding = guess.has(Rounding) ? rise / 3 : 0;
                    }
                    guesses.push_back(guess);
                }
            }
        }
        return guesses;
    }

    const PlantFit& fit_;
    const Glance& glance_;
    const Suspects& suspects_;
    double interval_;
    const Task& task_;
};

} // namespace

Result<Identified> identify(const Response& response, const Response& probe, const Suspects& suspects,
                            const Task& task) {
    // It carries the highest resonance.
    constexpr double longestStep = 0.0015;
    const auto glance = glanceAt(response, probe.size() > 0);
    VB_TRY(glance);
    const bool isShaped = suspects.profile != Profile::Known;
    const double duration = response.time.back() - response.time.front();
    const double finest =
        std::min({glance->rise / 20, response.interval() / (isShaped ? 4 : 1), isShaped ? unlimited : longestStep});
    const Controller& likeliest = suspects.controllers.front();
    const PlantFit fit(probe.size() > 0 ? std::vector{&response, &probe} : std::vector{&response}, glance->initial,
                       std::max(finest, duration / 5000),
                       std::min(glance->height * likeliest.sides[0].terms.p, likeliest.highestOutput));
    const ModelChoice choice(fit, *glance, suspects, response.interval(), task);

    Candidate best;
    for (std::size_t reading = 0; reading < suspects.controllers.size(); ++reading) {
        // A less likely reading must fit clearly better.
        const double handicap = reading == 0 ? 1 : 2;
        for (const Plant::Kind kind : suspects.kinds) {
            Candidate each = choice.plainest(suspects.controllers[reading], kind);
            each = isShaped ? each : choice.refined(each);
            each.model.reading = reading;
            if (task.cancelled())
                return cancelledError();
            if (each.cost * (reading == best.model.reading ? 1 : handicap) < best.cost)
                best = std::move(each);
        }
    }
    Identified& model = best.model;
    const double unexplained = std::max(fit.misfitOf(model) - glance->noise * glance->noise, 0.0);
    model.fit =
        100 * std::max(1 - std::sqrt(unexplained * static_cast<double>(response.size()) / glance->transients), 0.0);
    model.noise = glance->noise;
    model.initial = glance->initial;
    if (!std::isfinite(best.cost) || model.fit < leastFit)
        return usageError(
            Msg::tr("No model of a valve and its load explains this response: the fit is %1 %, and %2 % is needed. "
                    "Look for an end stop or a changing load, and let the loop come to rest before each step.")
                .arg(std::floor(model.fit))
                .arg(leastFit));
    if (model.plant.secondLag > model.plant.lag && !model.plant.overlap)
        std::swap(model.plant.lag, model.plant.secondLag);
    if (!isShaped)
        choice.addRivals(best);
    return model;
}

} // namespace vb::tuning
