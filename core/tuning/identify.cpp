#include "core/tuning/identify.h"

#include "core/tuning/least_squares.h"

#include <algorithm>
#include <cmath>

namespace vb::tuning {
namespace {

constexpr double fewestRiseSamples = 3;

/// What the steps show at a glance. It scales the search.
struct Glance {
    double rise = 0;
    double height = 0;
    double noise = 0;
    double initial = 0;
    /// The sum of the squared distances from where each step ends.
    double transients = 0;
};

Result<Glance> glanceAt(const Response& response) {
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
        glance.height = std::max(glance.height, std::abs(step.to - step.from));
        glance.noise += step.noise / static_cast<double>(steps->size());
        for (std::size_t i = 0; i < response.size(); ++i)
            if (response.time[i] >= step.time && response.time[i] <= step.end)
                glance.transients += std::pow(response.actual[i] - step.final, 2);
    }
    if (glance.rise < fewestRiseSamples * response.interval())
        return usageError(Msg::tr("The actual value rises in %1 ms, but a sample comes only every %2 ms. Use a faster "
                                  "link, or fewer devices on it.")
                              .arg(std::lround(1000 * glance.rise))
                              .arg(std::lround(1000 * response.interval())));
    return glance;
}

/// Fits one kind of plant under one controller. The unknowns are the logarithms of the gain, the lag, the dead time,
/// the second lag or the down ratio, and then of the profile's ramp, latency and rounding. Without a
/// profile, friction and its preload may follow instead.
class PlantFit {
public:
    PlantFit(const Response& response, const Excitation& excitation, const Glance& glance, const Suspects& suspects,
             const Controller& controller, Plant::Kind kind)
        : response_(response),
          excitation_(excitation),
          glance_(glance),
          profile_(suspects.profile),
          gain_(suspects.gain),
          controller_(controller),
          kind_(kind),
          stride_(response.size() / 2000 + 1) {}

    /// The cost is the mean squared residual.
    std::pair<Identified, double> run(const Task& task) const {
        const auto residuals = [this](const Numbers& unknowns) { return residualsOf(unknowns); };
        std::vector<Minimum> starts = firstGuesses();
        std::ranges::sort(starts, {}, &Minimum::cost);
        starts.resize(profile_ == Profile::Known ? 2 : 5);
        for (Minimum& start : starts)
            start = minimise(residuals, start.at, task.cancelled() ? 0 : 6);
        Minimum best = minimise(residuals, std::ranges::min(starts, {}, &Minimum::cost).at, 25);
        if (profile_ == Profile::Known && !task.cancelled()) {
            Numbers start = best.at;
            start.insert(start.end(), {std::log(0.03 * glance_.height * controller_.sides[0].terms.p), 0});
            // Friction can stand in for some of the dead time, so it must earn its place.
            if (Minimum rough = minimise(residuals, start, 25); rough.cost < 0.7 * best.cost)
                best = std::move(rough);
        }
        return {modelOf(best.at), best.cost / static_cast<double>(residualsOf(best.at).size())};
    }

private:
    Identified modelOf(const Numbers& unknowns) const {
        const auto value = [&](std::size_t i) { return std::exp(unknowns[i]); };
        Identified model{.plant = {.kind = kind_,
                                   .gain = gain_.value_or(value(0)),
                                   .lag = value(1),
                                   .deadTime = excitation_.step + value(2)},
                         .controller = controller_};
        if (kind_ == Plant::Kind::Lag) {
            model.plant.lag = std::max(value(1), value(3));
            model.plant.secondLag = std::min(value(1), value(3));
        } else if (profile_ == Profile::Known) {
            model.plant.downRatio = std::clamp(value(3), 0.25, 4.0);
        }
        if (profile_ != Profile::Known) {
            model.controller.sides[0].ramp = model.controller.sides[1].ramp = value(4);
            model.controller.latency = std::min(value(5), 3 * response_.interval());
            model.controller.rounding = profile_ == Profile::Move ? value(6) : 0;
        } else if (unknowns.size() > 4) {
            model.plant.friction = value(4);
            model.plant.preload = std::tanh(unknowns[5]);
        }
        return model;
    }

    Numbers residualsOf(const Numbers& unknowns) const {
        const Identified model = modelOf(unknowns);
        const Numbers simulated = simulate(model.plant, model.controller, excitation_);
        Numbers residuals((response_.size() + stride_ - 1) / stride_);
        for (std::size_t i = 0, row = 0; i < residuals.size(); ++i, row += stride_)
            residuals[i] = excitation_.valueAt(simulated, response_.time[row]) - response_.actual[row];
        return residuals;
    }

    std::vector<Minimum> firstGuesses() const {
        const double rise = glance_.rise;
        const bool integrates = kind_ == Plant::Kind::Integrator;
        const double gain = integrates ? 1.5 / (rise * controller_.sides[0].terms.p) : 1;
        // Behind a profile, the loop may be far quicker than the move.
        const double spread = profile_ == Profile::Known ? 3 : 5;
        std::vector<Minimum> guesses;
        for (const double factor : {integrates ? spread * spread : 1 / spread, 1.0, spread}) {
            for (const double lag : {0.1, 0.5, 2.5}) {
                for (const double dead : {0.03, 0.25}) {
                    const double time = integrates ? rise / factor : rise;
                    Numbers at{gain * factor, time * lag / (integrates ? 3 : 1), time * dead,
                               integrates ? 1 : time * lag / 5};
                    if (profile_ != Profile::Known)
                        at.insert(at.end(), {0.85 * glance_.height / rise * (gain_ ? factor : 1),
                                             response_.interval() / 2, rise / 3});
                    std::ranges::transform(at, at.begin(), [](double each) { return std::log(each); });
                    guesses.push_back({at, sumOfSquares(residualsOf(at))});
                }
            }
        }
        return guesses;
    }

    const Response& response_;
    const Excitation& excitation_;
    const Glance& glance_;
    Profile profile_;
    std::optional<double> gain_;
    const Controller& controller_;
    Plant::Kind kind_;
    std::size_t stride_;
};

} // namespace

Result<Identified> identify(const Response& response, const Suspects& suspects, const Task& task) {
    const auto glance = glanceAt(response);
    VB_TRY(glance);
    const double duration = response.time.back() - response.time.front();
    const double finest = response.interval() / (suspects.profile == Profile::Known ? 1 : 4);
    const Excitation excitation(response, glance->initial,
                                std::max(std::min(glance->rise / 20, finest), duration / 6000));
    Identified best;
    double least = unlimited;
    for (std::size_t reading = 0; reading < suspects.controllers.size(); ++reading) {
        // A less likely reading must fit clearly better.
        const double handicap = reading == 0 ? 1 : 2;
        for (const Plant::Kind kind : suspects.kinds) {
            const auto [model, cost] =
                PlantFit(response, excitation, *glance, suspects, suspects.controllers[reading], kind).run(task);
            if (task.cancelled())
                return cancelledError();
            if (cost * (reading == best.reading ? 1 : handicap) < least) {
                best = model;
                best.reading = reading;
                least = cost;
            }
        }
    }
    const double unexplained = std::max(least - glance->noise * glance->noise, 0.0);
    best.fit =
        100 * std::max(1 - std::sqrt(unexplained * static_cast<double>(response.size()) / glance->transients), 0.0);
    best.noise = glance->noise;
    best.initial = glance->initial;
    if (best.fit < leastFit)
        return usageError(Msg::tr("No lag or integrator with dead time explains this response: the fit is %1 %, and "
                                  "%2 % is needed. Look for friction, overlap, a resonance or an end stop, and let "
                                  "the loop come to rest before each step.")
                              .arg(std::floor(best.fit))
                              .arg(leastFit));
    return best;
}

} // namespace vb::tuning
